//! Which parametric test is made, and what each can be asked.

use crate::choice::{Choice, choices};
use crate::error::{Result, ensure};
use crate::limits::MAX_ORDER;
use crate::measures::{Direction, Domain, Measure, Query, Solver};
use crate::model::{FitOptions, Purpose};
use crate::warning::WarningKind;

const MEMORIES: std::ops::RangeInclusive<f64> = 2.0..=1e9;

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
    /// Wald's test of GC, as an F with the degrees of freedom of R's vars and of statsmodels.
    Wald = 3,
    /// A test that holds when the residuals' variance changes: Wald's with the covariance HC3 for the
    /// lags, and a score test for the zero-lag link.
    Robust = 4,
    /// A test that also holds under drift, steps, spikes, trial offsets and too low an order, and under
    /// hum if the series names its mains. It cannot see a link that is slower than its memory.
    Guarded = 5,
    /// No test, for analyses that give values beside their tests.
    None = 6,
}

choices!(Test, "test": F "f", Lr "lr", FTrace "f_trace", Wald "wald", Robust "robust",
    Guarded "guarded", None "none");

impl Test {
    pub(super) fn is_wald(self) -> bool {
        matches!(self, Self::Wald | Self::Robust)
    }
}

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
    /// Lags that are fitted beyond the order but not tested (Toda and Yamamoto 1995). They bring a constant.
    pub extra_lags: usize,
    /// Whether to add one p-value for all the frequencies or bands of the query.
    pub anywhere: bool,
    /// For the guarded test, the samples over which it follows drift. By default it is twice the cube root
    /// of a trial's length, and at least 10.
    pub memory: Option<f64>,
}

impl TestOptions {
    pub(super) fn purpose(&self) -> Purpose {
        // A series that needs extra lags has no mean to remove.
        let intercept = self.intercept || self.extra_lags > 0 || self.test == Test::Guarded;
        let purpose = Purpose::test(intercept, self.extra_lags);
        match self.test {
            Test::Robust => purpose.robust(),
            Test::Guarded => purpose.guarded(),
            _ => purpose,
        }
    }

    /// Whether this warning of the regression is no concern of the test. The checks of the data go by the purpose.
    pub(super) fn is_immune_to(&self, kind: WarningKind) -> bool {
        self.test == Test::Guarded
            && matches!(kind, WarningKind::OrderAtEdge | WarningKind::NearUnitRoot | WarningKind::TrialBias)
    }

    pub(super) fn check(&self, query: &Query) -> Result<()> {
        let measure = query.measure;
        ensure!(
            self.test != Test::None,
            InvalidArgument,
            "the test \"none\" gives no p-values; choose \"guarded\" or another test, or ask for the values alone"
        );
        self.check_memory()?;
        self.fit.check_parametric_tests()?;
        self.fit.check()?;
        ensure!(
            matches!(measure, Measure::Gc | Measure::Instantaneous | Measure::Igc),
            Unsupported,
            "{} has no parametric test; use a surrogate test",
            measure.name()
        );
        ensure!(
            query.direction == Direction::Forward,
            Unsupported,
            "the direction {:?} has no parametric test; use a surrogate test",
            query.direction.name()
        );
        ensure!(
            query.solver == Solver::ClosedForm,
            Unsupported,
            "parametric tests take no solver; leave it out, or use a surrogate test"
        );
        ensure!(
            measure == Measure::Gc || !matches!(self.test, Test::FTrace | Test::Wald),
            Unsupported,
            "the test {:?} does not apply to {}; choose \"f\" or \"lr\"",
            self.test.name(),
            measure.name()
        );
        ensure!(
            self.extra_lags <= MAX_ORDER,
            TooLarge,
            "extra_lags is {}, past the limit of {MAX_ORDER}; give 1 for a series with a unit root",
            self.extra_lags
        );
        if query.domain != Domain::Time {
            return self.check_in_frequency(measure);
        }
        ensure!(
            !self.anywhere,
            InvalidArgument,
            "anywhere joins the tests at several frequencies or bands; give some, or leave it out"
        );
        Ok(())
    }

    fn check_memory(&self) -> Result<()> {
        let Some(memory) = self.memory else { return Ok(()) };
        ensure!(
            self.test == Test::Guarded,
            Unsupported,
            "only the guarded test has a memory; set test to \"guarded\", or leave memory out"
        );
        ensure!(
            MEMORIES.contains(&memory),
            InvalidArgument,
            "memory is {memory}; it counts samples, and must lie between {} and {:e}",
            MEMORIES.start(),
            MEMORIES.end()
        );
        Ok(())
    }

    fn check_in_frequency(&self, measure: Measure) -> Result<()> {
        ensure!(
            measure == Measure::Gc,
            Unsupported,
            "{} has no parametric test in frequency; test it in time, or use a surrogate test",
            measure.name()
        );
        ensure!(
            !matches!(self.test, Test::Lr | Test::FTrace),
            Unsupported,
            "the test {:?} does not apply to frequencies or bands; choose \"f\" or \"robust\" or \"guarded\"",
            self.test.name()
        );
        ensure!(
            self.extra_lags == 0,
            Unsupported,
            "extra lags are for series with a unit root, which have no spectrum; test in time, or \
             difference the series"
        );
        Ok(())
    }
}
