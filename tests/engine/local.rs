//! Local GC on a baseline that moves, and around frames that the fit left out.

use vargc::{
    Context, FitOptions, Gaps, History, LocalStream, Measure, Model, Outliers, Query, Trial, local_gc,
};

use crate::common::{series, simulate};

fn toy() -> (Model, Query) {
    let model = Model::new(2, 1, &[0.2, 0.0, 0.4, 0.0], &[0.8, 0.0, 0.0, 1.0], Default::default());
    (model.unwrap(), Query::new(Measure::Gc).link(&[1], &[0]))
}

fn mean(values: &[f64]) -> f64 {
    let present = || values.iter().filter(|value| !value.is_nan());
    present().sum::<f64>() / present().count() as f64
}

#[test]
fn a_stream_follows_a_moving_baseline() {
    let (model, query) = toy();
    let mut frames = simulate(&model, 50_000, 1);
    frames.iter_mut().enumerate().for_each(|(index, value)| *value += 1000.0 + 5e-5 * index as f64);
    frames[40_000] = f64::NAN;
    let fixed = LocalStream::new(&model, &query, History::Full, Gaps::Split, &Context::new()).unwrap();
    assert!(fixed.clone().with_baseline(1.0).is_err());
    let [following, fixed] = [fixed.clone().with_baseline(500.0).unwrap(), fixed].map(|mut stream| {
        let mut values = vec![0.0; 50_000];
        stream.push(&Trial::frames(&frames, 2), &mut values).unwrap();
        mean(&values) / stream.gc()
    });
    assert!((following - 1.0).abs() < 0.1 && fixed.abs() > 100.0, "{following} {fixed}");
}

#[test]
fn outliers_that_the_fit_left_out_are_gaps() {
    let ((truth, query), context) = (toy(), Context::new());
    let mut frames = simulate(&truth, 4000, 2);
    frames[2 * 700 + 1] = 200.0;
    let (series, mut options) = (series(&frames, 2), FitOptions::order(1));
    options.outliers = Outliers::Gaps;
    let model = Model::fit(&series, &options, &context).unwrap();
    let local = local_gc(&model, &series, &query, History::Full, &context).unwrap();
    assert!(local.values[700].is_nan() && local.values[701].is_nan());
    assert!((mean(&local.values) - local.gc).abs() < 0.01);
}
