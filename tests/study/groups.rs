//! The test of one group against zero, and the check that two groups are alike in length and order.

use rand::RngExt;
use vargc::{ClusterOptions, Context, FitSize, ResampleOptions, WarningKind};

use crate::common::{noise, random};

fn against_zero(values: &[f64], frequencies: usize, context: &Context) -> vargc::Clusters {
    let resample = ResampleOptions::new(1000, 1);
    vargc::clusters_against_zero(values, [1, frequencies, 1], &ClusterOptions::default(), &resample, context)
        .unwrap()
}

#[test]
fn one_group_is_tested_by_all_changes_of_sign() {
    let values = [0.9, 1.4, -0.2, 1.1, 0.7, 1.8, 0.3, 1.2];
    let t = |values: &[f64]| {
        let mean = values.iter().sum::<f64>() / 8.0;
        mean / (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / 56.0).sqrt()
    };
    let signed = |signs: usize| -> Vec<f64> {
        values
            .iter()
            .enumerate()
            .map(|(at, value)| if signs >> at & 1 == 1 { -value } else { *value })
            .collect()
    };
    let as_large = (0..256).filter(|&signs| t(&signed(signs)).abs() > t(&values) - 1e-9).count();
    let context = Context::new();
    let found = against_zero(&values, 1, &context);
    assert!((found.clusters[0].mass - t(&values)).abs() < 1e-12);
    assert_eq!(found.clusters[0].p_value, as_large as f64 / 256.0);
    assert!(context.take_warnings().is_empty());
}

#[test]
fn values_that_cannot_be_negative_raise_a_warning() {
    let (context, values) = (Context::new(), noise(&mut random(1), 80));
    against_zero(&values.iter().map(|value| value * value).collect::<Vec<_>>(), 10, &context);
    assert_eq!(context.take_warnings()[0].kind, WarningKind::FalseNull);
}

fn warns(first: &[FitSize], second: &[FitSize], paired: bool) -> bool {
    let context = Context::new();
    vargc::check_balance(first, second, paired, &context);
    context.take_warnings().iter().any(|warning| warning.kind == WarningKind::UnequalGroups)
}

#[test]
fn groups_are_unequal_when_length_or_order_shifts_the_bias() {
    let group = |samples, order| [FitSize { samples, order }; 12];
    for paired in [true, false] {
        assert!(warns(&group(150, 4), &group(900, 4), paired));
        assert!(warns(&group(300, 8), &group(300, 4), paired));
        assert!(!warns(&group(300, 4), &group(300, 4), paired));
        assert!(!warns(&group(300, 4), &group(310, 4), paired));
    }
}

#[test]
fn groups_that_were_drawn_alike_are_seldom_called_unequal() {
    let mut random = random(1);
    let mut group = || {
        [(); 12]
            .map(|()| FitSize { samples: random.random_range(250..400), order: random.random_range(2..12) })
    };
    for paired in [true, false] {
        assert!((0..1000).filter(|_| warns(&group(), &group(), paired)).count() < 70);
    }
}
