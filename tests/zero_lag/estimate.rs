//! The estimate of the order, on simulations whose order is known.

use rand::RngExt;
use vargc::{Context, FitOptions, Labels, Series, SeriesOptions, Trial, ZeroLag, ZeroLagOptions, zero_lag};

use crate::common::{Random, noise, random, recording, series};

type Innovation = fn(&mut Random) -> f64;

fn gaussian(random: &mut Random) -> f64 {
    noise(random, 1)[0]
}

pub(crate) fn uniform(random: &mut Random) -> f64 {
    random.random_range(-1.7..1.7)
}

fn skewed(random: &mut Random) -> f64 {
    -(1.0 - random.random::<f64>()).ln()
}

fn peaked(random: &mut Random) -> f64 {
    0.7 * (skewed(random) - skewed(random))
}

/// Within a sample, channel 2 acts on 0 and that on 1. Each also follows its own past.
pub(crate) fn chain(innovations: [Innovation; 3], samples: usize, seed: u64) -> Vec<f64> {
    let (mut random, mut frame) = (random(seed), [0.0; 3]);
    let next = |_| {
        let [first, second, third] = innovations.map(|draw| draw(&mut random));
        frame[2] = 0.5 * frame[2] + third;
        frame[0] = 0.3 * frame[0] + 0.8 * frame[2] + first;
        frame[1] = 0.4 * frame[1] - 0.7 * frame[0] + second;
        frame
    };
    (0..samples + 50).flat_map(next).skip(150).collect()
}

fn options() -> ZeroLagOptions {
    let mut options = ZeroLagOptions::default();
    options.fit = FitOptions::order(1);
    options
}

fn estimated(recordings: &[Series], options: &ZeroLagOptions) -> ZeroLag {
    zero_lag(&recordings.iter().collect::<Vec<_>>(), options, &Context::new()).unwrap()
}

#[test]
fn it_finds_the_direct_links_of_a_chain() {
    for innovations in [
        [uniform as Innovation; 3],
        [skewed as Innovation; 3],
        [peaked as Innovation; 3],
        [uniform, peaked, skewed],
    ] {
        let found = estimated(&[series(&chain(innovations, 3000, 1), 3)], &options());
        assert_eq!(found.order, [2, 0, 1]);
        assert_eq!(found.direction, [0, 1, -1, -1, 0, 0, 1, 0, 0], "{found:?}");
        assert!(found.confidence[0].is_nan() && found.confidence[1] == found.confidence[3]);
    }
}

#[test]
fn gaussian_innovations_leave_it_undecided() {
    for samples in [100, 1000] {
        let decided = |seed: u64| {
            let found = estimated(&[series(&chain([gaussian; 3], samples, seed), 3)], &options());
            found.direction.iter().filter(|&&direction| direction == 1).count()
        };
        // Each record has two linked pairs.
        assert!((0..200).map(decided).sum::<usize>() <= 20);
    }
}

#[test]
fn what_is_known_is_obeyed() {
    let (recordings, mut options) = ([series(&chain([uniform; 3], 1000, 2), 3)], options());
    options.known.first = vec![1];
    assert_eq!(estimated(&recordings, &options).order[0], 1);
    (options.known.first, options.known.before) = (Vec::new(), vec![(2, 0), (0, 1)]);
    let known = estimated(&[series(&chain([gaussian; 3], 1000, 2), 3)], &options);
    assert_eq!(known.direction, [0, 1, -1, -1, 0, 0, 1, 0, 0]);
}

#[test]
fn recordings_are_pooled_by_name_and_whatever_their_units() {
    let recordings = |is_shuffled: bool| -> Vec<Series> {
        let named = |seed: u64| {
            let (mut frames, mut names) = (chain([peaked; 3], 60, seed), ["a", "b", "c"]);
            if is_shuffled && seed % 2 == 1 {
                frames.chunks_exact_mut(3).for_each(|frame| frame.rotate_left(1));
                frames.iter_mut().step_by(3).for_each(|value| *value *= 1e6);
                names.rotate_left(1);
            }
            let mut options = SeriesOptions::default();
            options.labels = Labels::new(&names, 1.0);
            Series::new(&[Trial::frames(&frames, 3)], 3, &options, &Context::new()).unwrap()
        };
        (0..40).map(named).collect()
    };
    let (plain, shuffled) =
        (estimated(&recordings(false), &options()), estimated(&recordings(true), &options()));
    assert!(plain.order == [2, 0, 1] && plain.direction[1] == 1 && plain.direction[6] == 1, "{plain:?}");
    crate::common::assert_close(&shuffled.confidence, &plain.confidence, 1e-8);
}

/// The least shares are those of VARLiNGAM on single subjects.
#[test]
fn netsim_is_oriented() {
    let module = [(0, 1), (0, 4), (1, 2), (2, 3), (3, 4)];
    let second = module.map(|(source, target)| (source + 5, target + 5));
    for (name, links, least) in [
        ("netsim/sim1.csv", module.to_vec(), 0.70),
        ("netsim/sim2.csv", [&module[..], &second, &[(2, 7)]].concat(), 0.57),
    ] {
        let Some((table, columns)) = recording(name) else { return };
        let nodes =
            |rows: &[f64]| rows.chunks_exact(columns).flat_map(|row| &row[1..]).copied().collect::<Vec<_>>();
        let subjects: Vec<Series> =
            table.chunks_exact(200 * columns).map(|rows| series(&nodes(rows), columns - 1)).collect();
        let share_right = |found: ZeroLag| {
            let rank = |channel: usize| found.order.iter().position(|&other| other == channel);
            links.iter().filter(|&&(source, target)| rank(source) < rank(target)).count() as f64
                / links.len() as f64
        };
        let singles: f64 =
            subjects.chunks(1).map(|subject| share_right(estimated(subject, &options()))).sum();
        assert!(singles / 50.0 >= least, "{name}: {}", singles / 50.0);
        assert_eq!(share_right(estimated(&subjects, &options())), 1.0);
    }
}
