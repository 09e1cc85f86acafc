//! A state-space model as a process.

use std::sync::OnceLock;

use num_complex::Complex64;

use crate::context::Context;
use crate::error::Result;
use crate::measures::filters::{Filters, StateErrors, WithoutSource};
use crate::measures::var::all_pairs;
use crate::measures::{AnyModel, Given, Innovations, Prepared, Process, Query};
use crate::model::{Form, ModelInfo, Response, StateSpace};
use crate::numerics::matrix::{Matrix, add_product, complement};

/// Past this, polynomials of the states' degree no longer pay.
const MANY_STATES: usize = 256;

impl Process for StateSpace {
    fn info(&self) -> &ModelInfo {
        self.info()
    }

    fn scale(&self) -> &[f64] {
        &self.noise.scale
    }

    fn ready(&self, context: &Context) -> Result<()> {
        self.require_stable(context)
    }

    fn innovations(&self, kept: Vec<usize>, context: &Context) -> Result<Box<dyn Innovations>> {
        let form = self.unit.keeping(&kept, context)?;
        Ok(Box::new(Kept { kept, form, transfer: OnceLock::new(), whitening: OnceLock::new() }))
    }

    fn innovations_work(&self, _kept: usize) -> f64 {
        self.unit.work()
    }

    fn reversed(&self, context: &Context) -> Result<AnyModel> {
        self.reversed(context).map(AnyModel::from)
    }

    fn shortcut(&self, query: &Query, spectral: bool, context: &Context) -> Option<Result<Prepared>> {
        let is_all_pairs = query.links(self.channels()).are_all_pairs() && query.given == Given::Rest;
        (query.has_closed_form() && is_all_pairs && self.states() <= MANY_STATES)
            .then(|| all_pairs::prepare(self, query, spectral, context))
    }
}

impl Filters for StateSpace {
    type Errors = StateErrors;

    fn process(&self) -> &dyn Process {
        self
    }

    fn innovation_covariance(&self) -> &Matrix {
        &self.unit.covariance
    }

    fn has_past(&self) -> bool {
        self.states() > 0
    }

    fn work_per_source(&self) -> f64 {
        self.unit.work()
    }

    fn without(
        &self,
        source: usize,
        _: &Matrix,
        noise: Option<&Matrix>,
        context: &Context,
    ) -> Result<WithoutSource<StateErrors>> {
        let kept = complement(self.channels(), &[source]);
        let reduced = self.unit.keeping(&kept, context)?;
        let errors = noise.map(|noise| {
            let mut drive = Matrix::zeros(self.states(), noise.ncols());
            add_product(&mut drive, 1.0, &self.unit.gain, noise);
            add_product(&mut drive, -1.0, &reduced.gain, &noise.select_rows(&kept));
            StateErrors { transition: reduced.error_transition(), drive, output: reduced.observation.clone() }
        });
        Ok(WithoutSource { covariance: reduced.covariance, errors })
    }
}

struct Kept {
    kept: Vec<usize>,
    form: Form,
    /// Made on first use, since a value in time needs neither.
    transfer: OnceLock<Response>,
    whitening: OnceLock<Response>,
}

impl Innovations for Kept {
    fn kept(&self) -> &[usize] {
        &self.kept
    }

    fn covariance(&self) -> &Matrix {
        &self.form.covariance
    }

    fn transfer(&self, delay: Complex64) -> Vec<Complex64> {
        self.transfer.get_or_init(|| self.form.transfer()).at(delay)
    }

    fn whitening(&self, delay: Complex64) -> Vec<Complex64> {
        self.whitening.get_or_init(|| self.form.whitening()).at(delay)
    }

    fn work_per_frequency(&self) -> f64 {
        let (states, channels) = self.form.gain.shape();
        (500 + 10 * states * (states + channels) * (channels + 2)) as f64
    }
}
