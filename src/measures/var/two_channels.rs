//! The spectra of a model of two channels, which need no filter (Geweke 1982).
//!
//! With `A` the whitening filter and `r` the innovations' correlation, the target's power is in proportion to
//! `|A_ss - r A_ts|^2 + (1 - r^2) |A_ts|^2`. GC compares that with its first term. Cutting the zero-lag link too
//! leaves `(1 - r^2) |A_ss|^2`.

use pulp::{Arch, Simd, WithSimd};

use crate::measures::{Domain, Measure, Prepared, Process, Query, Spectrum};
use crate::model::Model;
use crate::numerics::lanes::{Lanes, WIDTH};
use crate::numerics::roots::clearance;
use crate::numerics::vector::{logarithm, multiply_add, turn};

/// Larger terms than this in all cannot place their roots, as the flags need.
const LARGEST_TERMS: f64 = 1e3;

struct Direction {
    /// `A_ss`
    own: Vec<f64>,
    /// `A_ts`
    link: Vec<f64>,
    cuts_zero_lag: bool,
}

struct TwoChannels {
    /// From channel 0 to 1, and back.
    directions: [Direction; 2],
    correlation: f64,
}

/// For a query that [`super::all_pairs::serves`]. None if the filters are needed after all.
pub(super) fn prepare(model: &Model, query: &Query) -> Option<Prepared> {
    let var = &model.unit;
    if var.channels() != 2
        || query.domain == Domain::Time
        || query.measure == Measure::Instantaneous
        || var.order() == 0
        || var.coefficients.iter().map(|term| term.abs()).sum::<f64>() > LARGEST_TERMS
    {
        return None;
    }
    let fastest = (query.measure == Measure::Extended).then(|| model.zero_lag_order_for(query)[0]);
    let directions = [0, 1].map(|source| Direction {
        own: var.whitening_terms(source, source),
        link: var.whitening_terms(1 - source, source),
        cuts_zero_lag: query.measure == Measure::Igc || fastest == Some(source),
    });
    let spectrum = TwoChannels { directions, correlation: var.covariance[(0, 1)] };
    Some(Prepared { time: Vec::new(), spectrum: Some(Box::new(spectrum)) })
}

impl Spectrum for TwoChannels {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        Arch::new().dispatch(Job { spectrum: self, frequencies, out });
    }

    fn work_per_frequency(&self) -> f64 {
        (40 + 8 * self.directions[0].own.len()) as f64
    }

    /// The mean falls short exactly when the denominator has a root inside the unit circle.
    fn flags(&self) -> Option<Vec<bool>> {
        let [forth, back] = self.directions.each_ref().map(|Direction { own, link, cuts_zero_lag }| {
            let share = if *cuts_zero_lag { 0.0 } else { self.correlation };
            clearance(own.iter().zip(link).map(|(own, link)| own - share * link).collect()).is_none()
        });
        Some(vec![false, forth, back, false])
    }
}

struct Job<'a> {
    spectrum: &'a TwoChannels,
    frequencies: &'a [f64],
    out: &'a mut [f64],
}

/// Horner's rule.
#[inline(always)]
fn polynomial<S: Simd>(terms: &[f64], delays: &Lanes) -> Lanes {
    let mut sum = Lanes::default();
    for &term in terms.iter().rev() {
        for lane in 0..WIDTH {
            let (re, im) = (sum.re[lane], sum.im[lane]);
            sum.re[lane] =
                multiply_add::<S>(re, delays.re[lane], multiply_add::<S>(-im, delays.im[lane], term));
            sum.im[lane] = multiply_add::<S>(re, delays.im[lane], im * delays.re[lane]);
        }
    }
    sum
}

impl WithSimd for Job<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let correlation = self.spectrum.correlation;
        let unshared = (1.0 - correlation) * (1.0 + correlation);
        let power = |re: f64, im: f64| re * re + im * im;
        self.out.fill(f64::NAN);
        for (frequencies, out) in self.frequencies.chunks(WIDTH).zip(self.out.chunks_mut(4 * WIDTH)) {
            let (mut padded, mut delays) = ([0.0; WIDTH], Lanes::default());
            padded[..frequencies.len()].copy_from_slice(frequencies);
            for (lane, frequency) in padded.into_iter().enumerate() {
                (delays.re[lane], delays.im[lane]) = turn::<S>(frequency);
            }
            for (direction, slot) in self.spectrum.directions.iter().zip(1..) {
                let own = polynomial::<S>(&direction.own, &delays);
                let link = polynomial::<S>(&direction.link, &delays);
                let mut values = [0.0; WIDTH];
                for (lane, value) in values.iter_mut().enumerate() {
                    let (re, im) = (own.re[lane], own.im[lane]);
                    let intrinsic = power(re - correlation * link.re[lane], im - correlation * link.im[lane]);
                    let whole = intrinsic + unshared * power(link.re[lane], link.im[lane]);
                    let ratio =
                        whole / if direction.cuts_zero_lag { unshared * power(re, im) } else { intrinsic };
                    *value = if ratio < f64::INFINITY { logarithm::<S>(ratio) } else { ratio };
                }
                out.chunks_exact_mut(4).zip(values).for_each(|(out, value)| out[slot] = value);
            }
        }
    }
}

#[test]
fn it_gives_what_the_filters_give() {
    use super::all_pairs;

    let context = crate::Context::new();
    let frequencies: Vec<f64> = (0..=20).map(|step| f64::from(step) / 40.0).collect();
    let (mut models, mut flagged) = (0, 0);
    for seed in 0..200 {
        let order = 1 + seed % 5;
        let term = |index: usize| 0.9 * ((seed * 31 + index).pow(2) as f64).sin() / (1 + index / 4) as f64;
        let coefficients: Vec<f64> = (0..4 * order).map(term).collect();
        let shared = 1.9 * (seed as f64).sin();
        let model =
            Model::new(2, order, &coefficients, &[1.0, shared, shared, 4.0], Default::default()).unwrap();
        let radius = model.spectral_radius(&context).unwrap();
        assert_eq!(model.unit.pair_is_below(0.9), radius < 0.9, "{seed}");
        if radius > 0.99 {
            continue;
        }
        models += 1;
        let mut queries = [Measure::Gc, Measure::Igc, Measure::Extended, Measure::Extended].map(Query::new);
        queries[3].zero_lag_order = vec![1, 0];
        for query in queries.map(|query| query.frequencies(&frequencies)) {
            let slow = all_pairs::prepare(&model, &query, true, &context).unwrap();
            let [quick, slow] = [prepare(&model, &query).unwrap(), slow].map(|prepared| {
                let mut values = vec![0.0; 4 * frequencies.len()];
                prepared.write(model.labels(), &query, &mut values, &context).unwrap();
                (values, prepared.spectrum.unwrap().flags().unwrap())
            });
            assert_eq!(quick.1, slow.1, "{seed} {query:?}");
            flagged += usize::from(quick.1.contains(&true));
            for (quick, slow) in quick.0.iter().zip(slow.0) {
                assert!(
                    (quick - slow).abs() < 1e-10 || (quick.is_nan() && slow.is_nan()),
                    "{seed} {query:?}"
                );
            }
        }
    }
    assert!(models > 50 && flagged > 20, "{models} {flagged}");
}
