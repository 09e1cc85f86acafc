//! Covariates come laid out as the samples are, and a series takes them as `[frame, covariate]`.

use super::argument::Argument;
use super::samples::{Form, Layout, Samples};
use crate::error::{Result, ensure};
use crate::limits;
use crate::series::Covariates;

/// The covariates of trials of these lengths. They come for each trial, for all in one piece, or for one and so for all.
pub(super) fn read(argument: Argument, layout: Layout, lengths: &[usize]) -> Result<Covariates> {
    if argument.is_empty() {
        return Ok(Covariates::default());
    }
    let (name, frames) = (argument.name, lengths.iter().sum::<usize>());
    let given = Samples::new(argument, layout, 1)?;
    let (mut count, mut own) = (given.channels(), given.lengths());
    // A vector is one covariate, whichever way it lies.
    if given.form != Form::Stack
        && own.iter().all(|&length| length == 1)
        && lengths.iter().any(|&length| length > 1)
    {
        (count, own) = (1, vec![count; own.len()]);
    }
    ensure!(
        given.form != Form::List || own.len() == lengths.len(),
        InvalidArgument,
        "{name} has {} entries for {} trials; give one for each",
        own.len(),
        lengths.len()
    );
    ensure!(
        own == lengths || own == [frames] || lengths.iter().all(|length| own == [*length]),
        InvalidArgument,
        "{name} is laid out as {}, and has {} samples where the first trial needs {} samples; \
         give it a value for each sample",
        layout.words(),
        own[0],
        lengths[0]
    );
    let interleaved = given.interleaved()?;
    let mut values = limits::reserve("the covariates", &[frames, count])?;
    for covariate in 0..count {
        values.extend(interleaved.iter().skip(covariate).step_by(count).cycle().take(frames));
    }
    Ok(Covariates { values, count })
}
