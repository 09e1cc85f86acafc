//! A model as plain named values, which any language saves, loads and sends to workers.
//!
//! Format 1 holds a VAR. Format 2 adds the kind of model and its matrices, the fingerprint of its data, the effects of
//! covariates, and whether a rate was given. Its fields `left_out`, `options` and `data` are there only when needed.

use std::sync::{Arc, Mutex};

use num_complex::Complex64;

use super::argument::Argument;
use super::call::Call;
use super::channels::Channels;
use super::value::{Axis, Kind, Value};
use crate::choice::Choice;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::measures::{AnyModel, ModelKind};
use crate::model::{CrossSpectrum, Model, ModelInfo, SpectralModel, StateSpace};

const FORMAT_VERSION: usize = 2;

pub(super) struct Stored {
    pub(super) model: Arc<AnyModel>,
    pub(super) channels: Channels,
}

pub(super) fn is_model(argument: Argument) -> bool {
    argument.value.item("format_version").is_some()
}

impl Call<'_> {
    pub(super) fn model(&self) -> Result<Stored> {
        read(self.need("model")?, self.first())
    }
}

/// Users can edit a stored model, so nothing in it is trusted.
pub(super) fn read(stored: Argument, first: usize) -> Result<Stored> {
    let field = |name| {
        stored.field(name).ok_or_else(|| {
            error!(
                InvalidArgument,
                "this is not a model, since it has no {name}; make one with var_fit or var_model"
            )
        })
    };
    let version = field("format_version")?.count()?;
    ensure!(
        (1..=FORMAT_VERSION).contains(&version),
        Unsupported,
        "the model is stored in format {version}, and this version reads up to {FORMAT_VERSION}; update vargc"
    );
    let optional = |name| stored.field(name).filter(|field| !field.is_empty());
    let numbers =
        |name| optional(name).map_or(Ok(Vec::new()), |field| limits::copied(name, &field.numbers()?));
    let kind = optional("kind").map_or(Ok(ModelKind::Var), Argument::choice)?;
    let count = field(if kind == ModelKind::Spectral { "cross_spectrum" } else { "covariance" })?.extent(0);
    let mut info = ModelInfo::default();
    info.labels.index_base = first;
    info.labels.fs = field("fs")?.number()?;
    // A rate other than 1 was given, be it by editing the model.
    info.labels.has_rate = optional("has_rate").map_or(Ok(false), Argument::flag)? || info.labels.fs != 1.0;
    let names = optional("names").map_or(Ok(Vec::new()), Argument::texts)?;
    info.labels.names = names.into_iter().map(str::to_owned).collect();
    info.observations = field("observations")?.count()?;
    info.ridge = field("ridge")?.number()?;
    info.mean = numbers("mean")?;
    info.covariate_effects = numbers("covariate_effects")?;
    let damaged = |name: &str| error!(InvalidArgument, "the stored {name} is damaged; make the model again");
    info.fingerprint =
        optional("fingerprint").map_or(Ok(0), Argument::count).map_err(|_| damaged("fingerprint"))? as u64;
    let frame =
        |&number: &f64| (number >= first as f64 && number.fract() == 0.0).then(|| number as usize - first);
    let left_out: Option<Vec<usize>> = numbers("left_out")?.iter().map(frame).collect();
    info.left_out = left_out.filter(|frames| frames.is_sorted()).ok_or_else(|| damaged("left_out"))?;
    let mut channels = Channels::new(&info.labels, count)?;
    info.zero_lag_order = optional("zero_lag_order").map_or(Ok(Vec::new()), |order| channels.find(order))?;
    channels.zero_lag_order.clone_from(&info.zero_lag_order);
    if let Some(unit) = stored.field("options").and_then(|options| options.field("time_unit")) {
        unit.text()?.clone_into(&mut channels.time_unit);
    }
    let model = match kind {
        ModelKind::Var => var(field("coefficients")?, field("covariance")?, info)?,
        ModelKind::StateSpace => state_space(
            [field("transition")?, field("observation")?, field("gain")?, field("covariance")?],
            info,
        )?,
        ModelKind::Spectral => spectral(field("cross_spectrum")?, &field("freqs")?.numbers()?, info)?,
    };
    Ok(Stored { model: remembered(model), channels })
}

/// A model learns its stability and its factors as it is used, so the last one is kept for the next call.
fn remembered(model: AnyModel) -> Arc<AnyModel> {
    static LAST: Mutex<Option<Arc<AnyModel>>> = Mutex::new(None);
    // A process that forked while another thread held the lock must not wait for it.
    let Ok(mut last) = LAST.try_lock() else { return Arc::new(model) };
    let is_same = |last: &Arc<AnyModel>| {
        last.info() == model.info()
            && match (&**last, &model) {
                (AnyModel::Var(one), AnyModel::Var(other)) => {
                    (one.coefficients(), one.covariance()) == (other.coefficients(), other.covariance())
                }
                (AnyModel::StateSpace(one), AnyModel::StateSpace(other)) => matrices(one) == matrices(other),
                (AnyModel::Spectral(one), AnyModel::Spectral(other)) => {
                    let (one, other) = (one.spectrum(), other.spectrum());
                    one.frequencies() == other.frequencies() && one.values().eq(other.values())
                }
                _ => false,
            }
    };
    let kept = last.take().filter(is_same);
    last.insert(kept.unwrap_or_else(|| Arc::new(model))).clone()
}

fn matrices(model: &StateSpace) -> [&[f64]; 4] {
    [model.transition(), model.observation(), model.gain(), model.covariance()]
}

fn square(covariance: Argument) -> Result<usize> {
    covariance.numbers()?;
    let is_square =
        covariance.extent(0) == covariance.extent(1) && covariance.extent(2) == 1 && covariance.rank() <= 3;
    if is_square {
        Ok(covariance.extent(0))
    } else {
        Err(covariance.must_be("a square matrix, channels x channels"))
    }
}

pub(super) fn var(coefficients: Argument, covariance: Argument, info: ModelInfo) -> Result<AnyModel> {
    let channels = square(covariance)?;
    let (lags, order) = coefficients.slices(channels)?;
    Ok(Model::new(channels, order, &lags, &covariance.numbers()?, info)?.into())
}

/// From the transition, the observation, the gain and the covariance.
pub(super) fn state_space(matrices: [Argument; 4], info: ModelInfo) -> Result<AnyModel> {
    let [transition, observation, gain, covariance] = matrices;
    let (channels, states) = (square(covariance)?, transition.extent(0));
    let read = |matrix: Argument<'_>, rows: usize, columns: usize| {
        let values = matrix.numbers()?.into_owned();
        let has_shape = [matrix.extent(0), matrix.extent(1), values.len()] == [rows, columns, rows * columns];
        ensure!(
            has_shape || values.len() + rows * columns == 0,
            InvalidArgument,
            "{0} is {1}, but with {channels} channels and {states} states {0} must be {rows} x {columns}",
            matrix.name,
            matrix.size()
        );
        Ok(values)
    };
    let (transition, observation) = (read(transition, states, states)?, read(observation, channels, states)?);
    let (gain, covariance) = (read(gain, states, channels)?, covariance.numbers()?);
    Ok(StateSpace::new(channels, states, &transition, &observation, &gain, &covariance, info)?.into())
}

pub(super) fn spectral(spectrum: Argument, frequencies: &[f64], info: ModelInfo) -> Result<AnyModel> {
    let (parts, channels, count) = (spectrum.parts()?, spectrum.extent(0), frequencies.len());
    ensure!(
        spectrum.value.shape() == [channels, channels, count],
        InvalidArgument,
        "cross_spectrum is {} for {count} frequencies; give it as channels x channels x {count}",
        spectrum.size()
    );
    let mut values = limits::reserve("the cross-spectrum", &[channels, channels, count])?;
    let width = if spectrum.value.kind == Kind::Complex { 2 } else { 1 };
    values.extend(
        parts.chunks_exact(width).map(|parts| Complex64::new(parts[0], *parts.get(1).unwrap_or(&0.0))),
    );
    Ok(SpectralModel::new(channels, frequencies, &values, info)?.into())
}

/// Complex values as `[target, source, frequency]`.
pub(super) fn complex(
    channels: &Channels,
    frequencies: &[f64],
    values: impl Iterator<Item = Complex64>,
) -> Result<Value> {
    let mut parts =
        limits::reserve("the spectrum", &[2, channels.count(), channels.count(), frequencies.len()])?;
    parts.extend(values.flat_map(|value| [value.re, value.im]));
    let axes = [channels.axis("target"), channels.axis("source"), channels.frequencies(frequencies)];
    Ok(Value::array(axes, parts).of(Kind::Complex))
}

pub(super) fn with_spectrum(result: Value, channels: &Channels, spectrum: &CrossSpectrum) -> Result<Value> {
    let frequencies = spectrum.frequencies();
    let values = complex(channels, &frequencies, spectrum.values())?;
    Ok(result.with("cross_spectrum", values).with("freqs", Value::reals(frequencies)))
}

pub(super) fn write(model: &AnyModel) -> Result<Value> {
    let (info, first) = (model.info(), model.info().labels.index_base);
    let channels = Channels::new(&info.labels, model.channels())?;
    let array = |axes: &[&Axis], values: &[f64]| -> Result<Value> {
        Ok(Value::array(axes.iter().map(|&axis| axis.clone()), limits::copied("the model", values)?))
    };
    let (channel, state) = (&channels.axis("channel"), &Axis::numbered("state", first, model.order()));
    let stored = Value::record().of(Kind::Model);
    let stored = match model {
        AnyModel::Var(model) => {
            let axes = channels.lagged(["target", "source"], 1, model.order());
            stored
                .with("coefficients", array(&axes.each_ref(), model.coefficients())?)
                .with("covariance", array(&[channel, channel], model.covariance())?)
        }
        AnyModel::StateSpace(model) => stored
            .with("observation", array(&[channel, state], model.observation())?)
            .with("transition", array(&[state, state], model.transition())?)
            .with("gain", array(&[state, channel], model.gain())?)
            .with("covariance", array(&[channel, channel], model.covariance())?),
        AnyModel::Spectral(model) => with_spectrum(stored, &channels, model.spectrum())?,
    };
    let covariates = Axis::numbered("covariate", first, info.covariate_effects.len() / model.channels());
    Ok(stored
        .with("mean", Value::reals(info.mean.clone()))
        .with("fs", Value::real(info.labels.fs))
        .with("observations", Value::real(info.observations as f64))
        .with("ridge", Value::real(info.ridge))
        .with("zero_lag_order", Value::indices(info.zero_lag_order.iter().copied(), first))
        .with("names", Value::texts(&info.labels.names))
        .with("kind", Value::text(model.kind().name()))
        .with("has_rate", Value::flag(info.labels.has_rate))
        .with("fingerprint", Value::real(info.fingerprint as f64))
        .with("covariate_effects", array(&[channel, &covariates], &info.covariate_effects)?)
        .with(
            "left_out",
            (!info.left_out.is_empty()).then(|| Value::indices(info.left_out.iter().copied(), first)),
        )
        .with("format_version", Value::count(FORMAT_VERSION)))
}
