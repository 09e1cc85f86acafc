//! Fits a state-space model, and chooses its horizon and its number of states.

use super::{Canonical, Form, StateSpace};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::model::{
    Convention, FitOptions, LagFactor, StateSpaceOptions, info_of_fit, positive_root, screen,
};
use crate::numerics::householder::absorb;
use crate::numerics::matrix::block;
use crate::numerics::triangular::log_determinant;
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// The canonical correlations of past and future, and the criterion that is read from them.
#[derive(Clone, Debug, PartialEq)]
pub struct StateCurves {
    horizon: usize,
    correlations: Vec<f64>,
    /// What the criterion charges for each state.
    cost: f64,
}

impl StateCurves {
    pub(crate) fn new(canonical: &Canonical, channels: usize) -> Self {
        let count = canonical.observations as f64;
        let root = |square: &f64| square.clamp(0.0, 1.0 - 2.0 * f64::EPSILON).sqrt();
        Self {
            horizon: canonical.horizon,
            correlations: canonical.squares.iter().map(root).collect(),
            cost: 2.0 * channels as f64 * count.ln() / count,
        }
    }

    /// The samples of past and of future that were correlated.
    pub fn horizon(&self) -> usize {
        self.horizon
    }

    /// The canonical correlations, descending. There are channels times horizon of them.
    pub fn correlations(&self) -> &[f64] {
        &self.correlations
    }

    fn correlation(&self, index: usize) -> f64 {
        self.correlations.get(index).copied().unwrap_or(0.0)
    }

    /// The singular value criterion (Bauer 2001) from 0 states on, in the form that gives MVGC2's choice.
    pub fn curve(&self) -> Vec<f64> {
        let at = |states: usize| self.cost * (states + 1) as f64 - (-self.correlation(states + 1)).ln_1p();
        (0..self.correlations.len()).map(at).collect()
    }

    /// The number of states at which the criterion is least.
    pub fn best(&self) -> usize {
        let curve = self.curve();
        (0..curve.len()).min_by(|&a, &b| curve[a].total_cmp(&curve[b])).unwrap_or(0)
    }

    /// The criterion looks past the first correlation that it leaves out, which may be a large one.
    fn warn_of_left_out(&self, context: &Context) {
        let best = self.best();
        let (left_out, next) = (self.correlation(best), self.correlation(best + 1));
        if left_out * left_out - next * next > self.cost {
            let message = format!(
                "the criterion chose {best} states, which leaves out a canonical correlation of {left_out:.2} \
                 that stands clear of the next, {next:.2}, and a missing state can show as a link; \
                 set states to {}",
                best + 1
            );
            context.raise(Warning::new(WarningKind::OrderAtEdge, message).with(Detail::Count, best + 1));
        }
    }
}

/// The canonical correlations at the horizon of the options, by default twice the order of a VAR.
pub fn select_states(series: &Series, options: &FitOptions, context: &Context) -> Result<StateCurves> {
    let options =
        FitOptions { state_space: StateSpaceOptions { states: None, ..options.state_space }, ..*options };
    let series = &context.stage(0.0, 0.1, || screen(series, &options, context))?;
    let canonical = correlate(series, &options, context)?;
    Ok(curves(&canonical, series, &options, context))
}

fn curves(canonical: &Canonical, series: &Series, options: &FitOptions, context: &Context) -> StateCurves {
    let curves = StateCurves::new(canonical, series.channels());
    if options.convention == Convention::Vargc {
        curves.warn_of_left_out(context);
    }
    curves
}

fn correlate(series: &Series, options: &FitOptions, context: &Context) -> Result<Canonical> {
    let (channels, states) = (series.channels(), options.state_space.states.unwrap_or(0));
    let horizon = match options.state_space.horizon {
        Some(horizon) => horizon,
        None => context
            .stage(0.1, 0.3, || default_horizon(series, options, context))?
            .max(states.div_ceil(channels)),
    };
    ensure!(
        horizon > 0,
        InvalidArgument,
        "the horizon is 0; choose 1 or more, usually twice the order of a VAR"
    );
    let span = horizon.saturating_mul(2);
    ensure!(
        span.saturating_mul(channels) <= limits::MAX_UNKNOWNS && span <= limits::MAX_ORDER,
        TooLarge,
        "a horizon of {horizon} with {channels} channels is past the limits; \
         choose a shorter one, fewer states or fewer channels"
    );
    ensure!(
        states <= channels * horizon,
        InvalidArgument,
        "{states} states are more than {channels} channels give at a horizon of {horizon}; \
         choose at most {}, or a longer horizon",
        channels * horizon
    );
    let (needed, observations) = (channels * span + 1, series.observations(span - 1));
    ensure!(
        observations >= needed,
        TooFewSamples,
        "a horizon of {horizon} with {channels} channels needs at least {needed} samples beyond the first {} \
         of each trial or unbroken stretch, but there are {observations}; \
         shorten the horizon, or use fewer channels or more data",
        span - 1
    );
    let short = series.segments.iter().filter(|stretch| stretch.len() <= horizon).count();
    if short > 0 {
        let message = format!(
            "{short} of the trials or unbroken stretches are no longer than the horizon, {horizon}, \
             and gave nothing to the fit; shorten the horizon to use them"
        );
        context.raise(Warning::new(WarningKind::ShortTrial, message).with(Detail::Count, short));
    }
    context.stage(0.3, 1.0, || Canonical::new(series, horizon, horizon, context))
}

/// Twice the order of a VAR (Bauer 2001), and at least 2, if the samples support it.
fn default_horizon(series: &Series, options: &FitOptions, context: &Context) -> Result<usize> {
    let wanted = options.resolve_order(series, context)?.max(1).saturating_mul(2);
    // Closer to as many unknowns as observations, chance alone gives correlations near 1.
    let has_samples =
        |horizon: &usize| 4 * series.channels() * horizon <= series.observations(2 * horizon - 1);
    // Past and future together take at most half a trial, whose own mean may have been removed.
    let longest = wanted.min(series.longest_trial() / 4);
    let horizon = (2..=longest).take_while(has_samples).last().unwrap_or(1);
    if horizon < wanted {
        let message = format!(
            "the horizon is {horizon}, not {wanted}, because {} samples of {} channels, \
             in trials of this length, support no more",
            series.usable_frames(),
            series.channels()
        );
        context.warn(WarningKind::OrderCapped, message);
    }
    Ok(horizon)
}

impl StateSpace {
    /// Fits a model by canonical-correlation subspace identification (Larimore 1983).
    ///
    /// Stability is checked when a measure is asked for, so an unstable fit can be inspected.
    pub fn fit(series: &Series, options: &FitOptions, context: &Context) -> Result<Self> {
        let (given, series) = (series, &context.stage(0.0, 0.1, || screen(series, options, context))?);
        let canonical = context.stage(0.0, 0.8, || correlate(series, options, context))?;
        let states =
            options.state_space.states.unwrap_or_else(|| curves(&canonical, series, options, context).best());
        super::check_size(series.channels(), states)?;
        let factor = context.stage(0.8, 1.0, || canonical.regression(series, context))?;
        let form = Form::regressed(&factor, &canonical.weights(states, context)?, context)?;
        let info = info_of_fit(given, options, factor.observations).leaving_out(given, series)?;
        let model = Self::from_scaled(form, &series.spread, info)?;
        if options.convention == Convention::Vargc && !options.is_refit {
            model.warn_of_poor_fit(series, &factor, context)?;
        }
        Ok(Self { horizon: Some(canonical.horizon), ..model })
    }

    /// Too few states predict worse than some VAR does, even once BIC has charged that for its lags.
    fn warn_of_poor_fit(&self, series: &Series, factor: &LagFactor, context: &Context) -> Result<()> {
        let (channels, count, lags) = (self.channels(), factor.observations as f64, factor.lags());
        let units =
            self.noise.scale.iter().zip(&series.spread).map(|(own, spread)| 2.0 * (own / spread).ln());
        let own = log_determinant(&positive_root(self.unit.covariance.clone())?) + units.sum::<f64>();
        let (mut residual, mut best) = (factor.residual(), (f64::INFINITY, 0));
        for order in (1..=factor.order).rev() {
            let charge = (order * channels * channels) as f64 * count.ln() / count;
            let score = log_determinant(&residual) - channels as f64 * (count - 1.0).ln() + charge;
            best = if score < best.0 { (score, order) } else { best };
            absorb(
                &mut residual,
                block(&factor.lower, lags..lags + channels, (order - 1) * channels..order * channels),
            );
            context.check()?;
        }
        if own > best.0 {
            let (states, order) = (self.states(), best.1);
            let message = format!(
                "{states} states predict these data clearly worse than a VAR of order {order} does, \
                 and what a model misses can show as a link; raise states, towards {}, or choose the estimator \"var\"",
                order * channels
            );
            context
                .raise(Warning::new(WarningKind::OrderAtEdge, message).with(Detail::Count, order * channels));
        }
        Ok(())
    }

    /// The options that give a fit of this size on any series.
    pub(crate) fn settled(&self) -> StateSpaceOptions {
        StateSpaceOptions { states: Some(self.states()), horizon: self.horizon }
    }
}
