//! One measure from many fits: the recordings of a cohort, or the windows of one recording.

use crate::context::Context;
use crate::error::{Error, Result, Status, ensure, error};
use crate::limits;
use crate::measures::{Query, measure_into};
use crate::model::{FitOptions, Model};
use crate::numerics::threads;
use crate::series::{Labels, Sample, Series, SeriesOptions, Trial};
use crate::warning::{Warning, WarningKind};

/// A measure for each of many fits. One that fails is NaN, and the rest go on.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Batch {
    /// Targets, sources, frequencies or bands, and fits.
    pub shape: [usize; 4],
    /// Column-major.
    pub values: Vec<f64>,
    /// The order of each fit, or why it failed.
    pub orders: Vec<Result<usize>>,
}

type Outcome = (Result<usize>, Vec<Warning>);

fn run(
    query: &Query,
    channels: usize,
    count: usize,
    work: f64,
    context: &Context,
    fit: impl Fn(usize, &Context) -> Result<Model> + Sync,
) -> Result<(Batch, Vec<Vec<Warning>>)> {
    let [targets, sources, depth] = query.shape(channels)?;
    ensure!(depth > 0, InvalidArgument, "the list of frequencies or bands is empty; give at least one");
    let shape = [targets, sources, depth, count];
    let mut values = limits::zeros("the result", &shape)?;
    // Each fit may leave an error and several warnings behind.
    limits::ensure_memory("the result", &[160, count])?;
    let tasks = values.chunks_exact_mut(targets * sources * depth).enumerate();
    let outcomes: Vec<Outcome> = threads::map(context, tasks, work, |(index, out), context| {
        let order = fit(index, context)
            .and_then(|model| measure_into(&model, query, out, None, context).map(|()| model.order()));
        match order {
            Err(error) if error.status() == Status::Cancelled => return Err(error),
            Err(_) => out.fill(f64::NAN),
            Ok(_) => {}
        }
        Ok((order, context.take_warnings()))
    })?;
    let (orders, warnings) = outcomes.into_iter().unzip();
    Ok((Batch { shape, values, orders }, warnings))
}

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
        let (context, mut options) = (Context::serial(), options.clone());
        options.labels.index_base = self.labels.index_base;
        if options.labels.names.is_empty() && channels == self.channels {
            options.labels.names.clone_from(&self.labels.names);
        }
        let series = Series::new(trials, channels, &options, &context).and_then(|series| {
            ensure!(channels == self.channels, InvalidArgument, "it has {channels} channels, where the cohort has {}; give every recording the same channels", self.channels);
            match options.labels.names.iter().zip(&self.labels.names).find(|(own, common)| own != common) {
                Some((own, common)) => Err(error!(InvalidArgument, "it has channel {own:?} where the cohort has {common:?}; give every recording the same channels in the same order")),
                None => Ok(series),
            }
        });
        self.recordings.push(Recording { series, fit: *fit, warnings: context.take_warnings() });
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The number of recordings.
    pub fn recordings(&self) -> usize {
        self.recordings.len()
    }

    /// Fits and measures every recording. Each failure also raises a warning of its own, in order.
    pub fn measure(&self, query: &Query, context: &Context) -> Result<Batch> {
        ensure!(!self.recordings.is_empty(), InvalidArgument, "the cohort is empty; add a recording");
        query.check(self.channels, &self.labels)?;
        let work = self
            .recordings
            .iter()
            .filter_map(|recording| Some(5e5 + recording.fit.work(recording.series.as_ref().ok()?)))
            .sum();
        let (batch, warnings) =
            run(query, self.channels, self.recordings.len(), work, context, |index, context| {
                let Recording { series, fit, .. } = &self.recordings[index];
                Model::fit(series.as_ref().map_err(Error::clone)?, fit, context)
            })?;
        for (index, (order, warnings)) in batch.orders.iter().zip(warnings).enumerate() {
            let number = self.labels.number(index);
            for warning in self.recordings[index].warnings.iter().chain(&warnings) {
                context.warn(warning.kind, format!("recording {number}: {}", warning.message));
            }
            if let Err(error) = order {
                context.warn(WarningKind::PartFailed, format!("recording {number}: {error}"));
            }
        }
        Ok(batch)
    }
}

/// Sliding windows. Window `k` holds `length` samples from sample `k * step` of every trial that has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Windows {
    /// The samples in each window.
    pub length: usize,
    /// The samples from one window's start to the next.
    pub step: usize,
}

impl Windows {
    /// How many fit into the longest trial.
    pub fn count(&self, series: &Series) -> Result<usize> {
        let (Self { length, step }, longest) = (*self, series.longest_trial());
        ensure!(
            length > 0 && step > 0,
            InvalidArgument,
            "windows of {length} samples in steps of {step} are not possible; make both at least 1"
        );
        ensure!(
            length <= longest,
            TooFewSamples,
            "a window of {length} samples does not fit the {longest} of the longest trial; shorten it"
        );
        Ok((longest - length) / step + 1)
    }
}

/// Prepares, fits and measures each window as if it were the whole record. It is an error only if
/// every window fails.
pub fn measure_windows(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    windows: Windows,
    context: &Context,
) -> Result<Batch> {
    let (count, labels) = (windows.count(series)?, series.labels());
    query.check(series.channels(), labels)?;
    fit.check()?;
    let work =
        count as f64 * (2e5 + fit.work(series) * windows.length as f64 / series.longest_trial() as f64);
    let (batch, warnings) = run(query, series.channels(), count, work, context, |index, context| {
        Model::fit(&series.window(index * windows.step..index * windows.step + windows.length)?, fit, context)
    })?;
    let place = |index: usize| format!("window {}", labels.number(index));
    if let (Err(error), true) = (&batch.orders[0], batch.orders.iter().all(Result::is_err)) {
        return Err(error.clone().within(&place(0)));
    }
    context.relay(warnings.into_iter().zip(&batch.orders).enumerate().map(
        |(index, (mut warnings, order))| {
            warnings.extend(
                order.as_ref().err().map(|error| Warning::new(WarningKind::PartFailed, error.to_string())),
            );
            (place(index), warnings)
        },
    ));
    Ok(batch)
}
