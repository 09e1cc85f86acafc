//! The calls to the library: prepare, fit, measure, test and check.

use std::ops::Range;

use vargc::{
    BandSummary, Context, Correction, Error, FitOptions, Labels, Measure, Model, Query, Report, Series,
    SeriesOptions, Status, TestOptions, Trial, Values, Warning,
};

use super::arguments::Arguments;
use super::bands::NamedBand;
use super::progress::Bar;
use super::table::Table;

/// Runs the steps under one progress bar, and keeps their warnings.
pub(crate) struct Session<'a> {
    bar: Bar,
    warnings: &'a mut Vec<Warning>,
}

impl<'a> Session<'a> {
    pub(crate) fn new(warnings: &'a mut Vec<Warning>) -> Self {
        Self { bar: Bar::new(), warnings }
    }

    fn step<T>(&mut self, label: &str, work: impl FnOnce(&Context) -> T) -> T {
        let context = self.bar.context(label);
        let outcome = work(&context);
        for warning in context.take_warnings() {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
        outcome
    }
}

/// One measure for every pair.
pub(crate) struct Measured {
    pub(crate) name: &'static str,
    pub(crate) overall: Values,
    pub(crate) in_bands: Option<Values>,
    /// Of the overall values, adjusted for the false discovery rate over the pairs.
    pub(crate) p_value: Values,
}

pub(crate) struct Analysis {
    pub(crate) model: Model,
    pub(crate) samples: usize,
    pub(crate) bands: Vec<NamedBand>,
    /// GC, instantaneous causality and iGC.
    pub(crate) measures: [Measured; 3],
    /// A record can be long enough to fit and too short to check.
    pub(crate) checks: vargc::Result<Report>,
}

impl Analysis {
    pub(crate) fn new(
        table: &Table,
        bands: Vec<NamedBand>,
        arguments: &Arguments,
        session: &mut Session,
    ) -> vargc::Result<Self> {
        let channels = table.names.len();
        let mut options = SeriesOptions::default();
        options.labels = Labels::new(&table.names, arguments.reading.fs.unwrap_or(1.0));
        options.labels.index_base = 1;
        options.detrend = arguments.detrend;
        options.gaps = arguments.reading.gaps;
        let frames = |rows: &Range<usize>| &table.frames[rows.start * channels..rows.end * channels];
        let trials: Vec<_> = table.trials.iter().map(|rows| Trial::frames(frames(rows), channels)).collect();
        let series =
            session.step("preparing", |context| Series::new(&trials, channels, &options, context))?;
        let model = session.step("fitting", |context| Model::fit(&series, &arguments.fit, context))?;

        let edges: Vec<_> = bands.iter().map(|band| band.edges).collect();
        let mut test = TestOptions::default();
        test.fit = FitOptions::order(model.order());
        let mut measured = |name, measure| -> vargc::Result<Measured> {
            let query = if arguments.pairwise { Query::new(measure).given(&[]) } else { Query::new(measure) };
            let overall = session.step(name, |context| vargc::measure(&model, &query, context))?;
            let mut p_value =
                session.step("testing", |context| vargc::test(&series, &query, &test, context))?.p_value;
            p_value.values = vargc::adjust(&p_value.values, Correction::Fdr)?;
            let in_bands = (!edges.is_empty())
                .then(|| {
                    session.step(name, |context| {
                        vargc::measure(&model, &query.bands(&edges, BandSummary::Mean), context)
                    })
                })
                .transpose()?;
            Ok(Measured { name, overall, in_bands, p_value })
        };
        let measures = [
            measured("GC", Measure::Gc)?,
            measured("instantaneous", Measure::Instantaneous)?,
            measured("iGC", Measure::Igc)?,
        ];
        let checks = session.step("checking", |context| vargc::diagnose(&model, &series, None, context));
        Ok(Self { model, samples: series.frames(), bands, measures, checks })
    }
}

/// Spells the library's options as this program's flags, and leaves out those that it lacks.
pub(crate) fn with_flags(message: &str) -> String {
    message
        .replace("raise max_order", "raise --max-order")
        .replace("by \"lwr\"", "with --method lwr")
        .replace(", or set a ridge penalty", "")
}

/// The library's message, and the flag that carries out its cure.
pub(crate) fn explain(error: Error) -> String {
    let flag = match error.status() {
        Status::ConstantChannel | Status::Collinear | Status::Deterministic => {
            " (--drop leaves a channel out)"
        }
        Status::Unstable => " (--detrend 1 removes a drift)",
        _ => "",
    };
    with_flags(error.message()) + flag
}
