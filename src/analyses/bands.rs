//! Bands by name or by their edges.

use super::argument::Argument;
use super::value::{Axis, Data, Value};
use crate::choice::Choice;
use crate::error::{Result, ensure};
use crate::measures::{Band, BandPreset};

#[derive(Clone, Default)]
pub(super) struct Bands {
    pub(super) bands: Vec<Band>,
    pub(super) names: Vec<String>,
    /// Whether one goes by the name of a preset, and so is in hertz.
    pub(super) are_in_hertz: bool,
}

/// At most six significant digits.
fn short(edge: f64) -> String {
    format!("{edge:.5e}").parse().unwrap_or(edge).to_string()
}

impl Bands {
    /// From names, two edges, a matrix with a row of edges for each, or a list of those.
    pub(super) fn read(argument: Argument) -> Result<Self> {
        let mut bands = Self::default();
        bands.add(argument, "")?;
        ensure!(!bands.bands.is_empty(), InvalidArgument, "{} is empty; give at least one", argument.name);
        Ok(bands)
    }

    fn add(&mut self, argument: Argument, name: &str) -> Result<()> {
        let own = argument.names(0).unwrap_or_default();
        let name_of = |index: usize| own.get(index).map_or(name, String::as_str);
        match &argument.value.data {
            Data::Items(_) => argument.items().try_for_each(|(name, item)| self.add(item, name))?,
            Data::Texts(texts) => {
                for (index, text) in texts.iter().enumerate() {
                    self.are_in_hertz = true;
                    self.push(BandPreset::from_name(text.as_str())?.into(), name_of(index), text.as_str());
                }
            }
            _ => {
                let edges = argument.numbers()?;
                let (count, has_rows) = (edges.len() / 2, argument.rank() == 2 && argument.extent(1) == 2);
                ensure!(
                    edges.is_empty() || edges.len() == 2 || has_rows,
                    InvalidArgument,
                    "a band must be a name such as \"LF\", or two edges; give several as a list, or as the rows of a matrix"
                );
                for index in 0..count {
                    let (low, high) = (edges[index], edges[count + index]);
                    let name = if has_rows { name_of(index) } else { name };
                    self.push(Band { low, high }, name, &format!("{}-{}", short(low), short(high)));
                }
            }
        }
        Ok(())
    }

    fn push(&mut self, band: Band, name: &str, otherwise: &str) {
        self.are_in_hertz |= BandPreset::from_name(name).is_ok();
        self.bands.push(band);
        self.names.push(if name.is_empty() { otherwise } else { name }.to_owned());
    }

    pub(super) fn axis(&self) -> Axis {
        Axis::named("band", &self.names)
    }

    /// As `[band, edge]`.
    pub(super) fn edges(&self) -> Value {
        let edges = self.bands.iter().map(|band| band.low).chain(self.bands.iter().map(|band| band.high));
        Value::array([self.axis(), Axis::named("edge", &["low", "high"])], edges.collect())
    }
}
