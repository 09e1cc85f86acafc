//! The four named measures of one link, from the innovations with its sources and without them.

use std::collections::BTreeMap;

use super::{Links, Measure, Roles};
use crate::error::Result;
use crate::model::{positive_root, unit_triangular};
use crate::numerics::matrix::{Matrix, positions, product, select};
use crate::numerics::triangular::{divide_both, log_determinant};
use crate::numerics::vector::not_negative;

/// Some channels, ascending, and the covariance of their innovations when the others are hidden.
#[derive(Clone, Copy)]
pub(super) struct Seen<'a> {
    pub(super) kept: &'a [usize],
    pub(super) covariance: &'a Matrix,
}

/// One value, and its spectrum `time - 2 log |det(rows * G * columns)|`, where `G` takes the
/// innovations with the sources to those without.
pub(super) struct Form {
    pub(super) time: f64,
    pub(super) rows: Matrix,
    pub(super) columns: Matrix,
}

/// A link's slot and roles, and the place of its channels without the sources, if the measure needs them.
pub(super) type Wanted = (usize, Roles, Option<usize>);

/// The sets of channels whose innovations some links need. Links that involve the same ones share them.
pub(super) struct Needs {
    pub(super) with_sources: BTreeMap<Vec<usize>, Vec<Wanted>>,
    pub(super) without_sources: Vec<Vec<usize>>,
}

impl Needs {
    pub(super) fn new(links: &Links, measure: Measure) -> Self {
        let mut needs = Self { with_sources: BTreeMap::new(), without_sources: Vec::new() };
        let mut places = BTreeMap::new();
        for (slot, roles) in links.all_roles() {
            let place = (measure != Measure::Instantaneous).then(|| {
                *places.entry(roles.without_sources()).or_insert_with_key(|kept| {
                    needs.without_sources.push(kept.clone());
                    needs.without_sources.len() - 1
                })
            });
            needs.with_sources.entry(roles.with_sources()).or_default().push((slot, roles, place));
        }
        needs
    }
}

fn log_volume(covariance: &Matrix, indices: &[usize]) -> Result<f64> {
    Ok(log_determinant(&positive_root(select(covariance, indices, indices))?))
}

pub(super) fn instantaneous(full: Seen, roles: &Roles) -> Result<f64> {
    let volume = |sets: &[&[usize]]| log_volume(full.covariance, &positions(&sets.concat(), full.kept));
    let Roles { targets, sources, given } = roles;
    let apart = volume(&[given, targets])? + volume(&[given, sources])?;
    Ok(not_negative(apart - volume(&[given])? - volume(&[given, targets, sources])?))
}

fn all(seen: Seen) -> Vec<usize> {
    (0..seen.kept.len()).collect()
}

impl Form {
    pub(super) fn new(
        measure: Measure,
        full: Seen,
        reduced: Seen,
        roles: &Roles,
        order: &[usize],
    ) -> Result<Self> {
        if measure == Measure::Extended {
            return Self::extended(full, reduced, roles, order);
        }
        let targets = positions(&roles.targets, full.kept);
        let reduced_targets = positions(&roles.targets, reduced.kept);
        let regression = |rows: &[usize], on: &[usize]| -> Result<Matrix> {
            Ok(divide_both(
                select(full.covariance, rows, on),
                &positive_root(select(full.covariance, on, on))?,
            ))
        };
        let mut time = not_negative(
            log_volume(reduced.covariance, &reduced_targets)? - log_volume(full.covariance, &targets)?,
        );
        let mut columns = regression(&all(full), &targets)?;
        if measure == Measure::Igc {
            // With the zero-lag link cut, the targets' innovations reach the sources only through the rest.
            let sources = positions(&roles.sources, full.kept);
            let given = positions(&roles.given, full.kept);
            let indirect = product(&regression(&sources, &given)?, &columns.select_rows(&given));
            sources.iter().enumerate().for_each(|(row, &source)| columns.set_row(source, &indirect.row(row)));
            time += instantaneous(full, roles)?;
        }
        let picks = |row: usize, column: usize| f64::from(reduced_targets[row] == column);
        Ok(Self { time, rows: Matrix::from_fn(targets.len(), reduced.kept.len(), picks), columns })
    }

    fn extended(full: Seen, reduced: Seen, roles: &Roles, order: &[usize]) -> Result<Self> {
        let targets = positions(&roles.targets, full.kept);
        let reduced_targets = positions(&roles.targets, reduced.kept);
        let with = unit_triangular(full.covariance, &positions(order, full.kept))?;
        let without = unit_triangular(reduced.covariance, &positions(order, reduced.kept))?;
        let ratio =
            |(&target, &same): (&usize, &usize)| (without.variances[same] / with.variances[target]).ln();
        Ok(Self {
            time: not_negative(targets.iter().zip(&reduced_targets).map(ratio).sum()),
            rows: select(&without.unmixing, &reduced_targets, &all(reduced)),
            columns: select(&with.mixing, &all(full), &targets),
        })
    }
}
