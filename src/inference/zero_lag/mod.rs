//! The zero-lag order, from residuals that are not Gaussian (Shimizu et al. 2011; Hyvärinen and Smith 2013).

mod evidence;
mod residuals;
mod shape;

use evidence::Evidence;
use residuals::Residuals;
use shape::Prior;

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::measures::{KnownOrder, Precedence};
use crate::model::{FitOptions, unit_triangular};
use crate::numerics::matrix::Matrix;
use crate::numerics::threads;
use crate::series::Series;

/// How the zero-lag order is estimated.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct ZeroLagOptions {
    /// The fit of each recording, whose residuals are used.
    pub fit: FitOptions,
    /// What is known beforehand. The order obeys it.
    pub known: KnownOrder,
    /// A pair is decided if its confidence reaches 1 less this; by default 0.05.
    pub alpha: f64,
}

impl Default for ZeroLagOptions {
    fn default() -> Self {
        Self { fit: FitOptions::default(), known: KnownOrder::default(), alpha: 0.05 }
    }
}

/// Which way the links within a sample point.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct ZeroLag {
    /// Column-major `[target, source]`: 1 if the source acts directly on the target within a sample, -1 for the
    /// reverse, and 0 if that is undecided or they have no such link.
    pub direction: Vec<i8>,
    /// `[target, source]`, symmetric: from 0.5 to 1, how sure it is that the pair has a link and that it points as
    /// in `order`. NaN on the diagonal.
    pub confidence: Vec<f64>,
    /// The likeliest order, fastest first. Between undecided channels it is a guess.
    pub order: Vec<usize>,
}

/// Estimates the zero-lag order of one recording, or the one that several share. Channels are those of the first,
/// and the others' are matched to them by name if both have names.
pub fn zero_lag(recordings: &[&Series], options: &ZeroLagOptions, context: &Context) -> Result<ZeroLag> {
    let fits: Vec<_> = recordings.iter().map(|&series| (series, options.fit)).collect();
    zero_lag_of_fits(&fits, &options.known, options.alpha, context)
}

/// The same, where each recording has options of its own.
pub(crate) fn zero_lag_of_fits(
    recordings: &[(&Series, FitOptions)],
    known: &KnownOrder,
    alpha: f64,
    context: &Context,
) -> Result<ZeroLag> {
    ensure!(!recordings.is_empty(), InvalidArgument, "there are no recordings; give at least one");
    let (channels, labels) = (recordings[0].0.channels(), recordings[0].0.labels());
    ensure!(
        alpha > 0.0 && alpha < 0.5,
        InvalidArgument,
        "alpha is {alpha}; give one above 0 and below 0.5, such as 0.05"
    );
    let precedence = Precedence::new(known, channels, labels)?;
    let residuals = context.stage(0.0, 0.3, || Residuals::new(recordings, context))?;
    let (correlation, frames) = (residuals.correlations(), residuals.frames());
    let (order, oriented) = context.stage(0.3, 1.0, || find_order(residuals, &precedence, context))?;

    let linked = link_confidences(&correlation, &order, frames)?;
    let mut result = ZeroLag {
        direction: vec![0; channels * channels],
        confidence: vec![f64::NAN; channels * channels],
        order,
    };
    for (rank, &source) in result.order.iter().enumerate() {
        for &target in &result.order[rank + 1..] {
            let confidence = oriented[(target, source)].min(linked[(target, source)]).max(0.5);
            for (slot, sign) in [(target + channels * source, 1), (source + channels * target, -1)] {
                result.confidence[slot] = confidence;
                result.direction[slot] = if confidence >= 1.0 - alpha { sign } else { 0 };
            }
        }
    }
    Ok(result)
}

/// Takes in turn the channel that least looks like an effect, and regresses it out of the rest. It also gives, as
/// `[later, earlier]`, the confidence in each pair's direction.
fn find_order(
    mut residuals: Residuals,
    precedence: &Precedence,
    context: &Context,
) -> Result<(Vec<usize>, Matrix)> {
    let channels = precedence.channels();
    let prior = Prior::new(&residuals, channels);
    let (mut order, mut rest) = (Vec::new(), (0..channels).collect::<Vec<_>>());
    let mut oriented = Matrix::from_element(channels, channels, 1.0);
    while !rest.is_empty() {
        let done = 1.0 - (rest.len() as f64 / channels as f64).powi(3);
        let evidence = Evidence { residuals: &residuals, prior: &prior };
        let leader = context.stage(done, done, || choose_leader(&evidence, &rest, precedence, context))?;
        rest.retain(|&channel| channel != leader);
        for &channel in rest.iter().filter(|&&channel| !precedence.precedes(leader, channel)) {
            oriented[(channel, leader)] = evidence.confidence(leader, channel);
            context.report(done)?;
        }
        rest.iter().for_each(|&channel| residuals.regress_out(leader, channel));
        order.push(leader);
    }
    Ok((order, oriented))
}

fn choose_leader(
    evidence: &Evidence,
    rest: &[usize],
    precedence: &Precedence,
    context: &Context,
) -> Result<usize> {
    let own: Vec<f64> = rest.iter().map(|&channel| evidence.score_of(channel)).collect();
    let work = (10 * rest.len() * rest.len() * evidence.residuals.frames()) as f64;
    let ratios = threads::map(context, 0..rest.len(), work, |first, _| {
        let ratio =
            |second: usize| own[first] - own[second] + evidence.gain_of_remainders(rest[first], rest[second]);
        Ok((0..first).map(ratio).collect::<Vec<f64>>())
    })?;
    let mut doubts = vec![0.0; rest.len()];
    for (first, ratios) in ratios.iter().enumerate() {
        for (second, &ratio) in ratios.iter().enumerate() {
            let (effect, cause) = if ratio < 0.0 { (first, second) } else { (second, first) };
            if !precedence.precedes(rest[effect], rest[cause]) {
                doubts[effect] += ratio * ratio;
            }
        }
    }
    let allowed = (0..rest.len()).filter(|&index| precedence.may_lead(rest[index], rest));
    Ok(rest[allowed.min_by(|&a, &b| doubts[a].total_cmp(&doubts[b])).unwrap_or(0)])
}

/// As `[later, earlier]`: 1 less the p-value of the earlier channel in the regression of the later one on all before it.
fn link_confidences(correlation: &Matrix, order: &[usize], frames: usize) -> Result<Matrix> {
    let parts = unit_triangular(correlation, order)?;
    let mut confidences = Matrix::zeros(order.len(), order.len());
    // The diagonal of the inverse correlation of the channels so far.
    let mut inflations = vec![0.0; order.len()];
    for (rank, &target) in order.iter().enumerate() {
        let share = |source: usize| parts.unmixing[(target, source)].powi(2) / parts.variances[target];
        for &source in &order[..rank] {
            let statistic =
                (frames.saturating_sub(rank + 1) as f64 * share(source) / inflations[source]).sqrt();
            confidences[(target, source)] = evidence::normal_within(statistic);
        }
        order[..=rank].iter().for_each(|&source| inflations[source] += share(source));
    }
    Ok(confidences)
}
