//! A progress bar on standard error, for long work on a terminal.

use std::cell::OnceCell;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use vargc::Context;

/// Work that ends sooner than this shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const STEPS: u64 = 100;

pub(crate) struct Bar {
    due: Instant,
    /// It hides itself where there is no terminal, and is wiped when it is dropped.
    shown: OnceCell<ProgressBar>,
}

fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{msg:24} [{bar:24}] {percent:>3}%");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("# ");
    ProgressBar::new(STEPS).with_style(style).with_finish(ProgressFinish::AndClear)
}

impl Bar {
    pub(crate) fn new() -> Self {
        Self { due: Instant::now() + DELAY, shown: OnceCell::new() }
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
        if Instant::now() >= self.due {
            let bar = self.shown.get_or_init(progress_bar);
            bar.set_position((done * STEPS as f64) as u64);
            bar.set_message(label.to_owned());
        }
    }
}
