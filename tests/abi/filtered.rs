//! Band-passed and oversampled data, whose lags are nearly collinear.

use std::f64::consts::{PI, TAU};
use std::ptr::null;

use nalgebra::DMatrix;
use vargc::WarningKind::IllConditioned;
use vargc::ffi::*;

use crate::api::*;
use crate::common::{self, assert_close, qr_fit, regression};

const SAMPLES: usize = 6000;

/// Runs one second-order section over each of three channels.
fn section(frames: &mut [f64], frequency: f64, quality: f64, high_pass: bool) {
    let (sine, cosine) = (TAU * frequency).sin_cos();
    let (damping, sign) = (sine / (2.0 * quality), if high_pass { -1.0 } else { 1.0 });
    for channel in 0..3 {
        let (mut inputs, mut outputs) = ([0.0; 2], [0.0; 2]);
        for value in frames.iter_mut().skip(channel).step_by(3) {
            let forward = 0.5 * (1.0 - sign * cosine) * (*value + 2.0 * sign * inputs[0] + inputs[1]);
            let output =
                (forward + 2.0 * cosine * outputs[0] - (1.0 - damping) * outputs[1]) / (1.0 + damping);
            (inputs, outputs, *value) = ([*value, inputs[0]], [output, outputs[0]], output);
        }
    }
}

/// The cardiovascular model through Butterworth filters of `2 * sections` poles at each edge.
fn filtered(low: Option<f64>, high: f64, sections: usize) -> Vec<f64> {
    let mut frames = cardio(SAMPLES + 2000, 1);
    for index in 0..sections {
        let quality = 0.5 / (PI * (2 * index + 1) as f64 / (4 * sections) as f64).cos();
        section(&mut frames, high, quality, false);
        low.into_iter().for_each(|low| section(&mut frames, low, quality, true));
    }
    frames.split_off(3 * 2000)
}

/// Frames and an order, from mildly to severely ill-conditioned.
fn recordings() -> [(Vec<f64>, usize); 5] {
    [
        (filtered(Some(0.05), 0.15, 2), 20),
        (filtered(Some(0.05), 0.08, 2), 20),
        (filtered(None, 0.02, 2), 10),
        (filtered(Some(0.05), 0.1, 3), 16),
        (filtered(None, 0.05, 4), 12),
    ]
}

#[test]
fn the_fit_is_that_of_qr_and_warns() {
    for (frames, order) in recordings() {
        let model = fit(&frames, 3, &format!("order={order}")).unwrap();
        assert_warned(
            IllConditioned,
            &["condition number", "unfiltered", "integrate the spectrum over the band"],
        );
        let (coefficients, covariance) = qr_fit(&[&frames], 3, order);
        let singular = regression(&[&frames], 3, order).0.singular_values();
        // Two backward-stable fits can agree no better than this.
        let accuracy = 100.0 * f64::EPSILON * singular.max() / singular.min();
        println!("order {order}: accuracy {accuracy:.1e}");
        assert!(accuracy < 1e-2);
        assert_close(&model.get("coefficients"), coefficients.as_slice(), accuracy * coefficients.amax());
        assert_close(&model.get("covariance"), covariance.as_slice(), accuracy * covariance.amax());
    }
}

#[test]
fn order_selection_and_the_lattice_cope() {
    for (frames, order) in recordings() {
        let series = series(&frames, 3, "");
        for settings in ["order=aic", "order=bic method=lwr", &format!("order={order} method=lwr")] {
            let model = series.fit(settings).unwrap();
            assert_warned(IllConditioned, &[]);
            let (_, least) = qr_fit(&[&frames], 3, model.order());
            let excess = DMatrix::from_vec(3, 3, model.get("covariance")).determinant() / least.determinant();
            assert!((0.9..1.2).contains(&excess), "{settings}: {excess}");
            assert!(model.get("spectral_radius")[0] < 1.0);
        }
    }
}

fn assert_spectra_average_to(time: &[f64], model: &Handle<ModelHandle>, query: Handle<vargc::Query>) {
    let (whole, mut flags) = (query.band(0.0, 0.5), [0u8; 9]);
    let means = fill(|out, length| unsafe {
        vargc_model_measure(model.0, whole.0, null(), out, length, flags.as_mut_ptr(), 9)
    });
    for (slot, mean) in means.unwrap().iter().enumerate().filter(|(slot, _)| slot % 4 != 0) {
        let shortfall = time[slot] - mean;
        assert!(shortfall > -1e-6 && (flags[slot] == 1) == (shortfall > 1e-6), "{slot}: {shortfall}");
    }
}

#[test]
fn spectra_are_finite_and_the_routes_agree() {
    let grid = common::grid(33);
    for (frames, order) in recordings() {
        let model = fit(&frames, 3, &format!("order={order}")).unwrap();
        for measure in ["gc", "igc", "extended"] {
            let (time, spectra) =
                (model.measure(&query(measure)), model.measure(&query(measure).frequencies(&grid)));
            assert_eq!(spectra.iter().filter(|value| value.is_finite()).count(), 6 * grid.len());
            let by_links = || query(measure).given(&[0, 1, 2]);
            assert_close(&model.measure(&by_links()), &time, 1e-8);
            assert_close(&model.measure(&by_links().frequencies(&grid)), &spectra, 1e-6);

            let pairwise = || query(measure).given(&[]);
            let spectra = model.measure(&pairwise().frequencies(&grid));
            assert_eq!(spectra.iter().filter(|value| value.is_finite()).count(), 6 * grid.len());
            assert_spectra_average_to(&time, &model, query(measure));
            assert_spectra_average_to(&model.measure(&pairwise()), &model, pairwise());
        }
    }
}

#[test]
fn both_local_histories_average_to_their_gc() {
    for (frames, order) in recordings() {
        let model = fit(&frames, 3, &format!("order={order}")).unwrap();
        let drawn =
            fill(|out, length| unsafe { vargc_model_simulate(model.0, 30_000, 1, null(), out, length) });
        let drawn = drawn.unwrap();
        let (series, link) = (series(&drawn, 3, ""), query("gc").link(&[0], &[2]));
        let [full, truncated] = ["history=full", "history=order"].map(|history| {
            let (values, gc) = model.local(&series, &link, history).unwrap();
            assert!(values[order..].iter().all(|value| value.is_finite()));
            assert_close(&[mean(&values)], &[gc], 0.02);
            gc
        });
        assert_close(&[full], &model.measure(&link), 1e-8);
        assert!(truncated >= full, "{truncated} is below {full}");

        let without: Vec<f64> = drawn.chunks(3).flat_map(|frame| frame[1..].to_vec()).collect();
        let refitted = (qr_fit(&[&without], 2, order).1[3] / qr_fit(&[&drawn], 3, order).1[8]).ln();
        assert_close(&[truncated], &[refitted], 0.02);
    }
}

#[test]
fn the_masked_solver_says_when_it_cannot_be_accurate() {
    let mut refusals = 0;
    for (frames, order) in recordings() {
        for order in [order / 2, order] {
            let (model, link) = (
                fit(&frames, 3, &format!("order={order} method=lwr")).unwrap(),
                query("gc").link(&[0], &[2]),
            );
            let exact = model.measure(&link);
            match model.try_measure(&link.masked(150)) {
                Ok(masked) if warnings().is_empty() => assert_close(&masked, &exact, 1e-6),
                Ok(masked) => {
                    assert_warned(IllConditioned, &["use the closed form"]);
                    assert_close(&masked, &exact, 1e-2);
                }
                refused => {
                    assert_refused(refused, vargc::Status::NoConvergence, &["use the closed form"]);
                    refusals += 1;
                }
            }
        }
    }
    assert!(refusals > 0);
}
