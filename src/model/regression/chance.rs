//! How far chance reaches on clean data.

/// How often each check may fire on clean data, over all channels.
pub(crate) const FALSE_ALARMS: f64 = 0.002;

/// About the size that a normal variable exceeds with this small probability, in either direction.
pub(crate) fn normal_limit(probability: f64) -> f64 {
    let surprise = -probability.ln();
    (2.0 * surprise - (std::f64::consts::PI * surprise).ln()).sqrt()
}

/// The same for Student's t.
pub(crate) fn student_limit(probability: f64, freedom: f64) -> f64 {
    let freedom = freedom.max(2.0);
    let exponent = normal_limit(probability).powi(2) * (freedom - 1.5) / (freedom - 1.0).powi(2);
    (freedom * exponent.exp_m1()).sqrt()
}
