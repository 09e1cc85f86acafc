//! What comes from samples with no model.

use super::prelude::*;
use crate::analyses::recording::Recording;
use crate::inference::surrogate;
use crate::limits;
use crate::series::Series;

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "series_prepare",
        help: "The samples as a fit sees them\n\nThose that are left out are NaN.",
        needs: "x",
        takes: "@recording",
        gives: "=samples fs names",
        run: |call, context| {
            let mut recording = call.recording("x")?;
            samples_of(&recording.series(context)?, &recording)
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "series_surrogate",
        help: "One surrogate of every channel\n\nIts mean is 0.",
        needs: "x",
        leads: "scheme",
        takes: "@surrogate -randomise @random @recording -covariates -season",
        gives: "=samples fs names",
        run: |call, context| {
            let mut recording = call.recording("x")?;
            samples_of(
                &surrogate(&recording.series(context)?, &recording.settings.resample, context)?,
                &recording,
            )
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "series_autocov",
        help: "The autocovariances of samples\n\nEach lag is divided by its own number of products less one.",
        needs: "x lags",
        takes: "@recording -covariates -season",
        inputs: &[field("lags", "count", "The highest lag.")],
        gives: "=values",
        outputs: &[field("values", "array", "E[x(t) x(t-k)'], as [channel, lagged, lag] from lag 0.")],
        run: |call, context| {
            let (mut recording, lags) = (call.recording("x")?, call.count("lags")?);
            let series = recording.series(context)?;
            limits::count("the autocovariances", &[series.channels(), series.channels(), lags + 1])?;
            let values = series.autocovariances(lags, context)?;
            let axes = recording.channels.lagged(["channel", "lagged"], 0, lags + 1);
            Ok(Value::record().with("values", Value::array(axes, values)))
        },
        ..Analysis::BLANK
    },
];

fn samples_of(series: &Series, recording: &Recording) -> Result<Value> {
    let mut values = limits::zeros("the samples", &[series.channels(), series.frames()])?;
    series.samples_into(&mut values)?;
    recording.samples.result(&recording.channels, values)
}
