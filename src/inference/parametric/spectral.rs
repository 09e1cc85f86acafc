//! The test of GC at frequencies and over bands.
//!
//! Near no link, GC is a quadratic form in the sources' coefficients, whose matrix is the spectrum of what
//! the other channels leave unknown of the sources' lags. So it follows a weighted sum of chi-squared
//! variables (Gutknecht and Barnett 2023), with weights that all targets share.

use std::collections::BTreeMap;

use num_complex::Complex64;

use super::anywhere::{self, Form};
use super::guarded::Score;
use super::outcome::{Outcome, Point};
use super::regression::{Loss, Regression};
use crate::context::Context;
use crate::error::{Result, error};
use crate::inference::{MeanSquare, WeightedSquares};
use crate::limits;
use crate::measures::{BandSummary, Domain, Query, Roles, Scale, Values, measure_into};
use crate::model::Model;
use crate::numerics::complex::{Resolvent, delay};
use crate::numerics::householder::triangularise;
use crate::numerics::matrix::{Matrix, outer, product};
use crate::numerics::quadrature;
use crate::warning::WarningKind;

/// The matrix of the quadratic form as a function of frequency, in the basis of the effects.
struct Forms {
    resolvent: Resolvent,
    input: Vec<Complex64>,
    output: Matrix,
    /// No more than the trace of the form's mean over all frequencies.
    size: f64,
}

impl Forms {
    fn new(model: &Model, sources: &[usize], root: &Matrix, context: &Context) -> Result<Self> {
        limits::ensure_memory("the test in frequency", &[12, root.nrows(), root.nrows()])?;
        let errors = model.hidden_errors(sources, context)?;
        let resolvent = Resolvent::new(errors.transition);
        let mut input = product(&resolvent.basis.transpose(), &errors.input);
        if input.ncols() > input.nrows() {
            input = triangularise(input);
        }
        let output = product(&product(&root.transpose(), &errors.output), &resolvent.basis);
        let size = product(&output, &input).norm_squared();
        Ok(Self { resolvent, input: input.iter().map(Complex64::from).collect(), output, size })
    }

    fn at(&self, frequency: f64) -> Matrix {
        let states = self.output.nrows();
        let mut response = self.input.clone();
        self.resolvent.solve(delay(frequency), &mut response, &mut Vec::new());
        let mut parts = Vec::with_capacity(2 * response.len());
        parts.extend(response.iter().map(|value| value.re));
        parts.extend(response.iter().map(|value| value.im));
        let seen = product(&self.output, &Matrix::from_vec(states, parts.len() / states, parts));
        outer(&seen, &seen)
    }

    fn over(&self, band: (f64, f64), context: &Context) -> Result<Matrix> {
        let mut mean = Matrix::zeros(self.output.nrows(), self.output.nrows());
        let width = mean.len();
        let evaluate = |frequencies: &[f64], out: &mut [f64]| {
            frequencies.iter().zip(out.chunks_exact_mut(width)).try_for_each(|(&frequency, out)| {
                out.copy_from_slice(self.at(frequency).as_slice());
                context.check()
            })
        };
        if !quadrature::mean(band, self.size, mean.as_mut_slice(), evaluate)? {
            let message = "the weights of the test over a band fell short of nine digits, because rounding \
                           roughens the spectrum of this model; use unfiltered data or a lower order";
            context.warn(WarningKind::Accuracy, message.to_owned());
        }
        Ok(mean)
    }
}

/// A frequency, with both edges equal, or a band. In cycles per sample.
struct Place {
    edges: (f64, f64),
    /// What takes a mean log ratio to the query's scale and summary.
    scale: f64,
}

pub(super) struct InFrequency<'a> {
    regression: &'a Regression<'a>,
    model: Model,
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
        let model = regression.model()?;
        model.ready(context)?;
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
        Ok(Self { regression, model, places, anywhere, scores })
    }

    /// The GC itself, of the same fit.
    pub(super) fn values(&self, query: &Query, context: &Context) -> Result<Values> {
        let mut values = Values::zeros(query.shape(self.model.channels())?)?;
        measure_into(&self.model, query, &mut values.values, None, context)?;
        Ok(values)
    }

    /// Tests links that share their sources, which ascend.
    pub(super) fn test(&self, slots: &[usize], links: &[Roles], context: &Context) -> Result<Vec<Outcome>> {
        let loss = self.regression.loss(&links[0].sources);
        let effects = self.effects(&loss, slots, links, context)?;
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
        for (index, place) in self.places.iter().enumerate() {
            let (low, high) = place.edges;
            let form = if low == high { forms.at(low) } else { forms.over(place.edges, context)? };
            let weights = eigenvalues(&form)?;
            for (&targets, alike) in &kinds {
                let law = WeightedSquares::new(&weights, targets, &alike.below);
                let bias = place.scale * law.mean();
                let by_row = |effects: &Matrix| product(effects, &form).component_mul(effects).column_sum();
                let versions: Vec<_> = alike.versions.iter().map(by_row).collect();
                let shrinking =
                    if self.scores.is_some() { 1.0 } else { alike.freedom / self.regression.free() };
                for (position, &link) in alike.links.iter().enumerate() {
                    let statistics = versions.iter().map(|rows| rows.rows(position * targets, targets).sum());
                    let statistic = statistics.fold(f64::INFINITY, f64::min).max(0.0);
                    let p_value = law.survival(statistic * shrinking);
                    outcomes[link].points[index] = Point { statistic, p_value, bias };
                }
            }
            kept.extend(self.anywhere.then_some((form, weights)));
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

    /// About how many operations the tests of one link take.
    pub(super) fn work(&self) -> f64 {
        self.places.len() as f64 * (2e3 + 20.0 * (self.regression.order as f64).powi(3))
    }

    fn freedom(&self, targets: usize) -> f64 {
        if self.scores.is_some() { f64::INFINITY } else { self.regression.free() - targets as f64 + 1.0 }
    }

    /// The versions of each link's effects.
    fn effects(
        &self,
        loss: &Loss,
        slots: &[usize],
        links: &[Roles],
        context: &Context,
    ) -> Result<Vec<Vec<Matrix>>> {
        let Some(scores) = self.scores.as_ref().filter(|_| self.regression.order > 0) else {
            return Ok(self
                .regression
                .effects(loss, links, context)?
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

fn eigenvalues(form: &Matrix) -> Result<Vec<f64>> {
    if form.iter().all(|value| value.is_finite()) {
        return Ok(form.symmetric_eigenvalues().data.into());
    }
    Err(error!(
        NoConvergence,
        "the filter of the test in frequency has a pole on the unit circle; use unfiltered data, or lower the order"
    ))
}
