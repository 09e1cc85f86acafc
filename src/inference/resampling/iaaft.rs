//! Surrogates of one channel that keep its spectrum: random phases, and IAAFT.

use std::sync::Arc;

use num_complex::Complex64;
use rand::seq::SliceRandom;
use realfft::{ComplexToReal, RealToComplex};

use crate::context::Context;
use crate::error::{Result, error};
use crate::numerics::random::Random;
use crate::numerics::ranking::Ranking;
use crate::numerics::tied_ranking::TiedRanking;
use crate::numerics::vector::vectorised;

const MOST_ITERATIONS: usize = 200;

pub(super) type Transforms = (Arc<dyn RealToComplex<f64>>, Arc<dyn ComplexToReal<f64>>);

pub(super) struct Fourier<'a> {
    transforms: &'a Transforms,
    spectrum: Vec<Complex64>,
    scratch: Vec<Complex64>,
}

impl<'a> Fourier<'a> {
    pub(super) fn new(transforms: &'a Transforms) -> Self {
        let scratch =
            vec![Complex64::ZERO; transforms.0.get_scratch_len().max(transforms.1.get_scratch_len())];
        Self { transforms, spectrum: transforms.0.make_output_vec(), scratch }
    }

    /// Leaves rubbish in `samples`.
    fn forward(&mut self, samples: &mut [f64]) -> Result<()> {
        self.transforms
            .0
            .process_with_scratch(samples, &mut self.spectrum, &mut self.scratch)
            .map_err(|cause| error!(Internal, "{cause}"))
    }

    /// Gives the samples times their number.
    fn inverse(&mut self, samples: &mut [f64]) -> Result<()> {
        self.transforms
            .1
            .process_with_scratch(&mut self.spectrum, samples, &mut self.scratch)
            .map_err(|cause| error!(Internal, "{cause}"))
    }

    pub(super) fn turn_phases(&mut self, samples: &mut [f64], turns: &[f64]) -> Result<()> {
        let length = samples.len();
        self.forward(samples)?;
        for (bin, (value, turn)) in self.spectrum.iter_mut().zip(turns).enumerate().skip(1) {
            // The bin at Nyquist is real, and can only change its sign.
            *value *= if 2 * bin == length {
                (turn - 0.5).signum().into()
            } else {
                Complex64::cis(std::f64::consts::TAU * turn)
            };
        }
        self.inverse(samples)?;
        samples.iter_mut().for_each(|sample| *sample /= length as f64);
        Ok(())
    }

    /// From a shuffle, imposes the spectrum and then the values in turn, until the ranks stop changing.
    pub(super) fn iaaft(
        &mut self,
        samples: &mut [f64],
        random: &mut Random,
        context: &Context,
    ) -> Result<()> {
        let (mut sorted, mut working) = (samples.to_vec(), samples.to_vec());
        sorted.sort_unstable_by(f64::total_cmp);
        self.forward(&mut working)?;
        let amplitudes: Vec<f64> = self.spectrum.iter().map(|value| value.norm_sqr().sqrt()).collect();
        samples.shuffle(random);
        let mut tied = TiedRanking::new(&sorted);
        let mut distinct = None;
        for _ in 0..MOST_ITERATIONS {
            working.copy_from_slice(samples);
            self.forward(&mut working)?;
            vectorised(
                #[inline(always)]
                || {
                    for (value, &amplitude) in self.spectrum.iter_mut().zip(&amplitudes) {
                        let power = value.norm_sqr();
                        let scaled = *value * (amplitude / power.sqrt());
                        value.re = if power > 0.0 { scaled.re } else { amplitude };
                        value.im = if power > 0.0 { scaled.im } else { 0.0 };
                    }
                },
            );
            self.inverse(&mut working)?;
            let has_changed = match &mut tied {
                Some(tied) => tied.impose(&working, samples),
                None => distinct
                    .get_or_insert_with(|| Ranking::new(sorted.len()))
                    .impose(&working, &sorted, samples),
            };
            if !has_changed {
                break;
            }
            context.check()?;
        }
        Ok(())
    }
}
