//! What a regression is for, which decides the faults that are worth a warning, and the cure that leads it.

/// What the result is, as far as faults of the data are concerned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Aim {
    /// Values with no test. They need only the checks that cost little beside the fit.
    #[default]
    Values,
    /// A surrogate test, whose scheme may keep changes of the variance in their places.
    Surrogates { keeps_variance: bool },
    /// A parametric test that assumes white residuals of even variance.
    Plain,
    /// One that allows the variance to change.
    Robust,
    /// One that also allows drift, steps, transients, spikes, offsets of trials and too low an order.
    Guarded,
}

/// What a regression is for. The default is a fit.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Purpose {
    pub(crate) intercept: bool,
    /// Lags beyond the order. They allow for a unit root, so that raises no warning.
    pub(crate) extra_lags: usize,
    pub(crate) aim: Aim,
}

impl Purpose {
    /// A fit, with a constant or without.
    pub(crate) fn fit(intercept: bool) -> Self {
        Self { intercept, ..Self::default() }
    }

    /// A parametric test that assumes white residuals of even variance.
    pub(crate) fn test(intercept: bool, extra_lags: usize) -> Self {
        Self { intercept, extra_lags, aim: Aim::Plain }
    }

    /// The same test with the robust covariance.
    pub(crate) fn robust(self) -> Self {
        Self { aim: Aim::Robust, ..self }
    }

    /// The guarded test.
    pub(crate) fn guarded(self) -> Self {
        Self { aim: Aim::Guarded, ..self }
    }

    /// A surrogate test, whose scheme may keep changes of the variance in their places.
    pub(crate) fn surrogates(keeps_variance: bool) -> Self {
        Self { aim: Aim::Surrogates { keeps_variance }, ..Self::default() }
    }

    pub(crate) fn is_guarded(self) -> bool {
        self.aim == Aim::Guarded
    }

    pub(super) fn is_test(self) -> bool {
        self.aim != Aim::Values
    }

    pub(super) fn is_parametric(self) -> bool {
        matches!(self.aim, Aim::Plain | Aim::Robust | Aim::Guarded)
    }

    pub(super) fn needs_even_variance(self) -> bool {
        matches!(self.aim, Aim::Plain | Aim::Surrogates { keeps_variance: false })
    }

    /// The cure of a fault that the guarded test allows for. That test comes first wherever it can be chosen.
    pub(super) fn cure(self, otherwise: &str) -> String {
        if self.is_parametric() {
            format!("set test to \"guarded\", or {otherwise}")
        } else {
            otherwise.to_owned()
        }
    }
}
