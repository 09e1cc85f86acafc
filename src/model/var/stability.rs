//! Whether a model is stable, and its spectral radius.

use super::{Model, Var};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::numerics::eigenvalues::spectral_radius;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, companion};
use crate::numerics::roots::clearance;
use crate::numerics::vector::{add_scaled, dot, vectorised};
use crate::warning::WarningKind;

pub(crate) const NEAR_UNIT_RADIUS: f64 = 0.999;
/// A root this close to the unit circle cannot be told from one on it.
pub(crate) const UNIT_RADIUS: f64 = 1.0 - 1e-10;
/// Up to this size the eigenvalues cost little.
const SMALL_COMPANION: usize = 400;
/// Powers that outgrow this have lost too many digits to prove anything.
const LARGEST_GROWTH: f64 = 1e4;
/// Rounding cannot take a root across the circle if the polynomial keeps this share of its terms' size there.
const LEAST_CLEARANCE: f64 = 1e-9;

/// The powers 1, 2, 4, ... of the companion matrix `F`.
///
/// Block row `i` of `F^m` is the top block row of `F^(m-i)`, so one block row determines a power, and
/// squaring costs `order` times less than for a full matrix.
struct Powers<'a> {
    var: &'a Var,
    /// The top block row of `F^(exponent - order + 1)`, the last block row of `F^exponent`, divided
    /// by `exp(log_scale)`.
    row: Matrix,
    row_norm: f64,
    log_scale: f64,
    exponent: f64,
}

impl<'a> Powers<'a> {
    fn new(var: &'a Var) -> Self {
        let row = var.coefficients.clone();
        Self { var, row_norm: row.norm(), row, log_scale: 0.0, exponent: var.order() as f64 }
    }

    /// Shows each block row of the scaled power to `take`, last first, and returns the norm of them all.
    fn unroll(&self, mut take: impl FnMut(usize, &[f64])) -> f64 {
        let (channels, size) = self.row.shape();
        let (square, taps) = (channels * channels, self.var.coefficients.as_slice());
        // Each row lies one block further along, because multiplying by F shifts it left.
        let mut rows = self.row.as_slice().to_vec();
        rows.resize(2 * channels * size, 0.0);
        let mut energy = 0.0;
        for (step, lag) in (0..self.var.order()).rev().enumerate() {
            let (head, current) = rows.split_at_mut(step * square);
            if step > 0 {
                Product {
                    rows: channels,
                    columns: size,
                    depth: channels,
                    factor: 1.0,
                    left: Columns::new(&head[(step - 1) * square..], channels),
                    right: View::by_columns(taps, channels),
                }
                .add_to(current, channels);
            }
            let current = &current[..channels * size];
            energy += vectorised(
                #[inline(always)]
                || dot(current, current),
            );
            take(lag, current);
        }
        energy.sqrt()
    }

    /// Squares the power, and returns the log of its norm before that, and how much cancelled.
    fn square(&mut self) -> (f64, f64) {
        let (channels, size) = self.row.shape();
        let mut next = Matrix::zeros(channels, size);
        let whole = self.unroll(|lag, current| {
            Product {
                rows: channels,
                columns: size,
                depth: channels,
                factor: 1.0,
                left: Columns::new(&self.row.as_slice()[lag * channels * channels..], channels),
                right: View::by_columns(current, channels),
            }
            .add_to(next.as_mut_slice(), channels);
        });
        let log_norm = self.log_scale + whole.ln();
        let norm = vectorised(
            #[inline(always)]
            || {
                let norm = dot(next.as_slice(), next.as_slice()).sqrt();
                let scale = if norm > 0.0 { 1.0 / norm } else { 0.0 };
                next.as_mut_slice().iter_mut().for_each(|value| *value *= scale);
                norm
            },
        );
        let cancellation = self.row_norm * whole / norm;
        (self.row, self.row_norm) = (next, 1.0);
        self.log_scale = 2.0 * self.log_scale + norm.ln();
        self.exponent *= 2.0;
        (log_norm, cancellation)
    }

    /// Whether the norm of some power shows the spectral radius to be below `bound`.
    fn prove_below(mut self, bound: f64, context: &Context) -> Result<bool> {
        while self.exponent < 1e7 {
            let needed = self.exponent * bound.ln() - self.log_scale;
            // The other block rows are seldom larger than the last, and their norm takes half the work.
            let is_likely = (self.row_norm * (self.var.order() as f64).sqrt()).ln() < needed;
            if is_likely && self.unroll(|_, _| ()).ln() < needed {
                return Ok(true);
            }
            let exponent = self.exponent;
            let (log_norm, _) = self.square();
            if log_norm < exponent * bound.ln() {
                return Ok(true);
            }
            if log_norm.is_nan() || log_norm > LARGEST_GROWTH.ln() {
                break;
            }
            context.check()?;
        }
        Ok(false)
    }

    /// The limit of the roots of the norms (Gelfand's formula), unless rounding spoils it.
    fn radius(mut self, context: &Context) -> Result<Option<f64>> {
        loop {
            let exponent = self.exponent;
            let (log_norm, cancellation) = self.square();
            if cancellation.is_nan() || cancellation > LARGEST_GROWTH {
                return Ok(None);
            }
            if exponent > 1e14 {
                return Ok(Some((log_norm / exponent).exp()));
            }
            context.check()?;
        }
    }
}

impl Var {
    /// Whether the spectral radius is shown to be below `bound`. If not, it still may be.
    fn prove_below(&self, bound: f64, context: &Context) -> Result<bool> {
        if self.channels() == 2 && self.pair_is_below(bound) {
            return Ok(true);
        }
        Powers::new(self).prove_below(bound, context)
    }

    /// The same for two channels, whose whitening filter has a determinant that is quickly multiplied out.
    pub(crate) fn pair_is_below(&self, bound: f64) -> bool {
        let [first, second, back, forth] =
            [(0, 0), (1, 1), (0, 1), (1, 0)].map(|(target, source)| self.whitening_terms(target, source));
        let mut determinant = vec![0.0; 2 * self.order() + 1];
        for lag in 0..=self.order() {
            add_scaled(&mut determinant[lag..], first[lag], &second);
            add_scaled(&mut determinant[lag..], -back[lag], &forth);
        }
        let mut stretch = 1.0;
        for term in &mut determinant {
            *term *= stretch;
            stretch /= bound;
        }
        let size = |terms: &[f64]| terms.iter().map(|term| term.abs()).sum::<f64>();
        let bulk = stretch * (size(&first) * size(&second) + size(&back) * size(&forth));
        clearance(determinant).is_some_and(|clearance| clearance > LEAST_CLEARANCE * bulk)
    }

    fn radius(&self, context: &Context) -> Result<f64> {
        let size = self.coefficients.ncols();
        if size > SMALL_COMPANION
            && let Some(radius) = Powers::new(self).radius(context)?
        {
            return Ok(radius);
        }
        limits::ensure_memory("the roots of the model", &[2, size, size])?;
        if size == 0 { Ok(0.0) } else { spectral_radius(companion(&self.coefficients), context) }
    }
}

impl Model {
    /// The largest modulus of the model's roots. The model is stable if it is below 1.
    pub fn spectral_radius(&self, context: &Context) -> Result<f64> {
        if let Some(radius) = self.radius.get() {
            return Ok(*radius);
        }
        limits::ensure_memory("the roots of the model", &[8, self.unit.coefficients.len()])?;
        let mut radius = 0.0f64;
        for block in self.unit.blocks(context)? {
            radius = radius.max(block.radius(context)?);
        }
        Ok(*self.radius.get_or_init(|| radius))
    }

    /// Fails if the model is unstable, and warns if it nearly is.
    pub fn require_stable(&self, context: &Context) -> Result<()> {
        if self.well_inside.get().is_some() || self.order() == 0 {
            return Ok(());
        }
        if self.radius.get().is_none() && self.unit.prove_below(NEAR_UNIT_RADIUS, context)? {
            self.well_inside.get_or_init(|| ());
            return Ok(());
        }
        let radius = self.spectral_radius(context)?;
        ensure!(
            radius < UNIT_RADIUS,
            Unstable,
            "the model is unstable (spectral radius {radius:.6}, not below 1), \
             so it describes no stationary process; \
             if they drift, detrend or difference the data; otherwise use shorter stretches or a lower order, or fit by \"lwr\""
        );
        if radius > NEAR_UNIT_RADIUS {
            let message = format!(
                "the model is barely stable (spectral radius {radius:.6}), \
                 as with a drift, a random walk or line noise; \
                 its measures are exact but may not describe the data, so consider detrending or differencing"
            );
            context.warn(WarningKind::NearUnitRoot, message);
        }
        Ok(())
    }
}
