//! The tests of the three ways in which a link can be absent, and the mean of its measure when it is.
//!
//! Every array holds a value for each slot of the query, place after place.

use std::collections::BTreeMap;

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::inference::{TestOptions, test};
use crate::limits;
use crate::measures::{Band, BandSummary, Domain, Link, Measure, Query, Scale, Solver};
use crate::model::{FitOptions, Order};
use crate::series::Series;

/// The same links and places, as the tests take them.
pub(super) fn tested(query: &Query, measure: Measure) -> Query {
    Query { measure, zero_lag_order: Vec::new(), solver: Solver::default(), lags: None, ..query.clone() }
}

pub(super) fn p_values(
    series: &Series,
    query: &Query,
    options: &TestOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    Ok(test(series, query, options, context)?.p_value.values)
}

/// The mean of GC with no link. In time it is that of the spectrum over all frequencies.
pub(super) fn lagged_floor(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    let mut query = tested(query, Measure::Gc);
    if query.domain == Domain::Time {
        query = query.bands(&[Band { low: 0.0, high: 0.5 * series.labels().fs }], BandSummary::Mean);
    }
    let options = TestOptions { fit: *fit, ..TestOptions::default() };
    // The bias is that of least squares whatever the test, and this regression's warnings belong to no result.
    let tests = context.quietly(|| test(series, &query, &options, context))?;
    let parts =
        tests.value.iter().zip(&tests.debiased).flat_map(|(all, rest)| all.values.iter().zip(&rest.values));
    Ok(parts.map(|(value, debiased)| value - debiased).collect())
}

/// The mean of instantaneous causality with no link, from the F test's degrees of freedom.
pub(super) fn zero_lag_floor(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    let in_time = Query { domain: Domain::Time, ..tested(query, Measure::Instantaneous) };
    let options = TestOptions { fit: *fit, ..TestOptions::default() };
    let tests = context.quietly(|| test(series, &in_time, &options, context))?;
    let links = query.links(series.channels());
    let unit = if query.scale == Scale::Nats { 0.5 } else { 1.0 };
    let floor = |slot: usize| {
        // Rao's F counts its denominator once for each source.
        let sources = links.link(slot).map_or(1, |link| link.sources.len().min(link.targets.len())) as f64;
        unit * sources * tests.df1.values[slot] / tests.df2.values[slot]
    };
    let shares = match &query.domain {
        Domain::Bands(bands, BandSummary::Integral) => {
            bands.iter().map(|band| 2.0 * (band.high - band.low) / series.labels().fs).collect()
        }
        _ => vec![1.0; query.shape(series.channels())?[2]],
    };
    Ok(shares.iter().flat_map(|share| (0..links.width()).map(move |slot| share * floor(slot))).collect())
}

impl Series {
    /// The series with these channels one sample early, so that their present is the others' first lag.
    fn advanced(&self, early: &[usize]) -> Result<Self> {
        let mut moved = self.duplicate()?;
        let channels = self.channels();
        for frame in self.segments.iter().flat_map(|segment| segment.start..segment.end - 1) {
            for &channel in early {
                moved.values[frame * channels + channel] = self.frame(frame + 1)[channel];
            }
        }
        moved.without(&self.segments.iter().map(|segment| segment.end - 1).collect::<Vec<_>>())
    }
}

/// The same options with one more lag, which reaches as far back in a channel that was advanced.
pub(super) fn one_lag_more(fit: &FitOptions) -> FitOptions {
    match fit.order {
        Order::Fixed(order) => FitOptions { order: Order::Fixed(order + 1), ..*fit },
        _ => *fit,
    }
}

/// A question about GC that answers one about links of the extended model.
pub(super) struct AsLagged<'a> {
    pub(super) series: &'a Series,
    pub(super) query: Query,
    /// Whether any channel acts on the target at lag 0.
    pub(super) is_advanced: bool,
    /// Whether the sources are among those.
    pub(super) are_sources_early: bool,
}

/// Puts together what `answer` says of each link of the extended model.
///
/// Once the channels that precede a target in `order` are advanced by a sample, its equation in the extended model is
/// an ordinary lagged one. A link is then absent at all lags, 0 included, just when it has no GC.
pub(super) fn of_extended(
    series: &Series,
    query: &Query,
    order: &[usize],
    answer: impl Fn(&AsLagged) -> Result<Vec<f64>>,
) -> Result<Vec<f64>> {
    let links = query.links(series.channels());
    ensure!(
        links.are_between_channels(),
        Unsupported,
        "the test of the extended model joins one channel to one; give single channels, or use a surrogate test"
    );
    let mut by_target = BTreeMap::<usize, Vec<(usize, Link)>>::new();
    for (slot, link) in (0..links.width()).filter_map(|slot| Some((slot, links.link(slot)?))) {
        by_target.entry(link.targets[0]).or_default().push((slot, link));
    }
    let mut all = limits::zeros("the tests", &query.shape(series.channels())?)?;
    all.fill(f64::NAN);
    for (target, wanted) in by_target {
        let early: Vec<usize> = order.iter().copied().take_while(|&channel| channel != target).collect();
        let advanced = (!early.is_empty()).then(|| series.advanced(&early)).transpose()?;
        for are_sources_early in [true, false] {
            let alike =
                wanted.iter().filter(|(_, link)| early.contains(&link.sources[0]) == are_sources_early);
            let (slots, list): (Vec<usize>, Vec<Link>) = alike.cloned().unzip();
            if slots.is_empty() {
                continue;
            }
            let found = answer(&AsLagged {
                series: advanced.as_ref().unwrap_or(series),
                query: tested(query, Measure::Gc).of_list(list),
                is_advanced: advanced.is_some(),
                are_sources_early,
            })?;
            for (all, found) in all.chunks_exact_mut(links.width()).zip(found.chunks_exact(slots.len())) {
                slots.iter().zip(found).for_each(|(&slot, value)| all[slot] = *value);
            }
        }
    }
    Ok(all)
}
