//! The rows of the guarded regression: which frames they are, and their samples and instruments.

use std::ops::Range;

use super::deviations::{Deviations, Side};
use super::forecast::Terms;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::numerics::vector::{add_scaled, dot};
use crate::series::Series;

/// The lags that a target gets beyond the order, so that too low an order makes no link.
const OWN_LAGS: usize = 8;
/// Those lags take at most one in so many of the degrees of freedom.
const FREEDOM_PER_OWN_LAG: usize = 4;
/// A covariate of which the filter and the others leave less than this share of its variance is dropped.
const LEAST_SHARE: f64 = 1e-12;

pub(super) struct Frames<'a> {
    pub(super) series: &'a Series,
    pub(super) terms: &'a Terms,
    /// The lags of every channel, tested or not.
    pub(super) lags: usize,
    /// The further lags of each target.
    pub(super) own_lags: usize,
    /// Whether the quick route to the cross-products is barred.
    pub(super) is_general: bool,
    /// The frame of each row.
    pub(super) rows: Vec<usize>,
    pub(super) trials: Vec<Range<usize>>,
    /// The filter of the rows.
    pub(super) ahead: Deviations<'a>,
    samples: Table,
    /// The samples less their forecasts from the past.
    instruments: Table,
}

/// `[channel, frame]` and `[covariate, row]`, in units of their spreads.
struct Table {
    channels: Vec<f64>,
    covariates: Vec<f64>,
}

/// Which table a block is read from.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Samples,
    Instruments,
}

impl<'a> Frames<'a> {
    /// `targets` is the size of the largest group of targets.
    pub(super) fn new(
        series: &'a Series,
        terms: &'a Terms,
        lags: usize,
        targets: usize,
        context: &Context,
    ) -> Result<Self> {
        let own_lags = own_lags(series, terms, lags, targets)?;
        let (rows, trials) = predictable(series, lags + own_lags, terms.count())?;
        let ahead = Deviations::new(terms, Side::Future, &rows, &trials, context)?;
        let mut channels = limits::copied("the samples", &series.values)?;
        for frame in channels.chunks_exact_mut(series.channels()) {
            frame.iter_mut().zip(&series.spread).for_each(|(value, spread)| *value /= spread);
        }
        let (covariates, filtered) = covariates(series, &rows, &ahead)?;
        let instruments =
            Table { channels: behind(series, terms, &channels, context)?, covariates: filtered };
        let samples = Table { channels, covariates };
        Ok(Self {
            series,
            terms,
            lags,
            own_lags,
            is_general: false,
            rows,
            trials,
            ahead,
            samples,
            instruments,
        })
    }

    pub(super) fn count(&self) -> usize {
        self.rows.len()
    }

    /// The regressors that all targets share: each channel's lags, the oldest first, and the covariates.
    pub(super) fn shared(&self) -> usize {
        self.series.channels() * self.lags + self.samples.covariates.len() / self.count()
    }

    /// Where a channel's lag stands among them.
    pub(super) fn column(&self, channel: usize, lag: usize) -> usize {
        (self.lags - lag) * self.series.channels() + channel
    }

    /// How many values before the end of a row's frame a channel's lag lies.
    pub(super) fn offset(&self, channel: usize, lag: usize) -> usize {
        (lag + 1) * self.series.channels() - channel
    }

    /// Cuts the rows into blocks of about `size`. A row with no forecast stays with the one before it.
    pub(super) fn blocks(&self, size: usize) -> Vec<Range<usize>> {
        let (mut blocks, mut start) = (Vec::new(), 0);
        while start < self.count() {
            let mut end = self.count().min(start + size);
            while end < self.count() && self.ahead.is_blind(end) && !self.ahead.is_last(end) {
                end += 1;
            }
            blocks.push(start..end);
            start = end;
        }
        blocks
    }

    /// All frames of the channels.
    pub(super) fn channels(&self, kind: Kind) -> &[f64] {
        &self.table(kind).channels
    }

    fn table(&self, kind: Kind) -> &Table {
        match kind {
            Kind::Samples => &self.samples,
            Kind::Instruments => &self.instruments,
        }
    }

    /// Writes for each row the shared regressors, and then the values at these offsets.
    pub(super) fn read(&self, kind: Kind, rows: Range<usize>, offsets: &[usize], out: &mut Vec<f64>) {
        let table = self.table(kind);
        let (channels, covariates) = (self.series.channels(), table.covariates.len() / self.count());
        out.clear();
        for row in rows {
            let frame = self.rows[row];
            out.extend_from_slice(&table.channels[(frame - self.lags) * channels..frame * channels]);
            out.extend_from_slice(&table.covariates[row * covariates..][..covariates]);
            let past = &table.channels[..(frame + 1) * channels];
            out.extend(offsets.iter().map(|offset| past[past.len() - offset]));
        }
    }
}

/// As many as short trials, gaps and few samples leave room for. They may cost half of the rows.
fn own_lags(series: &Series, terms: &Terms, lags: usize, targets: usize) -> Result<usize> {
    let shared = series.channels() * lags + series.covariate_count();
    let rows = |own: usize| {
        let blind = series.trials.len() * terms.count();
        (series.observations(lags + own).saturating_sub(blind) as f64 * series.independent_share()) as usize
    };
    ensure!(
        rows(0) > shared + series.channels() + 1,
        TooFewSamples,
        "the guarded test has {} usable samples for {shared} regressors at order {lags}; \
         lower the order, or use more data or longer trials",
        rows(0)
    );
    let fits = |own: &usize| {
        2 * rows(*own) >= rows(0)
            && rows(*own) > shared + series.channels() + FREEDOM_PER_OWN_LAG * own * targets
    };
    Ok((1..=OWN_LAGS).rev().find(fits).unwrap_or(0))
}

/// The frames that have `lags` before them, and their trials, each of which has more than `fewest`.
fn predictable(series: &Series, lags: usize, fewest: usize) -> Result<(Vec<usize>, Vec<Range<usize>>)> {
    let mut rows = limits::reserve("the guarded test", &[series.observations(lags)])?;
    let mut trials = limits::reserve("the trials", &[series.trials.len()])?;
    let mut runs = series.predictable(lags).peekable();
    for trial in &series.trials {
        let first = rows.len();
        while let Some(run) = runs.next_if(|run| run.end <= trial.end) {
            rows.extend(run);
        }
        if rows.len() - first > fewest { trials.push(first..rows.len()) } else { rows.truncate(first) }
    }
    Ok((rows, trials))
}

/// Each sample less its forecast from the past. The filter passes over gaps.
fn behind(series: &Series, terms: &Terms, samples: &[f64], context: &Context) -> Result<Vec<f64>> {
    let (frames, trials) = predictable(series, 0, 0)?;
    let filter = Deviations::new(terms, Side::Past, &frames, &trials, context)?;
    let channels = series.channels();
    let mut values = limits::copied("the instruments", samples)?;
    let (mut state, mut row) = (filter.start(channels), 0);
    for segment in &series.segments {
        let values = &mut values[segment.start * channels..segment.end * channels];
        filter.apply(row..row + segment.len(), values, &mut state);
        row += segment.len();
    }
    Ok(values)
}

/// The covariates that count, and the same after the filter. No error drives a covariate, so that is its
/// best instrument.
fn covariates(series: &Series, rows: &[usize], ahead: &Deviations) -> Result<(Vec<f64>, Vec<f64>)> {
    let Some(table) = series.covariates() else { return Ok((Vec::new(), Vec::new())) };
    limits::ensure_memory("the covariates", &[4, table.channels(), rows.len()])?;
    let (mut kept, mut basis) = (Vec::new(), Vec::<Vec<f64>>::new());
    for covariate in (0..table.channels()).filter(|&covariate| table.spread[covariate] > 0.0) {
        let mut rest: Vec<f64> =
            rows.iter().map(|&frame| table.frame(frame)[covariate] / table.spread[covariate]).collect();
        ahead.apply_to_all(&mut rest, 1);
        for other in &basis {
            let along = dot(&rest, other);
            add_scaled(&mut rest, -along, other);
        }
        let energy = dot(&rest, &rest);
        if energy > LEAST_SHARE * rows.len() as f64 {
            basis.push(rest.iter().map(|value| value / energy.sqrt()).collect());
            kept.push(covariate);
        }
    }
    let of_frame =
        |&frame: &usize| kept.iter().map(move |&kept| table.frame(frame)[kept] / table.spread[kept]);
    let values: Vec<f64> = rows.iter().flat_map(of_frame).collect();
    let mut filtered = values.clone();
    ahead.apply_to_all(&mut filtered, kept.len());
    Ok((values, filtered))
}
