use statrs::distribution::{ContinuousCDF, Normal};
use vargc::{Context, Function, Smoothing, Status, smoothed_distribution};

use crate::common::{assert_close, noise, random};

fn evaluate(function: Function, draws: &[f64], at: f64, tails: [f64; 2], kernel: bool) -> vargc::Result<f64> {
    let mut smoothing = Smoothing::default();
    (smoothing.tails, smoothing.kernel) = (tails, kernel);
    Ok(smoothed_distribution(function, draws, &[at], smoothing, &Context::new())?[0])
}

#[test]
fn a_pareto_tail_solves_the_likelihood_equations() {
    for power in [1, 2, 4] {
        let draws: Vec<f64> = noise(&mut random(3), 1000).iter().map(|draw| draw.powi(power)).collect();
        let [edge, half, quarter] = [0.2, 0.1, 0.05]
            .map(|level| evaluate(Function::Critical, &draws, level, [0.0, 0.8], false).unwrap());
        // Each halving of the tail goes 2^shape times as far as the one before.
        let shape = ((quarter - half) / (half - edge)).log2();
        let scale = (half - edge) * shape / (shape.exp2() - 1.0);
        let terms: Vec<f64> = draws
            .iter()
            .filter(|draw| **draw > edge)
            .map(|draw| 1.0 + shape * (draw - edge) / scale)
            .collect();
        let mean = |of: fn(f64) -> f64| terms.iter().map(|term| of(*term)).sum::<f64>() / terms.len() as f64;
        assert_close(&[mean(f64::ln), mean(f64::recip)], &[shape, 1.0 / (1.0 + shape)], 1e-6);
    }
}

#[test]
fn the_kernel_has_the_normal_reference_width() {
    let draws = [-2.0, -1.0, 0.0, 1.0, 50.0];
    let kernel = Normal::new(0.0, (4.0f64 / 15.0).powf(0.2) / 0.6745).unwrap();
    let expected = draws.iter().map(|draw| kernel.cdf(0.7 - draw)).sum::<f64>() / 5.0;
    assert_close(&[evaluate(Function::Cdf, &draws, 0.7, [0.0, 1.0], true).unwrap()], &[expected], 1e-12);
}

#[test]
fn quantiles_invert_the_distribution() {
    for seed in 0..8 {
        let (draws, kernel) = (noise(&mut random(seed), 200), seed % 2 == 0);
        let at = |function, argument| evaluate(function, &draws, argument, [0.2, 0.7], kernel).unwrap();
        for level in [1e-4, 0.1, 0.2, 0.5, 0.95] {
            assert_close(&[at(Function::Cdf, at(Function::Quantile, level)) / level], &[1.0], 1e-8);
            assert_close(&[at(Function::Survival, at(Function::Critical, level)) / level], &[1.0], 1e-8);
        }
    }
}

#[test]
fn bad_tails_are_refused() {
    let draws = noise(&mut random(1), 20);
    let status = |tails| evaluate(Function::Cdf, &draws, 0.0, tails, false).unwrap_err().status();
    assert_eq!(status([0.9, 0.1]), Status::InvalidArgument);
    assert_eq!(status([f64::NAN, 1.0]), Status::InvalidArgument);
    assert_eq!(status([0.0, 0.95]), Status::TooFewSamples);
}
