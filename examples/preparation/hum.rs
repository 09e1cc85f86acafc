//! How often the F test finds a link with and without the option `mains`.

use vargc::{Context, FitOptions, Gaps, History, Measure, Query, Series, SeriesOptions, Trial};

use crate::common::{random, recording};
use crate::signals::{Hum, blank, p_values, rejected, unlinked};

fn series(frames: &[f64], channels: usize, trials: usize, fs: f64, mains: f64) -> Series {
    let mut options = SeriesOptions::default();
    (options.labels.fs, options.mains, options.gaps) = (fs, mains, Gaps::Split);
    let trials: Vec<_> =
        frames.chunks(frames.len() / trials).map(|one| Trial::frames(one, channels)).collect();
    Series::new(&trials, channels, &options, &Context::new()).expect("the record is sound")
}

/// Percentages for records that had no hum, with their hum, and with `mains`.
fn print_row(name: &str, columns: &[Vec<f64>]) {
    let cells: Vec<String> =
        columns.iter().map(|column| format!("{:.1}", 100.0 * rejected(column))).collect();
    println!("| {name} | {} |", cells.join(" | "));
}

pub(crate) fn simulated() {
    println!("| hum | never had hum | with hum | `mains` |\n| --- | --- | --- | --- |");
    let (weak, strong): (&[f64], &[f64]) = (&[0.25], &[10.0, 1.0, 3.0]);
    // The rate, the hum's frequency, wander and amplitudes; trials, samples, gaps; correlation and link.
    for (name, fs, frequency, wander, amplitudes, trials, samples, gaps, correlation, link) in [
        ("none", 160.0, 60.0, 0.0, &[][..], 1, 4000, 0, 0.8, 0.0),
        ("weak, at 60.03 Hz", 160.0, 60.03, 0.0, weak, 1, 9000, 0, 0.0, 0.0),
        ("weak, wandering by 0.1 Hz", 160.0, 60.0, 0.1, weak, 1, 9000, 0, 0.0, 0.0),
        ("strong, at 59.7 Hz, with aliases", 160.0, 59.7, 0.0, strong, 1, 4000, 0, 0.8, 0.0),
        ("strong, wandering by 0.1 Hz", 400.0, 60.0, 0.1, strong, 1, 4000, 0, 0.8, 0.0),
        ("strong, wandering by 0.1 Hz, with aliases", 160.0, 60.0, 0.1, strong, 1, 4000, 0, 0.0, 0.0),
        ("strong, at 60.2 Hz, with 20 gaps", 400.0, 60.2, 0.0, strong, 1, 4000, 20, 0.8, 0.0),
        ("strong, in 20 trials of 0.5 s", 400.0, 60.1, 0.0, strong, 20, 200, 0, 0.8, 0.0),
        ("strong, in 40 trials of 0.1 s", 1000.0, 60.1, 0.0, strong, 40, 100, 0, 0.8, 0.0),
        ("strong, with a weak true link (power)", 400.0, 60.1, 0.0, strong, 1, 4000, 0, 0.0, 0.04),
    ] {
        let hum = Hum { frequency: frequency / fs, wander: wander / fs, amplitudes };
        let mut columns = vec![Vec::new(); 3];
        for seed in 0..crate::records() {
            let mut random = random(seed);
            let mut clean = unlinked(&mut random, &[&[0.9], &[1.1, -0.5]], correlation, trials * samples);
            let mut response = 0.0;
            for at in 1..trials * samples {
                response = 0.9 * response + link * clean[2 * at - 1];
                clean[2 * at] += response;
            }
            blank(&mut random, &mut clean, 2, trials, gaps);
            let mut noisy = clean.clone();
            hum.add(&mut random, &mut noisy, 2, trials);
            let all = Query::new(Measure::Gc);
            let query = if link == 0.0 { all } else { all.link(&[1], &[0]) };
            for (column, (frames, mains)) in
                columns.iter_mut().zip([(&clean, 0.0), (&noisy, 0.0), (&noisy, 60.0)])
            {
                column.extend(p_values(&series(frames, 2, trials, fs, mains), &query, FitOptions::order(10)));
            }
        }
        print_row(name, &columns);
    }
}

/// The mean and the standard deviation of local GC from depth contact 76, averaged over the grid.
fn local_gc(series: &Series) -> String {
    let query = Query::new(Measure::Gc).link(&[75], &(0..64).collect::<Vec<_>>());
    let map = vargc::local_map(series, &query, &FitOptions::order(5), History::Order, &Context::new());
    let values = &map.expect("each pair has a model").average[5..];
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let variance = values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / values.len() as f64;
    format!("{mean:.3} ± {:.3}", variance.sqrt())
}

pub(crate) fn ecog() {
    println!("| ECoG, 1000 samples, order 5 | as recorded | `mains` |\n| --- | --- | --- |");
    let mut pair_fits = FitOptions::order(5);
    pair_fits.pair_fits = true;
    for name in ["pre", "ict"] {
        let Some((ecog, channels)) = recording(&format!("ecog/sz4_{name}.csv")) else { return };
        let (mut real, mut placebo) = (vec![Vec::new(); 2], vec![Vec::new(); 2]);
        let at = |sample: usize, channel: usize| ecog[sample % 4000 * channels + channel % channels];
        for (column, mains) in [0.0, 60.0].into_iter().enumerate() {
            let test = |frames: &[f64], channels| {
                p_values(&series(frames, channels, 1, 400.0, mains), &Query::new(Measure::Gc), pair_fits)
            };
            for (stretch, frames) in ecog.chunks(1000 * channels).enumerate() {
                real[column].extend(test(frames, channels));
                for one in 0..channels {
                    let frames =
                        (1000 * stretch..).take(1000).flat_map(|t| [at(t, one), at(t + 2000, one + 31)]);
                    placebo[column].extend(test(&frames.collect::<Vec<_>>(), 2));
                }
            }
        }
        print_row(&format!("{name}: pairs of channels"), &real);
        print_row(&format!("{name}: channels from stretches 5 s apart"), &placebo);
        let local = [0.0, 60.0].map(|mains| local_gc(&series(&ecog, channels, 1, 400.0, mains)));
        println!("| {name}: local GC of the whole record | {} |", local.join(" | "));
    }
}
