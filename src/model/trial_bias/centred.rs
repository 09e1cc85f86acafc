//! Notices trials that lost their means or trends before the library saw them.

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
        if 2 * squares.iter().filter(|square| **square <= limit).count() <= squares.len() {
            return Ok(false);
        }
        trials += 1;
        context.check()?;
    }
    Ok(trials >= FEWEST_TRIALS)
}

/// Warns if the trials lack more terms than the series removed from them.
pub(super) fn warn(series: &Series, context: &Context) -> Result<()> {
    let trials = series.trials.len();
    if trials < FEWEST_TRIALS || series.frames() / trials > MOST_SAMPLES_PER_TRIAL_SQUARED * trials {
        return Ok(());
    }
    let mut terms = series.terms_removed();
    while terms < MOST_TERMS_SOUGHT && is_absent(series, terms, context)? {
        terms += 1;
    }
    if terms == series.terms_removed() {
        return Ok(());
    }
    let (what, cure) = match terms {
        1 => ("mean", "demean to \"trial\"".to_owned()),
        _ => ("trend", format!("detrend to {}", terms - 1)),
    };
    let message = format!(
        "the {trials} trials came with their own {what} already removed, which biases the fit and shows \
         as false links; set {cure} so that the bias is corrected, or give the samples as recorded"
    );
    context.raise(Warning::new(WarningKind::TrialBias, message).with(Detail::Count, trials));
    Ok(())
}
