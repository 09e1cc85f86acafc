//! A vector autoregression as a process.

use num_complex::Complex64;

use super::link_spectrum::joined;
use super::reduced::Reduced;
use super::{all_pairs, closed_form, masked, two_channels};
use crate::context::Context;
use crate::error::Result;
use crate::measures::{AnyModel, Innovations, Measure, Prepared, Process, Query, Solver};
use crate::model::{Model, ModelInfo, Var};
use crate::numerics::complex::{self, ZERO};
use crate::numerics::matrix::Matrix;

impl Process for Model {
    fn info(&self) -> &ModelInfo {
        self.info()
    }

    fn scale(&self) -> &[f64] {
        &self.scale
    }

    fn ready(&self, context: &Context) -> Result<()> {
        self.ready(context)
    }

    fn innovations(&self, kept: Vec<usize>, context: &Context) -> Result<Box<dyn Innovations>> {
        let identity = Matrix::identity(kept.len(), kept.len());
        let reduced = Reduced::new(self, kept, context)?;
        let lifted = joined(reduced.lift(&self.unit, &identity));
        Ok(Box::new(Filtered { var: self.unit.clone(), reduced, lifted }))
    }

    fn reversed(&self, context: &Context) -> Result<AnyModel> {
        self.reversed(context).map(AnyModel::from)
    }

    fn shortcut(&self, query: &Query, spectral: bool, context: &Context) -> Option<Result<Prepared>> {
        Some(if query.solver != Solver::ClosedForm || query.measure == Measure::Cut {
            masked::prepare(self, query, context)
        } else if all_pairs::serves(query, self.channels(), self.order()) {
            two_channels::prepare(self, query)
                .map_or_else(|| all_pairs::prepare(self, query, spectral, context), Ok)
        } else {
            closed_form::prepare(self, query, spectral, context)
        })
    }
}

struct Filtered {
    var: Var,
    reduced: Reduced,
    /// The full model's innovations that stand for each of these: a polynomial in the delay.
    lifted: Vec<f64>,
}

impl Innovations for Filtered {
    fn kept(&self) -> &[usize] {
        &self.reduced.kept
    }

    fn covariance(&self) -> &Matrix {
        &self.reduced.covariance
    }

    fn transfer(&self, delay: Complex64) -> Vec<Complex64> {
        let whole = self.var.transfer(delay);
        if self.reduced.hidden.is_empty() {
            return whole;
        }
        self.reduced.transfer(&self.lifted, &whole, delay).0
    }

    fn whitening(&self, delay: Complex64) -> Vec<Complex64> {
        if self.reduced.hidden.is_empty() {
            return self.var.whitening(delay);
        }
        let count = self.reduced.kept.len();
        let mut inverse = vec![ZERO; count * count];
        inverse.iter_mut().step_by(count + 1).for_each(|value| *value = Complex64::ONE);
        complex::solve(&mut self.transfer(delay), count, &mut inverse);
        inverse
    }

    fn work_per_frequency(&self) -> f64 {
        self.var.work_per_frequency()
    }
}

#[test]
fn the_general_route_gives_what_the_shortcuts_give() {
    use crate::measures::general;

    let coefficients =
        [0.5, 0.3, 0.0, -0.2, 0.4, 0.25, 0.1, 0.0, 0.3, -0.3, -0.2, 0.1, 0.0, -0.2, -0.3, 0.0, 0.1, 0.1];
    let covariance = [1.0, 0.5, 0.2, 0.5, 2.0, -0.4, 0.2, -0.4, 0.7];
    let model = Model::new(3, 2, &coefficients, &covariance, ModelInfo::default()).unwrap();
    let context = Context::new();
    for measure in [Measure::Gc, Measure::Instantaneous, Measure::Igc, Measure::Extended] {
        let all = Query::new(measure).frequencies(&[0.0, 0.13, 0.5]);
        for query in [all.clone(), all.clone().given(&[]), all.groups(&[&[2, 0][..], &[1]])] {
            let quick = crate::measures::measure(&model, &query, &context).unwrap().values;
            let mut slow = vec![0.0; quick.len()];
            let prepared = general::prepare(&model, &query, true, &context).unwrap();
            prepared.write(model.labels(), &query, &mut slow, &context).unwrap();
            for (quick, slow) in quick.iter().zip(slow) {
                assert!((quick - slow).abs() < 1e-12 || (quick.is_nan() && slow.is_nan()), "{query:?}");
            }
        }
    }
}
