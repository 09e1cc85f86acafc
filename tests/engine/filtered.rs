//! Smooth and nearly deterministic signals, whose results lose digits unless they are computed with care.

use vargc::{Context, Measure, Model, ModelInfo, Query, Series, Trial};

use crate::common::{assert_close, fit, measure, qr_fit, random_model, recording, series, simulate};

#[test]
fn spectra_of_low_passed_data_match_600_bit_arithmetic() {
    let text = include_str!("../figures/low_passed/figures.txt");
    let rows: Vec<Vec<f64>> =
        text.lines().map(|line| line.split(' ').map(|word| word.parse().unwrap()).collect()).collect();
    let [coefficients, covariance, frequencies, spectrum] = &rows[..] else {
        panic!("the file has four lines")
    };
    let model =
        Model::new(3, coefficients.len() / 9, coefficients, covariance, ModelInfo::default()).unwrap();
    let query = Query::new(Measure::Gc).frequencies(frequencies);
    let of_all_pairs: Vec<f64> = measure(&model, &query).values.into_iter().skip(2).step_by(9).collect();
    assert_close(&of_all_pairs, spectrum, 1e-8);
    assert_close(&measure(&model, &query.link(&[0], &[2])).values, spectrum, 1e-8);
    for query in [Measure::Igc, Measure::Extended].map(|kind| Query::new(kind).frequencies(frequencies)) {
        let of_all_pairs: Vec<f64> = measure(&model, &query).values.into_iter().skip(2).step_by(9).collect();
        assert_close(&of_all_pairs, &measure(&model, &query.link(&[0], &[2])).values, 1e-8);
    }
}

#[test]
fn fits_of_smooth_signals_keep_the_digits_of_qr() {
    for (channels, order) in [(1, 3), (4, 2), (5, 6)] {
        let mut frames = simulate(&random_model(1, channels, 2, 0.5), 6000, 1);
        for root in [0.999, 0.98] {
            (channels..frames.len()).for_each(|index| frames[index] += root * frames[index - channels]);
        }
        let trials = [&frames[..2500 * channels], &frames[2500 * channels..]];
        let parts = trials.map(|trial| Trial::frames(trial, channels));
        let model = fit(&Series::new(&parts, channels, &Default::default(), &Context::new()).unwrap(), order);
        assert_close(model.coefficients(), qr_fit(&trials, channels, order).0.as_slice(), 2e-10);
    }
    let Some((frames, channels)) = recording("ecog/sz4_pre.csv") else { return };
    let model = fit(&series(&frames, channels), 4);
    assert_close(model.coefficients(), qr_fit(&[&frames], channels, 4).0.as_slice(), 2e-11);
}

/// Many pairs share the model's modes, where a single link runs its filter on the lags.
#[test]
fn all_pairwise_values_equal_those_of_single_links() {
    let mut models = vec![random_model(1, 14, 4, 0.99), random_model(2, 12, 7, 0.6)];
    // A last lag of zeros gives repeated roots, and so no modes.
    let padded = [models[0].coefficients(), &[0.0; 14 * 14 * 2]].concat();
    models.push(Model::new(14, 6, &padded, models[0].covariance(), ModelInfo::default()).unwrap());
    models.extend(
        recording("eeg/eyes_closed.csv").map(|(frames, channels)| fit(&series(&frames, channels), 6)),
    );
    for model in models {
        for query in [Query::new(Measure::Gc), Query::new(Measure::Igc).frequencies(&[0.003, 0.06, 0.4])] {
            let (query, channels) = (query.given(&[]), model.channels());
            let all = measure(&model, &query).values;
            for (target, source) in [(0, 1), (7, 2), (3, 11)] {
                let own = all.iter().copied().skip(target + source * channels).step_by(channels * channels);
                let single = measure(&model, &query.clone().link(&[source], &[target]));
                assert_close(&own.collect::<Vec<_>>(), &single.values, 1e-9);
            }
        }
    }
}

/// The filters of all pairs are found in wide numbers, and that of one link by square roots.
#[test]
fn all_pairs_of_very_smooth_signals_equal_single_links() {
    for (seed, passes) in [(1, 3), (2, 5)] {
        let mut frames = simulate(&random_model(seed, 5, 2, 0.7), 3000, seed);
        for _ in 0..passes {
            (5..frames.len()).for_each(|index| frames[index] += 0.8 * frames[index - 5]);
        }
        let model = fit(&series(&frames[1000..], 5), 7);
        for kind in [Measure::Gc, Measure::Igc, Measure::Extended] {
            let query = Query::new(kind).frequencies(&[0.0, 0.01, 0.1, 0.5]);
            let quick = measure(&model, &query);
            let own: Vec<f64> = (0..4).map(|frequency| quick.at(1, 3, frequency)).collect();
            assert_close(&own, &measure(&model, &query.link(&[3], &[1])).values, 1e-8);
        }
    }
}
