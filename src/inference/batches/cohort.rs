//! The recordings of a cohort.

use std::collections::BTreeMap;

use super::batch::{Batch, run};
use crate::context::Context;
use crate::error::{Error, Result, ensure, error};
use crate::estimator::Plan;
use crate::limits;
use crate::measures::{Domain, Query};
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
    /// What messages call the recordings. Those without a name go by their number.
    names: Vec<String>,
}

impl Cohort {
    /// An empty cohort. A recording whose channels differ from these in number or name will fail.
    pub fn new(channels: usize, labels: &Labels) -> Result<Self> {
        limits::check_channels(channels)?;
        labels.check(channels)?;
        Ok(Self { channels, labels: labels.clone(), recordings: Vec::new(), names: Vec::new() })
    }

    /// Names the recordings in messages, in the order in which they are added.
    pub fn with_names(self, names: &[impl AsRef<str>]) -> Self {
        Self { names: names.iter().map(|name| name.as_ref().to_owned()).collect(), ..self }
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

    pub(crate) fn admit(&self, series: Series) -> Result<Series> {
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
    /// A band or a frequency past a recording's Nyquist frequency is NaN, and the others are kept.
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
            Self::measure_one(series, query, fit, out, context)
        };
        let (batch, warnings) = run(query, self.channels, self.recordings.len(), work, context, estimate)?;
        let outcome = |((order, later), recording): ((&Result<usize>, Vec<Warning>), &Recording)| {
            (order.as_ref().err().cloned(), [recording.warnings.clone(), later].concat())
        };
        self.relay(batch.orders.iter().zip(warnings).zip(&self.recordings).map(outcome).collect(), context);
        Ok(batch)
    }

    /// Writes the values of one recording, and gives its order.
    pub(crate) fn measure_one(
        series: &Series,
        query: &Query,
        fit: &FitOptions,
        out: &mut [f64],
        context: &Context,
    ) -> Result<usize> {
        let (plan, labels) = (Plan::new(fit, query)?, series.labels());
        let reach: Vec<Result<()>> = match &query.domain {
            Domain::Time => Vec::new(),
            Domain::Frequencies(all) => {
                all.iter().map(|&at| labels.cycles("a frequency", at).map(drop)).collect()
            }
            Domain::Bands(bands, _) => bands.iter().map(|band| band.cycles(labels).map(drop)).collect(),
        };
        let kept: Vec<usize> = (0..reach.len()).filter(|&place| reach[place].is_ok()).collect();
        let Some(lost) = reach.iter().find_map(|place| place.as_ref().err()).filter(|_| !kept.is_empty())
        else {
            return Ok(plan.run(series, query, out, context)?.order);
        };
        let domain = match &query.domain {
            Domain::Bands(bands, summary) => {
                Domain::Bands(kept.iter().map(|&place| bands[place]).collect(), *summary)
            }
            Domain::Frequencies(all) => Domain::Frequencies(kept.iter().map(|&place| all[place]).collect()),
            Domain::Time => Domain::Time,
        };
        let width = out.len() / reach.len();
        let mut values = limits::zeros("the result", &[width, kept.len()])?;
        let order = plan.run(series, &Query { domain, ..query.clone() }, &mut values, context)?.order;
        out.fill(f64::NAN);
        for (place, values) in kept.iter().zip(values.chunks_exact(width)) {
            out[place * width..][..width].copy_from_slice(values);
        }
        let (count, all) = (reach.len() - kept.len(), reach.len());
        context.warn(
            WarningKind::PartFailed,
            format!("{count} of its {all} bands or frequencies are NaN: {lost}"),
        );
        Ok(order)
    }

    /// Raises each recording's failure and its warnings under its name.
    pub(crate) fn relay(&self, outcomes: Vec<(Option<Error>, Vec<Warning>)>, context: &Context) {
        let mut doubts: Vec<Vec<Warning>> = Vec::new();
        for (index, (failure, warnings)) in outcomes.into_iter().enumerate() {
            let failure = failure.map(|error| Warning::new(WarningKind::PartFailed, error.to_string()));
            for warning in warnings.into_iter().chain(failure) {
                let warning = warning.with(Detail::Recording, index);
                // These say what each recording lost, so no one of them can stand for the others.
                if matches!(warning.kind, WarningKind::PartFailed | WarningKind::Gaps) {
                    context.raise(warning.within(&self.name(&[index])));
                } else if let Some(alike) = doubts.iter_mut().find(|alike| alike[0].kind == warning.kind) {
                    alike.push(warning);
                } else {
                    doubts.push(vec![warning]);
                }
            }
        }
        for mut alike in doubts {
            alike.dedup_by_key(|warning| warning.number(Detail::Recording));
            let place = self.place(&alike);
            context.raise(alike.swap_remove(0).within(&place));
        }
    }

    /// The first recording of warnings of one kind, and the others, each with its channel if that is another.
    fn place(&self, alike: &[Warning]) -> String {
        let mut by_channel = BTreeMap::<Option<usize>, Vec<usize>>::new();
        for warning in &alike[1..] {
            let channel =
                warning.number(Detail::Channel).filter(|&own| Some(own) != alike[0].number(Detail::Channel));
            by_channel.entry(channel).or_default().extend(warning.number(Detail::Recording));
        }
        let likewise = |(channel, recordings): (&Option<usize>, &Vec<usize>)| {
            let channel = channel.map(|channel| format!(" in {}", self.labels.channel(channel)));
            format!("{} likewise{}", self.name(recordings), channel.unwrap_or_default())
        };
        let first = self.name(alike[0].number(Detail::Recording).as_slice());
        match by_channel.iter().map(likewise).collect::<Vec<_>>().join(", and ") {
            others if others.is_empty() => first,
            others => format!("{first} (and {others})"),
        }
    }

    fn name(&self, recordings: &[usize]) -> String {
        let noun = if recordings.len() == 1 { "recording" } else { "recordings" };
        let name = |&index: &usize| match self.names.get(index).filter(|name| !name.is_empty()) {
            Some(name) => format!("{name:?}"),
            None => self.labels.number(index).to_string(),
        };
        format!("{noun} {}", listed(recordings.iter().map(name)))
    }
}
