//! How far chance reaches on clean data.

use crate::numerics::distributions::Distribution;

/// How often each check may fire on clean data, over all channels. Ten checks then stay within 2%.
pub(crate) const FALSE_ALARMS: f64 = 0.002;

/// The chance that F exceeds this value. `df2` may be infinite.
pub(crate) fn f_tail(value: f64, df1: f64, df2: f64) -> f64 {
    if df2.is_infinite() {
        return Distribution::p_value(df1, df2, value * df1);
    }
    Distribution::p_value(df1, df2, value)
}

/// The chance that Student's t exceeds this size, in either direction.
pub(crate) fn student_tail(size: f64, freedom: f64) -> f64 {
    f_tail(size * size, 1.0, freedom.max(2.0))
}

/// The value that F exceeds with this chance, to nine digits. Halving would cost more than a small fit, so
/// it takes secants in the logarithms, and halves only when one leaves the bracket.
pub(crate) fn f_limit(chance: f64, df1: f64, df2: f64) -> f64 {
    let excess = |log: f64| (f_tail(log.exp(), df1, df2) / chance).ln();
    let (mut low, mut high) = (-50.0, 100.0);
    let first = (1.0 - 2.0 * chance.ln() / df1).ln();
    let (mut before, mut log) = ((0.5 * first, excess(0.5 * first)), first);
    for _ in 0..100 {
        let now = excess(log);
        *(if now > 0.0 { &mut low } else { &mut high }) = log;
        let secant = log - now * (log - before.0) / (now - before.1);
        if (secant - log).abs() < 1e-10 && before.1.is_finite() {
            break;
        }
        before = (log, now);
        log = if low < secant && secant < high { secant } else { 0.5 * (low + high) };
    }
    log.exp()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limit_has_its_chance() {
        // R's qt(0.0005, 10, lower.tail = FALSE).
        assert!((f_limit(1e-3, 1.0, 10.0).sqrt() - 4.586_893_858_7).abs() < 1e-8);
        for df1 in [1.0, 2.0, 11.0, 500.0, 1e5] {
            for df2 in [2.0, 7.4, 300.0, 1e8, f64::INFINITY] {
                for chance in [0.5, 0.01, 1e-6, 1e-13] {
                    let tail = f_tail(f_limit(chance, df1, df2), df1, df2);
                    assert!((tail / chance - 1.0).abs() < 1e-6, "{df1} {df2} {chance}: {tail}");
                }
            }
        }
    }
}
