//! Counts how often a test of the link from channel 1 to channel 0 rejects, and how often it warns.

#![allow(dead_code, reason = "each example and test uses only some of it")]

use vargc::{Band, BandSummary, Context, FitOptions, Measure, Query, Test, TestOptions, WarningKind};

use crate::faulty::{Kind, Record};

pub(crate) fn options(test: Test, order: Option<usize>) -> TestOptions {
    let mut options = TestOptions::default();
    (options.test, options.fit) = (test, order.map_or_else(FitOptions::default, FitOptions::order));
    options
}

pub(crate) fn link(measure: Measure) -> Query {
    Query::new(measure).link(&[1], &[0])
}

/// The bands are in the unit of the record's rate.
pub(crate) fn in_bands(edges: &[(f64, f64)]) -> Query {
    let bands: Vec<Band> = edges.iter().map(|&(low, high)| Band { low, high }).collect();
    link(Measure::Gc).bands(&bands, BandSummary::Mean)
}

/// Shares of the records.
#[derive(Default)]
pub(crate) struct Tally {
    /// Of those that gave a result, for each entry of the query, at the level of 5%.
    pub(crate) rejected: Vec<f64>,
    /// With an error, or a warning that is no count of what the options leave out.
    pub(crate) warned: f64,
}

impl Tally {
    pub(crate) fn new(records: impl Iterator<Item = Record>, query: &Query, options: &TestOptions) -> Self {
        let (mut tally, mut tested, mut count) = (Self::default(), 0.0, 0.0);
        let is_asked = |kind| {
            matches!(kind, WarningKind::Gaps | WarningKind::ShortTrial)
                || (kind == WarningKind::Outliers && options.fit.outliers == vargc::Outliers::Gaps)
        };
        for record in records {
            let context = Context::new().with_threads(1);
            let tests =
                record.series(&context).and_then(|series| vargc::test(&series, query, options, &context));
            let warnings = context.take_warnings();
            count += 1.0;
            tally.warned +=
                f64::from(tests.is_err() || warnings.iter().any(|warning| !is_asked(warning.kind)));
            let Ok(tests) = tests else { continue };
            tested += 1.0;
            tally.rejected.resize(tests.p_value.values.len(), 0.0);
            tally
                .rejected
                .iter_mut()
                .zip(&tests.p_value.values)
                .for_each(|(sum, p)| *sum += f64::from(*p <= 0.05));
        }
        tally.rejected.iter_mut().for_each(|sum| *sum /= tested);
        tally.warned /= count;
        tally
    }

    /// Of simulated records.
    pub(crate) fn of(kind: &Kind, records: usize, query: &Query, test: Test) -> Self {
        Self::new((0..records).map(|seed| kind.record(seed)), query, &options(test, kind.order))
    }
}
