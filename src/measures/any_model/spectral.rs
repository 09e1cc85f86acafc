//! A factorised cross-spectrum as a process.

use std::sync::Arc;

use num_complex::Complex64;

use super::long_filter::{self, LongFilter};
use crate::context::Context;
use crate::error::Result;
use crate::measures::var::all_pairs;
use crate::measures::{AnyModel, Given, Innovations, Prepared, Process, Query};
use crate::model::{Factor, ModelInfo, SpectralModel};
use crate::numerics::complex::{self, ZERO};
use crate::numerics::matrix::Matrix;

impl Process for SpectralModel {
    fn info(&self) -> &ModelInfo {
        self.info()
    }

    fn scale(&self) -> &[f64] {
        &self.scale
    }

    /// A spectrum is stationary as it stands, and each factor makes its own checks.
    fn ready(&self, _: &Context) -> Result<()> {
        Ok(())
    }

    fn innovations(&self, kept: Vec<usize>, context: &Context) -> Result<Box<dyn Innovations>> {
        Ok(Box::new(Factorised { factor: self.factor(&kept, context)?, kept }))
    }

    fn innovations_work(&self, kept: usize) -> f64 {
        self.spectrum().points() as f64 * (100 * kept * kept * (kept + 10)) as f64
    }

    fn grid_points(&self) -> Option<usize> {
        Some((self.spectrum().points() / 2).max(128))
    }

    fn reversed(&self, _: &Context) -> Result<AnyModel> {
        self.reversed().map(AnyModel::from)
    }

    fn shortcut(&self, query: &Query, spectral: bool, context: &Context) -> Option<Result<Prepared>> {
        let pays = |length: usize| long_filter::pays(self.channels(), length);
        let is_all_pairs = query.links(self.channels()).are_all_pairs() && query.given == Given::Rest;
        if !(query.has_closed_form() && is_all_pairs && pays(2 * self.spectrum().points() - 2)) {
            return None;
        }
        let whitening = match context.stage(0.0, 0.5, || self.whitening(context)) {
            Ok(whitening) => Some(whitening).filter(|whitening| pays(whitening.length))?,
            Err(error) => return Some(Err(error)),
        };
        Some(context.stage(0.5, 1.0, || {
            all_pairs::prepare(&LongFilter::new(self, whitening), query, spectral, context)
        }))
    }
}

struct Factorised {
    kept: Vec<usize>,
    factor: Arc<Factor>,
}

impl Innovations for Factorised {
    fn kept(&self) -> &[usize] {
        &self.kept
    }

    fn covariance(&self) -> &Matrix {
        &self.factor.covariance
    }

    fn transfer(&self, delay: Complex64) -> Vec<Complex64> {
        self.factor.transfer(delay)
    }

    fn whitening(&self, delay: Complex64) -> Vec<Complex64> {
        let size = self.kept.len();
        let unit = |slot: usize| if slot.is_multiple_of(size + 1) { Complex64::ONE } else { ZERO };
        let mut inverse: Vec<Complex64> = (0..size * size).map(unit).collect();
        complex::solve(&mut self.transfer(delay), size, &mut inverse);
        inverse
    }

    fn work_per_frequency(&self) -> f64 {
        let size = self.kept.len();
        (1000 + size * size * (100 + 30 * size)) as f64
    }
}
