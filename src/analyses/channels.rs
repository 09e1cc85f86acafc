//! Channels by name or by number.

use super::argument::Argument;
use super::value::{Axis, Data, Kind, Value};
use crate::error::{Result, ensure, error};
use crate::series::Labels;

/// The most names that a message lists.
const MOST_SHOWN: usize = 24;

/// The channels of a recording or a model.
#[derive(Clone)]
pub(super) struct Channels {
    pub(super) labels: Labels,
    /// The name of each, or else its number.
    pub(super) names: Vec<String>,
    pub(super) time_unit: String,
    /// That of a model, or none.
    pub(super) zero_lag_order: Vec<usize>,
}

pub(super) fn quoted(names: &[String]) -> String {
    let shown = names.iter().take(MOST_SHOWN).map(|name| format!("{name:?}"));
    shown.chain((names.len() > MOST_SHOWN).then(|| "...".to_owned())).collect::<Vec<_>>().join(", ")
}

impl Channels {
    pub(super) fn new(labels: &Labels, count: usize) -> Result<Self> {
        // Data that are the wrong way round get their own error, so here the count is only kept in bounds.
        crate::limits::ensure_memory("the channels", &[8, count])?;
        let names = match labels.names.len() == count {
            true => labels.names.clone(),
            false => (0..count).map(|channel| labels.number(channel).to_string()).collect(),
        };
        Ok(Self { labels: labels.clone(), names, time_unit: "s".to_owned(), zero_lag_order: Vec::new() })
    }

    pub(super) fn count(&self) -> usize {
        self.names.len()
    }

    pub(super) fn axis(&self, name: &str) -> Axis {
        Axis::named(name, &self.names)
    }

    /// The axes of coefficients, from lag `first`.
    pub(super) fn lagged(&self, [row, column]: [&str; 2], first: usize, lags: usize) -> [Axis; 3] {
        [self.axis(row), self.axis(column), Axis::numbered("lag", first, lags)]
    }

    pub(super) fn time_unit(&self) -> &str {
        if self.labels.has_rate { &self.time_unit } else { "samples" }
    }

    pub(super) fn frequency_unit(&self) -> String {
        match self.time_unit() {
            "s" => "Hz".to_owned(),
            "samples" => "cycles per sample".to_owned(),
            unit => format!("cycles per {unit}"),
        }
    }

    pub(super) fn frequencies(&self, frequencies: &[f64]) -> Axis {
        Axis::measured("frequency", &self.frequency_unit(), frequencies.to_vec())
    }

    /// Adds the outputs fs and names.
    pub(super) fn with_labels(&self, result: Value) -> Value {
        result
            .with("fs", self.labels.has_rate.then(|| Value::real(self.labels.fs)))
            .with("names", Value::texts(&self.labels.names))
    }

    /// As "SAP+RR".
    pub(super) fn joined(&self, channels: &[usize]) -> String {
        channels.iter().map(|&channel| &self.names[channel][..]).collect::<Vec<_>>().join("+")
    }

    /// The channels that an argument lists, from 0 and in range.
    pub(super) fn find(&self, argument: Argument) -> Result<Vec<usize>> {
        match &argument.value.data {
            Data::Texts(texts) => texts.iter().map(|text| self.named(text.as_str(), argument.name)).collect(),
            Data::Items(_) => {
                let found = argument.items().map(|(_, item)| self.find(item));
                Ok(found.collect::<Result<Vec<_>>>()?.concat())
            }
            _ if argument.value.kind == Kind::Logical && !argument.is_empty() => self.marked(argument),
            _ => argument.numbers()?.iter().map(|&number| self.numbered(number, argument.name)).collect(),
        }
    }

    pub(super) fn find_one(&self, argument: Argument) -> Result<usize> {
        match self.find(argument)?[..] {
            [channel] => Ok(channel),
            _ => Err(argument.must_be("one channel")),
        }
    }

    pub(super) fn named(&self, name: &str, role: &str) -> Result<usize> {
        self.names.iter().position(|own| own == name).ok_or_else(|| match self.labels.names.is_empty() {
            true => error!(
                InvalidArgument,
                "{role} asks for {name:?}, but the channels have no names; give a number, or the option names"
            ),
            false => error!(
                InvalidArgument,
                "{role} asks for {name:?}{}, but no channel has that name; choose from {}",
                if role.starts_with("group ") { " in groups" } else { "" },
                quoted(&self.names)
            ),
        })
    }

    fn numbered(&self, number: f64, role: &str) -> Result<usize> {
        let (first, last) = (self.labels.number(0), self.labels.number(self.count().saturating_sub(1)));
        ensure!(
            number.fract() == 0.0 && (first as f64..=last as f64).contains(&number),
            InvalidArgument,
            "channel {number} in {role} is out of range: channels run from {first} to {last}; \
             give a name, or a whole number from {first}"
        );
        Ok(number as usize - first)
    }

    fn marked(&self, argument: Argument) -> Result<Vec<usize>> {
        let marks = argument.numbers()?;
        ensure!(
            marks.len() == self.count(),
            InvalidArgument,
            "{} has {} logical values for {} channels; give one for each",
            argument.name,
            marks.len(),
            self.count()
        );
        Ok((0..marks.len()).filter(|&channel| marks[channel] != 0.0).collect())
    }

    /// Where each channel stands among `names`, which an argument carries and which must be those of the channels.
    pub(super) fn positions_in(&self, names: &[String], role: &str) -> Result<Vec<usize>> {
        let positions = self.names.iter().map(|name| names.iter().position(|own| own == name));
        positions.collect::<Option<Vec<_>>>().filter(|_| names.len() == self.count()).ok_or_else(|| {
            error!(
                InvalidArgument,
                "{role} is named for {}, but the channels are {}; name it for those, or drop its names",
                quoted(names),
                quoted(&self.names)
            )
        })
    }

    /// Numbers whose first `axes` axes run over the channels, put in the channels' order if both have names.
    pub(super) fn matched(&self, argument: Argument, axes: usize) -> Result<Vec<f64>> {
        let mut values = crate::limits::copied(argument.name, &argument.numbers()?)?;
        let count = self.count();
        for axis in (0..axes).filter(|_| !self.labels.names.is_empty()) {
            let Some(names) = argument.names(axis) else { continue };
            let positions = self.positions_in(&names, argument.name)?;
            let stride: usize = (0..axis).map(|axis| argument.extent(axis)).product();
            for block in values.chunks_exact_mut((stride * count).max(1)) {
                let given = block.to_vec();
                for (out, &position) in block.chunks_exact_mut(stride).zip(&positions) {
                    out.copy_from_slice(&given[position * stride..][..stride]);
                }
            }
        }
        Ok(values)
    }
}
