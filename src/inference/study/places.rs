//! Where the measures of a recording are read: in time, over its bands and at its frequencies.

use std::sync::Arc;

use super::StudyOptions;
use crate::context::Context;
use crate::measures::{Band, Domain};
use crate::series::Labels;
use crate::warning::WarningKind;

/// The name of the band of a value in time.
pub(super) const OVERALL: &str = "overall";

/// A domain, with the name and the edges of each of its places.
pub(super) struct Places {
    pub(super) domain: Domain,
    pub(super) bands: Vec<(Arc<str>, Band)>,
}

/// The domains that have a place below the Nyquist frequency, time first. It warns of the places above.
pub(super) fn within_reach(options: &StudyOptions, labels: &Labels, context: &Context) -> Vec<Places> {
    let nyquist = 0.5 * labels.fs;
    let is_reached = |frequency: f64| labels.cycles("", frequency).is_ok();
    let mut bands = Vec::new();
    for (name, band) in &options.bands {
        if is_reached(band.high) {
            bands.push((name.as_str().into(), *band));
        } else {
            let message = format!(
                "band {name:?} is left out: it reaches {}, past the Nyquist frequency, {nyquist:.4}; \
                 choose a lower band, and check that the sampling rate is {:.4}",
                band.high, labels.fs
            );
            context.warn(WarningKind::PartFailed, message);
        }
    }
    let frequencies: Vec<f64> = options.frequencies.iter().copied().filter(|&at| is_reached(at)).collect();
    if let lost @ 1.. = options.frequencies.len() - frequencies.len() {
        let message = format!(
            "{lost} of the frequencies are left out: they lie past the Nyquist frequency, {nyquist:.4}; \
             choose lower ones, and check that the sampling rate is {:.4}",
            labels.fs
        );
        context.warn(WarningKind::PartFailed, message);
    }
    let points = frequencies.iter().map(|&at| (at.to_string().into(), Band { low: at, high: at })).collect();
    let edges = bands.iter().map(|(_, band)| *band).collect();
    let all = [
        Places { domain: Domain::Time, bands: vec![(OVERALL.into(), Band { low: 0.0, high: nyquist })] },
        Places { domain: Domain::Bands(edges, options.summary), bands },
        Places { domain: Domain::Frequencies(frequencies), bands: points },
    ];
    all.into_iter().filter(|places| !places.bands.is_empty()).collect()
}
