//! What a study gives.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::choice::Choice;
use crate::error::{Result, ensure};
use crate::measures::{Band, Measure};
use crate::series::{LeftOut, Omission, listed};
use crate::warning::{Detail, Warning, WarningKind};

/// The recordings that the warning names for each kind of finding.
const NAMES_SHOWN: usize = 3;

/// The two tables of a study.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Study {
    /// A row for each recording, link, measure and band, in that order. What failed has no row.
    pub rows: Vec<StudyRow>,
    /// A row for each recording.
    pub quality: Vec<Quality>,
}

/// One value of a study. A number that the measure or the options do not have is NaN.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct StudyRow {
    /// The recording's place in [`Study::quality`].
    pub recording: usize,
    /// The name of the driving channel or group.
    pub source: Arc<str>,
    /// The name of the driven one.
    pub target: Arc<str>,
    /// What was measured.
    pub measure: Measure,
    /// The name of the band: `overall` for a value in time, and the number for a single frequency.
    pub band: Arc<str>,
    /// Its edges in this recording.
    pub edges: Band,
    /// The measure.
    pub value: f64,
    /// The value less its bias. It can be negative.
    pub debiased: f64,
    /// The mean of the value if the link is absent.
    pub floor: f64,
    /// The test that the link is absent, not adjusted for the number of rows.
    pub p_value: f64,
    /// The lower end of the bootstrap interval.
    pub lower: f64,
    /// Its upper end.
    pub upper: f64,
    /// The order of the link's model.
    pub order: usize,
}

/// What became of one recording.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Quality {
    /// Its name.
    pub recording: String,
    /// The names of its channels; none if it could not be loaded.
    pub channels: Vec<String>,
    /// Its sampling rate, if it has one.
    pub fs: Option<f64>,
    /// Its samples, in all trials together.
    pub samples: usize,
    /// Those that were not left out.
    pub used: usize,
    /// The others, each with the reason.
    pub left_out: Vec<LeftOut>,
    /// The samples that its model predicts: those that were used, less the first few after each gap.
    pub predicted: usize,
    /// The order of its model, or the highest of them.
    pub order: Option<usize>,
    /// The p-value of the portmanteau test that the residuals are white, if there is one VAR to test.
    pub whiteness: Option<f64>,
    /// The warnings that it raised, but for those that only count what was left out.
    pub findings: Vec<Warning>,
    /// Why it has no rows.
    pub failure: Option<String>,
}

/// The names of the recordings of which this holds, cut short, and their number.
fn which(all: &[Quality], holds: impl Fn(&Quality) -> bool) -> (String, usize) {
    let names: Vec<&str> = all.iter().filter(|own| holds(own)).map(|own| &*own.recording).collect();
    let mut shown: Vec<String> = names.iter().take(NAMES_SHOWN).map(|name| format!("{name:?}")).collect();
    shown.extend((names.len() > NAMES_SHOWN).then(|| format!("{} more", names.len() - NAMES_SHOWN)));
    (listed(shown.into_iter()), names.len())
}

impl Quality {
    /// The names are what ties the two tables together.
    pub(crate) fn check_names(names: &[impl AsRef<str>]) -> Result<()> {
        ensure!(!names.is_empty(), InvalidArgument, "the study has no recordings; give at least one");
        let mut seen = BTreeSet::new();
        for name in names.iter().map(AsRef::as_ref) {
            ensure!(
                seen.insert(name),
                InvalidArgument,
                "two recordings are named {name:?}; give each its own name"
            );
        }
        Ok(())
    }

    /// What was left out, as "missing: 7; ectopic: 12-13, 40". Samples and trials count from `first`, and a sample
    /// has its trial before it, as in "2/40", unless all are in the first.
    pub fn left_out_text(&self, first: usize) -> String {
        let has_trials = self.left_out.iter().any(|frame| frame.trial > 0);
        let describe_run = |run: &[&LeftOut]| {
            let trial = if has_trials { format!("{}/", run[0].trial + first) } else { String::new() };
            let end =
                if run.len() > 1 { format!("-{}", run[run.len() - 1].sample + first) } else { String::new() };
            format!("{trial}{}{end}", run[0].sample + first)
        };
        let describe = |reason: &Omission| {
            let frames: Vec<&LeftOut> =
                self.left_out.iter().filter(|frame| frame.reason == *reason).collect();
            let runs = frames.chunk_by(|one, next| (one.trial, one.sample + 1) == (next.trial, next.sample));
            let runs: Vec<String> = runs.map(describe_run).collect();
            (!runs.is_empty()).then(|| format!("{}: {}", reason.name(), runs.join(", ")))
        };
        Omission::ALL.iter().filter_map(describe).collect::<Vec<_>>().join("; ")
    }

    /// One warning for all that a table of quality holds.
    pub(crate) fn summary(all: &[Self]) -> Option<Warning> {
        let mut parts = Vec::new();
        if let Some(first) = all.iter().find_map(|own| own.failure.as_ref()) {
            let (names, count) = which(all, |own| own.failure.is_some());
            parts.push(format!(
                "no result for {names} ({}{first})",
                if count > 1 { "the first: " } else { "" }
            ));
        }
        for &kind in WarningKind::ALL {
            let (names, count) = which(all, |own| own.findings.iter().any(|finding| finding.kind == kind));
            parts.extend((count > 0).then(|| format!("{} in {names}", kind.name())));
        }
        // A link is conditioned on the other channels, so with other channels it is another quantity.
        let channels = |own: &Self| own.channels.iter().cloned().collect::<BTreeSet<_>>();
        let first = all.iter().find(|own| own.failure.is_none());
        let differs =
            |own: &Self| own.failure.is_none() && first.is_some_and(|first| channels(first) != channels(own));
        if let (Some(first), (names, 1..)) = (first, which(all, differs)) {
            parts.push(format!("other channels in {names} than in {:?}", first.recording));
        }
        let count = which(all, |own| own.failure.is_some() || !own.findings.is_empty() || differs(own)).1;
        let message = format!(
            "{count} of {} recordings have findings: {}; the table of quality gives each in full",
            all.len(),
            parts.join("; ")
        );
        (count > 0).then(|| Warning::new(WarningKind::Findings, message).with(Detail::Count, count))
    }
}
