//! Seeded random calls to every function of the header: none may panic, hang, write where it should
//! not, or give a NaN that its documentation does not promise.
//!
//! `VARGC_RANDOM_CASES=1000..50000` runs other cases than the suite's. To get through many, it cancels
//! and names the calls that stall.

/// Calls a function of the header, and checks its outcome and every buffer lent to it.
macro_rules! call {
    ($case:ident, $function:ident($($argument:expr),* $(,)?)) => {{
        let function = $function;
        $case.check(stringify!($function), unsafe { function($($argument),*) })
    }};
}

mod by_name;
mod case;
mod conventions;
mod inference;
mod inputs;
mod kinds;
mod live;
mod models;
mod questions;
mod results;
mod settings;
mod studies;

use std::collections::BTreeMap;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use case::Case;

/// Thousands of times what a case takes.
const HANG: Duration = Duration::from_secs(600);

const SOURCES: [&str; 12] = [
    include_str!("by_name.rs"),
    include_str!("live.rs"),
    include_str!("conventions.rs"),
    include_str!("inference.rs"),
    include_str!("inputs.rs"),
    include_str!("kinds.rs"),
    include_str!("models.rs"),
    include_str!("questions.rs"),
    include_str!("results.rs"),
    include_str!("settings.rs"),
    include_str!("studies.rs"),
    include_str!("../api.rs"),
];

fn run(case: &Case) {
    let channels = case.pick(&[1, 2, 2, 2, 3, 3, 3, 4, 6]);
    let record = case.record(channels);
    let fitted = record.as_ref().and_then(|record| case.fit(record));
    let given = match case.below(6) {
        0 => case.given_state_space(channels),
        1 => case.given_spectrum(channels),
        _ => case.given_model(channels),
    };
    let derived = fitted.iter().chain(&given).filter_map(|model| case.derived(model)).last();
    for model in [fitted, given, derived].into_iter().flatten() {
        case.use_model(&model, channels);
        record.iter().for_each(|record| case.apply_model(&model, record));
    }
    if let Some(record) = &record {
        case.use_record(record);
        case.resample(record);
        case.estimate(record);
        case.follow_conventions(record);
    }
    case.use_cohort(channels);
    case.use_stream(channels);
    case.use_arrays();
    case.compare_conditions(channels);
    case.compare_groups();
    case.filter_system(channels);
    case.smooth_draws();
    case.use_names();
    case.use_monitor(channels);
    case.run_by_name(channels);
}

#[test]
fn no_call_panics_hangs_or_gives_a_silent_nan() {
    let chosen = std::env::var("VARGC_RANDOM_CASES").ok();
    let (first, end) = chosen.as_deref().unwrap_or("0..1000").split_once("..").unwrap();
    let seeds = first.parse::<u64>().unwrap()..end.parse().unwrap();
    let (sender, receiver) = mpsc::channel();
    let hurried = chosen.is_some();
    let work = seeds.clone().map(move |seed| {
        let case = Case::new(seed, hurried);
        run(&case);
        case.finish()
    });
    std::thread::spawn(move || work.into_iter().try_for_each(|result| sender.send(result)));

    let (mut tally, mut faults) = (BTreeMap::<&str, [usize; 2]>::new(), 0);
    for seed in seeds {
        let log = match receiver.recv_timeout(HANG) {
            Ok(result) => result,
            Err(RecvTimeoutError::Timeout) => panic!("case {seed} hangs"),
            Err(RecvTimeoutError::Disconnected) => panic!("case {seed} failed"),
        };
        log.calls
            .into_iter()
            .for_each(|(name, succeeded)| tally.entry(name).or_default()[usize::from(succeeded)] += 1);
        log.faults.iter().chain(&log.stalls).for_each(|finding| println!("case {seed}: {finding}"));
        faults += log.faults.len();
    }
    println!("{} calls; refusals and successes: {tally:?}", tally.values().flatten().sum::<usize>());
    assert_eq!(faults, 0);
    if !hurried {
        let missed: Vec<_> = functions("vargc_status ")
            .filter(|name| tally.get(name).is_none_or(|counts| counts.contains(&0)))
            .collect();
        assert!(missed.is_empty(), "these did not both succeed and refuse: {missed:?}");
    }
}

/// The functions of the header whose declarations start in this way.
fn functions(start: &str) -> impl Iterator<Item = &'static str> {
    let lines = include_str!("../../../include/vargc.h").lines();
    let declarations =
        lines.filter(move |line| line.starts_with(start) && !line.starts_with(['/', '#', ' ']));
    let names = declarations.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next());
    names.filter(|name| name.starts_with("vargc_"))
}

#[test]
fn every_function_of_the_header_is_called() {
    let missed: Vec<_> =
        functions("").filter(|name| !SOURCES.iter().any(|source| source.contains(name))).collect();
    assert!(functions("").count() > 110 && missed.is_empty(), "add random calls of {missed:?}");
}
