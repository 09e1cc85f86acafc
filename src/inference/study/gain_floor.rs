//! The gain that an absent link shows by chance.
//!
//! A gain is the size of a response, so the error of that response never cancels. In the extended model, with
//! `W` the source's block of the lags' inverse cross-products, `e` the delays of the lags, `B` the whitening
//! filter and `d` the variances of the innovations, the error has the variance
//!
//! `d[target] (e* W e + sum |B[j, source]|^2 / (N d[j])) / |B[target, target]|^2`,
//!
//! where `j` runs over the channels that act on the target at lag 0.

use std::f64::consts::FRAC_PI_4;

use num_complex::Complex64;

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::{BandSummary, Domain, Query};
use crate::model::{Extended, FitOptions, Method, Model, ModelInfo, coefficient_covariance};
use crate::numerics::complex::delay;
use crate::series::Series;

/// The floor is smooth and only approximate, so the midpoints of this many parts of a band are enough.
const POINTS_PER_BAND: usize = 24;

struct Errors {
    channels: usize,
    lags: usize,
    extended: Extended,
    lag_precision: Vec<f64>,
    freedom: f64,
}

impl Errors {
    /// An entry of `I - sum B_k z^k`, from the powers of `z`.
    fn whitening(&self, target: usize, source: usize, delays: &[Complex64]) -> Complex64 {
        let weights = self.extended.coefficients[target + self.channels * source..].iter();
        let terms = weights.step_by(self.channels * self.channels).zip(delays);
        f64::from(target == source) - terms.map(|(weight, delay)| weight * delay).sum::<Complex64>()
    }

    /// The mean size of the error, which is that of a complex normal variable (Rayleigh's law).
    fn mean_size(&self, source: usize, target: usize, early: &[usize], delays: &[Complex64]) -> f64 {
        let place = |lag: usize| lag * self.channels + source;
        let mut variance = 0.0;
        for (row, column) in (0..self.lags).flat_map(|row| (0..self.lags).map(move |column| (row, column))) {
            let weight = self.lag_precision[place(row) + place(column) * self.channels * self.lags];
            variance += weight * delays[row.abs_diff(column)].re;
        }
        let variances = &self.extended.variances;
        for &channel in early {
            variance +=
                self.whitening(channel, source, delays).norm_sqr() / (self.freedom * variances[channel]);
        }
        (FRAC_PI_4 * variances[target] * variance).sqrt() / self.whitening(target, target, delays).norm()
    }
}

/// The floor of each slot of the query, place after place. `order` is the zero-lag order.
pub(super) fn gain_floor(
    series: &Series,
    query: &Query,
    order: &[usize],
    fit: &FitOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    let channels = series.channels();
    let fit = FitOptions { method: Method::Ols, ..*fit };
    let found = context.quietly(|| coefficient_covariance(series, &fit, false, context))?;
    let model = Model::new(
        channels,
        found.order,
        &found.coefficients,
        &found.residual_covariance,
        ModelInfo::default(),
    )?;
    let errors = Errors {
        channels,
        lags: found.order,
        extended: model.extended(order)?,
        lag_precision: found.lag_precision,
        freedom: found.df as f64,
    };
    let links = query.links(channels);
    let mut floors = limits::zeros("the floors of the gains", &query.shape(channels)?)?;
    for (floors, (frequencies, weight)) in floors.chunks_exact_mut(links.width()).zip(nodes(query, series)) {
        for frequency in frequencies {
            let delays: Vec<Complex64> = (0..=errors.lags).map(|lag| delay(frequency * lag as f64)).collect();
            for (slot, floor) in floors.iter_mut().enumerate() {
                let Some(link) = links.link(slot) else { continue };
                let early = &order[..order.iter().position(|&own| own == link.targets[0]).unwrap_or(0)];
                *floor += weight * errors.mean_size(link.sources[0], link.targets[0], early, &delays);
            }
            context.check()?;
        }
    }
    Ok(floors)
}

/// For each place, frequencies in cycles per sample, and the weight of each.
fn nodes(query: &Query, series: &Series) -> Vec<(Vec<f64>, f64)> {
    let fs = series.labels().fs;
    match &query.domain {
        Domain::Time => Vec::new(),
        Domain::Frequencies(frequencies) => frequencies.iter().map(|at| (vec![at / fs], 1.0)).collect(),
        Domain::Bands(bands, summary) => bands
            .iter()
            .map(|band| {
                let step = (band.high - band.low) / fs / POINTS_PER_BAND as f64;
                let midpoints = (0..POINTS_PER_BAND).map(|part| band.low / fs + (part as f64 + 0.5) * step);
                let weight =
                    if *summary == BandSummary::Integral { 2.0 * step } else { 1.0 / POINTS_PER_BAND as f64 };
                (midpoints.collect(), weight)
            })
            .collect(),
    }
}
