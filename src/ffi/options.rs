//! The options handle. One holds every setting, and each call reads those that concern it.

use std::ops::{Deref, DerefMut};

use libc::{c_double, c_void};

use crate::Context;
use crate::analyses::Settings;

/// Receives the fraction done, on the calling thread only. Returning anything but 0 cancels the call.
/// It must return: it may not throw, or jump out.
pub type ProgressCallback = Option<unsafe extern "C" fn(fraction: c_double, user_data: *mut c_void) -> i32>;

/// Settings for any call. NULL stands for the defaults.
#[derive(Default)]
pub struct Options {
    settings: Settings,
    pub(super) progress: Option<(ProgressCallback, *mut c_void)>,
}

impl Deref for Options {
    type Target = Settings;

    fn deref(&self) -> &Settings {
        &self.settings
    }
}

impl DerefMut for Options {
    fn deref_mut(&mut self) -> &mut Settings {
        &mut self.settings
    }
}

impl Options {
    pub(super) fn context(&self) -> Context<'static> {
        let context = Context::new().with_threads(self.threads);
        match self.progress {
            // SAFETY: whoever set the callback vouches for it and for its data.
            Some((Some(callback), data)) => {
                context.with_progress(move |fraction| unsafe { callback(fraction, data) } == 0)
            }
            _ => context,
        }
    }
}
