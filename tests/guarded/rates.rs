//! How often it rejects. The records are few, so the bounds are wide; the calibration has the full tables.

use vargc::{Context, Measure, Query, Test};

use crate::common::grid;
use crate::faulty::{Kind, LINKS, NULLS};
use crate::placebos::{placebos, planted, recipe};
use crate::tally::{Tally, in_bands, link, options};

/// A test at 5% rejects more than this share of so many records about once in a thousand times.
const RECORDS: usize = 100;
const MOST_REJECTED: f64 = 0.13;

fn kind(name: &str) -> &'static Kind {
    NULLS.iter().chain(LINKS).find(|kind| kind.name == name).unwrap()
}

#[test]
fn it_holds_on_every_fault_and_does_not_warn_of_them() {
    for kind in NULLS.iter().filter(|kind| kind.record(0).trials[0].len() == 2) {
        let tally = Tally::of(kind, RECORDS, &link(Measure::Gc), Test::Guarded);
        assert!(tally.rejected[0] <= MOST_REJECTED, "{}: {:?}", kind.name, tally.rejected);
        assert!(tally.warned <= 0.2, "{}: {}", kind.name, tally.warned);
    }
}

#[test]
fn hum_whose_lines_fill_a_whole_period_leaves_it_neither_bold_nor_timid() {
    let (options, context) = (options(Test::Guarded, Some(2)), Context::new());
    let is_low = |seed: &usize| {
        let series = kind("hum, with `mains`").record(*seed).series(&context).unwrap();
        vargc::test(&series, &link(Measure::Gc), &options, &context).unwrap().p_value.values[0] <= 0.4
    };
    let count = (0..60).filter(is_low).count();
    assert!((12..=35).contains(&count), "{count}");
}

#[test]
fn the_f_test_fails_on_those_faults() {
    for name in
        ["twice integrated", "a shared walk", "a step", "a slow wave", "an order too low", "trial offsets"]
    {
        assert!(Tally::of(kind(name), 40, &link(Measure::Gc), Test::F).rejected[0] > 0.2, "{name}");
    }
}

#[test]
fn it_holds_in_bands_even_where_the_fit_is_unstable() {
    for name in ["twice integrated", "a shared walk", "a transient"] {
        let tally = Tally::of(kind(name), RECORDS, &in_bands(&[(0.04, 0.15), (0.15, 0.4)]), Test::Guarded);
        assert!(tally.rejected.iter().all(|rate| *rate <= MOST_REJECTED), "{name}: {:?}", tally.rejected);
    }
}

#[test]
fn it_finds_links_and_a_band_aims_it() {
    for name in ["from a white source", "from a fast rhythm"] {
        assert!(
            Tally::of(kind(name), RECORDS, &link(Measure::Gc), Test::Guarded).rejected[0] > 0.65,
            "{name}"
        );
    }
    let bands = in_bands(&[(0.04, 0.15), (0.25, 0.35)]);
    let found = Tally::of(kind("from a fast rhythm"), RECORDS, &bands, Test::Guarded).rejected;
    assert!(found[1] > found[0] + 0.1, "{found:?}");
}

#[test]
fn one_p_value_for_all_frequencies_is_neither_bold_nor_timid() {
    let mut options = options(Test::Guarded, Some(4));
    options.anywhere = true;
    let (query, context) = (link(Measure::Gc).frequencies(&grid(9)), Context::new());
    let is_low = |seed: &usize| {
        let series = kind("a step").record(*seed).series(&context).unwrap();
        vargc::test(&series, &query, &options, &context).unwrap().p_anywhere.unwrap().values[0] <= 0.4
    };
    let count = (0..60).filter(is_low).count();
    assert!((12..=35).contains(&count), "{count}");
}

#[test]
fn the_zero_lag_link_is_found_but_no_slow_wave_makes_one() {
    for measure in [Measure::Instantaneous, Measure::Igc] {
        let rate = |name| Tally::of(kind(name), RECORDS, &link(measure), Test::Guarded).rejected[0];
        assert_eq!(rate("clean"), 1.0);
        for name in ["a slow wave", "a shared trend"] {
            assert!(rate(name) <= MOST_REJECTED, "{name}");
        }
    }
}

#[test]
fn the_robust_test_holds_between_spike_trains() {
    for query in [link(Measure::Gc), link(Measure::Instantaneous), Query::new(Measure::Igc).link(&[1], &[0])]
    {
        assert!(Tally::of(kind("sparse counts"), RECORDS, &query, Test::Robust).rejected[0] <= MOST_REJECTED);
    }
}

#[test]
fn real_signals_that_cannot_be_linked_are_not_until_a_link_is_planted() {
    for placebo in placebos().filter(|placebo| (placebo.pair)(0).trials.len() == 1) {
        let (pairs, options) = (|| (0..20).map(&placebo.pair), recipe(Test::Guarded));
        let rate = |records: &mut dyn Iterator<Item = _>| {
            Tally::new(records, &link(Measure::Gc), &options).rejected[0]
        };
        assert!(rate(&mut pairs()) <= 0.2, "{}", placebo.name);
        assert!(rate(&mut pairs().map(|record| planted(record, 1.0))) >= 0.7, "{}", placebo.name);
    }
}
