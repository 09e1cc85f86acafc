//! The measure on surrogates that replace whole channels.

use super::observed::Piece;
use super::surrogate::{Generator, exchangeable};
use super::{Randomise, ResampleOptions};
use crate::context::Context;
use crate::error::Result;
use crate::estimator::MovedSource;
use crate::limits;
use crate::measures::{Domain, Property, Query};
use crate::numerics::random::Random;

pub(super) struct Replaced<'a> {
    pub(super) piece: Piece<'a>,
    generator: Generator<'a>,
    moved_source: Option<MovedSource>,
}

impl<'a> Replaced<'a> {
    pub(super) fn new(mut piece: Piece<'a>, options: &ResampleOptions, context: &Context) -> Result<Self> {
        let kept = exchangeable(piece.series.clone(), &piece.plan, context)?;
        let mut generator = Generator::new(kept, piece.plan.memory(), options)?;
        if !piece.query.measure.has(Property::Links) {
            generator.randomise = Randomise::All;
        }
        if options.scheme.moves() {
            piece.plan = piece.plan.for_moved_samples();
        }
        let moved_source = match options.scheme.moves() && generator.randomise == Randomise::Source {
            true => piece.plan.moved_source(&generator.series, &piece.query, context)?,
            false => None,
        };
        Ok(Self { piece, generator, moved_source })
    }

    pub(super) fn work(&self) -> f64 {
        self.generator.work() + self.piece.plan.work(&self.piece.series)
    }

    fn draw_moved(
        &self,
        moved: &MovedSource,
        random: &mut Random,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        let series = &*self.generator.series;
        let channels = series.channels();
        let mut column = limits::zeros("a replicate", &[out.len() / channels])?;
        for source in 0..channels {
            let stretches =
                self.generator.arrange(&[vec![source]], self.piece.plan.memory(), random)?.moves();
            moved.run(series, &self.piece.query, source, &stretches, &mut column, context)?;
            let places = out.chunks_exact_mut(channels).skip(source).step_by(channels);
            places.zip(column.chunks_exact(channels)).for_each(|(out, values)| out.copy_from_slice(values));
        }
        Ok(())
    }

    fn measure(
        &self,
        groups: &[Vec<usize>],
        query: &Query,
        random: &mut Random,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        let surrogate = self.generator.make(groups, self.piece.plan.memory(), random, context)?;
        self.piece.plan.run(&surrogate, query, out, context).map(drop)
    }

    pub(super) fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<()> {
        let Piece { series, query, plan, .. } = &self.piece;
        let links = query.links(series.channels());
        let width = links.width();
        if width == 1 || self.generator.randomise == Randomise::All {
            return self.measure(&self.generator.groups(&links), query, random, out, context);
        }
        if let Some(moved) = &self.moved_source {
            return self.draw_moved(moved, random, out, context);
        }
        // Spectra of all pairs have a route that is quicker than that of a few.
        let asks_all = links.are_all_pairs() && query.domain != Domain::Time && !plan.is_by_subsets(query);
        let depth = out.len() / width;
        out.fill(f64::NAN);
        for (sources, mut slots) in links.by_sources() {
            slots.retain(|&slot| asks_all || links.link(slot).is_some());
            if slots.is_empty() {
                continue;
            }
            let few = (!asks_all)
                .then(|| query.of_list(slots.iter().filter_map(|&slot| links.link(slot)).collect()));
            let asked = if asks_all { width } else { slots.len() };
            let mut values = limits::zeros("a replicate", &[asked, depth])?;
            self.measure(&[sources], few.as_ref().unwrap_or(query), random, &mut values, context)?;
            for (out, values) in out.chunks_exact_mut(width).zip(values.chunks_exact(asked)) {
                for (place, &slot) in slots.iter().enumerate() {
                    out[slot] = values[if asks_all { slot } else { place }];
                }
            }
        }
        Ok(())
    }
}
