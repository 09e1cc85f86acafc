//! An order statistic of every entry of a stream of arrays, exactly and in bounded memory.

use crate::error::Result;
use crate::limits;

/// The most numbers kept at once, unless that leaves an entry fewer than `LEAST_KEPT`.
const BUDGET: usize = 1 << 22;
const LEAST_KEPT: usize = 16;

/// Finds the `rank`-th largest value of each entry. If that many do not fit the budget, each pass
/// over the stream takes the next largest few.
pub(super) struct Tail {
    rank: usize,
    /// -1 finds the smallest instead.
    sign: f64,
    /// A min-heap for each entry, of the largest values below its ceiling.
    heaps: Vec<f64>,
    ceilings: Vec<f64>,
    /// The values met in this pass at or above each ceiling.
    above: Vec<usize>,
}

impl Tail {
    pub(super) fn new(entries: usize, rank: usize, sign: f64) -> Result<Self> {
        Self::keeping(entries, rank, sign, (BUDGET / entries).max(LEAST_KEPT))
    }

    fn keeping(entries: usize, rank: usize, sign: f64, most: usize) -> Result<Self> {
        limits::ensure_memory("the thresholds", &[entries, rank.min(most) + 2])?;
        let heaps = vec![f64::NEG_INFINITY; entries * rank.min(most)];
        Ok(Self { rank, sign, heaps, ceilings: vec![f64::INFINITY; entries], above: vec![0; entries] })
    }

    fn kept(&self) -> usize {
        self.heaps.len() / self.ceilings.len()
    }

    /// The most passes that can be needed.
    pub(super) fn passes(&self) -> usize {
        self.rank.div_ceil(self.kept().max(1)).max(1)
    }

    pub(super) fn add(&mut self, values: &[f64]) {
        let kept = self.kept().max(1);
        for (entry, heap) in self.heaps.chunks_exact_mut(kept).enumerate() {
            // A draw that failed counts as extreme, as it does for the p-value.
            let value = if values[entry].is_nan() { f64::INFINITY } else { self.sign * values[entry] };
            if value >= self.ceilings[entry] {
                self.above[entry] += 1;
            } else if value > heap[0] {
                let mut hole = 0;
                while 2 * hole + 1 < kept {
                    let child = 2 * hole
                        + 1
                        + usize::from(2 * hole + 2 < kept && heap[2 * hole + 2] < heap[2 * hole + 1]);
                    if heap[child] >= value {
                        break;
                    }
                    heap[hole] = heap[child];
                    hole = child;
                }
                heap[hole] = value;
            }
        }
    }

    pub(super) fn end_pass(&mut self) {
        let kept = self.kept().max(1);
        for (entry, heap) in self.heaps.chunks_exact_mut(kept).enumerate() {
            let missing = self.rank.saturating_sub(std::mem::take(&mut self.above[entry]));
            if missing > 0 {
                self.ceilings[entry] =
                    *heap.select_nth_unstable_by(kept - missing.min(kept), f64::total_cmp).1;
            }
            heap.fill(f64::NEG_INFINITY);
        }
    }

    /// The result after all passes, with NaN wherever `observed` has it.
    pub(super) fn finish(mut self, observed: &[f64]) -> Vec<f64> {
        for (value, observed) in self.ceilings.iter_mut().zip(observed) {
            *value = if observed.is_nan() { f64::NAN } else { self.sign * *value };
        }
        self.ceilings
    }
}

#[cfg(test)]
mod tests {
    use super::Tail;

    #[test]
    fn several_passes_match_a_sort_despite_ties() {
        let stream: Vec<[f64; 2]> =
            (0..200u32).map(|index| [f64::from(index * 37 % 101), f64::from(index % 7)]).collect();
        for rank in [1, 3, 4, 29, 30, 200] {
            let mut tail = Tail::keeping(2, rank, 1.0, 3).unwrap();
            for _ in 0..tail.passes() {
                stream.iter().for_each(|values| tail.add(values));
                tail.end_pass();
            }
            for (entry, found) in tail.finish(&[0.0; 2]).into_iter().enumerate() {
                let mut sorted: Vec<f64> = stream.iter().map(|values| values[entry]).collect();
                sorted.sort_by(|a, b| b.total_cmp(a));
                assert_eq!(found, sorted[rank - 1]);
            }
        }
    }
}
