//! The mutual information rate, against Geweke's decomposition and the coherences.

use vargc::{Band, BandSummary, Context, Given, Measure, Query, Solver, Status};

use crate::common::{assert_close, measure, random_model};

fn information() -> Query {
    Query::new(Measure::MutualInformation)
}

#[test]
fn pairwise_it_is_both_directions_and_the_zero_lag_part() {
    let model = random_model(1, 5, 3, 0.9);
    let (first, second) = ([3, 0], [2]);
    let value =
        |query: Query, sources, targets| measure(&model, &query.link(sources, targets).given(&[])).values[0];
    let parts = value(Query::new(Measure::Igc), &first[..], &second[..])
        + value(Query::new(Measure::Gc), &second, &first);
    assert_close(&[value(information(), &first, &second)], &[parts], 1e-10);
}

#[test]
fn its_spectrum_follows_from_the_coherence() {
    let (model, frequencies) = (random_model(2, 4, 2, 0.9), [0.0, 0.21, 0.5]);
    for (query, coherence) in
        [(information(), Measure::PartialCoherence), (information().given(&[]), Measure::Coherence)]
    {
        let coherences = measure(&model, &Query::new(coherence).frequencies(&frequencies)).values;
        let expected: Vec<f64> = (coherences.iter().enumerate())
            .map(|(slot, value)| if slot % 16 % 5 == 0 { f64::NAN } else { -(1.0 - value).ln() })
            .collect();
        assert_close(&measure(&model, &query.frequencies(&frequencies)).values, &expected, 1e-9);
    }
}

#[test]
fn its_spectrum_averages_to_its_time_value() {
    let model = random_model(3, 5, 2, 0.9);
    for query in [information(), information().given(&[1]), information().groups(&[&[4, 0][..], &[1], &[2]])]
    {
        let whole = measure(&model, &query.clone().bands(&[Band { low: 0.0, high: 0.5 }], BandSummary::Mean));
        assert_close(&whole.values, &measure(&model, &query).values, 1e-8);
        assert!(!whole.flags.contains(&true));
    }
}

#[test]
fn a_model_refuses_what_it_cannot_give() {
    let model = random_model(4, 3, 1, 0.5);
    let mut selected = Query::new(Measure::Gc);
    selected.given = Given::Selected;
    for (query, cause) in
        [(selected, "needs the samples"), (information().solver(Solver::Masked, 9), "no solver")]
    {
        let error = vargc::measure(&model, &query, &Context::new()).unwrap_err();
        assert!(error.status() == Status::Unsupported && error.to_string().contains(cause), "{error}");
    }
}
