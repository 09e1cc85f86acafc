//! The extended model `x(t) = B_0 x(t) + B_1 x(t-1) + ... + w(t)`, with independent `w` (Erla 2009).

use super::{Model, ModelInfo, positive_root, rescale_coefficients};
use crate::error::{Result, check_finite, check_length, ensure, error};
use crate::limits;
use crate::numerics::matrix::{Matrix, block, complement, product, sandwich, select};
use crate::numerics::triangular::inverse;

/// A model whose zero-lag correlations are written as directed links.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Extended {
    /// `B_0` to `B_p`, as column-major `[target, source, lag]`.
    pub coefficients: Vec<f64>,
    /// The variances of the independent innovations.
    pub variances: Vec<f64>,
}

/// `covariance = mixing * diag(variances) * mixing'`, with `mixing` unit triangular in some order.
pub(crate) struct UnitTriangular {
    pub(crate) mixing: Matrix,
    pub(crate) unmixing: Matrix,
    pub(crate) variances: Vec<f64>,
}

/// Each channel is regressed on those before it in `order`.
pub(crate) fn unit_triangular(covariance: &Matrix, order: &[usize]) -> Result<UnitTriangular> {
    let mut root = positive_root(select(covariance, order, order))?;
    let pivots: Vec<f64> = root.diagonal().iter().copied().collect();
    root.column_iter_mut().zip(&pivots).for_each(|(mut column, pivot)| column /= *pivot);
    let back = ranks(order);
    let variances = back.iter().map(|&rank| pivots[rank] * pivots[rank]).collect();
    Ok(UnitTriangular {
        mixing: select(&root, &back, &back),
        unmixing: select(&inverse(&root), &back, &back),
        variances,
    })
}

fn ranks(order: &[usize]) -> Vec<usize> {
    let mut ranks = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &channel)| ranks[channel] = rank);
    ranks
}

impl Model {
    /// The extended model in which each channel depends at lag 0 on those before it in
    /// `zero_lag_order`. If that is empty, the model's own order is used.
    pub fn extended(&self, zero_lag_order: &[usize]) -> Result<Extended> {
        let channels = self.channels();
        limits::ensure_memory("the extended model", &[6, channels, channels, self.order() + 1])?;
        let parts = unit_triangular(&self.unit.covariance, &self.zero_lag_order(zero_lag_order)?)?;
        let mut coefficients = (Matrix::identity(channels, channels) - &parts.unmixing).as_slice().to_vec();
        coefficients.extend_from_slice(product(&parts.unmixing, &self.unit.coefficients).as_slice());
        rescale_coefficients(&mut coefficients, &self.scale);
        let variances = parts
            .variances
            .iter()
            .zip(&self.scale)
            .map(|(variance, scale)| variance * scale * scale)
            .collect();
        Ok(Extended { coefficients, variances })
    }

    /// The model that `B_0` to `B_order` and these variances describe. Unless `info` gives a zero-lag
    /// order, the model keeps one that `B_0` follows.
    pub fn from_extended(
        channels: usize,
        order: usize,
        coefficients: &[f64],
        variances: &[f64],
        mut info: ModelInfo,
    ) -> Result<Self> {
        limits::check_model_size(channels, order)?;
        check_length("the coefficients", coefficients.len(), channels * channels * (order + 1))?;
        check_length("the variances", variances.len(), channels)?;
        check_finite("the coefficients", coefficients)?;
        check_finite("the variances", variances)?;
        info.check(channels)?;
        limits::ensure_memory("the model", &[8, coefficients.len()])?;
        if let Some(channel) = variances.iter().position(|variance| *variance <= 0.0) {
            return Err(error!(
                NotPositiveDefinite,
                "the variance of {} is {}; give a positive one",
                info.labels.channel(channel),
                variances[channel]
            ));
        }
        let links = Matrix::from_column_slice(channels, channels * (order + 1), coefficients);
        let mut causes: Vec<usize> = (0..channels)
            .map(|target| (0..channels).filter(|&source| links[(target, source)] != 0.0).count())
            .collect();
        let mut sorted = Vec::new();
        while let Some(next) = causes.iter().position(|&count| count == 0) {
            sorted.push(next);
            causes[next] = usize::MAX;
            (0..channels)
                .filter(|&target| links[(target, next)] != 0.0)
                .for_each(|target| causes[target] -= 1);
        }
        ensure!(
            sorted.len() == channels,
            InvalidArgument,
            "the zero-lag links of {} form or follow a cycle; B_0 must be triangular in some order of the channels, with a zero diagonal",
            info.labels.channels(&complement(channels, &sorted))
        );
        let back = ranks(&sorted);
        let mixing = select(
            &inverse(&(Matrix::identity(channels, channels) - select(&links, &sorted, &sorted))),
            &back,
            &back,
        );
        if info.zero_lag_order.is_empty() {
            info.zero_lag_order = sorted;
        }
        let noise = Matrix::from_diagonal(&variances.to_vec().into());
        Self::from_matrices(
            product(&mixing, &block(&links, 0..channels, channels..links.ncols())),
            sandwich(&mixing, &noise),
            info,
        )
    }
}
