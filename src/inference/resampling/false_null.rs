//! Warns when surrogates lack something that the data would have with no link, and that matters to the measure.

use super::Scheme;
use super::observed::{Observed, Piece};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, Status};
use crate::inference::Distribution;
use crate::measures::{Direction, Measure, Property};
use crate::model::{Estimator, FitOptions, Order, Outliers, Purpose, positive_root};
use crate::numerics::triangular::precision;
use crate::warning::{Detail, Warning, WarningKind};

/// A coefficient whose variance is this many times that under the surrogates is rejected in 8% of tests at 5%.
const MOST_INFLATION: f64 = 1.25;
const FALSE_ALARMS: f64 = 1e-3;
/// Mixing shows in the first few pairs, if it is there.
const MOST_PIECES: usize = 64;

pub(super) fn warn(observed: &Observed, fit: &FitOptions, scheme: Scheme, context: &Context) -> Result<()> {
    warn_of_data(observed, fit, scheme, context)?;
    if scheme == Scheme::Model {
        return Ok(());
    }
    let query = &observed.query;
    let is_lagged_share = !query.measure.has(Property::Granger) && !query.measure.has(Property::Symmetric);
    // The null of GC is free of the covariance, and a measure with a link at lag 0 is meant to see it.
    let is_exposed = is_lagged_share && query.measure != Measure::Epdc;
    // Smoothing leaks a tie at lag 0 into the lags, and no amount of data shrinks that bias.
    let is_smoothed = matches!(fit.estimator, Estimator::Multitaper | Estimator::Welch)
        && matches!(query.measure, Measure::Gc | Measure::Extended);
    let most_inflation = if is_smoothed { 1.0 } else { MOST_INFLATION };
    if !is_exposed && !is_smoothed && query.direction == Direction::Forward {
        return Ok(());
    }
    let pieces = observed.pieces()?.take(MOST_PIECES);
    let family = pieces.len();
    for piece in pieces {
        let piece = piece?;
        let found = match context.quietly(|| most_correlated(&piece, family, most_inflation, context)) {
            Err(error) if error.status() == Status::Cancelled => return Err(error),
            found => found.unwrap_or(None),
        };
        let Some((channel, share)) = found else { continue };
        let cure = match query.direction {
            Direction::Forward if fit.estimator == Estimator::Var => "set scheme to \"model\"",
            Direction::Forward => "set estimator to \"var\" and scheme to \"model\"",
            _ => "use a bootstrap interval",
        };
        let message = format!(
            "the innovations of {} share {:.0}% of their variance with other channels at lag 0, and these \
             surrogates share none, so p-values of {} may be far too small; {cure}",
            piece.series.labels().channel(channel),
            100.0 * share,
            query.measure.name()
        );
        let warning = Warning::new(WarningKind::FalseNull, message);
        context.raise(warning.with(Detail::Channel, piece.series.labels().origin(channel)));
        break;
    }
    Ok(())
}

/// Surrogates spread a burst of variance or a change of level that the channels share, or move it apart.
fn warn_of_data(observed: &Observed, fit: &FitOptions, scheme: Scheme, context: &Context) -> Result<()> {
    // Outliers are gone already, unless each pair leaves out its own.
    let are_left = fit.keeps_links_apart(&observed.query) && fit.leaves_out_outliers();
    let mut fit = FitOptions { outliers: if are_left { Outliers::Gaps } else { Outliers::Ignore }, ..*fit };
    let purpose = Purpose::surrogates(scheme == Scheme::Model);
    let check = || {
        if fit.estimator != Estimator::Var
            || observed.plan.is_by_subsets(&observed.query)
            || fit.is_penalised()
        {
            return fit.examine(&observed.series, purpose, context).map(drop);
        }
        fit.order = Order::Fixed(observed.plan.order);
        fit.regress(&observed.series, purpose, context).map(drop)
    };
    let (outcome, warnings) = context.apart(|| context.stage(0.0, 0.0, check));
    outcome?;
    let spoils = |warning: &Warning| {
        use WarningKind::{ChangingVariance, Evoked, Filtered, NonStationary, SharedLine};
        matches!(warning.kind, ChangingVariance | NonStationary | SharedLine | Evoked | Filtered)
    };
    warnings.into_iter().filter(spoils).for_each(|warning| context.raise_once(warning));
    Ok(())
}

/// The source whose innovations the others explain best, and that share, if it is large beyond doubt.
fn most_correlated(
    piece: &Piece,
    family: usize,
    most_inflation: f64,
    context: &Context,
) -> Result<Option<(usize, f64)>> {
    let channels = piece.series.channels();
    let model = piece.plan.model(&piece.series, context)?;
    let innovations = model.process().innovations((0..channels).collect(), context)?;
    let covariance = innovations.covariance();
    let precision = precision(&positive_root(covariance.clone())?);
    let others = channels as f64 - 1.0;
    let memory = piece.plan.memory();
    let free = piece.series.independent_observations(memory) as f64 - (channels * memory) as f64;
    let inflation = |channel: usize| covariance[(channel, channel)] * precision[(channel, channel)];
    let sources = piece.query.links(channels).by_sources().into_keys().flatten();
    let worst = sources.max_by(|&a, &b| inflation(a).total_cmp(&inflation(b)));
    let is_large = |&channel: &usize| {
        let statistic = (inflation(channel) - 1.0) * (free - others) / others;
        inflation(channel) * (free - others) / free > most_inflation
            && Distribution::p_value(others, free - others, statistic)
                < FALSE_ALARMS / (family * channels) as f64
    };
    Ok(worst
        .filter(|_| free > others)
        .filter(is_large)
        .map(|channel| (channel, 1.0 - 1.0 / inflation(channel))))
}
