//! Tracks follow links that switch.

use vargc::{Context, FitOptions, Measure, Method, Model, ModelInfo, Query, Track, WarningKind};

use crate::common::{assert_close, measure, series};
use crate::epochs::{CHANNELS, Epochs};
use crate::{options, tracked};

/// The GC of the epochs' first channel on their second, at this weight.
fn true_gc(weight: f64) -> f64 {
    let coefficients = [1.3, weight, 0.0, 0.4, -0.64, 0.0, 0.0, -0.4];
    let model = Model::new(2, 2, &coefficients, &[1.0, 0.0, 0.0, 1.0], ModelInfo::default()).unwrap();
    measure(&model, &Query::new(Measure::Gc)).at(1, 0, 0)
}

fn mean(track: &Track, slot: usize, times: std::ops::Range<usize>) -> f64 {
    times.clone().map(|time| track.values[9 * time + slot]).sum::<f64>() / times.len() as f64
}

#[test]
fn the_default_follows_a_switch_in_many_trials_and_in_one_record() {
    let after = true_gc(0.4);
    for (epochs, step) in [(Epochs::new(60, 200), 1), (Epochs::new(1, 12_000), 60)] {
        let series = epochs.link(0, 1, [0.0, 0.4]).series(5).unwrap();
        let error = |time| {
            let track =
                tracked(&series, &Query::new(Measure::Gc), &FitOptions::order(2), options(time, step));
            let truth = |time: usize| if time < 100 { 0.0 } else { after };
            (20..200).map(|time| (track.values[9 * time + 1] - truth(time)).powi(2)).sum::<f64>().sqrt()
        };
        let best = [1.5, 3.0, 6.0, 12.0, 24.0]
            .map(|time| error(Some(time * step as f64)))
            .into_iter()
            .reduce(f64::min);
        assert!(error(None) < 2.0 * best.unwrap(), "{} {best:?}", error(None));
        for method in [Method::Ols, Method::Lwr] {
            let mut fit = FitOptions::order(2);
            fit.method = method;
            let track = tracked(&series, &Query::new(Measure::Gc), &fit, options(None, step));
            assert!(mean(&track, 1, 20..100) < 0.01, "{}", mean(&track, 1, 20..100));
            assert!((mean(&track, 1, 130..200) / after - 1.0).abs() < 0.1, "{}", mean(&track, 1, 130..200));
            assert!(mean(&track, 3, 20..200) < 0.01);
        }
    }
}

#[test]
fn the_default_forgets_faster_where_more_changes() {
    let time = |weights| {
        let series = Epochs::new(20, 400).link(0, 1, weights).series(6).unwrap();
        tracked(&series, &Query::new(Measure::Gc), &FitOptions::order(2), options(None, 50)).forgetting_time
    };
    assert!(time([0.5, 0.5]) >= 4.0 * time([-0.8, 0.8]), "{} {}", time([0.5, 0.5]), time([-0.8, 0.8]));
}

#[test]
fn a_value_owes_nothing_to_later_samples_or_to_the_threads() {
    let frames = Epochs::new(1, 3000).link(0, 1, [0.0, 0.4]).draw(7).remove(0);
    let run = |frames: &[f64], threads| {
        let (query, context) = (Query::new(Measure::Gc), Context::new().with_threads(threads));
        vargc::track(
            &series(frames, CHANNELS),
            &query,
            &FitOptions::order(2),
            &options(Some(80.0), 1),
            &context,
        )
        .unwrap()
    };
    let whole = run(&frames, 1);
    assert_close(&run(&frames, 3).values, &whole.values, 0.0);
    assert_close(&run(&frames[..CHANNELS * 1500], 1).values, &whole.values[..9 * 1500], 1e-10);
}

#[test]
fn a_channel_that_goes_flat_is_named_and_taken_back() {
    let mut frames = Epochs::new(1, 4000).draw(8).remove(0);
    frames[CHANNELS * 500..CHANNELS * 3000]
        .iter_mut()
        .skip(2)
        .step_by(CHANNELS)
        .for_each(|value| *value = 1.0);
    let (query, context) = (Query::new(Measure::Pdc).link(&[0], &[1]).frequencies(&[0.1]), Context::new());
    let track = vargc::track(
        &series(&frames, CHANNELS),
        &query,
        &FitOptions::order(2),
        &options(Some(30.0), 10),
        &context,
    );
    let values = track.unwrap().values;
    assert!(values[290].is_nan() && values[310..].iter().all(|value| value.is_finite()));
    let warnings = context.take_warnings();
    assert!(
        warnings
            .iter()
            .any(|w| w.kind == WarningKind::PartFailed && w.message.contains("channel 2 has been flat"))
    );
}
