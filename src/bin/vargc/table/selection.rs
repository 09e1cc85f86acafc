//! The columns that `--channels`, `--drop` and the like name.

use super::{Reading, Table, excerpt};

fn matching(item: &str, names: &[String]) -> Option<Vec<usize>> {
    let exact = names.iter().position(|name| name == item);
    let alike: Vec<usize> = (0..names.len()).filter(|&at| names[at].eq_ignore_ascii_case(item)).collect();
    if let Some(column) = exact.or(alike.first().copied().filter(|_| alike.len() == 1)) {
        return Some(vec![column]);
    }
    let (first, last) = item.split_once('-').unwrap_or((item, item));
    let (first, last): (usize, usize) = (first.parse().ok()?, last.parse().ok()?);
    (1 <= first && first <= last && last <= names.len()).then(|| (first - 1..last).collect())
}

fn listed(flag: &str, lists: &[String], names: &[String]) -> Result<Vec<usize>, String> {
    let mut columns = Vec::new();
    for list in lists {
        // A name may have a comma in it.
        let items = if names.contains(list) { vec![list.as_str()] } else { list.split(',').collect() };
        for item in items {
            let found = matching(item.trim(), names).ok_or_else(|| {
                let known = names.iter().take(12).cloned().collect::<Vec<_>>().join(", ");
                let (count, more) = (names.len(), if names.len() > 12 { ", ..." } else { "" });
                format!(
                    "{flag}: there is no column {}; give numbers from 1 to {count}, or names: {known}{more}",
                    excerpt(item)
                )
            })?;
            for column in found {
                if columns.contains(&column) {
                    return Err(format!("{flag} lists {} twice; list it once", excerpt(&names[column])));
                }
                columns.push(column);
            }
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

impl Table {
    /// The channels in the columns that these lists name.
    pub(crate) fn channels(&self, flag: &str, lists: &[String]) -> Result<Vec<usize>, String> {
        let channel = |column: usize| {
            self.columns.iter().position(|&kept| kept == column).ok_or_else(|| {
                let (number, name) = (column + 1, excerpt(&self.headings[column]));
                format!("{flag}: column {number} ({name}) is not among the channels; leave it out, or name it in --channels")
            })
        };
        listed(flag, lists, &self.headings)?.into_iter().map(channel).collect()
    }
}
