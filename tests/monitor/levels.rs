//! How often the p-values find a link that is not there, and one that is. For the table of the guide:
//!
//!     cargo test --test monitor table -- --ignored --nocapture

use rand::RngExt;
use rand::seq::SliceRandom;
use vargc::{ChannelState, Labels, MonitorOptions};

use crate::common::{Random, noise, random, recording};
use crate::{forgetting, options, query, reading};

const LENGTH: usize = 1100;
const EEG_BANDS: [(f64, f64); 5] = [(1.0, 4.0), (4.0, 8.0), (8.0, 13.0), (13.0, 30.0), (30.0, 45.0)];

/// Draws frames in which the second half of the channels has no link to the first, but for a planted one.
type Draw<'a> = Box<dyn Fn(&mut Random) -> Vec<f64> + 'a>;

struct Case<'a> {
    name: String,
    channels: usize,
    options: MonitorOptions,
    bands: Vec<(f64, f64)>,
    draw: Draw<'a>,
}

/// The share of p-values below 5% and below 0.1% in each band, of the channels that were out, and of the
/// window that was used.
struct Rates {
    bands: Vec<[f64; 2]>,
    out: f64,
    used: f64,
}

impl Case<'_> {
    /// With a link, the first channel of the second half is added to channel 0, and only that link counts.
    fn rates(&self, records: u64, link: f64) -> Rates {
        let (channels, half) = (self.channels, self.channels / 2);
        let (mut found, mut out, mut used) = (vec![Vec::new(); self.bands.len()], 0, 0);
        for seed in 0..records {
            let mut frames = (self.draw)(&mut random(seed));
            let steps = |channel: usize| -> Vec<f64> {
                (channels + channel..frames.len())
                    .step_by(channels)
                    .map(|at| frames[at] - frames[at - channels])
                    .collect()
            };
            let size = |channel: usize| steps(channel).iter().map(|step| step.abs()).sum::<f64>();
            let (gain, source) = (link * size(0) / size(half), steps(half));
            frames
                .iter_mut()
                .step_by(channels)
                .skip(2)
                .zip(source)
                .for_each(|(value, step)| *value += gain * step);
            let reading = reading(&frames, channels, &query(&self.bands), &self.options);
            used += reading.frames;
            out += reading.states.iter().filter(|&&state| state != ChannelState::Good).count();
            for (found, p_values) in found.iter_mut().zip(reading.p_values.chunks(channels * channels)) {
                let reach = if link == 0.0 { half } else { 1 };
                let links = (half..half + reach).flat_map(|source| &p_values[source * channels..][..reach]);
                found.extend(links.filter(|p_value| !p_value.is_nan()));
            }
        }
        let below = |found: &[f64], level: f64| {
            found.iter().filter(|&&p_value| p_value < level).count() as f64 / found.len() as f64
        };
        let bands = found.iter().map(|found| [below(found, 0.05), below(found, 0.001)]).collect();
        Rates {
            bands,
            out: out as f64 / (records as usize * channels) as f64,
            used: used as f64 / (records as usize * self.options.window.unwrap_or(1000)) as f64,
        }
    }
}

/// Independent rhythms whose innovations correlate at `shared`, each scaled by `loudness`.
fn rhythms(random: &mut Random, channels: usize, lags: [f64; 2], shared: f64, loudness: &[f64]) -> Vec<f64> {
    let (mut frames, common) = (noise(random, channels * loudness.len()), noise(random, loudness.len()));
    for index in 2 * channels..frames.len() {
        let innovation = (1.0 - shared).sqrt() * frames[index] + shared.sqrt() * common[index / channels];
        frames[index] = loudness[index / channels] * innovation
            + lags[0] * frames[index - channels]
            + lags[1] * frames[index - 2 * channels];
    }
    frames
}

fn walk(random: &mut Random, decay: f64, step: f64) -> Vec<f64> {
    noise(random, LENGTH)
        .iter()
        .scan(0.0, |level, noise| {
            *level = decay * *level + step * noise;
            Some(*level)
        })
        .collect()
}

fn simulated<'a>(name: &str, channels: usize, draw: impl Fn(&mut Random) -> Vec<f64> + 'a) -> Case<'a> {
    let bands = vec![(0.01, 0.04), (0.05, 0.15), (0.0, 0.5)];
    Case { name: name.to_owned(), channels, options: options(3, 1000), bands, draw: Box::new(draw) }
}

/// Two channels with the same thing added to both.
fn sharing<'a>(name: &str, added: impl Fn(&mut Random) -> Vec<f64> + 'a) -> Case<'a> {
    simulated(name, 2, move |random| {
        let (frames, added) = (rhythms(random, 2, [0.7, -0.2], 0.3, &[1.0; LENGTH]), added(random));
        frames.iter().enumerate().map(|(index, value)| value + added[index / 2]).collect()
    })
}

fn course(value: impl Fn(f64) -> f64) -> Vec<f64> {
    (0..LENGTH).map(|time| value(time as f64)).collect()
}

/// The cases in which the level holds.
fn held() -> Vec<Case<'static>> {
    let step = |size: f64| {
        move |random: &mut Random| {
            let at = random.random_range(100.0..1000.0);
            course(|time| size * f64::from(time > at))
        }
    };
    let mut hum = sharing("hum of 10 SD, 0.05 Hz off `mains`", |_| {
        course(|time| 10.0 * (std::f64::consts::TAU * 50.05 / 250.0 * time).sin())
    });
    (hum.options.labels.fs, hum.options.mains) = (250.0, 50.0);
    hum.bands.iter_mut().for_each(|band| *band = (250.0 * band.0, 250.0 * band.1));
    let mut fading = simulated("clean, with a forgetting time", 2, |random| {
        rhythms(random, 2, [0.7, -0.2], 0.6, &[1.0; LENGTH])
    });
    fading.options = forgetting(3, 200.0);
    vec![
        simulated("clean", 2, |random| rhythms(random, 2, [0.7, -0.2], 0.6, &[1.0; LENGTH])),
        fading,
        simulated("random walks", 2, |random| rhythms(random, 2, [1.0, 0.0], 0.6, &[1.0; LENGTH])),
        sharing("a shared walk", |random| walk(random, 1.0, 0.2)),
        sharing("a shared step of 2 SD", step(2.0)),
        sharing("a shared step of 100 SD", step(100.0)),
        sharing("a shared settling of 30 SD", |_| course(|time| 30.0 * (-time / 1000.0).exp())),
        simulated("a spike in one, then in the other", 2, |random| {
            let (mut frames, at) =
                (rhythms(random, 2, [0.7, -0.2], 0.6, &[1.0; LENGTH]), random.random_range(100..1000));
            frames[2 * at + 1..][..2].iter_mut().for_each(|value| *value += 12.0);
            frames
        }),
        simulated("shared changes of variance", 2, |random| {
            let loudness: Vec<f64> = walk(random, 0.95, 0.2).iter().map(|level| level.exp()).collect();
            rhythms(random, 2, [0.7, -0.2], 0.6, &loudness)
        }),
        hum,
    ]
}

/// Half of the channels from one stretch of a recording, and half from another.
fn placebo<'a>(
    name: &str,
    [one, other]: [&'a (Vec<f64>, usize); 2],
    channels: usize,
    mut options: MonitorOptions,
    fs: f64,
) -> Case<'a> {
    let (window, width) = (options.window.unwrap(), one.1);
    let (length, last) =
        ((window + 120).min(one.0.len() / width), (one.0.len() / width).saturating_sub(window + 120));
    (options.labels, options.mains) = (Labels::new(&[""; 0], fs), 60.0);
    let draw = move |random: &mut Random| {
        let mut order: Vec<usize> = (0..width).collect();
        order.shuffle(random);
        let starts = std::iter::repeat_with(|| [0; 2].map(|_| random.random_range(0..=last)))
            .find(|starts| !std::ptr::eq(one, other) || starts[0].abs_diff(starts[1]) > length / 2)
            .unwrap();
        let sample = |index: usize| {
            let half = 2 * (index % channels) / channels;
            [one, other][half].0[(starts[half] + index / channels) * width + order[index % channels]]
        };
        (0..length * channels).map(sample).collect()
    };
    let name = format!("{name}, {channels} channels, {window} frames, order {}", options.order);
    Case { name, channels, options, bands: EEG_BANDS.to_vec(), draw: Box::new(draw) }
}

#[test]
fn the_level_holds_under_drift_and_a_link_is_found() {
    for case in held() {
        let (null, planted) = (case.rates(100, 0.0), case.rates(10, 0.3));
        // Of 100 tests at 5%, more than 13 reject once in 2000 times.
        assert!(null.bands.iter().all(|rates| rates[0] <= 0.13), "{}: {:?}", case.name, null.bands);
        assert!(planted.bands[2][0] >= 0.8, "{}: {:?}", case.name, planted.bands);
    }
}

#[test]
fn stretches_of_the_ecog_are_not_linked() {
    let Some(ecog) = recording("ecog/sz4_pre.csv") else { return };
    let rates = placebo("ECoG", [&ecog; 2], 12, options(10, 1500), 400.0).rates(8, 0.0);
    assert!(rates.out < 0.05 && rates.bands.iter().all(|rates| rates[0] < 0.08), "{:?}", rates.bands);
}

/// A windowed sinc that passes what is below `edge`, in cycles per sample.
fn low_passed((frames, width): &(Vec<f64>, usize), edge: f64) -> (Vec<f64>, usize) {
    let tap = |index: i32| {
        let (angle, taper) =
            (std::f64::consts::TAU * edge * (f64::from(index) + 0.5), (f64::from(index) + 0.5) / 20.0);
        angle.sin() / angle * (0.54 + 0.46 * (std::f64::consts::PI * taper).cos())
    };
    let taps: Vec<f64> = (-20..20).map(tap).collect();
    let filtered = |first: usize| {
        frames[first..].iter().step_by(*width).zip(&taps).map(|(value, tap)| value * tap).sum()
    };
    ((0..frames.len() - 40 * width).map(filtered).collect(), *width)
}

#[test]
#[ignore = "prints the table of the guide"]
fn table() {
    let [Some(eeg), Some(before), Some(during)] =
        ["eeg/eyes_closed.csv", "ecog/sz4_pre.csv", "ecog/sz4_ict.csv"].map(recording)
    else {
        return;
    };
    let filtered = [low_passed(&before, 0.125), low_passed(&during, 0.125)];
    let mut cases: Vec<(Case, u64)> = held().into_iter().map(|case| (case, 1000)).collect();
    let unlike = |random: &mut Random| {
        let mut frames = rhythms(random, 2, [0.0; 2], 0.6, &[1.0; LENGTH + 40]);
        (4..frames.len()).step_by(2).for_each(|at| frames[at] += 1.1 * frames[at - 2] - 0.5 * frames[at - 4]);
        low_passed(&(frames, 2), 0.25).0
    };
    cases.extend([
        (simulated("correlated noise, low-passed at half of Nyquist", 2, unlike), 200),
        (
            sharing("a shared wave of 20 SD, 600 frames long", |_| course(|time| 20.0 * (time / 95.5).sin())),
            200,
        ),
        (
            simulated("20 sharp rhythms", 20, |random| {
                rhythms(random, 20, [1.54, -0.9], 0.0, &[1.0; LENGTH])
            }),
            30,
        ),
        (placebo("EEG", [&eeg; 2], 2, options(5, 320), 160.0), 1000),
        (placebo("EEG", [&eeg; 2], 2, options(10, 1000), 160.0), 1000),
        (placebo("EEG", [&eeg; 2], 18, options(5, 320), 160.0), 100),
        (placebo("EEG", [&eeg; 2], 18, options(10, 2000), 160.0), 50),
        (placebo("ECoG", [&before; 2], 2, options(10, 1000), 400.0), 1000),
        (placebo("ECoG in the seizure", [&during; 2], 16, options(10, 1500), 400.0), 50),
        (placebo("ECoG before and in the seizure", [&before, &during], 64, options(10, 4000), 400.0), 10),
        (placebo("ECoG low-passed at 50 Hz", [&filtered[0]; 2], 2, options(10, 1000), 400.0), 300),
        (placebo("ECoG low-passed at 50 Hz", [&filtered[0], &filtered[1]], 64, options(10, 4000), 400.0), 4),
    ]);
    println!(
        "| no link | below 5%, by band | below 0.1%, worst band | channels out | frames used | power, best band |"
    );
    for (case, records) in cases {
        let (null, planted) = (case.rates(records, 0.0), case.rates(records.min(100), 0.1));
        let most = |rates: &Rates, level: usize| {
            100.0 * rates.bands.iter().map(|rates| rates[level]).fold(0.0, f64::max)
        };
        let by_band: Vec<String> =
            null.bands.iter().map(|rates| format!("{:.1}", 100.0 * rates[0])).collect();
        println!(
            "| {} | {} | {:.1} | {:.0} | {:.0} | {:.0} |",
            case.name,
            by_band.join(", "),
            most(&null, 1),
            100.0 * null.out,
            100.0 * null.used,
            most(&planted, 0)
        );
    }
}
