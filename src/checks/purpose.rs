//! What a regression is for, which decides the faults that are worth a warning.

/// What a regression is for. The default is a fit.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Purpose {
    pub(crate) intercept: bool,
    /// Lags beyond the order. They allow for a unit root, so that raises no warning.
    pub(crate) extra_lags: usize,
    /// Whether it gives p-values, and so calls for the checks that cost more than a fit can spare.
    pub(crate) is_test: bool,
    /// Whether a changing variance would spoil the result.
    pub(crate) needs_even_variance: bool,
}
