//! Tests of links in time for one subject: what they need, and how tracks and windows feed them.
//!
//! They test a link's coefficients, not the measure's value. A measure squares the noise of a fit into a
//! bias, which moves whenever the variance does, and would pass for a change of the link.

use std::borrow::Cow;
use std::ops::Range;

use super::forgetting::Forgetting;
use super::lagged::Lagged;
use super::response::warn_if_it_varies;
use super::shares::{Shares, TrialProducts};
use super::track::{Track, TrackOptions, follow};
use super::verdict::{EventTest, Verdict};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::inference::{Batch, ResampleOptions, Windows, measure_windows};
use crate::measures::{Direction, Given, Measure, Query};
use crate::model::{FitOptions, Order, Outliers};
use crate::series::{Demean, Series};

/// Each trial counts as one observation, and fewer cannot show how they scatter.
const FEWEST_TRIALS: usize = 10;
/// The measures that vanish just where a link's own coefficients do.
const DIRECT_MEASURES: [Measure; 4] = [Measure::Gc, Measure::Pdc, Measure::Gpdc, Measure::WeightedPdc];

/// What a link is compared with.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Against {
    /// The same link over these samples of each trial. A small p-value says that the link changed.
    Baseline(Range<usize>),
    /// All pairings of the source in one trial with the target in another, which share the evoked
    /// response and nothing else. A small p-value says that the link is there.
    Mismatched,
}

/// A track, and its test. Both are of the trials less their mean, the evoked response.
pub fn test_track(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &TrackOptions,
    against: &Against,
    resample: &ResampleOptions,
    context: &Context,
) -> Result<(Track, EventTest)> {
    options.check()?;
    let induced = induced(series, query, fit, against, resample)?;
    let lagged = context.stage(0.0, 0.02, || examined(series, &induced, fit, context))?;
    let forgetting =
        context.stage(0.02, 0.05, || Forgetting::new(&lagged, options.forgetting_time, context))?;
    let step = options.step;
    let track = context.stage(0.05, 0.1, || follow(&lagged, query, fit.method, forgetting, step, context))?;
    let advance = |products: &mut TrialProducts, index: usize, context: &Context| {
        let sample = index * step;
        let fresh = (sample + 1).saturating_sub(step)..sample + 1;
        products.update(forgetting.weight(step), fresh, |own| forgetting.weight(sample - own), context)?;
        let has_sample = lagged.frames(sample..sample + 1).next().is_some();
        let is_ready = has_sample && products.weights.effective_frames() >= forgetting.frames_to_start;
        Ok(is_ready.then_some(sample..sample + 1))
    };
    let test =
        context.stage(0.1, 1.0, || run(&lagged, query, track.shape, against, resample, advance, context))?;
    Ok((track, test))
}

/// Sliding windows, and their test. Both are of the trials less their mean, the evoked response, and
/// all windows have the order of the whole recording.
pub fn test_windows(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    windows: Windows,
    against: &Against,
    resample: &ResampleOptions,
    context: &Context,
) -> Result<(Batch, EventTest)> {
    windows.count(series)?;
    let induced = induced(series, query, fit, against, resample)?;
    let lagged = context.stage(0.0, 0.02, || examined(series, &induced, fit, context))?;
    // The whole recording has been checked, and has lost its outliers if it was to.
    let fit =
        FitOptions { order: Order::Fixed(lagged.order()), outliers: Outliers::Ignore, ..*fit }.unchecked();
    let batch =
        context.stage(0.02, 0.1, || measure_windows(&lagged.series, query, &fit, windows, context))?;
    let advance = |products: &mut TrialProducts, index: usize, context: &Context| {
        let samples = index * windows.step..index * windows.step + windows.length;
        let predicted = samples.start + lagged.order() + series.options.difference..samples.end;
        products.update(0.0, predicted, |_| 1.0, context)?;
        Ok((products.weights.sum >= fewest_frames(&lagged) as f64).then_some(samples))
    };
    let test =
        context.stage(0.1, 1.0, || run(&lagged, query, batch.shape, against, resample, advance, context))?;
    Ok((batch, test))
}

fn examined<'a>(
    whole: &Series,
    induced: &'a Series,
    fit: &FitOptions,
    context: &Context,
) -> Result<Lagged<'a>> {
    let lagged = Lagged::new(induced, fit, context)?;
    ensure!(
        lagged.order() > 0,
        InvalidArgument,
        "order 0 has no lagged link to test; give an order of 1 or more"
    );
    if whole.options.demean != Demean::Ensemble {
        warn_if_it_varies(whole, &lagged, context)?;
    }
    Ok(lagged)
}

fn fewest_frames(lagged: &Lagged) -> usize {
    2 * lagged.size()
}

/// `advance` brings the products to a time, and gives the samples that it stands for, if it has a fit.
fn run(
    lagged: &Lagged,
    query: &Query,
    shape: [usize; 4],
    against: &Against,
    resample: &ResampleOptions,
    advance: impl Fn(&mut TrialProducts, usize, &Context) -> Result<Option<Range<usize>>>,
    context: &Context,
) -> Result<EventTest> {
    let mut verdict = Verdict::new(lagged, query, shape, resample)?;
    let sources = verdict.sources();
    let mut products = TrialProducts::new(lagged)?;
    let (period, baseline) = match against {
        Against::Baseline(period) => {
            (period.clone(), Some(context.stage(0.0, 0.0, || baseline(lagged, period, &sources, context))?))
        }
        Against::Mismatched => (0..0, None),
    };
    for index in 0..shape[3] {
        let done = index as f64 / shape[3] as f64;
        context.stage(done, done, || -> Result<()> {
            let Some(samples) = advance(&mut products, index, context)? else { return Ok(()) };
            let is_baseline = period.start <= samples.start && samples.end <= period.end;
            if !is_baseline {
                verdict.add(
                    index,
                    products.shares(&sources, context)?.as_ref(),
                    baseline.as_ref(),
                    context,
                )?;
            }
            Ok(())
        })?;
    }
    verdict.finish(context)
}

fn baseline(lagged: &Lagged, period: &Range<usize>, sources: &[usize], context: &Context) -> Result<Shares> {
    let mut products = TrialProducts::new(lagged)?;
    let predicted = period.start + lagged.order() + lagged.series.options.difference..period.end;
    products.update(0.0, predicted, |_| 1.0, context)?;
    let (frames, needed) = (products.weights.sum as usize, fewest_frames(lagged));
    ensure!(
        frames >= needed,
        TooFewSamples,
        "the baseline has {frames} frames beyond the first {} of each trial, and needs {needed}; \
         lengthen it, or lower the order",
        lagged.order()
    );
    products.shares(sources, context)?.ok_or_else(|| {
        error!(Collinear, "a channel is flat in the baseline of nearly every trial; choose another baseline")
    })
}

/// Checks that the test holds for this request, and gives the trials less their mean.
///
/// That takes from the products of matched trials the mean product of all mismatched ones.
fn induced<'a>(
    series: &'a Series,
    query: &Query,
    fit: &FitOptions,
    against: &Against,
    resample: &ResampleOptions,
) -> Result<Cow<'a, Series>> {
    query.checked_shape(series.channels(), series.labels())?;
    check_request(query, series.channels(), fit, resample)?;
    let (trials, length) = (series.trials.len(), series.longest_trial());
    ensure!(
        trials >= FEWEST_TRIALS && series.trials.iter().all(|trial| trial.len() == length),
        TooFewSamples,
        "a test in time compares trials, and needs at least {FEWEST_TRIALS} of equal length; \
         cut the record into epochs around each event, or leave out against"
    );
    if let Against::Baseline(period) = against {
        ensure!(
            !period.is_empty() && period.end <= length && period.len() < length,
            InvalidArgument,
            "the baseline must be a part of the trials, and leave some of their {length} samples to test; \
             check its start and its end"
        );
    }
    ensure!(
        series.terms_removed() == 0 && series.options.demean != Demean::None,
        Unsupported,
        "a test in time removes the mean across trials, and removing each trial's own mean or trend makes \
         false links; leave demean and detrend out, and set difference to 1 if the trials drift"
    );
    if series.options.demean == Demean::Ensemble {
        return Ok(Cow::Borrowed(series));
    }
    let mut induced = series.duplicate()?;
    induced.options.demean = Demean::Ensemble;
    induced.prepare_again()?;
    Ok(Cow::Owned(induced))
}

fn check_request(query: &Query, channels: usize, fit: &FitOptions, resample: &ResampleOptions) -> Result<()> {
    resample.check()?;
    let ResampleOptions { replicates, first_replicate, seed, alpha, anywhere, .. } = *resample;
    ensure!(
        *resample
            == ResampleOptions { replicates, first_replicate, seed, alpha, anywhere, ..Default::default() },
        Unsupported,
        "a test in time flips the signs of trials, and makes no surrogates; \
         leave out scheme, randomise and block_length"
    );
    ensure!(
        DIRECT_MEASURES.contains(&query.measure),
        Unsupported,
        "a test in time is of direct lagged links, which {} does not measure; choose from {}",
        query.measure.name(),
        DIRECT_MEASURES.map(|measure| format!("{:?}", measure.name())).join(", ")
    );
    ensure!(
        query.given == Given::Rest
            && query.direction == Direction::Forward
            && query.components.is_none()
            && query.links(channels).are_between_channels(),
        Unsupported,
        "a test in time is of the link from one channel to another, given all the rest; \
         leave out given, direction and groups, and give only the channels wanted"
    );
    ensure!(channels > 1, InvalidArgument, "one channel has no link to test; give two or more");
    ensure!(!fit.is_penalised(), Unsupported, "a test in time does not hold under a ridge penalty; drop it");
    Ok(())
}
