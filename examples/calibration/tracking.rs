//! The table of the tests in time: tracks and windows, against a baseline and against mismatched trials.

#[path = "../../tests/tracking/epochs.rs"]
mod epochs;

use std::ops::Range;

use epochs::{CHANNELS, Epochs};
use vargc::{
    Against, Context, FitOptions, Measure, Query, ResampleOptions, Result, TrackOptions, WarningKind,
    Windows, test_track, test_windows,
};

use crate::{heading, row};

const ALPHA: f64 = 0.05;
const SAMPLES: usize = 120;
const WINDOWS: Windows = Windows { length: 24, step: 6 };

/// Which links count as found.
#[derive(Clone, Copy)]
enum Count {
    /// Any that is absent throughout, or against the baseline any that does not change.
    FalseLinks,
    /// The last of the epochs' links.
    LastLink,
}

impl Count {
    fn includes(self, epochs: &Epochs, against: &Against, slot: usize) -> bool {
        let index = epochs.links.iter().position(|link| link.target + CHANNELS * link.source == slot);
        match (self, index) {
            (Self::LastLink, _) => index.is_some_and(|index| index + 1 == epochs.links.len()),
            (Self::FalseLinks, None) => true,
            (Self::FalseLinks, Some(index)) => {
                let [before, after] = epochs.links[index].weights;
                *against != Against::Mismatched && before == after
            }
        }
    }
}

/// The share of records in which each test finds something, and that in which the response is said to vary.
fn shares(epochs: &Epochs, order: usize, count: Count, seeds: Range<u64>) -> Result<[f64; 5]> {
    let records = seeds.end - seeds.start;
    let frequencies: Vec<f64> = (1..=8).map(|step| f64::from(step) / 20.0).collect();
    let (query, fit) = (Query::new(Measure::Pdc).frequencies(&frequencies), FitOptions::order(order));
    let mut options = TrackOptions::default();
    options.step = 4;
    let mut shares = [0.0; 5];
    for record in seeds {
        let (series, context) = (epochs.series(record)?, Context::new());
        let resample = ResampleOptions::new(99, record);
        for (index, against) in
            [Against::Baseline(0..epochs.stimulus), Against::Mismatched].iter().enumerate()
        {
            let of_track = test_track(&series, &query, &fit, &options, against, &resample, &context)?.1;
            let of_windows = test_windows(&series, &query, &fit, WINDOWS, against, &resample, &context)?.1;
            for (column, test) in [(index, of_track), (2 + index, of_windows)] {
                let is_found = test.p_value.iter().enumerate().any(|(entry, p_value)| {
                    *p_value <= ALPHA && count.includes(epochs, against, entry % CHANNELS.pow(2))
                });
                shares[column] += f64::from(is_found) / records as f64;
            }
        }
        let is_warned = context.take_warnings().iter().any(|warning| warning.kind == WarningKind::Evoked);
        shares[4] += f64::from(is_warned) / records as f64;
    }
    Ok(shares)
}

pub(crate) fn tests(records: usize) -> Result<()> {
    let columns = [
        "epochs",
        "track, baseline",
        "track, mismatched",
        "windows, baseline",
        "windows, mismatched",
        "warned of the response",
    ];
    // Each row has records of its own, so that the rows' errors are independent.
    let mut seeds = 0..0;
    let mut fresh = || {
        seeds = seeds.end..seeds.end + records as u64;
        seeds.clone()
    };
    let plain = Epochs::new(40, SAMPLES);
    let chain = Epochs { correlation: 0.7, ..plain.clone() }.link(0, 1, [0.4; 2]).link(1, 2, [0.4; 2]);
    let hard = Epochs { evoked: 20.0, loudness: [4.0; CHANNELS], ..chain.clone() };
    heading("Tests in time: % of records with any false finding", &columns);
    for (name, epochs, order) in [
        ("no links", plain.clone(), 2),
        ("an evoked response", Epochs { evoked: 20.0, ..plain.clone() }, 2),
        ("the variance rises 16 times", Epochs { loudness: [4.0; CHANNELS], ..plain.clone() }, 2),
        ("a steady chain, with correlated innovations", chain.clone(), 2),
        (
            "the chain, and its first channel's variance rises",
            Epochs { loudness: [4.0, 1.0, 1.0], ..chain.clone() },
            2,
        ),
        ("the chain, the response and the rise", hard.clone(), 2),
        ("the same at order 8", hard.clone(), 8),
        ("the same in 15 trials", Epochs { trials: 15, ..hard.clone() }, 2),
        ("the same, and trials differ in gain", Epochs { gain_scatter: 0.7, ..hard }, 2),
        ("another link switches on", plain.clone().link(1, 2, [0.4; 2]).link(0, 1, [0.0, 0.4]), 2),
        (
            "the response's size varies by 30%",
            Epochs { evoked: 20.0, evoked_scatter: 0.3, ..plain.clone() },
            2,
        ),
        (
            "that of a response a quarter as large",
            Epochs { evoked: 5.0, evoked_scatter: 0.3, ..plain.clone() },
            2,
        ),
    ] {
        row(&[name], &shares(&epochs, order, Count::FalseLinks, fresh())?);
    }
    heading("Tests in time: % of records in which a link that switches on is found", &columns);
    let response = Epochs { evoked: 20.0, loudness: [4.0; CHANNELS], ..plain.clone() };
    for (name, epochs, weight) in [
        ("weight 0.05", plain.clone(), 0.05),
        ("weight 0.1", plain, 0.1),
        ("weight 0.1, the response and the rise", response, 0.1),
    ] {
        row(&[name], &shares(&epochs.link(0, 1, [0.0, weight]), 2, Count::LastLink, fresh())?);
    }
    Ok(())
}
