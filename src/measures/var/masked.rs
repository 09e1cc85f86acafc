//! The papers' definition: cut couplings, refit, compare (Nuzzi et al. 2021).

use super::restricted::{Fit, Moments};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::measures::{Measure, Prepared, Query, Roles, Solver, Spectrum};
use crate::model::{Model, rescale_coefficients, rescale_covariances};
use crate::numerics::complex::{self, ZERO};
use crate::numerics::matrix::{Matrix, positions};
use crate::numerics::threads;
use crate::numerics::vector::not_negative;
use crate::warning::{Detail, Warning, WarningKind};

/// Unless the query fixes them, lags are added until the error is below this.
const WANTED_ERROR: f64 = 1e-9;
/// The operations that added lags may take in all, which is some seconds' worth.
const AFFORDABLE_WORK: f64 = 1e11;
/// Equations of this size are solved soon enough for a cancellation.
const LARGEST_EXTENSION: f64 = 3072.0;

/// A model refitted with some couplings cut.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct MaskedFit {
    /// The highest lag.
    pub lags: usize,
    /// `B_0` to `B_lags`, as column-major `[target, source, lag]`.
    pub coefficients: Vec<f64>,
    /// The residual covariance, which is diagonal unless the solver is GLS.
    pub covariance: Vec<f64>,
}

/// The model that a query for [`Measure::Cut`] compares with the full one.
pub fn masked_fit(model: &Model, query: &Query, context: &Context) -> Result<MaskedFit> {
    ensure!(
        query.measure == Measure::Cut,
        InvalidArgument,
        "a masked fit needs the measure \"cut\", and a cut"
    );
    query.check(model.channels(), model.labels())?;
    let problem = Problem::new(model, query, context)?;
    // The caller has made room for this many lags.
    let comparison = problem.compare(None, problem.lags, context)?;
    let comparison = problem.appraise(comparison, None, 1, context)?;
    warn_of_truncation([&comparison], context);
    let mut coefficients = Vec::from(comparison.cut.coefficients.data);
    let mut covariance = Vec::from(comparison.cut.covariance.data);
    rescale_coefficients(&mut coefficients, &model.scale);
    rescale_covariances(&mut covariance, &model.scale);
    Ok(MaskedFit { lags: problem.lags, coefficients, covariance })
}

impl Query {
    pub(crate) fn masked_lags(&self, model: &Model) -> Result<usize> {
        let lags = self.lags.unwrap_or((4 * model.order()).max(100));
        limits::check_model_size(model.channels(), lags)
            .map_err(|error| error.within("the lags of the masked solver count as its order"))?;
        Ok(lags)
    }
}

struct Problem<'a> {
    model: &'a Model,
    query: &'a Query,
    /// The lags to begin with.
    lags: usize,
    zero_lag_order: Vec<usize>,
}

impl<'a> Problem<'a> {
    fn new(model: &'a Model, query: &'a Query, context: &Context) -> Result<Self> {
        let (channels, lags) = (model.channels(), query.masked_lags(model)?);
        if query.solver == Solver::Gls && query.measure == Measure::Cut {
            let zero_lag = &query.cut[..channels * channels];
            ensure!(
                !zero_lag.contains(&true),
                Unsupported,
                "the solver \"gls\" cuts only lagged links; \
                 give a cut whose first slice, for lag 0, is empty"
            );
        }
        model.ready(context)?;
        let zero_lag_order = model.zero_lag_order(&query.zero_lag_order)?;
        let error = f64::EPSILON * model.cancellation(&model.unit_autocovariances(0, context)?[0]);
        let loss = || {
            format!(
                "the model is so nearly deterministic that \
                 rounding leaves the masked solver an error of about {error:.0e}; \
                 use the closed form, or unfiltered data"
            )
        };
        ensure!(error < 1e-3, NoConvergence, "{}", loss());
        if error > 1e-8 {
            context.warn(WarningKind::IllConditioned, loss());
        }
        Ok(Self { model, query, lags, zero_lag_order })
    }

    fn is_cut(&self, roles: Option<&Roles>, target: usize, source: usize, lag: usize) -> bool {
        let Some(Roles { targets, sources, .. }) = roles else {
            let channels = self.zero_lag_order.len();
            let last = self.query.cut.len() / (channels * channels) - 1;
            return self.query.cut[target + channels * (source + channels * lag.min(last))];
        };
        let forward = targets.contains(&target) && sources.contains(&source);
        let zero_lag = lag == 0 && (forward || targets.contains(&source) && sources.contains(&target));
        match self.query.measure {
            Measure::Gc => forward && lag > 0,
            Measure::Instantaneous => zero_lag,
            Measure::Igc => forward || zero_lag,
            _ => forward,
        }
    }

    /// The full fit and the cut one, of the channels in `roles` or else of all.
    fn compare(&self, roles: Option<&Roles>, lags: usize, context: &Context) -> Result<Comparison> {
        let kept = roles.map_or_else(|| (0..self.zero_lag_order.len()).collect(), Roles::with_sources);
        let order = match roles {
            Some(Roles { targets, sources, given })
                if self.query.measure != Measure::Extended && self.query.zero_lag_order.is_empty() =>
            {
                [&targets[..], given, sources].concat()
            }
            _ => self.zero_lag_order.clone(),
        };
        let (ranks, count) = (positions(&kept, &order), kept.len());
        let exists = |row: usize, column: usize| column >= count || ranks[column] < ranks[row];
        let is_free = |row: usize, column: usize| {
            exists(row, column) && !self.is_cut(roles, kept[row], kept[column % count], column / count)
        };
        let moments = Moments::new(&self.model.unit_autocovariances(lags, context)?, &kept)?;
        let (full, cut) = match self.query.solver {
            Solver::Gls => moments.by_least_volume(is_free, context)?,
            _ => (moments.by_rows(exists, context)?, moments.by_rows(is_free, context)?),
        };
        let time = not_negative(cut.log_volume()? - full.log_volume()?);
        Ok(Comparison { lags, time, error: (cut.remainder - full.remainder).abs(), full, cut })
    }

    /// The most lags that each of so many comparisons can afford.
    fn affordable_lags(&self, roles: Option<&Roles>, comparisons: usize) -> usize {
        let channels = roles.map_or(self.model.channels(), |roles| roles.with_sources().len()) as f64;
        // GLS has up to half of all coefficients as unknowns, and takes some rounds.
        let per_cube = if self.query.solver == Solver::Gls { channels.powi(3) } else { channels };
        let size = (AFFORDABLE_WORK / (comparisons as f64 * per_cube)).cbrt().min(LARGEST_EXTENSION);
        ((size / channels) as usize).saturating_sub(1)
    }

    /// A few lags beyond the model's own show no decay to go by, so more are tried for their error.
    fn appraise(
        &self,
        found: Comparison,
        roles: Option<&Roles>,
        comparisons: usize,
        context: &Context,
    ) -> Result<Comparison> {
        let lags = (4 * self.model.order() + 8).min(self.affordable_lags(roles, comparisons));
        if lags <= found.lags || self.query.lags.is_none() {
            return Ok(found);
        }
        let longer = self.compare(roles, lags, context)?;
        Ok(Comparison { error: (found.time - longer.time).abs() + longer.error, ..found })
    }

    /// With the query's lags, or else with as many as are needed and can be afforded.
    fn solve(&self, roles: Option<&Roles>, comparisons: usize, context: &Context) -> Result<Comparison> {
        let mut found = self.compare(roles, self.lags, context)?;
        let most = if self.query.lags.is_some() { 0 } else { self.affordable_lags(roles, comparisons) };
        while found.error > WANTED_ERROR && found.lags < most {
            let lags = if 3 * found.lags > most { most } else { 2 * found.lags };
            found = self.compare(roles, lags, context)?;
        }
        self.appraise(found, roles, comparisons, context)
    }
}

/// A full model beside a cut one.
struct Comparison {
    lags: usize,
    time: f64,
    /// About how far `time` is from its value with endless lags.
    error: f64,
    full: Fit,
    cut: Fit,
}

fn warn_of_truncation<'a>(comparisons: impl IntoIterator<Item = &'a Comparison>, context: &Context) {
    let short: Vec<_> = comparisons.into_iter().filter(|one| one.error > 1e-7 + 1e-4 * one.time).collect();
    if let Some(Comparison { lags, time, error, .. }) =
        short.iter().max_by(|a, b| a.error.total_cmp(&b.error))
    {
        let message = format!(
            "the masked solver stopped at too few lags: with {lags}, a value of {time:.2e} is off by \
             about {error:.0e}; raise lags, or use the closed form where there is one"
        );
        context.raise(Warning::new(WarningKind::Truncated, message).with(Detail::Count, short.len()));
    }
}

pub(crate) fn prepare(model: &Model, query: &Query, context: &Context) -> Result<Prepared> {
    let (channels, problem) = (model.channels(), Problem::new(model, query, context)?);
    let links = query.links(channels);
    let width = links.width();
    let kept = links.all_roles().map(|(_, roles)| roles.with_sources().len()).max().unwrap_or(channels);
    let size = kept * (problem.lags + 1);
    limits::ensure_memory("the masked fits", &[2, width, kept, size])?;
    let work = (width * kept) as f64 * (size as f64).powi(3);
    let pairs = threads::map(context, 0..width, work, |slot, context| {
        let roles = links.roles(slot);
        if roles.is_none() && query.measure != Measure::Cut {
            return Ok(None);
        }
        problem.solve(roles.as_ref(), width, context).map(Some)
    })?;
    warn_of_truncation(pairs.iter().flatten(), context);
    let time = pairs.iter().map(|pair| pair.as_ref().map_or(f64::NAN, |pair| pair.time)).collect();
    Ok(Prepared { time, spectrum: Some(Box::new(Pairs(pairs))) })
}

struct Pairs(Vec<Option<Comparison>>);

/// `log |det(I - sum B_k delay^k)|^2`
fn log_whitening(coefficients: &Matrix, frequency: f64) -> f64 {
    let channels = coefficients.nrows();
    let mut matrix = vec![ZERO; channels * channels];
    complex::polynomial(coefficients.as_slice(), complex::delay(frequency), &mut matrix);
    matrix.iter_mut().step_by(channels + 1).for_each(|value| *value -= 1.0);
    complex::solve(&mut matrix, channels, &mut [])
}

impl Spectrum for Pairs {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        for (&frequency, out) in frequencies.iter().zip(out.chunks_exact_mut(self.0.len())) {
            for (out, pair) in out.iter_mut().zip(&self.0) {
                *out = pair.as_ref().map_or(f64::NAN, |pair| {
                    pair.time + log_whitening(&pair.full.coefficients, frequency)
                        - log_whitening(&pair.cut.coefficients, frequency)
                });
            }
        }
    }

    fn work_per_frequency(&self) -> f64 {
        self.0.iter().flatten().map(|pair| 20.0 * pair.full.coefficients.len() as f64).sum::<f64>() + 1.0
    }
}
