//! The calls to the library for one recording: fit, measure, test and check.

use std::collections::HashMap;
use std::convert::Infallible;

use vargc::{
    BandSummary, Context, Correction, DiagnoseOptions, Direction, Domain, FitOptions, Given, Measure, Method,
    Model, Order, Property, Query, Series, Status, StudyOptions, Test, TestOptions, Values, WarningKind,
};

use super::super::arguments::Arguments;
use super::super::bands::NamedBand;
use super::super::links::Links;
use super::results::{Analysis, Measured, Tested, title};
use super::session::Session;

/// What the flags come to for this recording.
pub(crate) struct Asked {
    pub(crate) links: Links,
    pub(crate) query: Query,
    pub(crate) bands: Vec<NamedBand>,
    pub(crate) fs: Option<f64>,
    pub(crate) is_in_levels: bool,
}

struct Job<'a> {
    series: &'a Series,
    asked: &'a Asked,
    arguments: &'a Arguments,
    session: &'a mut Session,
    fit: FitOptions,
    model: Option<Model>,
    orders: Option<Values>,
    blind_below: Option<f64>,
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

    /// The p-values that only a study has, such as those of gain, laid out like `values`.
    fn by_study(
        &mut self,
        label: &str,
        query: &Query,
        test: TestOptions,
        values: &Values,
    ) -> vargc::Result<Option<Values>> {
        let Asked { links, bands, .. } = self.asked;
        let mut options = StudyOptions::default();
        (options.measures, options.test, options.query) =
            (vec![query.measure], test, self.asked.query.clone());
        options.query.zero_lag_order.clone_from(&query.zero_lag_order);
        let mut names = vec!["overall"];
        if query.domain != Domain::Time {
            options.bands = bands.iter().map(NamedBand::for_study).collect();
            names = bands.iter().map(|band| band.name.as_str()).collect();
        }
        let load = |_, _: &Context| Ok::<_, Infallible>((self.series.clone(), options.clone()));
        // Its findings are those of the fit and the tests that are made here.
        let study = self.session.quiet_step(label, |context| vargc::study(&[label], load, context))?;
        let found: HashMap<_, _> =
            study.rows.iter().map(|row| ((&*row.source, &*row.target, &*row.band), row.p_value)).collect();
        let mut p_values = values.clone();
        p_values.values.fill(f64::NAN);
        for link in &links.all {
            let ends = (links.names[link.source].as_str(), links.names[link.target].as_str());
            link.write(&mut p_values, names.iter().map(|band| found.get(&(ends.0, ends.1, *band)).copied()));
        }
        Ok(p_values.values.iter().any(|p_value| !p_value.is_nan()).then_some(p_values))
    }

    fn p_values(
        &mut self,
        label: &str,
        query: &Query,
        test: Test,
        values: &Values,
    ) -> vargc::Result<Option<Values>> {
        let mut options = self.arguments.test_options(test, self.fit);
        if let Some(model) = &self.model {
            options.fit.order = Order::Fixed(model.order());
        }
        let label = format!("testing {label}");
        let mut p_values = match query.measure {
            Measure::Instantaneous | Measure::Igc if query.domain != Domain::Time => None,
            Measure::Gc | Measure::Instantaneous | Measure::Igc => {
                let tests = self
                    .session
                    .step(&label, |context| vargc::test(self.series, query, &options, context))?;
                self.blind_below = self.blind_below.or(tests.blind_below);
                Some(tests.p_value)
            }
            _ => self.by_study(&label, query, options, values)?,
        };
        if let Some(p_values) = &mut p_values {
            p_values.values =
                vargc::adjust(&p_values.values, self.arguments.correction.unwrap_or(Correction::Fdr))?;
        }
        Ok(p_values)
    }

    /// The values stand without a test, if the options admit none, and a note says why.
    fn tested(&mut self, label: &str, query: &Query) -> vargc::Result<Tested> {
        let (values, test) = (self.values(label, query)?, self.arguments.test());
        if self.arguments.has_ridge() || query.direction != Direction::Forward || test == Test::None {
            return Ok(Tested { values, p_values: None, guarded: None });
        }
        let p_values = match self.p_values(label, query, test, &values) {
            Err(error) if query.domain != Domain::Time || error.status() == Status::Unsupported => {
                self.session.note(format!("{label} has no p-values: {error}"));
                None
            }
            outcome => outcome?,
        };
        let mut guarded = None;
        if p_values.is_some() && test != Test::Guarded && !self.arguments.csv {
            match self.p_values(label, query, Test::Guarded, &values) {
                Ok(found) => guarded = found,
                Err(error) => self.session.note(format!("the guarded test is not shown: {error}")),
            }
        }
        Ok(Tested { values, p_values, guarded })
    }

    fn measured(&mut self, measure: Measure) -> vargc::Result<Measured> {
        let (name, mut query) = (title(measure), self.asked.query.clone());
        query.measure = measure;
        if !measure.has(Property::ZeroLagOrder) {
            query.zero_lag_order.clear();
        }
        let edges: Vec<_> = self.asked.bands.iter().map(|band| band.edges).collect();
        let overall = (measure.has(Property::Time) || edges.is_empty())
            .then(|| self.tested(name, &query))
            .transpose()?;
        let query = query.bands(&edges, BandSummary::Mean);
        let in_bands =
            (!edges.is_empty()).then(|| self.tested(&format!("{name} in bands"), &query)).transpose()?;
        Ok(Measured { measure, overall, in_bands })
    }

    /// Fits, and gives every measure.
    fn run(&mut self) -> vargc::Result<Vec<Measured>> {
        let query = &self.asked.query;
        if !self.fit.pair_fits && query.components.is_none() && query.given != Given::Selected {
            self.model =
                Some(self.session.step("fitting", |context| Model::fit(self.series, &self.fit, context))?);
        }
        self.arguments.measures.iter().map(|&measure| self.measured(measure)).collect()
    }
}

pub(crate) fn run(
    series: &Series,
    asked: Asked,
    arguments: &Arguments,
    session: &mut Session,
) -> vargc::Result<Analysis> {
    let fit = arguments.fit;
    let mut job =
        Job { series, asked: &asked, arguments, session, fit, model: None, orders: None, blind_below: None };
    // Series in levels have a root near 1, which least squares puts outside the circle as often as not.
    let is_in_levels = asked.is_in_levels || arguments.test.extra_lags > 0;
    let may_change = is_in_levels && arguments.method.is_none() && !arguments.has_ridge();
    let measures = match job.run() {
        Err(error) if error.status() == Status::Unstable && may_change => {
            let note = "least squares gives an unstable model of these series in levels, so they are \
                        fitted by LWR; --difference 1 analyses their changes instead";
            job.session.note(note.to_owned());
            job.fit.method = Method::Lwr;
            job.run()?
        }
        outcome => outcome?,
    };
    let Job { fit, model, orders, blind_below, .. } = job;
    let mut options = DiagnoseOptions::default();
    options.outliers = fit.outliers;
    options.outlier_limit = fit.outlier_limit;
    let check =
        |model| session.step("checking", |context| vargc::diagnose_with(model, series, &options, context));
    let checks = model.as_ref().map(check);
    if arguments.test.extra_lags > 0 {
        allow_for_unit_roots(session);
    }
    let Asked { links, bands, fs, .. } = asked;
    Ok(Analysis { links, fs, bands, method: fit.method, model, orders, measures, blind_below, checks })
}

/// The fit warns of a unit root and advises extra lags, not knowing that the tests have them.
fn allow_for_unit_roots(session: &mut Session) {
    if session.warnings.extract_if(.., |warning| warning.kind == WarningKind::NonStationary).count() > 0 {
        let note = "the data are not stationary: the extra lags allow for that in the p-values, but not in the values";
        session.note(note.to_owned());
    }
}
