//! Four simulations, each of a case for which a route was made.

use std::f64::consts::TAU;

use vargc::{
    Context, Direction, Estimator, FitOptions, Labels, Measure, Model, ModelInfo, Query, Result, Series,
    SeriesOptions, SimulateOptions, Trial, Values,
};

pub(crate) const ESTIMATORS: [Estimator; 4] =
    [Estimator::Var, Estimator::StateSpace, Estimator::Multitaper, Estimator::Welch];

/// A VAR with unit noise, from `(target, source, lag, value)` entries.
fn model(channels: usize, fs: f64, entries: &[(usize, usize, usize, f64)]) -> Result<Model> {
    let order = entries.iter().map(|entry| entry.2).max().unwrap_or(0);
    let at = |slot: usize| {
        let place = (slot % channels, slot / channels % channels, 1 + slot / (channels * channels));
        entries.iter().find(|entry| (entry.0, entry.1, entry.2) == place).map_or(0.0, |entry| entry.3)
    };
    let coefficients: Vec<f64> = (0..channels * channels * order).map(at).collect();
    let covariance: Vec<f64> =
        (0..channels * channels).map(|slot| f64::from(slot % (channels + 1) == 0)).collect();
    let mut info = ModelInfo::default();
    info.labels.fs = fs;
    Model::new(channels, order, &coefficients, &covariance, info)
}

fn draw(model: &Model, samples: usize, seed: u64) -> Result<Vec<f64>> {
    model.simulate(samples, &SimulateOptions::seed(seed), &Context::new())
}

fn cut(frames: &[f64], channels: usize, length: usize, labels: &Labels) -> Result<Series> {
    let trials: Vec<_> =
        frames.chunks(channels * length).map(|trial| Trial::frames(trial, channels)).collect();
    let mut options = SeriesOptions::default();
    options.labels = labels.clone();
    Series::new(&trials, channels, &options, &Context::new())
}

fn estimate(series: &Series, query: &Query, estimator: Estimator) -> Result<Values> {
    let mut fit = FitOptions::default();
    fit.estimator = estimator;
    Ok(vargc::estimate(series, query, &fit, &Context::new())?.values)
}

/// The exact values, and then each estimator's from 100 trials of 500 samples.
fn exact_and_estimated(truth: &Model, query: &Query) -> Result<Vec<Values>> {
    let series = cut(&draw(truth, 50_000, 1)?, truth.channels(), 500, &truth.info().labels)?;
    let estimates = ESTIMATORS.into_iter().map(|estimator| estimate(&series, query, estimator));
    [vargc::measure(truth, query, &Context::new())].into_iter().chain(estimates).collect()
}

/// Y drives Z and Z drives X (Dhamala et al. 2008). Each row has Y -> X alone, and given Z.
pub(crate) fn indirect_link() -> Result<Vec<[f64; 2]>> {
    let (x, y, z) = (0, 1, 2);
    let own =
        [(x, x, 1, 0.8), (x, x, 2, -0.5), (y, y, 1, 0.53), (y, y, 2, -0.8), (z, z, 1, 0.5), (z, z, 2, -0.2)];
    let truth = model(3, 1.0, &[&own[..], &[(z, y, 1, 0.5), (x, z, 1, 0.4)]].concat())?;
    let query = Query::new(Measure::Gc).link(&[y], &[x]);
    let alone = exact_and_estimated(&truth, &query.clone().given(&[]))?;
    let given = exact_and_estimated(&truth, &query)?;
    Ok(alone.iter().zip(given).map(|(alone, given)| [alone.values[0], given.values[0]]).collect())
}

/// A chain of rhythms at 40, 10 and 50 Hz (Stokes and Purdon 2017). Each row has the conditional spectra
/// of 1 -> 2 at 40 Hz and of 2 -> 3 at 10 Hz, and the largest magnitude on the four absent links.
pub(crate) fn three_rhythms() -> Result<Vec<[f64; 3]>> {
    let mut entries = vec![(1, 0, 1, -0.356), (1, 0, 2, 0.7136), (1, 0, 3, -0.356)];
    entries.extend([(2, 1, 1, -0.3098), (2, 1, 2, 0.5), (2, 1, 3, -0.3098)]);
    for (node, (radius, hertz)) in [(0.9, 40.0), (0.7, 10.0), (0.8, 50.0)].into_iter().enumerate() {
        entries.extend([
            (node, node, 1, 2.0 * radius * (TAU * hertz / 120.0).cos()),
            (node, node, 2, -radius * radius),
        ]);
    }
    let hertz: Vec<f64> = (0..=60).map(f64::from).collect();
    let spectra =
        exact_and_estimated(&model(3, 120.0, &entries)?, &Query::new(Measure::Gc).frequencies(&hertz))?;
    let summarise = |gc: &Values| {
        let absent = [(2, 0), (0, 1), (0, 2), (1, 2)].into_iter();
        let values =
            absent.flat_map(|(target, source)| (0..=60).map(move |at| gc.at(target, source, at).abs()));
        [gc.at(1, 0, 40), gc.at(2, 1, 10), values.fold(0.0, f64::max)]
    };
    Ok(spectra.iter().map(summarise).collect())
}

/// A VAR whose channels pass through different smoothing filters, which change no GC (Barnett and Seth
/// 2015). The rows are the truth, then the medians of the VAR and the state-space estimator over 21 records
/// of 4000 samples. Each has the link and its absent opposite.
pub(crate) fn filtered() -> Result<Vec<[f64; 2]>> {
    const RECORDS: usize = 21;
    const SAMPLES: usize = 4000;
    let truth = model(2, 1.0, &[(0, 0, 1, 0.9), (1, 1, 1, 0.8), (0, 1, 1, 0.1)])?;
    let query = Query::new(Measure::Gc).pairs(&[(1, 0), (0, 1)]);
    let mut frames = draw(&truth, SAMPLES * RECORDS, 2)?;
    for _ in 0..3 {
        (2..frames.len()).rev().for_each(|at| frames[at] += [0.6, 0.7][at % 2] * frames[at - 2]);
    }
    let exact = vargc::measure(&truth, &query, &Context::new())?.values;
    let mut rows = vec![[exact[0], exact[1]]];
    for estimator in [Estimator::Var, Estimator::StateSpace] {
        let of_record = |record| estimate(&cut(record, 2, SAMPLES, &Labels::default())?, &query, estimator);
        let mut records = frames.chunks(2 * SAMPLES).map(of_record).collect::<Result<Vec<_>>>()?;
        rows.push([0, 1].map(|link| {
            records.sort_by(|a, b| a.values[link].total_cmp(&b.values[link]));
            records[RECORDS / 2].values[link]
        }));
    }
    Ok(rows)
}

/// Two sensors pick up one rhythm at once, the second with more noise (Haufe et al. 2013); or, with `delay`,
/// the second picks it up that much later. Each estimator's row has the net GC from the first to the second,
/// and that less the net GC in reversed time.
pub(crate) fn mixed_sources(delay: usize) -> Result<Vec<[f64; 2]>> {
    let sources = draw(&model(3, 1.0, &[(0, 0, 1, 1.2), (0, 0, 2, -0.7)])?, 50_000 + delay, 3)?;
    let sensors = |frame: usize| {
        let (now, then) = (&sources[3 * (frame + delay)..], &sources[3 * frame..]);
        [now[0] + 0.3 * now[1], then[0] + 2.0 * now[2]]
    };
    let series = cut(&(0..50_000).flat_map(sensors).collect::<Vec<_>>(), 2, 500, &Labels::default())?;
    let net = |estimator, direction| -> Result<f64> {
        Ok(estimate(&series, &Query::new(Measure::Gc).link(&[0], &[1]).direction(direction), estimator)?
            .values[0])
    };
    let row = |estimator| Ok([net(estimator, Direction::Net)?, net(estimator, Direction::NetDifference)?]);
    ESTIMATORS.into_iter().map(row).collect()
}
