//! Pairs of real signals that cannot be linked, because they come from different people, times or trials.

#![allow(dead_code, reason = "each example and test uses only some of it")]

use rand::RngExt;
use rand::seq::SliceRandom;
use vargc::{Demean, Gaps, Labels, Outliers, Test, TestOptions};

use crate::common::{Random, random, recording};
use crate::faulty::Record;

const BEATS: usize = 250;
const STRETCH: usize = 1000;
const RAT_TRIALS: usize = 50;
const HEART_BANDS: &[(f64, f64)] = &[(0.04, 0.15), (0.15, 0.4)];
const BRAIN_BANDS: &[(f64, f64)] = &[(1.0, 4.0), (4.0, 8.0), (8.0, 13.0), (13.0, 30.0), (30.0, 80.0)];

/// The one recipe of each kind of signal. The records bring their rate, mains and gaps.
pub(crate) fn recipe(test: Test) -> TestOptions {
    let mut options = TestOptions::default();
    (options.test, options.fit.outliers) = (test, Outliers::Gaps);
    options
}

pub(crate) struct Placebo {
    pub(crate) name: &'static str,
    pub(crate) bands: &'static [(f64, f64)],
    /// The pair with this number.
    pub(crate) pair: Box<dyn Fn(usize) -> Record>,
}

fn columns(name: &str) -> Option<Vec<Vec<f64>>> {
    let (frames, count) = recording(name)?;
    Some((0..count).map(|column| frames.iter().skip(column).step_by(count).copied().collect()).collect())
}

fn at_rate(channels: Vec<Vec<f64>>, fs: f64) -> Record {
    let mut record = Record::new(channels);
    record.options.labels = Labels::new(&["target", "source"], fs);
    record
}

/// The RR and SAP of each person.
pub(crate) fn heartbeats() -> Option<Vec<Vec<Vec<f64>>>> {
    (1..=24).map(|person| Some(columns(&format!("cves/record{person}.csv"))?.split_off(1))).collect()
}

pub(crate) fn beats(channels: Vec<Vec<f64>>, intervals: &[f64]) -> Record {
    let known = || intervals.iter().filter(|interval| interval.is_finite());
    let mut record = at_rate(channels, 1e3 * known().count() as f64 / known().sum::<f64>());
    record.options.gaps = Gaps::Split;
    record
}

fn different_people() -> Option<Placebo> {
    let people = heartbeats()?;
    let pair = move |index: usize| {
        let (first, turn) = (index / 2 % people.len(), index / 2 / people.len());
        let second = (first + 1 + turn % (people.len() - 1)) % people.len();
        let mut channels = vec![people[first][0].clone(), people[second][1].clone()];
        let length = channels.iter().map(Vec::len).fold(BEATS, usize::min);
        channels.iter_mut().for_each(|channel| channel.truncate(length));
        channels.rotate_left(index % 2);
        beats(channels, &people[first][0])
    };
    Some(Placebo { name: "heartbeats", bands: HEART_BANDS, pair: Box::new(pair) })
}

/// Neighbouring channels are much alike, so each pair draws its times or trials afresh.
fn choice(index: usize, channels: usize) -> (usize, usize, Random) {
    let mut random = random(index as u64);
    (random.random_range(0..channels), random.random_range(0..channels), random)
}

fn different_times(name: &'static str, file: &str, fs: f64) -> Option<Placebo> {
    let channels = columns(file)?;
    let pair = move |index: usize| {
        let (target, source, mut random) = choice(index, channels.len());
        let mut starts = [0; 2].map(|_| random.random_range(0..channels[0].len() - 2 * STRETCH));
        starts[usize::from(starts[1] > starts[0])] += STRETCH;
        let stretch = |channel: usize, start: usize| channels[channel][start..start + STRETCH].to_vec();
        let mut record = at_rate(vec![stretch(target, starts[0]), stretch(source, starts[1])], fs);
        record.options.mains = 60.0;
        record
    };
    Some(Placebo { name, bands: BRAIN_BANDS, pair: Box::new(pair) })
}

/// Each gets half of the trials. If both had all, the mean across trials would hand each a share of its
/// true partner.
fn different_trials() -> Option<Placebo> {
    let channels = columns("rat/whisker.csv")?.split_off(2);
    let pair = move |index: usize| {
        let (target, source, mut random) = choice(index, channels.len());
        let mut trials: Vec<usize> = (0..RAT_TRIALS).collect();
        trials.shuffle(&mut random);
        let length = channels[0].len() / RAT_TRIALS;
        let trial = |channel: usize, trial: usize| channels[channel][trial * length..][..length].to_vec();
        let mut record = at_rate(Vec::new(), 2000.0);
        record.trials =
            trials.chunks(2).map(|two| vec![trial(target, two[0]), trial(source, two[1])]).collect();
        record.options.demean = Demean::Ensemble;
        record
    };
    Some(Placebo { name: "rat trials", bands: &BRAIN_BANDS[3..], pair: Box::new(pair) })
}

/// Those whose recordings are there.
pub(crate) fn placebos() -> impl Iterator<Item = Placebo> {
    [
        different_people(),
        different_times("EEG", "eeg/eyes_closed.csv", 160.0),
        different_times("ECoG before the seizure", "ecog/sz4_pre.csv", 400.0),
        different_times("ECoG in the seizure", "ecog/sz4_ict.csv", 400.0),
        different_trials(),
    ]
    .into_iter()
    .flatten()
}

/// Adds the source's last sample to the target, so that it makes up this share of the target's steps.
pub(crate) fn planted(mut record: Record, share: f64) -> Record {
    let step = |channel: usize| {
        let steps = record
            .trials
            .iter()
            .flat_map(|trial| trial[channel].windows(2).map(|pair| (pair[1] - pair[0]).abs()));
        steps.filter(|step| step.is_finite()).sum::<f64>()
    };
    let weight = share * step(0) / step(1);
    for trial in &mut record.trials {
        (0..trial[0].len()).for_each(|time| trial[0][time] += weight * trial[1][time.saturating_sub(1)]);
    }
    record
}
