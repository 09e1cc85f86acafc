//! Ranks a series when most ranks share their value with others, as the steps of a converter make them.
//!
//! The order within a run of equal values does not matter, and never settles. So only the samples that may
//! have left their run are sorted.

/// With runs shorter than this on average, exchanging neighbours is quicker.
const SHORTEST_RUNS: usize = 4;

pub(crate) struct TiedRanking {
    /// The distinct values, ascending.
    levels: Vec<f64>,
    /// Which of them each sample has.
    level_of: Vec<usize>,
    /// For each level, the range that is free of the samples of all others.
    bounds: Vec<(f64, f64)>,
    /// The value of each sample that is outside its range, as bits that order as it does, and its place.
    suspects: Vec<(i64, usize)>,
}

impl TiedRanking {
    /// For these values, which ascend, in any arrangement. None if they have few ties.
    pub(crate) fn new(sorted: &[f64]) -> Option<Self> {
        let runs = || sorted.chunk_by(|one, next| one == next);
        let count = runs().count();
        (count * SHORTEST_RUNS <= sorted.len()).then(|| Self {
            levels: runs().map(|run| run[0]).collect(),
            level_of: runs().enumerate().flat_map(|(level, run)| run.iter().map(move |_| level)).collect(),
            bounds: vec![(0.0, 0.0); count],
            suspects: Vec::new(),
        })
    }

    /// Puts the sorted values into `out` in the order of the finite `values`, and says whether `out` changed.
    pub(crate) fn impose(&mut self, values: &[f64], out: &mut [f64]) -> bool {
        self.find_bounds(values);
        self.suspects.clear();
        let mut vacancies = vec![0; self.levels.len()];
        for (place, (&value, &level)) in values.iter().zip(&self.level_of).enumerate() {
            let (low, high) = self.bounds[level];
            if (value <= low) | (value >= high) {
                self.suspects.push((super::ranking::ordered(value.to_bits().cast_signed()), place));
                vacancies[level] += 1;
            }
        }
        self.suspects.sort_unstable_by_key(|(key, _)| *key);
        let vacant =
            vacancies.into_iter().enumerate().flat_map(|(level, count)| std::iter::repeat_n(level, count));
        self.suspects.iter().zip(vacant).for_each(|(&(_, place), level)| self.level_of[place] = level);
        let mut changed = false;
        for (out, &level) in out.iter_mut().zip(&self.level_of) {
            changed |= std::mem::replace(out, self.levels[level]) != self.levels[level];
        }
        changed
    }

    fn find_bounds(&mut self, values: &[f64]) {
        let mut extremes = vec![(f64::INFINITY, f64::NEG_INFINITY); self.levels.len()];
        for (&value, &level) in values.iter().zip(&self.level_of) {
            let (least, most) = extremes[level];
            extremes[level] =
                (if value < least { value } else { least }, if value > most { value } else { most });
        }
        let mut below = f64::NEG_INFINITY;
        for (bounds, (_, most)) in self.bounds.iter_mut().zip(&extremes) {
            bounds.0 = below;
            below = below.max(*most);
        }
        let mut above = f64::INFINITY;
        for (bounds, (least, _)) in self.bounds.iter_mut().zip(&extremes).rev() {
            bounds.1 = above;
            above = above.min(*least);
        }
    }
}

#[test]
fn it_gives_what_a_full_sort_gives() {
    let sorted: Vec<f64> = (0..1000).map(|rank| f64::from(rank).sqrt().floor()).collect();
    let (mut ranking, mut out) = (TiedRanking::new(&sorted).unwrap(), vec![0.0; 1000]);
    for (phase, changes) in [(0.0, true), (0.0, false), (0.01, true), (0.03, true), (2.0, true)] {
        let values: Vec<f64> = (0..1000).map(|place| (1.7 * f64::from(place) + phase).sin()).collect();
        assert_eq!(ranking.impose(&values, &mut out), changes);
        for (value, found) in values.iter().zip(&out) {
            assert_eq!(sorted[values.iter().filter(|other| *other < value).count()], *found);
        }
    }
}
