//! Linear algebra, distributions, quadrature and threads. Nothing here knows about channels or causality.

pub(crate) mod complex;
pub(crate) mod displacement;
pub(crate) mod distributions;
pub(crate) mod eigenvalues;
pub(crate) mod fourier;
pub(crate) mod householder;
#[allow(unsafe_code)]
pub(crate) mod kernel;
pub(crate) mod lanes;
pub(crate) mod lyapunov;
pub(crate) mod matrix;
pub(crate) mod quadrature;
pub(crate) mod random;
pub(crate) mod ranking;
pub(crate) mod riccati;
pub(crate) mod roots;
pub(crate) mod tapers;
pub(crate) mod threads;
pub(crate) mod tied_ranking;
pub(crate) mod triangular;
pub(crate) mod tridiagonal;
pub(crate) mod vector;
pub(crate) mod wide;
