//! What the analysis of one recording found.

use vargc::{Choice, Measure, Method, Model, Report, Values};

use super::super::bands::NamedBand;
use super::super::links::Links;

/// Values and their p-values, which are adjusted over all of them.
pub(crate) struct Tested {
    pub(crate) values: Values,
    pub(crate) p_values: Option<Values>,
    /// Those of the guarded test, where the report shows it beside another.
    pub(crate) guarded: Option<Values>,
}

/// One measure for every link.
pub(crate) struct Measured {
    pub(crate) measure: Measure,
    /// None if the measure has no value in time.
    pub(crate) overall: Option<Tested>,
    pub(crate) in_bands: Option<Tested>,
}

pub(crate) fn title(measure: Measure) -> &'static str {
    match measure {
        Measure::Gc => "GC",
        Measure::Igc => "iGC",
        other => other.name(),
    }
}

pub(crate) struct Analysis {
    pub(crate) links: Links,
    pub(crate) fs: Option<f64>,
    pub(crate) bands: Vec<NamedBand>,
    pub(crate) method: Method,
    /// The model of all channels. Pair fits and components have none.
    pub(crate) model: Option<Model>,
    /// Where there is none, the order of each link.
    pub(crate) orders: Option<Values>,
    /// There is at least one.
    pub(crate) measures: Vec<Measured>,
    /// The frequency below which the guarded test cannot see a link, if it was made.
    pub(crate) blind_below: Option<f64>,
    /// A record can be long enough to fit and too short to check.
    pub(crate) checks: Option<vargc::Result<Report>>,
}

impl Analysis {
    pub(crate) fn overall(&self) -> impl Iterator<Item = &Tested> {
        self.measures.iter().filter_map(|measured| measured.overall.as_ref())
    }

    pub(crate) fn in_bands(&self) -> impl Iterator<Item = &Tested> {
        self.measures.iter().filter_map(|measured| measured.in_bands.as_ref())
    }
}
