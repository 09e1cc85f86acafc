//! The one entry that runs any analysis by name, and what the library says of them.

use libc::{c_char, c_double, size_t};

use super::choices::described_choices;
use super::guard::{guard, guard_with};
use super::pointers::{Output, borrow, create, text};
use super::{Options, Value};
use crate::Status;
use crate::analyses::{describe, run};

/// Runs the analysis of this name, such as "granger_test", on a list of named arguments. The result is a list of
/// named values, or a model, and `vargc_value_free` frees it. `vargc_describe` gives the inputs and outputs of each.
///
/// Channels and samples count from the option index_base, in arguments and in results. Arrays of samples are
/// [sample, channel, trial], unless the argument "layout" is "channels_first" or an axis is named "channel".
/// Options: index_base, threads and progress. Give all others as arguments, so that they are checked.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_run(
    name: *const c_char,
    arguments: *const Value,
    options: *const Options,
    out: *mut *mut Value,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || run(&text("name", name)?, borrow("arguments", arguments)?, options, None, context))
    })
}

/// The same, but a large spectrum goes straight into the caller's buffer. Call it first with a length of 0. If that
/// gives VARGC_STATUS_BUFFER_LENGTH, which it does before any work, call again with `vargc_needed_length` numbers. The
/// result's "values" are then of the kind VARGC_KIND_LENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_run_into(
    name: *const c_char,
    arguments: *const Value,
    options: *const Options,
    values: *mut c_double,
    length: size_t,
    out: *mut *mut Value,
) -> Status {
    guard_with(options, |options, context| {
        let room = Output::new("values", values, length, &[length])?.slice();
        create(out, || {
            run(&text("name", name)?, borrow("arguments", arguments)?, options, Some(room), context)
        })
    })
}

/// Describes the library: its "version"; its "analyses", each with its tier, help, inputs and outputs; the "options"
/// that they share; the "measures"; and the "choices" of each enumeration.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_describe(out: *mut *mut Value) -> Status {
    guard(|| create(out, || Ok(describe().with("choices", described_choices()))))
}
