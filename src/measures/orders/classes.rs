//! A few orders among which a measure takes every value that any order gives it.
//!
//! A channel's equation in the extended model depends only on the set of channels before it. So an entry that reads
//! the equations of a few watched channels is the same for all orders that put the other channels in the same gaps
//! between them. One order stands for each such class, and serves the classes of other entries too.

use std::collections::{BTreeSet, HashSet};

use super::Precedence;
use crate::context::Context;
use crate::error::Result;
use crate::measures::{Direction, Measure, Property, Query, Solver};

/// The channels whose equations an entry reads, and the others that enter it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Watch {
    watched: Vec<usize>,
    others: Vec<usize>,
}

fn watches(query: &Query, channels: usize) -> BTreeSet<Watch> {
    let links = query.links(channels);
    let is_net = matches!(query.direction, Direction::Net | Direction::NetDifference);
    let watch = |slot: usize| {
        let involved = match query.measure.has(Property::Conditional) {
            true => links.roles(slot)?.with_sources(),
            false => (0..channels).collect(),
        };
        let is_watched =
            |channel: &usize| match links.ends(slot).filter(|_| query.solver == Solver::ClosedForm) {
                // The normalisation of iPDC reads the source's equation. That of the extended PDC is the same in any order.
                Some(link) if is_net || query.measure == Measure::Ipdc => {
                    link.targets.contains(channel) || link.sources.contains(channel)
                }
                Some(link) => link.targets.contains(channel),
                None => true,
            };
        let (watched, others) = involved.into_iter().partition(is_watched);
        Some(Watch { watched, others })
    };
    (0..links.width()).filter_map(watch).collect()
}

/// None if it takes more than `most` orders.
pub(super) fn covering_orders(
    query: &Query,
    precedence: &Precedence,
    most: usize,
    context: &Context,
) -> Result<Option<Vec<Vec<usize>>>> {
    let channels = precedence.channels();
    let sorted = precedence.nearest((0..channels).collect());
    let mut orders = vec![sorted.clone()];
    for watch in watches(query, channels) {
        let covered = orders.iter().map(|order| watch.class_of(order)).collect();
        let mut walk =
            Walk { watch: &watch, precedence, sorted: &sorted, covered, orders: &mut orders, most };
        if walk.arrange(&mut Vec::new(), &watch.watched).is_none() {
            return Ok(None);
        }
        context.check()?;
    }
    Ok(Some(orders))
}

/// The watched channels take the odd levels in turn, and the gaps around them the even ones.
type Level = u16;

impl Watch {
    fn class_of(&self, order: &[usize]) -> Vec<Level> {
        let (mut levels, mut gap) = (vec![0; order.len()], 0);
        for &channel in order {
            let is_watched = Level::from(self.watched.contains(&channel));
            levels[channel] = gap + is_watched;
            gap += 2 * is_watched;
        }
        self.class(&levels)
    }

    fn class(&self, levels: &[Level]) -> Vec<Level> {
        self.watched.iter().chain(&self.others).map(|&channel| levels[channel]).collect()
    }
}

/// Goes through the allowed classes of one watch. Each step gives none once there are too many orders.
struct Walk<'a> {
    watch: &'a Watch,
    precedence: &'a Precedence,
    /// Some allowed order.
    sorted: &'a [usize],
    covered: HashSet<Vec<Level>>,
    orders: &'a mut Vec<Vec<usize>>,
    most: usize,
}

impl Walk<'_> {
    /// Every allowed order of the watched channels that starts with `placed`.
    fn arrange(&mut self, placed: &mut Vec<usize>, waiting: &[usize]) -> Option<()> {
        if waiting.is_empty() {
            let mut levels = vec![0; self.sorted.len()];
            placed.iter().zip((1..).step_by(2)).for_each(|(&channel, level)| levels[channel] = level);
            let unplaced: Vec<usize> =
                self.sorted.iter().copied().filter(|channel| !placed.contains(channel)).collect();
            return self.fill_gaps(&mut levels, &unplaced);
        }
        for (index, &channel) in waiting.iter().enumerate() {
            if self.precedence.may_lead(channel, waiting) {
                placed.push(channel);
                self.arrange(placed, &[&waiting[..index], &waiting[index + 1..]].concat())?;
                placed.pop();
            }
        }
        Some(())
    }

    /// Every allowed gap for each of these channels. Those that must precede one have their levels already.
    fn fill_gaps(&mut self, levels: &mut [Level], unplaced: &[usize]) -> Option<()> {
        let Some((&channel, rest)) = unplaced.split_first() else {
            if self.covered.insert(self.watch.class(levels)) {
                let mut order = self.sorted.to_vec();
                order.sort_by_key(|&channel| levels[channel]);
                self.orders.push(order);
            }
            return (self.orders.len() <= self.most).then_some(());
        };
        let earlier = (0..levels.len()).filter(|&other| self.precedence.precedes(other, channel));
        let lowest = earlier.map(|other| levels[other].next_multiple_of(2)).max().unwrap_or(0);
        let later = self.watch.watched.iter().filter(|&&other| self.precedence.precedes(channel, other));
        let highest = match self.watch.others.binary_search(&channel) {
            Ok(_) => {
                later.map(|&other| levels[other] - 1).min().unwrap_or(2 * self.watch.watched.len() as Level)
            }
            Err(_) => lowest,
        };
        (lowest..=highest).step_by(2).try_for_each(|level| {
            levels[channel] = level;
            self.fill_gaps(levels, rest)
        })
    }
}
