//! What a user calls, such as `granger_pairs`. Each analysis is described once, in a row, and every language reaches
//! it through [`run`], with named values in and named values out.

mod about;
mod argument;
mod bands;
mod call;
mod channels;
mod covariates;
mod describe;
mod fields;
mod options;
mod question;
mod recording;
mod row;
mod rows;
mod samples;
mod shares;
mod stored;
mod value;

pub(crate) use describe::describe;
pub(crate) use options::Scalar;
pub use options::{OptionKey, Settings};
pub(crate) use question::Conditioning;
pub(crate) use value::{Axis, Data, Text};
pub use value::{Kind, Value};

use crate::context::Context;
use crate::error::Result;
use argument::Argument;
use call::Call;

/// Runs the analysis of this name. `base` holds the settings that no argument overrides, and `room` is the caller's
/// buffer for a large array, if it offers one.
pub(crate) fn run<'a>(
    name: &str,
    arguments: &'a Value,
    base: &'a Settings,
    room: Option<&'a mut [f64]>,
    context: &Context,
) -> Result<Value> {
    let row = rows::find(name)?;
    let call = Call::new(row, arguments, base, room)?;
    if let Some(threads) = call.read("threads", Argument::count)? {
        context.set_threads(threads);
    }
    (row.run)(&call, context)
}
