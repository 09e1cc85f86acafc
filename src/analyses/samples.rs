//! Samples as the caller lays them out, and results in that same form.

use super::argument::Argument;
use super::channels::{Channels, quoted};
use super::value::{Axis, Data, Kind, Value};
use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::series::{Sample, Series, SeriesOptions, Trial};

/// How an array of samples lies, unless one of its axes is named "channel".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Layout {
    /// As in R: `[sample, channel, trial]`.
    #[default]
    TimeFirst = 0,
    /// As in MATLAB: `[channel, sample, trial]`.
    ChannelsFirst = 1,
}

choices!(Layout, "layout": TimeFirst "time_first", ChannelsFirst "channels_first");

/// How trials are held.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Matrix,
    Stack,
    List,
}

/// Trials that lie in one array.
#[derive(Clone, Copy)]
struct Block<'a> {
    array: Argument<'a>,
    layout: Layout,
    channels: usize,
    length: usize,
    trials: usize,
}

impl<'a> Block<'a> {
    fn new(array: Argument<'a>, layout: Layout) -> Result<Self> {
        if !matches!(array.value.data, Data::Doubles(_) | Data::Floats(_))
            || array.value.kind == Kind::Complex
        {
            return Err(array.not_numbers());
        }
        ensure!(
            array.rank() <= 3,
            InvalidArgument,
            "{} has {} dimensions; give {}, and trials along a third",
            array.name,
            array.rank(),
            layout.words()
        );
        let layout = match array.value.axes.iter().position(|axis| axis.name.as_str() == "channel") {
            Some(0) => Layout::ChannelsFirst,
            Some(1) => Layout::TimeFirst,
            _ if array.rank() < 2 => Layout::TimeFirst,
            _ => layout,
        };
        let (channels, length) =
            (array.extent(layout.channel_axis()), array.extent(1 - layout.channel_axis()));
        // An empty array may claim any size, and one empty trial is enough for its error.
        let (length, trials) = if array.is_empty() { (0, 1) } else { (length, array.extent(2)) };
        Ok(Self { array, layout, channels, length, trials })
    }

    fn trials<T: Sample>(self, data: &[T]) -> impl Iterator<Item = Trial<'_, T>> {
        let Self { channels, length, .. } = self;
        let strides = if self.layout == Layout::TimeFirst { (length, 1) } else { (1, channels) };
        (0..self.trials).map(move |trial| {
            Trial::strided(
                &data[trial * channels * length..][..channels * length],
                length,
                strides.0,
                strides.1,
            )
        })
    }
}

impl Layout {
    fn channel_axis(self) -> usize {
        usize::from(self == Self::TimeFirst)
    }

    pub(super) fn words(self) -> &'static str {
        if self == Self::TimeFirst { "time x channels" } else { "channels x time" }
    }

    /// Column-major `[row, frame]` values as trials of these lengths.
    pub(super) fn frames(
        self,
        form: Form,
        rows: &Axis,
        lengths: &[usize],
        mut values: Vec<f64>,
    ) -> Result<Value> {
        if self == Self::TimeFirst && rows.length > 1 {
            let mut rest = &mut values[..];
            for length in lengths {
                let (trial, later) = rest.split_at_mut(rows.length * length);
                let given = limits::copied("the result", trial)?;
                for (row, out) in trial.chunks_exact_mut((*length).max(1)).enumerate() {
                    out.iter_mut()
                        .zip(given[row..].iter().step_by(rows.length))
                        .for_each(|(out, value)| *out = *value);
                }
                rest = later;
            }
        }
        let axes = |length: usize| {
            let mut axes = vec![Axis::new("sample", length)];
            axes.insert(self.channel_axis(), rows.clone());
            axes
        };
        if form != Form::List {
            let trials = (form == Form::Stack).then(|| Axis::new("trial", lengths.len()));
            let length = lengths.first().copied().unwrap_or(0);
            return Ok(Value::array(axes(length).into_iter().chain(trials), values));
        }
        limits::ensure_memory("the result", &[values.len() + 64 * lengths.len()])?;
        let mut values = values.into_iter();
        let trial = |&length: &usize| {
            Value::array(axes(length), values.by_ref().take(rows.length * length).collect())
        };
        Ok(Value::list(lengths.iter().map(trial)))
    }
}

/// The trials of one recording, where they lie.
#[derive(Clone)]
pub(super) struct Samples<'a> {
    blocks: Vec<Block<'a>>,
    pub(super) form: Form,
    layout: Layout,
}

impl<'a> Samples<'a> {
    pub(super) fn new(argument: Argument<'a>, layout: Layout, first: usize) -> Result<Self> {
        if !argument.value.is_list() {
            let form = if argument.rank() == 3 { Form::Stack } else { Form::Matrix };
            return Ok(Self { blocks: vec![Block::new(argument, layout)?], form, layout });
        }
        let name = argument.name;
        ensure!(!argument.is_empty(), InvalidArgument, "{name} holds no trials; give at least one");
        let mut blocks: Vec<Block> = limits::reserve("the trials", &[argument.value.length()])?;
        for (index, (own, trial)) in argument.items().enumerate() {
            if !own.is_empty() {
                return Err(argument.not_numbers());
            }
            let (block, number) = (Block::new(trial, layout)?, index + first);
            ensure!(
                trial.rank() < 3,
                InvalidArgument,
                "trial {number} of {name} has more than two dimensions; give {}",
                layout.words()
            );
            let channels = blocks.first().map_or(block.channels, |first| first.channels);
            ensure!(
                block.channels == channels,
                InvalidArgument,
                "trial {number} has {} channels but trial {first} has {channels}; give each as {}",
                block.channels,
                layout.words()
            );
            blocks.push(block);
        }
        Ok(Self { blocks, form: Form::List, layout })
    }

    pub(super) fn channels(&self) -> usize {
        self.blocks[0].channels
    }

    /// The length of each trial.
    pub(super) fn lengths(&self) -> Vec<usize> {
        self.blocks.iter().flat_map(|block| std::iter::repeat_n(block.length, block.trials)).collect()
    }

    /// The names that the arrays give their channels, on which they must agree.
    pub(super) fn names(&self) -> Result<Option<Vec<String>>> {
        let mut named = self.blocks.iter().filter_map(|block| block.array.names(block.layout.channel_axis()));
        let first = named.next();
        ensure!(
            named.all(|names| Some(&names) == first.as_ref()),
            InvalidArgument,
            "the trials differ in their column names; give each the same channels, in one order"
        );
        Ok(first)
    }

    /// Checks that these are samples of these channels, in their order. `whose` says what has them.
    pub(super) fn check_channels(&self, channels: &Channels, whose: &str) -> Result<()> {
        let name = self.blocks[0].array.name;
        ensure!(
            self.channels() == channels.count(),
            InvalidArgument,
            "{name} has {} channels; give it as {}, with a {} for each of {whose} {} channels",
            self.channels(),
            self.layout.words(),
            if self.layout == Layout::TimeFirst { "column" } else { "row" },
            channels.count()
        );
        let names = self
            .names()?
            .filter(|_| !channels.labels.names.is_empty())
            .unwrap_or_else(|| channels.names.clone());
        ensure!(
            names == channels.names,
            InvalidArgument,
            "{name} has the channels {}; give {whose}, {}, in that order",
            quoted(&names),
            quoted(&channels.names)
        );
        Ok(())
    }

    /// Runs `work` on the trials as doubles.
    pub(super) fn with_trials<R>(&self, work: impl FnOnce(&[Trial<f64>]) -> Result<R>) -> Result<R> {
        let data = self.blocks.iter().map(|block| block.array.numbers()).collect::<Result<Vec<_>>>()?;
        limits::ensure_memory("the trials", &[4, self.blocks.iter().map(|block| block.trials).sum()])?;
        work(&self.blocks.iter().zip(&data).flat_map(|(block, data)| block.trials(data)).collect::<Vec<_>>())
    }

    pub(super) fn series(&self, options: &SeriesOptions, context: &Context) -> Result<Series> {
        let floats = self.blocks.iter().map(|block| match block.array.value.data {
            Data::Floats(data) => Some(block.trials(data)),
            _ => None,
        });
        match floats.collect::<Option<Vec<_>>>() {
            Some(trials) => {
                let trials: Vec<Trial<f32>> = trials.into_iter().flatten().collect();
                Series::new(&trials, self.channels(), options, context)
            }
            None => self.with_trials(|trials| Series::new(trials, self.channels(), options, context)),
        }
    }

    /// The numbers as column-major `[channel, frame]`.
    pub(super) fn interleaved(&self) -> Result<Vec<f64>> {
        let mut values = limits::reserve("the samples", &[self.channels(), self.lengths().iter().sum()])?;
        self.with_trials(|trials| {
            for trial in trials.iter().filter(|_| self.channels() > 0) {
                trial.copy_to(self.channels(), &mut values);
            }
            Ok(values)
        })
    }

    /// Column-major `[row, frame]` values in the form of these samples.
    pub(super) fn like(&self, rows: &Axis, values: Vec<f64>) -> Result<Value> {
        self.layout.frames(self.form, rows, &self.lengths(), values)
    }

    /// A result with a value for each channel and frame.
    pub(super) fn result(&self, channels: &Channels, values: Vec<f64>) -> Result<Value> {
        Ok(channels
            .with_labels(Value::record().with("samples", self.like(&channels.axis("channel"), values)?)))
    }
}
