//! Sizes past the limits, and jobs that do not fit under a memory cap.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{null, null_mut};

use vargc::Status::TooLarge;
use vargc::ffi::*;

use crate::api::*;
use crate::common;

#[derive(Clone, Copy)]
pub(crate) struct Allocations {
    pub(crate) calls: usize,
    pub(crate) bytes: usize,
}

thread_local! {
    static TOTAL: Cell<Allocations> = const { Cell::new(Allocations { calls: 0, bytes: 0 }) };
}

struct Counting;

// The default `realloc` and `alloc_zeroed` go through `alloc`, so they are counted too.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Allocations { calls, bytes } = TOTAL.get();
        TOTAL.set(Allocations { calls: calls + 1, bytes: bytes.wrapping_add(layout.size()) });
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// What `work` asks of the allocator on this thread.
pub(crate) fn allocated<T>(work: impl FnOnce() -> T) -> (T, Allocations) {
    let (before, result, after) = (TOTAL.get(), work(), TOTAL.get());
    (result, Allocations { calls: after.calls - before.calls, bytes: after.bytes.wrapping_sub(before.bytes) })
}

/// A series in which each channel is the one before it, a sample later, so that it needs little input.
fn overlapping(values: &[f64], channels: usize) -> Outcome<Handle<vargc::Series>> {
    let samples = values.len() + 1 - channels;
    let trial = RawTrial { data: values.as_ptr().cast(), samples, channel_stride: 1, sample_stride: 1 };
    raw_series(&[trial], channels, Precision::Double, &options(""))
}

#[test]
fn sizes_past_the_limits_are_refused_without_allocating() {
    const HUGE: usize = usize::MAX / 2 + 2;
    let frames = cardio(50_000, 1);
    let (data, gc, good) = (series(&frames, 3, ""), query("gc"), interleaved(&frames, 3));
    let model = data.fit("order=1").unwrap();
    let layout = |trial: RawTrial| raw_series(&[trial], 3, Precision::Double, &options("")).map(drop);
    let sized = |channels: usize, order: usize| {
        create(vargc_model_free, |out| unsafe {
            vargc_model_new(channels, order, null(), 0, null(), 0, null(), out)
        })
        .map(drop)
    };
    let stream = |channels: usize, window: usize| {
        create(vargc_stream_free, |out| unsafe { vargc_stream_new(channels, window, null(), out) }).map(drop)
    };
    let cases: [(&dyn Fn() -> Outcome<()>, &str); 17] = [
        (&|| overlapping(&frames, 2049).map(drop), "limit of 2048"),
        (&|| layout(RawTrial { samples: HUGE, ..good }), "overflow"),
        (&|| layout(RawTrial { channel_stride: usize::MAX, ..good }), "overflow"),
        (&|| layout(RawTrial { samples: 1 << 40, ..good }), "past the limit"),
        (&|| sized(HUGE, 2), "limit of 2048"),
        (&|| sized(2, HUGE), "limit of 10000"),
        (&|| sized(512, 200), "limit of 32768"),
        (&|| data.fit("order=10001").map(drop), "limit of 10000"),
        (&|| data.fit("max_order=1e18").map(drop), "limit of 10000"),
        (&|| stream(4, HUGE), "past the limit"),
        (&|| stream(HUGE, 4), "limit of 2048"),
        (&|| model.try_measure(&query("gc").masked(usize::MAX)).map(drop), "the lags of the masked solver"),
        (
            &|| outcome(unsafe { vargc_model_simulate(model.0, HUGE, 2, null(), null_mut(), 6) }),
            "past the limit",
        ),
        (
            &|| outcome(unsafe { vargc_model_autocovariances(model.0, usize::MAX, null(), null_mut(), 0) }),
            "past the limit",
        ),
        (&|| outcome(unsafe { vargc_query_set_bands(gc.0, frames.as_ptr(), HUGE, 0) }), "past the limit"),
        (&|| outcome(unsafe { vargc_query_set_given(gc.0, &0, HUGE) }), "limit of 2048"),
        (
            &|| {
                outcome(unsafe {
                    vargc_series_bootstrap_draws(data.0, gc.0, options("replicates=1e12").0, null_mut(), 0)
                })
            },
            "ask for fewer",
        ),
    ];
    for (call, fragment) in cases {
        let (result, memory) = allocated(call);
        assert_refused(result, TooLarge, &[fragment]);
        assert!(memory.bytes < 20_000, "{fragment}: {} bytes", memory.bytes);
    }
}

#[test]
fn the_limits_lie_above_real_use() {
    let noise = common::noise(&mut common::random(1), 512 * 700);
    let wide = fit(&noise, 512, "order=0").unwrap().measure(&query("instantaneous").link(&[0], &[511]));
    let deep = fit(&cardio(3000, 1), 3, "order=200").unwrap().measure(&query("gc").link(&[1], &[2]));
    assert!(wide[0] < 0.1 && deep[0] > 0.1);
    // The length is asked for only once the sizes have passed, and 1e8 samples are too many to draw here.
    let model = copy_of(&common::models::cardio().unwrap());
    let long = outcome(unsafe { vargc_model_simulate(model.0, 100_000_000, 1, null(), null_mut(), 0) });
    assert_refused(long, vargc::Status::BufferLength, &["must be 300000000"]);
}

/// Each job is within the limits, and needs more than the cap of 1 GB.
#[cfg(target_os = "linux")]
fn jobs_too_large_for_the_cap() {
    let noise = common::noise(&mut common::random(1), 600_000);
    let (data, link) = (series(&noise, 12, ""), || query("gc").link(&[0], &[1]));
    let model = data.fit("order=1").unwrap();
    let (spectra, none) = (query("gc").frequencies(&common::grid(1_000_000)), null_mut::<f64>());
    let (single, gappy) = (link(), [0.5f32, f32::NAN].repeat(25_000_000));
    let refusals = [
        ("samples", overlapping(&noise, 2000).map(drop)),
        (
            "gaps",
            raw_series(&[interleaved(&gappy, 1)], 1, Precision::Float, &options("gaps=split")).map(drop),
        ),
        ("fit", data.fit("order=1500").map(drop)),
        ("orders", data.fit("max_order=1500 method=lwr").map(drop)),
        ("test", data.test(&link(), "order=1500").map(drop)),
        ("masked", model.try_measure(&link().masked(1500)).map(drop)),
        (
            "stream",
            create(vargc_stream_free, |out| unsafe { vargc_stream_new(64, 50_000_000, null(), out) })
                .map(drop),
        ),
        (
            "bootstrap",
            outcome(unsafe {
                vargc_series_bootstrap(
                    data.0,
                    spectra.0,
                    null(),
                    0,
                    options("order=1").0,
                    none,
                    none,
                    none,
                    144_000_000,
                    null_mut(),
                )
            }),
        ),
        (
            "local test",
            outcome(unsafe {
                let options = options("order=1 replicates=1e7");
                vargc_series_local_test(
                    data.0,
                    single.0,
                    null(),
                    0,
                    null(),
                    0,
                    options.0,
                    none,
                    none,
                    none,
                    1,
                    none,
                    none,
                )
            }),
        ),
    ];
    for (name, refusal) in refusals {
        println!("{name}");
        assert_refused(refusal, TooLarge, &["not enough memory"]);
    }
    // After all those refusals, a job that fits still runs, on threads too.
    let windows = |threads: usize| {
        let options = options(&format!("order=1 threads={threads}"));
        fill(|out, n| unsafe {
            vargc_series_measure_windows(
                data.0,
                single.0,
                100,
                20,
                options.0,
                out,
                n,
                null_mut(),
                null_mut(),
                0,
            )
        })
        .unwrap()
    };
    assert_eq!(windows(8), windows(1));
}

/// Runs `jobs` in a process of its own, which is the calling test again with its memory capped.
#[cfg(target_os = "linux")]
fn under_cap(megabytes: usize, environment: &[(&str, &str)], jobs: fn()) {
    const CAPPED: &str = "VARGC_TEST_CAPPED";
    if std::env::var_os(CAPPED).is_some() {
        return jobs();
    }
    let child = std::process::Command::new("sh")
        .args(["-c", &format!("ulimit -v {megabytes}000 && exec \"$0\" --exact \"$1\" --nocapture")])
        .arg(std::env::current_exe().unwrap())
        .arg(std::thread::current().name().unwrap())
        .env(CAPPED, "1")
        .envs(environment.iter().copied())
        .output()
        .unwrap();
    let printed = String::from_utf8_lossy(&[child.stdout, child.stderr].concat()).into_owned();
    assert!(child.status.success() && printed.contains("1 passed"), "{printed}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_memory_cap_gives_a_status_and_never_an_abort() {
    under_cap(1000, &[], jobs_too_large_for_the_cap);
}

/// A trial of one sample costs more in bookkeeping than in samples.
#[cfg(target_os = "linux")]
#[test]
fn millions_of_short_trials_under_a_cap_give_a_status() {
    under_cap(300, &[], || {
        const TRIALS: usize = 5_000_000;
        let var = model(&[], &[1.0], "").unwrap();
        let state_space = model(&[0.5], &[1.0], "").unwrap();
        let state_space =
            create(vargc_model_free, |out| unsafe { vargc_model_to_state_space(state_space.0, out) });
        let state_space = state_space.unwrap();
        for (model, threads) in [(&var, 1), (&var, 2), (&state_space, 2)] {
            let options = options(&format!("threads={threads} burn_in=0"));
            let mut samples = vec![0.0; TRIALS];
            let out = samples.as_mut_ptr();
            match outcome(unsafe { vargc_model_simulate(model.0, 1, TRIALS, options.0, out, TRIALS) }) {
                Ok(()) => assert!(!samples.contains(&0.0)),
                refusal => assert_refused(refusal, TooLarge, &["not enough memory"]),
            }
        }
        let trials = vec![interleaved(&[1.0], 1); TRIALS / 2];
        assert_refused(
            raw_series(&trials, 1, Precision::Double, &options("")),
            TooLarge,
            &["not enough memory"],
        );
    });
}

/// Runs `job` in a copy of this process that may map only `spare` more bytes. Gives whether it succeeded, or else
/// the status of a copy that did not end properly.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn with_spare_memory(spare: u64, job: &dyn Fn() -> Outcome<()>) -> Result<bool, i32> {
    let sizes = std::fs::read_to_string("/proc/self/statm").unwrap();
    let pages: u64 = sizes.split(' ').next().unwrap().parse().unwrap();
    let mut status = 0;
    unsafe {
        let bytes = (pages * libc::sysconf(libc::_SC_PAGESIZE) as u64 + spare) as libc::rlim_t;
        let child = libc::fork();
        assert!(child >= 0);
        if child == 0 {
            libc::setrlimit(libc::RLIMIT_CORE, &libc::rlimit { rlim_cur: 0, rlim_max: 0 });
            libc::setrlimit(libc::RLIMIT_AS, &libc::rlimit { rlim_cur: bytes, rlim_max: bytes });
            libc::_exit(match job() {
                Ok(()) => 0,
                Err(refusal) if refusal.status == TooLarge => 1,
                Err(_) => 2,
            });
        }
        libc::waitpid(child, &mut status, 0);
    }
    let is_proper = libc::WIFEXITED(status) && libc::WEXITSTATUS(status) < 2;
    if is_proper { Ok(libc::WEXITSTATUS(status) == 0) } else { Err(status) }
}

/// The caps pass the points where a job begins to fit, and where a second thread does. Gives how many refused it.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn sweep_of_caps() -> usize {
    let noise = common::noise(&mut common::random(1), 30 * 2000);
    let (wide, narrow) = (series(&noise, 30, "threads=1"), series(&noise[..8 * 1000], 8, "threads=1"));
    let (spectra, bands) =
        (query("gc").frequencies(&common::grid(9)), query("igc").band(0.1, 0.2).given(&[]));
    let jobs: [(&str, &dyn Fn() -> Outcome<()>); 4] = [
        ("test", &|| wide.test(&query("gc").link(&[0], &[1]).band(0.1, 0.2), "order=8 threads=2").map(drop)),
        ("orders", &|| wide.estimate(&spectra, "max_order=10 threads=2").map(drop)),
        ("pairs", &|| wide.estimate(&bands, "order=3 pair_fits=1 threads=2").map(drop)),
        ("multitaper", &|| narrow.estimate(&spectra, "estimator=multitaper segment=100 threads=2").map(drop)),
    ];
    let mut refusals = 0;
    for (name, job) in jobs {
        for megabytes in (1..=16).chain([70, 140, 170, 200]) {
            let is_done = with_spare_memory(megabytes << 20, job)
                .unwrap_or_else(|status| panic!("{name} ended with status {status} at {megabytes} MB"));
            assert!(is_done || megabytes < 70, "{name} was refused at {megabytes} MB");
            refusals += usize::from(!is_done);
        }
    }
    refusals
}

/// With one heap for all threads, the cap falls on the caller, as it does on a program's main thread.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[test]
fn no_cap_in_a_sweep_aborts_the_caller() {
    under_cap(4000, &[("MALLOC_ARENA_MAX", "1")], || assert!(sweep_of_caps() >= 4));
}

/// A test's own thread has a large heap already, so the cap falls on the threads that the call would start.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[test]
fn no_cap_in_a_sweep_aborts_a_new_thread() {
    under_cap(4000, &[], || assert_eq!(sweep_of_caps(), 0));
}
