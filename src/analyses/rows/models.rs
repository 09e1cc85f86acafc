//! Models from given values, and from other models.

use super::prelude::*;
use crate::analyses::channels::Channels;
use crate::analyses::stored;
use crate::inference::shortest_model;
use crate::measures::AnyModel;
use crate::model::{Model, ModelInfo, StateSpace};

const COVARIANCE: Field = field("covariance", "array", "The covariance of the innovations.");
const AUTOCOV: Field =
    field("autocov", "array", "The autocovariances E[x(t) x(t-k)'], as [channel, channel, lag] from lag 0.");

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "var_model",
        help: "Make a model from its coefficients",
        needs: "coefficients covariance",
        takes: "@given_model",
        inputs: &[
            field("coefficients", "array", "The coefficients, as [target, source, lag] from lag 1."),
            COVARIANCE,
        ],
        gives: "model",
        run: |call, _| {
            let [coefficients, covariance] = [call.need("coefficients")?, call.need("covariance")?];
            let info = call.model_info(&[covariance, coefficients])?.0;
            stored::write(&stored::var(coefficients, covariance, info)?)
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_from_autocov",
        help: "Make the model that has these autocovariances\n\nThe last lag is its order.",
        needs: "autocov",
        takes: "@given_model",
        inputs: &[AUTOCOV],
        gives: "model",
        run: |call, context| {
            from_lag_zero(call, "autocov", |channels, lags, values, info| {
                Model::from_autocovariances(channels.count(), lags, values, info, context)
            })
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_from_extended",
        help: "Make a model from one with zero-lag effects\n\nThe model keeps a zero-lag order that those follow.",
        needs: "coefficients variances",
        takes: "@given_model",
        inputs: &[
            field(
                "coefficients",
                "array",
                "The coefficients, as [target, source, lag] from lag 0, which has no loop.",
            ),
            field("variances", "reals", "The variances of the independent innovations."),
        ],
        gives: "model",
        run: |call, _| {
            from_lag_zero(call, "coefficients", |channels, order, values, info| {
                let (variances, count) = (channels.matched(call.need("variances")?, 1)?, channels.count());
                ensure!(
                    variances.len() == count,
                    InvalidArgument,
                    "there are {} variances for {count} channels; give a vector with one for each",
                    variances.len()
                );
                Model::from_extended(count, order, values, &variances, info)
            })
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_reverse",
        help: "The same process with time running backward\n\nAs in Haufe et al. (2013).",
        needs: "model",
        gives: "model",
        run: |call, context| stored::write(&call.model()?.model.reversed(context)?),
        ..Analysis::BLANK
    },
    Analysis {
        name: "ss_model",
        help: "Make a state-space model from its matrices\n\n\
            The model is z(t+1) = A z(t) + K e(t) and x(t) = C z(t) + e(t).",
        needs: "transition observation gain covariance",
        takes: "@given_model",
        inputs: &[
            field("transition", "array", "A, as [state, state]."),
            field("observation", "array", "C, as [channel, state]."),
            field("gain", "array", "K, as [state, channel]."),
            COVARIANCE,
        ],
        gives: "model",
        run: |call, _| {
            let matrices = [
                call.need("transition")?,
                call.need("observation")?,
                call.need("gain")?,
                call.need("covariance")?,
            ];
            stored::write(&stored::state_space(matrices, call.model_info(&[matrices[3], matrices[1]])?.0)?)
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "ss_from_var",
        help: "A VAR as a state-space model\n\nIts state is the lags of the VAR.",
        needs: "model",
        gives: "model",
        run: |call, _| match &*call.model()?.model {
            model @ AnyModel::StateSpace(_) => stored::write(model),
            other => {
                stored::write(&StateSpace::from_var(other.var("the conversion to state space")?)?.into())
            }
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "spectral_model",
        help: "Make a model of any cross-spectrum\n\n\
            Entry [i, j] must be the mean of X_i times the conjugate of X_j. SciPy's csd(x_i, x_j) and Octave's cpsd \
            give the conjugate of that, which would turn every link round, so conjugate theirs first.",
        needs: "cross_spectrum freqs",
        takes: "@given_model",
        inputs: &[
            field("cross_spectrum", "complex", "The cross-spectrum, as [channel, channel, frequency]."),
            field("freqs", "reals", "Its frequencies, evenly spaced from 0 to half the sampling rate."),
        ],
        gives: "model",
        run: |call, _| {
            let spectrum = call.need("cross_spectrum")?;
            stored::write(&stored::spectral(
                spectrum,
                &call.need("freqs")?.numbers()?,
                call.model_info(&[spectrum])?.0,
            )?)
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "shortest_model",
        tier: Tier::Mvgc,
        help: "The shortest model that has these autocovariances\n\nIt drops the lags that are only rounding errors.",
        needs: "autocov",
        takes: "@given_model",
        inputs: &[AUTOCOV],
        gives: "model",
        run: |call, context| {
            from_lag_zero(call, "autocov", |channels, lags, values, info| {
                shortest_model(channels.count(), lags, values, info, context)
            })
        },
        ..Analysis::BLANK
    },
];

impl Call<'_> {
    /// What the options say of a model that is made from these arrays. Each has a row for each channel.
    fn model_info(&self, arrays: &[Argument]) -> Result<(ModelInfo, Channels)> {
        let mut info = self.settings()?.info();
        let mut carried = arrays.iter().filter_map(|array| array.names(0));
        let names = carried.next();
        ensure!(
            carried.all(|own| Some(&own) == names.as_ref()),
            InvalidArgument,
            "the matrices name their channels differently; give them in one order"
        );
        let given =
            self.read("names", Argument::texts)?.map(|names| names.into_iter().map(str::to_owned).collect());
        info.labels.names = given.or(names).unwrap_or_default();
        let channels = Channels::new(&info.labels, arrays[0].extent(0))?;
        info.mean = self.read("mean", |mean| channels.matched(mean, 1))?.unwrap_or_default();
        info.zero_lag_order = self.read("zero_lag_order", |order| channels.find(order))?.unwrap_or_default();
        Ok((info, channels))
    }
}

/// Makes a model from an array whose slices run from lag 0. `make` gets the last lag.
fn from_lag_zero(
    call: &Call,
    name: &str,
    make: impl FnOnce(&Channels, usize, &[f64], ModelInfo) -> Result<Model>,
) -> Result<Value> {
    let array = call.need(name)?;
    let ((values, slices), (info, channels)) = (array.slices(array.extent(0))?, call.model_info(&[array])?);
    ensure!(slices > 0, InvalidArgument, "{name} is empty; give at least lag 0");
    stored::write(&make(&channels, slices - 1, &values, info)?.into())
}
