//! Resampling on nulls with correlated innovations and other links.

use vargc::{
    Context, Demean, FitOptions, Measure, Model, Query, Randomise, ResampleOptions, Scheme, Series,
    SeriesOptions, SurrogateTest, Trial, WarningKind,
};

use crate::common::{self, assert_close};
use crate::{assert_nominal, by_pairs, rejected, trials};

const RECORDS: u64 = 300;

/// Channel 1 drives channel 2, and nothing else is linked at any lag.
fn mixed(correlation: f64) -> Model {
    let covariance: Vec<f64> = (0..9).map(|entry| if entry % 4 == 0 { 1.0 } else { correlation }).collect();
    Model::new(3, 1, &[0.5, 0.0, 0.0, 0.0, 0.5, 0.5, 0.0, 0.0, 0.3], &covariance, Default::default()).unwrap()
}

fn options(scheme: Scheme, replicates: usize, seed: u64) -> ResampleOptions {
    let mut options = ResampleOptions::new(replicates, seed);
    options.scheme = scheme;
    options
}

fn record(model: &Model, seed: u64) -> Series {
    common::series(&common::simulate(model, 200, seed), 3)
}

fn test(series: &Series, query: &Query, fit: FitOptions, options: &ResampleOptions) -> SurrogateTest {
    vargc::surrogate_test(series, query, &fit, options, None, &Context::new()).unwrap()
}

#[test]
fn the_cut_model_holds_its_level_for_pdc_where_phases_do_not() {
    let query = Query::new(Measure::Pdc).link(&[0], &[1]).frequencies(&[0.1]);
    let model = mixed(0.8);
    let rate = |scheme: Scheme| {
        let p_value = |seed| {
            test(&record(&model, seed), &query, FitOptions::order(1), &options(scheme, 19, seed))
                .p_value
                .values[0]
        };
        rejected((0..RECORDS).map(p_value))
    };
    assert_nominal(rate(Scheme::Model), RECORDS);
    assert!(rate(Scheme::Phase) > 0.1);
}

#[test]
fn the_cut_model_finds_the_links_that_are_there_and_only_those() {
    let p_values = |correlation: f64, measure: Measure, fit: FitOptions| {
        let series = common::series(&common::simulate(&mixed(correlation), 1000, 2), 3);
        let found = test(&series, &Query::new(measure), fit, &options(Scheme::Model, 99, 1)).p_value;
        [found.at(2, 1, 0), found.at(1, 0, 0)].map(|p| p <= 0.01)
    };
    for fit in [FitOptions::order(1), by_pairs(FitOptions::order(1))] {
        assert_eq!(p_values(0.5, Measure::Gc, fit), [true, false]);
        assert_eq!(p_values(0.5, Measure::Igc, fit), [true, true]);
        assert_eq!(p_values(0.0, Measure::Igc, fit), [true, false]);
        assert_eq!(p_values(0.5, Measure::Instantaneous, fit), [true, true]);
        assert_eq!(p_values(0.0, Measure::Instantaneous, fit), [false, false]);
        assert_eq!(p_values(0.5, Measure::Extended, fit), [true, true]);
    }
}

#[test]
fn a_null_without_the_correlation_at_lag_zero_warns_where_that_matters() {
    let warns = |correlation: f64, measure: Measure, scheme: Scheme| {
        let (query, context) = (Query::new(measure).frequencies(&[0.1]), Context::new());
        let series = record(&mixed(correlation), 1);
        vargc::surrogate_test(
            &series,
            &query,
            &FitOptions::order(1),
            &options(scheme, 19, 1),
            None,
            &context,
        )
        .unwrap();
        context.take_warnings().iter().any(|warning| warning.kind == WarningKind::FalseNull)
    };
    assert!(warns(0.8, Measure::Pdc, Scheme::Iaaft) && warns(0.8, Measure::Dtf, Scheme::Shift));
    assert!(!warns(0.0, Measure::Pdc, Scheme::Iaaft));
    assert!(!warns(0.8, Measure::Gc, Scheme::Iaaft) && !warns(0.8, Measure::Pdc, Scheme::Model));
}

#[test]
fn the_maximum_holds_its_level_over_a_spectrum() {
    let query = Query::new(Measure::Gc).link(&[0], &[1]).frequencies(&common::grid(9));
    let model = mixed(0.5);
    let tests: Vec<SurrogateTest> = (0..RECORDS)
        .map(|seed| {
            let mut options = options(Scheme::Model, 19, seed);
            options.anywhere = true;
            test(&record(&model, seed), &query, FitOptions::order(4), &options)
        })
        .collect();
    assert_nominal(
        rejected(tests.iter().map(|test| test.anywhere.as_ref().unwrap().p_value.values[0])),
        RECORDS,
    );
    let least = |test: &SurrogateTest| test.p_value.values.iter().copied().fold(1.0, f64::min);
    assert!(rejected(tests.iter().map(least)) > 0.12);
    for test in &tests {
        let adjusted = &test.anywhere.as_ref().unwrap().adjusted.values;
        assert!(adjusted.iter().zip(&test.p_value.values).all(|(adjusted, own)| adjusted >= own));
    }
}

#[test]
fn every_scheme_serves_pair_fits_groups_and_lists() {
    let series = common::series(&common::simulate(&mixed(0.0), 600, 3), 3);
    let gc = Query::new(Measure::Gc);
    // Each with the slot of the true link, and that of an absent one.
    let layouts = [
        (gc.clone(), 5, 7),
        (gc.clone().groups(&[&[1][..], &[0, 2]]), 1, 2),
        (gc.pairs(&[(2, 1), (1, 2)]), 1, 0),
    ];
    for scheme in [Scheme::Iaaft, Scheme::Phase, Scheme::Shift, Scheme::Block] {
        for randomise in [Randomise::All, Randomise::Source] {
            let mut options = options(scheme, 39, 1);
            options.randomise = Some(randomise);
            for (query, present, absent) in &layouts {
                for fit in [FitOptions::order(1), by_pairs(FitOptions::default())] {
                    let p_values = test(&series, query, fit, &options).p_value.values;
                    assert!(
                        p_values[*present] == 0.025 && p_values[*absent] > 0.025,
                        "{options:?} {p_values:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_shared_season_is_no_link_once_it_is_named() {
    let pattern = [5.0, 3.0, 0.0, -4.0, -5.0, 1.0];
    let p_value = |seed: u64, season: usize, scheme: Scheme| {
        let mut frames = common::noise(&mut common::random(seed), 2 * 150);
        frames.iter_mut().enumerate().for_each(|(at, value)| *value += pattern[(at / 2 + at % 2) % 6]);
        let mut settings = SeriesOptions::default();
        settings.season = season;
        let series = Series::new(&[Trial::frames(&frames, 2)], 2, &settings, &Context::new()).unwrap();
        let query = Query::new(Measure::Gc).link(&[1], &[0]);
        test(&series, &query, FitOptions::order(1), &options(scheme, 19, seed)).p_value.values[0]
    };
    assert_eq!(p_value(0, 0, Scheme::Model), 0.05);
    for scheme in [Scheme::Model, Scheme::Shift] {
        assert_nominal(rejected((0..RECORDS).map(|seed| p_value(seed, 6, scheme))), RECORDS);
    }
}

#[test]
fn the_bootstrap_keeps_the_power_of_trials_that_lost_their_ensemble_mean() {
    let model = Model::new(1, 1, &[0.5], &[1.0], Default::default()).unwrap();
    let mut settings = SeriesOptions::default();
    settings.demean = Demean::Ensemble;
    let whole = [vargc::Band { low: 0.0, high: 0.5 }];
    let query = Query::new(Measure::Power).bands(&whole, vargc::BandSummary::Mean);
    let series = trials(&model, 4, 5000, 1, &settings);
    let found = vargc::bootstrap(
        &series,
        &query,
        &FitOptions::order(1),
        &ResampleOptions::new(99, 1),
        None,
        &Context::new(),
    );
    let [observed, lower, upper] =
        found.map(|found| [found.observed, found.lower, found.upper].map(|part| part.values[0])).unwrap();
    assert!(lower < 4.0 / 3.0 && 4.0 / 3.0 < upper, "{lower} to {upper}");
    assert_close(&[0.5 * (lower + upper)], &[observed], 0.02);
}

#[test]
fn the_bootstrap_of_pair_fits_is_that_of_each_pair() {
    let frames = common::simulate(&mixed(0.3), 300, 4);
    let draws = |series: &Series, query: Query, fit: FitOptions| {
        vargc::bootstrap_draws(series, &query, &fit, &ResampleOptions::new(5, 1), &Context::new()).unwrap()
    };
    let gc = Query::new(Measure::Gc);
    let listed =
        draws(&common::series(&frames, 3), gc.clone().pairs(&[(1, 2)]), by_pairs(FitOptions::order(2)));
    let alone = draws(
        &common::series(&crate::pick(&frames, 3, &[1, 2]), 2),
        gc.link(&[0], &[1]),
        FitOptions::order(2),
    );
    assert_close(&listed, &alone, 1e-10);
}

#[test]
fn a_moved_source_gives_what_a_whole_refit_gives() {
    let series = trials(&common::random_model(9, 4, 3, 0.8), 3, 150, 1, &Default::default());
    for scheme in [Scheme::Block, Scheme::Shift] {
        let mut options = options(scheme, 3, 1);
        options.randomise = Some(Randomise::Source);
        let draws = |query: &Query| {
            vargc::surrogate_draws(&series, query, &FitOptions::order(3), &options, &Context::new()).unwrap()
        };
        for query in [Query::new(Measure::Gc), Query::new(Measure::Igc).frequencies(&[0.0, 0.2])] {
            // Groups of one channel ask the same, by the general route.
            assert_close(&draws(&query), &draws(&query.clone().groups(&[[0], [1], [2], [3]])), 1e-10);
        }
    }
}
