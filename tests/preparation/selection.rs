//! Conditioning on the channels that the data select.

use vargc::{Context, FitOptions, Measure, Query, ResampleOptions, Scheme, Status};

use crate::common::{assert_close, fit, random, series};
use crate::signals::{chain, has_discovery, p_values, rejected, selected, unlinked};

#[test]
fn in_a_chain_of_more_channels_than_samples_only_the_direct_links_are_found() {
    let found = |step: usize| {
        let pairs: Vec<_> = (0..198).map(|source| (source, source + step)).collect();
        let query = selected(Query::new(Measure::Gc).pairs(&pairs));
        let of =
            |seed| p_values(&series(&chain(&mut random(seed), 200, 150), 200), &query, FitOptions::order(1));
        rejected(&(0..4).flat_map(of).collect::<Vec<_>>())
    };
    assert!(found(1) > 0.97);
    assert!((0.02..0.075).contains(&found(2)), "{}", found(2));
}

#[test]
fn many_independent_rhythms_rarely_give_a_discovery() {
    let is_fooled = |seed: &u64| {
        let frames = unlinked(&mut random(*seed), &[&[1.537, -0.9025][..]; 20], 0.0, 300);
        has_discovery(&p_values(
            &series(&frames, 20),
            &selected(Query::new(Measure::Gc)),
            FitOptions::order(2),
        ))
    };
    // Conditioning on all the rest is fooled in about 31 of 40.
    assert!((0..40).filter(is_fooled).count() <= 6);
}

#[test]
fn each_value_is_that_of_a_fit_on_the_channels_reported() {
    let (series, context) = (series(&chain(&mut random(1), 8, 800), 8), Context::new());
    let estimate =
        vargc::estimate(&series, &selected(Query::new(Measure::Gc)), &FitOptions::default(), &context);
    let estimate = estimate.unwrap();
    let given = estimate.given.unwrap();
    assert_eq!(estimate.orders.at(3, 2, 0), 1.0);
    // From 2 to 4: the target's parent and the source's.
    assert_eq!(given[4 + 8 * 2], [1, 3]);
    let mut own = FitOptions::order(1);
    own.pair_fits = true;
    for (target, source) in [(4, 2), (3, 2), (0, 7)] {
        let query = Query::new(Measure::Gc).link(&[source], &[target]).given(&given[target + 8 * source]);
        let expected = vargc::estimate(&series, &query, &own, &context).unwrap().values.values;
        assert_close(&[estimate.values.at(target, source, 0)], &expected, 1e-10);
    }
    let refused = vargc::measure(&fit(&series, 1), &selected(Query::new(Measure::Gc)), &context);
    assert_eq!(refused.unwrap_err().status(), Status::Unsupported);
}

#[test]
fn the_order_reaches_a_late_link_between_white_channels() {
    let mut frames = unlinked(&mut random(2), &[&[][..]; 6], 0.0, 600);
    (3..600).for_each(|at| frames[6 * at + 1] += 0.7 * frames[6 * (at - 3)]);
    let query = selected(Query::new(Measure::Gc));
    let estimate =
        vargc::estimate(&series(&frames, 6), &query, &FitOptions::default(), &Context::new()).unwrap();
    assert!((estimate.values.at(1, 0, 0) - 1.49f64.ln()).abs() < 0.1);
}

#[test]
fn surrogates_keep_the_channels_that_were_selected() {
    let series = series(&chain(&mut random(3), 6, 400), 6);
    let query = selected(Query::new(Measure::Gc).pairs(&[(1, 2), (1, 3)]));
    for scheme in [Scheme::Phase, Scheme::Shift, Scheme::Model] {
        let mut options = ResampleOptions::new(99, 1);
        options.scheme = scheme;
        let test =
            vargc::surrogate_test(&series, &query, &FitOptions::order(1), &options, None, &Context::new());
        let p_values = test.unwrap().p_value.values;
        assert!(p_values[0] == 0.01 && p_values[1] > 0.05, "{scheme:?}: {p_values:?}");
    }
}
