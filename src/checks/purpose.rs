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

impl Purpose {
    /// A parametric test that assumes white residuals of even variance.
    pub(crate) fn test(intercept: bool, extra_lags: usize) -> Self {
        Self { intercept, extra_lags, is_test: true, needs_even_variance: true }
    }

    /// The same test with the robust covariance.
    pub(crate) fn robust(self) -> Self {
        Self { needs_even_variance: false, ..self }
    }

    /// The guarded test.
    pub(crate) fn guarded(self) -> Self {
        Self { is_test: false, ..self.robust() }
    }

    /// A surrogate test, whose scheme may keep changes of the variance in their places.
    pub(crate) fn surrogates(keeps_variance: bool) -> Self {
        Self { is_test: true, needs_even_variance: !keeps_variance, ..Self::default() }
    }
}
