//! Surrogates that move samples in time: circular shifts and permuted blocks.
//!
//! A moved sample takes its own past along, so that no lag reaches across a join. The jumps there would
//! blunt each channel's spectrum, and a test at its peak would reject far too often.

use std::ops::Range;

use rand::RngExt;
use rand::seq::SliceRandom;

use crate::error::Result;
use crate::limits;
use crate::model::Stretch;
use crate::numerics::random::Random;
use crate::series::Series;

/// Where some groups of channels take their samples from.
pub(super) struct Arrangement<'a> {
    series: &'a Series,
    groups: &'a [Vec<usize>],
    lags: usize,
    /// The frames that have `lags` frames before them.
    places: Vec<usize>,
    /// For each group, the frame that moves to each place.
    origins: Vec<Vec<usize>>,
}

impl<'a> Arrangement<'a> {
    pub(super) fn new(series: &'a Series, groups: &'a [Vec<usize>], lags: usize) -> Result<Self> {
        limits::ensure_memory("a surrogate", &[groups.len() + 6, series.frames()])?;
        let places: Vec<usize> = series.predictable(lags).flatten().collect();
        Ok(Self { series, groups, lags, origins: vec![places.clone(); groups.len()], places })
    }

    pub(super) fn permute_blocks(&mut self, length: usize, random: &mut Random) {
        for origins in &mut self.origins {
            let mut blocks: Vec<&[usize]> = self.places.chunks(length).collect();
            blocks.shuffle(random);
            *origins = blocks.concat();
        }
    }

    pub(super) fn shift(&mut self, random: &mut Random) {
        let some_stay = self.groups.iter().map(Vec::len).sum::<usize>() < self.series.channels();
        let mut first = 0;
        for run in self.series.predictable(self.lags) {
            let mut shifts = if some_stay { vec![0] } else { Vec::new() };
            for origins in &mut self.origins {
                let shift = distant_shift(run.len(), &shifts, self.groups.len() + 1, random);
                origins[first..first + run.len()].rotate_left(shift);
                shifts.push(shift);
            }
            first += run.len();
        }
    }

    /// The runs of places within which every group, and the trial, goes on unbroken.
    fn stretches(&self) -> Vec<Range<usize>> {
        let count = self.places.len();
        let is_join = |&index: &usize| {
            self.origins.iter().chain([&self.places]).any(|frames| frames[index] != frames[index - 1] + 1)
        };
        let starts: Vec<usize> = [0].into_iter().chain((1..count).filter(is_join)).chain([count]).collect();
        starts.windows(2).map(|ends| ends[0]..ends[1]).collect()
    }

    /// How the first group has moved.
    pub(super) fn moves(&self) -> Vec<Stretch> {
        let stretch = |indices: Range<usize>| Stretch {
            place: self.places[indices.start],
            origin: self.origins[0][indices.start],
            length: indices.len(),
        };
        self.stretches().into_iter().map(stretch).collect()
    }

    /// With no lags, a series of the same layout. Otherwise a trial for each stretch between joins.
    pub(super) fn into_series(self) -> Result<Series> {
        let mut out = self.series.duplicate()?;
        let channels = self.series.channels();
        if self.lags == 0 {
            for (index, place) in self.places.iter().enumerate() {
                self.overwrite(&mut out.values[place * channels..], index);
            }
            return Ok(out);
        }
        let stretches = self.stretches();
        out.values =
            limits::reserve("a surrogate", &[channels, self.places.len() + stretches.len() * self.lags])?;
        out.trials.clear();
        for indices in stretches {
            let first = out.frames();
            let length = self.lags + indices.len();
            let with_past =
                |frames: &[usize]| &self.series.values[(frames[indices.start] - self.lags) * channels..];
            out.values.extend_from_slice(&with_past(&self.places)[..length * channels]);
            for (group, origins) in self.groups.iter().zip(&self.origins) {
                let frames = out.values[first * channels..].chunks_exact_mut(channels);
                for (frame, origin) in frames.zip(with_past(origins).chunks_exact(channels)) {
                    group.iter().for_each(|&channel| frame[channel] = origin[channel]);
                }
            }
            out.trials.push(first..first + length);
        }
        out.segments.clone_from(&out.trials);
        Ok(out)
    }

    fn overwrite(&self, frame: &mut [f64], index: usize) {
        for (group, origins) in self.groups.iter().zip(&self.origins) {
            let origin = self.series.frame(origins[index]);
            group.iter().for_each(|&channel| frame[channel] = origin[channel]);
        }
    }
}

/// A shift well clear of the others, because a small difference would leave the coupling in place.
fn distant_shift(length: usize, others: &[usize], count: usize, random: &mut Random) -> usize {
    let clearance = length / (4 * count).max(10);
    loop {
        // The others rule out at most half of the circle.
        let shift = random.random_range(0..length);
        if others.iter().all(|other| shift.abs_diff(*other).min(length - shift.abs_diff(*other)) >= clearance)
        {
            return shift;
        }
    }
}
