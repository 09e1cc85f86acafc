//! Errors: a numbered kind, and a message that names the cause and the cure.

/// How a call ended. The numbers are fixed for good.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The call succeeded.
    Ok = 0,
    /// A pointer that is needed is NULL or misaligned.
    NullPointer = 1,
    /// An argument or option is out of range, unknown or inconsistent.
    InvalidArgument = 2,
    /// A buffer has the wrong length.
    BufferLength = 3,
    /// The input holds NaN or Inf.
    NotFinite = 4,
    /// There are more channels than samples.
    Transposed = 5,
    /// The record is too short for the order.
    TooFewSamples = 6,
    /// A channel does not vary.
    ConstantChannel = 7,
    /// A channel is a combination of others.
    Collinear = 8,
    /// A channel is predicted without error.
    Deterministic = 9,
    /// A covariance is not symmetric and positive definite.
    NotPositiveDefinite = 10,
    /// The model has a root on or outside the unit circle.
    Unstable = 11,
    /// An iteration reached its limit, or rounding left no accurate answer.
    NoConvergence = 12,
    /// A size is past the limits, or memory is short.
    TooLarge = 13,
    /// The request is well formed, but has no valid answer with these options.
    Unsupported = 14,
    /// The progress callback asked to stop.
    Cancelled = 15,
    /// A defect in the library.
    Internal = 16,
}

/// Why a call gave no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    status: Status,
    message: String,
    pub(crate) needed_length: usize,
}

/// The result of anything that can fail.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(status: Status, message: impl Into<String>) -> Self {
        Self { status, message: message.into(), needed_length: 0 }
    }

    /// The kind of failure.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The cause, the place and the cure.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Says which part of a larger job failed.
    pub(crate) fn within(mut self, place: &str) -> Self {
        if self.status != Status::Cancelled {
            self.message = format!("{place}: {}", self.message);
        }
        self
    }
}

macro_rules! error {
    ($status:ident, $($message:tt)+) => {
        $crate::error::Error::new($crate::error::Status::$status, format!($($message)+))
    };
}

macro_rules! ensure {
    ($condition:expr, $status:ident, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::error!($status, $($message)+));
        }
    };
}

pub(crate) use {ensure, error};

pub(crate) fn check_length(what: &str, length: usize, needed: usize) -> Result<()> {
    if length == needed {
        return Ok(());
    }
    let error = error!(BufferLength, "the length of {what} is {length}, but it must be {needed}");
    Err(Error { needed_length: needed, ..error })
}

pub(crate) fn check_finite(what: &str, values: &[f64]) -> Result<()> {
    match values.iter().find(|value| !value.is_finite()) {
        Some(value) => Err(error!(NotFinite, "there is {value} in {what}; give finite numbers")),
        None => Ok(()),
    }
}
