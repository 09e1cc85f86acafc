//! The model of the same process with time running backward.

use super::{Model, ModelInfo, whittle};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::numerics::matrix::Matrix;
use crate::warning::WarningKind;

impl Model {
    /// The model whose autocovariances are this one's transposed, which has the same order.
    pub fn reversed(&self, context: &Context) -> Result<Self> {
        self.ready(context)?;
        let lags = self.unit_autocovariances(self.order(), context)?;
        let error = f64::EPSILON * self.cancellation(&lags[0]);
        let loss = format!(
            "the model is so nearly deterministic that reversing it leaves an error of about {error:.0e}; \
             use unfiltered data, or fit the samples in reverse order"
        );
        ensure!(error < 1e-3, NoConvergence, "{loss}");
        if error > 1e-8 {
            context.warn(WarningKind::IllConditioned, loss);
        }
        let backward: Vec<Matrix> = lags.iter().map(Matrix::transpose).collect();
        // It was fitted to no data, so nothing that describes the fit carries over.
        let info = ModelInfo {
            labels: self.info.labels.clone(),
            mean: self.info.mean.clone(),
            zero_lag_order: self.info.zero_lag_order.clone(),
            ..ModelInfo::default()
        };
        Self::from_scaled(whittle(&backward, context)?, &self.scale, info)
    }
}
