//! Warns of an evoked response whose size varies from trial to trial.
//!
//! Removing the mean across trials leaves the rest of such a response in every channel that it reaches, as a
//! common input (Truccolo et al. 2002). No test can tell that from a link.

use super::lagged::Lagged;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::matrix::{Matrix, product};
use crate::numerics::triangular::inverse;
use crate::numerics::vector::{add_scaled, dot};
use crate::series::Series;
use crate::warning::WarningKind;

/// A normal variable passes this once in 500 times.
const NORMAL_LIMIT: f64 = 2.88;

/// `lagged` holds the trials of `whole` less their mean.
pub(super) fn warn_if_it_varies(whole: &Series, lagged: &Lagged, context: &Context) -> Result<()> {
    let (induced, order, length) = (&*lagged.series, lagged.order(), whole.longest_trial());
    let (channels, filter) = (whole.channels(), whitening_filter(lagged));
    let innovation = |frames: &[f64]| {
        let mut out = vec![0.0; channels];
        let taps = filter.as_slice().chunks_exact(channels);
        taps.zip(frames).for_each(|(tap, value)| add_scaled(&mut out, *value, tap));
        out
    };
    // Each trial's match to the response, and what the square of that would be without a trend in its terms.
    let (mut matches, mut chance) = (limits::zeros("the trials", &[whole.trials.len()])?, 0.0);
    for sample in order..length {
        let mut response = None;
        for (frame, _) in lagged.frames(sample..sample + 1) {
            let span = (frame - order) * channels..(frame + 1) * channels;
            let own = &induced.values[span.clone()];
            let response = response.get_or_insert_with(|| {
                innovation(
                    &whole.values[span].iter().zip(own).map(|(all, own)| all - own).collect::<Vec<_>>(),
                )
            });
            let term = dot(response, &innovation(own));
            matches[frame / length] += term;
            chance += term * term;
        }
        context.check()?;
    }
    // Wilson and Hilferty's quantile of chi-squared over its degrees of freedom.
    let ninth = 2.0 / (9 * whole.trials.len()) as f64;
    let limit = (1.0 - ninth + NORMAL_LIMIT * ninth.sqrt()).powi(3);
    let ratio = dot(&matches, &matches) / chance;
    if ratio > limit {
        let message = format!(
            "the size of the evoked response varies from trial to trial, with {ratio:.1} times the variance that \
             the background explains; that shows as links between the channels that it reaches, so do not take \
             a link during the response for one channel driving another"
        );
        context.warn(WarningKind::Evoked, message);
    }
    Ok(())
}

/// Takes the frames from lag `order` to 0, as they lie in memory, to innovations of unit covariance.
fn whitening_filter(lagged: &Lagged) -> Matrix {
    let (channels, lags) = (lagged.channels(), lagged.lags());
    let mut taps = (-lagged.whole.least_squares().oldest_first()).resize_horizontally(lags + channels, 0.0);
    taps.columns_mut(lags, channels).fill_with_identity();
    for (mut tap, spread) in taps.column_iter_mut().zip(lagged.series.spread.iter().cycle()) {
        tap /= *spread;
    }
    product(&inverse(&lagged.whole.residual()), &taps)
}
