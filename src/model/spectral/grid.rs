//! A cross-spectrum at evenly spaced frequencies from 0 to Nyquist.

use num_complex::Complex64;

use crate::error::{Result, check_finite, check_length, ensure};
use crate::limits;
use crate::series::Labels;

/// A given spectrum may be this far from Hermitian, as a coherency, and a frequency this many steps
/// from its place: rounding to `float` does less.
const ASYMMETRY: f64 = 1e-6;
const UNEVENNESS: f64 = 1e-2;

/// A cross-spectrum `E[X X*]` whose real part averages to the covariance. Times `2 / fs` it is a
/// one-sided density.
#[derive(Clone, Debug, PartialEq)]
pub struct CrossSpectrum {
    pub(super) channels: usize,
    /// The number of frequencies around the whole circle.
    pub(super) length: usize,
    pub(super) fs: f64,
    /// The lower triangle row by row, each entry at all frequencies.
    pub(super) values: Vec<Complex64>,
}

impl CrossSpectrum {
    pub(super) fn zeros(channels: usize, length: usize, fs: f64) -> Result<Self> {
        let shape = [channels * (channels + 1) / 2, length / 2 + 1];
        let mut values = limits::reserve("the cross-spectrum", &shape)?;
        values.resize(shape[0] * shape[1], Complex64::ZERO);
        Ok(Self { channels, length, fs, values })
    }

    /// Checks and takes in column-major `[channel, channel, frequency]`.
    pub(super) fn new(
        channels: usize,
        frequencies: &[f64],
        values: &[Complex64],
        labels: &Labels,
    ) -> Result<Self> {
        limits::check_channels(channels)?;
        labels.check(channels)?;
        let (length, count) = (grid_length(frequencies, labels)?, frequencies.len());
        let needed = limits::count("the cross-spectrum", &[channels, channels, count])?;
        check_length("the cross-spectrum", values.len(), needed)?;
        let mut spectrum = Self::zeros(channels, length, labels.fs)?;
        for (point, matrix) in values.chunks_exact(channels * channels).enumerate() {
            let is_real = point == 0 || 2 * point == length;
            check_hermitian(matrix, channels, is_real, frequencies[point], labels)?;
            let lower = (0..channels).flat_map(|row| (0..=row).map(move |column| (row, column)));
            for (entry, (row, column)) in spectrum.values.chunks_exact_mut(count).zip(lower) {
                entry[point] =
                    0.5 * (matrix[row + channels * column] + matrix[column + channels * row].conj());
            }
        }
        Ok(spectrum)
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The frequencies, in the unit of the sampling rate.
    pub fn frequencies(&self) -> Vec<f64> {
        (0..self.points()).map(|point| self.fs * point as f64 / self.length as f64).collect()
    }

    /// The values as column-major `[channel, channel, frequency]`.
    pub fn values(&self) -> impl Iterator<Item = Complex64> + '_ {
        let channels = self.channels;
        (0..self.points()).flat_map(move |point| {
            (0..channels * channels).map(move |slot| {
                let (row, column) = (slot % channels, slot / channels);
                let value = self.entry(row.max(column), row.min(column))[point];
                if row < column { value.conj() } else { value }
            })
        })
    }

    pub(crate) fn points(&self) -> usize {
        self.length / 2 + 1
    }

    /// An entry of the lower triangle at all frequencies.
    pub(super) fn entry(&self, row: usize, column: usize) -> &[Complex64] {
        &self.values[(row * (row + 1) / 2 + column) * self.points()..][..self.points()]
    }

    /// The mean of an entry around the circle, which is a covariance.
    pub(super) fn covariance(&self, row: usize, column: usize) -> f64 {
        let entry = self.entry(row.max(column), row.min(column));
        let unpaired =
            entry[0].re + if self.length.is_multiple_of(2) { entry[self.length / 2].re } else { 0.0 };
        (2.0 * entry.iter().map(|value| value.re).sum::<f64>() - unpaired) / self.length as f64
    }
}

/// The length of the transform that has these frequencies. An odd one stops half a step short.
fn grid_length(frequencies: &[f64], labels: &Labels) -> Result<usize> {
    check_finite("the frequencies", frequencies)?;
    let (count, nyquist) = (frequencies.len(), 0.5 * labels.fs);
    ensure!(
        count >= 3,
        InvalidArgument,
        "a cross-spectrum at {count} frequencies cannot be factorised; give it at 3 or more, \
         and usually hundreds, from 0 to Nyquist"
    );
    let (first, last) = (frequencies[0], frequencies[count - 1]);
    let lies_on = |length: usize, point: usize| {
        (frequencies[point] / labels.fs * length as f64 - point as f64).abs() <= UNEVENNESS
    };
    let whole = [2 * count - 2, 2 * count - 1]
        .into_iter()
        .find(|&length| lies_on(length, 0) && lies_on(length, count - 1));
    let Some(length) = whole else {
        return Err(crate::error::error!(
            InvalidArgument,
            "the cross-spectrum runs from {first} to {last}, not from 0 to the Nyquist frequency, {nyquist}, \
             and its factor at any frequency depends on all of them; give the whole range, and check the sampling rate"
        ));
    };
    ensure!(
        (0..count).all(|point| lies_on(length, point)),
        InvalidArgument,
        "the frequencies of the cross-spectrum are not evenly spaced; give those of a Fourier transform"
    );
    Ok(length)
}

fn check_hermitian(
    matrix: &[Complex64],
    channels: usize,
    is_real: bool,
    frequency: f64,
    labels: &Labels,
) -> Result<()> {
    matrix.iter().try_for_each(|value| check_finite("the cross-spectrum", &[value.re, value.im]))?;
    let power = |channel: usize| matrix[channel * (channels + 1)].re;
    for row in 0..channels {
        ensure!(
            (0.0..1e200).contains(&power(row)),
            NotPositiveDefinite,
            "the power of {} is {:e} at frequency {frequency}; give one between 0 and 1e200",
            labels.channel(row),
            power(row)
        );
        for column in 0..=row {
            let (value, mirror) = (matrix[row + channels * column], matrix[column + channels * row]);
            let slack = ASYMMETRY * power(row).sqrt() * power(column).sqrt();
            ensure!(
                (value - mirror.conj()).l1_norm() <= slack && (!is_real || value.im.abs() <= slack),
                NotPositiveDefinite,
                "the cross-spectrum of {} and {} at frequency {frequency} is not that of real signals: \
                 it must be Hermitian, and real at 0 and Nyquist; give [channel, channel, frequency] with both triangles",
                labels.channel(column),
                labels.channel(row)
            );
        }
    }
    Ok(())
}
