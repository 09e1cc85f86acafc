//! The triangular factor of a lagged regression. Fits, order criteria and tests are read from it.

use std::ops::Range;

use super::exogenous::{self, lagged_frames};
use super::own_past::OwnPast;
use super::{degeneracy, gram, smooth};
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::model::Var;
use crate::numerics::householder::absorb;
use crate::numerics::matrix::{Matrix, add_product, block, outer, product};
use crate::numerics::threads;
use crate::numerics::triangular::{cholesky, condition, divide, divide_transposed};
use crate::series::Series;
use crate::warning::WarningKind;

/// Cross-products square the condition number; past this they no longer give nine digits.
pub(crate) const CROSS_PRODUCT_CONDITION: f64 = 2e3;
/// The products of steps with the first lag lose digits by both condition numbers, up to as many at this product.
const MIXED_CONDITION: f64 = 4e7;
/// Past this the data hold so little in some directions that rounding and filtering decide the fit.
pub(crate) const POOR_CONDITION: f64 = 1e5;
const ROWS_PER_BLOCK: usize = 128;
/// So many frames are enough for a penalised fit of any number of channels.
const FEWEST_PENALISED: usize = 10;
/// What to do with more channels than one model can hold.
pub(crate) const MANY_CHANNELS: &str = "fit each pair on its own (granger_pairs, or set pair_fits to 1), \
    or give the order as a number and set ridge to \"cv\"";

/// `L L'` is the matrix of cross-products of lags 1 to p and then lag 0, in units of each channel's
/// spread, once any constant and covariates have been projected out.
pub(crate) struct LagFactor {
    pub(crate) lower: Matrix,
    pub(crate) channels: usize,
    pub(crate) order: usize,
    pub(crate) observations: usize,
    /// The condition number of the centred samples and their lags.
    pub(crate) condition: f64,
    /// The penalty per observation.
    pub(crate) ridge: f64,
    /// Whether each regression has a constant, as it must with covariates.
    pub(crate) has_constant: bool,
    /// The covariates in the regression: those that no others account for.
    pub(crate) kept: Vec<usize>,
    /// The columns of the whole factor that belong to those, and then to the constant.
    pub(crate) leading: Matrix,
    /// What the checks of the data start from.
    pub(crate) own: Vec<OwnPast>,
    /// The covariance at lag 0, if it may be short of rank.
    pub(crate) present_covariance: Option<Matrix>,
}

impl LagFactor {
    /// `ridge` is the penalty per observation; with `intercept` each regression has a constant.
    pub(crate) fn new(
        series: &Series,
        order: usize,
        ridge: f64,
        intercept: bool,
        context: &Context,
    ) -> Result<Self> {
        check_size(series, order, ridge)?;
        degeneracy::check_constant(series, order)?;
        let channels = series.channels();
        let observations = series.observations(order);
        let gram = context.stage(0.0, 0.7, || gram::gram(series, order, context))?;
        let present_covariance =
            if is_wide(series, order) { None } else { degeneracy::check_collinear(series, &gram)? };
        let penalty = ridge * observations as f64;
        let (kept, condition, whole) =
            context.stage(0.7, 1.0, || whole_factor(series, order, gram, penalty, context))?;
        if condition > POOR_CONDITION {
            let message = format!(
                "the lagged samples have condition number {condition:.1e}, \
                 as band-passed, oversampled or nearly redundant channels do, \
                 and that limits what the fit can tell; for causality within a band, \
                 fit the unfiltered data (downsampled if need be) and integrate the spectrum over the band"
            );
            context.warn(WarningKind::IllConditioned, message);
        }
        let (leading, mut lower) = split(&whole, kept.len() + 1);
        let own_past = |channel| OwnPast::new(&lower, channels, channel, penalty, observations);
        let own = (0..channels).map(own_past).collect();
        let has_constant = intercept || series.covariate_count() > 0;
        if !has_constant {
            // Handing the constant's share back to the lags gives the regression without one.
            let level = series.level();
            let share = |row: usize, _| {
                leading[row + 1] + leading[0] * level[row % channels] / series.spread[row % channels]
            };
            absorb(&mut lower, Matrix::from_fn(leading.nrows() - 1, 1, share));
        }
        Ok(Self {
            lower,
            channels,
            order,
            observations,
            condition,
            ridge,
            has_constant,
            kept,
            leading,
            own,
            present_covariance,
        })
    }

    /// The degrees of freedom that the constant and the covariates took from each regression.
    pub(crate) fn fixed_terms(&self) -> usize {
        self.kept.len() + usize::from(self.has_constant)
    }

    /// A column for each of these predictable frames, such that all of them give the cross-products
    /// `L L'`; and each frame's leverage from the constant and the covariates.
    pub(crate) fn projected_frames(&self, series: &Series, frames: &[usize]) -> (Matrix, Vec<f64>) {
        if !self.has_constant {
            return (lagged_frames(series, frames, self.order, false), vec![0.0; frames.len()]);
        }
        let design = exogenous::design(series, &self.kept, frames, self.order);
        let (size, fixed) = self.leading.shape();
        let shares = divide_transposed(block(&design, 0..fixed, 0..frames.len()).transpose(), &self.leading)
            .transpose();
        let mut rest = block(&design, fixed..size, 0..frames.len());
        add_product(&mut rest, -1.0, &block(&self.leading, fixed..size, 0..fixed), &shares);
        (rest, shares.column_iter().map(|shares| shares.norm_squared()).collect())
    }

    pub(crate) fn lags(&self) -> usize {
        self.channels * self.order
    }

    fn present(&self) -> Range<usize> {
        self.lags()..self.lags() + self.channels
    }

    /// The part of lag 0 that the lags explain, in an orthonormal basis of the lags.
    pub(crate) fn explained(&self) -> Matrix {
        block(&self.lower, self.present(), 0..self.lags())
    }

    /// The factor of the residuals' cross-products.
    pub(crate) fn residual(&self) -> Matrix {
        block(&self.lower, self.present(), self.present())
    }

    pub(crate) fn least_squares(&self) -> Var {
        Var::least_squares(&self.lower, self.channels, self.observations)
    }

    /// Drops the last lag, and takes in the frames that only it had ruled out.
    pub(crate) fn step_down(&mut self, series: &Series) {
        let (channels, kept) = (self.channels, self.lags() - self.channels);
        let mut residual = self.residual();
        absorb(&mut residual, block(&self.lower, self.present(), kept..self.lags()));
        let mut lower = block(&self.lower, 0..kept + channels, 0..kept + channels);
        lower.view_mut((kept, 0), (channels, kept)).copy_from(&block(&self.lower, self.present(), 0..kept));
        lower.view_mut((kept, kept), (channels, channels)).copy_from(&residual);
        self.order -= 1;
        let gained: Vec<usize> = series.predictable(self.order).map(|run| run.start).collect();
        self.observations += gained.len();
        if !self.has_constant {
            for frames in gained.chunks(ROWS_PER_BLOCK) {
                absorb(&mut lower, lagged_frames(series, frames, self.order, false));
            }
            self.lower = lower;
            return;
        }
        let fixed = self.leading.ncols();
        let mut whole = self.leading.clone().remove_rows(fixed + kept, channels);
        whole.resize_horizontally_mut(whole.nrows(), 0.0);
        whole.view_mut((fixed, fixed), lower.shape()).copy_from(&lower);
        for frames in gained.chunks(ROWS_PER_BLOCK) {
            absorb(&mut whole, exogenous::design(series, &self.kept, frames, self.order));
        }
        (self.leading, self.lower) = split(&whole, fixed);
    }
}

impl Var {
    /// The regression whose cross-products, of lags 1 to p and then lag 0, have this factor.
    pub(crate) fn least_squares(lower: &Matrix, channels: usize, observations: usize) -> Self {
        let present = lower.nrows() - channels..lower.nrows();
        let residual = block(lower, present.clone(), present.clone());
        Self {
            coefficients: divide(block(lower, present.clone(), 0..present.start), lower),
            covariance: outer(&residual, &residual) / (observations - 1) as f64,
        }
    }
}

/// The first `fixed` columns of a factor, and the factor of what they leave.
fn split(whole: &Matrix, fixed: usize) -> (Matrix, Matrix) {
    let size = whole.nrows();
    (block(whole, 0..size, 0..fixed), block(whole, fixed..size, fixed..size))
}

/// Whether there are too few frames for a covariance of full rank, as only a ridge penalty allows.
pub(crate) fn is_wide(series: &Series, order: usize) -> bool {
    series.observations(order) <= series.channels() + series.covariate_count()
}

/// The covariates that are kept, the condition number, and the factor of those covariates, a
/// constant, lags 1 to p and lag 0.
fn whole_factor(
    series: &Series,
    order: usize,
    mut gram: Matrix,
    penalty: f64,
    context: &Context,
) -> Result<(Vec<usize>, f64, Matrix)> {
    let lost_at_edges = gram::has_edge_cancellation(&gram, series.channels());
    let mut kept = Vec::new();
    if let Some(covariates) = series.covariates() {
        let products = exogenous::cross_products(series, covariates, order, context)?;
        kept = exogenous::independent(&products, gram[(0, 0)], context)?;
        gram = exogenous::bordered(&gram, &products, &kept);
    }
    let (border, size) = (kept.len(), gram.nrows());
    // A penalty on lag 0 changes no coefficient, and keeps the factor of a wide table regular.
    let penalised = border + 1..size - if is_wide(series, order) { 0 } else { series.channels() };
    penalised.clone().for_each(|index| gram[(index, index)] += penalty);
    let is_plain = border == 0 && penalty == 0.0 && order > 0;
    let first_lag = is_plain.then(|| block(&gram, 0..size, 0..1 + series.channels()));
    if let Some(factor) = cholesky(gram).filter(|_| !lost_at_edges) {
        let condition = condition(&factor);
        if condition <= CROSS_PRODUCT_CONDITION {
            return Ok((kept, condition, factor));
        }
        drop(factor);
        if let Some(first_lag) = first_lag.filter(|_| condition < POOR_CONDITION)
            && let Some((factor, of_steps)) = smooth::factor(series, order, &first_lag, context)?
            && of_steps <= CROSS_PRODUCT_CONDITION
            && of_steps * condition <= MIXED_CONDITION
        {
            degeneracy::check_deterministic(series, &factor)?;
            return Ok((kept, condition, factor));
        }
    }
    let mut factor = by_reflections(series, &kept, order, context)?;
    if penalty > 0.0 {
        let prior = |row: usize, column: usize| f64::from(row == column && penalised.contains(&row));
        merge(&mut factor, &(Matrix::from_fn(size, size, prior) * penalty.sqrt()), context)?;
    }
    degeneracy::check_apart_from_covariates(series, &factor, border)?;
    let lagged = block(&factor, border..size, border..size);
    degeneracy::check_deterministic(series, &lagged)?;
    Ok((kept, condition(&lagged), factor))
}

/// The fewest predictable frames that a fit can do with. Without a penalty, they must leave a positive
/// definite residual covariance.
pub(crate) fn observations_needed(channels: usize, covariates: usize, order: usize, ridge: f64) -> usize {
    let unknowns = match ridge {
        0.0 => channels.saturating_mul(order.saturating_add(1)),
        _ => channels.min(FEWEST_PENALISED - 1),
    };
    unknowns.saturating_add(covariates).saturating_add(1)
}

/// Checks that the samples are enough for a regression, and the memory too.
pub(crate) fn check_size(series: &Series, order: usize, ridge: f64) -> Result<()> {
    let channels = series.channels();
    let covariates = series.covariate_count();
    ensure!(
        ridge > 0.0 || channels <= series.frames(),
        Transposed,
        "there are {channels} channels but only {} samples; \
         the array is probably the wrong way round, so transpose it, or else {MANY_CHANNELS}",
        series.frames()
    );
    let observations = series.observations(order);
    let needed = observations_needed(channels, covariates, order, ridge);
    if observations < needed {
        let shortfall = match series.segments.len() {
            1 => {
                format!("{} samples, but there are {}", needed.saturating_add(order), series.usable_frames())
            }
            _ => format!(
                "{needed} samples beyond the first {order} of each trial or unbroken stretch, \
                 but there are {observations}"
            ),
        };
        let others = if covariates > 0 { format!(" and {covariates} covariates") } else { String::new() };
        return Err(error!(
            TooFewSamples,
            "order {order} with {channels} channels{others} needs at least {shortfall}; \
             lower the order, use fewer channels or more data, or set a ridge penalty"
        ));
    }
    limits::check_model_size(channels, order)?;
    let size = covariates + 1 + channels * (order + 1);
    limits::ensure_memory("the regression", &[4, size, size])
}

/// The same factor by QR, which does not square the condition number.
fn by_reflections(series: &Series, kept: &[usize], order: usize, context: &Context) -> Result<Matrix> {
    let (channels, observations) = (series.channels(), series.observations(order));
    let size = kept.len() + 1 + channels * (order + 1);
    let work = 2.0 * (size * size) as f64 * observations as f64;
    let count = match observations / size.max(256) {
        0..3 => 1,
        64.. if size < 1024 => 8,
        _ => 2,
    };
    limits::ensure_memory("the regression", &[count + 2, size, size + ROWS_PER_BLOCK])?;
    let parts =
        threads::map(context, gram::shares(series, order, count).into_iter(), work, |share, context| {
            let mut factor = Matrix::zeros(size, size);
            let mut frames = share.into_iter().flatten().peekable();
            while frames.peek().is_some() {
                let frames: Vec<usize> = frames.by_ref().take(ROWS_PER_BLOCK).collect();
                absorb(&mut factor, exogenous::design(series, kept, &frames, order));
                context.check()?;
            }
            Ok(factor)
        })?;
    let mut parts = parts.into_iter();
    let mut factor = parts.next().unwrap_or_else(|| Matrix::zeros(size, size));
    parts.try_for_each(|part| merge(&mut factor, &part, context))?;
    Ok(factor)
}

/// Adds the cross-products of another factor.
fn merge(factor: &mut Matrix, other: &Matrix, context: &Context) -> Result<()> {
    let size = factor.nrows();
    for first in (0..size).step_by(ROWS_PER_BLOCK) {
        absorb(factor, block(other, 0..size, first..size.min(first + ROWS_PER_BLOCK)));
        context.check()?;
    }
    Ok(())
}

impl LagFactor {
    /// The least-squares effects that go with these coefficients, as `[channel, covariate]` and then
    /// the constant. They take the stored covariates to the stored values, in units of their spread.
    pub(crate) fn effects(&self, series: &Series, var: &Var) -> Matrix {
        let (fixed, lags) = (self.leading.ncols(), self.lags());
        let rows = |start: usize, count: usize| block(&self.leading, start..start + count, 0..fixed);
        let unexplained = rows(fixed + lags, self.channels) - product(&var.coefficients, &rows(fixed, lags));
        let weights = divide(unexplained, &self.leading);
        let count = series.covariate_count();
        let mut effects = Matrix::zeros(self.channels, count + 1);
        effects.set_column(count, &weights.column(fixed - 1));
        if let Some(covariates) = series.covariates() {
            for (weights, &index) in weights.column_iter().zip(&self.kept) {
                effects.set_column(index, &(weights / covariates.spread[index]));
            }
        }
        effects
    }

    /// The same in the user's units, as a model stores them; nothing if there is no constant.
    pub(crate) fn covariate_effects(&self, series: &Series, var: &Var) -> Vec<f64> {
        if !self.has_constant {
            return Vec::new();
        }
        let mut effects = self.effects(series, var);
        let level: Vec<f64> = series.level().iter().zip(&series.spread).map(|(a, b)| a / b).collect();
        let centre = series.covariates().map(Series::centre_removed).unwrap_or_default();
        for (channel, mut row) in effects.row_iter_mut().enumerate() {
            let weights = var.coefficients.row(channel);
            let carried: f64 = weights.iter().zip(level.iter().cycle()).map(|(a, b)| a * b).sum();
            let shift: f64 = row.iter().zip(&centre).map(|(effect, centre)| effect * centre).sum();
            row[centre.len()] += level[channel] - carried - shift;
            row *= series.spread[channel];
        }
        effects.data.into()
    }
}
