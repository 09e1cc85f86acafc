//! A model taken apart into the groups of channels that feed back on one another.
//!
//! Its roots are those of the groups. Found together, the equal roots of a chain of n channels would
//! keep only an nth of their digits.

use super::Var;
use crate::context::Context;
use crate::error::Result;
use crate::numerics::matrix::{Matrix, select};

/// The operations that evening out the links may take.
const BALANCING_WORK: usize = 200_000_000;

impl Var {
    /// `[target, source]`: the sum of the sizes of each link's coefficients, and 0 on the diagonal.
    fn link_sizes(&self) -> Matrix {
        let channels = self.channels();
        let mut sizes = Matrix::zeros(channels, channels);
        for lag in self.coefficients.as_slice().chunks_exact(channels * channels) {
            sizes.iter_mut().zip(lag).for_each(|(size, value)| *size += value.abs());
        }
        sizes.fill_diagonal(0.0);
        sizes
    }

    /// A model for each group, in units that even out its links. Only their coefficients mean anything.
    pub(super) fn blocks(&self, context: &Context) -> Result<Vec<Self>> {
        let sizes = self.link_sizes();
        let of_group = |group: Vec<usize>| {
            let scale = balancing_scale(select(&sizes, &group, &group), context)?;
            let mut coefficients = self.links(&group, &group);
            super::rescale_coefficients(coefficients.as_mut_slice(), &scale);
            Ok(Self { coefficients, covariance: Matrix::identity(group.len(), group.len()) })
        };
        strong_components(&sizes).into_iter().map(of_group).collect()
    }
}

/// The unvisited nodes that `start` reaches, each after those that it leads to.
fn explore(start: usize, visited: &mut [bool], is_link: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut finished = Vec::new();
    let mut path = Vec::new();
    if !std::mem::replace(&mut visited[start], true) {
        path.push((start, 0..visited.len()));
    }
    while let Some((node, untried)) = path.last_mut() {
        if let Some(next) = untried.find(|&next| !visited[next] && is_link(*node, next)) {
            visited[next] = true;
            path.push((next, 0..visited.len()));
        } else {
            finished.push(*node);
            path.pop();
        }
    }
    finished
}

/// By Kosaraju's two searches (Sharir 1981).
fn strong_components(links: &Matrix) -> Vec<Vec<usize>> {
    let mut visited = vec![false; links.nrows()];
    let forward = |start| explore(start, &mut visited, |from, to| links[(to, from)] != 0.0);
    let finished: Vec<usize> = (0..links.nrows()).flat_map(forward).collect();
    visited.fill(false);
    let backward = |start| explore(start, &mut visited, |from, to| links[(from, to)] != 0.0);
    let mut components: Vec<Vec<usize>> = finished.into_iter().rev().map(backward).collect();
    components.retain(|component| !component.is_empty());
    components.iter_mut().for_each(|component| component.sort_unstable());
    components
}

/// Powers of two that make what enters each channel about as large as what leaves it (Osborne 1960).
/// A chain with a faint way back needs far more rounds than a general matrix is ever given.
fn balancing_scale(mut sizes: Matrix, context: &Context) -> Result<Vec<f64>> {
    let mut exponents = vec![0.0; sizes.nrows()];
    for _ in 0..BALANCING_WORK / (sizes.len() + 1000) {
        let mut largest_change = 0.0f64;
        for (channel, exponent) in exponents.iter_mut().enumerate() {
            let factor = (sizes.column(channel).sum() / sizes.row(channel).sum()).sqrt();
            if factor.is_normal() {
                sizes.row_mut(channel).scale_mut(factor);
                sizes.column_mut(channel).unscale_mut(factor);
                *exponent += factor.log2();
                largest_change = largest_change.max(factor.log2().abs());
            }
        }
        if largest_change * (sizes.len() as f64) < 1.0 {
            break;
        }
        context.check()?;
    }
    Ok(exponents.into_iter().map(|exponent: f64| exponent.round().clamp(-450.0, 450.0).exp2()).collect())
}
