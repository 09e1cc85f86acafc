//! Too many regressors for the samples.
//!
//! The tests are exact for regressors that have no memory. Lags that remember overlap by chance, as
//! independent random walks do, and the more channels there are, the more of that passes for links.

use super::Purpose;
use crate::model::regression::{Fitted, OwnPast};
use crate::warning::{Detail, Warning, WarningKind};

/// The summed memory of the channels, as a share of the samples, at which the F test rejects about 8% of
/// absent links at the 5% level. The calibration has the table.
const MOST_LOAD: f64 = 0.45;
/// A record cannot tell a longer memory, as a share of its samples, from a drift, which has its own check.
const LONGEST_MEMORY: f64 = 0.1;

/// The sum, over the channel's two roots, of the squared autocorrelations at all lags but 0. The guarded
/// test forgets what is slow, so for it only rhythms count.
fn memory(own: &OwnPast, longest: f64, is_guarded: bool) -> f64 {
    let of_root = |square: f64| (2.0 * square / (1.0 - square).max(0.0)).min(longest);
    let [first, second] = own.weights;
    let discriminant = first * first + 4.0 * second;
    if discriminant < 0.0 {
        return 2.0 * of_root(-second);
    }
    let roots = [1.0, -1.0].map(|sign| 0.5 * (first + sign * discriminant.sqrt()));
    roots.into_iter().filter(|root| !is_guarded || *root < 0.0).map(|root| of_root(root * root)).sum()
}

impl Fitted<'_> {
    pub(super) fn crowding_warning(&self, purpose: Purpose) -> Option<Warning> {
        let (channels, order) = (self.factor.channels, self.factor.order);
        let count = self.series.independent_observations(order) as f64;
        let total: f64 =
            self.factor.own.iter().map(|own| memory(own, LONGEST_MEMORY * count, purpose.is_guarded())).sum();
        // The source and the target are there in any test.
        let load = total * channels.saturating_sub(2) as f64 / channels as f64 / count;
        (load > MOST_LOAD).then(|| {
            let message = format!(
                "{channels} channels with so long a memory are too many for {count} samples, \
                 so this test finds too many links; set conditioning to \"selected\", or set pair_fits to 1"
            );
            Warning::new(WarningKind::ManyRegressors, message).with(Detail::Count, self.factor.lags())
        })
    }
}
