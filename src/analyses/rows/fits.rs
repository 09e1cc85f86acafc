//! Fits of each kind of model, and the choice of their size.

use super::prelude::*;
use crate::analyses::recording::Recording;
use crate::analyses::stored;
use crate::measures::AnyModel;
use crate::model::{Criterion, Estimator, FitOptions, Order, cross_spectrum, select_order, select_states};

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "var_fit",
        tier: Tier::Everyday,
        help: "Fit a vector autoregressive model\n\n\
            Fits x(t) = A1 x(t-1) + ... + Ap x(t-p) + e(t) to one trial or many, with no lag across a join. \
            An unstable fit is returned and can be inspected, but it has no Granger measures.",
        needs: "x",
        leads: "order method fs",
        takes: "@any_fit -pair_fits intercept",
        gives: "model",
        run: |call, context| fit(call, &[], context),
        ..Analysis::BLANK
    },
    Analysis {
        name: "var_order",
        tier: Tier::Everyday,
        help: "Compare the orders of a model\n\nGives the criteria that choose the number of lags.",
        needs: "x",
        leads: "max_order",
        takes: "@var -order -criterion -ridge",
        gives: "curves best order aic bic hqc log_determinant",
        outputs: &[
            field(
                "curves",
                "array",
                "The three criteria and the log determinant, as [order, criterion] from order 0.",
            ),
            field("best", "list", "The order that each criterion chooses."),
            field("order", "array", "The orders, from 0."),
            field("aic", "array", "Akaike's criterion."),
            field("bic", "array", "Schwarz's criterion."),
            field("hqc", "array", "The criterion of Hannan and Quinn."),
            field("log_determinant", "array", "The log determinant of the residuals' covariance."),
        ],
        run: var_order,
        ..Analysis::BLANK
    },
    Analysis {
        name: "ss_fit",
        help: "Fit a state-space model\n\n\
            Fits by canonical correlations of past and future. It is the sound route for filtered, downsampled or \
            noisy data (Barnett and Seth 2015).",
        needs: "x",
        leads: "states horizon fs",
        takes: "@any_fit",
        gives: "model",
        run: |call, context| fit(call, STATE_SPACE, context),
        ..Analysis::BLANK
    },
    Analysis {
        name: "ss_order",
        help: "Compare the sizes of a state-space model\n\nGives the criterion that chooses the number of states.",
        needs: "x",
        leads: "horizon",
        takes: "@any_fit -states",
        gives: "states horizon correlations svc",
        outputs: &[
            field("states", "real", "The best number of states."),
            field("horizon", "real", "The samples of past and of future that were correlated."),
            field("correlations", "array", "The canonical correlations of past and future."),
            field("svc", "array", "The singular value criterion, from 0 states on."),
        ],
        run: ss_order,
        ..Analysis::BLANK
    },
    Analysis {
        name: "spectral_fit",
        help: "Make a model of an estimated cross-spectrum\n\n\
            Estimates the cross-spectrum with Slepian tapers, or by Welch's method. It is factorised when a measure \
            needs it (Dhamala et al. 2008).",
        needs: "x",
        leads: "estimator fs",
        takes: "@recording @regression @estimator",
        gives: "model",
        run: |call, context| fit(call, SPECTRAL, context),
        ..Analysis::BLANK
    },
    Analysis {
        name: "series_cross_spectrum",
        help: "Estimate a cross-spectrum\n\n\
            With Slepian tapers, or by Welch's method. Entry [i, j] is the mean of X_i times the conjugate of X_j.",
        needs: "x",
        leads: "estimator fs",
        takes: "@recording @regression @estimator",
        gives: "cross_spectrum freqs fs names",
        outputs: &[field(
            "cross_spectrum",
            "complex",
            "The cross-spectrum, as [channel, channel, frequency].",
        )],
        run: series_cross_spectrum,
        ..Analysis::BLANK
    },
];

const STATE_SPACE: &[Estimator] = &[Estimator::StateSpace];
const SPECTRAL: &[Estimator] = &[Estimator::Multitaper, Estimator::Welch];

/// The samples, for one of these estimators, of which the first is the default. An empty list allows any.
fn recording_for<'a>(call: &Call<'a>, allowed: &[Estimator]) -> Result<Recording<'a>> {
    let mut recording = call.recording("x")?;
    let estimator = &mut recording.settings.fit.estimator;
    if !allowed.is_empty() && !allowed.contains(estimator) {
        ensure!(
            !call.has("estimator"),
            InvalidArgument,
            "{} does not use the estimator {}; leave it out, or use var_fit",
            call.name(),
            estimator.name()
        );
        *estimator = allowed[0];
    }
    ensure!(
        !recording.settings.fit.pair_fits,
        Unsupported,
        "{} gives one result for all the channels; leave pair_fits out, or use granger_pairs",
        call.name()
    );
    recording.settings.fit().check()?;
    Ok(recording)
}

fn fit(call: &Call, allowed: &[Estimator], context: &Context) -> Result<Value> {
    let mut recording = recording_for(call, allowed)?;
    let options = recording.settings.fit();
    let model = AnyModel::fit(&recording.series(context)?, &options, context)?;
    Ok(stored::write(&model)?.with("options", call.options_of_fit(options.estimator)))
}

fn var_order(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, range, fit) =
        (recording.series(context)?, recording.settings.range, recording.settings.fit());
    // The criteria are for plain least squares, so a penalty is refused as it is for a fit.
    let fit = FitOptions { order: Order::Best(Criterion::Aic, range), ..fit };
    fit.check()?;
    let (series, _) = fit.clean(&series, context)?;
    let found = select_order(&series, range, fit.method, context)?;
    let mut columns: Vec<(&str, Vec<f64>)> =
        Criterion::ALL.iter().map(|&each| (each.name(), found.curve(each))).collect();
    columns.push(("log_determinant", found.log_determinants().to_vec()));
    columns.iter_mut().for_each(|(_, column)| column.resize(range.max + 1, f64::NAN));
    let names: Vec<&str> = columns.iter().map(|(name, _)| *name).collect();
    let curves = Value::array(
        [Axis::numbered("order", 0, range.max + 1), Axis::named("criterion", &names)],
        columns.iter().flat_map(|(_, column)| column).copied().collect(),
    );
    let best = Criterion::ALL
        .iter()
        .fold(Value::record(), |best, &each| best.with(each.name(), Value::count(found.best(each))));
    let result =
        Value::record().with("curves", curves).with("best", best).with("order", Value::counts(0..=range.max));
    Ok(columns.into_iter().fold(result, |result, (name, column)| result.with(name, Value::reals(column))))
}

fn ss_order(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = recording_for(call, STATE_SPACE)?;
    let curves = select_states(&recording.series(context)?, &recording.settings.fit(), context)?;
    Ok(Value::record()
        .with("states", Value::real(curves.best() as f64))
        .with("horizon", Value::real(curves.horizon() as f64))
        .with("correlations", Value::reals(curves.correlations().to_vec()))
        .with("svc", Value::reals(curves.curve())))
}

fn series_cross_spectrum(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = recording_for(call, SPECTRAL)?;
    let spectrum = cross_spectrum(&recording.series(context)?, &recording.settings.fit(), context)?;
    Ok(recording.channels.with_labels(stored::with_spectrum(
        Value::record(),
        &recording.channels,
        &spectrum,
    )?))
}
