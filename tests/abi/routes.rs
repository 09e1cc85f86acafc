//! The hard inputs again, by pair fits, regions, reversal, state space and cross-spectra.

use std::ptr::null;

use vargc::Status::{
    Collinear, ConstantChannel, Deterministic, InvalidArgument, NoConvergence, NotFinite, TooFewSamples,
    Unstable,
};
use vargc::ffi::*;
use vargc::{Direction, Query, Reduction, WarningKind};

use crate::api::*;
use crate::common::{self, assert_close};

/// A way from four channels to values.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Route {
    PairFits,
    Regions,
    Components,
    Reversal,
    StateSpace,
    Multitaper,
    Welch,
}

use Route::*;

const ROUTES: [Route; 7] = [PairFits, Regions, Components, Reversal, StateSpace, Multitaper, Welch];
const BY_VAR: [Route; 4] = [PairFits, Regions, Components, Reversal];

impl Route {
    fn query(self, measure: &str) -> Handle<Query> {
        let regions = || query(measure).groups(&[&[2, 0], &[1, 3]]);
        match self {
            Regions => regions(),
            Components => regions().components(Reduction::Rank, 0.0),
            Reversal => query(measure).direction(Direction::Reversed),
            _ => query(measure),
        }
    }

    fn settings(self, more: &str) -> String {
        let own = match self {
            PairFits => "order=3 pair_fits=1",
            Regions | Components | Reversal => "order=3",
            StateSpace => "estimator=state_space",
            Multitaper => "estimator=multitaper",
            Welch => "estimator=welch",
        };
        format!("{own} {more}")
    }

    /// Its warnings can be read afterwards.
    fn run(self, frames: &[f64], query: &Handle<Query>, more: &str) -> Outcome<Handle<ResultHandle>> {
        // The harness shows this if the test fails.
        println!("{self:?} {more}");
        trials(&[frames], 4, more)?.estimate(query, &self.settings(more))
    }

    fn gc(self, frames: &[f64], more: &str) -> Outcome<Vec<f64>> {
        self.run(frames, &self.query("gc"), more).map(|result| result.get("values"))
    }
}

fn frames() -> Vec<f64> {
    common::simulate(&common::random_model(1, 4, 2, 0.7), 2000, 1)
}

/// The record, with its last channel made from each frame's number and all the samples.
fn with_last(make: impl Fn(usize, &[f64]) -> f64) -> Vec<f64> {
    let mut frames = frames();
    (0..2000).for_each(|frame| frames[4 * frame + 3] = make(frame, &frames));
    frames
}

fn finite(values: &[f64]) -> Vec<f64> {
    values.iter().copied().filter(|value| value.is_finite()).collect()
}

#[test]
fn units_and_means_do_not_matter() {
    let wild = |frame: &[f64]| [1e-13 * frame[0], frame[1] + 1e6, 1e3 * frame[2], frame[3]];
    let wild: Vec<f64> = frames().chunks(4).flat_map(wild).collect();
    for route in ROUTES {
        assert_close(&route.gc(&wild, "").unwrap(), &route.gc(&frames(), "").unwrap(), 1e-8);
    }
}

#[test]
fn degenerate_channels_are_named() {
    let average = with_last(|frame, values| f64::from(-values[4 * frame..][..3].iter().sum::<f64>() as f32));
    let faults = [
        (with_last(|_, _| 4.0), ConstantChannel, "channel 3", 6),
        (with_last(|frame, values| 2.0 * values[4 * frame]), Collinear, "channels 0 and 3", 10),
        (with_last(|frame, _| (0.3 * frame as f64).sin()), Deterministic, "channel 3", 6),
        (
            with_last(|frame, values| values[4 * frame.saturating_sub(2)]),
            Deterministic,
            "channels 0 and 3",
            10,
        ),
    ];
    let of_all_channels = || ROUTES.into_iter().filter(|route| ![Components, PairFits].contains(route));
    for (frames, status, named, sound_links) in faults {
        of_all_channels().for_each(|route| assert_refused(route.gc(&frames, ""), status, &[named]));
        // Pair fits lose only the links that use the fault.
        let pairs = PairFits.run(&frames, &query("gc"), "").unwrap();
        assert_warned(WarningKind::PartFailed, &[named]);
        assert_eq!(finite(&pairs.get("values")).len(), sound_links);
    }
    of_all_channels()
        .for_each(|route| assert_refused(route.gc(&average, ""), Collinear, &["rank 3", "drop"]));
    // No pair is redundant, and a region's rank leaves out only what is redundant within it.
    assert_eq!(finite(&PairFits.gc(&average, "").unwrap()).len(), 12);
    assert_refused(Components.gc(&average, ""), Collinear, &["rank 3", "group"]);
    assert_eq!(finite(&Components.gc(&with_last(|_, _| 4.0), "").unwrap()).len(), 2);
}

#[test]
fn no_lag_reaches_across_a_gap_and_a_short_trial_is_reported() {
    let (whole, mut broken) = (frames(), frames());
    broken.splice(4 * 1000..4 * 1000, [f64::NAN; 8]);
    let (first, second) = whole.split_at(4 * 1000);
    for route in ROUTES {
        let (query, settings) = (route.query("gc"), route.settings(""));
        assert_refused(route.gc(&broken, ""), NotFinite, &["sample 1000"]);
        let apart = trials(&[first, second], 4, "").unwrap().estimate(&query, &settings).unwrap();
        assert_close(&route.gc(&broken, "gaps=split").unwrap(), &apart.get("values"), 1e-9);
        trials(&[first, &second[..8]], 4, "").unwrap().estimate(&query, &settings).unwrap();
        assert_warned(WarningKind::ShortTrial, &[]);
    }
}

#[test]
fn a_short_record_is_refused_and_a_doubtful_order_reported() {
    let frames = frames();
    for route in ROUTES {
        assert_refused(route.gc(&frames[..4 * 7], ""), TooFewSamples, &[]);
    }
    for route in BY_VAR {
        assert_refused(route.gc(&frames[..4 * 30], "order=12"), TooFewSamples, &["needs at least"]);
        route.run(&frames[..4 * 40], &route.query("gc"), "order=bic").unwrap();
        assert_warned(WarningKind::OrderCapped, &[]);
        route.run(&frames, &route.query("gc"), "order=aic max_order=1").unwrap();
        assert_warned(WarningKind::OrderAtEdge, &["raise max_order"]);
    }
}

#[test]
fn order_zero_and_white_noise_have_defined_results() {
    let mut white = common::noise(&mut common::random(2), 4 * 8000);
    white.chunks_mut(4).for_each(|frame| frame[1] += frame[0]);
    for route in ROUTES {
        let settings = if BY_VAR.contains(&route) { "order=0" } else { "" };
        let lagged = finite(&route.gc(&white, settings).unwrap());
        let limit = if settings.is_empty() { 0.05 } else { 1e-12 };
        assert!(lagged.len() >= 2 && lagged.iter().all(|value| value.abs() < limit), "{lagged:?}");
        let instantaneous = route.run(&white, &route.query("instantaneous"), settings).unwrap().get("values");
        assert_close(&instantaneous[1..2], &[2f64.ln()], 0.05);
    }
}

#[test]
fn a_drift_never_passes_in_silence() {
    let (mut walk, mut explosive) = (frames(), frames());
    for at in 4..walk.len() {
        walk[at] += walk[at - 4];
        explosive[at] += 1.004 * explosive[at - 4];
    }
    let trend = with_last(|frame, values| values[4 * frame + 3] + 0.05 * frame as f64);
    for route in ROUTES {
        for frames in [&walk, &explosive, &trend] {
            match route.run(frames, &route.query("gc"), "") {
                Ok(_) => assert_warned(WarningKind::NonStationary, &[]),
                refusal => assert_refused(refusal, Unstable, &["spectral radius"]),
            }
        }
        assert_close(
            &route.gc(&trend, "detrend=1").unwrap(),
            &route.gc(&frames(), "detrend=1").unwrap(),
            1e-8,
        );
    }
}

#[test]
fn filtered_data_never_pass_in_silence() {
    let mut smooth = frames();
    for _ in 0..6 {
        (4..smooth.len()).for_each(|at| smooth[at] += 0.85 * smooth[at - 4]);
    }
    for route in ROUTES {
        let settings = if BY_VAR.contains(&route) { "order=8" } else { "" };
        match route.run(&smooth[4 * 200..], &route.query("gc"), settings) {
            Ok(_) => assert_warned(WarningKind::IllConditioned, &["unfiltered"]),
            refusal => assert_refused(refusal, NoConvergence, &["unfiltered"]),
        }
    }
}

#[test]
fn bad_sets_and_frequencies_are_refused() {
    let frames = frames();
    for route in [PairFits, Reversal, StateSpace, Multitaper, Welch] {
        let refusals = [
            (route.query("gc").link(&[0, 2], &[2]), "channel 2 is in both"),
            (route.query("gc").pairs(&[0, 1], &[1, 4]), "channel 4"),
            (route.query("gc").groups(&[&[0, 0], &[1]]), "channel 0 is repeated"),
            (route.query("gc").groups(&[&[0], &[]]), "empty"),
            (route.query("gc").band(0.4, 0.6), "Nyquist"),
        ];
        for (query, words) in refusals {
            assert_refused(route.run(&frames, &query, ""), InvalidArgument, &[words]);
        }
    }
}

#[test]
fn a_value_does_not_depend_on_the_other_frequencies_asked_for() {
    let frames = frames();
    for route in ROUTES {
        let at = |list: &[f64]| {
            route.run(&frames, &route.query("gc").frequencies(list), "").unwrap().get("values")
        };
        assert_close(&at(&[0.3137, 0.01]), &[at(&[0.3137]), at(&[0.01])].concat(), 1e-12);
    }
}

#[test]
fn a_tiny_p_value_of_a_pair_or_a_region_is_not_zero() {
    let mut frames = common::noise(&mut common::random(1), 4 * 2000);
    (1..2000).for_each(|frame| frames[4 * frame + 3] += 0.45 * frames[4 * frame - 4]);
    let data = series(&frames, 4, "");
    for (link, settings) in
        [(query("gc").link(&[0], &[3]), "pair_fits=1"), (query("gc").link(&[2, 0], &[1, 3]), "")]
    {
        let p_value = data.test(&link, &format!("order=3 {settings}")).unwrap()[1];
        assert!(p_value > 0.0 && p_value < 1e-40, "{p_value:e}");
    }
}

#[test]
fn a_model_near_the_unit_circle_or_of_high_order_is_reversed_exactly() {
    for order in [1, 60] {
        let mut coefficients = vec![0.0; 4 * order];
        coefficients[0] = 0.9999;
        coefficients[4 * order - 3] = 0.5;
        let model = model(&coefficients, &[1.0, 0.0, 0.0, 1.0], "").unwrap();
        let total = |direction: Direction| {
            let [gc, instantaneous] =
                ["gc", "instantaneous"].map(|name| model.measure(&query(name).direction(direction)));
            gc[1] + gc[2] + instantaneous[1]
        };
        // Geweke's total dependence does not know which way time runs.
        assert_close(&[total(Direction::Reversed)], &[total(Direction::Forward)], 1e-7);
    }
}

#[test]
fn a_pair_that_is_listed_twice_is_tested_twice() {
    let (data, options) = (series(&frames(), 4, ""), options("order=2 pair_fits=1"));
    let pairs = query("gc").pairs(&[0, 1, 0], &[1, 0, 1]);
    let tests =
        create(vargc_result_free, |out| unsafe { vargc_series_test_result(data.0, pairs.0, options.0, out) });
    let alone = |from: usize, to: usize| {
        data.test(&query("gc").link(&[from], &[to]).given(&[]), "order=2").unwrap()[0]
    };
    assert_close(&tests.unwrap().get("statistic"), &[alone(0, 1), alone(1, 0), alone(0, 1)], 1e-8);
}

#[test]
fn an_unstable_draw_of_a_pair_is_drawn_again() {
    let (pairs, options) =
        (query("gc").pairs(&[0, 1], &[1, 2]), options("order=2 pair_fits=1 replicates=100"));
    let warned = |kind| warnings().iter().any(|warning| warning.0 == kind);
    let mut redrawn = 0;
    for seed in 0..8 {
        let mut walk = common::noise(&mut common::random(seed), 3 * 30);
        (3..walk.len()).for_each(|at| walk[at] += walk[at - 3]);
        let data = series(&walk, 3, "");
        let draws =
            fill(|out, n| unsafe { vargc_series_bootstrap_draws(data.0, pairs.0, options.0, out, n) });
        if !warned(WarningKind::PartFailed) {
            redrawn += usize::from(warned(WarningKind::Redrawn));
            assert_eq!(finite(&draws.unwrap()).len(), 200);
        }
    }
    assert!(redrawn > 0);
}

#[test]
fn a_surrogate_that_lacks_a_sound_pair_is_drawn_again() {
    let mut walk = common::noise(&mut common::random(3), 3 * 20);
    (3..walk.len()).for_each(|at| walk[at] += 0.7 * walk[at - 3]);
    let (data, pairs) = (series(&walk, 3, ""), query("gc").pairs(&[0, 1], &[1, 2]));
    let settings = "order=4 pair_fits=1 replicates=300";
    let (observed, options) = (data.estimate(&pairs, settings).unwrap().get("values"), options(settings));
    let draws =
        fill(|out, n| unsafe { vargc_series_surrogate_draws(data.0, pairs.0, options.0, out, n) }).unwrap();
    let lacking = draws
        .chunks(2)
        .filter(|draw| draw.iter().zip(&observed).any(|(draw, own)| draw.is_nan() && own.is_finite()));
    assert_eq!(lacking.count(), 0);
    assert_warned(WarningKind::Redrawn, &["were drawn again"]);
}

#[test]
fn white_noise_is_forecast_by_its_mean_and_its_spread() {
    let (white, data) = (model(&[], &[4.0], "").unwrap(), series(&[1.0, 5.0, 3.0], 1, ""));
    let forecast = create(vargc_result_free, |out| unsafe {
        vargc_model_forecast(white.0, data.0, 3, null(), 0, null(), out)
    })
    .unwrap();
    assert_close(&forecast.get("values"), &[3.0; 3], 1e-12);
    assert_close(&forecast.get("standard_errors"), &[2.0; 3], 1e-12);
}

#[test]
fn adjusting_never_lowers_the_p_value_of_two_conditions() {
    let condition = |link: f64| {
        let mut frames = common::noise(&mut common::random(link.to_bits()), 2 * 1200);
        (1..1200).for_each(|frame| frames[2 * frame + 1] += link * frames[2 * frame - 2]);
        trials(&frames.chunks(2 * 100).collect::<Vec<_>>(), 2, "").unwrap()
    };
    let (first, second) = (condition(0.9), condition(0.0));
    let (link, options) =
        (query("gc").link(&[0], &[1]).frequencies(&[0.1, 0.3]), options("order=1 replicates=39 anywhere=1"));
    let test = create(vargc_result_free, |out| unsafe {
        vargc_series_compare(first.0, second.0, link.0, options.0, out)
    })
    .unwrap();
    // No exchange comes near so large a change, so each is the least that 39 replicates can give.
    assert_eq!(["p_value", "p_adjusted", "p_anywhere"].map(|name| test.get(name)).concat(), [2.0 / 40.0; 5]);
}
