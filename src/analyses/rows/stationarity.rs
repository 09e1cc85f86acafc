//! Tests of stationarity.

use super::prelude::*;
use crate::inference::{StationarityOptions, stationarity_test};

pub(super) const ROWS: &[Analysis] = &[Analysis {
    name: "stationarity_test",
    tier: Tier::Mvgc,
    help: "Test each channel for a unit root, or for stationarity\n\n\
        Each trial is tested on its own. The augmented Dickey-Fuller test rejects a unit root if its statistic lies \
        below the critical value (Said and Dickey 1984; MacKinnon 2010). The KPSS test rejects stationarity if its \
        statistic lies above it (Kwiatkowski et al. 1992). Fits make their own checks for drift.",
    needs: "x",
    leads: "test",
    takes: "trend lags @recording -covariates -season",
    inputs: &[
        field("test", "stationarity_test", "\"adf\" or \"kpss\".").or("adf"),
        field(
            "trend",
            "trend",
            "What a stationary channel may lie about: \"constant\" or \"linear\", and for ADF \
            also \"quadratic\" or \"none\". For \"none\", set demean to \"none\" too.",
        )
        .or("constant"),
        field(
            "lags",
            "count",
            "The lagged differences of ADF, or the lags of KPSS's long-run variance. By default \
            the square root of the length of the shortest trial.",
        ),
    ],
    gives: "statistic levels critical lags",
    outputs: &[
        field("statistic", "array", "The statistic, as [channel, trial]."),
        field("levels", "array", "The significance levels 0.01, 0.05 and 0.1."),
        field("critical", "array", "The critical value at each, for the shortest trial."),
        field("lags", "count", "The lags that were used."),
    ],
    run,
}];

fn run(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let lags = call.read("lags", Argument::count)?;
    let options = StationarityOptions { test: call.choice("test")?, trend: call.choice("trend")?, lags };
    let series = recording.series(context)?;
    let found = stationarity_test(&series, &options, context)?;
    let axes =
        [recording.channels.axis("channel"), Axis::numbered("trial", call.first(), series.trials.len())];
    Ok(Value::record()
        .with("statistic", Value::array(axes, found.statistic))
        .with("levels", Value::reals(found.levels.to_vec()))
        .with("critical", Value::reals(found.critical.to_vec()))
        .with("lags", Value::count(found.lags)))
}
