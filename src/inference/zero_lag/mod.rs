//! Which way a zero-lag link points, from residuals that are not Gaussian.
