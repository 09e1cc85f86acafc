//! Groups of channels reduced to their leading principal components.

use std::borrow::Cow;

use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::measures::{Given, Group, Query, Reduction};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, complement};
use crate::series::Series;

/// A component with less variance than this, of standardised channels, is rounding.
const LEAST_VARIANCE: f64 = 1e-10;
const CHUNK: usize = 1024;

/// The series with each of the query's groups replaced by its components, and the query that asks the
/// same of those. Channels in no group stay as they are. With no reduction, nothing is copied.
pub(crate) fn reduce<'a>(
    series: &'a Series,
    query: &'a Query,
    context: &Context,
) -> Result<(Cow<'a, Series>, Cow<'a, Query>)> {
    let (Some(groups), Some((reduction, amount))) = (&query.groups, query.components) else {
        return Ok((Cow::Borrowed(series), Cow::Borrowed(query)));
    };
    query.check(series.channels(), series.labels())?;
    series.check_complete()?;
    crate::error::ensure!(
        query.given != crate::measures::Given::Selected,
        Unsupported,
        "selected conditioning chooses among channels, and components replace them; drop one of the two"
    );
    let labels = series.labels();
    let mut mixtures: Vec<Mixture> = Vec::new();
    let mut reduced = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        let name = group.label(index, labels);
        let covariance = covariance(&series.select(&group.channels)?, context)?;
        let axes = leading_axes(series, group, covariance, reduction, amount)
            .map_err(|error| error.within(&name))?;
        let first = mixtures.len();
        for (number, axis) in axes.column_iter().enumerate() {
            let weights = group.channels.iter().copied().zip(axis.iter().copied()).collect();
            mixtures
                .push(Mixture { name: format!("component {} of {name}", labels.number(number)), weights });
        }
        reduced.push(Group { name: group.name.clone(), channels: (first..mixtures.len()).collect() });
    }
    let grouped: Vec<usize> = groups.iter().flat_map(|group| group.channels.iter().copied()).collect();
    for channel in complement(series.channels(), &grouped) {
        mixtures.push(Mixture { name: labels.channel(channel), weights: vec![(channel, 1.0)] });
    }
    let mut asked = Query { groups: Some(reduced), components: None, ..query.clone() };
    asked.zero_lag_order = standing_for(&query.zero_lag_order, &mixtures);
    if let Given::Only(given) = &query.given {
        asked.given = Given::Only(standing_for(given, &mixtures));
    }
    Ok((Cow::Owned(mix(series, &mixtures, context)?), Cow::Owned(asked)))
}

/// A new channel, as weights on the old ones.
struct Mixture {
    name: String,
    weights: Vec<(usize, f64)>,
}

/// The new channels that these old ones are part of, in the order in which those come.
fn standing_for(channels: &[usize], mixtures: &[Mixture]) -> Vec<usize> {
    let first_place = |mixture: &Mixture| {
        channels.iter().position(|channel| mixture.weights.iter().any(|(part, _)| part == channel))
    };
    let mut found: Vec<_> =
        (0..mixtures.len()).filter_map(|new| Some((first_place(&mixtures[new])?, new))).collect();
    found.sort_unstable();
    found.into_iter().map(|(_, new)| new).collect()
}

fn covariance(series: &Series, context: &Context) -> Result<Matrix> {
    let channels = series.channels();
    limits::ensure_memory("the principal components", &[6, channels, channels])?;
    let mut covariance = Matrix::zeros(channels, channels);
    let factor = 1.0 / series.usable_frames() as f64;
    for segment in &series.segments {
        for frames in series.values[segment.start * channels..segment.end * channels].chunks(CHUNK * channels)
        {
            let left = Columns::new(frames, channels);
            let right = View::by_rows(frames, channels);
            Product {
                rows: channels,
                columns: channels,
                depth: frames.len() / channels,
                factor,
                left,
                right,
            }
            .add_to(covariance.as_mut_slice(), channels);
            context.check()?;
        }
    }
    Ok(covariance)
}

/// The variances of the principal components, largest first, and a column of weights for each.
fn principal(covariance: Matrix) -> Result<(Vec<f64>, Matrix)> {
    let size = covariance.nrows();
    let largest = covariance.diagonal().max().max(f64::MIN_POSITIVE);
    let eigen = (covariance / largest).try_symmetric_eigen(f64::EPSILON, 100 * size).ok_or_else(|| {
        error!(NoConvergence, "its principal components did not converge; put its channels on one scale")
    })?;
    let mut order: Vec<usize> = (0..size).collect();
    order.sort_by(|&a, &b| eigen.eigenvalues[b].total_cmp(&eigen.eigenvalues[a]));
    let mut axes = eigen.eigenvectors.select_columns(&order);
    // A sign is arbitrary, and would flip a phase from one recording to the next.
    axes.column_iter_mut().filter(|axis| axis.sum() < 0.0).for_each(|mut axis| axis.neg_mut());
    Ok((order.iter().map(|&index| largest * eigen.eigenvalues[index]).collect(), axes))
}

/// Components are those of the channels in their own units, as in MNE. The rank is that of the
/// standardised channels, so that one in small units is not taken for rounding.
fn leading_axes(
    series: &Series,
    group: &Group,
    covariance: Matrix,
    reduction: Reduction,
    amount: f64,
) -> Result<Matrix> {
    let spread = |place: usize| series.spread[group.channels[place]];
    let weight = |place: usize| if spread(place) > 0.0 { 1.0 / spread(place) } else { 0.0 };
    let standardise =
        Matrix::from_diagonal(&(0..group.channels.len()).map(weight).collect::<Vec<_>>().into());
    let (variances, standard_axes) = principal(&standardise * &covariance * &standardise)?;
    let rounding = |place: usize| (series.rounding[group.channels[place]] * weight(place)).powi(2);
    let noise = |axis: usize| -> f64 {
        standard_axes
            .column(axis)
            .iter()
            .enumerate()
            .map(|(place, share)| share * share * rounding(place))
            .sum()
    };
    let is_signal = |&axis: &usize| variances[axis] > LEAST_VARIANCE + (2.0 * noise(axis)).min(1e-4);
    let rank = (0..variances.len()).take_while(is_signal).count();
    ensure!(rank > 0, ConstantChannel, "nothing varies in it; drop the group");
    if reduction == Reduction::Rank {
        return Ok(standardise * standard_axes.columns(0, rank));
    }
    let (variances, axes) = principal(covariance)?;
    let count = if reduction == Reduction::Count {
        amount as usize
    } else {
        let allowed = (1.0 - amount) * variances.iter().sum::<f64>();
        (1..variances.len()).find(|&kept| variances[kept..].iter().sum::<f64>() <= allowed).unwrap_or(rank)
    };
    Ok(axes.columns(0, count.min(rank)).into_owned())
}

fn mix(series: &Series, mixtures: &[Mixture], context: &Context) -> Result<Series> {
    let leading: Vec<usize> = mixtures.iter().map(|mixture| mixture.weights[0].0).collect();
    let mut mixed = series.select(&leading)?;
    let combine = |mixture: &Mixture, values: &[f64]| -> f64 {
        mixture.weights.iter().map(|&(channel, weight)| weight * values[channel]).sum()
    };
    let mut squares = vec![0.0; mixtures.len()];
    for frame in series.segments.iter().cloned().flatten() {
        let out = &mut mixed.values[frame * mixtures.len()..];
        for ((out, square), mixture) in out.iter_mut().zip(&mut squares).zip(mixtures) {
            *out = combine(mixture, series.frame(frame));
            *square += *out * *out;
        }
        if frame % CHUNK == 0 {
            context.check()?;
        }
    }
    let rounding = |mixture: &Mixture| {
        mixture
            .weights
            .iter()
            .fold(0.0f64, |sum, &(channel, weight)| sum.hypot(weight * series.rounding[channel]))
    };
    mixed.spread = squares.iter().map(|square| (square / series.usable_frames() as f64).sqrt()).collect();
    mixed.mean = mixtures.iter().map(|mixture| combine(mixture, &series.mean)).collect();
    mixed.rounding = mixtures.iter().map(rounding).collect();
    mixed.options.labels.names =
        mixtures.iter().map(|mixture| mixture.name.trim_start_matches("channel ").replace('"', "")).collect();
    // Groups may share a name, and channels may not.
    if mixed.labels().check(mixtures.len()).is_err() {
        mixed
            .options
            .labels
            .names
            .iter_mut()
            .enumerate()
            .for_each(|(index, name)| *name += &format!(" ({index})"));
    }
    Ok(mixed)
}
