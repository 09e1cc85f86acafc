//! How often the zero-lag order is decided, and how often rightly, where its assumptions hold and where they fail.

use rand::RngExt;
use vargc::{Context, FitOptions, Result, Series, ZeroLagOptions};

use crate::common::{Random, noise, random, recording, series};
use crate::{heading, row};

const CHANNELS: usize = 4;
const BURN_IN: usize = 20;

type Innovation = fn(&mut Random) -> f64;

fn gaussian(random: &mut Random) -> f64 {
    noise(random, 1)[0]
}

fn uniform(random: &mut Random) -> f64 {
    random.random_range(-1.73..1.73)
}

fn exponential(random: &mut Random) -> f64 {
    -(1.0 - random.random::<f64>()).ln()
}

fn laplace(random: &mut Random) -> f64 {
    (exponential(random) - exponential(random)) / 2f64.sqrt()
}

/// A gamma variable of shape 8.
fn skewed(random: &mut Random) -> f64 {
    ((0..8).map(|_| exponential(random)).sum::<f64>() - 8.0) / 8f64.sqrt()
}

#[derive(Clone, Copy, PartialEq)]
enum System {
    Links,
    LinksAndSharedVariance,
    CommonSource,
    VolumeConduction,
}

/// Interleaved frames, and the true zero-lag links as (source, target).
fn record(system: System, draw: Innovation, samples: usize, seed: u64) -> (Vec<f64>, Vec<(usize, usize)>) {
    let mut random = random(seed);
    let has_links = matches!(system, System::Links | System::LinksAndSharedVariance);
    let pairs = (0..CHANNELS).flat_map(|target| (0..target).map(move |source| (source, target)));
    let links: Vec<_> = pairs.filter(|_| has_links && random.random_bool(0.6)).collect();
    let signed = |_| random.random_range(0.3..0.8) * if random.random_bool(0.5) { 1.0 } else { -1.0 };
    let weights: Vec<f64> = links.iter().map(signed).collect();
    let spread: Vec<f64> = (0..CHANNELS * CHANNELS).map(|_| random.random_range(0.1..0.5)).collect();
    let mut frame = [0.0; CHANNELS];
    let next = |_| {
        let size =
            if system == System::LinksAndSharedVariance { (0.5 * gaussian(&mut random)).exp() } else { 1.0 };
        let (own, common) = ([(); CHANNELS].map(|()| size * draw(&mut random)), draw(&mut random));
        let mut mixed = own;
        for (channel, (mixed, spread)) in mixed.iter_mut().zip(spread.chunks(CHANNELS)).enumerate() {
            *mixed += match system {
                System::CommonSource => 3.0 * spread[0] * common,
                System::VolumeConduction => (0..CHANNELS)
                    .filter(|&other| other != channel)
                    .map(|other| spread[other] * own[other])
                    .sum(),
                _ => 0.0,
            };
        }
        links
            .iter()
            .zip(&weights)
            .for_each(|(&(source, target), weight)| mixed[target] += weight * mixed[source]);
        frame = std::array::from_fn(|channel| 0.5 * frame[channel] + mixed[channel]);
        frame
    };
    ((0..samples + BURN_IN).flat_map(next).skip(BURN_IN * CHANNELS).collect(), links)
}

/// Counts of the true links, and of all pairs.
#[derive(Default)]
struct Tally {
    links: usize,
    in_order: usize,
    found: usize,
    pairs: usize,
    false_ones: usize,
}

impl Tally {
    fn add(&mut self, recordings: &[Series], links: &[(usize, usize)]) -> Result<()> {
        let mut options = ZeroLagOptions::default();
        options.fit = FitOptions::order(1);
        let result = vargc::zero_lag(&recordings.iter().collect::<Vec<_>>(), &options, &Context::new())?;
        let channels = result.order.len();
        let rank = |channel: usize| result.order.iter().position(|&other| other == channel);
        let found =
            links.iter().filter(|(source, target)| result.direction[target + channels * source] == 1).count();
        self.links += links.len();
        self.in_order += links.iter().filter(|&&(source, target)| rank(source) < rank(target)).count();
        self.found += found;
        self.pairs += channels * (channels - 1) / 2;
        self.false_ones += result.direction.iter().filter(|&&direction| direction == 1).count() - found;
        Ok(())
    }

    fn print(&self, labels: &[&str]) {
        let shares = [(self.in_order, self.links), (self.found, self.links), (self.false_ones, self.pairs)];
        row(labels, &shares.map(|(count, among)| count as f64 / among as f64));
    }
}

pub(crate) fn orientation(records: usize) -> Result<()> {
    heading(
        "The zero-lag order",
        &["records", "samples", "links in the right order", "links decided rightly", "pairs decided falsely"],
    );
    let cases: [(&str, System, Innovation); 8] = [
        ("Gaussian", System::Links, gaussian),
        ("Laplace", System::Links, laplace),
        ("uniform", System::Links, uniform),
        ("mildly skewed", System::Links, skewed),
        ("Gaussian, a shared variance", System::LinksAndSharedVariance, gaussian),
        ("Laplace, a shared variance", System::LinksAndSharedVariance, laplace),
        ("Laplace, a common source", System::CommonSource, laplace),
        ("Laplace, volume conduction", System::VolumeConduction, laplace),
    ];
    for (name, system, draw) in cases {
        for samples in [300, 3000] {
            let mut tally = Tally::default();
            for seed in 0..records as u64 {
                let (frames, links) = record(system, draw, samples, seed);
                tally.add(&[series(&frames, CHANNELS)], &links)?;
            }
            tally.print(&[name, &samples.to_string()]);
        }
    }
    netsim()
}

fn netsim() -> Result<()> {
    let module = [(0, 1), (0, 4), (1, 2), (2, 3), (3, 4)];
    let second = module.map(|(source, target)| (source + 5, target + 5));
    for (number, links) in [(1, module.to_vec()), (2, [&module[..], &second, &[(2, 7)]].concat())] {
        let Some((table, columns)) = recording(&format!("netsim/sim{number}.csv")) else { continue };
        let nodes =
            |rows: &[f64]| rows.chunks_exact(columns).flat_map(|row| &row[1..]).copied().collect::<Vec<_>>();
        let subjects: Vec<Series> =
            table.chunks_exact(200 * columns).map(|rows| series(&nodes(rows), columns - 1)).collect();
        for (name, size) in [("each subject", 1), ("pooled", subjects.len())] {
            let mut tally = Tally::default();
            subjects.chunks(size).try_for_each(|some| tally.add(some, &links))?;
            tally.print(&[&format!("NetSim {number}, {name}"), &(200 * size).to_string()]);
        }
    }
    Ok(())
}
