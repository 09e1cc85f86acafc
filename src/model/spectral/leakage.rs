//! Whether the later tapers carry more power into the weak frequencies than the signal has there.

use crate::context::Context;
use crate::numerics::vector::dot;
use crate::series::Labels;
use crate::warning::{Detail, Warning, WarningKind};

/// Powers are compared over this many equal stretches of frequency, which averages out their noise.
const STRETCHES: usize = 16;
/// A stretch is swamped if all tapers find this many times the power that the first one finds. The first leaks least.
const SWAMPED: f64 = 10.0;
/// A sharp line swamps only its neighbours, and a filter a whole range.
const FEWEST_SWAMPED: usize = 4;

/// One channel's power in each stretch, by the first taper and by all.
#[derive(Clone, Default)]
pub(super) struct Powers {
    first: [f64; STRETCHES],
    all: [f64; STRETCHES],
}

impl Powers {
    pub(super) fn add(&mut self, taper: usize, real: &[f64], imaginary: &[f64]) {
        for stretch in 0..STRETCHES {
            let points = stretch * real.len() / STRETCHES..(stretch + 1) * real.len() / STRETCHES;
            let (real, imaginary) = (&real[points.clone()], &imaginary[points]);
            let power = dot(real, real) + dot(imaginary, imaginary);
            self.all[stretch] += power;
            if taper == 0 {
                self.first[stretch] += power;
            }
        }
    }

    fn swamped(&self, tapers: usize) -> usize {
        self.all.iter().zip(self.first).filter(|(all, first)| **all > SWAMPED * tapers as f64 * first).count()
    }
}

pub(super) fn warn(powers: &[Powers], tapers: usize, labels: &Labels, context: &Context) {
    let leaky: Vec<usize> =
        (0..powers.len()).filter(|&channel| powers[channel].swamped(tapers) >= FEWEST_SWAMPED).collect();
    let Some(&first) = leaky.first() else { return };
    let message = format!(
        "the tapers leak more power into the weak frequencies of {} than the signal has there, as after a filter, \
         which can show as a link; use unfiltered data, or fewer tapers at the same bandwidth",
        labels.channels(&leaky)
    );
    let warning = Warning::new(WarningKind::Filtered, message);
    context.raise(warning.with(Detail::Channel, labels.origin(first)).with(Detail::Count, leaky.len()));
}
