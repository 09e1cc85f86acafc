//! Student's t at every entry under any labelling of the subjects, and the masses of its clusters.

use super::labellings::Labellings;
use super::subjects;
use crate::context::Context;
use crate::error::{Result, check_length, ensure};
use crate::limits;
use crate::numerics::threads;
use crate::numerics::vector::add_scaled;
use crate::warning::{Detail, Warning, WarningKind};

const LABELLINGS_PER_TASK: usize = 16;

/// The subjects' values, ready to give t under any labelling.
pub(super) struct Sample {
    shape: [usize; 3],
    /// A column per subject: differences for pairs, and otherwise centred values. Each entry's largest is 1.
    values: Vec<f64>,
    pub(super) squares: Vec<f64>,
    pub(super) subjects: usize,
    pub(super) in_first: Option<usize>,
}

impl Sample {
    pub(super) fn new(
        first: &[f64],
        second: &[f64],
        shape: [usize; 3],
        paired: bool,
        context: &Context,
    ) -> Result<Self> {
        let entries = limits::count("the values of a subject", &shape)?;
        let in_first = subjects::count("the first values", first, entries)?;
        subjects::count("the second values", second, entries)?;
        let mut values = limits::reserve("the values", &[first.len() + second.len()])?;
        values.extend_from_slice(first);
        if paired {
            check_length("the second values", second.len(), first.len()).map_err(|error| {
                error.within("paired arrays hold the same subjects (for two groups, set paired to 0)")
            })?;
            add_scaled(&mut values, -1.0, second);
        } else {
            values.extend_from_slice(second);
        }
        let given = values.len() / entries;
        let is_complete = complete_subjects(&values, entries);
        let mut index = 0..;
        values.retain(|_| index.next().is_some_and(|index| is_complete[index / entries]));
        let subjects = values.len() / entries;
        let in_first = (!paired).then(|| is_complete[..in_first].iter().filter(|kept| **kept).count());
        ensure!(
            in_first.map_or(subjects, |count| count.min(subjects - count)) > 1,
            TooFewSamples,
            "a cluster test needs at least two subjects with no missing value in each array; give more"
        );
        if subjects < given {
            let message = format!(
                "{} of {given} subjects have NaN where others have values, and were left out whole",
                given - subjects
            );
            context.raise(
                Warning::new(WarningKind::MissingPairs, message).with(Detail::Count, given - subjects),
            );
        }
        let mut squares = limits::zeros("the statistics", &shape)?;
        for (entry, square) in squares.iter_mut().enumerate() {
            let own = || values[entry..].iter().step_by(entries);
            let origin = if paired { 0.0 } else { values[entry] };
            let shift =
                if paired { 0.0 } else { own().map(|value| value - origin).sum::<f64>() / subjects as f64 };
            let largest =
                own().fold(f64::MIN_POSITIVE, |largest, value| largest.max((value - origin - shift).abs()));
            for value in values[entry..].iter_mut().step_by(entries) {
                *value = (*value - origin - shift) / largest;
                *square += *value * *value;
            }
        }
        Ok(Self { shape, values, squares, subjects, in_first })
    }

    pub(super) fn df(&self) -> f64 {
        (self.subjects - 1 - usize::from(self.in_first.is_some())) as f64
    }

    pub(super) fn write_statistics(&self, marks: &[bool], out: &mut [f64]) {
        out.fill(0.0);
        for (&is_marked, values) in marks.iter().zip(self.values.chunks_exact(out.len())) {
            match (self.in_first, is_marked) {
                (None, _) => add_scaled(out, if is_marked { -1.0 } else { 1.0 }, values),
                (Some(_), true) => add_scaled(out, 1.0, values),
                (Some(_), false) => {}
            }
        }
        let total = self.subjects as f64;
        // Times this, a sum's square is the part of the squares that the means explain.
        let weight =
            self.in_first.map_or(1.0 / total, |count| total / (count * (self.subjects - count)) as f64);
        let df = self.df();
        for (sum, squares) in out.iter_mut().zip(&self.squares) {
            let unexplained = (squares - weight * *sum * *sum).max(f64::EPSILON * squares);
            *sum = if *squares == 0.0 { 0.0 } else { *sum * (weight * df / unexplained).sqrt() };
        }
    }

    /// Hands each cluster's entries and mass to `take`, and clears its statistics.
    pub(super) fn find_clusters(
        &self,
        statistics: &mut [f64],
        threshold: f64,
        mut take: impl FnMut(&[usize], f64),
    ) {
        let [variables, frequencies, _] = self.shape;
        let per_time = variables * frequencies;
        let mut members = Vec::new();
        for seed in 0..statistics.len() {
            let sign = statistics[seed].signum();
            if statistics[seed].is_nan() || statistics[seed].abs() <= threshold {
                continue;
            }
            let mut mass = std::mem::take(&mut statistics[seed]);
            members.clear();
            members.push(seed);
            let mut next = 0;
            while let Some(&entry) = members.get(next) {
                next += 1;
                let frequency = entry / variables % frequencies;
                let neighbours = [
                    (frequency > 0).then(|| entry - variables),
                    (frequency + 1 < frequencies).then_some(entry + variables),
                    entry.checked_sub(per_time),
                    (entry + per_time < statistics.len()).then_some(entry + per_time),
                ];
                for neighbour in neighbours.into_iter().flatten() {
                    if sign * statistics[neighbour] > threshold {
                        mass += std::mem::take(&mut statistics[neighbour]);
                        members.push(neighbour);
                    }
                }
            }
            take(&members, mass);
        }
    }

    /// The mass of the largest cluster under each labelling.
    pub(super) fn largest_masses(
        &self,
        labellings: &Labellings,
        threshold: f64,
        context: &Context,
    ) -> Result<Vec<f64>> {
        let mut masses = limits::zeros("the permutations", &[labellings.count])?;
        let work = 4.0 * self.values.len() as f64 * labellings.count as f64;
        threads::map(
            context,
            masses.chunks_mut(LABELLINGS_PER_TASK).enumerate(),
            work,
            |(task, masses), context| {
                let mut statistics = limits::zeros("the statistics", &self.shape)?;
                for (offset, largest) in masses.iter_mut().enumerate() {
                    self.write_statistics(
                        &labellings.marks(task * LABELLINGS_PER_TASK + offset),
                        &mut statistics,
                    );
                    self.find_clusters(&mut statistics, threshold, |_, mass| {
                        *largest = largest.max(mass.abs())
                    });
                    context.check()?;
                }
                Ok(())
            },
        )?;
        Ok(masses)
    }
}

/// Whether each subject has a value wherever any has one. What none has is a diagonal.
fn complete_subjects(values: &[f64], entries: usize) -> Vec<bool> {
    let is_used: Vec<bool> = (0..entries)
        .map(|entry| values[entry..].iter().step_by(entries).any(|value| !value.is_nan()))
        .collect();
    let is_complete =
        |own: &[f64]| own.iter().zip(&is_used).all(|(value, is_used)| !is_used || !value.is_nan());
    values.chunks_exact(entries).map(is_complete).collect()
}
