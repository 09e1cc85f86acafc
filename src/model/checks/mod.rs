//! The checks of the data that fits and tests share: outliers, rank, drift, levels and changing variance.
//!
//! A pass over the residuals costs as much as the regression did. So each check starts from the
//! regression's factor and from one cheap screen, and looks at residuals only where those point.

mod coincidence;
mod drift;
mod level;
mod outliers;
mod plateau;
mod rank;
mod screen;
mod variance;

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;

pub use drift::Drift;
pub use outliers::Outlier;
pub(crate) use screen::OwnPast;

use super::{Convention, Estimator, FitOptions, LagFactor, Model, Order, Outliers, Var, Whitener, gram};
use crate::context::Context;
use crate::error::{Result, Status, ensure};
use crate::limits;
use crate::numerics::matrix::Matrix;
use crate::numerics::threads;
use crate::series::{ByChannel, Series};
use crate::warning::{Detail, Warning, WarningKind};

/// How often each check may fire on clean data, over all channels.
const FALSE_ALARMS: f64 = 0.002;
/// The lags of a channel that is checked on its own, when the options name no order.
const OWN_ORDER: usize = 4;
/// Alone, a channel that others drive needs many lags before its residuals are white, as the checks of a test assume.
const OWN_ORDER_OF_TESTS: usize = 10;
const SAMPLES_PER_OWN_LAG: usize = 15;
const MOST_ROUNDS: usize = 8;

/// What a regression is for. The default is a fit.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Purpose {
    pub(crate) intercept: bool,
    /// Lags beyond the order. They allow for a unit root, so that raises no warning.
    pub(crate) extra_lags: usize,
    /// Whether it gives p-values, and so calls for the checks that cost more than a fit can spare.
    pub(crate) is_test: bool,
    /// Whether a changing variance would spoil the result.
    pub(crate) needs_even_variance: bool,
}

/// A regression on data that have been checked.
pub(crate) struct Examined<'a> {
    /// The data, less any outliers that were left out.
    pub(crate) series: Cow<'a, Series>,
    /// Its order includes the extra lags.
    pub(crate) factor: LagFactor,
}

impl FitOptions {
    fn checks_data(&self) -> bool {
        !self.is_refit && self.convention == Convention::Vargc
    }

    /// The same options for a refit, whose data need no checks.
    pub(crate) fn unchecked(self) -> Self {
        Self { is_refit: true, ..self }
    }

    /// Leaves out outliers if asked to, settles the order and the penalty, regresses, and warns of
    /// faults in the data.
    pub(crate) fn regress<'a>(
        &self,
        series: &'a Series,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Examined<'a>> {
        let (series, options) = context.stage(0.0, 0.0, || self.clean(series, context))?;
        let (factor, warnings) = context.apart(|| options.factor(&series, purpose, context));
        // The short stretches between outliers are part of leaving those out, which has been reported.
        let is_of_outliers = |warning: &Warning| {
            matches!(series, Cow::Owned(_))
                && warning.kind == WarningKind::ShortTrial
                && warning.number(Detail::Trial).is_none()
        };
        warnings
            .into_iter()
            .filter(|warning| !is_of_outliers(warning))
            .for_each(|warning| context.raise(warning));
        let factor = factor?;
        if options.checks_data() {
            let fitted = Fitted::new(&series, &factor, series.channels());
            let warnings = context.stage(1.0, 1.0, || fitted.warnings(&options, purpose, context))?;
            let lost_rank =
                rank::loss(&series, &factor, &fitted.deviations).map(|loss| loss.warning(&series));
            lost_rank.into_iter().chain(warnings).for_each(|warning| context.raise(warning));
        }
        Ok(Examined { series, factor })
    }

    fn factor(&self, series: &Series, purpose: Purpose, context: &Context) -> Result<LagFactor> {
        let split = if matches!(self.order, Order::Fixed(_)) && !self.choose_ridge { 0.0 } else { 0.6 };
        let order = context.stage(0.0, split, || self.resolve_order(series, context))?;
        let order = order.saturating_add(purpose.extra_lags);
        let ridge = context.stage(0.0, split, || self.resolve_ridge(series, order, context))?;
        context.stage(split, 1.0, || LagFactor::new(series, order, ridge, purpose.intercept, context))
    }

    /// The same cleaning and warnings where no regression on all channels is made, as for fits of
    /// pairs and other estimators. Each channel is judged against its own past.
    pub(crate) fn examine<'a>(
        &self,
        series: &'a Series,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Cow<'a, Series>> {
        let (series, options) = Self { pair_fits: true, ..*self }.clean(series, context)?;
        if !options.checks_data() {
            return Ok(series);
        }
        let mut deviations = vec![1.0; series.channels()];
        let mut found: Vec<(Warning, Vec<usize>)> = Vec::new();
        let checked = options.each_channel(&series, purpose, context, |fitted, context| {
            Ok((fitted.deviations[0], fitted.warnings(&options, purpose, context)?))
        })?;
        for (channel, (deviation, warnings)) in checked {
            deviations[channel] = deviation;
            for warning in warnings {
                match found.iter_mut().find(|(first, _)| first.kind == warning.kind) {
                    Some((_, others)) => others.push(channel),
                    None => found
                        .push((warning.with(Detail::Channel, series.labels().origin(channel)), Vec::new())),
                }
            }
        }
        found.into_iter().for_each(|(warning, others)| context.raise(also_in(warning, &others, &series)));
        if self.estimator != Estimator::Var
            && !self.pair_fits
            && let Some(factor) = factor_if_any(&series, 0, context)?
            && let Some(loss) = rank::loss(&series, &factor, &deviations)
        {
            context.raise(loss.warning(&series));
        }
        Ok(series)
    }

    /// The series less its outliers, if the options leave them out, and options that do not do so again.
    pub(crate) fn clean<'a>(&self, series: &'a Series, context: &Context) -> Result<(Cow<'a, Series>, Self)> {
        self.check()?;
        let mut kept = Cow::Borrowed(series);
        if self.outliers != Outliers::Gaps || !self.checks_data() {
            return Ok((kept, *self));
        }
        let mut first: Option<Outlier> = None;
        // An outlier bends the fit and hides others, so each round fits afresh.
        for _ in 0..MOST_ROUNDS {
            let lost = series.usable_frames() - kept.usable_frames();
            let found = context.apart(|| self.outliers_in(&kept, context)).0.map_err(|error| match lost {
                0 => error,
                _ => error.within(&format!("after {lost} frames were left out as outliers")),
            })?;
            if found.is_empty() {
                break;
            }
            first = first.or(found.first().copied());
            kept = Cow::Owned(kept.without_outliers(&found)?);
        }
        if let Some(first) = first {
            context.raise(first.left_out(series, series.usable_frames() - kept.usable_frames()));
        }
        Ok((kept, Self { outliers: Outliers::Ignore, ..*self }))
    }

    fn outliers_in(&self, series: &Series, context: &Context) -> Result<Vec<Outlier>> {
        if self.estimator == Estimator::Var && !self.pair_fits {
            let factor = self.factor(series, Purpose { intercept: true, ..Purpose::default() }, context)?;
            return Fitted::new(series, &factor, series.channels()).all_outliers(self.outlier_limit, context);
        }
        let mut found = Vec::new();
        let search = |fitted: &Fitted, context: &Context| fitted.all_outliers(self.outlier_limit, context);
        for (channel, own) in self.each_channel(series, Purpose::default(), context, search)? {
            own.into_iter()
                .try_for_each(|one| limits::push("the outliers", &mut found, Outlier { channel, ..one }))?;
        }
        found.sort_unstable_by_key(|outlier| (outlier.trial, outlier.sample, outlier.channel));
        Ok(found)
    }

    /// Regresses each channel on its own past. What is wrong with one that cannot be is for the fit to say.
    fn each_channel<R: Send>(
        &self,
        series: &Series,
        purpose: Purpose,
        context: &Context,
        check: impl Fn(&Fitted, &Context) -> Result<R> + Sync,
    ) -> Result<Vec<(usize, R)>> {
        let mut wanted = if let Order::Fixed(order) = self.order { order.max(1) } else { OWN_ORDER };
        if purpose.is_test {
            wanted = wanted.max(OWN_ORDER_OF_TESTS.min(series.usable_frames() / SAMPLES_PER_OWN_LAG));
        }
        let order = wanted.min(series.longest_trial() / 4).max(1);
        let by_channel = ByChannel::new(series)?;
        let work = 1e5 * series.channels() as f64 + 100.0 * series.values.len() as f64;
        let checked = threads::map(context, 0..series.channels(), work, |channel, context| {
            let alone = by_channel.select(&[channel])?;
            let Some(factor) = factor_if_any(&alone, order, context)? else { return Ok(None) };
            Ok(Some((channel, check(&Fitted::new(&alone, &factor, series.channels()), context)?)))
        })?;
        Ok(checked.into_iter().flatten().collect())
    }
}

/// One channel's warning, made to stand for others that have the same kind of fault.
fn also_in(mut warning: Warning, others: &[usize], series: &Series) -> Warning {
    if others.is_empty() {
        return warning;
    }
    warning.message += &format!(" (likewise in {})", series.labels().channels(others));
    // The count of outliers is of places, and that of the other faults is of channels.
    if warning.kind == WarningKind::Outliers {
        warning
    } else {
        warning.with(Detail::Count, 1 + others.len())
    }
}

fn factor_if_any(series: &Series, order: usize, context: &Context) -> Result<Option<LagFactor>> {
    match context.quietly(|| LagFactor::new(series, order, 0.0, true, context)) {
        Ok(factor) => Ok(Some(factor)),
        Err(error) if matches!(error.status(), Status::Cancelled | Status::TooLarge) => Err(error),
        Err(_) => Ok(None),
    }
}

/// A regression under examination.
struct Fitted<'a> {
    series: &'a Series,
    factor: &'a LagFactor,
    /// The channels that are checked in all, and share the false alarms.
    family: usize,
    /// The root mean square of each channel's residuals, in units of its spread.
    deviations: Vec<f64>,
    /// Clean data seldom need the coefficients.
    model: OnceCell<(Var, Whitener)>,
}

impl<'a> Fitted<'a> {
    fn new(series: &'a Series, factor: &'a LagFactor, family: usize) -> Self {
        let (lags, count) = (factor.lags(), factor.observations as f64);
        let deviation = |channel: usize| {
            (factor.lower.view((lags + channel, lags), (1, channel + 1)).norm_squared() / count).sqrt()
        };
        let deviations = (0..factor.channels).map(deviation).collect();
        Self { series, factor, family, deviations, model: OnceCell::new() }
    }

    fn residuals(&self) -> Residuals<'_> {
        let (series, factor) = (self.series, self.factor);
        let (var, whitener) = self.model.get_or_init(|| {
            let var = factor.least_squares();
            let whitener = Whitener::of_fit(series, factor, &var);
            (var, whitener)
        });
        Residuals { series, var, whitener, scale: &series.spread, own: &factor.own }
    }

    /// The degrees of freedom of the residuals. A penalty spends fewer than it has coefficients.
    fn freedom(&self) -> f64 {
        let count = self.series.independent_observations(self.factor.order) as f64;
        let left = count - (self.factor.lags() + self.factor.fixed_terms()) as f64;
        if self.factor.ridge > 0.0 { left.max(0.25 * count) } else { left }
    }

    fn limit(&self, given: Option<f64>) -> f64 {
        given.unwrap_or_else(|| {
            outliers::default_limit(self.factor.observations * self.family, self.freedom())
        })
    }

    fn all_outliers(&self, limit: Option<f64>, context: &Context) -> Result<Vec<Outlier>> {
        self.residuals().all_outliers(self.limit(limit), context)
    }

    fn warnings(&self, options: &FitOptions, purpose: Purpose, context: &Context) -> Result<Vec<Warning>> {
        let limit = (options.outliers != Outliers::Ignore).then(|| self.limit(options.outlier_limit));
        let screened = self.screen(limit, context)?;
        let mut warnings = Vec::new();
        if let Some(limit) = limit {
            warnings.extend(self.outlier_warning(&screened.suspects, limit, context)?);
        }
        let drifts = self.drifts(&screened.sums, context)?;
        let drift = drift::warning(&drifts, self.series, purpose.extra_lags > 0);
        match drift.or_else(|| self.second_root_warning(&drifts, purpose.extra_lags)) {
            None if purpose.is_test => warnings.extend(self.level_warning(context)?),
            found => warnings.extend(found),
        }
        if purpose.needs_even_variance {
            warnings.extend(self.residuals().variance_warning(self.family, context)?);
        }
        Ok(warnings)
    }
}

/// The residuals of a series under some coefficients, in units of `scale`.
struct Residuals<'a> {
    series: &'a Series,
    var: &'a Var,
    whitener: &'a Whitener,
    scale: &'a [f64],
    /// It may be empty.
    own: &'a [OwnPast],
}

impl Residuals<'_> {
    /// All predictable frames if there are at most `most`, and else evenly spaced stretches of them.
    fn excerpt(&self, most: usize, stretch: usize) -> Vec<Range<usize>> {
        let (series, order) = (self.series, self.var.order());
        if series.observations(order) <= most {
            return series.predictable(order).collect();
        }
        let mut runs = Vec::new();
        for share in gram::shares(series, order, most / stretch) {
            let mut room = stretch;
            for run in share {
                let taken = run.len().min(room);
                runs.extend((taken > 0).then_some(run.start..run.start + taken));
                room -= taken;
            }
        }
        runs
    }

    /// A row for each frame, and a column for each channel.
    fn table(&self, runs: &[Range<usize>], context: &Context) -> Result<Matrix> {
        let (channels, count) = (self.series.channels(), runs.iter().map(Range::len).sum());
        limits::ensure_memory("the residuals", &[2, channels, count])?;
        let mut values = Vec::with_capacity(channels * count);
        self.whitener.run_over(self.series, runs.iter().cloned(), context, |_, residuals| {
            values.extend_from_slice(residuals.as_slice());
        })?;
        Ok(Matrix::from_vec(channels, count, values).transpose())
    }
}

/// What the diagnostics report of the data.
pub(crate) struct Findings {
    /// For each channel, a normal score that is large if its variance changes.
    pub(crate) unevenness: Vec<f64>,
    /// None if the data have no regression.
    pub(crate) rank: Option<usize>,
    pub(crate) drifts: Vec<Drift>,
}

impl Model {
    fn residuals_of<'a>(
        &'a self,
        series: &'a Series,
        whitener: &'a Whitener,
        own: &'a [OwnPast],
    ) -> Residuals<'a> {
        Residuals { series, var: &self.unit, whitener, scale: &self.scale, own }
    }

    /// The outliers of a series under this model. `factor` is the series' own regression, if it has one.
    pub(crate) fn outliers(
        &self,
        series: &Series,
        factor: Option<&LagFactor>,
        limit: Option<f64>,
        context: &Context,
    ) -> Result<Vec<Outlier>> {
        check_limit(limit)?;
        let (channels, count) = (self.channels(), series.observations(self.order()));
        let freedom = factor.map_or(count as f64, |factor| Fitted::new(series, factor, channels).freedom());
        let limit = limit.unwrap_or_else(|| outliers::default_limit(count * channels, freedom));
        let own = factor.map_or(&[][..], |factor| &factor.own);
        self.residuals_of(series, &self.whitener(series, context)?, own).all_outliers(limit, context)
    }

    /// The other faults of the series.
    pub(crate) fn findings(
        &self,
        series: &Series,
        factor: Option<&LagFactor>,
        context: &Context,
    ) -> Result<Findings> {
        let channels = self.channels();
        let whitener = self.whitener(series, context)?;
        let unevenness = self.residuals_of(series, &whitener, &[]).unevenness(context)?;
        let Some(factor) = factor else {
            return Ok(Findings { unevenness, rank: None, drifts: vec![Drift::None; channels] });
        };
        let fitted = Fitted::new(series, factor, channels);
        let lost = rank::loss(series, factor, &fitted.deviations).map_or(0, |loss| loss.lost);
        let drifts = fitted.drifts(&fitted.screen(None, context)?.sums, context)?;
        Ok(Findings { unevenness, rank: Some(channels - lost), drifts })
    }
}

pub(super) fn check_limit(limit: Option<f64>) -> Result<()> {
    let Some(limit) = limit else { return Ok(()) };
    ensure!(
        limit >= 2.0,
        InvalidArgument,
        "outlier_limit is {limit}; it counts robust standard deviations, and must be at least 2"
    );
    Ok(())
}

/// About the size that a normal variable exceeds with this small probability, in either direction.
fn normal_limit(probability: f64) -> f64 {
    let surprise = -probability.ln();
    (2.0 * surprise - (std::f64::consts::PI * surprise).ln()).sqrt()
}

/// The same for Student's t.
fn student_limit(probability: f64, freedom: f64) -> f64 {
    let freedom = freedom.max(2.0);
    let exponent = normal_limit(probability).powi(2) * (freedom - 1.5) / (freedom - 1.0).powi(2);
    (freedom * exponent.exp_m1()).sqrt()
}
