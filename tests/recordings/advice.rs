//! Each cure that a message names is followed in the call that raised it, and the fault must then be gone.

use vargc::{
    Choice, Context, Demean, FitOptions, Gaps, Measure, Method, Model, Order, OrderRange, Outliers, Query,
    ResampleOptions, Result, Scheme, SeriesOptions, Test, TestOptions, Warning, WarningKind, surrogate_test,
};

use crate::common::{models, series, simulate};
use crate::nulls::{Null, nulls};
use crate::records::*;

const RECORDS: u64 = 12;
/// A test that holds its level finds more links than these once in 450 times.
const MOST_LINKS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Call {
    Fit,
    Test,
    Surrogates,
}

#[derive(Clone)]
struct Settings {
    series: SeriesOptions,
    test: TestOptions,
    scheme: Scheme,
    link: Query,
}

fn choice<T: Choice>(name: &str) -> T {
    *T::ALL.iter().find(|one| one.name() == name.trim_matches('"')).unwrap()
}

impl Settings {
    /// The settings that each cure of a message leads to.
    fn cures(&self, message: &str) -> Vec<(String, Self)> {
        let words: Vec<&str> = message.split([' ', ',', ';']).collect();
        let follow = |words: &[&str]| {
            let mut next = self.clone();
            let Self { series, test, scheme, link } = &mut next;
            match *words {
                ["set", "test", "to", value] => test.test = choice::<Test>(value),
                ["set", "scheme", "to", value] => *scheme = choice(value),
                ["set", "outliers", "to", value] => test.fit.outliers = choice::<Outliers>(value),
                ["set", "conditioning", "to", "\"selected\""] => link.given = vargc::Given::Selected,
                ["set", "pair_fits", "to", "1"] => test.fit.pair_fits = true,
                ["set", "demean", "to", value] => series.demean = choice::<Demean>(value),
                ["set", "detrend", "to", value] => series.detrend = value.parse().unwrap(),
                ["set", "difference", "to", value] => series.difference = value.parse().unwrap(),
                ["set", "season", "to", value] => series.season = value.parse().unwrap(),
                ["set", "mains", "to", value] => series.mains = value.parse().unwrap(),
                ["or", "raise", "the", "order"] => test.fit.order = Order::Fixed(15),
                ["set", name, "to", _] => panic!("this test cannot set {name}"),
                _ => return None,
            }
            Some((words.join(" "), next))
        };
        words.windows(4).filter_map(follow).collect()
    }

    /// Whether the call finds the first channel to drive the second, and its warnings.
    fn run(&self, call: Call, null: &Null, seed: u64) -> (bool, Vec<Warning>) {
        let (record, context) = (null.record(seed, &self.series), Context::new());
        match call {
            Call::Fit => (false, fit_with(&record, &self.test.fit).1),
            Call::Test => {
                let tests = vargc::test(&record, &self.link, &self.test, &context).unwrap();
                (tests.p_value.values[0] < 0.05, context.take_warnings())
            }
            Call::Surrogates => {
                let mut options = ResampleOptions::new(19, seed);
                options.scheme = self.scheme;
                let test =
                    surrogate_test(&record, &self.link, &self.test.fit, &options, None, &context).unwrap();
                (test.p_value.values[0] <= 0.05, context.take_warnings())
            }
        }
    }
}

/// Follows every cure of the fault's warning, and says what went wrong.
fn failures(null: &Null, call: Call) -> Vec<String> {
    let (series, test) = null.options();
    let first =
        Settings { series, test, scheme: Scheme::Shift, link: Query::new(Measure::Gc).link(&[0], &[1]) };
    let outcomes =
        |settings: &Settings| (0..RECORDS).map(|seed| settings.run(call, null, seed)).collect::<Vec<_>>();
    let warned: Vec<Warning> =
        outcomes(&first).iter().filter_map(|(_, warnings)| of_kind(warnings, null.kind).cloned()).collect();
    if 4 * warned.len() < 3 * RECORDS as usize {
        return vec![format!("{}, {call:?}: only {} warned", null.name, warned.len())];
    }
    let cures = first.cures(&warned[0].message);
    // The cure of a filter is the recording before it, which is one of the clean records.
    assert!(!cures.is_empty() || warned[0].message.contains("use the unfiltered"), "{}", warned[0].message);
    let failure = |(cure, settings): (String, Settings)| {
        let outcomes = outcomes(&settings);
        let links = outcomes.iter().filter(|(is_found, _)| *is_found).count();
        let still = outcomes.iter().filter(|(_, warnings)| of_kind(warnings, null.kind).is_some()).count();
        (links > MOST_LINKS || still > 1)
            .then(|| format!("{}, {call:?}, {cure}: {links} links, {still} warned", null.name))
    };
    cures.into_iter().filter_map(failure).collect()
}

#[test]
fn each_fault_is_named_and_each_of_its_cures_works() {
    let mut failed = Vec::new();
    for null in nulls() {
        failed.extend(failures(&null, Call::Test));
        let is_seen_by_fits = ["a spike in both channels", "random walks", "a trend", "offsets of trials"];
        if is_seen_by_fits.contains(&null.name) || null.kind == WarningKind::Evoked {
            failed.extend(failures(&null, Call::Fit));
        }
        if null.kind == WarningKind::ChangingVariance || null.name == "a trend" {
            failed.extend(failures(&null, Call::Surrogates));
        }
    }
    assert!(failed.is_empty(), "{failed:#?}");
}

/// The messages of a fit and of its measures, the error first.
fn messages(frames: &[f64], channels: usize, series: &SeriesOptions, fit: &FitOptions) -> String {
    let context = Context::new();
    let run = || -> Result<()> {
        let record = prepared(&[frames], channels, series)?;
        vargc::estimate(&record, &Query::new(Measure::Gc), fit, &context).map(drop)
    };
    let error = run().err().map(|error| error.to_string());
    error
        .into_iter()
        .chain(context.take_warnings().into_iter().map(|warning| warning.message))
        .collect::<Vec<_>>()
        .join("\n")
}

#[test]
fn each_refusal_of_a_fit_names_a_cure_that_works() {
    type Change = fn(&mut SeriesOptions, &mut FitOptions);
    let clean = simulate(&models::cardio().unwrap(), 300, 1);
    let mut gapped = clean.clone();
    gapped[400] = f64::NAN;
    let mut alternating = simulate(&independent(2, 0.0), 300, 1);
    (2..600).step_by(2).for_each(|index| alternating[index] -= 1.02 * alternating[index - 2]);
    let wide = simulate(&independent(30, 0.3), 60, 1);
    let narrow: Change = |_, fit| fit.order = Order::Best(Default::default(), OrderRange { min: 0, max: 1 });
    let cases: [(&[f64], usize, Change, &str, Change); 8] = [
        (&gapped, 3, |_, _| (), "gaps to \"split\"", |series, _| series.gaps = Gaps::Split),
        (&alternating, 2, |_, _| (), "fit by \"lwr\"", |_, fit| fit.method = Method::Lwr),
        (&wide, 30, |_, _| (), "set a ridge penalty", |_, fit| fit.choose_ridge = true),
        (
            &wide,
            30,
            |_, fit| *fit = FitOptions::default(),
            "set pair_fits to 1",
            |_, fit| fit.pair_fits = true,
        ),
        (&clean, 3, narrow, "raise max_order", |_, fit| fit.order = Order::default()),
        (
            &clean,
            3,
            |_, fit| fit.spectral.tapers = Some(3),
            "set it to \"multitaper\"",
            |_, fit| fit.estimator = choice("multitaper"),
        ),
        (
            &clean,
            3,
            |_, fit| (fit.estimator, fit.method) = (choice("welch"), Method::Lwr),
            "set it to \"var\"",
            |_, fit| fit.estimator = choice("var"),
        ),
        (
            &clean,
            3,
            |_, fit| (fit.intercept, fit.method) = (true, Method::Lwr),
            "the method \"ols\"",
            |_, fit| fit.method = Method::Ols,
        ),
    ];
    for (frames, channels, start, advice, cure) in cases {
        let (mut series, mut fit) = (SeriesOptions::default(), FitOptions::order(2));
        start(&mut series, &mut fit);
        let before = messages(frames, channels, &series, &fit);
        assert!(before.contains(advice), "{advice}: {before}");
        cure(&mut series, &mut fit);
        let record = prepared(&[frames], channels, &series).unwrap();
        vargc::estimate(&record, &Query::new(Measure::Gc), &fit, &Context::new()).unwrap();
        assert!(!messages(frames, channels, &series, &fit).contains(advice), "{advice}");
    }
}

#[test]
fn a_forecast_of_prepared_samples_says_so_and_an_intercept_gives_least_squares() {
    let frames: Vec<f64> = walks(2, 84, 0.8, 3).iter().map(|value| value + 400.0).collect();
    let forecast = |record: &vargc::Series, fit: &FitOptions| {
        let (model, context): (Model, _) = (fit_with(record, fit).0, Context::new());
        (model.forecast(record, 8, &[], &context).unwrap().values, context.take_warnings())
    };
    let detrended =
        prepared(&[&frames], 2, &changed(|options: &mut SeriesOptions| options.detrend = 1)).unwrap();
    assert!(
        forecast(&detrended, &FitOptions::order(1)).1[0]
            .message
            .contains("set detrend to 0 and set intercept to 1")
    );

    let (values, warnings) = forecast(&series(&frames, 2), &at_order(1, |fit| fit.intercept = true));
    let past = nalgebra::DMatrix::from_fn(
        83,
        3,
        |row, column| if column < 2 { frames[2 * row + column] } else { 1.0 },
    );
    let present = nalgebra::DMatrix::from_row_slice(83, 2, &frames[2..]);
    let weights = past.svd(true, true).solve(&present, 0.0).unwrap();
    let mut expected = frames[166..].to_vec();
    for step in 0..8 {
        let last =
            nalgebra::DMatrix::from_row_slice(1, 3, &[expected[2 * step], expected[2 * step + 1], 1.0]);
        expected.extend((last * &weights).iter());
    }
    crate::common::assert_close(&values, &expected[2..], 1e-6);
    assert_eq!(warnings, []);
}
