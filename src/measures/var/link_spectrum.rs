//! The spectra of groups and of partly conditioned pairs, by a small solve at each frequency.

use num_complex::Complex64;

use super::reduced::Reduced;
use crate::error::Result;
use crate::limits;
use crate::measures::Spectrum;
use crate::measures::forms::Form;
use crate::model::Var;
use crate::numerics::complex::{self, Resolvent, ZERO, add_product, polynomial};
use crate::numerics::matrix::{Matrix, product, select};

/// How the innovations without the sources are reached from the full model's.
pub(super) struct Route {
    pub(super) reduced: Reduced,
    path: Option<Path>,
}

enum Path {
    /// Through the filter's errors, when few channels are hidden.
    Errors(Resolvent),
    /// Through the transfer function, when few are kept. It holds the reduced innovations, lifted.
    Transfer(Vec<f64>),
}

pub(super) fn joined(terms: impl IntoIterator<Item = Matrix>) -> Vec<f64> {
    terms.into_iter().flat_map(|term| Vec::from(term.data)).collect()
}

impl Route {
    pub(super) fn new(var: &Var, reduced: Reduced, spectral: bool) -> Result<Self> {
        let (states, kept) = reduced.gain.shape();
        let path = if !spectral {
            None
        } else if states <= 16 || states * states <= 2 * var.channels() * kept * (var.order() + kept) {
            limits::ensure_memory("the reduced model", &[6, states, states])?;
            Some(Path::Errors(Resolvent::new(reduced.error_transition(var))))
        } else {
            Some(Path::Transfer(joined(reduced.lift(var, &Matrix::identity(kept, kept)))))
        };
        Ok(Self { reduced, path })
    }
}

/// One link. `input` and `direct` are polynomials in the delay.
pub(super) struct Term {
    slot: usize,
    route: usize,
    time: f64,
    input: Vec<f64>,
    direct: Vec<f64>,
    output: Matrix,
}

impl Term {
    pub(super) fn new(
        var: &Var,
        slot: usize,
        form: &Form,
        full: &Reduced,
        routes: &[Route],
        route: usize,
    ) -> Self {
        let (lifted, time) = (full.lift(var, &form.columns), form.time);
        let Route { reduced, path: Some(Path::Errors(resolvent)) } = &routes[route] else {
            return Self {
                slot,
                route,
                time,
                input: joined(lifted),
                direct: Vec::new(),
                output: form.rows.clone(),
            };
        };
        let (columns, back): (Vec<usize>, _) =
            ((0..form.columns.ncols()).collect(), resolvent.basis.transpose());
        let input = joined(lifted.iter().map(|term| product(&back, &reduced.drive(term))));
        let direct =
            joined(lifted.iter().map(|term| product(&form.rows, &select(term, &reduced.kept, &columns))));
        let output = product(&product(&form.rows, &reduced.observation(var)), &resolvent.basis);
        Self { slot, route, time, input, direct, output }
    }
}

pub(super) struct LinkSpectra {
    pub(super) var: Var,
    pub(super) width: usize,
    pub(super) routes: Vec<Route>,
    pub(super) terms: Vec<Term>,
}

fn zeroed(buffer: &mut Vec<Complex64>, length: usize) -> &mut [Complex64] {
    buffer.clear();
    buffer.resize(length, ZERO);
    buffer
}

impl Reduced {
    /// The kept channels' response to their own innovations, and to the full model's. `whole` is the
    /// full model's transfer function.
    pub(super) fn transfer(
        &self,
        lifted: &[f64],
        whole: &[Complex64],
        delay: Complex64,
    ) -> (Vec<Complex64>, Vec<Complex64>) {
        let count = self.kept.len();
        let columns = whole.chunks_exact(count + self.hidden.len());
        let rows: Vec<Complex64> =
            columns.flat_map(|column| self.kept.iter().map(|&row| column[row])).collect();
        let mut lift = vec![ZERO; rows.len()];
        polynomial(lifted, delay, &mut lift);
        let mut own = vec![ZERO; count * count];
        add_product(&mut own, &rows, &lift, count);
        (own, rows)
    }

    /// The reduced innovations' response to the full ones.
    fn response(&self, lifted: &[f64], whole: &[Complex64], delay: Complex64) -> Vec<Complex64> {
        let (mut own, mut rows) = self.transfer(lifted, whole, delay);
        complex::solve(&mut own, self.kept.len(), &mut rows);
        rows
    }
}

impl Spectrum for LinkSpectra {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        let (mut input, mut state, mut gain, mut scratch) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        out.fill(f64::NAN);
        for (&frequency, out) in frequencies.iter().zip(out.chunks_exact_mut(self.width)) {
            let (delay, transfer) = (complex::delay(frequency), std::cell::OnceCell::new());
            let response = |route: &Route| match &route.path {
                Some(Path::Transfer(lifted)) => {
                    route.reduced.response(lifted, transfer.get_or_init(|| self.var.transfer(delay)), delay)
                }
                _ => Vec::new(),
            };
            let responses: Vec<_> = self.routes.iter().map(response).collect();
            for term in &self.terms {
                let (targets, inner) = term.output.shape();
                let (state, gain) =
                    (zeroed(&mut state, inner * targets), zeroed(&mut gain, targets * targets));
                if let Some(Path::Errors(resolvent)) = &self.routes[term.route].path {
                    polynomial(&term.input, delay, state);
                    resolvent.solve(delay, state, &mut scratch);
                    state.iter_mut().for_each(|value| *value *= delay);
                    polynomial(&term.direct, delay, gain);
                } else {
                    polynomial(&term.input, delay, zeroed(&mut input, self.var.channels() * targets));
                    add_product(state, &responses[term.route], &input, inner);
                }
                add_product(gain, term.output.as_slice(), state, targets);
                out[term.slot] = term.time - complex::solve(gain, targets, &mut []);
            }
        }
    }

    fn work_per_frequency(&self) -> f64 {
        let work = |term: &Term| 500 + 10 * term.input.len() + 30 * term.output.ncols() * term.output.len();
        let shared = self.routes.iter().any(|route| matches!(route.path, Some(Path::Transfer(_))));
        self.terms.iter().map(work).sum::<usize>() as f64
            + if shared { self.var.work_per_frequency() } else { 1.0 }
    }
}
