//! What is asked of a recording of a study.

use crate::choice::Choice;
use crate::error::{Result, ensure};
use crate::inference::{ResampleOptions, Test, TestOptions};
use crate::measures::{Band, BandSummary, Domain, Measure, Property, Query, Scale, Solver};

/// What is asked of a recording of a study.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct StudyOptions {
    /// The measures; GC by default. One that has a value in time gets a row for that, in the band `overall`.
    pub measures: Vec<Measure>,
    /// The bands and their names. One that reaches past the Nyquist frequency is left out, with a finding.
    pub bands: Vec<(String, Band)>,
    /// How a spectrum becomes one number for a band.
    pub summary: BandSummary,
    /// Single frequencies, for a spectrum. Each is a band of no width.
    pub frequencies: Vec<f64>,
    /// The links, and the settings of the measures. Each setting goes to the measures that take it.
    /// Its own measure and domain must stay as they are by default.
    pub query: Query,
    /// The fit and the test, which is the guarded test by default.
    pub test: TestOptions,
    /// If it is given, each value gets a bootstrap interval.
    pub interval: Option<ResampleOptions>,
}

impl Default for StudyOptions {
    fn default() -> Self {
        Self {
            measures: vec![Measure::Gc],
            bands: Vec::new(),
            summary: BandSummary::default(),
            frequencies: Vec::new(),
            query: Query::default(),
            test: TestOptions { test: Test::Guarded, ..TestOptions::default() },
            interval: None,
        }
    }
}

impl StudyOptions {
    /// Checks what does not depend on a recording, so that a mistake need not fail once for each.
    pub fn check(&self) -> Result<()> {
        ensure!(
            !self.measures.is_empty(),
            InvalidArgument,
            "there are no measures; name one, such as \"gc\""
        );
        ensure!(
            self.query.measure == Measure::default() && self.query.domain == Domain::Time,
            InvalidArgument,
            "the query of a study gives only its links and settings; list the measures and bands in its options"
        );
        for (index, measure) in self.measures.iter().enumerate() {
            let name = measure.name();
            ensure!(
                !self.measures[..index].contains(measure),
                InvalidArgument,
                "{name} is repeated in the measures; list it once"
            );
            ensure!(
                *measure != Measure::Cut,
                Unsupported,
                "a cut belongs to no link, so it has no row in a study; use a cohort"
            );
            ensure!(
                measure.has(Property::Time) || !self.bands.is_empty() || !self.frequencies.is_empty(),
                InvalidArgument,
                "{name} has no value in time; give frequencies or bands"
            );
        }
        self.check_bands()?;
        self.check_settings()?;
        self.test.fit.check()?;
        self.interval.as_ref().map_or(Ok(()), ResampleOptions::check)
    }

    fn check_bands(&self) -> Result<()> {
        for (index, (name, Band { low, high })) in self.bands.iter().enumerate() {
            ensure!(
                0.0 <= *low && low < high && high.is_finite(),
                InvalidArgument,
                "band {name:?} runs from {low} to {high}; give two frequencies from 0 up, the lower first"
            );
            ensure!(
                name != super::places::OVERALL && self.bands[..index].iter().all(|(other, _)| other != name),
                InvalidArgument,
                "the name {name:?} stands for two bands; give each its own name"
            );
        }
        ensure!(
            self.frequencies.iter().all(|frequency| frequency.is_finite() && *frequency >= 0.0),
            InvalidArgument,
            "a frequency is negative or not finite; give frequencies from 0 up"
        );
        Ok(())
    }

    /// Refuses a setting that none of the measures would take.
    fn check_settings(&self) -> Result<()> {
        let Query { zero_lag_order, scale, solver, lags, .. } = &self.query;
        let queries: Vec<Query> = self.measures.iter().map(|&measure| self.query_of(measure)).collect();
        ensure!(
            queries.iter().any(|query| query.zero_lag_order == *zero_lag_order),
            InvalidArgument,
            "none of the measures takes a zero-lag order; leave it out, or add \"extended\" or \"gain\""
        );
        ensure!(
            queries.iter().any(|query| (query.scale, query.solver, query.lags) == (*scale, *solver, *lags)),
            InvalidArgument,
            "none of the measures takes a scale or a solver; leave them out"
        );
        ensure!(
            self.summary == BandSummary::default() || !self.bands.is_empty(),
            InvalidArgument,
            "summary belongs to bands, and there are none; give some, or leave it out"
        );
        ensure!(
            !self.test.anywhere,
            Unsupported,
            "a study has one p-value for each row; leave out anywhere, and read the rows of the band \"overall\""
        );
        Ok(())
    }

    /// The query of one measure in time, with only the settings that it takes.
    pub(super) fn query_of(&self, measure: Measure) -> Query {
        let mut query = Query { measure, ..self.query.clone() };
        if !measure.has(Property::Granger) {
            (query.scale, query.solver, query.lags) = (Scale::default(), Solver::default(), None);
        }
        if !measure.has(Property::ZeroLagOrder) && query.solver != Solver::Masked {
            query.zero_lag_order.clear();
        }
        if !measure.has(Property::Links) {
            let Query { direction, hertz, .. } = query;
            return Query { direction, hertz, ..Query::new(measure) };
        }
        query
    }
}
