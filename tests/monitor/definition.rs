//! The readings against a slow statement of the estimator, and against the truth.

use nalgebra::DMatrix;
use vargc::{
    BandSummary, Context, Distribution, Domain, Function, Given, Model, Monitor, Scale, Status, Trial,
};

use crate::common::{assert_close, measure, random_model, simulate};
use crate::{forgetting, options, query, read_after, reading};

const BANDS: [(f64, f64); 3] = [(0.01, 0.04), (0.1, 0.3), (0.0, 0.5)];
const MEMORY: f64 = 12.0;

/// The k-class fit of the last `rows` rows by dense algebra, and each link's F statistic.
fn slow_fit(
    frames: &[f64],
    channels: usize,
    order: usize,
    rows: usize,
    fading: f64,
) -> (Model, Vec<f64>, f64) {
    let (decay, horizon, unknowns) = (1.0 - 1.0 / MEMORY, 3 * MEMORY as usize, channels * order);
    let first = frames.len() / channels - horizon - rows;
    let step = |time: usize, channel: usize| {
        frames[time * channels + channel] - frames[(time - 1) * channels + channel]
    };
    let root = |row: usize| fading.powi((rows - row) as i32).sqrt();
    // The sample `lag` before, less the mean of those after it.
    let deviation = |row: usize, lag: usize, channel: usize| {
        let later = (0..horizon + lag)
            .map(|ahead| decay.powi(ahead as i32) * step(first + row + 1 + ahead - lag, channel));
        -later.sum::<f64>()
    };
    let instrument = |row: usize, lag: usize, channel: usize| match lag {
        1 => (1..400).map(|back| decay.powi(back as i32) * step(first + row - back, channel)).sum(),
        _ => step(first + row + 1 - lag, channel),
    };
    let with_constant = |entry: &dyn Fn(usize, usize, usize) -> f64| {
        let at = |row, column| {
            if column < unknowns { entry(row, 1 + column / channels, column % channels) } else { 1.0 }
        };
        DMatrix::from_fn(rows, unknowns + 1, |row, column| root(row) * at(row, column))
    };
    let (lags, basis) = (with_constant(&deviation), with_constant(&instrument).qr().q());
    let present = DMatrix::from_fn(rows, channels, |row, channel| root(row) * deviation(row, 0, channel));
    let sum = |power: i32| (0..rows).map(|row| root(row).powi(power)).sum::<f64>();
    let worth = sum(2).powi(2) / sum(4);
    let leaning = 2.0 * channels as f64 / worth;
    let mixed = &basis * basis.tr_mul(&lags) * (1.0 - leaning) + &lags * leaning;
    let spread = mixed.tr_mul(&lags).try_inverse().unwrap();
    let weights = &spread * mixed.tr_mul(&present);
    let residuals = present - lags * &weights;
    let (noise, freedom) = (residuals.tr_mul(&residuals), worth - (unknowns + 1) as f64);
    let statistic = |link: usize| {
        let own: Vec<usize> = (link / channels..unknowns).step_by(channels).collect();
        let effects = weights.select_rows(&own).column(link % channels).into_owned();
        let explained =
            effects.dot(&(spread.select_rows(&own).select_columns(&own).try_inverse().unwrap() * &effects));
        explained / noise[(link % channels, link % channels)] * freedom / order as f64 * (1.0 + decay) / 2.0
    };
    let coefficients = weights.rows(0, unknowns).transpose();
    let model =
        Model::new(channels, order, coefficients.as_slice(), noise.as_slice(), Default::default()).unwrap();
    (model, (0..channels * channels).map(statistic).collect(), freedom)
}

#[test]
fn values_and_p_values_follow_the_definition() {
    for (seed, (channels, order, fades)) in
        [(2, 1, false), (3, 2, true), (5, 4, false), (11, 9, true)].into_iter().enumerate()
    {
        let frames = simulate(&random_model(seed as u64, channels, order, 0.8), 3700, 1);
        let mut options = if fades { forgetting(order, 300.0) } else { options(order, 1500) };
        options.memory = Some(MEMORY);
        let (model, statistics, freedom) =
            slow_fit(&frames, channels, order, 1500, if fades { 1.0 - 1.0 / 300.0 } else { 1.0 });

        let mut in_nats = query(&BANDS);
        in_nats.scale = Scale::Nats;
        let Domain::Bands(_, summary) = &mut in_nats.domain else { unreachable!() };
        *summary = BandSummary::Integral;
        for (query, tolerance) in [(query(&[]), 1e-7), (query(&BANDS), 1e-4), (in_nats, 1e-4)] {
            let found = reading(&frames, channels, &query, &options);
            assert_eq!(found.frames, 1500);
            assert_close(&found.values, &measure(&model, &query).values, tolerance);
        }

        // Shared loudness may only shrink a statistic, and in steady noise it seldom does by much.
        let found = reading(&frames, channels, &query(&[]), &options).p_values;
        let law = Distribution::new(order as f64, freedom, 0.0).unwrap();
        let implied = law.evaluate(Function::Critical, &found, &Context::new()).unwrap();
        let links = (0..found.len()).filter(|&link| found[link] > 1e-30);
        let mut ratios: Vec<f64> = links.map(|link| implied[link] / statistics[link]).collect();
        ratios.sort_by(f64::total_cmp);
        if channels > 3 {
            assert!(
                (ratios[ratios.len() - 1] - 1.0).abs() < 2e-3 && ratios[ratios.len() / 2] > 0.9,
                "{ratios:?}"
            );
        }
        assert!(ratios.iter().all(|ratio| (0.7..1.002).contains(ratio)), "{ratios:?}");
    }
}

#[test]
fn a_long_window_gives_the_true_values_whatever_the_units_offset_and_trend() {
    let model = random_model(7, 3, 2, 0.8);
    let frames = simulate(&model, 60_000, 2);
    let plain = reading(&frames, 3, &query(&BANDS), &options(2, 50_000));
    let truth = measure(&model, &query(&BANDS)).values;
    let relative: Vec<f64> =
        plain.values.iter().zip(&truth).map(|(found, truth)| (found - truth) / (1.0 + truth)).collect();
    assert_close(&relative, &truth.iter().map(|truth| 0.0 * truth).collect::<Vec<_>>(), 0.02);

    let moved = |(index, value): (usize, &f64)| {
        (value + 1e6 + 0.01 * (index / 3) as f64) * [1e-13, 1.0, 1e5][index % 3]
    };
    let moved: Vec<f64> = frames.iter().enumerate().map(moved).collect();
    assert_close(&reading(&moved, 3, &query(&BANDS), &options(2, 50_000)).values, &plain.values, 1e-7);
}

#[test]
fn a_reading_does_not_depend_on_the_blocks_or_on_earlier_readings() {
    let frames = simulate(&random_model(3, 4, 3, 0.8), 2000, 1);
    let whole = reading(&frames, 4, &query(&BANDS), &forgetting(3, 90.0));
    let mut monitor = Monitor::new(4, &query(&BANDS), &forgetting(3, 90.0)).unwrap();
    let last = frames.chunks(4 * 37).map(|block| read_after(&mut monitor, block)).last().unwrap();
    assert_close(&last.values, &whole.values, 1e-10);
    assert_close(&last.p_values, &whole.p_values, 1e-10);
}

/// A signal that repeats must give the same reading each time round.
fn repeat(rounds: usize) {
    let frames = simulate(&random_model(4, 2, 2, 0.5), 10_000, 1);
    for options in [options(2, 777), forgetting(2, 150.0)] {
        let mut monitor = Monitor::new(2, &query(&BANDS), &options).unwrap();
        let first = read_after(&mut monitor, &frames);
        (2..rounds).for_each(|_| monitor.push(&Trial::frames(&frames, 2)).unwrap());
        assert_close(&read_after(&mut monitor, &frames).values, &first.values, 1e-11);
    }
}

#[test]
fn nothing_drifts() {
    repeat(20);
}

#[test]
#[ignore = "takes a minute"]
fn nothing_drifts_over_1e8_frames() {
    repeat(10_000);
}

#[test]
fn an_explosive_window_gives_values() {
    let mut frames = crate::common::noise(&mut crate::common::random(1), 2 * 700);
    (2..frames.len()).for_each(|index| frames[index] -= 1.005 * frames[index - 2]);
    let found = reading(&frames, 2, &query(&BANDS), &options(2, 500));
    assert!(found.values[1..3].iter().all(|value| (0.0..0.1).contains(value)), "{:?}", found.values);
}

#[test]
fn what_it_cannot_do_is_refused() {
    let refusal = |channels, query, options| Monitor::new(channels, &query, &options).err().unwrap();
    let changed = |change: fn(&mut vargc::MonitorOptions)| {
        let mut options = options(2, 500);
        change(&mut options);
        refusal(3, query(&[]), options).message().to_owned()
    };
    assert!(changed(|options| options.order = 0).contains("set order"));
    assert!(changed(|options| options.window = None).contains("exactly one"));
    assert!(changed(|options| options.forgetting_time = Some(100.0)).contains("exactly one"));
    assert!(changed(|options| options.window = Some(usize::MAX)).contains("past the limit"));
    assert!(changed(|options| options.memory = Some(f64::NAN)).contains("memory is NaN"));
    assert!(changed(|options| options.rail = Some(-1.0)).contains("rail is -1"));
    assert!(changed(|options| options.mains = 50.0).contains("set fs"));
    let mut pairwise = query(&[]);
    pairwise.given = Given::Only(Vec::new());
    assert_eq!(refusal(3, pairwise, options(2, 500)).status(), Status::Unsupported);
    assert_eq!(refusal(3, query(&[(0.1, 0.6)]), options(2, 500)).status(), Status::InvalidArgument);

    // The advice works when followed.
    let short = refusal(8, query(&[]), options(5, 50));
    assert!(short.message().contains("at least 89 frames, or a forgetting_time of 46"), "{short}");
    let frames = simulate(&random_model(1, 8, 1, 0.5), 600, 1);
    for options in [options(5, 89), forgetting(5, 46.0)] {
        assert!(reading(&frames, 8, &query(&[]), &options).values[1] >= 0.0);
    }
}
