//! Records in odd units, with holes, the wrong way round, or too short.

use std::ptr::null_mut;

use vargc::Status::{InvalidArgument, NotFinite, TooFewSamples, Transposed};
use vargc::WarningKind::{DataMismatch, OrderAtEdge, OrderCapped, ShortTrial};
use vargc::ffi::*;

use crate::api::*;
use crate::common::{self, assert_close, qr_fit, regression};
use crate::memory::allocated;

fn in_units(frames: &[f64], gains: &[f64], offsets: &[f64]) -> Vec<f64> {
    let units = gains.iter().zip(offsets).cycle();
    frames.iter().zip(units).map(|(value, (gain, offset))| gain * (value + offset)).collect()
}

fn scale_free_results(frames: &[f64], settings: &str) -> Vec<f64> {
    let (series, link) = (series(frames, 3, settings), query("gc").link(&[0], &[2]));
    let model = series.fit(settings).unwrap();
    assert_quiet();
    let mut results = vec![model.order() as f64, series.test(&link, settings).unwrap()[0].ln()];
    for measure in ["gc", "instantaneous", "igc", "extended"] {
        results.extend(model.measure(&query(measure)));
        results.extend(model.measure(&query(measure).given(&[]).band(0.04, 0.15)));
    }
    for measure in
        ["gc", "igc", "gpdc", "ipdc", "epdc", "directed_coherence", "coherence", "partial_coherence"]
    {
        results.extend(model.measure(&query(measure).frequencies(&common::grid(9))));
    }
    for history in ["history=full", "history=order"] {
        results.extend(model.local(&series, &link, history).unwrap().0);
    }
    results
}

#[test]
fn units_and_offsets_change_no_scale_free_result() {
    let frames = cardio(1000, 1);
    for settings in ["order=bic", "order=4 method=lwr", "order=2 detrend=2"] {
        let expected = scale_free_results(&frames, settings);
        for (gains, offsets) in [
            ([1e-13, 1e-3, 1.0], [0.0; 3]),
            ([1.0; 3], [2e6, -3e6, 1e6]),
            ([1e-13, 1e9, 1e-3], [2e6, 0.0, -2e6]),
            ([1e-60, 1e60, 1.0], [0.0; 3]),
        ] {
            assert_close(
                &scale_free_results(&in_units(&frames, &gains, &offsets), settings),
                &expected,
                1e-8,
            );
        }
    }
}

#[test]
fn no_determinant_underflows_at_200_channels_in_tesla() {
    let frames = common::noise(&mut common::random(2), 200 * 1200);
    let (first, second): (Vec<usize>, Vec<usize>) = ((0..100).collect(), (100..200).collect());
    let results = |gain: f64| {
        let series = series(&in_units(&frames, &[gain], &[0.0]), 200, "");
        let (model, range) = (series.fit("order=1").unwrap(), options("max_order=1"));
        let curves = fill(|out, length| unsafe {
            vargc_series_select_order(series.0, range.0, out, length, null_mut(), 0)
        });
        let mut results: Vec<f64> = curves.unwrap().iter().map(|value| value - 400.0 * gain.ln()).collect();
        results.push(model.get("log_likelihood")[0] / 1199.0 + 200.0 * gain.ln());
        results.extend(model.measure(&query("igc").link(&first, &second)));
        results.extend(model.measure(&query("gc").link(&first, &second).frequencies(&[0.1])));
        results.extend(series.test(&query("gc").link(&first, &second), "order=1").unwrap());
        assert!(results.iter().all(|value| value.is_finite()), "{results:?}");
        results
    };
    assert_close(&results(1e-13), &results(1.0), 1e-8);
}

#[test]
fn values_that_would_overflow_are_refused() {
    let frames = cardio(200, 1);
    for gain in [1e-300, 1e-170, 1e120, 1e307] {
        let scaled = in_units(&frames, &[1.0, gain, 1.0], &[0.0; 3]);
        assert_refused(trials(&[&scaled], 3, ""), InvalidArgument, &["channel 1", "rescale"]);
    }
    let tiny = fit(&in_units(&frames, &[1e-70], &[0.0]), 3, "order=2").unwrap();
    let huge = series(&in_units(&frames, &[1e70], &[0.0]), 3, "");
    let local = tiny.local(&huge, &query("gc").link(&[0], &[1]), "");
    assert_refused(local, InvalidArgument, &["channel 0", "the model's units"]);
}

#[test]
fn data_that_differ_from_the_model_in_mean_or_rate_warn() {
    let (frames, link) = (cardio(300, 1), query("gc").link(&[0], &[1]));
    let model = fit(&frames, 3, "order=2 fs=100").unwrap();
    for settings in ["", "fs=100"] {
        model.local(&series(&frames, 3, settings), &link, "").unwrap();
        assert_quiet();
    }
    model.local(&series(&frames, 3, "fs=250"), &link, "").unwrap();
    assert_warned(DataMismatch, &["sampled at 250 and the model at 100"]);
    let shifted = in_units(&frames, &[1.0; 3], &[0.0, 500.0, 0.0]);
    model.local(&series(&shifted, 3, ""), &link, "").unwrap();
    assert_warned(DataMismatch, &["the mean of channel 1"]);
    model.local(&series(&shifted, 3, "demean=trial"), &link, "").unwrap();
    assert_quiet();
    assert_refused(model.local(&series(&frames, 2, ""), &link, ""), InvalidArgument, &["2 channels"]);
}

#[test]
fn nan_and_inf_are_placed_by_channel_sample_and_trial() {
    let clean = cardio(3000, 2);
    for (value, word) in [(f64::NAN, "NaN"), (f64::INFINITY, "inf"), (f64::NEG_INFINITY, "-inf")] {
        for (channel, sample) in [(0, 0), (1, 1500), (2, 2999)] {
            let mut frames = clean.clone();
            frames[3 * sample + channel] = value;
            for base in [0, 1] {
                let (channel, sample, trial) = (channel + base, sample + base, 1 + base);
                let place = format!("channel {channel} is {word} at sample {sample} of trial {trial}");
                let made = trials(&[&clean, &frames], 3, &format!("index_base={base}"));
                assert_refused(made, NotFinite, &[&place, "\"split\""]);
            }
            let floats: Vec<f32> = frames.iter().map(|&value| value as f32).collect();
            let made =
                raw_series(&[interleaved(&floats, 3)], 3, Precision::Float, &options("names=0x,1x,2x"));
            assert_refused(made, NotFinite, &[&format!("\"{channel}x\" is {word} at sample {sample}")]);
        }
    }
    let missing = with_channel(&clean, 3, |_, _| f64::NAN);
    assert_refused(trials(&[&missing], 4, "gaps=split"), TooFewSamples, &["missing throughout"]);
}

#[test]
fn transposed_data_are_refused_before_anything_is_allocated() {
    let frames = common::noise(&mut common::random(3), 400_000);
    for (channels, samples) in [(5000, 8), (100_000, 4), (256, 3), (9, 8), (2, 1)] {
        let (made, memory) = allocated(|| trials(&[&frames[..channels * samples]], channels, ""));
        assert_refused(made, Transposed, &[&format!("{channels} channels but only {samples}"), "transpose"]);
        assert!(memory.bytes < 10_000, "{} bytes", memory.bytes);
    }
    let epochs = trials(&vec![&frames[..5000 * 8]; 1000], 5000, "");
    assert_refused(epochs, vargc::Status::TooLarge, &["transpose"]);
}

#[test]
fn too_few_samples_are_told_the_number_that_suffices() {
    for (channels, order) in [(1, 1), (3, 0), (3, 5), (8, 12)] {
        let needed = order + channels * (order + 1) + 1;
        let frames = common::noise(&mut common::random(4), channels * needed);
        for method in ["ols", "lwr"] {
            let settings = format!("order={order} method={method}");
            let short = fit(&frames[channels..], channels, &settings);
            assert_refused(
                short,
                TooFewSamples,
                &[&format!("at least {needed} samples, but there are {}", needed - 1)],
            );
            fit(&frames, channels, &settings).unwrap();
        }
    }
    let frames = cardio(8, 1);
    let epochs = trials(&[&frames, &frames], 3, "").unwrap();
    assert_refused(epochs.fit("order=5"), TooFewSamples, &["19 samples beyond the first 5", "there are 6"]);
    assert_refused(epochs.fit("order=1e15"), TooFewSamples, &["lower the order"]);
    assert_refused(trials(&[], 3, ""), TooFewSamples, &["no samples"]);
    assert_refused(trials(&[&[]], 3, ""), TooFewSamples, &["no samples"]);
}

#[test]
fn order_selection_caps_its_range_and_says_so() {
    let series = series(&cardio(60, 5), 3, "");
    for settings in ["max_order=50", "max_order=50 method=lwr"] {
        let (options, mut best) = (options(settings), [usize::MAX; 3]);
        let curves = fill(|out, length| unsafe {
            vargc_series_select_order(series.0, options.0, out, length, best.as_mut_ptr(), 3)
        });
        assert_warned(OrderCapped, &["up to 10, not 50", "60 samples"]);
        for curve in curves.unwrap().chunks(51) {
            assert!(curve.iter().enumerate().all(|(order, value)| value.is_finite() == (order <= 10)));
        }
        assert!(best.iter().all(|&order| order <= 10) && best[1] == 2, "{best:?}");
        series.fit(settings).unwrap();
        assert_warned(OrderCapped, &["up to 10"]);
    }
    assert_refused(series.fit("min_order=30 max_order=50"), TooFewSamples, &["order 30"]);
}

#[test]
fn a_best_order_on_the_edge_is_returned_with_a_warning() {
    let series = series(&cardio(2000, 6), 3, "");
    for (range, order, cure) in [("max_order=1", 1, "raise max_order"), ("min_order=5", 5, "lower min_order")]
    {
        let model = series.fit(&format!("order=bic {range}")).unwrap();
        assert_warned(OrderAtEdge, &[&format!("BIC is least at order {order}"), cure]);
        assert_eq!(model.order(), order);
    }
    let inside = series.fit("order=bic").unwrap();
    assert_quiet();
    assert_eq!(inside.order(), 2);
}

#[test]
fn white_noise_has_no_lagged_gc_and_keeps_its_instantaneous_causality() {
    let mut frames = common::noise(&mut common::random(7), 2 * 3000);
    frames.chunks_mut(2).for_each(|frame| frame[1] += frame[0]);
    let (series, link) = (series(&frames, 2, ""), query("gc").link(&[0], &[1]));
    let (_, present) = regression(&[&frames], 2, 0);
    let products = present.tr_mul(&present);
    let expected = (products[0] * products[3] / products.determinant()).ln();
    for settings in ["order=bic", "order=0", "order=0 method=lwr"] {
        let model = series.fit(settings).unwrap();
        assert_quiet();
        assert_eq!((model.order(), model.get("spectral_radius")), (0, vec![0.0]));
        for (measure, value) in [("gc", 0.0), ("instantaneous", expected), ("igc", expected)] {
            let all = || query(measure);
            for query in
                [all(), all().given(&[]), all().frequencies(&[0.2]), all().band(0.1, 0.3), all().masked(3)]
            {
                assert_close(&model.measure(&query), &[f64::NAN, value, value, f64::NAN], 1e-12);
            }
        }
        assert_close(&model.measure(&query("pdc").frequencies(&[0.2])), &[1.0, 0.0, 0.0, 1.0], 1e-15);
        for history in ["history=full", "history=order"] {
            assert_close(&model.local(&series, &link, history).unwrap().0, &[0.0; 3000], 1e-12);
        }
        assert_eq!(series.test(&link, settings).unwrap()[..3], [0.0, 1.0, 0.0]);
    }
}

#[test]
fn one_channel_has_a_model_and_a_spectrum_but_no_links() {
    let frames: Vec<f64> = cardio(2000, 8).into_iter().step_by(3).collect();
    let model = fit(&frames, 1, "order=bic").unwrap();
    let (coefficients, variance) = qr_fit(&[&frames], 1, 2);
    assert_close(&model.parameters(), &[coefficients[0], coefficients[1], variance[0]], 1e-12);
    let power = variance[0] / (1.0 - coefficients.sum()).powi(2);
    assert_close(&model.measure(&query("power").frequencies(&[0.0])), &[power], 1e-12);
    for query in
        [query("gc"), query("igc").given(&[]), query("gc").frequencies(&[0.1]), query("gc").band(0.1, 0.2)]
    {
        assert!(matches!(model.measure(&query)[..], [diagonal] if diagonal.is_nan()));
    }
}

#[test]
fn unequal_trials_share_no_lag_and_a_short_one_is_named() {
    let parts = [cardio(300, 1), cardio(3, 2), cardio(41, 3), Vec::new(), cardio(4, 4), cardio(700, 5)];
    let parts: Vec<&[f64]> = parts.iter().map(Vec::as_slice).collect();
    let series = trials(&parts, 3, "index_base=1").unwrap();
    let model = series.fit("order=3").unwrap();
    assert_warned(ShortTrial, &["trials 2 and 4", "more than 3 samples"]);
    let (coefficients, covariance) = qr_fit(&parts, 3, 3);
    assert_close(&model.parameters(), &[coefficients.as_slice(), covariance.as_slice()].concat(), 1e-11);
    assert_eq!(model.get("observations"), [297.0 + 38.0 + 1.0 + 697.0]);

    let reversed: Vec<&[f64]> = parts.iter().rev().copied().collect();
    let lattice = series.fit("order=3 method=lwr").unwrap();
    assert_warned(ShortTrial, &["trials 2 and 4"]);
    let other = trials(&reversed, 3, "").unwrap().fit("order=3 method=lwr").unwrap();
    assert_close(&lattice.parameters(), &other.parameters(), 1e-11);
}

#[test]
fn a_huge_spike_anywhere_leaves_the_fit_accurate() {
    for sample in [0, 1, 250, 498, 499] {
        let mut frames = cardio(500, 9);
        frames[3 * sample + 1] = 1e5;
        let (expected, _) = qr_fit(&[&frames], 3, 3);
        let actual = fit(&frames, 3, "order=3").unwrap().get("coefficients");
        assert_close(&actual, expected.as_slice(), 1e-9 * expected.amax());
    }
}
