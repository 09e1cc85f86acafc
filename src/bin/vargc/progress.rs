//! A progress bar on standard error, for long work on a terminal.

use std::cell::Cell;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use vargc::Context;

/// Work that ends sooner than this shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const CELLS: usize = 24;
const LABEL_WIDTH: usize = 24;

pub(crate) struct Bar {
    /// None where there is no terminal to draw on.
    due: Option<Instant>,
    /// The length of the line on the screen.
    drawn: Cell<usize>,
}

impl Bar {
    pub(crate) fn new() -> Self {
        let can_draw =
            io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
        Self { due: can_draw.then(|| Instant::now() + DELAY), drawn: Cell::new(0) }
    }

    /// A context whose progress shows under this label.
    pub(crate) fn context<'a>(&'a self, label: &'a str) -> Context<'a> {
        self.draw(label, 0.0);
        Context::new().with_progress(move |done| {
            self.draw(label, done);
            true
        })
    }

    fn draw(&self, label: &str, done: f64) {
        if self.due.is_some_and(|due| Instant::now() >= due) {
            let filled = "#".repeat((done * CELLS as f64) as usize);
            let line = format!("{label:<LABEL_WIDTH$} [{filled:<CELLS$}] {:3.0}%", 100.0 * done);
            self.drawn.set(line.len());
            let _ = io::stderr().write_all(format!("\r{line}").as_bytes());
        }
    }
}

/// Wipes with spaces, which need no escape codes and so work on every console.
impl Drop for Bar {
    fn drop(&mut self) {
        if self.drawn.get() > 0 {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(self.drawn.get()));
        }
    }
}
