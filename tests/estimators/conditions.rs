//! Two conditions of one subject, compared by exchanging trials.

use vargc::{
    ConditionTest, Context, Demean, FitOptions, Measure, Model, Query, ResampleOptions, Series,
    SeriesOptions, Status, WarningKind,
};

use crate::common::assert_close;
use crate::{assert_nominal, estimate, rejected, trials};

fn coupled(link: f64) -> Model {
    Model::new(2, 1, &[0.6, link, 0.0, 0.3], &[1.0, 0.6, 0.6, 1.0], Default::default()).unwrap()
}

fn query() -> Query {
    Query::new(Measure::Gc).link(&[0], &[1])
}

fn compare(first: &Series, second: &Series, seed: u64, context: &Context) -> vargc::Result<ConditionTest> {
    vargc::compare_conditions(
        first,
        second,
        &query(),
        &FitOptions::order(3),
        &ResampleOptions::new(39, seed),
        context,
    )
}

#[test]
fn unequal_numbers_of_trials_keep_the_level_though_they_bias_the_difference() {
    const SUBJECTS: u64 = 200;
    for demean in [Demean::Overall, Demean::Ensemble] {
        let mut options = SeriesOptions::default();
        options.demean = demean;
        let subject = |seed: u64| {
            let [few, many] = [(4, 0), (16, 1)]
                .map(|(count, part)| trials(&coupled(0.1), count, 30, 2 * seed + part, &options));
            compare(&few, &many, seed, &Context::new()).unwrap()
        };
        let tests: Vec<ConditionTest> = (0..SUBJECTS).map(subject).collect();
        assert_nominal(rejected(tests.iter().map(|test| test.p_value.values[0])), SUBJECTS);
        assert!(tests.iter().map(|test| test.difference.values[0]).sum::<f64>() / SUBJECTS as f64 > 0.01);
    }
}

#[test]
fn a_change_is_found_and_each_condition_keeps_its_own_value() {
    for demean in [Demean::Overall, Demean::Ensemble] {
        let mut options = SeriesOptions::default();
        options.demean = demean;
        let [weak, strong] = [(0.0, 12), (0.5, 8)]
            .map(|(link, count)| trials(&coupled(link), count, 100, count as u64, &options));
        let test = compare(&weak, &strong, 1, &Context::new()).unwrap();
        assert_eq!(test.p_value.values, [0.05]);
        let own =
            [&weak, &strong].map(|series| estimate(series, &query(), &FitOptions::order(3)).values.values[0]);
        // Contrasts of trials lose their overall mean once more, which is all that differs.
        let tolerance = if demean == Demean::Ensemble { 2e-3 } else { 1e-10 };
        assert_close(&[test.first.values[0], test.second.values[0]], &own, tolerance);
    }
}

#[test]
fn trials_that_cannot_stand_in_for_one_another_are_noticed() {
    let of = |count: usize, samples: usize| trials(&coupled(0.2), count, samples, 1, &Default::default());
    let context = Context::new();
    assert_eq!(compare(&of(1, 500), &of(5, 100), 1, &context).unwrap_err().status(), Status::TooFewSamples);
    compare(&of(2, 200), &of(3, 100), 1, &context).unwrap();
    let kinds: Vec<_> = context.take_warnings().iter().map(|warning| warning.kind).collect();
    assert!(kinds.contains(&WarningKind::FalseNull) && kinds.contains(&WarningKind::FewReplicates));
}
