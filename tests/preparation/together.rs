//! Two preparations at once.

use vargc::{Context, Demean, FitOptions, Measure, Outliers, Query};

use crate::common::{assert_close, noise, random};
use crate::signals::{Hum, blank, p_values, rejected, unlinked};
use crate::{options, prepared, samples};

const SMOOTH: &[f64] = &[2.65, -2.34, 0.688];

#[test]
fn the_ensemble_mean_with_gaps_makes_no_link() {
    let mut all = Vec::new();
    for seed in 0..100 {
        let mut random = random(seed);
        let mut frames: Vec<f64> =
            (0..20).flat_map(|_| unlinked(&mut random, &[SMOOTH; 2], 0.0, 150)).collect();
        blank(&mut random, &mut frames, 2, 20, 1);
        let series = prepared(&frames, 2, 20, &options(|options| options.demean = Demean::Ensemble));
        all.extend(p_values(&series, &Query::new(Measure::Gc), FitOptions::order(8)));
    }
    // Three standard errors above 5%.
    assert!(rejected(&all) < 0.097, "{}", rejected(&all));
}

#[test]
fn with_gaps_the_ensemble_mean_still_takes_any_evoked_response() {
    let mut random = random(1);
    let mut frames = unlinked(&mut random, &[SMOOTH, &[0.5]], 0.4, 1200);
    blank(&mut random, &mut frames, 2, 12, 2);
    let evoked = noise(&mut random, 200);
    let with: Vec<f64> =
        frames.iter().zip(evoked.iter().cycle()).map(|(own, evoked)| own + 50.0 * evoked).collect();
    for (detrend, difference) in [(0, 0), (0, 1), (1, 0), (2, 1)] {
        let options = options(|options| {
            (options.demean, options.detrend, options.difference) = (Demean::Ensemble, detrend, difference);
        });
        let of = |frames: &[f64]| samples(&prepared(frames, 2, 12, &options));
        assert_close(&of(&with), &of(&frames), 1e-6);
    }
}

#[test]
fn leaving_outliers_out_is_marking_them_missing() {
    let mut frames = unlinked(&mut random(2), &[&[0.9], &[0.5]], 0.4, 3000);
    frames[2 * 1234] += 40.0;
    let mut fit = FitOptions::order(2);
    fit.outliers = Outliers::Gaps;
    for (demean, detrend) in [(Demean::Overall, 0), (Demean::Trial, 1), (Demean::Ensemble, 0)] {
        let options = options(|options| (options.demean, options.detrend) = (demean, detrend));
        let series = prepared(&frames, 2, 30, &options);
        let kept = series.screened(&fit, &Context::new()).unwrap();
        assert_eq!(kept.left_out().len(), 1);
        let mut marked = frames.clone();
        marked[2 * 1234] = f64::NAN;
        assert_close(&samples(&kept), &samples(&prepared(&marked, 2, 30, &options)), 1e-8);
    }
}

#[test]
fn a_window_of_differences_is_those_samples_alone() {
    let frames = unlinked(&mut random(4), &[&[1.0], &[1.0]], 0.4, 300);
    let options = options(|options| options.difference = 1);
    let (query, fit, context) = (Query::new(Measure::Gc), FitOptions::order(2), Context::new());
    let whole = prepared(&frames, 2, 1, &options);
    let windows =
        vargc::measure_windows(&whole, &query, &fit, vargc::Windows { length: 100, step: 100 }, &context)
            .unwrap();
    let alone =
        vargc::estimate(&prepared(&frames[200..400], 2, 1, &options), &query, &fit, &context).unwrap();
    assert_close(&windows.values[4..8], &alone.values.values, 1e-10);
}

#[test]
fn hum_is_removed_before_any_other_preparation() {
    let mut random = random(3);
    let mut frames = unlinked(&mut random, &[&[0.9], &[0.5]], 0.4, 3000);
    Hum { frequency: 0.2, wander: 0.0, amplitudes: &[5.0] }.add(&mut random, &mut frames, 2, 6);
    blank(&mut random, &mut frames, 2, 6, 1);
    let by_hand =
        samples(&prepared(&frames, 2, 6, &options(|own| (own.labels.fs, own.mains) = (250.0, 50.0))));
    for (demean, detrend, difference) in
        [(Demean::Ensemble, 0, 0), (Demean::Trial, 2, 0), (Demean::Overall, 0, 1)]
    {
        let mut options =
            options(|own| (own.demean, own.detrend, own.difference) = (demean, detrend, difference));
        let expected = samples(&prepared(&by_hand, 2, 6, &options));
        (options.labels.fs, options.mains) = (250.0, 50.0);
        assert_close(&samples(&prepared(&frames, 2, 6, &options)), &expected, 1e-8);
    }
}
