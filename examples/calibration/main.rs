//! Measures how often each test rejects and each interval covers, and prints the tables of
//! docs/calibration.md. The arguments are the number of records, by default 300, and the names of the
//! tables wanted, by default all.

mod checks;
#[path = "../../tests/recordings/clean.rs"]
mod clean;
#[path = "../../tests/common/mod.rs"]
mod common;
#[path = "../common/faulty.rs"]
mod faulty;
mod parametric;
mod placebo;
#[path = "../common/placebos.rs"]
mod placebos;
#[path = "../common/rates.rs"]
mod rates;
#[path = "../../tests/recordings/records.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod records;
mod resampling;
mod studies;
#[path = "../common/tally.rs"]
mod tally;
mod tracking;
mod zero_lag;

use rates::{Distortion, Scenario};
use vargc::{FitOptions, Result};

type Table = fn(usize) -> Result<()>;

/// Each table's name, and its multiple of the records: parametric tests cost so little that they get more.
const TABLES: &[(&str, Table, usize)] = &[
    ("guarded", placebo::guarded, 8),
    ("placebo", placebo::placebo, 2),
    ("nested", parametric::nested, 4),
    ("spectral", parametric::spectral, 4),
    ("trials", parametric::trials, 8),
    ("cures", parametric::cures, 4),
    ("surrogates", resampling::surrogate, 1),
    ("schemes", resampling::schemes, 1),
    ("blocks", resampling::block_lengths, 1),
    ("local", resampling::local, 1),
    ("coverage", resampling::coverage, 1),
    ("studies", studies::comparisons, 4),
    ("tracks", tracking::tests, 1),
    ("zero_lag", zero_lag::orientation, 1),
    ("alarms", checks::false_alarms, 6),
    ("faults", checks::faults_found, 2),
    ("costs", checks::costs, 1),
];

fn heading(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

fn row(labels: &[&str], shares: &[f64]) {
    let cells: Vec<String> = shares.iter().map(|share| format!("{:.1}", 100.0 * share)).collect();
    println!("| {} | {} |", labels.join(" | "), cells.join(" | "));
}

fn scenarios(records: usize) -> Result<Vec<(&'static str, Scenario)>> {
    let uncoupled = Scenario::uncoupled(records)?;
    let absent = Scenario::chain(records, &[(0, 1), (0, 2), (1, 2), (2, 0)])?;
    Ok(vec![
        ("uncoupled", uncoupled.clone()),
        ("narrow", Scenario::narrow(records)?),
        ("skewed", uncoupled.clone().distorted(Distortion::Skew)),
        ("order 10", Scenario { fit: FitOptions::order(10), ..uncoupled.clone() }),
        ("AIC", Scenario { fit: FitOptions::default(), ..uncoupled.clone() }),
        ("short trials", Scenario::short_trials(records)?),
        ("evoked", Scenario::evoked(records)?),
        ("absent link", absent.clone()),
        ("weak link (power)", Scenario::chain(records, &[(2, 1)])?),
        ("correlated", uncoupled.correlated()?),
        ("absent link, correlated", absent.correlated()?),
        ("short trials, correlated", Scenario::short_trials(records)?.correlated()?),
    ])
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let mut arguments = std::env::args().skip(1);
    let records: usize = match arguments.next() {
        None => 300,
        Some(text) => {
            text.parse().ok().filter(|&records| records > 0).ok_or("give a positive number of records")?
        }
    };
    let wanted: Vec<String> = arguments.collect();
    let names: Vec<&str> = TABLES.iter().map(|(name, ..)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("there is no table {unknown}; choose from {}", names.join(", ")).into());
    }
    for &(name, table, multiple) in TABLES {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            table(records.saturating_mul(multiple))?;
        }
    }
    Ok(())
}
