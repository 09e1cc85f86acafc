//! The least and the greatest value of a measure over zero-lag orders.

use rand::RngExt;
use rand::seq::SliceRandom;

use super::classes::covering_orders;
use super::{KnownOrder, Precedence};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::measures::{AnyModel, Process, Query, Values, write_values};
use crate::numerics::{random, threads};
use crate::warning::WarningKind;

/// The most orders that an exact range may take.
const MOST_ORDERS: usize = 30_000;
/// Past that, a search tries this many rounds of orders. The first few are random.
const ROUNDS: usize = 32;
const RANDOM_ROUNDS: usize = 4;
const ORDERS_PER_ROUND: usize = 64;
/// The values that wait to be compared, at most.
const VALUES_PER_BATCH: usize = 1 << 22;

/// The range of a measure over zero-lag orders.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct RangeOverOrders {
    /// The least value of each entry.
    pub lower: Values,
    /// The greatest.
    pub upper: Values,
    /// Whether it covers every allowed order. If not, it comes from a search, and the true range may be wider.
    pub is_exact: bool,
    /// How many orders were tried.
    pub orders: usize,
}

impl AnyModel {
    /// The range of each value over the zero-lag orders that `known` allows.
    pub fn range_over_orders(
        &self,
        query: &Query,
        known: &KnownOrder,
        context: &Context,
    ) -> Result<RangeOverOrders> {
        let process = self.process();
        let channels = process.channels();
        let shape = query.checked_shape(channels, process.labels())?;
        ensure!(
            query.depends_on_order(),
            InvalidArgument,
            "{} does not depend on a zero-lag order, so it has no range; choose a measure such as \"ipdc\" or \"gain\"",
            query.measure.name()
        );
        ensure!(
            query.zero_lag_order.is_empty(),
            InvalidArgument,
            "a range runs over zero-lag orders, so it takes none; give what is known as first, last or before"
        );
        let precedence = Precedence::new(known, channels, process.labels())?;
        limits::ensure_memory("the orders", &[MOST_ORDERS + query.links(channels).width(), channels + 8])?;
        let mut extremes = Extremes::new(process, query, shape)?;
        let covering =
            context.stage(0.0, 0.0, || covering_orders(query, &precedence, MOST_ORDERS, context))?;
        let is_exact = covering.is_some();
        match covering {
            Some(orders) => extremes.try_orders(orders, context)?,
            None => extremes.search(&precedence, context)?,
        }
        let Extremes { bounds: [lower, upper], tried, .. } = extremes;
        Ok(RangeOverOrders { lower, upper, is_exact, orders: tried.len() })
    }
}

struct Extremes<'a> {
    process: &'a dyn Process,
    query: &'a Query,
    /// The lower and the upper ones.
    bounds: [Values; 2],
    /// For each of those values, the order that gave it.
    holders: [Vec<usize>; 2],
    tried: Vec<Vec<usize>>,
}

impl<'a> Extremes<'a> {
    fn new(process: &'a dyn Process, query: &'a Query, shape: [usize; 3]) -> Result<Self> {
        let mut bounds = [Values::zeros(shape)?, Values::zeros(shape)?];
        bounds.iter_mut().for_each(|bound| bound.values.fill(f64::NAN));
        limits::ensure_memory("the result", &[2, bounds[0].values.len()])?;
        let holders = [vec![0; bounds[0].values.len()], vec![0; bounds[0].values.len()]];
        Ok(Self { process, query, bounds, holders, tried: Vec::new() })
    }

    fn try_orders(&mut self, orders: Vec<Vec<usize>>, context: &Context) -> Result<()> {
        let (process, query, length) = (self.process, self.query, self.holders[0].len());
        let batch = (VALUES_PER_BATCH / length).clamp(1, 256);
        for (index, some) in orders.chunks(batch).enumerate() {
            let done = |count: usize| (index * batch + count) as f64 / orders.len() as f64;
            let work = some.len() as f64 * (1e5 + 100.0 * (length * process.channels()) as f64);
            let results = context.stage(done(0), done(some.len()), || {
                threads::map_and_warn(context, some.iter(), work, |order, context| {
                    let mut values = limits::zeros("the result", &[length])?;
                    write_values(process, &query.clone().zero_lag_order(order), &mut values, None, context)?;
                    Ok(values)
                })
            })?;
            for (values, order) in results.iter().zip(self.tried.len() + index * batch..) {
                self.take(values, order);
            }
        }
        self.tried.extend(orders);
        Ok(())
    }

    fn take(&mut self, values: &[f64], order: usize) {
        for ((bound, holders), sign) in self.bounds.iter_mut().zip(&mut self.holders).zip([-1.0, 1.0]) {
            for ((bound, holder), &value) in bound.values.iter_mut().zip(holders).zip(values) {
                if bound.is_nan() || sign * value > sign * *bound {
                    (*bound, *holder) = (value, order);
                }
            }
        }
    }

    /// Random orders, and then the best ones so far with one channel moved.
    fn search(&mut self, precedence: &Precedence, context: &Context) -> Result<()> {
        let (channels, mut random) = (precedence.channels(), random::stream(0, 0));
        for round in 0..ROUNDS {
            let propose = |_| {
                let mut order: Vec<usize> = (0..channels).collect();
                if round < RANDOM_ROUNDS {
                    order.shuffle(&mut random);
                } else {
                    let holders = &self.holders[random.random_range(0..2usize)];
                    order.clone_from(&self.tried[holders[random.random_range(0..holders.len())]]);
                    let channel = order.remove(random.random_range(0..channels));
                    order.insert(random.random_range(0..channels), channel);
                }
                precedence.nearest(order)
            };
            let orders = (0..ORDERS_PER_ROUND).map(propose).collect();
            let done = |rounds: usize| rounds as f64 / ROUNDS as f64;
            context.stage(done(round), done(round + 1), || self.try_orders(orders, context))?;
        }
        let message = "there are too many zero-lag orders for an exact range, so it comes from a search and the true one \
                       may be wider; ask for one link, fit fewer channels, or say more of what is known of the order";
        context.warn(WarningKind::ZeroLagOrder, message.to_owned());
        Ok(())
    }
}
