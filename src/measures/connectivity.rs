//! The measures that exist only in frequency: the PDC and DTF families, coherence, power, gain and phase.

use num_complex::Complex64;

use super::prepared::warn_of_accuracy;
use super::{Innovations, Measure, Prepared, Process, Property, Query, Spectrum};
use crate::context::Context;
use crate::error::Result;
use crate::model::{positive_root, unit_triangular};
use crate::numerics::complex::{self, ZERO};
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::precision;

struct Connectivity {
    measure: Measure,
    innovations: Box<dyn Innovations>,
    /// The squares of the process's units, on which PDC, DTF and power depend.
    squares: Vec<f64>,
    /// `I - B_0` for the extended measures, and the innovations' precision for partial coherence.
    zero_lag: Matrix,
    /// The variances of the extended model's innovations.
    variances: Vec<f64>,
    /// Where each slot stands among the values of all channels.
    entries: Vec<usize>,
    /// For gains and the weighted PDC, each slot's unit.
    units: Vec<f64>,
    /// For the full-frequency DTFs, what each target receives on average over all frequencies.
    mean_inflows: Vec<f64>,
}

pub(super) fn prepare(process: &dyn Process, query: &Query, context: &Context) -> Result<Prepared> {
    let measure = query.measure;
    let channels = process.channels();
    let innovations = process.innovations((0..channels).collect(), context)?;
    let covariance = innovations.covariance();
    let (zero_lag, variances) = if measure.has(Property::ZeroLagOrder) {
        let parts = unit_triangular(covariance, &process.zero_lag_order_for(query))?;
        (parts.unmixing, parts.variances)
    } else if matches!(measure, Measure::PartialCoherence | Measure::Ddtf) {
        (precision(&positive_root(covariance.clone())?), Vec::new())
    } else {
        (Matrix::zeros(0, 0), Vec::new())
    };
    let links = query.links(channels);
    let entry =
        |slot: usize| links.ends(slot).map_or(slot, |link| link.targets[0] + channels * link.sources[0]);
    let entries: Vec<usize> = (0..links.width()).map(entry).collect();
    let scale = process.scale();
    let squares: Vec<f64> = scale.iter().map(|scale| scale * scale).collect();
    let units = match measure {
        Measure::Gain => {
            entries.iter().map(|entry| scale[entry % channels] / scale[entry / channels]).collect()
        }
        Measure::WeightedPdc => entries.iter().map(|entry| squares[entry / channels]).collect(),
        _ => Vec::new(),
    };
    let mut mean_inflows = Vec::new();
    if matches!(measure, Measure::Ffdtf | Measure::Ddtf) {
        mean_inflows.resize(channels, 0.0);
        let inflows = Inflows { innovations: &*innovations, squares: &squares };
        if !inflows.write_whole_mean(process.grid_points(), 0.0, &mut mean_inflows, context)? {
            warn_of_accuracy("over all frequencies", context);
        }
    }
    let spectrum =
        Connectivity { measure, innovations, squares, zero_lag, variances, entries, units, mean_inflows };
    Ok(Prepared { time: Vec::new(), spectrum: Some(Box::new(spectrum)) })
}

/// What each target receives from all sources: the denominator of the DTF.
struct Inflows<'a> {
    innovations: &'a dyn Innovations,
    squares: &'a [f64],
}

impl Spectrum for Inflows<'_> {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        let channels = self.squares.len();
        out.fill(0.0);
        for (&frequency, out) in frequencies.iter().zip(out.chunks_exact_mut(channels)) {
            let transfer = self.innovations.transfer(complex::delay(frequency));
            for (responses, square) in transfer.chunks_exact(channels).zip(self.squares) {
                out.iter_mut()
                    .zip(responses)
                    .for_each(|(out, response)| *out += response.norm_sqr() / square);
            }
        }
    }

    fn work_per_frequency(&self) -> f64 {
        self.innovations.work_per_frequency()
    }
}

impl Connectivity {
    fn at(&self, delay: Complex64) -> Vec<f64> {
        let channels = self.squares.len();
        let whitening = || self.innovations.whitening(delay);
        let transfer = || self.innovations.transfer(delay);
        let cross_spectrum = || complex::sandwich(&transfer(), self.innovations.covariance());
        let variance = |channel: usize| self.innovations.covariance()[(channel, channel)];
        let in_users_units = |source: usize| 1.0 / self.squares[source];
        let partial_coherence =
            || self.coherence(&complex::sandwich(&complex::adjoint(&whitening(), channels), &self.zero_lag));
        match self.measure {
            Measure::Pdc => self.outflow(&whitening(), |target| self.squares[target]),
            Measure::Gpdc => self.outflow(&whitening(), |target| 1.0 / variance(target)),
            Measure::Ipdc | Measure::Epdc => {
                self.outflow(&self.extended_whitening(delay), |target| 1.0 / self.variances[target])
            }
            Measure::Dtf => self.inflow(&transfer(), in_users_units),
            Measure::DirectedCoherence => self.inflow(&transfer(), variance),
            Measure::Coherence => self.coherence(&cross_spectrum()),
            Measure::PartialCoherence => partial_coherence(),
            Measure::WeightedPdc => {
                let (shares, spectrum) = (self.inflow(&whitening(), in_users_units), cross_spectrum());
                let power = |slot: usize| spectrum[slot / channels * (channels + 1)].re;
                shares.iter().enumerate().map(|(slot, share)| share * power(slot)).collect()
            }
            Measure::Ffdtf => self.full_frequency(&transfer()),
            Measure::Ddtf => {
                let shares = self.full_frequency(&transfer());
                shares.iter().zip(partial_coherence()).map(|(share, direct)| share * direct).collect()
            }
            Measure::Gain => self.direct_responses(delay, Complex64::norm),
            // Adding zero takes the sign from that of an absent link, whose phase is then 0.
            Measure::Phase => self.direct_responses(delay, |response| (response + ZERO).arg()),
            _ => {
                let powers = cross_spectrum().into_iter().step_by(channels + 1);
                powers.zip(&self.squares).map(|(power, unit)| power.re * unit).collect()
            }
        }
    }

    /// `I - sum B_k delay^k`, from lag 1 for iPDC and otherwise from lag 0.
    fn extended_whitening(&self, delay: Complex64) -> Vec<Complex64> {
        let channels = self.squares.len();
        let mut whitening = vec![ZERO; channels * channels];
        complex::add_product(
            &mut whitening,
            self.zero_lag.as_slice(),
            &self.innovations.whitening(delay),
            channels,
        );
        if self.measure == Measure::Ipdc {
            for slot in (0..whitening.len()).filter(|slot| slot % (channels + 1) != 0) {
                whitening[slot] -= self.zero_lag[slot];
            }
        }
        whitening
    }

    /// Each target's response to a source through its own equation alone, with every loop open.
    fn direct_responses(&self, delay: Complex64, part: fn(Complex64) -> f64) -> Vec<f64> {
        let channels = self.squares.len();
        let whitening = self.extended_whitening(delay);
        let response = |slot: usize| {
            let own = slot % channels * (channels + 1);
            match (whitening[slot], whitening[own]) {
                _ if slot == own => f64::NAN,
                // At a pole of the target's own loop the quotient would be NaN, even for an absent link.
                (ZERO, _) => part(ZERO),
                (_, ZERO) => part(f64::INFINITY.into()),
                (link, own) => part(-link / own),
            }
        };
        (0..whitening.len()).map(response).collect()
    }

    /// Each target's share of what a source sends.
    fn outflow(&self, matrix: &[Complex64], weight: impl Fn(usize) -> f64) -> Vec<f64> {
        let channels = self.squares.len();
        let mut shares: Vec<f64> = matrix
            .iter()
            .enumerate()
            .map(|(slot, value)| value.norm_sqr() * weight(slot % channels))
            .collect();
        for column in shares.chunks_exact_mut(channels) {
            let total = column.iter().sum::<f64>().max(f64::MIN_POSITIVE);
            column.iter_mut().for_each(|share| *share /= total);
        }
        shares
    }

    /// Each source's share of what a target receives.
    fn inflow(&self, matrix: &[Complex64], weight: impl Fn(usize) -> f64) -> Vec<f64> {
        let channels = self.squares.len();
        let shares = self.outflow(&complex::adjoint(matrix, channels), weight);
        Matrix::from_vec(channels, channels, shares).transpose().data.into()
    }

    fn full_frequency(&self, transfer: &[Complex64]) -> Vec<f64> {
        let channels = self.squares.len();
        let share = |(slot, response): (usize, &Complex64)| {
            response.norm_sqr() / self.squares[slot / channels] / self.mean_inflows[slot % channels]
        };
        transfer.iter().enumerate().map(share).collect()
    }

    fn coherence(&self, matrix: &[Complex64]) -> Vec<f64> {
        let channels = self.squares.len();
        let power = |channel: usize| matrix[channel * (channels + 1)].re;
        matrix
            .iter()
            .enumerate()
            .map(|(slot, value)| {
                (value.norm_sqr() / (power(slot % channels) * power(slot / channels))).clamp(0.0, 1.0)
            })
            .collect()
    }
}

impl Spectrum for Connectivity {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        for (&frequency, out) in frequencies.iter().zip(out.chunks_exact_mut(self.entries.len())) {
            let values = self.at(complex::delay(frequency));
            out.iter_mut().zip(&self.entries).for_each(|(out, &entry)| *out = values[entry]);
        }
    }

    fn work_per_frequency(&self) -> f64 {
        self.innovations.work_per_frequency()
    }

    fn units(&self) -> &[f64] {
        &self.units
    }
}
