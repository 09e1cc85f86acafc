//! The columns that `--channels`, `--drop` and the like name.

use glob::{MatchOptions, Pattern};

use super::reading::Reading;
use super::text::excerpt;

fn matching(item: &str, names: &[String]) -> Option<Vec<usize>> {
    let exact = names.iter().position(|name| name == item);
    // Some EDF files pad their labels with dots.
    let is_alike = |at: &usize| {
        [&names[*at], names[*at].trim_end_matches('.')].iter().any(|name| name.eq_ignore_ascii_case(item))
    };
    let alike: Vec<usize> = (0..names.len()).filter(is_alike).collect();
    if let Some(column) = exact.or(alike.first().copied().filter(|_| alike.len() == 1)) {
        return Some(vec![column]);
    }
    let (first, last) = item.split_once('-').unwrap_or((item, item));
    let (first, last): (usize, usize) = (first.parse().ok()?, last.parse().ok()?);
    (1 <= first && first <= last && last <= names.len()).then(|| (first - 1..last).collect())
}

/// The columns whose names fit a pattern such as `EEG*` or `C[34]`, in any case.
fn fitting(item: &str, names: &[String]) -> Vec<usize> {
    let Ok(pattern) = Pattern::new(item) else { return Vec::new() };
    let options = MatchOptions { case_sensitive: false, ..MatchOptions::new() };
    let fits = |at: &usize| {
        [&names[*at], names[*at].trim_end_matches('.')].iter().any(|name| pattern.matches_with(name, options))
    };
    (0..names.len()).filter(|_| item.contains(['*', '?', '['])).filter(fits).collect()
}

pub(super) fn listed(flag: &str, lists: &[String], names: &[String]) -> Result<Vec<usize>, String> {
    listed_among(flag, lists, names, |_| true)
}

/// A pattern finds only the columns that are `eligible`, and passes over those that are listed already.
pub(super) fn listed_among(
    flag: &str,
    lists: &[String],
    names: &[String],
    eligible: impl Fn(usize) -> bool,
) -> Result<Vec<usize>, String> {
    let mut columns = Vec::new();
    for list in lists {
        // A name may have a comma in it.
        let items = if names.contains(list) { vec![list.as_str()] } else { list.split(',').collect() };
        for item in items {
            if let Some(found) = matching(item.trim(), names) {
                if let Some(&column) = found.iter().find(|column| columns.contains(*column)) {
                    return Err(format!("{flag} lists {} twice; list it once", excerpt(&names[column])));
                }
                columns.extend(found);
                continue;
            }
            let mut found: Vec<usize> =
                fitting(item.trim(), names).into_iter().filter(|&column| eligible(column)).collect();
            if found.is_empty() {
                let known = names.iter().take(12).cloned().collect::<Vec<_>>().join(", ");
                let (count, more) = (names.len(), if names.len() > 12 { ", ..." } else { "" });
                return Err(format!(
                    "{flag}: there is no column {}; give numbers from 1 to {count}, or names: {known}{more}",
                    excerpt(item)
                ));
            }
            found.retain(|column| !columns.contains(column));
            columns.extend(found);
        }
    }
    Ok(columns)
}

/// The columns that each flag names.
pub(super) struct Selection {
    /// Those that may be signals.
    pub(super) channels: Vec<usize>,
    /// Whether the user named each of them.
    pub(super) asked: bool,
    pub(super) dropped: Vec<usize>,
    pub(super) covariates: Vec<usize>,
    pub(super) trials: Vec<usize>,
    pub(super) split_at: Vec<usize>,
}

impl Reading {
    pub(super) fn choose(&self, names: &[String]) -> Result<Selection, String> {
        let asked = !self.channels.is_empty();
        let mut channels =
            if asked { listed("--channels", &self.channels, names)? } else { (0..names.len()).collect() };
        let dropped = listed("--drop", &self.drop, names)?;
        let covariates = listed("--covariates", &self.covariates, names)?;
        let trials = listed("--trials", &self.trials, names)?;
        let split_at = listed("--split-at", &self.split_at, names)?;
        channels.retain(|column| {
            ![&dropped, &covariates, &trials, &split_at].iter().any(|taken| taken.contains(column))
        });
        if channels.len() < 2 {
            return Err(format!("causality needs two or more channels, not {}", channels.len()));
        }
        Ok(Selection { channels, asked, dropped, covariates, trials, split_at })
    }
}
