//! A result says which order it used, and warns if that was never given and matters.

use vargc::{AnyModel, BandPreset, BandSummary, Context, Measure, Model, Query, WarningKind};

use crate::common::{fit, series, simulate};

fn oscillators(correlation: f64) -> Model {
    let coefficients = [1.2, 0.2, 0.0, 1.2, -0.7, 0.0, 0.0, -0.7];
    Model::new(2, 2, &coefficients, &[1.0, correlation, correlation, 1.0], Default::default()).unwrap()
}

fn warns(model: &Model, query: &Query) -> bool {
    let context = Context::new();
    vargc::measure(model, query, &context).unwrap();
    context.take_warnings().iter().any(|warning| warning.kind == WarningKind::ZeroLagOrder)
}

#[test]
fn it_warns_only_if_a_missing_order_matters() {
    let (linked, apart) = (oscillators(0.7), oscillators(0.0));
    let fitted_apart: Vec<Model> =
        (0..20).map(|seed| fit(&series(&simulate(&apart, 200, seed), 2), 2)).collect();
    for measure in [Measure::Ipdc, Measure::Epdc, Measure::Gain, Measure::Phase, Measure::Extended] {
        let query = Query::new(measure).bands(&[BandPreset::Lf], BandSummary::Mean);
        assert!(warns(&linked, &query), "{measure:?}");
        assert!(!warns(&linked, &query.clone().zero_lag_order(&[0, 1])) && !warns(&apart, &query));
        assert!(fitted_apart.iter().all(|model| !warns(model, &query)));
    }
    assert!(!warns(&linked, &Query::new(Measure::Igc)));
}

#[test]
fn a_link_apart_from_the_zero_lag_pair_does_not_warn() {
    let mut covariance = [0.0; 16];
    (0..4).for_each(|channel| covariance[5 * channel] = 1.0);
    (covariance[1], covariance[4]) = (0.7, 0.7);
    let model = Model::new(4, 1, &[0.1; 16], &covariance, Default::default()).unwrap();
    let gain = Query::new(Measure::Gain).frequencies(&[0.1]);
    assert!(warns(&model, &gain.clone().link(&[0], &[1])) && !warns(&model, &gain.link(&[2], &[3])));
}

#[test]
fn a_model_tells_the_order_that_it_uses() {
    let reversed = oscillators(0.7).extended(&[1, 0]).unwrap();
    let own =
        Model::from_extended(2, 2, &reversed.coefficients, &reversed.variances, Default::default()).unwrap();
    let (plain, query) = (AnyModel::from(oscillators(0.7)), Query::new(Measure::Extended));
    assert!(!warns(&own, &query));
    assert_eq!(AnyModel::from(own).order_used(&query), Some(vec![1, 0]));
    assert_eq!(plain.order_used(&query), Some(vec![0, 1]));
    assert_eq!(plain.order_used(&query.zero_lag_order(&[1, 0])), Some(vec![1, 0]));
    assert_eq!(plain.order_used(&Query::new(Measure::Gc)), None);
}
