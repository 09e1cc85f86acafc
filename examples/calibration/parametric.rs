//! The tables of the parametric tests.

use vargc::{FitOptions, Measure, Model, ModelInfo, Query, Result, Test, TrialBias};

use crate::rates::{Distortion, SEASON, Scenario, domains};
use crate::{heading, row, scenarios};

pub(crate) fn nested(records: usize) -> Result<()> {
    let tests = [Measure::Gc, Measure::Instantaneous, Measure::Igc]
        .map(|measure| [(measure, Test::F), (measure, Test::Lr)])
        .concat();
    let columns =
        ["records", "GC F", "GC LR", "instantaneous F", "LR", "iGC F", "LR", "portmanteau", "zero lag"];
    heading("Parametric tests and diagnostics: % rejected", &columns);
    for (name, scenario) in scenarios(records)? {
        let rates = tests.iter().map(|&(measure, test)| scenario.parametric_rate(measure, test));
        row(&[name], &[rates.collect::<Result<_>>()?, scenario.diagnostic_rates()?].concat());
    }
    Ok(())
}

/// F, Wald and robust in time; two frequencies, two bands and anywhere; then robust in the bands.
fn gc_rates(scenario: &Scenario, queries: &[Query; 3]) -> Result<Vec<f64>> {
    let rates = |queries: &[Query], test| scenario.test_rates(queries, &scenario.test_options(test));
    let parts = [
        rates(&queries[..1], Test::F)?,
        rates(&queries[..1], Test::Wald)?,
        rates(&queries[..1], Test::Robust)?,
        rates(&queries[1..], Test::F)?,
        vec![scenario.anywhere_rate(&queries[0])?],
        rates(&queries[2..], Test::Robust)?,
    ];
    Ok(parts.concat())
}

/// Two copies of a model, side by side and independent.
fn doubled(model: &Model) -> Result<Model> {
    let half = model.channels();
    let blocks = |values: &[f64]| -> Vec<f64> {
        let zeros = vec![0.0; half];
        let of_block = |block: &[f64]| {
            let first = block.chunks(half).flat_map(|column| [column, &zeros].concat());
            let second = block.chunks(half).flat_map(|column| [&zeros, column].concat());
            first.chain(second).collect::<Vec<_>>()
        };
        values.chunks(half * half).flat_map(of_block).collect()
    };
    let coefficients = blocks(model.coefficients());
    Model::new(2 * half, model.order(), &coefficients, &blocks(model.covariance()), ModelInfo::default())
}

pub(crate) fn spectral(records: usize) -> Result<()> {
    let columns =
        ["records", "F", "Wald", "robust", "0.1", "0.3", "LF", "HF", "anywhere", "robust LF", "robust HF"];
    heading("Tests of GC in time and in frequency: % rejected", &columns);
    let uncoupled = Scenario::uncoupled(records)?;
    let weak = Scenario::chain(records, &[(2, 1)])?;
    let mut pair_fits = uncoupled.clone().correlated()?;
    pair_fits.fit.pair_fits = true;
    let further = [
        ("weak link, order 10 (power)", Scenario { fit: FitOptions::order(10), ..weak.clone() }),
        ("narrow, 2048 samples", Scenario { samples: 2048, ..Scenario::narrow(records)? }),
        ("changing variance", uncoupled.correlated()?.distorted(Distortion::ChangingVariance)),
        ("pair fits", pair_fits),
    ];
    for (name, scenario) in scenarios(records)?.into_iter().chain(further) {
        row(&[name], &gc_rates(&scenario, &domains(Measure::Gc))?);
    }
    // One link to a record, so it takes more records.
    let model = doubled(&weak.clone().correlated()?.model)?;
    let groups = Scenario { model, records: 4 * records, links: vec![(0, 0)], ..weak };
    row(&["groups"], &gc_rates(&groups, &domains(Measure::Gc).map(|query| query.link(&[0, 1], &[3, 4, 5])))?);
    Ok(())
}

pub(crate) fn trials(records: usize) -> Result<()> {
    let columns = ["memory", "samples a trial", "removed", "uncorrected", "corrected", "warned"];
    heading("Means and trends removed from 100 trials: % rejected in the worse direction", &columns);
    for (memory, samples) in [(0.8, 10), (0.8, 20), (0.8, 50), (0.8, 200), (0.95, 50), (0.95, 200)] {
        for (degree, removed) in ["mean", "line"].into_iter().enumerate() {
            let scenario = Scenario::panel(records, samples, degree, memory)?;
            let mut options = scenario.test_options(Test::F);
            let corrected = scenario.rates_and_warnings(&options)?;
            options.fit.trial_bias = TrialBias::Keep;
            let kept = scenario.rates_and_warnings(&options)?;
            let shares = [kept[0].max(kept[1]), corrected[0].max(corrected[1]), corrected[2]];
            row(&[&memory.to_string(), &samples.to_string(), removed], &shares);
        }
    }
    Ok(())
}

pub(crate) fn cures(records: usize) -> Result<()> {
    heading("Faults in the data, and their cures: %", &["records", "setting", "rejected", "warned"]);
    let clean = Scenario::uncoupled(records)?.correlated()?;
    let plain = clean.test_options(Test::F);
    let drift = Scenario { fit: FitOptions::order(3), ..clean.clone().distorted(Distortion::Drift) };
    let levels = drift.test_options(Test::F);
    let mut constant = levels;
    constant.intercept = true;
    let mut extra = levels;
    extra.extra_lags = 1;
    let season = clean.clone().distorted(Distortion::Season);
    let varying = clean.clone().distorted(Distortion::ChangingVariance);
    let cases = [
        ("correlated", "none", clean.clone(), plain),
        ("drift", "none", drift.clone(), levels),
        ("drift", "`intercept`", drift.clone(), constant),
        ("drift", "`extra_lags` = 1", drift.clone(), extra),
        ("drift", "`difference` = 1", Scenario { difference: 1, ..drift }, plain),
        ("season", "none", season.clone(), plain),
        ("season", "`season` = 12", Scenario { season: SEASON, ..season }, plain),
        ("changing variance", "none", varying.clone(), plain),
        ("changing variance", "`test` = robust", varying, clean.test_options(Test::Robust)),
    ];
    for (name, setting, scenario, options) in cases {
        let rates = scenario.rates_and_warnings(&options)?;
        let (links, warned) = rates.split_at(scenario.links.len());
        row(&[name, setting], &[links.iter().sum::<f64>() / links.len() as f64, warned[0]]);
    }
    Ok(())
}
