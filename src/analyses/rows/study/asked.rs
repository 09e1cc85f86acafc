//! What a call asks of each recording of a study.

use super::super::prelude::*;
use crate::analyses::bands::Bands;
use crate::analyses::recording::Recording;
use crate::inference::{StudyOptions, TestOptions};
use crate::measures::{Band, BandPreset, Domain, Measure, Query};

/// A band's name, with one pair of edges for all recordings or a pair for each.
type NamedBand = (String, Vec<Band>);

pub(super) struct Asked {
    pub(super) measures: Vec<Measure>,
    pub(super) has_interval: bool,
    bands: Vec<NamedBand>,
}

/// The rows of a matrix of edges in the order of the recordings, by their names if they have any.
fn edges_of_each(name: &str, matrix: Argument, recordings: &[String]) -> Result<Vec<Band>> {
    let (edges, rows, own) = (matrix.numbers()?, matrix.extent(0), matrix.names(0));
    ensure!(
        own.is_some() || rows == recordings.len(),
        InvalidArgument,
        "band {name:?} has {rows} rows for {} recordings; give one pair of edges, or one for each recording",
        recordings.len()
    );
    let band = |(place, recording): (usize, &String)| {
        let row = own.as_ref().map_or(Some(place), |own| own.iter().position(|own| own == recording));
        let row = row.ok_or_else(|| {
            error!(
                InvalidArgument,
                "band {name:?} has no row named {recording:?}; add one, or drop the names"
            )
        })?;
        Ok(Band { low: edges[row], high: edges[rows + row] })
    };
    recordings.iter().enumerate().map(band).collect()
}

fn read_bands(given: Argument, recordings: &[String]) -> Result<Vec<NamedBand>> {
    let for_all = |argument: Argument| {
        let Bands { bands, names, .. } = Bands::read(argument)?;
        Ok(names.into_iter().zip(bands.into_iter().map(|band| vec![band])).collect::<Vec<_>>())
    };
    if !given.value.is_list() {
        return for_all(given);
    }
    let mut bands = Vec::new();
    for (name, item) in given.items() {
        if !name.is_empty()
            && !item.is_text()
            && item.rank() == 2
            && item.extent(0) > 1
            && item.extent(1) == 2
        {
            bands.push((name.to_owned(), edges_of_each(name, item, recordings)?));
        } else {
            bands.extend(for_all(Argument {
                value: &Value::record().with(name, item.value.clone()),
                ..given
            })?);
        }
    }
    Ok(bands)
}

impl Asked {
    pub(super) fn read(call: &Call, recordings: &[String]) -> Result<Self> {
        let names = call.read("measures", Argument::texts)?.unwrap_or(vec![Measure::Gc.name()]);
        let has_interval = call.flag("interval")?;
        // A seed is let pass, because the bindings always draw one.
        if let Some(name) = ["replicates", "alpha"].into_iter().find(|name| call.has(name)) {
            ensure!(
                has_interval,
                InvalidArgument,
                "{name} belongs to the intervals; set interval to true, or leave it out"
            );
        }
        Ok(Self {
            measures: names.into_iter().map(Measure::from_name).collect::<Result<_>>()?,
            has_interval,
            bands: call.read("bands", |bands| read_bands(bands, recordings))?.unwrap_or_default(),
        })
    }

    /// The links are found by name in each recording, whatever the order of its columns.
    pub(super) fn options(&self, call: &Call, index: usize, recording: &Recording) -> Result<StudyOptions> {
        let query = call.question(&recording.channels, Alone::Seed)?.query;
        let own = |(name, edges): &NamedBand| (name.clone(), edges[index.min(edges.len() - 1)]);
        // A recording whose edges are missing has no such band.
        let bands: Vec<_> =
            self.bands.iter().map(own).filter(|(_, band)| !(band.low + band.high).is_nan()).collect();
        let is_named = self.bands.iter().any(|(name, _)| BandPreset::from_name(name).is_ok());
        let options = StudyOptions {
            measures: self.measures.clone(),
            summary: if bands.is_empty() { Default::default() } else { call.choice("summary")? },
            bands,
            frequencies: if let Domain::Frequencies(all) = &query.domain { all.clone() } else { Vec::new() },
            query: Query {
                domain: Domain::Time,
                hertz: Some(is_named || query.hertz == Some(true)),
                ..query
            },
            test: TestOptions { test: call.choice("test")?, ..recording.settings.tests() },
            interval: self.has_interval.then_some(recording.settings.resample),
        };
        options.check()?;
        Ok(options)
    }
}
