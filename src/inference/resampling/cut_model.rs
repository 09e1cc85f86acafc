//! Surrogates from the fitted model with one link cut.
//!
//! They are driven by the cut model's own residuals, each frame with a random sign. That keeps their
//! correlation at lag 0 and any change of variance in time (Gonçalves and Kilian 2004).

use rand::RngExt;

use super::driven::drive;
use super::observed::Piece;
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::measures::{Direction, Given, Link, Measure, Property, Query, Roles, Solver, masked_fit};
use crate::model::{FitOptions, Model, ModelInfo, Recursion};
use crate::numerics::matrix::{Matrix, invert, positions, product};
use crate::numerics::random::Random;
use crate::numerics::vector::add_scaled;

pub(super) const PURPOSE: &str = "the scheme \"model\"";
/// A cut model whose roots reach past this is damped to it.
const LARGEST_RADIUS: f64 = 0.995;

/// Refuses the questions whose null is not the absence of one link from the fitted model.
pub(super) fn check(query: &Query, fit: &FitOptions) -> Result<()> {
    let measure = query.measure;
    ensure!(
        measure.has(Property::Links)
            && !matches!(
                measure,
                Measure::Coherence | Measure::PartialCoherence | Measure::MutualInformation
            ),
        Unsupported,
        "{} is not zero when one link is cut, so the scheme \"model\" cannot test it; choose \"phase\" or \"shift\"",
        measure.name()
    );
    ensure!(
        query.direction == Direction::Forward,
        Unsupported,
        "cutting a link does not make a net or reversed measure zero; use the bootstrap, or another scheme"
    );
    ensure!(
        matches!(query.given, Given::Rest | Given::Selected) || fit.pair_fits,
        Unsupported,
        "cutting a link leaves its paths through the channels that are not given; \
         set pair_fits to 1, so that each link has a model of its own channels"
    );
    ensure!(
        !fit.is_penalised(),
        Unsupported,
        "the model with a link cut is not shrunk as a ridge fit is; drop the penalty, or choose another scheme"
    );
    Ok(())
}

struct Cut {
    slot: usize,
    /// The question put to this link alone.
    link: Link,
    model: Model,
    /// Projects residuals onto the part that a cut at lag 0 has set free, which takes a sign of its own.
    freed: Option<Matrix>,
}

pub(super) struct CutModels<'a> {
    pub(super) piece: Piece<'a>,
    cuts: Vec<Cut>,
}

impl<'a> CutModels<'a> {
    pub(super) fn new(piece: Piece<'a>, context: &Context) -> Result<Self> {
        let model = piece.plan.var(PURPOSE, &piece.series, context)?;
        let channels = model.channels();
        let links = piece.query.links(channels);
        limits::ensure_memory(
            "the models with a link cut",
            &[links.width(), 4, channels, channels, model.order() + 2],
        )?;
        let cuts =
            links.all_roles().map(|(slot, roles)| Cut::new(&model, &piece.query, slot, roles, context));
        let cuts = cuts.collect::<Result<_>>()?;
        Ok(Self { piece, cuts })
    }

    pub(super) fn fits(&self) -> usize {
        self.cuts.len()
    }

    pub(super) fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<()> {
        let Piece { series, query, plan, .. } = &self.piece;
        let channels = series.channels();
        let width = query.links(channels).width();
        let mut values = limits::zeros("a replicate", &[out.len() / width])?;
        out.fill(f64::NAN);
        for cut in &self.cuts {
            let residuals = cut.model.residuals(series, context)?;
            let mut sign = || if random.random() { 1.0 } else { -1.0 };
            let replicate = drive(series, &cut.model, &Recursion::new(&cut.model), |frame, out| {
                let residual = &residuals[frame * channels..][..channels];
                let common = sign();
                out.iter_mut().zip(residual).for_each(|(out, value)| *out = common * value);
                if let Some(freed) = &cut.freed {
                    let change = sign() - common;
                    for (column, value) in freed.as_slice().chunks_exact(channels).zip(residual) {
                        add_scaled(out, change * value, column);
                    }
                }
            })?;
            plan.run(&replicate, &query.of_list(vec![cut.link.clone()]), &mut values, context)?;
            out.iter_mut().skip(cut.slot).step_by(width).zip(&values).for_each(|(out, value)| *out = *value);
        }
        Ok(())
    }
}

impl Cut {
    fn new(model: &Model, query: &Query, slot: usize, roles: Roles, context: &Context) -> Result<Self> {
        let channels = model.channels();
        let Roles { targets, sources, given } = roles;
        let measure = query.measure;
        let is_directed = measure.has(Property::ZeroLagOrder);
        let order = match is_directed || !query.zero_lag_order.is_empty() {
            true => model.zero_lag_order(&query.zero_lag_order)?,
            false => [&targets[..], &given, &sources].concat(),
        };
        let cuts_lags = measure != Measure::Instantaneous;
        let cuts_both_ways = matches!(measure, Measure::Instantaneous | Measure::Igc);
        let cuts_zero_lag = cuts_both_ways || (is_directed && measure != Measure::Ipdc);
        let mut cut = vec![false; 2 * channels * channels];
        let mut freed_rows = vec![false; channels];
        let ranks = positions(&(0..channels).collect::<Vec<_>>(), &order);
        for (&target, &source) in
            targets.iter().flat_map(|target| sources.iter().map(move |source| (target, source)))
        {
            cut[target + channels * (source + channels)] = cuts_lags;
            let (later, earlier) =
                if ranks[target] > ranks[source] { (target, source) } else { (source, target) };
            if cuts_both_ways || (cuts_zero_lag && later == target) {
                cut[later + channels * earlier] = true;
                freed_rows[later] = true;
            }
        }
        let asked = Query { cut, ..Query::new(Measure::Cut) }
            .zero_lag_order(&order)
            .solver(Solver::Masked, model.order());
        let fit = masked_fit(model, &asked, context)?;
        let variances: Vec<f64> = fit.covariance.iter().step_by(channels + 1).copied().collect();
        let info = ModelInfo { zero_lag_order: order, fingerprint: 0, ..model.info().clone() };
        let restricted = Model::from_extended(channels, model.order(), &fit.coefficients, &variances, info)?;
        let freed = freed_rows.contains(&true).then(|| projection(&fit.coefficients, &freed_rows)).flatten();
        Ok(Self { slot, link: Link { sources, targets }, model: stable(restricted, context)?, freed })
    }
}

/// Takes residuals to the extended model's independent ones, keeps some of those, and mixes them again.
fn projection(extended: &[f64], kept: &[bool]) -> Option<Matrix> {
    let channels = kept.len();
    let zero_lag = Matrix::from_column_slice(channels, channels, &extended[..channels * channels]);
    let unmixing = Matrix::identity(channels, channels) - zero_lag;
    let some_rows =
        Matrix::from_fn(channels, channels, |row, column| f64::from(kept[row]) * unmixing[(row, column)]);
    Some(product(&invert(unmixing)?, &some_rows))
}

/// Cutting a strong link can leave an unstable model. Damping every root alike keeps the link cut.
fn stable(model: Model, context: &Context) -> Result<Model> {
    if model.require_stable(context).is_ok() {
        return Ok(model);
    }
    let damping = LARGEST_RADIUS / model.spectral_radius(context)?;
    let square = model.channels().pow(2);
    let damp = |(index, value): (usize, &f64)| value * damping.powi(1 + (index / square) as i32);
    let coefficients: Vec<f64> = model.coefficients().iter().enumerate().map(damp).collect();
    Model::new(model.channels(), model.order(), &coefficients, model.covariance(), model.info().clone())
}
