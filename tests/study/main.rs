//! Studies of many recordings, and the comparisons that follow them.

#[path = "../common/mod.rs"]
mod common;

mod cohorts;
mod groups;
mod levels;
mod rows;
mod tables;

use vargc::{
    BandPreset, Context, FitOptions, Labels, Measure, Model, ModelInfo, Series, SeriesOptions, Study,
    StudyOptions, Trial,
};

const NAMES: [&str; 3] = ["RESP", "SAP", "RR"];
const MEASURES: [Measure; 5] =
    [Measure::Gc, Measure::Instantaneous, Measure::Igc, Measure::Extended, Measure::Gain];

/// Each channel has a rhythm of its own. A link is a source, a target, a lag from 0 and a weight.
fn model(links: &[(usize, usize, usize, f64)]) -> Model {
    let mut coefficients = [0.0; 27];
    for (channel, (first, second)) in [(-0.3, -0.5), (0.9, -0.4), (0.5, -0.1)].into_iter().enumerate() {
        (coefficients[9 + 4 * channel], coefficients[18 + 4 * channel]) = (first, second);
    }
    for &(source, target, lag, weight) in links {
        coefficients[9 * lag + 3 * source + target] = weight;
    }
    Model::from_extended(3, 2, &coefficients, &[1.0, 4.0, 100.0], ModelInfo::default()).unwrap()
}

/// RESP drives SAP, and SAP drives RR, both within the beat and after it. RESP has no direct link to RR.
fn chain() -> Model {
    model(&[(0, 1, 0, 1.0), (0, 1, 1, 0.8), (1, 2, 0, 3.0), (1, 2, 1, 2.0)])
}

fn series(frames: &[f64], fs: f64, context: &Context) -> vargc::Result<Series> {
    let mut options = SeriesOptions::default();
    options.labels = Labels::new(&NAMES, fs);
    Series::new(&[Trial::frames(frames, 3)], 3, &options, context)
}

fn options(fit: FitOptions) -> StudyOptions {
    let mut options = StudyOptions::default();
    options.measures = MEASURES.to_vec();
    options.bands = vec![("LF".to_owned(), BandPreset::Lf.into()), ("HF".to_owned(), BandPreset::Hf.into())];
    options.query = options.query.zero_lag_order(&[0, 1, 2]);
    options.test.fit = fit;
    options
}

/// A study of simulated records at 1 Hz, whose seeds are their numbers.
fn simulated(model: &Model, seeds: std::ops::Range<u64>, options: &StudyOptions, context: &Context) -> Study {
    let names: Vec<String> = seeds.clone().map(|seed| format!("record{seed}")).collect();
    let load = |index: usize, context: &Context| {
        let frames = common::simulate(model, 300, seeds.start + index as u64);
        series(&frames, 1.0, context).map(|series| (series, options.clone()))
    };
    vargc::study(&names, load, context).unwrap()
}
