//! Makes options, sets them and describes them.

use libc::{c_char, c_double, c_void, size_t};

use super::guard::guard;
use super::options::{Options, ProgressCallback};
use super::pointers::{borrow_mut, create, input, per_channel, release, text};
use crate::analyses::{OptionKey, Scalar};
use crate::choice::choices;
use crate::{Choice, Covariates, Result, Status, limits};

/// A part of an option's description.
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    /// "count", "integer", "real", "switch" (0 or 1), or the kind of an enumeration; or two joined by " or ".
    /// After " or ", a word that names no enumeration, such as "cv", is itself the text to give.
    Type = 0,
    /// The default as text; empty if it depends on the data.
    Default = 1,
    /// The name of the group of options that calls take together, such as "series" or "fit".
    Group = 2,
    /// A sentence or two of help.
    Help = 3,
}

choices!(Aspect, "aspect": Type "type", Default "default", Group "group", Help "help");

/// A `vargc_aspect` of a `vargc_option`, which lasts for good; NULL if there is none. Options are numbered
/// from 0 with no gap.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_option_describe(option: i32, aspect: i32) -> *const c_char {
    match (OptionKey::with_number(option), Aspect::with_number(aspect)) {
        (Some(option), Some(aspect)) => option.description()[aspect as usize].as_ptr().cast(),
        _ => std::ptr::null(),
    }
}

unsafe fn set(options: *mut Options, key: i32, value: Scalar) -> Result<()> {
    borrow_mut("options", options)?.set(OptionKey::from_number(key.into())?, value)
}

/// New options, all at their defaults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_new(out: *mut *mut Options) -> Status {
    guard(|| create(out, || Ok(Options::default())))
}

/// Frees options. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_free(options: *mut Options) {
    release(options);
}

/// Sets a `vargc_option` to a whole number, or to a member of an enumeration.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_int(options: *mut Options, key: i32, value: i64) -> Status {
    guard(|| set(options, key, Scalar::Integer(value)))
}

/// Sets a `vargc_option` to a number, which must be whole if the option counts something.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_real(options: *mut Options, key: i32, value: c_double) -> Status {
    guard(|| set(options, key, Scalar::Real(value)))
}

/// Sets a `vargc_option` to a member of an enumeration by its name, such as "lwr".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_text(
    options: *mut Options,
    key: i32,
    value: *const c_char,
) -> Status {
    guard(|| set(options, key, Scalar::Text(&text("value", value)?)))
}

/// Sets the channel names of a new series, model, stream or cohort, as UTF-8. A count of 0 clears them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_names(
    options: *mut Options,
    names: *const *const c_char,
    count: size_t,
) -> Status {
    guard(|| {
        let names =
            per_channel("names", names, count)?.iter().map(|&name| Ok(text("a name", name)?.into_owned()));
        borrow_mut("options", options)?.series.labels.names = names.collect::<Result<_>>()?;
        Ok(())
    })
}

/// Sets the mean of a model made from given values. Without one, it simulates about 0, and series
/// given to it are centred on their own means.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_mean(
    options: *mut Options,
    mean: *const c_double,
    count: size_t,
) -> Status {
    guard(|| {
        borrow_mut("options", options)?.info.mean = per_channel("mean", mean, count)?.to_vec();
        Ok(())
    })
}

/// Sets the zero-lag order that a model made from given values uses when a query names none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_zero_lag_order(
    options: *mut Options,
    order: *const size_t,
    count: size_t,
) -> Status {
    guard(|| {
        borrow_mut("options", options)?.info.zero_lag_order = per_channel("order", order, count)?.to_vec();
        Ok(())
    })
}

/// Sets the covariates of a new series: regressors of its fits and tests that are no channels, such as a
/// stimulus. `values` is [frame, covariate], with the frames of all trials in turn. A count of 0 clears them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_covariates(
    options: *mut Options,
    values: *const c_double,
    frames: size_t,
    count: size_t,
) -> Status {
    guard(|| {
        let values = input("covariates", values, limits::count("the covariates", &[frames, count])?)?;
        let values = limits::copied("the covariates", values)?;
        borrow_mut("options", options)?.series.covariates = Covariates { values, count };
        Ok(())
    })
}

/// Sets the progress callback, or clears it with NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_options_set_progress(
    options: *mut Options,
    callback: ProgressCallback,
    user_data: *mut c_void,
) -> Status {
    guard(|| {
        borrow_mut("options", options)?.progress = Some((callback, user_data));
        Ok(())
    })
}
