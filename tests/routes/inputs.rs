//! Hard inputs, on every route.

use vargc::{
    AnyModel, Complex64, Context, Demean, Estimator, FitOptions, Gaps, Labels, Measure, Model, ModelInfo,
    Outliers, Query, Result, Series, SeriesOptions, SpectralModel, StateSpace, Status, Trial, WarningKind,
    cross_spectrum, select_states,
};

use crate::common::{assert_close, grid, models, noise, random, random_model, series, simulate};
use crate::exact::{sampled, spectrum_of};
use crate::{ESTIMATORS, by, fitted, state_space, trials, values};

fn frames() -> Vec<f64> {
    simulate(&random_model(1, 3, 2, 0.7), 3000, 1)
}

/// The record, with its last channel made from each frame's number and the first two channels.
fn with_third(make: impl Fn(usize, &[f64]) -> f64) -> Series {
    let mut frames = frames();
    (0..3000).for_each(|frame| frames[3 * frame + 2] = make(frame, &frames));
    series(&frames, 3)
}

fn gc(series: &Series, options: &FitOptions) -> Result<Vec<f64>> {
    Ok(vargc::estimate(series, &Query::new(Measure::Gc), options, &Context::new())?.values.values)
}

fn warnings(run: impl FnOnce(&Context)) -> Vec<WarningKind> {
    let context = Context::new();
    run(&context);
    context.take_warnings().iter().map(|warning| warning.kind).collect()
}

fn warnings_of_fit(series: &Series, options: &FitOptions) -> Vec<WarningKind> {
    warnings(|context| drop(AnyModel::fit(series, options, context).unwrap()))
}

#[track_caller]
fn assert_fails<T>(outcome: Result<T>, status: Status, words: &str) {
    let error = outcome.err().expect("it must fail");
    assert!(error.status() == status && error.message().contains(words), "{error:?}");
}

fn prepared(frames: &[f64], length: usize, set: impl FnOnce(&mut SeriesOptions)) -> Series {
    let mut options = SeriesOptions::default();
    set(&mut options);
    let trials: Vec<_> = frames.chunks(3 * length).map(|trial| Trial::frames(trial, 3)).collect();
    Series::new(&trials, 3, &options, &Context::new()).unwrap()
}

#[test]
fn units_and_means_do_not_matter() {
    let plain = frames();
    let wild: Vec<f64> =
        plain.chunks(3).flat_map(|frame| [1e-13 * frame[0], frame[1] + 1e6, 1e3 * frame[2]]).collect();
    for options in ESTIMATORS.map(by) {
        assert_close(
            &gc(&series(&wild, 3), &options).unwrap(),
            &gc(&series(&plain, 3), &options).unwrap(),
            1e-8,
        );
    }
}

#[test]
fn degenerate_channels_are_named() {
    let rounded_sum =
        with_third(|frame, values| f64::from((values[3 * frame] + values[3 * frame + 1]) as f32));
    let cases = [
        (with_third(|_, _| 4.0), Status::ConstantChannel, "channel 2"),
        (with_third(|frame, values| 2.0 * values[3 * frame]), Status::Collinear, "rank 2: channels 0 and 2"),
        (rounded_sum, Status::Collinear, "rank 2: channels 0, 1 and 2"),
        (with_third(|frame, _| (0.3 * frame as f64).sin()), Status::Deterministic, "channel 2"),
        (
            with_third(|frame, values| values[3 * frame.saturating_sub(3)]),
            Status::Deterministic,
            "channels 0 and 2",
        ),
    ];
    for (series, status, words) in &cases {
        for options in ESTIMATORS.map(by) {
            assert_fails(gc(series, &options), *status, words);
        }
    }
}

#[test]
fn pairs_of_a_spectrum_do_not_need_the_whole_to_be_regular() {
    let (wide, options) = (noise(&mut random(2), 12 * 200), by(Estimator::Multitaper));
    assert_fails(gc(&series(&wide, 12), &options), Status::TooFewSamples, "segments times tapers");
    let all = values(&fitted(&series(&wide, 12), &options), &Query::new(Measure::Gc).given(&[]));
    let pair: Vec<f64> = wide.chunks(12).flat_map(|frame| [frame[3], frame[7]]).collect();
    assert_close(&[all[7 + 12 * 3]], &gc(&series(&pair, 2), &options).unwrap()[1..2], 1e-12);
}

#[test]
fn no_segment_or_lag_reaches_across_a_gap() {
    let mut broken = frames();
    broken.splice(3 * 1500..3 * 1500, [f64::NAN; 6]);
    let split = prepared(&broken, 4000, |options| options.gaps = Gaps::Split);
    for options in ESTIMATORS.map(by) {
        assert_close(
            &gc(&split, &options).unwrap(),
            &gc(&trials(&frames(), 3, 1500), &options).unwrap(),
            1e-10,
        );
    }
}

#[test]
fn faults_in_the_data_are_warned_of() {
    let mut spiked = frames();
    spiked[3 * 700] += 200.0;
    let (spiked, uneven) = (series(&spiked, 3), prepared(&frames(), 1499, |_| ()));
    for mut options in ESTIMATORS.map(by) {
        assert_eq!(warnings_of_fit(&uneven, &options).last(), Some(&WarningKind::ShortTrial));
        assert!(warnings_of_fit(&spiked, &options).contains(&WarningKind::Outliers));
        options.outliers = Outliers::Gaps;
        assert_close(&gc(&spiked, &options).unwrap(), &gc(&series(&frames(), 3), &options).unwrap(), 0.06);
    }
}

#[test]
fn short_demeaned_trials_are_warned_of() {
    let frames = simulate(&models::cardio().unwrap(), 12_000, 1);
    let short = prepared(&frames, 30, |options| options.demean = Demean::Trial);
    for options in ESTIMATORS.map(by) {
        assert!(warnings_of_fit(&short, &options).contains(&WarningKind::TrialBias));
    }
}

#[test]
fn a_state_that_the_criterion_leaves_out_is_warned_of() {
    let rhythms =
        Model::new(2, 1, &[0.9, 0.0, 0.0, -0.9], &[1.0, 0.0, 0.0, 1.0], ModelInfo::default()).unwrap();
    let (series, options) = (series(&simulate(&rhythms, 100, 1), 2), state_space(2, None));
    assert_eq!(fitted(&series, &options).order(), 1);
    assert_eq!(
        warnings(|context| drop(select_states(&series, &options, context))),
        [WarningKind::OrderAtEdge]
    );
}

#[test]
fn too_few_states_are_warned_of() {
    let series = series(&simulate(&models::cardio().unwrap(), 2000, 1), 3);
    assert_eq!(warnings_of_fit(&series, &state_space(4, Some(3))), [WarningKind::OrderAtEdge]);
    assert_eq!(warnings_of_fit(&series, &state_space(4, Some(6))), []);
}

#[test]
fn leakage_from_smoothed_data_is_warned_of() {
    let mut smooth = frames();
    assert_eq!(warnings_of_fit(&series(&smooth, 3), &by(Estimator::Multitaper)), []);
    for _ in 0..4 {
        (3..smooth.len()).for_each(|at| smooth[at] += 0.85 * smooth[at - 3]);
    }
    let warnings = warnings_of_fit(&series(&smooth, 3), &by(Estimator::Multitaper));
    assert!(warnings.contains(&WarningKind::IllConditioned));
}

#[test]
fn options_that_cannot_be_honoured_are_refused() {
    type Case = (Estimator, fn(&mut FitOptions), Status, &'static str);
    let invalid = Status::InvalidArgument;
    let cases: [Case; 16] = [
        (
            Estimator::Var,
            |options| options.state_space.states = Some(2),
            invalid,
            "belong to a state-space fit",
        ),
        (Estimator::StateSpace, |options| options.spectral.tapers = Some(2), invalid, "belong to a spectral"),
        (Estimator::StateSpace, |options| options.ridge = 0.1, Status::Unsupported, "ridge"),
        (Estimator::StateSpace, |options| *options = state_space(0, None), invalid, "the horizon is 0"),
        (Estimator::StateSpace, |options| *options = state_space(2, Some(7)), invalid, "at most 6"),
        (Estimator::StateSpace, |options| *options = state_space(400, None), Status::TooFewSamples, "2401"),
        (
            Estimator::StateSpace,
            |options| *options = state_space(usize::MAX, None),
            Status::TooLarge,
            "horizon",
        ),
        (
            Estimator::StateSpace,
            |options| options.state_space.states = Some(usize::MAX),
            Status::TooLarge,
            "horizon",
        ),
        (Estimator::Welch, |options| options.spectral.bandwidth = Some(2.0), invalid, "one fixed window"),
        (
            Estimator::Welch,
            |options| options.spectral.segment = Some(usize::MAX),
            Status::TooFewSamples,
            "has 3000",
        ),
        (Estimator::Welch, |options| options.spectral.segment = Some(0), invalid, "a segment of 0"),
        (Estimator::Welch, |options| options.spectral.overlap = Some(50.0), invalid, "a share"),
        (
            Estimator::Welch,
            |options| options.spectral.fft_length = Some(8),
            invalid,
            "shorter than the segment",
        ),
        (
            Estimator::Welch,
            |options| options.spectral.fft_length = Some(usize::MAX),
            Status::TooLarge,
            "transform",
        ),
        (Estimator::Multitaper, |options| options.spectral.bandwidth = Some(f64::NAN), invalid, "bandwidth"),
        (Estimator::Multitaper, |options| options.spectral.tapers = Some(0), invalid, "0 tapers"),
    ];
    let (plain, seasonal) = (series(&frames(), 3), prepared(&frames(), 3000, |options| options.season = 4));
    for (estimator, set, status, words) in cases {
        let mut options = by(estimator);
        set(&mut options);
        assert_fails(gc(&plain, &options), status, words);
        if estimator != Estimator::Var {
            assert_fails(gc(&seasonal, &by(estimator)), Status::Unsupported, "covariates and seasons");
        }
    }
    assert_fails(
        cross_spectrum(&seasonal, &by(Estimator::Welch), &Context::new()),
        Status::Unsupported,
        "covariates",
    );
}

#[test]
fn a_state_space_model_without_measures_can_be_inspected() {
    let scalar = |transition: f64, gain: f64| {
        StateSpace::new(1, 1, &[transition], &[1.0], &[gain], &[1.0], ModelInfo::default())
    };
    let (query, context) = (Query::new(Measure::Power).frequencies(&[0.1]), Context::new());
    let (explosive, reflected) = (scalar(1.25, 1.0).unwrap(), scalar(0.5, 2.0).unwrap());
    assert_close(
        &[explosive.spectral_radius(&context).unwrap(), reflected.zero_radius(&context).unwrap()],
        &[1.25, 1.5],
        1e-15,
    );
    assert_fails(AnyModel::from(explosive).measure(&query, &context), Status::Unstable, "radius 1.25");
    assert_fails(AnyModel::from(reflected).measure(&query, &context), Status::Unstable, "not minimum phase");
    assert_fails(scalar(f64::NAN, 1.0), Status::NotFinite, "transition");
    let slow = AnyModel::from(scalar(0.9999, 0.5).unwrap());
    assert_eq!(warnings(|context| drop(slow.measure(&query, context).unwrap())), [WarningKind::NearUnitRoot]);
}

#[test]
fn a_spectrum_must_be_whole_even_and_hermitian() {
    let (truth, whole) = (AnyModel::from(models::cardio().unwrap()), grid(65));
    let make = |frequencies: &[f64], spoil: fn(&mut [Complex64])| {
        let mut values = spectrum_of(&truth, frequencies);
        spoil(&mut values);
        let mut info = ModelInfo::default();
        info.labels = Labels::new(&["a", "b", "c"], 1.0);
        let model = AnyModel::from(SpectralModel::new(3, frequencies, &values, info)?);
        model.measure(&Query::new(Measure::Gc), &Context::new())
    };
    for part in [&whole[1..], &whole[..40]] {
        assert_fails(make(part, |_| ()), Status::InvalidArgument, "give the whole range");
    }
    assert_fails(make(&[0.0, 0.1, 0.2, 0.3, 0.5], |_| ()), Status::InvalidArgument, "evenly spaced");
    assert_fails(make(&whole, |values| values[20].im = f64::NAN), Status::NotFinite, "cross-spectrum");
    assert_fails(
        make(&whole, |values| values[19] *= 2.0),
        Status::NotPositiveDefinite,
        "\"a\" and channel \"b\"",
    );
    assert_fails(
        make(&whole, |values| values[18] *= -1.0),
        Status::NotPositiveDefinite,
        "power of channel \"a\"",
    );
    assert_fails(
        make(&whole, |values| values[18] *= 1e-6),
        Status::NotPositiveDefinite,
        "frequency 0.015625",
    );
}

#[test]
fn a_coarse_grid_is_reported() {
    let (truth, query) = (AnyModel::from(models::cardio().unwrap()), Query::new(Measure::Gc));
    let on = |points: usize| {
        warnings(|context| drop(sampled(&truth, &grid(points)).measure(&query, context).unwrap()))
    };
    assert_eq!((on(513), on(65)), (vec![], vec![WarningKind::CoarseGrid]));
    assert_fails(
        sampled(&truth, &grid(9)).measure(&query, &Context::new()),
        Status::NoConvergence,
        "far too coarse",
    );
}

#[test]
fn every_route_can_be_cancelled_and_gives_the_same_on_any_threads() {
    let (series, query) =
        (series(&simulate(&random_model(2, 6, 2, 0.7), 8000, 1), 6), Query::new(Measure::Igc));
    for options in ESTIMATORS.map(by) {
        let run = |context: Context| vargc::estimate(&series, &query, &options, &context);
        assert_fails(run(Context::new().with_progress(|done| done < 0.2)), Status::Cancelled, "cancelled");
        let [one, three] =
            [1, 3].map(|threads| run(Context::new().with_threads(threads)).unwrap().values.values);
        assert_close(&one, &three, 0.0);
    }
}
