//! A way of estimating, and what the data settled about it.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::components::reduce;
use super::division::Division;
use super::subsets::{Subset, for_each_subset};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::measures::{AnyModel, Given, Property, Query, Values, write_values};
use crate::model::{Estimator, FitOptions, Method, Model, Order, Purpose, TrialBias};
use crate::series::Series;

/// A measure estimated from a series.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Estimate {
    /// The measure.
    pub values: Values,
    /// For each link, the lags of its VAR or the states of its state-space model; NaN on a diagonal.
    pub orders: Values,
    /// If they were selected, the channels that each link is conditioned on, in the order of `orders`.
    pub given: Option<Vec<Vec<usize>>>,
}

/// Fits a series, as a whole or link by link, and measures it.
pub fn estimate(series: &Series, query: &Query, fit: &FitOptions, context: &Context) -> Result<Estimate> {
    let plan = Plan::new(fit, query)?;
    let mut values = Values::zeros(query.checked_shape(series.channels(), series.labels())?)?;
    let settled = plan.run(series, query, &mut values.values, context)?;
    let links = query.links(series.channels());
    let order = |slot: usize| match links.link(slot) {
        None if query.measure.has(Property::Links) => f64::NAN,
        _ => settled.orders.get(slot).copied().unwrap_or(settled.order) as f64,
    };
    let orders = Values::new([values.shape[0], values.shape[1], 1], (0..links.width()).map(order).collect());
    let given = settled.selected.map(|subsets| Subset::given(&subsets, links.width()));
    Ok(Estimate { values, orders, given })
}

impl FitOptions {
    pub(super) fn uses_cross_products(&self) -> bool {
        self.estimator == Estimator::Var
    }
}

/// A way from a series and a query to values.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(crate) fit: FitOptions,
    /// The options that each subset's own fit settled on.
    own: BTreeMap<Vec<usize>, FitOptions>,
    /// The order of the model, or the highest of them.
    pub(crate) order: usize,
    /// The order of each slot, if they differ.
    orders: Vec<usize>,
    /// The subsets, if the data chose them.
    selected: Option<Arc<[Subset]>>,
}

impl Plan {
    pub(crate) fn new(fit: &FitOptions, query: &Query) -> Result<Self> {
        fit.check()?;
        ensure!(
            !fit.pair_fits || query.measure.has(Property::Links),
            Unsupported,
            "{} belongs to no pair of channels, so it takes no pair fits; fit all channels together",
            query.measure.name()
        );
        Ok(Self::of(*fit, 0))
    }

    fn of(fit: FitOptions, order: usize) -> Self {
        Self { fit, own: BTreeMap::new(), order, orders: Vec::new(), selected: None }
    }

    /// Whether each link has a model of its own.
    pub(crate) fn is_by_subsets(&self, query: &Query) -> bool {
        // A pair's cross-spectrum is part of the whole one, so the pairwise measure is the same thing.
        let is_spectral = matches!(self.fit.estimator, Estimator::Multitaper | Estimator::Welch);
        let is_part_of_whole = is_spectral && query.measure.has(Property::Conditional);
        query.given == Given::Selected || !self.own.is_empty() || (self.fit.pair_fits && !is_part_of_whole)
    }

    /// Whether the whole series would not serve pair fits, because some channel would spoil the others.
    pub(crate) fn must_part(&self, series: &Series) -> bool {
        self.fit.pair_fits
            && (series.is_ragged() || self.fit.leaves_out_outliers() || series.spread.contains(&0.0))
    }

    pub(crate) fn subsets(&self, query: &Query, channels: usize) -> Result<Vec<Subset>> {
        match &self.selected {
            Some(subsets) => limits::copied("the pairs", subsets),
            None => Subset::all(query, channels),
        }
    }

    /// The plan for one subset's series.
    pub(crate) fn of_subset(&self, subset: &Subset) -> Self {
        let fit = FitOptions { pair_fits: false, ..*self.own.get(&subset.channels).unwrap_or(&self.fit) };
        Self::of(fit, self.orders.get(subset.slots[0]).copied().unwrap_or(self.order))
    }

    /// The lags that a moved sample must take along so that no join disturbs the fit. Other estimators
    /// have no such finite memory, and need the trials as they are.
    pub(crate) fn memory(&self) -> usize {
        if self.fit.estimator == Estimator::Var { self.order } else { 0 }
    }

    /// The plan for samples that were moved with their past, and lie in stretches that are no trials.
    pub(crate) fn for_moved_samples(mut self) -> Self {
        if self.fit.estimator == Estimator::Var {
            // The lattice would also predict the past that they take along, and count it twice.
            self.fit.method = Method::Ols;
            self.fit.trial_bias = TrialBias::Keep;
        }
        self
    }

    /// One model of all the channels of a series.
    pub(crate) fn model(&self, series: &Series, context: &Context) -> Result<AnyModel> {
        AnyModel::fit(series, &FitOptions { pair_fits: false, ..self.fit }, context)
    }

    /// The same for work that only a VAR can do.
    pub(crate) fn var(&self, purpose: &str, series: &Series, context: &Context) -> Result<Model> {
        self.check_var(purpose)?;
        Model::fit(series, &self.fit, context)
    }

    pub(crate) fn check_var(&self, purpose: &str) -> Result<()> {
        ensure!(
            self.fit.estimator == Estimator::Var,
            Unsupported,
            "{purpose} runs a VAR sample by sample, and the estimator is {:?}; set estimator to \"var\"",
            self.fit.estimator.name()
        );
        Ok(())
    }

    /// The plan at an order that was settled before, if there is one.
    pub(crate) fn at(fit: &FitOptions, order: Option<usize>) -> Self {
        match order {
            Some(order) => Self::of(FitOptions { order: Order::Fixed(order), ..fit.unchecked() }, order),
            None => Self::of(*fit, 0),
        }
    }

    /// About how many operations one estimate takes.
    pub(crate) fn work(&self, series: &Series) -> f64 {
        let fits = if self.fit.pair_fits || self.selected.is_some() {
            3e5 * series.channels().pow(2) as f64
        } else {
            0.0
        };
        let factorising = if self.fit.estimator == Estimator::Var { 0.0 } else { 1e7 };
        self.fit.work(series) + fits + factorising
    }

    /// Writes the values, and gives the plan with all that the data chose now fixed.
    pub(crate) fn run(
        &self,
        series: &Series,
        query: &Query,
        out: &mut [f64],
        context: &Context,
    ) -> Result<Self> {
        let (series, query) = context.stage(0.0, 0.0, || reduce(series, query, context))?;
        if self.is_by_subsets(&query) || self.must_part(&series) {
            return self.run_subsets(&series, &query, out, context);
        }
        let is_pairwise = self.fit.pair_fits && query.given == Given::Rest;
        let pairwise = is_pairwise.then(|| Query::clone(&query).given(&[]));
        let model = context.stage(0.0, 0.5, || self.model(&series, context))?;
        self.measure(&model, pairwise.as_ref().unwrap_or(&query), out, context)
    }

    fn measure(&self, model: &AnyModel, query: &Query, out: &mut [f64], context: &Context) -> Result<Self> {
        context.stage(0.5, 1.0, || write_values(model.process(), query, out, None, context))?;
        Ok(Self::of(model.settle(&self.fit), model.order()))
    }

    fn run_subsets(
        &self,
        series: &Series,
        query: &Query,
        out: &mut [f64],
        context: &Context,
    ) -> Result<Self> {
        let [rows, columns, depth] = query.checked_shape(series.channels(), series.labels())?;
        query.warn_of_rate(series.labels(), context);
        let query = &Query { hertz: Some(false), ..query.clone() };
        let division = context
            .stage(0.0, 0.0, || Division::new(series, query, &self.fit, Purpose::default(), context))?;
        let each = Self { fit: division.fit, ..self.clone() };
        let whole = FitOptions { pair_fits: self.fit.pair_fits, ..division.fit.unchecked() };
        let mut settled = Self { orders: vec![0; rows * columns], ..Self::of(whole, 0) };
        let lags = match self.own.is_empty() {
            true => division.fit,
            false => FitOptions { order: Order::Fixed(self.order), ..division.fit },
        };
        let shared = division.share(&lags, context)?;
        let fits = shared.fits(&lags, context)?;
        let run = |subset: &Subset, context: &Context| {
            let (query, places) = subset.query(query);
            let mut values = limits::zeros("the result", &query.shape(subset.channels.len())?)?;
            let plan = each.of_subset(subset);
            let plan = match fits.as_ref().and_then(|fits| division.quick_model(fits, subset, &plan.fit)) {
                Some(model) => plan.measure(&model.into(), &query, &mut values, context),
                None => plan.run(&division.samples(&shared, subset, context)?, &query, &mut values, context),
            }?;
            Ok((plan, places, values))
        };
        out.fill(f64::NAN);
        for_each_subset(series, &division.subsets, context, run, |subset, (plan, places, values)| {
            for (out, values) in
                out.chunks_exact_mut(rows * columns).zip(values.chunks_exact(values.len() / depth))
            {
                subset.slots.iter().zip(&places).for_each(|(&slot, &place)| out[slot] = values[place]);
            }
            subset.slots.iter().for_each(|&slot| settled.orders[slot] = plan.order);
            settled.order = settled.order.max(plan.order);
            settled.own.insert(subset.channels.clone(), plan.fit.unchecked());
        })?;
        settled.selected = (query.given == Given::Selected).then(|| division.subsets.as_slice().into());
        Ok(settled)
    }
}
