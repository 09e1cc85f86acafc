//! Ranks a series when most ranks share their value with others, as the steps of a converter make them.
//!
//! The order within a run of equal values does not matter, and never settles. So only the samples that may
//! have left their run are sorted.

/// With runs shorter than this on average, exchanging neighbours is quicker.
const SHORTEST_RUNS: usize = 4;
/// With more values than this in one bucket, comparing them all is quicker.
const FULLEST_BUCKET: u32 = 64;
const EMPTY_RANGE: (f64, f64) = (f64::INFINITY, f64::NEG_INFINITY);

pub(crate) struct TiedRanking {
    /// The distinct values, ascending.
    levels: Vec<f64>,
    /// Which of them each sample has.
    level_of: Vec<usize>,
    /// For each level, the range that is free of the samples of all others.
    bounds: Vec<(f64, f64)>,
    /// Room for the value and the place of each sample that is outside its range.
    suspects: Vec<(f64, usize)>,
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
            suspects: vec![(0.0, 0); sorted.len()],
        })
    }

    /// Puts the sorted values into `out` in the order of the finite `values`, and says whether `out` changed.
    pub(crate) fn impose(&mut self, values: &[f64], out: &mut [f64]) -> bool {
        self.find_bounds(values);
        // Every place is written and only a suspect is kept, since a branch would be mispredicted.
        let mut count = 0;
        for (place, (&value, &level)) in values.iter().zip(&self.level_of).enumerate() {
            let (low, high) = self.bounds[level];
            self.suspects[count] = (value, place);
            count += usize::from((value <= low) | (value >= high));
        }
        let mut vacancies = vec![0; self.levels.len()];
        self.suspects[..count].iter().for_each(|&(_, place)| vacancies[self.level_of[place]] += 1);
        let mut ascending = sorted_by_value(&self.suspects[..count]).into_iter();
        for (level, count) in vacancies.into_iter().enumerate() {
            ascending.by_ref().take(count).for_each(|(_, place)| self.level_of[place] = level);
        }
        let mut changed = false;
        for (out, &level) in out.iter_mut().zip(&self.level_of) {
            changed |= std::mem::replace(out, self.levels[level]) != self.levels[level];
        }
        changed
    }

    fn find_bounds(&mut self, values: &[f64]) {
        let mut extremes = vec![EMPTY_RANGE; self.levels.len()];
        for (&value, &level) in values.iter().zip(&self.level_of) {
            extremes[level] = widened(extremes[level], value);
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

fn widened((least, most): (f64, f64), value: f64) -> (f64, f64) {
    (if value < least { value } else { least }, if value > most { value } else { most })
}

/// Deals the items into buckets of equal width, which leaves each within a few places of its own.
fn sorted_by_value(items: &[(f64, usize)]) -> Vec<(f64, usize)> {
    let (least, most) = items.iter().map(|(value, _)| *value).fold(EMPTY_RANGE, widened);
    let last = 2 * items.len();
    let scale = last as f64 / (most - least);
    let bucket = |value: f64| (((value - least) * scale) as u32 as usize).min(last);
    let mut sorted = items.to_vec();
    let mut starts = vec![0u32; last + 1];
    let is_countable = u32::try_from(last).is_ok();
    if is_countable {
        items.iter().for_each(|&(value, _)| starts[bucket(value)] += 1);
    }
    if !is_countable || starts.iter().max() > Some(&FULLEST_BUCKET) {
        sorted.sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
        return sorted;
    }
    let mut total = 0;
    for start in &mut starts {
        total += std::mem::replace(start, total);
    }
    for &item in items {
        let start = &mut starts[bucket(item.0)];
        sorted[*start as usize] = item;
        *start += 1;
    }
    for next in 1..sorted.len() {
        let (item, mut place) = (sorted[next], next);
        while place > 0 && sorted[place - 1].0 > item.0 {
            sorted[place] = sorted[place - 1];
            place -= 1;
        }
        sorted[place] = item;
    }
    sorted
}

#[test]
fn buckets_sort_values_however_they_are_spread() {
    let spreads: [fn(f64) -> f64; 3] = [f64::sin, |at| (40.0 * at.sin()).exp(), |_| 1.0];
    for (spread, count) in spreads.into_iter().flat_map(|spread| [0, 1, 30, 500].map(|count| (spread, count)))
    {
        let mut items: Vec<_> = (0..count).map(|place| (spread(1.7 * place as f64), place)).collect();
        let mut found = sorted_by_value(&items);
        assert!(found.is_sorted_by_key(|(value, _)| *value));
        [&mut items, &mut found].into_iter().for_each(|all| all.sort_by_key(|(_, place)| *place));
        assert_eq!(found, items);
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
