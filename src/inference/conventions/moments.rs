//! How far samples, such as residuals, are from white and from Gaussian.

use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::numerics::matrix::{Matrix, add_outer, block, outer};
use crate::numerics::triangular::{cholesky, divide_transposed};
use crate::series::Series;

/// Moments of the samples as they were prepared, so about zero if no mean was removed.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Moments {
    /// The multivariate Ljung-Box statistic over lags 1 to each lag in turn.
    pub portmanteau: Vec<f64>,
    /// Mardia's (1970) skewness: as it is, then less its mean for Gaussian samples.
    pub skewness: [f64; 2],
    /// Mardia's kurtosis: less its limit for Gaussian samples, then less its mean for them.
    pub kurtosis: [f64; 2],
    /// The Jarque-Bera statistic per frame, from each of those pairs.
    pub jarque_bera: [f64; 2],
}

/// The portmanteau statistic up to `lags`, and the skewness and kurtosis. To judge a model, prefer
/// [`diagnose`](crate::diagnose).
pub fn sample_moments(series: &Series, lags: usize, context: &Context) -> Result<Moments> {
    ensure!(
        series.observations(lags) > 1,
        TooFewSamples,
        "lag {lags} needs at least {} unbroken samples; ask for fewer lags",
        lags.saturating_add(2)
    );
    let (channels, count) = (series.channels(), series.usable_frames());
    limits::ensure_memory("the moments", &[5, channels, count])?;
    let level = series.level();
    let frames = series.predictable(0).flatten().flat_map(|frame| {
        let scaled = |((value, level), spread): ((&f64, &f64), &f64)| (value + level) / spread;
        series.frame(frame).iter().zip(&level).zip(&series.spread).map(scaled)
    });
    let samples = Matrix::from_iterator(channels, count, frames);
    let size = count as f64;
    let root = cholesky(outer(&samples, &samples) / size)
        .ok_or_else(|| error!(Collinear, "some channel is constant or a combination of others; drop it"))?;
    let white = divide_transposed(samples.transpose(), &root).transpose();

    let (mut portmanteau, mut total) = (Vec::new(), 0.0);
    for lag in 1..=lags {
        let (mut products, mut start) = (Matrix::zeros(channels, channels), 0);
        for length in series.segments.iter().map(|segment| segment.len()) {
            if length > lag {
                let later = block(&white, 0..channels, start + lag..start + length);
                let earlier = block(&white, 0..channels, start..start + length - lag);
                add_outer(&mut products, 1.0 / size, &later, &earlier);
            }
            start += length;
        }
        total += size * (size + 2.0) / (size - lag as f64) * products.norm_squared();
        portmanteau.push(total);
        context.check()?;
    }

    // The sum of all squared third moments needs no matrix of frame by frame.
    let mut skewness = 0.0;
    for channel in 0..channels {
        let weighted = Matrix::from_fn(channels, count, |row, at| white[(row, at)] * white[(channel, at)]);
        skewness += (outer(&weighted, &white) / size).norm_squared();
        context.report((channel + 1) as f64 / channels as f64)?;
    }
    let kurtosis = white.column_iter().map(|frame| frame.norm_squared().powi(2)).sum::<f64>() / size;
    let limit = (channels * (channels + 2)) as f64;
    let mean_skewness = limit * ((size + 1.0) * (channels + 1) as f64 - 6.0) / ((size + 1.0) * (size + 3.0));
    let skewness = [skewness, skewness - mean_skewness];
    let kurtosis = [kurtosis - limit, kurtosis - limit * (size - 1.0) / (size + 1.0)];
    let jarque_bera = [0, 1].map(|form| skewness[form] / 6.0 + kurtosis[form].powi(2) / (8.0 * limit));
    Ok(Moments { portmanteau, skewness, kurtosis, jarque_bera })
}
