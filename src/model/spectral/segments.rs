//! How a series is cut and tapered: the options of a spectral estimate, checked and completed.

use std::ops::Range;

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::model::{Convention, Estimator, FitOptions, SpectralOptions};
use crate::numerics::matrix::Matrix;
use crate::numerics::tapers;
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

const SHORTEST: usize = 4;
const LONGEST_BY_DEFAULT: usize = 512;
/// Welch's method has one taper, so by default it cuts a record into at least this many lengths.
const FEWEST_PIECES: usize = 8;
const DEFAULT_BANDWIDTH: f64 = 4.0;
const LONGEST_TRANSFORM: usize = 1 << 24;

#[derive(Clone, Copy)]
enum Taper {
    /// With this time-half-bandwidth product.
    Slepian(f64),
    Hann,
    Hamming,
}

#[derive(Clone, Copy)]
pub(super) struct Segments {
    pub(super) length: usize,
    pub(super) fft_length: usize,
    pub(super) tapers: usize,
    taper: Taper,
    overlap: f64,
}

impl Segments {
    pub(super) fn new(series: &Series, options: &FitOptions) -> Result<Self> {
        ensure!(
            options.estimator != Estimator::StateSpace,
            Unsupported,
            "a cross-spectrum is estimated by \"multitaper\" or \"welch\"; choose one as the estimator"
        );
        let (given, is_welch) = (options.spectral, options.estimator == Estimator::Welch);
        let length = given.segment.unwrap_or_else(|| default_length(series, is_welch));
        let longest = series.segments.iter().map(Range::len).max().unwrap_or(0);
        ensure!(
            length >= SHORTEST,
            InvalidArgument,
            "a segment of {length} samples has no spectrum to speak of; choose {SHORTEST} or more, and usually hundreds"
        );
        ensure!(
            length <= longest,
            TooFewSamples,
            "a segment needs {length} unbroken samples, but the longest trial or stretch has {longest}; \
             choose a shorter segment, or give longer data"
        );
        let overlap = given.overlap.unwrap_or(if is_welch { 0.5 } else { 0.0 });
        ensure!(
            (0.0..1.0).contains(&overlap),
            InvalidArgument,
            "the overlap is {overlap}; it is a share of the segment, from 0 to below 1"
        );
        // Past twice the segment no lag wraps around, so the grid can be refined later.
        let fft_length = given.fft_length.unwrap_or((5 * length / 2).next_power_of_two().max(16));
        ensure!(
            fft_length >= length,
            InvalidArgument,
            "fft_length is {fft_length}, shorter than the segment of {length} samples; raise it, or leave it out"
        );
        ensure!(
            fft_length <= LONGEST_TRANSFORM,
            TooLarge,
            "a transform of {fft_length} points is past the limit of {LONGEST_TRANSFORM}; \
             choose a shorter segment or fft_length"
        );
        let (taper, tapers) = if is_welch { (window(options)?, 1) } else { slepian(length, options)? };
        Ok(Self { length, fft_length, tapers, taper, overlap })
    }

    /// Options that give these segments on any series.
    pub(super) fn options(&self) -> SpectralOptions {
        let bandwidth = if let Taper::Slepian(bandwidth) = self.taper { Some(bandwidth) } else { None };
        SpectralOptions {
            bandwidth,
            tapers: bandwidth.map(|_| self.tapers),
            segment: Some(self.length),
            overlap: Some(self.overlap),
            fft_length: Some(self.fft_length),
        }
    }

    pub(super) fn tapers(&self, context: &Context) -> Result<Matrix> {
        limits::ensure_memory("the tapers", &[self.length, self.tapers + 6])?;
        match self.taper {
            Taper::Slepian(bandwidth) => tapers::slepian(self.length, bandwidth, self.tapers, context),
            Taper::Hann => Ok(tapers::hann(self.length)),
            Taper::Hamming => Ok(tapers::hamming(self.length)),
        }
    }

    fn hop(&self) -> usize {
        (self.length - (self.overlap * self.length as f64).round() as usize).max(1)
    }

    /// The first frame of each segment. None crosses a join or a gap.
    pub(super) fn starts<'a>(&self, series: &'a Series) -> impl Iterator<Item = usize> + 'a {
        let (length, hop) = (self.length, self.hop());
        series
            .predictable(length - 1)
            .flat_map(move |ends| ends.step_by(hop).map(move |end| end + 1 - length))
    }

    /// The number of segments times the number of tapers.
    pub(super) fn estimates(&self, series: &Series) -> usize {
        self.starts(series).count() * self.tapers
    }

    /// The frames that lie in some segment.
    pub(super) fn frames_used(&self, series: &Series) -> usize {
        let covered = |ends: Range<usize>| self.length + (ends.len() - 1) / self.hop() * self.hop();
        series.predictable(self.length - 1).map(covered).sum()
    }

    pub(super) fn warn_of_unused(&self, series: &Series, context: &Context) {
        let short = series.segments.iter().filter(|stretch| stretch.len() < self.length).count();
        if short > 0 {
            let message = format!(
                "{short} of the trials or unbroken stretches are shorter than the segment of {} samples, \
                 and gave nothing to the spectrum; choose a shorter segment to use them",
                self.length
            );
            context.raise(Warning::new(WarningKind::ShortTrial, message).with(Detail::Count, short));
        }
    }
}

/// The length that nine tenths of the frames reach in their stretch, cut into equal parts if it is long.
fn default_length(series: &Series, is_welch: bool) -> usize {
    let reaches = |length: usize| {
        let frames: usize = series.segments.iter().map(Range::len).filter(|&own| own >= length).sum();
        10 * frames >= 9 * series.usable_frames()
    };
    let bits = (0..usize::BITS).rev().map(|bit| 1usize << bit);
    let common = bits.fold(0, |length, bit| if reaches(length + bit) { length + bit } else { length });
    let fewest = if is_welch { FEWEST_PIECES.div_ceil(series.segments.len()) } else { 1 };
    (common / common.div_ceil(LONGEST_BY_DEFAULT).max(fewest)).max(SHORTEST)
}

fn window(options: &FitOptions) -> Result<Taper> {
    ensure!(
        options.spectral.bandwidth.is_none() && options.spectral.tapers.is_none(),
        InvalidArgument,
        "Welch's method has one fixed window, so bandwidth and tapers do not apply; \
         drop them, or choose the estimator \"multitaper\""
    );
    Ok(if options.convention == Convention::Vargc { Taper::Hann } else { Taper::Hamming })
}

fn slepian(length: usize, options: &FitOptions) -> Result<(Taper, usize)> {
    let (SpectralOptions { bandwidth, tapers, .. }, size) = (options.spectral, length as f64);
    let implied = tapers.map(|count| 0.5 * (count.max(1) as f64 + 1.0));
    let bandwidth = bandwidth.or(implied).unwrap_or(DEFAULT_BANDWIDTH.min(0.25 * size));
    ensure!(
        (0.5..0.5 * size).contains(&bandwidth),
        InvalidArgument,
        "the bandwidth is {bandwidth}; it is the segment's duration times the half-width of the smoothing, \
         and must lie from 0.5 to below half the segment of {length} samples"
    );
    let concentrated = (2.0 * bandwidth) as usize;
    let count = tapers.unwrap_or((concentrated - 1).max(1));
    let most = if options.convention == Convention::Vargc { concentrated } else { length };
    ensure!(
        (1..=most).contains(&count),
        InvalidArgument,
        "{count} tapers do not suit a bandwidth of {bandwidth}, past which they leak; \
         choose from 1 to {most}, or raise the bandwidth"
    );
    Ok((Taper::Slepian(bandwidth), count))
}
