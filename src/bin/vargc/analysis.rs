//! The calls to the library: prepare, fit, measure, test and check.

use std::ops::Range;

use vargc::{
    BandSummary, Correction, Covariates, DiagnoseOptions, Direction, FitOptions, Labels, Measure, Method,
    Model, Order, Query, Report, Series, Status, Trial, Values, WarningKind,
};

use super::arguments::Arguments;
use super::bands::NamedBand;
use super::links::Links;
use super::session::Session;
use super::table::Table;

const MEASURES: [(&str, Measure); 3] =
    [("GC", Measure::Gc), ("instantaneous", Measure::Instantaneous), ("iGC", Measure::Igc)];

/// Values and their p-values, which are adjusted for the false discovery rate over all of them.
pub(crate) struct Tested {
    pub(crate) values: Values,
    pub(crate) p_values: Option<Values>,
}

/// One measure for every link.
pub(crate) struct Measured {
    pub(crate) name: &'static str,
    pub(crate) overall: Tested,
    pub(crate) in_bands: Option<Tested>,
}

pub(crate) struct Analysis {
    pub(crate) links: Links,
    pub(crate) bands: Vec<NamedBand>,
    pub(crate) method: Method,
    /// The model of all channels. Pair fits and components have none.
    pub(crate) model: Option<Model>,
    /// Where there is none, the order of each link.
    pub(crate) orders: Option<Values>,
    /// GC comes first.
    pub(crate) measures: Vec<Measured>,
    /// A record can be long enough to fit and too short to check.
    pub(crate) checks: Option<vargc::Result<Report>>,
}

fn prepare(table: &Table, arguments: &Arguments, session: &mut Session) -> vargc::Result<Series> {
    let channels = table.names.len();
    let mut options = arguments.series.clone();
    options.labels = Labels::new(&table.names, arguments.reading.fs.unwrap_or(1.0));
    options.labels.index_base = 1;
    options.covariates =
        Covariates { values: table.covariates.clone(), count: table.covariates.len() / table.lines.len() };
    let frames = |rows: &Range<usize>| &table.frames[rows.start * channels..rows.end * channels];
    let trials: Vec<_> = table.trials.iter().map(|rows| Trial::frames(frames(rows), channels)).collect();
    session.step("preparing", |context| Series::new(&trials, channels, &options, context))
}

struct Job<'a> {
    series: &'a Series,
    arguments: &'a Arguments,
    session: &'a mut Session,
    fit: FitOptions,
    model: Option<Model>,
    orders: Option<Values>,
}

impl Job<'_> {
    fn values(&mut self, label: &str, query: &Query) -> vargc::Result<Values> {
        if let Some(model) = &self.model {
            return self.session.step(label, |context| vargc::measure(model, query, context));
        }
        let estimate =
            self.session.step(label, |context| vargc::estimate(self.series, query, &self.fit, context))?;
        self.orders.get_or_insert(estimate.orders);
        Ok(estimate.values)
    }

    fn p_values(&mut self, label: &str, query: &Query) -> vargc::Result<Values> {
        let mut options = self.arguments.test;
        options.fit = self.fit;
        if let Some(model) = &self.model {
            options.fit.order = Order::Fixed(model.order());
        }
        let label = format!("testing {label}");
        let mut p_values =
            self.session.step(&label, |context| vargc::test(self.series, query, &options, context))?.p_value;
        p_values.values = vargc::adjust(&p_values.values, Correction::Fdr)?;
        Ok(p_values)
    }

    /// The values stand without a test, if the options admit none, and a note says why.
    fn tested(&mut self, label: &str, query: &Query, is_optional: bool) -> vargc::Result<Tested> {
        let values = self.values(label, query)?;
        if self.arguments.has_ridge() || query.direction != Direction::Forward {
            return Ok(Tested { values, p_values: None });
        }
        let p_values = match self.p_values(label, query) {
            Err(error) if is_optional || error.status() == Status::Unsupported => {
                self.session.note(format!("{label} has no p-values: {error}"));
                None
            }
            outcome => Some(outcome?),
        };
        Ok(Tested { values, p_values })
    }

    fn measured(&mut self, name: &'static str, query: Query, bands: &[NamedBand]) -> vargc::Result<Measured> {
        let overall = self.tested(name, &query, false)?;
        let edges: Vec<_> = bands.iter().map(|band| band.edges).collect();
        let query = query.bands(&edges, BandSummary::Mean);
        let label = format!("{name} in bands");
        let in_bands = match query.measure {
            _ if bands.is_empty() => None,
            Measure::Gc => Some(self.tested(&label, &query, true)?),
            _ => Some(Tested { values: self.values(&label, &query)?, p_values: None }),
        };
        Ok(Measured { name, overall, in_bands })
    }

    /// Fits, and gives every measure that the direction has.
    fn run(&mut self, links: &Links, bands: &[NamedBand]) -> vargc::Result<Vec<Measured>> {
        let Arguments { components, direction, pairwise, .. } = *self.arguments;
        if !self.fit.pair_fits && components.is_none() {
            self.model =
                Some(self.session.step("fitting", |context| Model::fit(self.series, &self.fit, context))?);
        }
        let mut query = links.query.clone().direction(direction);
        query.components = components;
        if pairwise {
            query = query.given(&[]);
        }
        let is_net = matches!(direction, Direction::Net | Direction::NetDifference);
        let mut measures = Vec::new();
        for (name, measure) in MEASURES {
            // Instantaneous causality cancels in a net value, and leaves iGC the same as GC.
            if !is_net || measure == Measure::Gc {
                query.measure = measure;
                measures.push(self.measured(name, query.clone(), bands)?);
            }
        }
        Ok(measures)
    }
}

impl Analysis {
    pub(crate) fn new(
        table: &Table,
        links: Links,
        bands: Vec<NamedBand>,
        arguments: &Arguments,
        session: &mut Session,
    ) -> vargc::Result<Self> {
        let series = prepare(table, arguments, session)?;
        let mut job =
            Job { series: &series, arguments, session, fit: arguments.fit, model: None, orders: None };
        // Series in levels have a root near 1, which least squares puts outside the circle as often as not.
        let is_in_levels = table.has_rising_channel || arguments.test.extra_lags > 0;
        let may_change = is_in_levels && arguments.method.is_none() && !arguments.has_ridge();
        let measures = match job.run(&links, &bands) {
            Err(error) if error.status() == Status::Unstable && may_change => {
                let note = "least squares gives an unstable model of these series in levels, so they are \
                            fitted by LWR; --difference 1 analyses their changes instead";
                job.session.note(note.to_owned());
                job.fit.method = Method::Lwr;
                job.run(&links, &bands)?
            }
            outcome => outcome?,
        };
        let Job { fit, model, orders, .. } = job;
        let mut options = DiagnoseOptions::default();
        options.outliers = fit.outliers;
        options.outlier_limit = fit.outlier_limit;
        let check = |model| {
            session.step("checking", |context| vargc::diagnose_with(model, &series, &options, context))
        };
        let checks = model.as_ref().map(check);
        if arguments.test.extra_lags > 0 {
            allow_for_unit_roots(session);
        }
        Ok(Self { links, bands, method: fit.method, model, orders, measures, checks })
    }
}

/// The fit warns of a unit root and advises extra lags, not knowing that the tests have them.
fn allow_for_unit_roots(session: &mut Session) {
    if session.warnings.extract_if(.., |warning| warning.kind == WarningKind::NonStationary).count() > 0 {
        let note = "the data are not stationary: the extra lags allow for that in the p-values, but not in the values";
        session.note(note.to_owned());
    }
}
