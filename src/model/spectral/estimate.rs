//! Multitaper (Thomson 1982) and Welch (1967) estimates of a cross-spectrum.

use num_complex::Complex64;

use super::CrossSpectrum;
use super::segments::Segments;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::{FitOptions, refuse_covariates};
use crate::numerics::fourier::{Plans, Transform};
use crate::numerics::threads;
use crate::numerics::vector::vectorised;
use crate::series::Series;

/// The transforms held at one time, in numbers. The workspace does not grow with the record.
const BATCH: usize = 1 << 19;

/// Estimates the cross-spectrum of a series, by Welch's method if that is the estimator and else with
/// Slepian tapers. Every segment and taper has the same weight.
pub fn cross_spectrum(series: &Series, options: &FitOptions, context: &Context) -> Result<CrossSpectrum> {
    refuse_covariates(series, "a spectral estimate")?;
    let (series, _) = &FitOptions { pair_fits: true, ..*options }.clean(series, context)?;
    let segments = Segments::new(series, options)?;
    segments.warn_of_unused(series, context);
    estimate(series, &segments, &Plans::default(), context)
}

pub(super) fn estimate(
    series: &Series,
    segments: &Segments,
    plans: &Plans,
    context: &Context,
) -> Result<CrossSpectrum> {
    let (channels, length) = (series.channels(), segments.fft_length);
    let mut spectrum = CrossSpectrum::zeros(channels, length, series.labels().fs)?;
    let (points, count) = (spectrum.points(), segments.estimates(series));
    let tapers = context.stage(0.0, 0.0, || segments.tapers(context))? / (count as f64).sqrt();
    let level = series.level();
    let batch = (BATCH / (channels * length)).clamp(4, 1024).min(count);
    // For each channel and each estimate of a batch, the real parts and then the imaginary ones.
    let mut transforms = limits::zeros("the transforms of the segments", &[channels, batch, 2 * points])?;
    let mut pending =
        segments.starts(series).flat_map(|start| (0..segments.tapers).map(move |taper| (start, taper)));
    for done in (0..count).step_by(batch) {
        let estimates: Vec<(usize, usize)> = pending.by_ref().take(batch).collect();
        let (stride, used) = (batch * 2 * points, estimates.len() * 2 * points);
        let progress = done as f64 / count as f64;
        context.stage(progress, progress, || {
            let tasks = transforms.chunks_exact_mut(stride).enumerate();
            threads::map(context, tasks, (20 * channels * used) as f64, |(channel, out), _| {
                let mut transform = Transform::new(length, plans)?;
                for (&(start, taper), out) in estimates.iter().zip(out.chunks_exact_mut(2 * points)) {
                    let samples = series.values[start * channels + channel..].iter().step_by(channels);
                    let weights = &tapers.as_slice()[taper * segments.length..][..segments.length];
                    transform.lags[segments.length..].fill(0.0);
                    for ((out, weight), sample) in transform.lags.iter_mut().zip(weights).zip(samples) {
                        *out = weight * (sample + level[channel]);
                    }
                    transform.forward();
                    let (real, imaginary) = out.split_at_mut(points);
                    for ((real, imaginary), value) in real.iter_mut().zip(imaginary).zip(&transform.spectrum)
                    {
                        (*real, *imaginary) = (value.re, value.im);
                    }
                }
                Ok(())
            })?;
            let of = |channel: usize| &transforms[channel * stride..][..used];
            let pairs: Vec<_> =
                (0..channels).flat_map(|row| (0..=row).map(move |column| (row, column))).collect();
            let (work, tasks) =
                ((2 * pairs.len() * used) as f64, spectrum.values.chunks_exact_mut(points).zip(pairs));
            threads::map(context, tasks, work, |(out, (row, column)), _| {
                add_products(out, of(row), of(column));
                Ok(())
            })
        })?;
    }
    Ok(spectrum)
}

/// `out += left * conjugate(right)`, summed over the estimates.
fn add_products(out: &mut [Complex64], left: &[f64], right: &[f64]) {
    let points = out.len();
    let (mut real, mut imaginary) = (vec![0.0; points], vec![0.0; points]);
    vectorised(
        #[inline(always)]
        || {
            for (left, right) in left.chunks_exact(2 * points).zip(right.chunks_exact(2 * points)) {
                let parts = left.iter().zip(&left[points..]).zip(right.iter().zip(&right[points..]));
                for ((real, imaginary), (left, right)) in real.iter_mut().zip(&mut imaginary).zip(parts) {
                    *real += left.0 * right.0 + left.1 * right.1;
                    *imaginary += left.1 * right.0 - left.0 * right.1;
                }
            }
        },
    );
    for (out, (real, imaginary)) in out.iter_mut().zip(real.into_iter().zip(imaginary)) {
        *out += Complex64::new(real, imaginary);
    }
}
