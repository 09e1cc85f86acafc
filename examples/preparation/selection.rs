//! Conditioning on selected channels, beside conditioning on all and on none.

use vargc::{FitOptions, Measure, Query};

use crate::common::{random, series};
use crate::signals::{chain, has_discovery, p_values, rejected, selected, unlinked};

fn pair_fits(order: usize) -> FitOptions {
    let mut fit = FitOptions::order(order);
    fit.pair_fits = true;
    fit
}

fn percent(shares: impl ExactSizeIterator<Item = f64>) -> String {
    format!("{:.1}", 100.0 / shares.len() as f64 * shares.sum::<f64>())
}

pub(crate) fn simulated() {
    println!(
        "| record | percentage of | given the rest | pair fits | selected |\n| --- | --- | --- | --- | --- |"
    );
    let rhythm = [1.9 * (0.2 * std::f64::consts::PI).cos(), -0.95 * 0.95];
    for (name, channels, samples, lags) in
        [("20 rhythms of 300 samples", 20, 300, &rhythm[..]), ("60 slow channels of 200", 60, 200, &[0.8])]
    {
        let (all, fit) = (Query::new(Measure::Gc), FitOptions::order(lags.len()));
        let routes = [(all.clone(), fit), (all.clone(), pair_fits(lags.len())), (selected(all), fit)];
        let outcomes = routes.map(|(query, fit)| {
            let outcome = |seed| {
                let frames = unlinked(&mut random(seed), &vec![lags; channels], 0.0, samples);
                let p_values = p_values(&series(&frames, channels), &query, fit);
                [rejected(&p_values), f64::from(has_discovery(&p_values))]
            };
            (0..crate::records()).map(outcome).collect::<Vec<_>>()
        });
        for (index, what) in ["absent links found", "records with an FDR discovery"].into_iter().enumerate() {
            let cells = outcomes.each_ref().map(|outcomes| percent(outcomes.iter().map(|one| one[index])));
            println!("| {name} | {what} | {} |", cells.join(" | "));
        }
    }
    for (step, what) in [(1, "direct links found"), (2, "indirect links found")] {
        let pairs: Vec<_> = (0..200 - step).map(|source| (source, source + step)).collect();
        let query = Query::new(Measure::Gc).pairs(&pairs);
        let cells =
            [(query.clone(), pair_fits(1)), (selected(query), FitOptions::order(1))].map(|(query, fit)| {
                let found = |seed| {
                    rejected(&p_values(&series(&chain(&mut random(seed), 200, 150), 200), &query, fit))
                };
                percent((0..20u32).map(|seed| found(seed.into())))
            });
        println!("| a chain of 200 channels of 150 | {what} | no fit | {} |", cells.join(" | "));
    }
}
