//! Samples with their options, from wherever those come: the data, a fit, or the call.

use std::borrow::Cow;

use super::argument::Argument;
use super::call::Call;
use super::channels::Channels;
use super::covariates;
use super::options::{OptionKey, Settings};
use super::question::{Alone, Question};
use super::row::Field;
use super::samples::Samples;
use super::stored::{self, Stored};
use super::value::{Axis, Data, Value};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::model::Estimator;
use crate::series::Series;

/// The groups of options that say how samples become a model.
pub(super) const OF_A_FIT: [&str; 6] = ["labels", "series", "order", "regression", "fit", "estimator"];

/// Options by name. A later one overrides an earlier one.
type Layer<'a> = Vec<(String, Cow<'a, Value>)>;

pub(super) struct Recording<'a> {
    pub(super) samples: Samples<'a>,
    pub(super) settings: Settings,
    pub(super) channels: Channels,
    /// The time of the first sample.
    pub(super) start_time: f64,
    options: Layer<'a>,
}

fn layer<'a>(list: Option<&'a Value>) -> Layer<'a> {
    let items = list.into_iter().flat_map(Value::items).filter(|(name, _)| *name != "samples");
    items.map(|(name, value)| (name.to_owned(), Cow::Borrowed(value))).collect()
}

/// The arrays of a recording, and the options that it carries.
fn unpack<'a>(call: &Call<'a>, data: Argument<'a>) -> Result<(Samples<'a>, Layer<'a>)> {
    // A binding that could not convert one recording of several passes on why.
    if let Some(reason) = data.field("error") {
        return Err(error!(InvalidArgument, "{}", reason.text()?));
    }
    let packed = data.value.item("samples");
    let samples =
        Samples::new(Argument { value: packed.unwrap_or(data.value), ..data }, call.layout, call.first())?;
    let names = samples.names()?.map(|names| ("names".to_owned(), Cow::Owned(Value::texts(names))));
    Ok((samples, names.into_iter().chain(layer(packed.map(|_| data.value))).collect()))
}

/// The data of a fit, under the options that it was made with.
fn of_fit<'a>(call: &Call<'a>, fit: Argument<'a>) -> Result<(Samples<'a>, Layer<'a>)> {
    let data = fit.field("data").filter(|data| !data.is_empty());
    let data = data.ok_or_else(|| error!(InvalidArgument, "the model holds no data; give them as x"))?;
    let (samples, carried) = unpack(call, Argument { name: fit.name, ..data })?;
    let mut options = [carried, layer(fit.value.item("options"))].concat();
    // What the data chose stays as it is, also in a fit that is older than the field of options.
    if let (Some(coefficients), Some(ridge)) = (fit.field("coefficients"), fit.value.item("ridge")) {
        options.push(("order".to_owned(), Cow::Owned(Value::count(coefficients.extent(2)))));
        options.push(("ridge".to_owned(), Cow::Borrowed(ridge)));
    }
    Ok((samples, options))
}

/// The value that one recording of `count` has of an option.
fn own_value<'a>(argument: Argument<'a>, index: usize, count: usize) -> Result<Cow<'a, Value>> {
    let (name, length) = (argument.name, argument.value.length());
    let is_for_all = match name {
        "names" => true,
        "covariates" => !argument.value.is_list(),
        _ => length == 1 && !argument.value.is_list(),
    };
    if is_for_all {
        return Ok(Cow::Borrowed(argument.value));
    }
    ensure!(
        length == count || (length == 1 && name != "covariates"),
        InvalidArgument,
        "{name} has {length} values for {count} recordings; give one for each"
    );
    let index = index.min(length - 1);
    Ok(match &argument.value.data {
        Data::Items(items) => Cow::Borrowed(&items[index].1),
        Data::Texts(texts) => Cow::Owned(Value::text(texts[index].as_str())),
        _ => Cow::Owned(Value::real(argument.numbers()?[index])),
    })
}

/// Where an argument lists the recordings of these names: by its own names if it has any, and else by place.
fn place_of(argument: Argument, index: usize, names: &[String]) -> Result<usize> {
    let listed = || argument.items().map(|(name, _)| name.to_owned()).collect::<Vec<_>>();
    let own = argument.names(0).unwrap_or_else(listed);
    if argument.name == "names"
        || own.len() < 2
        || own.iter().any(String::is_empty)
        || names[index].is_empty()
    {
        return Ok(index);
    }
    own.iter().position(|name| *name == names[index]).ok_or_else(|| {
        error!(
            InvalidArgument,
            "{} has names, but not that of recording {:?}; name a value for each recording, or drop the names",
            argument.name,
            names[index]
        )
    })
}

impl<'a> Call<'a> {
    /// The options of the call that a recording takes up. With `among`, it is one of several.
    fn own_layer(&self, among: Option<(usize, &[String])>) -> Result<Layer<'a>> {
        let is_wanted = |field: &Field| {
            field.option.is_some() || OF_A_FIT.contains(&field.group) || field.name == "start_time"
        };
        let own = |(field, argument): (&Field, Argument<'a>)| {
            let value = match among.filter(|_| OF_A_FIT.contains(&field.group)) {
                Some((index, names)) => own_value(argument, place_of(argument, index, names)?, names.len())?,
                None => Cow::Borrowed(argument.value),
            };
            Ok((field.name.to_owned(), value))
        };
        self.given().filter(|(field, _)| is_wanted(field)).map(own).collect()
    }

    fn one_of(&self, data: Argument<'a>, among: Option<(usize, &[String])>) -> Result<Recording<'a>> {
        let (samples, carried) =
            if stored::is_model(data) { of_fit(self, data) } else { unpack(self, data) }?;
        ensure!(
            !stored::is_model(data) || carried.iter().any(|(name, _)| name == "order" || name == "estimator"),
            Unsupported,
            "the model does not say how it was fitted; give the samples as x, or fit it again"
        );
        Recording::new(self, samples, [carried, self.own_layer(among)?].concat())
    }

    /// The samples or the fit that an input holds.
    pub(super) fn recording(&self, name: &str) -> Result<Recording<'a>> {
        self.one_of(self.need(name)?, None)
    }

    /// The options that a fit of the input "x" keeps, so that it can stand in for its samples.
    pub(super) fn options_of_fit(&self, estimator: Estimator) -> Value {
        let inherited =
            self.get("x").and_then(|x| x.value.item("options")).into_iter().flat_map(Value::items);
        let given =
            self.given().filter(|(field, _)| OF_A_FIT.contains(&field.group) || field.name == "intercept");
        let is_own = |name: &&str| !matches!(*name, "covariates" | "estimator");
        let options = inherited
            .filter(|(name, _)| !self.has(name))
            .chain(given.map(|(field, given)| (field.name, given.value)));
        let kept = Value::record()
            .with("estimator", (estimator != Estimator::Var).then(|| Value::text(estimator.name())));
        options
            .filter(|(name, _)| is_own(name))
            .fold(kept, |kept, (name, value)| kept.with(name, value.owned()))
    }

    /// The recordings of these names, each by its number if it has none.
    pub(super) fn recording_axis(&self, names: &[String]) -> Axis {
        let label = |(index, name): (usize, &String)| {
            if name.is_empty() { (index + self.first()).to_string() } else { name.clone() }
        };
        Axis::named("recording", &names.iter().enumerate().map(label).collect::<Vec<_>>())
    }

    /// The name of each of the input "recordings", or an empty text.
    pub(super) fn recording_names(&self) -> Result<Vec<String>> {
        let list = self.need("recordings")?;
        ensure!(
            list.value.is_list() && !list.is_empty() && list.value.item("samples").is_none(),
            InvalidArgument,
            "recordings must be a list with the samples of each recording; give at least one"
        );
        Ok(list.items().map(|(name, _)| name.to_owned()).collect())
    }

    /// One of the input "recordings", whose `names` those are. Options of a fit may have a value for each.
    pub(super) fn recording_among(&self, index: usize, names: &[String]) -> Result<Recording<'a>> {
        let Data::Items(items) = &self.need("recordings")?.value.data else {
            unreachable!("they have names")
        };
        self.one_of(Argument { name: "the recording", value: &items[index].1 }, Some((index, names)))
    }

    /// The two conditions of a comparison. What only one says of itself holds for both.
    pub(super) fn two_recordings(&self) -> Result<[Recording<'a>; 2]> {
        let names = [String::new(), String::new()];
        let read = |index: usize, name: &str| self.one_of(self.need(name)?, Some((index, &names)));
        let [first, second] = [read(0, "x")?, read(1, "y")?];
        let shared = |from: &Recording<'a>| -> Layer<'a> {
            from.options
                .iter()
                .filter(|(name, _)| matches!(&name[..], "names" | "fs" | "gaps"))
                .cloned()
                .collect()
        };
        let (of_first, of_second) = (shared(&first), shared(&second));
        let first = Recording::new(self, first.samples, [of_second, first.options].concat())?;
        let second = Recording::new(self, second.samples, [of_first, second.options].concat())?;
        ensure!(
            first.channels.labels.names == second.channels.labels.names,
            InvalidArgument,
            "x and y differ in their column names; give both the same channels, in one order"
        );
        Ok([first, second])
    }

    /// The input "model" with the samples "x": by default its own, and in any case prepared as those were.
    pub(super) fn model_and_samples(&self) -> Result<(Stored, Recording<'a>)> {
        let (fit, model) = (self.need("model")?, self.model()?);
        let labels = &model.channels.labels;
        let (samples, mut options) = match self.get("x") {
            None => of_fit(self, fit)?,
            Some(x) => {
                let (samples, carried) = unpack(self, x)?;
                let inherited = layer(fit.value.item("options"));
                // Names that were given to the fit stand in for those of its columns, here as there.
                let is_renamed = inherited.iter().any(|(name, _)| name == "names");
                let stays = |(name, value): &(String, Cow<Value>)| {
                    let own = Argument { name, value }.texts().unwrap_or_default();
                    name != "names"
                        || !is_renamed
                        || own.iter().all(|name| labels.names.iter().any(|own| own == name))
                };
                (samples, [inherited, carried.into_iter().filter(stays).collect()].concat())
            }
        };
        let mut of_model = Layer::new();
        if labels.has_rate {
            of_model.push(("fs".to_owned(), Cow::Owned(Value::real(labels.fs))));
        }
        if labels.names.len() == samples.channels() {
            of_model.push(("names".to_owned(), Cow::Owned(Value::texts(&labels.names))));
        }
        options.extend(self.own_layer(None)?);
        Ok((model, Recording::new(self, samples, [of_model, options].concat())?))
    }
}

impl<'a> Recording<'a> {
    fn new(call: &Call<'a>, samples: Samples<'a>, options: Layer<'a>) -> Result<Self> {
        let mut settings = call.base.clone();
        let arguments = || options.iter().map(|(name, value)| Argument { name, value });
        let last = |name: &str| arguments().rfind(|argument| argument.name == name);
        if let Some(names) = last("names") {
            settings.series.labels.names = names.texts()?.into_iter().map(str::to_owned).collect();
        }
        let mut channels = Channels::new(&settings.series.labels, samples.channels())?;
        for argument in arguments() {
            if !matches!(argument.name, "names" | "covariates" | "start_time" | "time_unit") {
                settings.read_among(OptionKey::from_name(argument.name)?, argument, &channels)?;
            }
        }
        if let Some(given) = last("covariates") {
            settings.series.covariates = covariates::read(given, call.layout, &samples.lengths())?;
        }
        // The regressions of a test have a constant of their own.
        settings.fit.intercept = settings.tests().intercept && !call.is_test;
        settings.fit.general_route = call.takes_general_route;
        channels.labels.clone_from(&settings.series.labels);
        channels.time_unit = last("time_unit").map_or(Ok("s"), Argument::text)?.to_owned();
        let start_time = last("start_time").map_or(Ok(0.0), Argument::number)?;
        ensure!(start_time.is_finite(), InvalidArgument, "start_time is {start_time}; give a finite time");
        Ok(Self { samples, settings, channels, start_time, options })
    }

    /// Checks and prepares the samples. The rate may follow from them.
    pub(super) fn series(&mut self, context: &Context) -> Result<Series> {
        let series = context.stage(0.0, 0.0, || self.samples.series(&self.settings.series, context))?;
        self.channels.labels.clone_from(series.labels());
        Ok(series)
    }

    /// The prepared samples, and the question that the call puts to them.
    pub(super) fn ask(&mut self, call: &Call, alone: Alone, context: &Context) -> Result<(Series, Question)> {
        let series = self.series(context)?;
        let question = call.question(&self.channels, alone)?;
        Ok((series, Question { has_pair_fits: self.settings.fit.pair_fits, ..question }))
    }

    /// The times of samples, counted from 0 within a trial, as the user counts time.
    pub(super) fn times(&self, name: &str, samples: impl Iterator<Item = f64>) -> Axis {
        let times = samples.map(|sample| self.start_time + sample / self.channels.labels.fs);
        Axis::measured(name, self.channels.time_unit(), times.collect())
    }
}
