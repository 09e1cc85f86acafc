//! What follows from a model alone.

use num_complex::Complex64;

use super::prelude::*;
use crate::analyses::samples::{Form, Layout, Samples};
use crate::analyses::stored::{self, Stored};
use crate::limits;
use crate::measures::{AnyModel, masked_fit};

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "var_simulate",
        help: "Draw Gaussian trials from a model",
        needs: "model samples",
        leads: "trials",
        takes: "@random @simulate",
        inputs: &[
            field("samples", "count", "The samples in each trial."),
            field("trials", "count", "The number of trials.").or("1"),
        ],
        gives: "=samples fs names",
        run: var_simulate,
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_filter",
        help: "Drive a model from rest with given innovations",
        needs: "model innovations",
        inputs: &[field("innovations", "samples", "The innovations, laid out as samples are.")],
        gives: "=samples fs names",
        run: var_filter,
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_radius",
        help: "The largest modulus of a model's roots\n\nThe model is stable if it is below 1.",
        needs: "model",
        takes: "zeros",
        inputs: &[field(
            "zeros",
            "switch",
            "Whether to give that of a state-space model's zeros in its place.",
        )
        .or("0")],
        gives: "=radius",
        outputs: &[field("radius", "real", "The radius.")],
        run: |call, context| {
            let radius = match (&*call.model()?.model, call.flag("zeros")?) {
                (model, false) => model.spectral_radius(context),
                (AnyModel::StateSpace(model), true) => model.zero_radius(context),
                _ => Err(error!(
                    Unsupported,
                    "only a state-space model has zeros; ask for the radius of the poles"
                )),
            };
            Ok(Value::record().with("radius", Value::real(radius?)))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_check_stable",
        help: "Fail unless a model is stable\n\nIt warns if the model is nearly unstable, and is far quicker than the radius.",
        needs: "model",
        run: |call, context| call.model()?.model.process().ready(context).map(|()| Value::record()),
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_loglik",
        help: "The Gaussian log likelihood of a fit\n\nIt is given the first samples of each trial.",
        needs: "model",
        gives: "=log_likelihood",
        outputs: &[field("log_likelihood", "real", "The log likelihood.")],
        run: |call, _| {
            let value = call.model()?.model.var("the likelihood")?.log_likelihood()?;
            Ok(Value::record().with("log_likelihood", Value::real(value)))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_autocov",
        help: "The autocovariances of a model",
        needs: "model lags",
        inputs: &[field("lags", "count", "The highest lag.")],
        gives: "=values",
        outputs: &[field("values", "array", "E[x(t) x(t-k)'], as [channel, lagged, lag] from lag 0.")],
        run: |call, context| {
            let (Stored { model, channels }, lags) = (call.model()?, call.count("lags")?);
            limits::count("the autocovariances", &[channels.count(), channels.count(), lags + 1])?;
            let values = model.autocovariances(lags, context)?;
            Ok(Value::record()
                .with("values", Value::array(channels.lagged(["channel", "lagged"], 0, lags + 1), values)))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_transfer",
        help: "The response of the channels to the innovations\n\nBy default at 257 evenly spaced frequencies.",
        needs: "model",
        leads: "freqs",
        gives: "=values freqs covariance fs names",
        outputs: &[field("values", "complex", "The transfer function, as [target, source, frequency].")],
        run: |call, context| {
            let stored = call.model()?;
            let (result, channel) =
                (spectrum(call, &stored, AnyModel::transfer_into, context)?, stored.channels.axis("channel"));
            Ok(result.with(
                "covariance",
                Value::array([channel.clone(), channel], stored.model.covariance(context)?),
            ))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_cross_spectrum",
        help: "The cross-spectrum of a model\n\n\
            Its real part averages to the covariance of the process. Times 2 / fs it is a one-sided density.",
        needs: "model",
        leads: "freqs",
        gives: "=values freqs fs names",
        outputs: &[field("values", "complex", "The cross-spectrum, as [channel, channel, frequency].")],
        run: |call, context| spectrum(call, &call.model()?, AnyModel::cross_spectrum_into, context),
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_extended",
        help: "A model with its zero-lag effects spelt out\n\nIts innovations are independent (Erla et al. 2009).",
        needs: "model",
        leads: "zero_lag_order",
        gives: "coefficients variances",
        outputs: &[field("variances", "array", "The variances of the innovations.")],
        run: |call, _| {
            let Stored { model, channels } = call.model()?;
            let order = call.read("zero_lag_order", |order| channels.find(order))?.unwrap_or_default();
            let extended = model.var("the extended model")?.extended(&order)?;
            let axes = channels.lagged(["target", "source"], 0, model.order() + 1);
            Ok(Value::record()
                .with("coefficients", Value::array(axes, extended.coefficients))
                .with("variances", Value::array([channels.axis("channel")], extended.variances)))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_masked_fit",
        help: "Refit a model without some couplings\n\nThe coefficients run from lag 0 (Nuzzi et al. 2021).",
        needs: "model cut",
        takes: "zero_lag_order solver lags",
        gives: "coefficients covariance",
        run: |call, context| {
            let Stored { model, channels } = call.model()?;
            let fit = masked_fit(
                model.var("a masked fit")?,
                &call.question(&channels, Alone::Refused)?.query,
                context,
            )?;
            let axes =
                channels.lagged(["target", "source"], 0, fit.coefficients.len() / channels.count().pow(2));
            Ok(Value::record().with("coefficients", Value::array(axes, fit.coefficients)).with(
                "covariance",
                Value::array([channels.axis("channel"), channels.axis("channel")], fit.covariance),
            ))
        },
        ..Analysis::BLANK
    },
];

fn var_simulate(call: &Call, context: &Context) -> Result<Value> {
    let (Stored { model, channels }, options) = (call.model()?, call.settings()?.simulate());
    let (samples, trials) = (call.count("samples")?, call.count("trials")?);
    let mut values = limits::zeros("the simulation", &[channels.count(), samples, trials])?;
    model.simulate_into(samples, trials, &options, &mut values, context)?;
    let form = match call.layout {
        _ if trials == 1 => Form::Matrix,
        Layout::ChannelsFirst => Form::Stack,
        Layout::TimeFirst => Form::List,
    };
    let samples = call.layout.frames(form, &channels.axis("channel"), &vec![samples; trials], values)?;
    Ok(channels.with_labels(Value::record().with("samples", samples)))
}

fn var_filter(call: &Call, context: &Context) -> Result<Value> {
    let Stored { model, channels } = call.model()?;
    let innovations = Samples::new(call.need("innovations")?, call.layout, call.first())?;
    innovations.check_channels(&channels, "the model's")?;
    let mut values = innovations.interleaved()?;
    let mut rest = &mut values[..];
    for length in innovations.lengths().into_iter().filter(|&length| length > 0) {
        let (trial, later) = rest.split_at_mut(length * channels.count());
        trial.copy_from_slice(&model.filter(trial, context)?);
        rest = later;
    }
    innovations.result(&channels, values)
}

type Spectrum = fn(&AnyModel, &[f64], &mut [Complex64], &Context) -> Result<()>;

fn spectrum(
    call: &Call,
    Stored { model, channels }: &Stored,
    write: Spectrum,
    context: &Context,
) -> Result<Value> {
    let frequencies = call.frequencies(channels)?;
    let shape = [channels.count(), channels.count(), frequencies.len()];
    let mut values = limits::reserve("the spectrum", &shape)?;
    values.resize(shape.iter().product(), Complex64::ZERO);
    write(model, &frequencies, &mut values, context)?;
    let result = Value::record().with("values", stored::complex(channels, &frequencies, values.into_iter())?);
    Ok(channels.with_labels(result.with("freqs", Value::reals(frequencies))))
}
