//! Ectopic beats, blinks and dropouts.

use vargc::{
    Context, Convention, Demean, Detail, DiagnoseOptions, FitOptions, Gaps, Outliers, Series, SeriesOptions,
    Status, Warning, WarningKind, diagnose, diagnose_with,
};

use crate::common::{self, assert_close, fit, models, random_model, series, simulate};
use crate::records::*;

fn place(warning: &Warning) -> [usize; 3] {
    [Detail::Channel, Detail::Sample, Detail::Trial].map(|detail| warning.number(detail).unwrap())
}

fn as_gaps(order: usize) -> FitOptions {
    at_order(order, |fit| fit.outliers = Outliers::Gaps)
}

fn listed(series: &Series, order: usize) -> Vec<(usize, usize)> {
    let report = diagnose(&fit_with(series, &as_gaps(order)).0, series, None, &Context::new()).unwrap();
    report.outliers.iter().map(|outlier| (outlier.channel, outlier.sample)).collect()
}

/// A premature beat and its pause in channel 0, which channel 1 feels one beat later.
fn ectopic(seed: u64) -> Vec<f64> {
    let mut frames = simulate(&independent(2, 0.6), 300, seed);
    for (channel, sample, size) in [(0, 150, -14.0), (0, 151, 14.0), (1, 151, -9.0), (1, 152, 10.0)] {
        frames[2 * sample + channel] += size;
    }
    frames
}

#[test]
fn an_ectopic_beat_is_named_and_its_false_link_goes_with_it() {
    let record = series(&ectopic(1), 2);
    let (p_value, warnings) = test_with(&record, &FitOptions::order(2));
    assert!(p_value < 1e-8);
    assert_eq!(place(of_kind(&warnings, WarningKind::Outliers).unwrap()), [0, 150, 0]);
    assert_eq!(listed(&record, 2), [(0, 150), (0, 151), (1, 151), (1, 152)]);
    let rejected =
        (0..200).filter(|&seed| test_with(&series(&ectopic(seed), 2), &as_gaps(2)).0 < 0.05).count();
    assert!(rejected <= 18, "{rejected} of 200");
}

#[test]
fn leaving_outliers_out_is_the_same_as_marking_them_missing() {
    let time: Vec<f64> = (0..300).map(|sample| f64::from(sample % 7)).collect();
    for mut options in [SeriesOptions::default(), with_covariates(time, 1)] {
        for (demean, detrend) in [(Demean::Overall, 0), (Demean::None, 0), (Demean::Trial, 2)] {
            (options.gaps, options.demean, options.detrend) = (Gaps::Split, demean, detrend);
            let mut frames = ectopic(2);
            let (cleaned, warnings) = fit_with(&prepared(&[&frames], 2, &options).unwrap(), &as_gaps(2));
            assert_eq!(of_kind(&warnings, WarningKind::Gaps).unwrap().number(Detail::Count), Some(3));
            frames[300..306].fill(f64::NAN);
            let marked = fit(&prepared(&[&frames], 2, &options).unwrap(), 2);
            assert_close(cleaned.coefficients(), marked.coefficients(), 1e-10);
            assert_close(cleaned.covariance(), marked.covariance(), 1e-10);
        }
    }
}

#[test]
fn a_spike_is_named_wherever_it_falls() {
    let cases = [
        (models::cardio().unwrap(), 200),
        (models::five().unwrap(), 3000),
        (random_model(1, 19, 4, 0.9), 1500),
    ];
    for (model, samples) in cases {
        let (channels, order) = (model.channels(), model.order());
        for (index, sample) in [0, order - 1, order + 2, samples / 2, samples - 1].into_iter().enumerate() {
            for size in [100.0, -1e7] {
                let mut trials = [1, 2].map(|seed| simulate(&model, samples, seed));
                let channel = index % channels;
                trials[1][sample * channels + channel] +=
                    size * model.covariance()[channel * (channels + 1)].sqrt();
                let record =
                    prepared(&[&trials[0], &trials[1]], channels, &SeriesOptions::default()).unwrap();
                let warning = warning_of(&record, order, WarningKind::Outliers);
                assert_eq!(
                    warning.as_ref().map(place),
                    Some([channel, sample, 1]),
                    "{channels} channels, size {size}"
                );
                let (cleaned, _) = fit_with(&record, &as_gaps(order));
                assert!(cleaned.info().observations + 3 * order + 3 >= 2 * (samples - order));
                let ratio = cleaned.covariance()[channel * (channels + 1)]
                    / model.covariance()[channel * (channels + 1)];
                assert!((ratio - 1.0).abs() < 0.25, "{ratio}");
            }
        }
    }
}

#[test]
fn many_outliers_do_not_hide_one_another() {
    for samples in [400, 8000] {
        let mut frames = simulate(&independent(2, 0.6), samples, 3);
        let spikes: Vec<usize> = (10..samples).step_by(17).collect();
        spikes.iter().for_each(|sample| frames[2 * sample + 1] += 20.0);
        let record = series(&frames, 2);
        assert_eq!(place(&warning_of(&record, 2, WarningKind::Outliers).unwrap())[0], 1);
        assert_eq!(listed(&record, 2), spikes.iter().map(|&sample| (1, sample)).collect::<Vec<_>>());
    }
}

#[test]
fn a_dropout_goes_whole_but_a_shock_costs_one_frame() {
    let clean = simulate(&independent(2, 0.9), 2000, 4);
    let (mut dropout, mut shock) = (clean.clone(), clean);
    (500..530).for_each(|sample| dropout[2 * sample] = -100.0);
    assert_eq!(listed(&series(&dropout, 2), 1), (500..530).map(|sample| (0, sample)).collect::<Vec<_>>());
    (0..500).for_each(|step| shock[2 * (500 + step)] += 40.0 * 0.9f64.powi(step as i32));
    assert_eq!(listed(&series(&shock, 2), 1), [(0, 500)]);
}

#[test]
fn the_options_decide_what_is_looked_for() {
    let record = series(&ectopic(1), 2);
    let quiet = [
        at_order(2, |fit| fit.outliers = Outliers::Ignore),
        at_order(2, |fit| fit.outlier_limit = Some(30.0)),
        at_order(2, |fit| (fit.convention, fit.outliers) = (Convention::Mvgc, Outliers::Gaps)),
    ];
    for options in quiet {
        let (model, warnings) = fit_with(&record, &options);
        assert_eq!((model.info().observations, warnings), (298, Vec::new()));
    }
    let clean = series(&simulate(&independent(2, 0.6), 3000, 1), 2);
    let strict = fit_with(&clean, &at_order(2, |fit| fit.outlier_limit = Some(3.0))).1;
    assert!(of_kind(&strict, WarningKind::Outliers).is_some());
    let nonsense = at_order(2, |fit| fit.outlier_limit = Some(f64::NAN));
    assert_refused(
        vargc::Model::fit(&record, &nonsense, &Context::new()),
        Status::InvalidArgument,
        "outlier_limit",
    );
}

#[test]
fn the_diagnostics_can_leave_them_out_too() {
    let record = series(&ectopic(1), 2);
    let fitted = fit_with(&record, &as_gaps(2)).0;
    assert!(diagnose(&fitted, &record, None, &Context::new()).unwrap().to_string().contains("4 left out"));
    // The same model, if it does not know what was left out.
    let mut info = fitted.info().clone();
    info.left_out.clear();
    let model = vargc::Model::new(2, 2, fitted.coefficients(), fitted.covariance(), info).unwrap();
    let [listing, cleaned] = [Outliers::Warn, Outliers::Gaps].map(|outliers| {
        let options = changed(|options: &mut DiagnoseOptions| options.outliers = outliers);
        diagnose_with(&model, &record, &options, &Context::new()).unwrap()
    });
    assert!(listing.to_string().contains("channel 0 at sample 15") && listing.portmanteau.p_value < 1e-6);
    assert!(cleaned.to_string().contains("4 left out") && cleaned.portmanteau.p_value > 0.01);
}

#[test]
fn real_heartbeats_lose_their_artefacts_and_little_else() {
    for number in 1..=6 {
        let Some((table, _)) = common::recording(&format!("cves/record{number}.csv")) else { return };
        let frames: Vec<f64> = table.chunks(3).flat_map(|row| [row[1], row[2]]).collect();
        let options = changed(|options: &mut SeriesOptions| options.gaps = Gaps::Split);
        let record = prepared(&[&frames], 2, &options).unwrap();
        let (raw, warnings) = fit_with(&record, &FitOptions::order(4));
        let (cleaned, _) = fit_with(&record, &as_gaps(4));
        println!(
            "{number}: {} {} {warnings:?} {:?}",
            raw.info().observations,
            cleaned.info().observations,
            listed(&record, 4)
        );
        assert!(of_kind(&warnings, WarningKind::Outliers).is_some(), "record {number}");
        assert!(4 * cleaned.info().observations > 3 * raw.info().observations, "record {number}");
    }
}
