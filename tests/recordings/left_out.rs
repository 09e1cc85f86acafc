//! A fit remembers the outliers that it left out.

use vargc::{Context, Estimator, Gaps, Model, Outliers, SeriesOptions, StateSpace, Status, diagnose};

use crate::common::{self, assert_close, fit, models, series, simulate};
use crate::records::*;

fn spiked(seed: u64) -> Vec<f64> {
    let mut frames = simulate(&models::cardio().unwrap(), 400, seed);
    frames[3 * 200 + 1] += 100.0;
    frames
}

#[test]
fn residuals_and_fitted_values_are_those_of_the_record_with_gaps() {
    let context = Context::new();
    for detrend in [0, 1] {
        let options =
            changed(|options: &mut SeriesOptions| (options.gaps, options.detrend) = (Gaps::Split, detrend));
        let mut frames = spiked(1);
        let record = prepared(&[&frames[..300], &frames[300..]], 3, &options).unwrap();
        let model = fit_with(&record, &at_order(4, |fit| fit.outliers = Outliers::Gaps)).0;
        assert_eq!(model.info().left_out, [200]);
        frames[600] = f64::NAN;
        let marked = prepared(&[&frames[..300], &frames[300..]], 3, &options).unwrap();
        let by_hand = fit(&marked, 4);
        for part in [Model::residuals, Model::fitted] {
            let ours = part(&model, &record, &context).unwrap();
            assert_eq!(ours.iter().filter(|value| value.is_finite()).count(), 3 * model.info().observations);
            assert_close(&ours, &part(&by_hand, &marked, &context).unwrap(), 1e-8);
        }
    }
}

#[test]
fn other_data_keep_all_their_frames() {
    let mut options = at_order(4, |fit| fit.outliers = Outliers::Gaps);
    let (own, other, context) = (series(&spiked(1), 3), series(&spiked(2), 3), Context::new());
    let model = fit_with(&own, &options).0;
    assert!(model.residuals(&other, &context).unwrap()[601] > 50.0);

    let mut info = model.info().clone();
    info.left_out = vec![7, 7];
    assert_refused(
        Model::new(3, 4, model.coefficients(), model.covariance(), info),
        Status::InvalidArgument,
        "ascend",
    );

    options.estimator = Estimator::StateSpace;
    let model = StateSpace::fit(&own, &options, &context).unwrap();
    let at_spike = |record| {
        let mut residuals = vec![0.0; 1200];
        model.residuals_into(record, &mut residuals, &context).unwrap();
        residuals[601]
    };
    assert!(at_spike(&own).is_nan() && at_spike(&other) > 50.0);
}

#[test]
fn blanking_the_listed_beats_repeats_the_fit() {
    let options = changed(|options: &mut SeriesOptions| options.gaps = Gaps::Split);
    for number in 1..=24 {
        let Some((table, _)) = common::recording(&format!("cves/record{number}.csv")) else { return };
        let mut frames: Vec<f64> = table.chunks(3).flat_map(|row| [row[2], row[1]]).collect();
        let record = prepared(&[&frames], 2, &options).unwrap();
        let model = fit_with(&record, &at_order(8, |fit| fit.outliers = Outliers::Gaps)).0;
        let listed = diagnose(&model, &record, None, &Context::new()).unwrap().outliers;
        if model.info().left_out.is_empty() {
            continue;
        }
        listed.iter().for_each(|outlier| frames[2 * outlier.sample] = f64::NAN);
        let again = fit(&prepared(&[&frames], 2, &options).unwrap(), 8);
        assert_eq!(again.info().observations, model.info().observations, "record {number}");
        assert_close(again.coefficients(), model.coefficients(), 1e-7);
    }
}
