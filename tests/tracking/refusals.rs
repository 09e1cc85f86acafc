//! What tracks and their tests refuse.

use vargc::{
    Against, Context, Demean, FitOptions, Measure, Query, ResampleOptions, Result, Series, SeriesOptions,
    Status, TrialBias,
};

use crate::epochs::{Epochs, series_of};
use crate::options;

#[track_caller]
fn assert_refused<T>(outcome: Result<T>, status: Status, words: &str) {
    let error = outcome.err().expect("it was accepted");
    assert!(error.status() == status && error.message().contains(words), "{error:?}");
}

fn each_demeaned() -> Series {
    let mut settings = SeriesOptions::default();
    settings.demean = Demean::Trial;
    series_of(&Epochs::new(12, 60).draw(0), &settings).unwrap()
}

#[test]
fn a_track_refuses_what_it_cannot_do_and_its_advice_works() {
    let (record, query) = (Epochs::new(1, 300).series(0).unwrap(), Query::new(Measure::Gc));
    let run = |series: &Series, fit: &FitOptions, time, step| {
        vargc::track(series, &query, fit, &options(time, step), &Context::new())
    };
    let mut fit = FitOptions::order(2);
    for time in [0.98, f64::NAN, f64::INFINITY] {
        assert_refused(run(&record, &fit, Some(time), 1), Status::InvalidArgument, "counts samples");
    }
    assert_refused(run(&record, &fit, Some(4.0), 1), Status::TooFewSamples, "at least 11");
    assert!(run(&record, &fit, Some(11.0), 1).is_ok());
    assert_refused(run(&record, &fit, None, 0), Status::InvalidArgument, "step");
    assert_refused(run(&record, &fit, None, usize::MAX), Status::TooFewSamples, "the step");
    assert_refused(run(&each_demeaned(), &fit, None, 1), Status::Unsupported, "trial_bias");
    fit.trial_bias = TrialBias::Keep;
    assert!(run(&each_demeaned(), &fit, None, 1).is_ok());
    assert!(run(&record, &FitOptions::order(0), None, 1).unwrap().values[9 * 200 + 1] == 0.0);
    fit.pair_fits = true;
    assert_refused(run(&record, &fit, None, 1), Status::Unsupported, "pair_fits");
}

#[test]
fn a_test_refuses_where_it_would_not_hold() {
    let (epochs, gc) = (Epochs::new(12, 60).series(0).unwrap(), Query::new(Measure::Gc));
    let run = |series: &Series, query: &Query, order, against| {
        let (fit, resample) = (FitOptions::order(order), ResampleOptions::new(19, 0));
        vargc::test_track(series, query, &fit, &options(None, 5), &against, &resample, &Context::new())
    };
    let few = Epochs::new(9, 60).series(0).unwrap();
    assert_refused(run(&few, &gc, 2, Against::Mismatched), Status::TooFewSamples, "at least 10");
    assert_refused(run(&each_demeaned(), &gc, 2, Against::Mismatched), Status::Unsupported, "false links");
    assert_refused(run(&epochs, &gc, 0, Against::Mismatched), Status::InvalidArgument, "order 0");
    assert_refused(
        run(&epochs, &gc.clone().given(&[]), 2, Against::Mismatched),
        Status::Unsupported,
        "given",
    );
    let dtf = Query::new(Measure::Dtf).frequencies(&[0.1]);
    assert_refused(run(&epochs, &dtf, 2, Against::Mismatched), Status::Unsupported, "\"pdc\"");
    for period in [0..60, 10..10, 50..70] {
        assert_refused(run(&epochs, &gc, 2, Against::Baseline(period)), Status::InvalidArgument, "baseline");
    }
    assert_refused(run(&epochs, &gc, 2, Against::Baseline(0..3)), Status::TooFewSamples, "lengthen it");
}

#[test]
fn a_test_can_be_cancelled() {
    let context = Context::new().with_progress(|done| done < 0.5);
    let (series, query) = (Epochs::new(12, 60).series(0).unwrap(), Query::new(Measure::Gc));
    let (fit, resample) = (FitOptions::order(2), ResampleOptions::new(19, 0));
    let outcome = vargc::test_track(
        &series,
        &query,
        &fit,
        &options(None, 1),
        &Against::Mismatched,
        &resample,
        &context,
    );
    assert_refused(outcome, Status::Cancelled, "cancelled");
}
