//! What a call needs beside its arguments: threads, a progress callback and a place for warnings.

use std::cell::{Cell, RefCell};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use crate::error::{Result, ensure};
use crate::warning::{Relay, Warning, WarningKind};

const PROGRESS_STEP: f64 = 0.01;
const PROGRESS_PAUSE: Duration = Duration::from_millis(50);

struct Progress<'a> {
    callback: Box<dyn FnMut(f64) -> bool + 'a>,
    last: Option<(f64, Instant)>,
}

/// The setting of a call. It stays on the calling thread.
pub struct Context<'a> {
    threads: Cell<usize>,
    progress: Option<RefCell<Progress<'a>>>,
    /// The part of the whole job that the running stage stands for.
    span: Cell<(f64, f64)>,
    warnings: RefCell<Vec<Warning>>,
}

impl Default for Context<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Context<'a> {
    /// All cores for large jobs, and no progress callback.
    pub fn new() -> Self {
        Self {
            threads: Cell::new(0),
            progress: None,
            span: Cell::new((0.0, 1.0)),
            warnings: RefCell::default(),
        }
    }

    /// Uses at most this many threads; 0 means one per core. Results do not depend on it.
    pub fn with_threads(self, threads: usize) -> Self {
        self.set_threads(threads);
        self
    }

    pub(crate) fn set_threads(&self, threads: usize) {
        self.threads.set(threads);
    }

    /// Calls `callback` with the fraction done. Returning `false` cancels the call.
    pub fn with_progress(mut self, callback: impl FnMut(f64) -> bool + 'a) -> Self {
        self.progress = Some(RefCell::new(Progress { callback: Box::new(callback), last: None }));
        self
    }

    /// Hands over the warnings raised since the last time, and starts progress afresh.
    pub fn take_warnings(&self) -> Vec<Warning> {
        if let Some(progress) = &self.progress {
            progress.borrow_mut().last = None;
        }
        self.warnings.take()
    }

    /// For work inside a worker thread.
    pub(crate) fn serial() -> Self {
        Self::new().with_threads(1)
    }

    pub(crate) fn threads(&self) -> usize {
        static CORES: OnceLock<usize> = OnceLock::new();
        match self.threads.get() {
            0 => *CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from)),
            threads => threads,
        }
    }

    pub(crate) fn warn(&self, kind: WarningKind, message: String) {
        self.raise(Warning::new(kind, message));
    }

    /// Keeps a warning, unless it says nothing new.
    pub(crate) fn raise(&self, warning: Warning) {
        if !warning.kind.may_repeat() {
            return self.raise_once(warning);
        }
        let mut warnings = self.warnings.borrow_mut();
        if !warnings.iter().rev().take(32).any(|earlier| *earlier == warning) {
            warnings.push(warning);
        }
    }

    /// Keeps a warning, unless there is one of its kind.
    pub(crate) fn raise_once(&self, warning: Warning) {
        let mut warnings = self.warnings.borrow_mut();
        if warnings.iter().all(|earlier| earlier.kind != warning.kind) {
            warnings.push(warning);
        }
    }

    /// Runs `work` with the same threads and progress, and hands its warnings back instead of keeping them.
    pub(crate) fn apart<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Warning>) {
        let earlier = self.warnings.take();
        let result = work();
        (result, self.warnings.replace(earlier))
    }

    /// Runs `work` whose steps would each repeat the same warnings, and keeps the first of each kind.
    pub(crate) fn once_of_each_kind<T>(&self, work: impl FnOnce() -> T) -> T {
        let (result, warnings) = self.apart(work);
        warnings.into_iter().for_each(|warning| self.raise_once(warning));
        result
    }

    /// Runs preliminary `work` that can be cancelled, but shows no progress and whose warnings are dropped.
    pub(crate) fn quietly<T>(&self, work: impl FnOnce() -> T) -> T {
        self.apart(|| self.stage(0.0, 0.0, work)).0
    }

    /// Repeats the warnings of the parts of a larger job, each kind once and with its first place.
    pub(crate) fn relay(&self, parts: impl IntoIterator<Item = (String, Vec<Warning>)>) {
        let mut relay = Relay::default();
        for (place, warnings) in parts {
            warnings.into_iter().for_each(|warning| relay.add(warning, || place.clone()));
        }
        relay.finish().for_each(|warning| self.raise(warning));
    }

    /// Runs `work` as the stretch from `start` to `end` of the present stage.
    pub(crate) fn stage<T>(&self, start: f64, end: f64, work: impl FnOnce() -> T) -> T {
        let (low, high) = self.span.get();
        self.span.set((low + start * (high - low), low + end * (high - low)));
        let result = work();
        self.span.set((low, high));
        result
    }

    /// Reports the fraction of the present stage that is done, and fails if the caller cancels.
    pub(crate) fn report(&self, fraction: f64) -> Result<()> {
        let Some(progress) = &self.progress else { return Ok(()) };
        let mut progress = progress.borrow_mut();
        let (low, high) = self.span.get();
        let mut done = (low + fraction * (high - low)).min(1.0);
        if let Some((last, time)) = progress.last {
            done = done.max(last);
            let advanced = done >= last + PROGRESS_STEP || (done == 1.0 && last < 1.0);
            if !advanced && time.elapsed() < PROGRESS_PAUSE {
                return Ok(());
            }
        }
        let go_on = (progress.callback)(done);
        progress.last = Some((done, Instant::now()));
        ensure!(go_on, Cancelled, "cancelled by the caller");
        Ok(())
    }

    /// Lets the caller cancel a loop of unknown length.
    pub(crate) fn check(&self) -> Result<()> {
        self.report(0.0)
    }
}
