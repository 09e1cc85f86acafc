//! Spreads tasks over threads that are joined before returning.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use crate::context::Context;
use crate::error::{Error, Result};
use crate::limits;

thread_local! {
    /// Whether this thread is working for a call that reports a panic itself. Its helpers inherit that.
    pub(crate) static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Starting a thread costs about as much as this many floating-point operations.
const WORK_PER_THREAD: f64 = 2e6;
const MAX_THREADS: usize = 256;
/// Results too small to check one by one add up, so memory is looked at after every so many.
const TASKS_PER_PROBE: usize = 64;

/// How many threads share `tasks` tasks that take `work` operations in all.
pub(crate) fn thread_count(context: &Context, tasks: usize, work: f64) -> usize {
    match tasks.min((work / WORK_PER_THREAD) as usize) {
        0 | 1 => 1,
        useful => useful.min(context.threads()).min(MAX_THREADS),
    }
}

/// Runs every task and returns the results in order, or the error of the first task that fails.
///
/// Each task gets a context of its own, through which it learns of a cancellation. Warnings raised
/// there are dropped unless the task returns them.
pub(crate) fn map<T: Send, R: Send>(
    context: &Context,
    tasks: impl ExactSizeIterator<Item = T> + Send,
    work: f64,
    run: impl Fn(T, &Context) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let total = tasks.len();
    let helpers = limits::affordable_threads(thread_count(context, total, work) - 1);
    let queue = Mutex::new(tasks.enumerate());
    let (failed, cancelled) = (AtomicBool::new(false), AtomicBool::new(false));
    let outcomes = Mutex::new(Outcomes::new(total)?);
    let finished = AtomicUsize::new(0);
    let drain = |go_on: &dyn Fn() -> bool| {
        let inner = Context::serial().with_progress(|_| go_on());
        while !failed.load(Relaxed) && go_on() {
            let Some((index, task)) = queue.lock().ok().and_then(|mut queue| queue.next()) else { break };
            inner.take_warnings();
            let room = if (index + 1).is_multiple_of(TASKS_PER_PROBE) {
                limits::ensure_headroom("the results")
            } else {
                Ok(())
            };
            let result = room.and_then(|()| run(task, &inner));
            failed.fetch_or(result.is_err(), Relaxed);
            finished.fetch_add(1, Relaxed);
            outcomes.lock().unwrap_or_else(PoisonError::into_inner).keep(index, result);
        }
    };
    let cancellation = Cell::new(None::<Error>);
    let report = || {
        if !cancelled.load(Relaxed)
            && let Err(error) = context.report(finished.load(Relaxed) as f64 / total.max(1) as f64)
        {
            cancellation.set(Some(error));
            cancelled.store(true, Relaxed);
        }
        !cancelled.load(Relaxed)
    };
    if helpers == 0 {
        drain(&report);
    } else {
        // A scope leaves a record of the calling thread that the main thread never frees. Holding it
        // here keeps leak checkers from calling it lost.
        static FIRST_CALLER: OnceLock<thread::Thread> = OnceLock::new();
        FIRST_CALLER.get_or_init(thread::current);
        let _sharing = Sharing::among(helpers + 1);
        thread::scope(|scope| {
            // Nothing is sent: the channel closes when the last helper ends, even by a panic.
            let (running, ended) = mpsc::channel::<()>();
            let (drain, cancelled) = (&drain, &cancelled);
            let is_guarded = IS_GUARDED.get();
            // If the system refuses a thread, the others do its share.
            let start = |running| {
                let help = move || {
                    let _running: mpsc::Sender<()> = running;
                    IS_GUARDED.set(is_guarded);
                    limits::SHARERS.set(helpers + 1);
                    drain(&|| !cancelled.load(Relaxed))
                };
                thread::Builder::new().spawn_scoped(scope, help).ok()
            };
            let handles: Vec<_> = std::iter::repeat_n(running, helpers).map_while(start).collect();
            drain(&report);
            while ended.recv_timeout(Duration::from_millis(20)) == Err(mpsc::RecvTimeoutError::Timeout) {
                report();
            }
            for handle in handles {
                handle.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            }
            report();
        });
    }
    if let Some(error) = cancellation.take() {
        return Err(error);
    }
    outcomes.into_inner().unwrap_or_else(PoisonError::into_inner).finish()
}

/// As [`map`], and the first warning of each kind that the tasks raise is raised again here.
pub(crate) fn map_and_warn<T: Send, R: Send>(
    context: &Context,
    tasks: impl ExactSizeIterator<Item = T> + Send,
    work: f64,
    run: impl Fn(T, &Context) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let outcomes = map(context, tasks, work, |task, inner| Ok((run(task, inner)?, inner.take_warnings())))?;
    let mut results = limits::reserve("the results", &[outcomes.len()])?;
    for (result, warnings) in outcomes {
        results.push(result);
        warnings.into_iter().for_each(|warning| context.raise_once(warning));
    }
    Ok(results)
}

/// Tells `limits` how many threads are at work, until it is dropped, even by a panic.
struct Sharing {
    before: usize,
}

impl Sharing {
    fn among(threads: usize) -> Self {
        Self { before: limits::SHARERS.replace(threads) }
    }
}

impl Drop for Sharing {
    fn drop(&mut self) {
        limits::SHARERS.set(self.before);
    }
}

/// A place for every task's result, reserved at the start so that short memory is an error.
struct Outcomes<R> {
    results: Vec<Option<R>>,
    /// The failure of the earliest task that failed.
    failure: Option<(usize, Error)>,
}

impl<R> Outcomes<R> {
    fn new(tasks: usize) -> Result<Self> {
        let mut results = limits::reserve("the results", &[tasks])?;
        results.resize_with(tasks, || None);
        Ok(Self { results, failure: None })
    }

    fn keep(&mut self, index: usize, result: Result<R>) {
        match result {
            Ok(result) => self.results[index] = Some(result),
            Err(error) if self.failure.as_ref().is_none_or(|(first, _)| index < *first) => {
                self.failure = Some((index, error));
            }
            Err(_) => {}
        }
    }

    fn finish(self) -> Result<Vec<R>> {
        if let Some((_, error)) = self.failure {
            return Err(error);
        }
        let mut results = limits::reserve("the results", &[self.results.len()])?;
        results.extend(self.results.into_iter().flatten());
        Ok(results)
    }
}
