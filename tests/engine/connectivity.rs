//! The measures that exist only in frequency, against their definitions in the user's units.

use nalgebra::DMatrix;
use vargc::{Band, BandSummary, Complex64, Context, Measure, Model, Query, sampled_band};

use crate::common::{assert_close, grid, measure, random_model};

type Complex = DMatrix<Complex64>;

fn lag(values: &[f64], index: usize) -> Complex {
    DMatrix::from_column_slice(4, 4, &values[16 * index..][..16]).map(Complex64::from)
}

/// `I - sum_k lag_k exp(-i omega k)` over lags 1 to 3.
fn whitening(values: &[f64], frequency: f64) -> Complex {
    let delay = Complex64::cis(-std::f64::consts::TAU * frequency);
    (0..3).fold(Complex::identity(4, 4), |sum, index| sum - lag(values, index) * delay.powi(index as i32 + 1))
}

fn column_shares(matrix: &Complex, weight: impl Fn(usize) -> f64) -> DMatrix<f64> {
    let power = DMatrix::from_fn(4, 4, |row, column| matrix[(row, column)].norm_sqr() * weight(row));
    DMatrix::from_fn(4, 4, |row, column| power[(row, column)] / power.column(column).sum())
}

fn coherence(matrix: &Complex) -> DMatrix<f64> {
    DMatrix::from_fn(4, 4, |row, column| {
        matrix[(row, column)].norm_sqr() / (matrix[(row, row)] * matrix[(column, column)]).re
    })
}

#[test]
fn each_measure_matches_its_definition() {
    let (model, order) = (random_model(5, 4, 3, 0.9), [3, 1, 0, 2]);
    let (noise, extended) = (lag(model.covariance(), 0), model.extended(&order).unwrap());
    // By Parseval, the mean inflow is the variance that unit white innovations give.
    let unit_noise = DMatrix::<f64>::identity(4, 4);
    let driven = Model::new(4, 3, model.coefficients(), unit_noise.as_slice(), Default::default()).unwrap();
    let inflows: Vec<f64> =
        driven.autocovariances(0, &Context::new()).unwrap().into_iter().step_by(5).collect();
    for frequency in [0.0, 0.137, 0.5] {
        let (strict, lagged) =
            (whitening(model.coefficients(), frequency), whitening(&extended.coefficients[16..], frequency));
        let transfer = strict.clone().try_inverse().unwrap();
        let spectrum = &transfer * &noise * transfer.adjoint();
        let (variance, own) = (
            |channel: usize| noise[(channel, channel)].re,
            |channel: usize| 1.0 / extended.variances[channel],
        );
        let inflow_shares = column_shares(&strict.transpose(), |_| 1.0).transpose();
        let partial = coherence(&spectrum.clone().try_inverse().unwrap());
        let ffdtf = DMatrix::from_fn(4, 4, |row, column| transfer[(row, column)].norm_sqr() / inflows[row]);
        let definitions = [
            (
                Query::new(Measure::WeightedPdc),
                inflow_shares * DMatrix::from_diagonal(&spectrum.diagonal().map(|power| power.re)),
            ),
            (Query::new(Measure::Ddtf), ffdtf.component_mul(&partial)),
            (Query::new(Measure::Ffdtf), ffdtf),
            (Query::new(Measure::Pdc), column_shares(&strict, |_| 1.0)),
            (Query::new(Measure::Gpdc), column_shares(&strict, |target| 1.0 / variance(target))),
            (Query::new(Measure::Ipdc).zero_lag_order(&order), column_shares(&lagged, own)),
            (
                Query::new(Measure::Epdc).zero_lag_order(&order),
                column_shares(&(&lagged - lag(&extended.coefficients, 0)), own),
            ),
            (Query::new(Measure::Dtf), column_shares(&transfer.transpose(), |_| 1.0).transpose()),
            (
                Query::new(Measure::DirectedCoherence),
                column_shares(&transfer.transpose(), variance).transpose(),
            ),
            (Query::new(Measure::Coherence), coherence(&spectrum)),
            (Query::new(Measure::PartialCoherence), partial),
            (Query::new(Measure::Power), DMatrix::from_fn(4, 1, |row, _| spectrum[(row, row)].re)),
        ];
        for (query, expected) in definitions {
            assert_close(
                &measure(&model, &query.frequencies(&[frequency])).values,
                expected.as_slice(),
                1e-10,
            );
        }
        let mut ours = [Complex64::ZERO; 16];
        model.transfer_into(&[frequency], &mut ours, &Context::new()).unwrap();
        assert!((DMatrix::from_column_slice(4, 4, &ours) - transfer).norm() < 1e-11);
    }
}

#[test]
fn power_integrates_to_the_variance_even_with_a_sharp_peak() {
    for radius in [0.5, 0.9999] {
        let model = random_model(6, 3, 4, radius);
        let power = measure(
            &model,
            &Query::new(Measure::Power).bands(&[Band { low: 0.0, high: 0.5 }], BandSummary::Integral),
        );
        let covariance = model.autocovariances(0, &Context::new()).unwrap();
        assert_close(
            &[0, 1, 2].map(|channel| power.values[channel] / covariance[4 * channel]),
            &[1.0; 3],
            1e-9,
        );
    }
}

#[test]
fn a_finely_sampled_spectrum_gives_the_exact_band_value() {
    let (model, band, query) =
        (random_model(7, 3, 2, 0.8), Band { low: 0.0413, high: 0.1507 }, Query::new(Measure::Gc));
    let spectrum = measure(&model, &query.clone().frequencies(&grid(20_001))).values;
    for summary in [BandSummary::Mean, BandSummary::Integral] {
        let exact = measure(&model, &query.clone().bands(&[band], summary)).values;
        assert_close(&sampled_band(&spectrum, &grid(20_001), band, summary).unwrap(), &exact, 1e-8);
    }
}
