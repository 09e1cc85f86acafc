//! Each channel regressed on its own past, for where no regression on all channels is made.

use super::fitted::Fitted;
use super::lag_factor::LagFactor;
use crate::context::Context;
use crate::error::{Result, Status};
use crate::model::{FitOptions, Order};
use crate::numerics::threads;
use crate::series::{ByChannel, Series};

/// The lags of a channel on its own, when the options name no order.
const OWN_ORDER: usize = 4;

impl FitOptions {
    pub(crate) fn own_order(&self) -> usize {
        if let Order::Fixed(order) = self.order { order.max(1) } else { OWN_ORDER }
    }
}

/// Hands each channel's regression to `check`. What is wrong with one that has none is for the fit to say.
pub(crate) fn each_channel<R: Send>(
    series: &Series,
    wanted: usize,
    context: &Context,
    check: impl Fn(&Fitted, &Context) -> Result<R> + Sync,
) -> Result<Vec<(usize, R)>> {
    let order = wanted.min(series.longest_trial() / 4).max(1);
    let by_channel = ByChannel::new(series)?;
    let work = 1e5 * series.channels() as f64 + 100.0 * series.values.len() as f64;
    let checked = threads::map(context, 0..series.channels(), work, |channel, context| {
        let alone = by_channel.select(&[channel])?;
        let Some(factor) = factor_if_any(&alone, order, context)? else { return Ok(None) };
        Ok(Some((channel, check(&Fitted::new(&alone, &factor, series.channels()), context)?)))
    })?;
    Ok(checked.into_iter().flatten().collect())
}

pub(crate) fn factor_if_any(series: &Series, order: usize, context: &Context) -> Result<Option<LagFactor>> {
    match context.quietly(|| LagFactor::new(series, order, 0.0, true, context)) {
        Ok(factor) => Ok(Some(factor)),
        Err(error) if matches!(error.status(), Status::Cancelled | Status::TooLarge) => Err(error),
        Err(_) => Ok(None),
    }
}
