//! The ways of relabelling subjects under the null: all of them if they are few, and otherwise a sample.

use rand::RngExt;
use rand::seq::SliceRandom;

use crate::inference::ResampleOptions;
use crate::numerics::random;

/// A labelling marks the subjects whose differences change sign, or who are in the first group.
pub(super) struct Labellings {
    subjects: usize,
    /// The size of the first group; none for pairs.
    in_first: Option<usize>,
    /// The data's own is number 0.
    pub(super) count: usize,
    pub(super) is_complete: bool,
    seed: u64,
    first_replicate: u64,
}

fn binomial(total: usize, chosen: usize) -> f64 {
    if chosen > total {
        return 0.0;
    }
    (0..chosen.min(total - chosen))
        .fold(1.0, |ways, taken| ways * (total - taken) as f64 / (taken + 1) as f64)
}

impl Labellings {
    pub(super) fn new(subjects: usize, in_first: Option<usize>, options: &ResampleOptions) -> Self {
        // Changing every sign gives the same two-sided statistic, so the last subject keeps its own.
        let all =
            in_first.map_or_else(|| (subjects as f64 - 1.0).exp2(), |chosen| binomial(subjects, chosen));
        let is_complete = all <= (options.replicates + 1) as f64;
        let count = if is_complete { all as usize } else { options.replicates + 1 };
        Self {
            subjects,
            in_first,
            count,
            is_complete,
            seed: options.seed,
            first_replicate: options.first_replicate,
        }
    }

    pub(super) fn marks(&self, number: usize) -> Vec<bool> {
        if self.is_complete || number == 0 {
            return self.enumerated(number);
        }
        let mut random = random::stream(self.seed, self.first_replicate.wrapping_add(number as u64 - 1));
        let mut marks = self.enumerated(0);
        match self.in_first {
            Some(_) => marks.shuffle(&mut random),
            None => marks.fill_with(|| random.random()),
        }
        marks
    }

    fn enumerated(&self, mut number: usize) -> Vec<bool> {
        let Some(mut left) = self.in_first else {
            return (0..self.subjects)
                .map(|subject| subject < usize::BITS as usize && number >> subject & 1 == 1)
                .collect();
        };
        let mark = |subject: usize| {
            let with_this = if left == 0 { 0.0 } else { binomial(self.subjects - subject - 1, left - 1) };
            let is_marked = (number as f64) < with_this;
            if is_marked {
                left -= 1;
            } else {
                number -= with_this as usize;
            }
            is_marked
        };
        (0..self.subjects).map(mark).collect()
    }
}
