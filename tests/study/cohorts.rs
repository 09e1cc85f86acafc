//! A cohort keeps what it can of each recording, and says under its name what is wrong with it.

use vargc::{
    BandPreset, BandSummary, Cohort, Context, FitOptions, Labels, Measure, Query, SeriesOptions, Trial,
    WarningKind,
};

use crate::common::{noise, random, simulate};
use crate::{NAMES, chain, series};

fn cohort(recordings: &[(Vec<f64>, f64)], fit: &FitOptions) -> Cohort {
    let mut cohort = Cohort::new(3, &Labels::new(&NAMES, 1.0)).unwrap().with_names(&["ann", "bob"]);
    for (frames, fs) in recordings {
        let mut options = SeriesOptions::default();
        options.labels = Labels::new(&NAMES, *fs);
        cohort.add(&[Trial::frames(frames, 3)], 3, &options, fit);
    }
    cohort
}

#[test]
fn a_slow_heart_keeps_the_band_below_nyquist() {
    let (context, fit, frames) = (Context::new(), FitOptions::order(2), simulate(&chain(), 300, 1));
    let query =
        |bands: &[BandPreset]| Query::new(Measure::Gc).link(&[1], &[2]).bands(bands, BandSummary::Mean);
    let cohort = cohort(&[(frames.clone(), 1.0), (frames.clone(), 47.0 / 60.0)], &fit);
    let batch = cohort.measure(&query(&[BandPreset::Hf, BandPreset::Lf]), &context).unwrap();
    let [warning] = &context.take_warnings()[..] else { panic!("not one warning") };
    assert!(warning.message.starts_with("recording \"bob\": 1 of its 2 bands"), "{}", warning.message);
    let slow = series(&frames, 47.0 / 60.0, &context).unwrap();
    let alone = vargc::estimate(&slow, &query(&[BandPreset::Lf]), &fit, &context).unwrap();
    assert!(batch.values[2].is_nan() && batch.values[3] == alone.values.values[0]);
}

#[test]
fn each_recording_is_named_with_its_own_channel() {
    let drifting = |channel: usize| {
        let mut frames = noise(&mut random(channel as u64), 3 * 1000);
        (3 + channel..frames.len()).step_by(3).for_each(|at| frames[at] += frames[at - 3]);
        (frames, 1.0)
    };
    let context = Context::new();
    cohort(&[drifting(2), drifting(1), drifting(2)], &FitOptions::order(2))
        .measure(&Query::default(), &context)
        .unwrap();
    let warning =
        context.take_warnings().into_iter().find(|own| own.kind == WarningKind::NonStationary).unwrap();
    let place =
        "recording \"ann\" (and recording 2 likewise, and recording \"bob\" likewise in channel \"SAP\"): ";
    assert!(warning.message.starts_with(place) && warning.cause().contains("\"RR\""), "{}", warning.message);
}

#[test]
fn a_doubt_that_all_recordings_share_is_told_once() {
    let short: Vec<_> = (0..20).map(|seed| (simulate(&chain(), 60, seed), 1.0)).collect();
    let context = Context::new();
    cohort(&short, &FitOptions::default()).measure(&Query::default(), &context).unwrap();
    assert_eq!(context.take_warnings().iter().filter(|own| own.kind == WarningKind::OrderCapped).count(), 1);
}
