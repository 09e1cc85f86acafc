//! Replicates made by driving a model with innovations.

use crate::error::Result;
use crate::model::{Model, Recursion};
use crate::series::Series;

/// A series like this one, run from the first frames of each segment. `innovation` writes that of a frame.
pub(super) fn drive(
    series: &Series,
    model: &Model,
    recursion: &Recursion,
    mut innovation: impl FnMut(usize, &mut [f64]),
) -> Result<Series> {
    let channels = series.channels();
    let order = model.order();
    let mut replicate = series.duplicate()?;
    series.samples_into(&mut replicate.values)?;
    for frame in series.predictable(order).flatten() {
        innovation(frame, &mut replicate.values[frame * channels..][..channels]);
    }
    model.add_covariate_input(series, &mut replicate.values)?;
    for run in series.predictable(order) {
        recursion.run(&mut replicate.values[(run.start - order) * channels..run.end * channels]);
    }
    replicate.prepare()?;
    Ok(replicate)
}
