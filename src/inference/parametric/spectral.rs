//! The test of GC at frequencies and over bands.
//!
//! Near no link, GC is a quadratic form in the sources' coefficients, whose matrix is the spectrum of what
//! the other channels leave unknown of the sources' lags. So it follows a weighted sum of chi-squared
//! variables (Gutknecht and Barnett 2023), with weights that all targets share.

use std::collections::BTreeMap;
use std::ops::Range;

use super::anywhere::{self, Form};
use super::forms::{Forms, Roots};
use super::guarded::Score;
use super::outcome::{Outcome, Point};
use super::regression::{Loss, Regression};
use super::standard::standardise;
use crate::context::Context;
use crate::error::{Result, Status, ensure};
use crate::inference::{MeanSquare, WeightedSquares};
use crate::limits;
use crate::measures::{BandSummary, Domain, Query, Roles, Scale, Values, measure_into};
use crate::model::Model;
use crate::numerics::matrix::Matrix;
use crate::warning::WarningKind;

/// The guarded test needs a model only to aim at a frequency, so an unstable one is damped to this radius.
const DAMPED_RADIUS: f64 = 0.99;
/// At a sharp peak a record holds few independent cycles, and the statistic runs high in proportion to the
/// leverage of the source's lags there, which is the law's mean. The guarded test allows for it.
const LEVERAGE_COST: f64 = 3.0;

/// A frequency, with both edges equal, or a band. In cycles per sample.
struct Place {
    edges: (f64, f64),
    /// What takes a mean log ratio to the query's scale and summary.
    scale: f64,
}

pub(super) struct InFrequency<'a> {
    regression: &'a Regression<'a>,
    model: Model,
    has_values: bool,
    places: Vec<Place>,
    anywhere: bool,
    /// For the guarded test, the score of each slot.
    scores: Option<BTreeMap<usize, Score>>,
}

/// The links that have the same number of targets, and so the same law.
struct Alike {
    /// Their positions among the links.
    links: Vec<usize>,
    /// Their effects, one above the other. Where there are several versions, the least statistic counts.
    versions: Vec<Matrix>,
    /// Exact for one target, or for a form of rank one (Hotelling's T squared).
    freedom: f64,
    below: MeanSquare,
}

impl<'a> InFrequency<'a> {
    pub(super) fn new(
        regression: &'a Regression<'a>,
        query: &Query,
        anywhere: bool,
        scores: Option<BTreeMap<usize, Score>>,
        context: &Context,
    ) -> Result<Self> {
        let (model, has_values) = stable_model(regression, scores.is_some(), context)?;
        let unit = if query.scale == Scale::Nats { 0.5 } else { 1.0 };
        let cycles = |frequency: f64| model.labels().cycles("a frequency", frequency);
        let mut places = Vec::new();
        match &query.domain {
            Domain::Bands(bands, summary) => {
                for band in bands {
                    let edges = (cycles(band.low)?, cycles(band.high)?);
                    let share =
                        if *summary == BandSummary::Integral { 2.0 * (edges.1 - edges.0) } else { 1.0 };
                    limits::push("the bands", &mut places, Place { edges, scale: unit * share })?;
                }
            }
            Domain::Frequencies(frequencies) => {
                for &frequency in frequencies {
                    let at = cycles(frequency)?;
                    limits::push("the frequencies", &mut places, Place { edges: (at, at), scale: unit })?;
                }
            }
            Domain::Time => {}
        }
        Ok(Self { regression, model, has_values, places, anywhere, scores })
    }

    /// The GC itself, of the same fit.
    pub(super) fn values(&self, query: &Query, context: &Context) -> Result<Values> {
        let mut values = Values::zeros(query.shape(self.model.channels())?)?;
        if self.has_values {
            measure_into(&self.model, query, &mut values.values, None, context)?;
        } else {
            values.values.fill(f64::NAN);
        }
        Ok(values)
    }

    /// Tests links that share their sources, which ascend.
    pub(super) fn test(&self, slots: &[usize], links: &[Roles], context: &Context) -> Result<Vec<Outcome>> {
        let loss = self.regression.loss(&links[0].sources);
        let effects = self.effects(&loss, slots, links)?;
        let mut outcomes = Vec::new();
        for effects in effects.iter().map(|versions| &versions[0]) {
            let mut points = limits::reserve("the tests", &[self.places.len()])?;
            points.resize(self.places.len(), Point { statistic: 0.0, p_value: 1.0, bias: 0.0 });
            let df1 = effects.len() as f64;
            let df2 = self.freedom(effects.nrows());
            outcomes.push(Outcome { points, df1, df2, order: self.regression.order, p_anywhere: 1.0 });
        }
        if self.regression.order == 0 {
            return Ok(outcomes);
        }
        let forms = Forms::new(&self.model, &links[0].sources, &loss.root, context)?;
        let kinds = self.sort(&effects);
        let mut kept = Vec::new();
        if self.anywhere {
            limits::ensure_memory(
                "the test over all frequencies",
                &[2, self.places.len(), loss.root.len() + 16],
            )?;
        }
        let is_point = |place: &Place| place.edges.0 == place.edges.1;
        let batch = if self.places.iter().all(is_point) { forms.batch() } else { 1 };
        for (index, places) in self.places.chunks(batch).enumerate() {
            let roots = match places {
                [band] if !is_point(band) => forms.over(band.edges, context)?,
                _ => forms.at(&places.iter().map(|place| place.edges.0).collect::<Vec<_>>())?,
            };
            for (&targets, alike) in &kinds {
                self.test_places(
                    &roots,
                    index * batch..index * batch + places.len(),
                    targets,
                    alike,
                    &mut outcomes,
                );
            }
            if self.anywhere {
                kept.extend(
                    (0..places.len()).map(|place| (roots.form(place), roots.weights(place).collect())),
                );
            }
            context.check()?;
        }
        for (&targets, alike) in kinds.iter().filter(|_| self.anywhere) {
            let form = |(matrix, weights): &'_ (Matrix, Vec<f64>)| Form {
                matrix: matrix.clone(),
                largest: weights.iter().copied().fold(0.0, f64::max),
                law: WeightedSquares::new(weights, targets, &alike.below),
            };
            let least =
                |&link: &usize| outcomes[link].points.iter().map(|point| point.p_value).fold(1.0, f64::min);
            let least: Vec<f64> = alike.links.iter().map(least).collect();
            let forms: Vec<Form> = kept.iter().map(form).collect();
            let p_values = anywhere::p_values(&forms, targets, alike.freedom, &least, context)?;
            alike.links.iter().zip(p_values).for_each(|(&link, p_value)| outcomes[link].p_anywhere = p_value);
        }
        Ok(outcomes)
    }

    fn test_places(
        &self,
        roots: &Roots,
        places: Range<usize>,
        targets: usize,
        alike: &Alike,
        outcomes: &mut [Outcome],
    ) {
        let versions: Vec<Matrix> =
            alike.versions.iter().map(|effects| roots.statistics(effects, targets)).collect();
        let mut weights = Vec::new();
        for (row, place) in places.enumerate() {
            weights.clear();
            weights.extend(roots.weights(row));
            let law = WeightedSquares::new(&weights, targets, &alike.below);
            let bias = self.places[place].scale * law.mean();
            let shrinking = match self.scores {
                Some(_) => 1.0 / (1.0 + LEVERAGE_COST * law.mean() / targets as f64),
                None => alike.freedom / self.regression.free(),
            };
            for (position, &link) in alike.links.iter().enumerate() {
                let statistic = versions.iter().map(|all| all[(row, position)]).fold(f64::INFINITY, f64::min);
                outcomes[link].points[place] =
                    Point { statistic, p_value: law.survival(statistic * shrinking), bias };
            }
        }
    }

    /// About how many operations the tests of one link take.
    pub(super) fn work(&self) -> f64 {
        self.places.len() as f64 * (2e3 + 20.0 * (self.regression.order as f64).powi(2))
    }

    fn freedom(&self, targets: usize) -> f64 {
        if self.scores.is_some() { f64::INFINITY } else { self.regression.free() - targets as f64 + 1.0 }
    }

    /// The versions of each link's effects.
    fn effects(&self, loss: &Loss, slots: &[usize], links: &[Roles]) -> Result<Vec<Vec<Matrix>>> {
        let Some(scores) = self.scores.as_ref().filter(|_| self.regression.order > 0) else {
            return Ok(self
                .regression
                .effects(loss, links, standardise)?
                .into_iter()
                .map(|one| vec![one])
                .collect());
        };
        let of_link = |(slot, roles): (&usize, &Roles)| {
            scores[slot].effects(&self.regression.residual_of(&roles.targets), &loss.root)
        };
        slots.iter().zip(links).map(of_link).collect()
    }

    fn sort(&self, effects: &[Vec<Matrix>]) -> BTreeMap<usize, Alike> {
        let mut by_size = BTreeMap::<usize, Vec<usize>>::new();
        (0..effects.len()).for_each(|link| by_size.entry(effects[link][0].nrows()).or_default().push(link));
        let gather = |(targets, links): (usize, Vec<usize>)| {
            let stack = |version: usize| {
                let entry =
                    |row: usize, column| effects[links[row / targets]][version][(row % targets, column)];
                Matrix::from_fn(targets * links.len(), effects[0][0].ncols(), entry)
            };
            let versions = (0..effects[0].len()).map(stack).collect();
            let freedom = self.freedom(targets);
            (targets, Alike { links, versions, freedom, below: MeanSquare::new(freedom) })
        };
        by_size.into_iter().map(gather).collect()
    }
}

/// The model that gives the forms, and whether it is the one that was fitted.
fn stable_model(regression: &Regression, is_guarded: bool, context: &Context) -> Result<(Model, bool)> {
    let model = regression.model(1.0)?;
    match model.ready(context).err() {
        None => return Ok((model, true)),
        Some(error) if error.status() != Status::Unstable => return Err(error),
        Some(_) => {}
    }
    let radius = model.spectral_radius(context)?;
    ensure!(
        is_guarded,
        Unstable,
        "the regression is unstable (spectral radius {radius:.6}), so it has no spectrum to test; \
         set test to \"guarded\", or test in time"
    );
    let damped = regression.model(DAMPED_RADIUS / radius)?;
    damped.ready(context)?;
    let message = format!(
        "the regression is unstable (spectral radius {radius:.6}), so the GC is NaN, though the guarded \
         p-values hold; to get values of data that drift, set difference to 1"
    );
    context.warn(WarningKind::PartFailed, message);
    Ok((damped, false))
}
