//! The labels of an answer: its axes, and the words and units that head it.

use super::question::Question;
use super::value::{Axis, Value};
use crate::choice::Choice;
use crate::inference::Anywhere;
use crate::measures::{Direction, Domain, Given, Link, Measure, Property, Scale, Values};

/// What heads a table or a plot, where the measure's name will not do.
const HEADINGS: [(&str, &str); 20] = [
    ("gc", "GC"),
    ("igc", "iGC"),
    ("instantaneous", "Instantaneous causality"),
    ("extended", "Extended GC"),
    ("cut", "Influence of the cut"),
    ("pdc", "Squared PDC"),
    ("gpdc", "Squared gPDC"),
    ("ipdc", "Squared iPDC"),
    ("epdc", "Squared ePDC"),
    ("dtf", "Squared DTF"),
    ("directed_coherence", "Squared directed coherence"),
    ("coherence", "Squared coherence"),
    ("partial_coherence", "Squared partial coherence"),
    ("power", "Power"),
    ("gain", "Gain"),
    ("phase", "Phase"),
    ("weighted_pdc", "Weighted PDC"),
    ("ffdtf", "Squared ffDTF"),
    ("ddtf", "Squared dDTF"),
    ("mutual_information", "Mutual information rate"),
];

pub(super) fn heading(measure: Measure) -> &'static str {
    HEADINGS.iter().find(|(name, _)| *name == measure.name()).map_or(measure.name(), |(_, heading)| heading)
}

/// Empty for a ratio.
pub(super) fn unit(measure: Measure, scale: Scale) -> &'static str {
    match measure.name() {
        _ if scale == Scale::Nats => "nats",
        _ if measure.has(Property::Granger) => "log ratio",
        "power" => "squared units of the channel",
        "weighted_pdc" => "squared units of the source",
        "gain" => "target's unit per source's unit",
        "phase" => "rad",
        _ => "",
    }
}

impl Question {
    /// The names of the groups, or else of the channels.
    fn names(&self) -> Vec<String> {
        match &self.query.groups {
            Some(groups) => groups.iter().map(|group| group.name.clone()).collect(),
            None => self.channels.names.clone(),
        }
    }

    /// The first two axes: target and source, unless the links are a list.
    pub(super) fn link_axes(&self) -> Vec<Axis> {
        let (query, joined) = (&self.query, |channels: &[usize]| self.channels.joined(channels));
        if let Some(pairs) = &query.pairs {
            let label = |link: &Link| format!("{} -> {}", joined(&link.sources), joined(&link.targets));
            let labels: Vec<String> = pairs.iter().map(label).collect();
            return vec![Axis::named("pair", &labels), Axis::named("measure", &[query.measure.name()])];
        }
        let (targets, sources) = match (&query.link, query.measure) {
            (Some(link), _) => (vec![joined(&link.targets)], vec![joined(&link.sources)]),
            (_, Measure::Cut) => (vec!["all".to_owned()], vec!["cut".to_owned()]),
            (_, Measure::Power) => (self.names(), vec!["self".to_owned()]),
            _ => (self.names(), self.names()),
        };
        vec![Axis::named("target", &targets), Axis::named("source", &sources)]
    }

    /// Those, and then frequency or band.
    pub(super) fn axes(&self) -> Vec<Axis> {
        let mut axes = self.link_axes();
        if let Domain::Frequencies(frequencies) = &self.query.domain {
            axes.push(self.channels.frequencies(frequencies));
        }
        axes.extend(self.bands.iter().map(|bands| bands.axis()));
        axes
    }

    /// An array with a value for each link and frequency or band.
    pub(super) fn array(&self, values: Values) -> Value {
        Value::array(self.axes(), values.values)
    }

    /// An array with one value for each link.
    pub(super) fn by_link(&self, values: Values) -> Value {
        Value::array(self.link_axes(), values.values)
    }

    /// The table of the channels that were selected for each link.
    pub(super) fn selected(&self, given: Option<Vec<Vec<usize>>>) -> Option<Value> {
        let (links, given) = (self.query.links(self.channels.count()), given?);
        let rows: Vec<_> =
            given.iter().enumerate().filter_map(|(slot, given)| Some((links.link(slot)?, given))).collect();
        let column = |part: for<'a> fn(&'a (Link, &Vec<usize>)) -> &'a [usize]| {
            Value::texts(rows.iter().map(|row| self.channels.joined(part(row))))
        };
        let table = Value::table()
            .with("source", column(|row| &row.0.sources))
            .with("target", column(|row| &row.0.targets));
        Some(table.with("given", column(|row| row.1)))
    }

    pub(super) fn with_anywhere(&self, result: Value, anywhere: Option<Anywhere>) -> Value {
        let Some(Anywhere { p_value, adjusted }) = anywhere else { return result };
        result.with("p_anywhere", self.by_link(p_value)).with("p_adjusted", self.array(adjusted))
    }

    /// Adds the outputs freqs or edges, and about.
    pub(super) fn describe(&self, result: Value) -> Value {
        let frequencies = match &self.query.domain {
            Domain::Frequencies(frequencies) => Some(Value::reals(frequencies.clone())),
            _ => None,
        };
        let edges = self.bands.as_ref().map(|bands| bands.edges());
        result.with("freqs", frequencies).with("edges", edges).with("about", self.about())
    }

    fn about(&self) -> Value {
        let (query, channels, measure) = (&self.query, &self.channels, self.query.measure);
        let named = |list: &[usize]| Value::texts(list.iter().map(|&channel| &channels.names[channel]));
        let is_conditional = measure.has(Property::Conditional);
        let given = if let Given::Only(given) = &query.given { Some(named(given)) } else { None };
        let summary = if let Domain::Bands(_, summary) = query.domain { Some(summary.name()) } else { None };
        let has_diagonal = measure.has(Property::Diagonal) || query.link.is_some() || query.pairs.is_some();
        let about = Value::record()
            .with("measure", Value::text(measure.name()))
            .with("heading", Value::text(heading(measure)))
            .with("unit", Value::text(unit(measure, query.scale)))
            .with("frequency_unit", Value::text(&channels.frequency_unit()))
            .with("time_unit", Value::text(channels.time_unit()))
            .with("given", given.filter(|_| is_conditional))
            .with(
                "given_rest",
                Value::flag(is_conditional && query.given == Given::Rest && !self.has_pair_fits),
            )
            .with("selected", (query.given == Given::Selected).then(|| Value::flag(true)))
            .with("nats", Value::flag(query.scale == Scale::Nats))
            .with("summary", summary.map(Value::text))
            .with("has_diagonal", Value::flag(has_diagonal))
            .with("names", Value::texts(self.names()))
            .with("has_names", Value::flag(query.groups.is_some() || !channels.labels.names.is_empty()))
            .with("has_rate", Value::flag(channels.labels.has_rate))
            .with("pair_fits", self.has_pair_fits.then(|| Value::flag(true)))
            .with(
                "direction",
                (query.direction != Direction::Forward).then(|| Value::text(query.direction.name())),
            )
            .with("zero_lag_order", measure.has(Property::ZeroLagOrder).then(|| self.zero_lag_order()));
        let link = query.link.as_ref();
        let about = about
            .with("from", link.map(|link| named(&link.sources)))
            .with("to", link.map(|link| named(&link.targets)));
        let Some(pairs) = &query.pairs else { return about };
        let sources: Vec<usize> = pairs.iter().map(|link| link.sources[0]).collect();
        let targets: Vec<usize> = pairs.iter().map(|link| link.targets[0]).collect();
        let numbers = Value::indices([&sources[..], &targets].concat(), channels.labels.index_base)
            .along([Axis::new("pair", pairs.len()), Axis::named("end", &["source", "target"])]);
        about
            .with("pairs", Value::table().with("source", named(&sources)).with("target", named(&targets)))
            .with("pair_channels", numbers)
    }

    /// The order that the values rest on.
    fn zero_lag_order(&self) -> Value {
        match &self.query.zero_lag_order[..] {
            [] if self.channels.zero_lag_order.is_empty() => Value::texts(&self.channels.names),
            [] => Value::texts(
                self.channels.zero_lag_order.iter().map(|&channel| &self.channels.names[channel]),
            ),
            order => Value::texts(order.iter().map(|&channel| &self.channels.names[channel])),
        }
    }
}
