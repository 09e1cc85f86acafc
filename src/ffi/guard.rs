//! The one way into the core, and what each thread's last call left behind.

use std::cell::{Cell, RefCell};
use std::ffi::CString;

use libc::{c_char, size_t};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::Options;
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, Status, error};
use crate::numerics::threads::IS_GUARDED;
use crate::warning::{Detail, Warning, WarningKind};

#[derive(Default)]
struct Outcome {
    message: Option<CString>,
    needed_length: usize,
    warnings: Vec<(Warning, CString)>,
}

thread_local! {
    static LAST: RefCell<Outcome> = const { RefCell::new(Outcome { message: None, needed_length: 0, warnings: Vec::new() }) };
    /// Whether `LAST` was ever used. Its first use allocates, which a push on a live thread must not.
    static IN_USE: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', " ")).unwrap_or_default()
}

/// The default hook prints, which a library must not. Panics of the host's own threads still reach it.
fn silence_panics() {
    static INSTALLED: Once = Once::new();
    // A thread that is already unwinding may not change the hook.
    if std::thread::panicking() {
        return;
    }
    INSTALLED.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_GUARDED.get() {
                previous(info);
            }
        }));
    });
}

fn run(call: impl FnOnce(&mut Vec<Warning>) -> Result<()>) -> Status {
    silence_panics();
    let mut warnings = Vec::new();
    let was_guarded = IS_GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(|| call(&mut warnings))).unwrap_or_else(|panic| {
        let cause =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(error!(
            Internal,
            "a defect in vargc stopped the call ({}); please report it with the input",
            cause.unwrap_or("no details")
        ))
    });
    IS_GUARDED.set(was_guarded);
    if result.is_ok() && warnings.is_empty() && !IN_USE.get() {
        return Status::Ok;
    }
    IN_USE.set(true);
    let messages: Vec<CString> = warnings.iter().map(|warning| c_string(&warning.message)).collect();
    let outcome = Outcome {
        message: result.as_ref().err().map(|error| c_string(error.message())),
        needed_length: result.as_ref().err().map_or(0, |error| error.needed_length),
        warnings: warnings.into_iter().zip(messages).collect(),
    };
    // While the thread is ending there is nowhere to keep it, and the status must do.
    let _ = LAST.try_with(|last| last.replace(outcome));
    result.map_or_else(|error| error.status(), |()| Status::Ok)
}

/// Runs a call that takes no options.
pub(super) fn guard(call: impl FnOnce() -> Result<()>) -> Status {
    run(|_| call())
}

/// Runs a call with its options, or the defaults for NULL, and keeps its warnings.
pub(super) unsafe fn guard_with(
    options: *const Options,
    call: impl FnOnce(&Options, &Context) -> Result<()>,
) -> Status {
    run(|warnings| {
        let defaults = Options::default();
        let options =
            if options.is_null() { &defaults } else { super::pointers::borrow("options", options)? };
        let context = options.context();
        let result = call(options, &context);
        *warnings = context.take_warnings();
        result
    })
}

fn last<T>(read: impl FnOnce(&Outcome) -> Option<T>) -> Option<T> {
    IN_USE.get().then(|| LAST.try_with(|last| read(&last.borrow())).ok()?)?
}

/// Why this thread's last call failed, as UTF-8; empty if it did not. Like the warnings, the text
/// lasts until the thread's next call that returns a status.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_error_message() -> *const c_char {
    last(|last| Some(last.message.as_ref()?.as_ptr())).unwrap_or(c"".as_ptr())
}

/// After VARGC_STATUS_BUFFER_LENGTH, the length that was needed. To ask for one, pass a length of 0.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_needed_length() -> size_t {
    last(|last| Some(last.needed_length)).unwrap_or(0)
}

/// How many warnings this thread's last call raised.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_warning_count() -> size_t {
    last(|last| Some(last.warnings.len())).unwrap_or(0)
}

/// The `vargc_warning` of a warning, or 0 past the last.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_warning_kind(index: size_t) -> i32 {
    last(|last| Some(last.warnings.get(index)?.0.kind.number())).unwrap_or(0)
}

/// The text of a warning, or NULL past the last.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_warning_message(index: size_t) -> *const c_char {
    last(|last| Some(last.warnings.get(index)?.1.as_ptr())).unwrap_or(std::ptr::null())
}

/// The text of a warning without a leading place or count, such as "recording 3: "; NULL past the last.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_warning_cause(index: size_t) -> *const c_char {
    let cause = |last: &Outcome| {
        let (warning, message) = last.warnings.get(index)?;
        Some(message.as_c_str()[warning.message.len() - warning.cause().len()..].as_ptr())
    };
    last(cause).unwrap_or(std::ptr::null())
}

/// A `vargc_detail` of a warning, counted from 0 whatever the index base; -1 if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_warning_number(index: size_t, detail: i32) -> i64 {
    last(|last| last.warnings.get(index)?.0.number(Detail::with_number(detail)?)?.try_into().ok())
        .unwrap_or(-1)
}

/// 1 if a call may raise this `vargc_warning` several times, as for each recording; 0 if one stands for all.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_warning_repeats(kind: i32) -> i32 {
    WarningKind::with_number(kind).is_some_and(WarningKind::may_repeat).into()
}

#[test]
fn a_panic_becomes_a_status() {
    assert_eq!(guard(|| panic!("on purpose")), Status::Internal);
    assert!(last(|last| last.message.clone()).unwrap().to_string_lossy().contains("on purpose"));
}
