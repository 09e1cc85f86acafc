//! GC of all pairs from a fit, by the route of `measures/var/one_hidden.rs` and `polynomial.rs` with a fixed
//! amount of work, and in place. Nothing here needs the model to be stable.

use super::bands::Bands;
use super::dense::Dense;
use super::fit::{FLOOR, Fit, to_lags};
use super::options::{Design, Layout};
use crate::error::Result;
use crate::numerics::vector::{add_scaled, dot, not_negative, vectorised};

/// The reduced model looks at most so many frames back.
const MOST_STEPS: usize = 2048;

pub(super) struct Spectra {
    layout: Layout,
    /// None in time, where the values are multiplied by `unit`.
    bands: Option<Bands>,
    unit: f64,
    to_lags: Dense,
    /// The whitening filter: for each source, a column for each of its lags from 0. Then the same, whitened.
    filter: Dense,
    whitened: Dense,
    /// The factor of the noise, and its inverse.
    noise: [Dense; 2],
    /// For each source, the products of its whitened columns.
    joints: Dense,
    /// For Schur's recursion: a row for each source, and a column for each lag.
    factors: Dense,
    ahead: Dense,
    reflections: Vec<f64>,
    source: Source,
}

/// The workspace of one source.
struct Source {
    information: Dense,
    /// Factors and their inverses, of `order` rows and of one more.
    small: [Dense; 2],
    large: [Dense; 2],
    posterior: Dense,
    transition: Dense,
    states: [Dense; 2],
    /// A row for each target. That of the source itself holds the denominator.
    polynomials: Dense,
    responses: Dense,
    time: Vec<f64>,
    weights: Vec<f64>,
}

impl Spectra {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let Layout { channels, order, .. } = design.layout;
        let terms = order + 1;
        let pair =
            |rows, columns| -> Result<_> { Ok([Dense::zeros(rows, columns)?, Dense::zeros(rows, columns)?]) };
        Ok(Self {
            layout: design.layout,
            bands: (!design.is_in_time).then(|| Bands::new(design)).transpose()?,
            unit: design.bands[0].factor,
            to_lags: to_lags(design)?,
            filter: Dense::zeros(channels, channels * terms)?,
            whitened: Dense::zeros(channels, channels * terms)?,
            noise: pair(channels, channels)?,
            joints: Dense::zeros(terms, channels * terms)?,
            factors: Dense::zeros(channels, terms)?,
            ahead: Dense::zeros(channels, terms)?,
            reflections: vec![0.0; channels],
            source: Source {
                information: Dense::zeros(order, order)?,
                small: pair(order, order)?,
                large: pair(terms, terms)?,
                posterior: Dense::zeros(terms, terms)?,
                transition: Dense::zeros(order, order)?,
                states: pair(channels, order)?,
                polynomials: Dense::zeros(channels, terms)?,
                responses: Dense::zeros(channels, terms)?,
                time: vec![0.0; channels],
                weights: vec![0.0; channels],
            },
        })
    }

    /// Writes `[target, source, band]`. The diagonal holds nothing of use.
    pub(super) fn write(&mut self, fit: &Fit, out: &mut [f64]) {
        let channels = self.layout.channels;
        self.whiten(fit);
        self.factorise();
        out.fill(0.0);
        for source in 0..channels {
            self.hide(source, fit);
            if self.bands.is_some() {
                self.find_polynomials(source, fit);
            }
            let Source { polynomials, time, .. } = &self.source;
            match &mut self.bands {
                Some(bands) => bands.add_means(source, polynomials, time, out),
                None => add_scaled(&mut out[source * channels..], self.unit, time),
            }
        }
        out.iter_mut().for_each(|value| *value = not_negative(*value));
    }

    fn whiten(&mut self, fit: &Fit) {
        let Layout { channels, order, .. } = self.layout;
        let terms = order + 1;
        self.filter.clear();
        for source in 0..channels {
            let (first, effects) = (source * terms, fit.effects.left(0, source * order));
            self.filter.add(
                (0, first + 1),
                [channels, order, order],
                -1.0,
                effects,
                self.to_lags.transposed(0, 0),
            );
            self.filter[(source, first)] = 1.0;
            self.filter[(source, first + 1)] -= 1.0 / fit.decay;
        }
        let [factor, inverse] = &mut self.noise;
        (0..channels).for_each(|column| factor.column_mut(column).copy_from_slice(fit.noise.column(column)));
        factor.eliminate(0..channels, FLOOR);
        inverse.invert(factor, 0..channels);
        for column in 0..channels {
            (0..channels).for_each(|row| factor[(row, column)] = inverse[(column, row)]);
        }
        self.whitened.set([channels, channels, channels * terms], factor.left(0, 0), self.filter.right(0, 0));
        self.factors.clear();
        vectorised(
            #[inline(always)]
            || {
                for (source, first) in (0..channels * terms).step_by(terms).enumerate() {
                    for lag in 0..terms {
                        for other in lag..terms {
                            let product =
                                dot(self.whitened.column(first + lag), self.whitened.column(first + other));
                            self.joints[(other, first + lag)] = product;
                            self.joints[(lag, first + other)] = product;
                            self.factors[(source, other - lag)] += product;
                        }
                    }
                }
            },
        );
    }

    /// Turns each source's autocovariances into their spectral factor, times its first coefficient.
    fn factorise(&mut self) {
        let (order, Self { factors, ahead, reflections, .. }) = (self.layout.order, self);
        ahead.clear();
        (0..order).for_each(|lag| ahead.column_mut(lag).copy_from_slice(factors.column(lag + 1)));
        vectorised(
            #[inline(always)]
            || {
                let mut quiet = 0;
                for _ in 0..MOST_STEPS {
                    let mut has_moved = false;
                    for ((reflection, next), first) in
                        reflections.iter_mut().zip(ahead.column(0)).zip(factors.column_mut(0))
                    {
                        // What is still ahead changes the factor only by its square.
                        let is_large = next.abs() > 1e-12 * *first;
                        *reflection = if is_large { next / *first } else { 0.0 };
                        *first -= *reflection * next;
                        has_moved |= is_large;
                    }
                    for lag in 1..=order {
                        let (earlier, later) = ahead.neighbours(lag);
                        let pairs = earlier.iter_mut().zip(later).zip(factors.column_mut(lag));
                        for (((earlier, next), factor), reflection) in pairs.zip(&*reflections) {
                            (*earlier, *factor) = (next - reflection * *factor, *factor - reflection * next);
                        }
                    }
                    quiet = if has_moved { 0 } else { quiet + 1 };
                    if quiet > order {
                        break;
                    }
                }
            },
        );
    }

    /// Finds what the other channels tell of the source's lags, and from it the GC in time.
    fn hide(&mut self, source: usize, fit: &Fit) {
        let Layout { channels, order, .. } = self.layout;
        let Source { information, small: [factor, inverse], states: [unknown, _], time, .. } =
            &mut self.source;
        let (first, scale) = (source * (order + 1), 1.0 / self.factors[(source, 0)]);
        for column in 0..order {
            for row in 0..order {
                let leaving =
                    self.factors[(source, order - row)] * self.factors[(source, order - column)] * scale;
                information[(row, column)] = self.joints[(row, first + column)] - leaving;
                self.joints[(row + 1, first + column + 1)] += information[(row, column)];
            }
            factor.column_mut(column).copy_from_slice(information.column(column));
        }
        factor.eliminate(0..order, FLOOR);
        inverse.invert(factor, 0..order);
        unknown.set([channels, order, order], self.filter.left(0, first + 1), inverse.right(0, 0));
        time.fill(0.0);
        for lag in 0..order {
            time.iter_mut().zip(unknown.column(lag)).for_each(|(sum, value)| *sum += value * value);
        }
        time.iter_mut()
            .enumerate()
            .for_each(|(target, sum)| *sum = (*sum / fit.noise[(target, target)]).ln_1p());
    }

    /// The impulse response of each link, times the denominator, ends after `order` terms and is its numerator.
    fn find_polynomials(&mut self, source: usize, fit: &Fit) {
        let Layout { channels, order, .. } = self.layout;
        let Source {
            information,
            large: [factor, inverse],
            posterior,
            transition,
            states,
            responses,
            polynomials,
            weights,
            ..
        } = &mut self.source;
        let (terms, first) = (order + 1, source * (order + 1));
        (0..terms).for_each(|lag| factor.column_mut(lag).copy_from_slice(self.joints.column(first + lag)));
        factor.eliminate(0..terms, FLOOR);
        inverse.invert(factor, 0..terms);
        posterior.set([terms; 3], inverse.left(0, 0), inverse.transposed(0, 0));
        transition.set([order; 3], posterior.left(0, 1), information.right(0, 0));

        let (shape, [state, next]) = ([channels, order, order], states);
        state.set(shape, self.filter.left(0, first + 1), posterior.transposed(0, 1));
        vectorised(
            #[inline(always)]
            || {
                weights
                    .iter_mut()
                    .enumerate()
                    .for_each(|(target, weight)| *weight = -1.0 / fit.noise[(target, target)]);
                weights[source] = 0.0;
                responses.column_mut(0).fill(1.0);
                for step in 1..terms {
                    let response = responses.column_mut(step);
                    response.fill(0.0);
                    for lag in 0..order {
                        let pairs = state.column(lag).iter().zip(self.filter.column(first + 1 + lag));
                        response
                            .iter_mut()
                            .zip(pairs)
                            .for_each(|(sum, (state, output))| *sum += state * output);
                    }
                    response.iter_mut().zip(&*weights).for_each(|(sum, weight)| *sum *= weight);
                    next.set(shape, state.left(0, 0), transition.transposed(0, 0));
                    std::mem::swap(state, next);
                }
                polynomials.clear();
                for term in 0..terms {
                    for lag in 0..=term {
                        let denominator = self.factors[(source, lag)] / self.factors[(source, 0)];
                        add_scaled(polynomials.column_mut(term), denominator, responses.column(term - lag));
                    }
                }
            },
        );
    }
}
