//! Makes state-space models, and chooses their size.

use libc::{c_double, size_t};

use super::{ModelHandle, borrow_any};
use crate::ffi::guard::{guard, guard_with};
use crate::ffi::pointers::{borrow, create, input};
use crate::ffi::{Options, ResultHandle};
use crate::{AnyModel, Series, StateSpace, Status, select_states};

/// The state-space model z(t+1) = A z(t) + K e(t), x(t) = C z(t) + e(t), from the transition A
/// [state, state], the observation C [channel, state], the gain K [state, channel] and the covariance of e.
/// One that is unstable or not minimum phase can be inspected, but has no measures.
/// Options: as for `vargc_model_new`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_from_state_space(
    channels: size_t,
    states: size_t,
    transition: *const c_double,
    transition_length: size_t,
    observation: *const c_double,
    observation_length: size_t,
    gain: *const c_double,
    gain_length: size_t,
    covariance: *const c_double,
    covariance_length: size_t,
    options: *const Options,
    out: *mut *mut ModelHandle,
) -> Status {
    guard_with(options, |options, _| {
        let transition = input("transition", transition, transition_length)?;
        let observation = input("observation", observation, observation_length)?;
        let gain = input("gain", gain, gain_length)?;
        let covariance = input("covariance", covariance, covariance_length)?;
        create(out, || {
            Ok(StateSpace::new(channels, states, transition, observation, gain, covariance, options.info())?
                .into())
        })
    })
}

/// The same process as a state-space model, whose state is the lags of the VAR. A state-space model is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_to_state_space(
    model: *const ModelHandle,
    out: *mut *mut ModelHandle,
) -> Status {
    guard(|| {
        create(out, || match borrow_any(model)? {
            AnyModel::StateSpace(model) => Ok(StateSpace::clone(model).into()),
            other => Ok(StateSpace::from_var(other.var("the conversion to state space")?)?.into()),
        })
    })
}

/// Chooses the states of a state-space fit. The result has `states`; `horizon`; `correlations`, the canonical
/// ones of past and future; and `svc`, the singular value criterion for 0 states, 1 state and so on.
/// Options: horizon, or the group order, whose VAR order is doubled to give it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_select_states(
    series: *const Series,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let curves = select_states(borrow("series", series)?, &options.fit(), context)?;
            Ok(ResultHandle::default()
                .with_number("states", curves.best() as f64)
                .with_number("horizon", curves.horizon() as f64)
                .with_list("correlations", curves.correlations().to_vec())
                .with_list("svc", curves.curve()))
        })
    })
}
