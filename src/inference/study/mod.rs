//! A whole study: many recordings, each analysed on its own, to one table of values and one of quality.

mod evidence;
mod gain_floor;
mod nulls;
mod options;
mod places;
mod recording;
mod tables;

use std::fmt::Display;

pub use options::StudyOptions;
pub(crate) use recording::analyse as analyse_recording;
pub use tables::{Quality, Study, StudyRow};

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::threads;
use crate::series::Series;

/// The fewest operations that a recording takes, which is enough to give each its own thread.
const WORK_PER_RECORDING: f64 = 2e6;

/// Fits, measures and tests each recording, and gathers the results.
///
/// `load` gives the recording of that number, and what is asked of it, so that rates, bands and the order of
/// the channels may differ. It runs on several threads. A recording is dropped once it is analysed, and its rows
/// depend on nothing else, so parts of a study that ran apart join into exactly the whole.
///
/// What goes wrong with a recording, in `load` too, costs only its own rows and is listed in its [`Quality`].
/// The call raises one warning at most.
pub fn study<E: Display>(
    names: &[impl AsRef<str> + Sync],
    load: impl Fn(usize, &Context) -> std::result::Result<(Series, StudyOptions), E> + Sync,
    context: &Context,
) -> Result<Study> {
    Quality::check_names(names)?;
    let work = WORK_PER_RECORDING * names.len() as f64;
    let analysed = threads::map(context, 0..names.len(), work, |index, context| {
        let loaded = load(index, context).map_err(|error| error.to_string());
        analyse_recording(index, names[index].as_ref(), loaded, context)
    })?;
    let count = analysed.iter().map(|(rows, _)| rows.len()).sum();
    let mut study = Study {
        rows: limits::reserve("the table", &[count])?,
        quality: limits::reserve("the table of quality", &[names.len()])?,
    };
    for (rows, quality) in analysed {
        study.rows.extend(rows);
        study.quality.push(quality);
    }
    Quality::summary(&study.quality).into_iter().for_each(|warning| context.raise(warning));
    Ok(study)
}
