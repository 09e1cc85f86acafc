//! The recordings of a cohort.

use super::batch::{Batch, run};
use crate::context::Context;
use crate::error::{Error, Result, ensure, error};
use crate::estimator::Plan;
use crate::limits;
use crate::measures::Query;
use crate::model::FitOptions;
use crate::series::{Labels, Sample, Series, SeriesOptions, Trial, listed};
use crate::warning::{Detail, Warning, WarningKind};

#[derive(Clone, Debug)]
struct Recording {
    series: Result<Series>,
    fit: FitOptions,
    warnings: Vec<Warning>,
}

/// Recordings of the same channels, each with its own length, sampling rate and order.
#[derive(Clone, Debug)]
pub struct Cohort {
    channels: usize,
    labels: Labels,
    recordings: Vec<Recording>,
}

impl Cohort {
    /// An empty cohort. A recording whose channels differ from these in number or name will fail.
    pub fn new(channels: usize, labels: &Labels) -> Result<Self> {
        limits::check_channels(channels)?;
        labels.check(channels)?;
        Ok(Self { channels, labels: labels.clone(), recordings: Vec::new() })
    }

    /// Copies in a recording. What is wrong with it is kept, and reported by [`Self::measure`].
    pub fn add<T: Sample>(
        &mut self,
        trials: &[Trial<T>],
        channels: usize,
        options: &SeriesOptions,
        fit: &FitOptions,
    ) {
        let context = Context::serial();
        let mut options = options.clone();
        options.labels.index_base = self.labels.index_base;
        if options.labels.names.is_empty() && channels == self.channels {
            options.labels.names.clone_from(&self.labels.names);
        }
        let series = Series::new(trials, channels, &options, &context).and_then(|series| self.admit(series));
        self.recordings.push(Recording { series, fit: *fit, warnings: context.take_warnings() });
    }

    fn admit(&self, series: Series) -> Result<Series> {
        ensure!(
            series.channels() == self.channels,
            InvalidArgument,
            "it has {} channels, where the cohort has {}; give every recording the same channels",
            series.channels(),
            self.channels
        );
        match series.labels().names.iter().zip(&self.labels.names).find(|(own, common)| own != common) {
            Some((own, common)) => Err(error!(
                InvalidArgument,
                "it has channel {own:?} where the cohort has {common:?}; \
                 give every recording the same channels in the same order"
            )),
            None => Ok(series),
        }
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The number of recordings.
    pub fn recordings(&self) -> usize {
        self.recordings.len()
    }

    /// Fits and measures every recording. Each failure also raises a warning of its own, in order. A
    /// doubt about the data, such as outliers, is raised once, and lists the recordings that it concerns.
    pub fn measure(&self, query: &Query, context: &Context) -> Result<Batch> {
        ensure!(!self.recordings.is_empty(), InvalidArgument, "the cohort is empty; add a recording");
        query.check(self.channels, &self.labels)?;
        let work_of = |recording: &Recording| {
            Some(5e5 + Plan::new(&recording.fit, query).ok()?.work(recording.series.as_ref().ok()?))
        };
        let work = self.recordings.iter().filter_map(work_of).sum();
        let estimate = |index: usize, out: &mut [f64], context: &Context| {
            let Recording { series, fit, .. } = &self.recordings[index];
            let series = series.as_ref().map_err(Error::clone)?;
            Ok(Plan::new(fit, query)?.run(series, query, out, context)?.order)
        };
        let (batch, warnings) = run(query, self.channels, self.recordings.len(), work, context, estimate)?;
        self.relay(&batch, warnings, context);
        Ok(batch)
    }

    fn relay(&self, batch: &Batch, warnings: Vec<Vec<Warning>>, context: &Context) {
        let mut doubts: Vec<(Warning, Vec<usize>)> = Vec::new();
        for (index, (order, warnings)) in batch.orders.iter().zip(warnings).enumerate() {
            let failure =
                order.as_ref().err().map(|error| Warning::new(WarningKind::PartFailed, error.to_string()));
            for warning in self.recordings[index].warnings.iter().cloned().chain(warnings).chain(failure) {
                let warning = warning.with(Detail::Recording, index);
                if warning.kind.may_repeat() {
                    context.raise(warning.within(&self.name(&[index])));
                } else if let Some((_, others)) =
                    doubts.iter_mut().find(|(first, _)| first.kind == warning.kind)
                {
                    others.push(index);
                } else {
                    doubts.push((warning, Vec::new()));
                }
            }
        }
        for (warning, others) in doubts {
            let first = self.name(warning.number(Detail::Recording).as_slice());
            let place = if others.is_empty() {
                first
            } else {
                format!("{first} (and {} likewise)", self.name(&others))
            };
            context.raise(warning.within(&place));
        }
    }

    fn name(&self, recordings: &[usize]) -> String {
        let noun = if recordings.len() == 1 { "recording" } else { "recordings" };
        format!("{noun} {}", listed(recordings.iter().map(|&index| self.labels.number(index).to_string())))
    }
}
