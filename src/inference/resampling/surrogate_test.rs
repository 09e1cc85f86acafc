//! Tests any measure against its values on surrogate data.

use super::replicates::{self, Statistic};
use super::surrogate::Generator;
use super::{Randomise, ResampleOptions, Scheme};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::measures::{Measure, Query, Values, measure_into};
use crate::model::{FitOptions, Method, Model};
use crate::numerics::random::Random;
use crate::series::Series;

/// A measure beside what surrogates give. Each entry is tested on its own, one-sided.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct SurrogateTest {
    /// The measure on the data.
    pub observed: Values,
    /// The share of draws at least as large, counting the data as one.
    pub p_value: Values,
    /// The value above which the p-value is at most alpha; infinite if the replicates are too few.
    pub threshold: Values,
    /// The order, which was chosen on the data and kept for the surrogates.
    pub order: usize,
}

/// Fits the data and measures the model, as a start for resampling.
pub(super) fn observe(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    context: &Context,
) -> Result<(Model, Values)> {
    options.check()?;
    query.check(series.channels(), series.labels())?;
    context.stage(0.0, 0.0, || {
        let model = Model::fit(series, fit, context)?;
        let mut values = Values::zeros(query.checked_shape(series.channels(), series.labels())?)?;
        measure_into(&model, query, &mut values.values, None, context)?;
        Ok((model, values))
    })
}

struct Null<'a> {
    generator: Generator<'a>,
    query: &'a Query,
    fit: FitOptions,
    order: usize,
    shape: [usize; 3],
    work: f64,
}

impl<'a> Null<'a> {
    fn new(
        series: &'a Series,
        query: &'a Query,
        fit: &FitOptions,
        options: &ResampleOptions,
        context: &Context,
    ) -> Result<(Self, Model, Values)> {
        ensure!(
            query.measure != Measure::Power,
            Unsupported,
            "surrogates keep the power spectrum, so they cannot test it; use the bootstrap"
        );
        let (model, observed) = observe(series, query, fit, options, context)?;
        let (mut generator, mut fit) =
            (Generator::new(series.free_trials()?, model.order(), options)?, fit.like(&model));
        if matches!(options.scheme, Scheme::Shift | Scheme::Block) {
            // The lattice would also predict the past that moved samples take along, and count it twice.
            fit.method = Method::Ols;
        }
        if query.measure == Measure::Cut {
            ensure!(
                options.randomise != Some(Randomise::Source),
                InvalidArgument,
                "a cut has no source to randomise; set randomise to \"all\""
            );
            generator.randomise = Randomise::All;
        }
        let work = generator.work() + fit.work(series) + 100.0 * observed.values.len() as f64;
        Ok((
            Self { generator, query, fit, order: model.order(), shape: observed.shape, work },
            model,
            observed,
        ))
    }

    fn measure(
        &self,
        groups: &[Vec<usize>],
        random: &mut Random,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        let model =
            Model::fit(&self.generator.make(groups, self.order, random, context)?, &self.fit, context)?;
        measure_into(&model, self.query, out, None, context)
    }
}

impl Statistic for Null<'_> {
    fn size(&self) -> usize {
        self.shape.iter().product()
    }

    fn work(&self) -> f64 {
        self.work
    }

    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<()> {
        if self.shape[..2] == [1, 1] || self.generator.randomise == Randomise::All {
            return self.measure(&self.generator.groups(self.query.link.as_ref()), random, out, context);
        }
        let (channels, mut all) = (self.shape[0], limits::zeros("a replicate", &[out.len()])?);
        for source in 0..channels {
            self.measure(&[vec![source]], random, &mut all, context)?;
            let columns = out.chunks_exact_mut(channels).zip(all.chunks_exact(channels));
            columns.skip(source).step_by(channels).for_each(|(out, column)| out.copy_from_slice(column));
        }
        Ok(())
    }
}

/// Tests a measure against surrogates, in memory that does not grow with their number.
///
/// With `draws`, the joined results of [`surrogate_draws`] stand in for drawing them here.
pub fn surrogate_test(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    draws: Option<&[f64]>,
    context: &Context,
) -> Result<SurrogateTest> {
    let (null, model, observed) = Null::new(series, query, fit, options, context)?;
    let (p_value, threshold) =
        replicates::upper_test(&null, &observed.values, options, draws, context, |_| ())?;
    Ok(SurrogateTest {
        p_value: Values::new(null.shape, p_value),
        threshold: Values::new(null.shape, threshold),
        observed,
        order: model.order(),
    })
}

/// The measure on each surrogate, as `[target, source, frequency, replicate]`.
pub fn surrogate_draws(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    replicates::collect(&Null::new(series, query, fit, options, context)?.0, options, context)
}
