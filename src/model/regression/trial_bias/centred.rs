//! Notices trials that lost their means, trends or scales before the library saw them.

use super::within::Stretch;
use crate::context::Context;
use crate::error::Result;
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// With fewer trials, or longer ones for their number, the bias is lost in the noise.
const FEWEST_TRIALS: usize = 4;
const MOST_SAMPLES_PER_TRIAL_SQUARED: usize = 500;
/// The square of a trial's sum, in variances. It is the trial's length for white noise, and about 1
/// even for a series that has no power at zero frequency.
const VANISHING_SUM: f64 = 0.02;
/// From this many trials on, chance is so narrow that the sums may be this large, as rounding leaves them.
const ROUNDED_SUM: (usize, f64) = (16, 0.12);
/// The bias from scaling is the smaller one.
const MOST_SCALED_SAMPLES_PER_TRIAL_SQUARED: usize = 4;
/// The square of the change in variance between two trials, as a share of what it is for white noise.
const VANISHING_CHANGE: f64 = 0.02;
const MOST_TERMS_SOUGHT: usize = 4;

/// Whether this term of the polynomial is absent from every trial, in most channels.
fn is_absent(series: &Series, term: usize, context: &Context) -> Result<bool> {
    let most = if series.trials.len() < ROUNDED_SUM.0 { VANISHING_SUM } else { ROUNDED_SUM.1 };
    let limit = most * (series.trials.len() - 1) as f64;
    let mut squares = vec![0.0; series.channels()];
    let mut trials = 0;
    for stretch in Stretch::all(series, 0).filter(|stretch| stretch.count() > term + 1) {
        let moments = stretch.moments(series, 0, &stretch.polynomials(term + 1)?);
        for (channel, square) in squares.iter_mut().enumerate() {
            *square += stretch.count() as f64 * (moments[(channel, term)] / series.spread[channel]).powi(2);
        }
        // Ordinary data leave at the first trial.
        if !are_most_within(&squares, limit) {
            return Ok(false);
        }
        trials += 1;
        context.check()?;
    }
    Ok(trials >= FEWEST_TRIALS)
}

/// Whether all trials have the same variance, in most channels.
fn is_scaled(series: &Series, context: &Context) -> Result<bool> {
    let channels = series.channels();
    let (mut first, mut squares) = (None, vec![0.0; channels]);
    let mut trials = 0;
    for stretch in Stretch::all(series, 0).filter(|stretch| stretch.count() > 2) {
        let frames = || stretch.frames().map(|frame| series.frame(frame));
        let count = stretch.count() as f64;
        let variance = |channel: usize| {
            let mean = frames().map(|frame| frame[channel]).sum::<f64>() / count;
            frames().map(|frame| (frame[channel] - mean).powi(2)).sum::<f64>() / (count - 1.0)
        };
        let variances: Vec<f64> = (0..channels).map(variance).collect();
        let first = first.get_or_insert_with(|| variances.clone());
        for (square, (variance, first)) in squares.iter_mut().zip(variances.iter().zip(first)) {
            *square += 0.25 * count * (variance / *first - 1.0).powi(2);
        }
        if !are_most_within(&squares, VANISHING_CHANGE * (series.trials.len() - 1) as f64) {
            return Ok(false);
        }
        trials += 1;
        context.check()?;
    }
    Ok(trials >= FEWEST_TRIALS)
}

fn are_most_within(squares: &[f64], limit: f64) -> bool {
    2 * squares.iter().filter(|square| **square <= limit).count() > squares.len()
}

/// A warning if the trials were scaled one by one, or lack more terms than the series removed from them.
pub(super) fn warning(series: &Series, context: &Context) -> Result<Option<Warning>> {
    let trials = series.trials.len();
    if trials < FEWEST_TRIALS || series.frames() / trials > MOST_SAMPLES_PER_TRIAL_SQUARED * trials {
        return Ok(None);
    }
    let warning = |message| Some(Warning::new(WarningKind::TrialBias, message).with(Detail::Count, trials));
    if series.frames() / trials <= MOST_SCALED_SAMPLES_PER_TRIAL_SQUARED * trials
        && is_scaled(series, context)?
    {
        return Ok(warning(format!(
            "the {trials} trials came each scaled to the same variance, as z-scores are, which biases the fit and \
             shows as false links; give the samples as recorded, or scale all trials of a channel by one factor"
        )));
    }
    let mut terms = series.terms_removed();
    while terms < MOST_TERMS_SOUGHT && is_absent(series, terms, context)? {
        terms += 1;
    }
    if terms == series.terms_removed() {
        return Ok(None);
    }
    let (what, cure) = match terms {
        1 => ("mean", "demean to \"trial\"".to_owned()),
        _ => ("trend", format!("detrend to {}", terms - 1)),
    };
    Ok(warning(format!(
        "the {trials} trials came with their own {what} already removed, which biases the fit and shows \
         as false links; set {cure} so that the bias is corrected, or give the samples as recorded"
    )))
}
