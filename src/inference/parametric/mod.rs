//! F and likelihood-ratio tests, from the nested least-squares regressions.

use super::{Distribution, Function};
use crate::choice::{Choice, choices};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::measures::{Domain, Given, Measure, Query, Roles, Solver, Values};
use crate::model::{FitOptions, LagFactor};
use crate::numerics::householder::{absorb, triangularise};
use crate::numerics::matrix::{Matrix, block, positions, product, select};
use crate::numerics::threads;
use crate::numerics::triangular::{divide_transposed, inverse};
use crate::numerics::vector::not_negative;
use crate::series::Series;

/// A parametric test.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Test {
    /// The F test; for several targets, Rao's F for the ratio of determinants.
    #[default]
    F = 0,
    /// The likelihood ratio, against chi-squared.
    Lr = 1,
    /// The F test on the summed residual variances of several targets, as in MVGC2. It depends on
    /// their units and assumes that they are uncorrelated. For one target it is the F test.
    FTrace = 2,
}

choices!(Test, "test": F "f", Lr "lr", FTrace "f_trace");

/// Which test, on which regression.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TestOptions {
    /// The order. The regressions are least squares whatever the method, and take no penalty.
    pub fit: FitOptions,
    /// The test.
    pub test: Test,
    /// Whether each regression has a constant, as in statsmodels and lmtest but not in MVGC.
    pub intercept: bool,
    /// Lags that are fitted beyond the order but not tested (Toda and Yamamoto 1995).
    pub extra_lags: usize,
    /// Whether to add one p-value for all the frequencies or bands of the query.
    pub anywhere: bool,
}

/// The outcome of a test for each link, with NaN on the diagonal.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Tests {
    /// The F or chi-squared statistic.
    pub statistic: Values,
    /// The probability of one as large with no influence.
    pub p_value: Values,
    /// The degrees of freedom of the numerator, or of chi-squared.
    pub df1: Values,
    /// Those of the denominator; infinite for chi-squared.
    pub df2: Values,
    /// The order that was tested.
    pub order: usize,
}

/// The sizes on which the distribution of an estimated measure depends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    /// The number of predicted frames: the samples beyond the first `order` of each trial.
    pub observations: usize,
    /// The number of lags.
    pub order: usize,
    /// The number of target channels.
    pub targets: usize,
    /// The number of source channels.
    pub sources: usize,
    /// The number of conditioning channels.
    pub given: usize,
}

/// How a log ratio becomes a statistic, and the degrees of freedom of that.
struct Law {
    df1: f64,
    df2: f64,
    /// Divides the log ratio.
    divisor: f64,
}

impl Law {
    fn statistic(&self, log_ratio: f64) -> f64 {
        let scaled = log_ratio / self.divisor;
        match self.df1 {
            0.0 => 0.0,
            _ if self.df2.is_infinite() => scaled,
            _ => scaled.exp_m1() * self.df2 / self.df1,
        }
    }

    fn log_ratio(&self, statistic: f64) -> f64 {
        self.divisor
            * if self.df2.is_infinite() { statistic } else { (statistic * self.df1 / self.df2).ln_1p() }
    }
}

impl Design {
    /// The degrees of freedom that the full regression leaves.
    fn free(&self, intercept: bool) -> f64 {
        let channels = self.targets as f64 + self.sources as f64 + self.given as f64;
        self.observations as f64 - self.order as f64 * channels - f64::from(intercept)
    }

    fn law(&self, measure: Measure, test: Test, intercept: bool) -> Law {
        let [count, order, targets, sources, given] =
            [self.observations, self.order, self.targets, self.sources, self.given].map(|size| size as f64);
        let mut free = self.free(intercept);
        // The responses, and the regressors dropped from each.
        let (responses, dropped) = match measure {
            Measure::Gc => (targets, order * sources),
            Measure::Igc => {
                free -= sources;
                (targets, (order + 1.0) * sources)
            }
            _ => {
                free -= given + targets;
                (sources, targets)
            }
        };
        let df1 = responses * dropped;
        match test {
            Test::Lr => Law { df1, df2: f64::INFINITY, divisor: 1.0 / count },
            Test::FTrace => Law { df1, df2: responses * free, divisor: 1.0 },
            Test::F => {
                let spread = responses * responses + dropped * dropped - 5.0;
                let divisor =
                    if spread > 0.0 && df1 > 2.0 { ((df1 * df1 - 4.0) / spread).sqrt() } else { 1.0 };
                Law {
                    df1,
                    df2: divisor * (free - 0.5 * (responses - dropped + 1.0)) - 0.5 * (df1 - 2.0),
                    divisor,
                }
            }
        }
    }

    /// The zero-lag part of iGC has also spent degrees of freedom on the conditioning channels. This
    /// factor (Bartlett 1938) puts it on the footing of the lagged part, so that one F serves for the sum.
    fn zero_lag_weight(&self, intercept: bool) -> f64 {
        let free = self.free(intercept) - 0.5 * (self.targets + self.sources + 1) as f64;
        1.0 - self.given as f64 / free
    }

    /// Evaluates the large-sample distribution of an estimate of GC whose true value is `true_gc`:
    /// with 0, p-values and critical values on the scale of GC itself.
    pub fn evaluate(
        &self,
        test: Test,
        true_gc: f64,
        function: Function,
        arguments: &[f64],
        context: &Context,
    ) -> Result<Vec<f64>> {
        ensure!(
            self.order > 0 && self.targets > 0 && self.sources > 0,
            InvalidArgument,
            "GC has no distribution unless the order and the numbers of targets and sources are at least 1"
        );
        ensure!(
            true_gc >= 0.0 && true_gc.is_finite(),
            InvalidArgument,
            "the true GC is {true_gc}; it must be zero or positive"
        );
        let (law, count) = (self.law(Measure::Gc, test, false), self.observations as f64);
        ensure!(
            law.df2 > 0.0 && count > 0.0,
            TooFewSamples,
            "{count} observations leave no degrees of freedom at order {}; lower the order, or use more data",
            self.order
        );
        let effect = if test == Test::Lr { true_gc } else { law.divisor * (true_gc / law.divisor).exp_m1() };
        let distribution = Distribution::new(law.df1, law.df2, count * effect)?;
        let mut values = crate::limits::copied("the values", arguments)?;
        if matches!(function, Function::Cdf | Function::Survival) {
            values.iter_mut().for_each(|value| *value = law.statistic(*value));
            return distribution.evaluate(function, &values, context);
        }
        values = distribution.evaluate(function, &values, context)?;
        values.iter_mut().for_each(|value| *value = law.log_ratio(*value));
        Ok(values)
    }
}

/// The regression of some channels on their lags, from which any source can be dropped.
struct Regression {
    factor: LagFactor,
    explained: Matrix,
    residual: Matrix,
    /// The inverse of the lags' factor.
    dual: Matrix,
    spread: Vec<f64>,
    /// The independent observations, which may be fewer than the frames in the factor.
    observations: usize,
}

impl Regression {
    fn new(series: &Series, order: usize, intercept: bool, context: &Context) -> Result<Self> {
        let factor = LagFactor::new(series, order, 0.0, intercept, context)?;
        let observations = series.independent_observations(order);
        ensure!(
            observations > factor.lags() + factor.channels,
            TooFewSamples,
            "removing means and trends leaves {observations} degrees of freedom, too few for a test at order {order}; lower the order, or use more data"
        );
        let dual = inverse(&block(&factor.lower, 0..factor.lags(), 0..factor.lags()));
        Ok(Self {
            explained: factor.explained(),
            residual: factor.residual(),
            dual,
            spread: series.spread.clone(),
            observations,
            factor,
        })
    }

    /// What dropping the sources' lags adds to each channel's residual, in an orthonormal basis.
    fn loss(&self, sources: &[usize]) -> Matrix {
        let LagFactor { channels, order, .. } = self.factor;
        let columns: Vec<usize> =
            (0..order).flat_map(|lag| sources.iter().map(move |source| lag * channels + source)).collect();
        let directions = select(&self.dual, &(0..channels * order).collect::<Vec<_>>(), &columns);
        let root = triangularise(directions.transpose());
        product(&self.explained, &divide_transposed(directions, &root))
    }

    /// The factor of the residual cross-products of these channels.
    fn residual_of(&self, channels: &[usize]) -> Matrix {
        triangularise(self.residual.select_rows(channels))
    }

    fn lagged_ratio(&self, targets: &[usize], loss: &Matrix, test: Test) -> f64 {
        if test == Test::FTrace || targets.len() == 1 {
            let energy = |matrix: &Matrix| {
                targets
                    .iter()
                    .map(|&target| (self.spread[target] * matrix.row(target).norm()).powi(2))
                    .sum::<f64>()
            };
            return (energy(loss) / energy(&self.residual)).ln_1p();
        }
        let full = self.residual_of(targets);
        let mut reduced = full.clone();
        absorb(&mut reduced, loss.select_rows(targets));
        (0..targets.len()).map(|index| 2.0 * (reduced[(index, index)] / full[(index, index)]).ln()).sum()
    }

    fn zero_lag_ratio(&self, roles: &Roles, precision_root: &Matrix) -> f64 {
        // The rows of the inverse factor give the covariance of both groups given the rest.
        let volume = |channels: &[usize]| {
            let root = triangularise(precision_root.select_rows(channels));
            root.diagonal().iter().map(|pivot| 2.0 * pivot.ln()).sum::<f64>()
        };
        let together = volume(&[&roles.targets[..], &roles.sources].concat());
        not_negative(volume(&roles.targets) + volume(&roles.sources) - together)
    }

    /// The statistic, p-value and degrees of freedom of links that share their sources.
    fn test(
        &self,
        links: &[Roles],
        measure: Measure,
        options: &TestOptions,
        precision_root: &Matrix,
    ) -> Vec<[f64; 4]> {
        let loss = links
            .first()
            .filter(|_| measure != Measure::Instantaneous)
            .map(|roles| self.loss(&roles.sources));
        let test_one = |roles: &Roles| {
            let lagged =
                loss.as_ref().map_or(0.0, |loss| self.lagged_ratio(&roles.targets, loss, options.test));
            let zero_lag =
                if measure == Measure::Gc { 0.0 } else { self.zero_lag_ratio(roles, precision_root) };
            let design = Design {
                observations: self.observations,
                order: self.factor.order,
                targets: roles.targets.len(),
                sources: roles.sources.len(),
                given: roles.given.len(),
            };
            let law = design.law(measure, options.test, options.intercept);
            let is_mixed = (measure, options.test) == (Measure::Igc, Test::F);
            let weight = if is_mixed { design.zero_lag_weight(options.intercept) } else { 1.0 };
            let statistic = law.statistic(lagged + weight * zero_lag);
            [statistic, Distribution::p_value(law.df1, law.df2, statistic), law.df1, law.df2]
        };
        links.iter().map(test_one).collect()
    }

    fn precision_root(&self) -> Matrix {
        inverse(&self.residual).transpose()
    }
}

fn check(query: &Query, options: &TestOptions) -> Result<()> {
    let (measure, test) = (query.measure, options.test);
    options.fit.check_parametric_tests()?;
    let testable = matches!(measure, Measure::Gc | Measure::Instantaneous | Measure::Igc);
    ensure!(testable, Unsupported, "{} has no parametric test; use a surrogate test", measure.name());
    ensure!(
        query.domain == Domain::Time && query.solver == Solver::ClosedForm,
        Unsupported,
        "parametric tests exist only in time, and take no solver; use a surrogate test for frequencies and bands"
    );
    ensure!(
        measure == Measure::Gc || test != Test::FTrace,
        Unsupported,
        "the test {:?} does not apply to {}; choose \"f\" or \"lr\"",
        test.name(),
        measure.name()
    );
    Ok(())
}

/// Tests GC, instantaneous causality or iGC against zero.
///
/// A link that is conditioned on a subset is tested by regressions on just its channels.
pub fn test(series: &Series, query: &Query, options: &TestOptions, context: &Context) -> Result<Tests> {
    let channels = series.channels();
    query.check(channels, series.labels())?;
    check(query, options)?;
    let shape = query.shape(channels)?;
    let order = context.stage(0.0, 0.3, || options.fit.resolve_order(series, context))?;
    let slots_of = |source: usize| source * shape[0]..(source + 1) * shape[0];
    let whole = if query.given == Given::Rest {
        let regression =
            context.stage(0.3, 0.7, || Regression::new(series, order, options.intercept, context))?;
        Some((regression.precision_root(), regression))
    } else {
        None
    };
    let work = shape[1] as f64
        * if whole.is_some() {
            1e5 + 10.0 * (channels * order).pow(2) as f64
        } else {
            options.fit.work(series)
        };
    let columns = context.stage(0.7, 1.0, || {
        threads::map(context, 0..shape[1], work, |source, context| {
            let links: Vec<Roles> =
                slots_of(source).filter_map(|slot| query.links(channels).roles(slot)).collect();
            if let Some((precision_root, regression)) = &whole {
                return Ok((regression.test(&links, query.measure, options, precision_root), Vec::new()));
            }
            let mut outcomes = Vec::new();
            for roles in &links {
                let kept = roles.with_sources();
                let regression = Regression::new(&series.select(&kept)?, order, options.intercept, context)?;
                let [targets, sources, given] =
                    [&roles.targets, &roles.sources, &roles.given].map(|set| positions(set, &kept));
                outcomes.extend(regression.test(
                    &[Roles { targets, sources, given }],
                    query.measure,
                    options,
                    &regression.precision_root(),
                ));
            }
            Ok((outcomes, context.take_warnings()))
        })
    })?;
    let mut outcomes = Vec::new();
    for (source, (column, warnings)) in columns.into_iter().enumerate() {
        outcomes.extend(column);
        if query.links(channels).are_all_pairs() {
            outcomes.insert(source * (channels + 1), [f64::NAN; 4]);
        }
        warnings.into_iter().take(1).for_each(|warning| context.warn(warning.kind, warning.message));
    }
    let [statistic, p_value, df1, df2] =
        [0, 1, 2, 3].map(|part| Values::new(shape, outcomes.iter().map(|outcome| outcome[part]).collect()));
    Ok(Tests { statistic, p_value, df1, df2, order })
}
