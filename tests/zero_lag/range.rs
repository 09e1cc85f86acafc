//! Ranges over orders, against trying every order.

use vargc::{AnyModel, Context, Direction, KnownOrder, Measure, Query, Status, WarningKind};

use crate::common::{assert_close, random_model};

fn all_orders(channels: usize) -> Vec<Vec<usize>> {
    let with_channel = |orders: Vec<Vec<usize>>, channel: usize| {
        let inserted = |order: &Vec<usize>, at: usize| [&order[..at], &[channel], &order[at..]].concat();
        orders.iter().flat_map(|order| (0..=channel).map(move |at| inserted(order, at))).collect()
    };
    (0..channels).fold(vec![Vec::new()], with_channel)
}

fn known(first: &[usize], last: &[usize], before: &[(usize, usize)]) -> KnownOrder {
    let mut known = KnownOrder::default();
    (known.first, known.last, known.before) = (first.to_vec(), last.to_vec(), before.to_vec());
    known
}

fn allows(known: &KnownOrder, order: &[usize]) -> bool {
    let rank = |channel: usize| order.iter().position(|&other| other == channel);
    order.starts_with(&known.first)
        && order.ends_with(&known.last)
        && known.before.iter().all(|&(early, late)| rank(early) < rank(late))
}

#[test]
fn the_range_is_that_of_every_allowed_order() {
    let (model, context) = (AnyModel::from(random_model(1, 5, 2, 0.8)), Context::new());
    let at = |measure| Query::new(measure).frequencies(&[0.07, 0.31]);
    let queries = [
        at(Measure::Ipdc),
        at(Measure::Ipdc).link(&[3], &[1]),
        at(Measure::Epdc).link(&[0], &[4]),
        at(Measure::Epdc).link(&[0], &[4]).direction(Direction::Net),
        at(Measure::Gain),
        at(Measure::Phase).link(&[2], &[0]),
        at(Measure::Extended).link(&[1], &[3]),
        at(Measure::Extended).link(&[1], &[4, 0]).given(&[2]),
        Query::new(Measure::Extended).given(&[]),
    ];
    for query in queries {
        let in_order = |order: Vec<usize>| {
            (model.measure(&query.clone().zero_lag_order(&order), &context).unwrap(), order)
        };
        let every: Vec<_> = all_orders(5).into_iter().map(in_order).collect();
        for known in
            [known(&[], &[], &[]), known(&[2], &[0], &[]), known(&[], &[], &[(4, 3), (3, 1), (2, 0)])]
        {
            let range = model.range_over_orders(&query, &known, &context).unwrap();
            assert!(range.is_exact);
            for (found, extreme) in [(range.lower, f64::min as fn(f64, f64) -> f64), (range.upper, f64::max)]
            {
                let allowed = || every.iter().filter(|(_, order)| allows(&known, order));
                let of_entry =
                    |entry: usize| allowed().map(|(values, _)| values.values[entry]).fold(f64::NAN, extreme);
                assert_close(
                    &found.values,
                    &(0..found.values.len()).map(of_entry).collect::<Vec<_>>(),
                    1e-10,
                );
            }
        }
    }
}

#[test]
fn a_gain_takes_one_order_for_each_set_of_earlier_channels() {
    let query = Query::new(Measure::Gain).link(&[0], &[1]).frequencies(&[0.1]);
    let model = AnyModel::from(random_model(2, 10, 1, 0.8));
    let range = model.range_over_orders(&query, &KnownOrder::default(), &Context::new()).unwrap();
    assert!(range.is_exact && range.orders == 1 << 9, "{}", range.orders);
}

#[test]
fn too_many_orders_are_searched_and_it_is_said() {
    let (model, context) = (AnyModel::from(random_model(3, 18, 1, 0.8)), Context::new());
    let query = Query::new(Measure::Epdc).link(&[0], &[1]).frequencies(&[0.1]);
    let range = model.range_over_orders(&query, &KnownOrder::default(), &context).unwrap();
    assert!(!range.is_exact && context.take_warnings()[0].kind == WarningKind::ZeroLagOrder);
    let narrower =
        model.range_over_orders(&query, &known(&[2, 3, 4, 5, 6], &[7, 8, 9, 10, 11], &[]), &context).unwrap();
    assert!(
        narrower.is_exact
            && range.lower.values < narrower.lower.values
            && range.upper.values > narrower.upper.values
    );
}

#[test]
fn questions_without_a_range_are_refused() {
    let (model, gain) =
        (AnyModel::from(random_model(4, 3, 1, 0.5)), Query::new(Measure::Gain).frequencies(&[0.1]));
    for (query, known, cause) in [
        (Query::new(Measure::Gc), known(&[], &[], &[]), "does not depend"),
        (gain.clone().zero_lag_order(&[2, 1, 0]), known(&[], &[], &[]), "takes none"),
        (gain.clone(), known(&[0], &[], &[(1, 0)]), "before themselves"),
        (gain, known(&[], &[], &[(1, 3)]), "out of range"),
    ] {
        let error = model.range_over_orders(&query, &known, &Context::new()).unwrap_err();
        assert!(error.status() == Status::InvalidArgument && error.message().contains(cause), "{error}");
    }
}
