//! Runs many estimates, and goes on past those that fail.

use crate::context::Context;
use crate::error::{Result, Status};
use crate::limits;
use crate::measures::Query;
use crate::numerics::threads;
use crate::warning::Warning;

/// A measure for each of many fits. One that fails is NaN, and the rest go on.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Batch {
    /// Targets, sources, frequencies or bands, and fits.
    pub shape: [usize; 4],
    /// Column-major.
    pub values: Vec<f64>,
    /// The order of each fit, or why it failed.
    pub orders: Vec<Result<usize>>,
}

type Outcome = (Result<usize>, Vec<Warning>);

/// `estimate` writes the values of one part, and gives its order.
pub(super) fn run(
    query: &Query,
    channels: usize,
    count: usize,
    work: f64,
    context: &Context,
    estimate: impl Fn(usize, &mut [f64], &Context) -> Result<usize> + Sync,
) -> Result<(Batch, Vec<Vec<Warning>>)> {
    let [targets, sources, depth] = query.filled_shape(channels)?;
    let shape = [targets, sources, depth, count];
    let mut values = limits::zeros("the result", &shape)?;
    // Each fit may leave an error and several warnings behind.
    limits::ensure_memory("the result", &[160, count])?;
    let tasks = values.chunks_exact_mut(targets * sources * depth).enumerate();
    let outcomes: Vec<Outcome> = threads::map(context, tasks, work, |(index, out), context| {
        let order = estimate(index, out, context);
        match order {
            Err(error) if error.status() == Status::Cancelled => return Err(error),
            Err(_) => out.fill(f64::NAN),
            Ok(_) => {}
        }
        Ok((order, context.take_warnings()))
    })?;
    let (orders, warnings) = outcomes.into_iter().unzip();
    Ok((Batch { shape, values, orders }, warnings))
}
