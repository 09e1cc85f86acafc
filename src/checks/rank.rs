//! Channels that are linearly dependent but for the rounding of their samples.

use crate::model::regression::{LagFactor, degeneracy};
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::cholesky;
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// A combination with less than this many times the variance of rounding holds nothing else.
const ROUNDING_MARGIN: f64 = 3.0;
/// A channel with less than this many times the variance of its rounding has a few levels, as a trigger does.
const FINE_GRID: f64 = 20.0;
/// Where the rounding is not known, a combination is empty with less than this share of its channels'
/// variance...
const SHARE_OF_VARIANCE: f64 = 1e-4;
/// ...and than this share of their innovations'. Channels that only drift together have more.
const SHARE_OF_INNOVATIONS: f64 = 0.03;
/// A channel is named if it has this share of the largest weight in an empty combination.
const NAMED_WEIGHT: f64 = 0.05;
/// A sum of channels that keeps this share of their variance is no average reference, however coarse their grid.
const SHARE_OF_SUM: f64 = 0.01;

pub(super) struct Loss {
    pub(super) lost: usize,
    involved: Vec<usize>,
}

/// `deviations` are those of the innovations, in units of each channel's spread.
pub(super) fn loss(series: &Series, factor: &LagFactor, deviations: &[f64]) -> Option<Loss> {
    let (channels, count) = (factor.channels, factor.observations as f64);
    let present = factor.present_covariance.as_ref()?;
    // Few samples make the least variance small by chance (Marchenko and Pastur 1967).
    let chance = (1.0 - ((channels + 2) as f64 / count).min(1.0).sqrt()).powi(2);
    let floor = |channel: usize| {
        let variance = present[(channel, channel)];
        let rounding = series.quantisation_variance(channel) / series.spread[channel].powi(2);
        let known = if FINE_GRID * rounding < variance { ROUNDING_MARGIN * rounding } else { 0.0 };
        let unknown = (SHARE_OF_VARIANCE * variance).min(SHARE_OF_INNOVATIONS * deviations[channel].powi(2));
        (chance * known.max(unknown)).sqrt()
    };
    let floors: Vec<f64> = (0..channels).map(floor).collect();
    if floors.contains(&0.0) {
        return None;
    }
    let signal = Matrix::from_fn(channels, channels, |row, column| {
        present[(row, column)] / (floors[row] * floors[column])
    });
    if cholesky(&signal - Matrix::identity(channels, channels)).is_some() {
        return sums_to_rounding(series, present)
            .then(|| Loss { lost: 1, involved: (0..channels).collect() });
    }
    let (lost, involved) = degeneracy::null_space(signal, NAMED_WEIGHT)?;
    Some(Loss { lost, involved })
}

/// An average reference leaves samples that were on a grid the same way off it, so rounding them to that
/// grid again gives every channel the same error, and the errors add up in full.
fn sums_to_rounding(series: &Series, present: &Matrix) -> bool {
    let channels = series.channels();
    let rounding = |channel: usize| series.quantisation_variance(channel).sqrt();
    let spread = Matrix::from_column_slice(channels, 1, &series.spread);
    let is_fine = |channel: usize| FINE_GRID * rounding(channel).powi(2) < spread[channel].powi(2);
    let largest: f64 = (0..channels).map(rounding).sum();
    let variance = spread.dot(&(present * &spread));
    (0..channels).all(is_fine)
        && variance < (2.0 * largest * largest).min(SHARE_OF_SUM * spread.norm_squared())
}

impl Loss {
    pub(super) fn warning(&self, series: &Series) -> Warning {
        let channels = series.channels();
        let message = format!(
            "the {channels} channels have rank {} but for rounding: {} are linearly dependent, \
             as after an average reference or removing components, and that hides links and makes others; \
             drop {} of them",
            channels - self.lost,
            series.labels().channels(&self.involved),
            if self.lost == 1 { "one".to_owned() } else { self.lost.to_string() }
        );
        let warning = Warning::new(WarningKind::RankLoss, message).with(Detail::Count, self.lost);
        warning.with(Detail::Channel, series.labels().origin(self.involved[0]))
    }
}
