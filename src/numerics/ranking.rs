//! Ranks a series that changes little from one call to the next, as in each round of IAAFT.

use super::vector::vectorised;

/// Beyond this many rounds of exchanges, a full sort is quicker.
const MOST_ROUNDS: usize = 64;

/// Each key is a value whose last bits are replaced by its place, so one comparison moves both. Values
/// that differ only in those bits may swap ranks.
pub(crate) struct Ranking {
    /// The keys at even ranks and at odd ones, apart so that neighbours are compared a vector at a time.
    even: Vec<f64>,
    odd: Vec<f64>,
    mask: u64,
    /// How many more calls go straight to the full sort.
    far_from_sorted: usize,
}

impl Ranking {
    pub(crate) fn new(length: usize) -> Self {
        let keys =
            |first: usize| (first..length).step_by(2).map(|place| f64::from_bits(place as u64)).collect();
        Self { even: keys(0), odd: keys(1), mask: length.next_power_of_two() as u64 - 1, far_from_sorted: 2 }
    }

    /// Puts `sorted` into `out` in the order of the finite `values`, and says whether `out` changed.
    pub(crate) fn impose(&mut self, values: &[f64], sorted: &[f64], out: &mut [f64]) -> bool {
        let mask = self.mask;
        let place = |key: f64| (key.to_bits() & mask) as usize;
        for keys in [&mut self.even, &mut self.odd] {
            keys.iter_mut().for_each(|key| {
                *key = f64::from_bits(values[place(*key)].to_bits() & !mask | place(*key) as u64)
            });
        }
        if self.far_from_sorted == 0 && !self.exchange_neighbours() {
            self.far_from_sorted = 3;
        }
        if self.far_from_sorted > 0 {
            self.far_from_sorted -= 1;
            self.sort();
        }
        let mut changed = false;
        for (first, keys) in [&self.even, &self.odd].into_iter().enumerate() {
            for (rank, &key) in keys.iter().enumerate() {
                let value = sorted[2 * rank + first];
                changed |= std::mem::replace(&mut out[place(key)], value) != value;
            }
        }
        changed
    }

    /// Odd-even transposition, which has no branch to mispredict. Says whether it finished.
    fn exchange_neighbours(&mut self) -> bool {
        #[inline(always)]
        fn exchange(lower: &mut [f64], upper: &mut [f64]) {
            for (lower, upper) in lower.iter_mut().zip(upper) {
                let (a, b) = (*lower, *upper);
                (*lower, *upper) = (if b < a { b } else { a }, if a > b { a } else { b });
            }
        }
        vectorised(
            #[inline(always)]
            || {
                for _ in 0..MOST_ROUNDS / 2 {
                    for _ in 0..2 {
                        exchange(&mut self.even, &mut self.odd);
                        exchange(&mut self.odd, &mut self.even[1..]);
                    }
                    if self
                        .even
                        .iter()
                        .zip(&self.odd)
                        .fold(true, |sorted, (even, odd)| sorted & (even <= odd))
                    {
                        return true;
                    }
                }
                false
            },
        )
    }

    fn sort(&mut self) {
        let mut keys: Vec<i64> =
            self.even.iter().chain(&self.odd).map(|key| ordered(key.to_bits().cast_signed())).collect();
        keys.sort_unstable();
        for (rank, key) in keys.into_iter().enumerate() {
            let half = if rank % 2 == 0 { &mut self.even } else { &mut self.odd };
            half[rank / 2] = f64::from_bits(ordered(key).cast_unsigned());
        }
    }
}

/// Flipping the magnitude of negative numbers makes their bits order as they do. It undoes itself.
fn ordered(bits: i64) -> i64 {
    bits ^ ((bits >> 63) & i64::MAX)
}

#[cfg(test)]
mod tests {
    #[test]
    fn ranks_follow_small_and_large_changes() {
        for length in [1, 2, 7, 64, 1001] {
            let (mut ranking, mut ranks) = (super::Ranking::new(length), vec![0.0; length]);
            let sorted: Vec<f64> = (0..length).map(|rank| rank as f64).collect();
            for phase in [0.0, 0.001, 0.002, 0.01, 0.02, 2.0, 2.001, 2.002, 2.003, 2.004] {
                let values: Vec<f64> = sorted.iter().map(|place| (1.7 * place + phase).sin()).collect();
                ranking.impose(&values, &sorted, &mut ranks);
                for (value, rank) in values.iter().zip(&ranks) {
                    assert_eq!(values.iter().filter(|other| *other < value).count() as f64, *rank);
                }
            }
        }
    }
}
