//! Runs the library's calls under one progress bar, and keeps what is to be told afterwards.

use vargc::{Context, Warning, WarningKind};

use super::super::progress::Bar;

pub(crate) struct Session {
    bar: Bar,
    pub(crate) notes: Vec<String>,
    pub(crate) warnings: Vec<Warning>,
}

impl Session {
    pub(crate) fn new() -> Self {
        Self { bar: Bar::new(), notes: Vec::new(), warnings: Vec::new() }
    }

    pub(crate) fn step<T>(&mut self, label: &str, work: impl FnOnce(&Context) -> T) -> T {
        let context = self.bar.context(label);
        let outcome = work(&context);
        for warning in context.take_warnings() {
            // Each fit and test finds the same fault in the data, and may word it a little otherwise.
            let may_differ = matches!(
                warning.kind,
                WarningKind::Gaps | WarningKind::ShortTrial | WarningKind::SpectrumMean
            );
            let is_told = |told: &Warning| {
                told.kind == warning.kind && (!may_differ || told.message == warning.message)
            };
            if !self.warnings.iter().any(is_told) {
                self.warnings.push(warning);
            }
        }
        outcome
    }

    /// A step whose warnings would only repeat those of others.
    pub(crate) fn quiet_step<T>(&self, label: &str, work: impl FnOnce(&Context) -> T) -> T {
        work(&self.bar.context(label))
    }

    pub(crate) fn note(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Clears the bar, so that the notes and the warnings can be printed.
    pub(crate) fn finish(self) -> (Vec<String>, Vec<Warning>) {
        (self.notes, self.warnings)
    }
}
