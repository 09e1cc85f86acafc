//! Groups of subjects against R, and clusters against MNE. The figures are in `tests/figures/studies`.

use vargc::{ClusterOptions, Clusters, Context, ResampleOptions, UnpairedTest, WarningKind};

use crate::common::{self, assert_close};
use crate::{assert_nominal, rejected};

fn lines(text: &str) -> Vec<Vec<f64>> {
    text.lines().map(|line| line.split(' ').map(|cell| cell.parse().unwrap()).collect()).collect()
}

fn clusters(
    first: &[f64],
    second: &[f64],
    shape: [usize; 3],
    paired: bool,
    replicates: usize,
    context: &Context,
) -> Clusters {
    let mut options = ClusterOptions::default();
    options.paired = paired;
    let seed = first[0].to_bits();
    vargc::compare_clusters(first, second, shape, &options, &ResampleOptions::new(replicates, seed), context)
        .unwrap()
}

#[test]
fn rank_and_t_tests_agree_with_r() {
    let figures = lines(include_str!("../figures/studies/ranks.txt"));
    assert_eq!(figures.len(), 12);
    for case in figures.chunks(3) {
        let [ranks, welch] = [UnpairedTest::MannWhitney, UnpairedTest::Welch]
            .map(|test| vargc::compare_unpaired(&case[0], &case[1], 1, test, &Context::new()).unwrap()[0]);
        let found = [ranks.statistic, ranks.p_value, welch.statistic, welch.p_value, welch.df];
        for (found, expected) in found.iter().zip(&case[2]) {
            assert!((found - expected).abs() <= 1e-10 * expected.abs(), "{found} is not {expected}");
        }
    }
}

#[test]
fn missing_subjects_are_left_out_of_their_variable_alone() {
    let nan = f64::NAN;
    let (first, second) = ([1.0, 1.0, nan, 2.0, nan, nan, 3.0, 3.0, nan], [4.0, 0.0, nan, 5.0, 2.0, nan]);
    let context = Context::new();
    let rows = vargc::compare_unpaired(&first, &second, 3, UnpairedTest::MannWhitney, &context).unwrap();
    assert_eq!(rows.iter().map(|row| row.counts).collect::<Vec<_>>(), [[3, 2], [2, 2], [0, 0]]);
    assert_close(&rows.iter().map(|row| row.p_value).collect::<Vec<_>>(), &[0.2, 2.0 / 3.0, nan], 1e-15);
    assert_eq!(context.take_warnings()[0].kind, WarningKind::MissingPairs);
}

#[test]
fn clusters_agree_with_mne_on_every_permutation() {
    let figures = lines(include_str!("../figures/studies/clusters.txt"));
    for (case, (paired, labellings)) in figures.chunks(5).zip([(true, 256), (false, 462)]) {
        let found = clusters(&case[0], &case[1], [2, 6, 4], paired, 1000, &Context::new());
        assert_eq!(found.labellings, labellings);
        assert_close(&found.statistic, &case[2], 1e-11);
        assert_close(&found.clusters.iter().map(|cluster| cluster.mass).collect::<Vec<_>>(), &case[3], 1e-10);
        assert_close(
            &found.clusters.iter().map(|cluster| cluster.p_value).collect::<Vec<_>>(),
            &case[4],
            1e-15,
        );
    }
}

#[test]
fn sampled_permutations_hold_their_level_over_all_variables() {
    const STUDIES: u64 = 600;
    for (paired, others) in [(true, 14), (false, 9)] {
        let least = |seed: u64| {
            let mut random = common::random(seed);
            // Smooth across frequency and skewed, as spectra of GC are.
            let [first, second] = [14, others].map(|count| {
                let noise = common::noise(&mut random, 60 * count + 6);
                let smooth = |subject: &[f64]| {
                    (0..48)
                        .map(|at| (subject[at] + subject[at + 3] + subject[at + 6]).powi(2))
                        .collect::<Vec<_>>()
                };
                noise.chunks_exact(60).flat_map(smooth).collect::<Vec<_>>()
            });
            let found = clusters(&first, &second, [3, 16, 1], paired, 99, &Context::new());
            found.clusters.first().map_or(1.0, |cluster| cluster.p_value)
        };
        assert_nominal(rejected((0..STUDIES).map(least)), STUDIES);
    }
}

#[test]
fn a_failed_subject_is_left_out_and_a_diagonal_stays_empty() {
    let figures = lines(include_str!("../figures/studies/clusters.txt"));
    let blank = |values: &[f64]| -> Vec<f64> {
        values.iter().enumerate().map(|(at, &value)| if at % 2 == 1 { f64::NAN } else { value }).collect()
    };
    let (mut first, second, context) = (blank(&figures[0]), blank(&figures[1]), Context::new());
    let expected = clusters(&first[..8 * 48], &second[..8 * 48], [2, 6, 4], true, 1000, &context);
    assert!(context.take_warnings().is_empty() && expected.statistic[1].is_nan());
    first[8 * 48 + 4] = f64::NAN;
    assert_eq!(clusters(&first, &second, [2, 6, 4], true, 1000, &context).clusters, expected.clusters);
    assert_eq!(context.take_warnings()[0].kind, WarningKind::MissingPairs);
}
