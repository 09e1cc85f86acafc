//! Artefacts that hold a level, such as a dropout or a saturation. Only their two edges are hard to predict.

use super::outlier::Outlier;
use super::scale::{LONGEST_ARTEFACT, Robust, THOROUGH};
use crate::error::Result;
use crate::limits;
use crate::series::Series;

/// Adds the samples between two outliers of a channel, if all of them lie far from its usual values.
pub(super) fn fill(series: &Series, found: &mut Vec<Outlier>, limit: f64) -> Result<()> {
    let mut usual: Vec<Option<Robust>> = vec![None; series.channels()];
    let mut latest: Vec<Option<usize>> = vec![None; series.channels()];
    let edges = found.len();
    for index in 0..edges {
        let (channel, end) = (found[index].channel, found[index].frame(series));
        let Some(before) = latest[channel].replace(end) else { continue };
        let between = before + 1..end;
        if between.is_empty() || between.len() > LONGEST_ARTEFACT {
            continue;
        }
        let usual = *usual[channel].get_or_insert_with(|| {
            let frames =
                series.segments.iter().cloned().flatten().step_by(series.frames().div_ceil(THOROUGH));
            Robust::new(&mut frames.map(|frame| series.frame(frame)[channel]).collect::<Vec<_>>())
        });
        let size = |frame: usize| usual.score(series.frame(frame)[channel]);
        if between.clone().all(|frame| size(frame).abs() > 0.5 * limit) {
            for frame in between {
                limits::push("the outliers", found, Outlier::at(series, channel, frame, size(frame)))?;
            }
        }
    }
    if found.len() > edges {
        found.sort_unstable_by_key(|outlier| (outlier.trial, outlier.sample, outlier.channel));
    }
    Ok(())
}
