//! Tests any measure against its values on surrogate data.

use super::cut_model::{self, CutModels};
use super::maximum::{Anywhere, Maximum, kept_draws};
use super::observed::Observed;
use super::replaced::Replaced;
use super::replicates::{self, Statistic};
use super::{Randomise, ResampleOptions, Scheme, false_null};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::estimator::Plan;
use crate::limits;
use crate::measures::{Measure, Property, Query, Values};
use crate::model::FitOptions;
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
    /// If the options ask for them, p-values over all the frequencies or bands together.
    pub anywhere: Option<Anywhere>,
}

fn observe<'a>(
    series: &'a Series,
    query: &'a Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    context: &Context,
) -> Result<Observed<'a>> {
    ensure!(
        query.measure != Measure::Power,
        Unsupported,
        "surrogates keep the power spectrum, so they cannot test it; use the bootstrap"
    );
    ensure!(
        query.measure != Measure::Phase,
        Unsupported,
        "an absent link has no phase, so surrogates cannot test it; test the gain, or use the bootstrap"
    );
    ensure!(
        query.measure.has(Property::Links) || options.randomise != Some(Randomise::Source),
        InvalidArgument,
        "a cut has no source to randomise; set randomise to \"all\""
    );
    options.check_block_length()?;
    if options.scheme == Scheme::Model {
        ensure!(
            options.randomise.is_none(),
            InvalidArgument,
            "the scheme \"model\" draws all channels anew; leave out randomise"
        );
        Plan::new(fit, query)?.check_var(cut_model::PURPOSE)?;
        cut_model::check(query, fit)?;
    }
    let observed = Observed::new(series, query, fit, options, context)?;
    false_null::warn(&observed, fit, options.scheme, context)?;
    Ok(observed)
}

enum Source<'a> {
    Replaced(Box<Replaced<'a>>),
    Cut(Box<CutModels<'a>>),
}

struct Null<'a> {
    sources: Vec<Source<'a>>,
    /// NaN where there is no link, which no draw need fill.
    observed: Vec<f64>,
    work: f64,
}

impl<'a> Null<'a> {
    fn new(observed: &'a Observed, options: &ResampleOptions, context: &Context) -> Result<Self> {
        let source = |piece| match options.scheme {
            Scheme::Model => CutModels::new(piece, context).map(Box::new).map(Source::Cut),
            _ => Replaced::new(piece, options, context).map(Box::new).map(Source::Replaced),
        };
        // A new spectrum for each channel serves every pair. The rest depends on each pair's own model.
        let serves_all = matches!(options.scheme, Scheme::Iaaft | Scheme::Phase)
            && observed.series.covariate_count() == 0
            && observed.is_whole();
        let sources = context.quietly(|| match serves_all {
            true => Ok(vec![source(observed.whole())?]),
            false => observed.each_piece(source),
        })?;
        let size = observed.values.values.len();
        let work_of = |source: &Source| match source {
            Source::Replaced(own) => own.work(),
            Source::Cut(models) => 4.0 * models.fits() as f64 * models.piece.plan.work(&models.piece.series),
        };
        let work = sources.iter().map(work_of).sum::<f64>() + 100.0 * size as f64;
        let mut values = limits::copied("the result", &observed.values.values)?;
        let links = observed.query.links(observed.series.channels());
        for slot in (0..links.width()).filter(|&slot| links.link(slot).is_none()) {
            values.iter_mut().skip(slot).step_by(links.width()).for_each(|value| *value = f64::NAN);
        }
        Ok(Self { sources, observed: values, work })
    }
}

impl Statistic for Null<'_> {
    fn observed(&self) -> &[f64] {
        &self.observed
    }

    fn size(&self) -> usize {
        self.observed.len()
    }

    fn work(&self) -> f64 {
        self.work
    }

    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<usize> {
        out.fill(f64::NAN);
        let redrawn = self.sources.iter().map(|source| match source {
            Source::Replaced(own) => own.piece.fill(out, |out| own.draw(random, out, context)),
            Source::Cut(own) => own.piece.fill(out, |out| own.draw(random, out, context)),
        });
        redrawn.sum()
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
    let observed = observe(series, query, fit, options, context)?;
    let null = Null::new(&observed, options, context)?;
    let values = &observed.values;
    let kept = kept_draws(&null, options, draws, context)?;
    let draws = draws.or(kept.as_deref());
    let mut maximum = Maximum::new(values, options)?;
    let first_share = if options.anywhere { 0.5 } else { 1.0 };
    let (p_value, threshold) = context.stage(0.0, first_share, || {
        let take = |draw: &[f64]| maximum.iter_mut().for_each(|maximum| maximum.add(draw));
        replicates::upper_test(&null, &values.values, options, draws, context, take)
    })?;
    let finish =
        |maximum: Maximum| context.stage(0.5, 1.0, || maximum.finish(&null, options, draws, false, context));
    let anywhere = maximum.map(finish).transpose()?;
    Ok(SurrogateTest {
        p_value: Values::new(values.shape, p_value),
        threshold: Values::new(values.shape, threshold),
        order: observed.plan.order,
        anywhere,
        observed: observed.values,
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
    let observed = observe(series, query, fit, options, context)?;
    replicates::collect(&Null::new(&observed, options, context)?, options, context)
}
