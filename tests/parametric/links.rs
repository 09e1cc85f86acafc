//! Lists of links, groups and pair fits give what one link at a time gives.

use vargc::{Context, FitOptions, Group, Link, Measure, Query, Reduction, Test, TestOptions, Tests};

use crate::common::{noise, random, series};
use crate::figures::{CHANNELS, assert_digits, record};
use crate::rates::domains;
use crate::{options, pick, run};

/// All that the tests say of one link.
fn entry(tests: &Tests, target: usize, source: usize) -> Vec<f64> {
    let always = [&tests.statistic, &tests.p_value, &tests.df1, &tests.df2, &tests.orders];
    let optional = [&tests.value, &tests.debiased, &tests.p_anywhere].into_iter().flatten();
    let arrays = always.into_iter().chain(optional);
    arrays
        .flat_map(|values| (0..values.shape[2]).map(move |depth| values.at(target, source, depth)))
        .collect()
}

/// The F and the robust test in each domain.
fn settings() -> impl Iterator<Item = (Query, TestOptions)> {
    domains(Measure::Gc).into_iter().enumerate().flat_map(|(index, query)| {
        [Test::F, Test::Robust].map(|test| {
            let mut options = options(2, test);
            options.anywhere = index > 0;
            (query.clone(), options)
        })
    })
}

#[test]
fn lists_and_groups_equal_single_links() {
    let series = series(&record(), CHANNELS);
    let sets: [&[usize]; 3] = [&[2, 0], &[1], &[3]];
    let ends = [(0, 1), (1, 0), (2, 0), (1, 2), (2, 1), (1, 0)];
    for (query, options) in settings() {
        for query in [query.clone(), query.given(&[])] {
            let mut groups = query.clone();
            groups.groups =
                Some(sets.map(|set| Group { name: String::new(), channels: set.to_vec() }).to_vec());
            let mut list = query.clone();
            let link = |(target, source): (usize, usize)| Link {
                sources: sets[source].to_vec(),
                targets: sets[target].to_vec(),
            };
            list.pairs = Some(ends.map(link).to_vec());
            let [groups, list] = [groups, list].map(|query| run(&series, &query, &options));
            for (index, (target, source)) in ends.into_iter().enumerate() {
                let alone = run(&series, &query.clone().link(sets[source], sets[target]), &options);
                assert_digits(&entry(&groups, target, source), &entry(&alone, 0, 0), 1e-7);
                assert_digits(&entry(&list, index, 0), &entry(&alone, 0, 0), 1e-7);
            }
            assert!(entry(&groups, 1, 1).iter().all(|value| value.is_nan()));
        }
    }
}

#[test]
fn pair_fits_equal_separate_tests_at_a_fixed_order_or_their_own() {
    let record = record();
    let whole = series(&record, CHANNELS);
    for (query, mut options) in settings() {
        for fit in [options.fit, FitOptions::default()] {
            options.fit = fit;
            options.fit.pair_fits = true;
            let pairs = run(&whole, &query, &options);
            options.fit = fit;
            for (first, second) in [(0, 1), (1, 2), (0, 4), (2, 3)] {
                let alone = run(&series(&pick(&record, CHANNELS, &[first, second]), 2), &query, &options);
                assert_digits(&entry(&pairs, first, second), &entry(&alone, 0, 1), 1e-9);
                assert_digits(&entry(&pairs, second, first), &entry(&alone, 1, 0), 1e-9);
            }
        }
    }
}

#[test]
fn all_the_components_of_groups_give_the_test_of_their_channels() {
    let series = series(&record(), CHANNELS);
    let mut query = Query::new(Measure::Gc).frequencies(&[0.2]);
    let group = |channels: &[usize]| Group { name: String::new(), channels: channels.to_vec() };
    query.groups = Some(vec![group(&[0, 2]), group(&[1, 3])]);
    let plain = run(&series, &query, &options(2, Test::F));
    query.components = Some((Reduction::Count, 2.0));
    assert_digits(&run(&series, &query, &options(2, Test::F)).p_value.values, &plain.p_value.values, 1e-7);
    query.components = Some((Reduction::Count, 1.0));
    assert_eq!(run(&series, &query, &options(2, Test::F)).df1.at(0, 1, 0), 2.0);
}

#[test]
fn a_pair_is_tested_among_more_channels_than_can_be_fitted() {
    for channels in [116, 200] {
        let mut frames = noise(&mut random(1), channels * 150);
        (1..150).for_each(|frame| frames[frame * channels + 1] += frames[(frame - 1) * channels]);
        let query = Query::new(Measure::Gc).link(&[0], &[1]).given(&[]);
        let context = Context::new();
        let found =
            vargc::test(&series(&frames, channels), &query, &TestOptions::default(), &context).unwrap();
        let alone = run(&series(&pick(&frames, channels, &[0, 1]), 2), &query, &TestOptions::default());
        assert_digits(&entry(&found, 0, 0), &entry(&alone, 0, 0), 1e-9);
        assert!(found.p_value.values[0] < 1e-10 && context.take_warnings().is_empty());
    }
}
