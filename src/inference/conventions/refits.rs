//! Tests that compare a residual covariance with that of a separate fit without the sources.

use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure, error};
use crate::inference::{Distribution, Test, TestOptions, test};
use crate::measures::{Link, Measure, Query};
use crate::model::{FitOptions, Method, Model, Order};
use crate::numerics::matrix::{Matrix, complement, positions, select};
use crate::numerics::triangular::{cholesky, log_determinant};
use crate::series::Series;

/// What [`refit_test`] compares.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RefitOptions {
    /// The order, the method and the convention of the fits.
    pub fit: FitOptions,
    /// One link, given all other channels. Without it, all pairs.
    pub link: Option<Link>,
    /// The residual covariance of the full fit. If it is empty, that fit is made too.
    pub covariance: Vec<f64>,
    /// The order of the fits without the sources, if it is not that of the full fit.
    pub reduced_order: Option<usize>,
}

/// Each array is `[target, source]` with NaN on the diagonal, or has one entry for a link.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Refits {
    /// The log ratio of the determinants of the targets' residual covariances.
    pub log_ratio: Vec<f64>,
    /// The ratio of their traces, less one.
    pub trace_ratio: Vec<f64>,
    /// The chi-squared p-value of `log_ratio`.
    pub lr_p_value: Vec<f64>,
    /// The F p-value of `trace_ratio`, with the mean counted as one parameter, as in MVGC1.
    pub f_p_value: Vec<f64>,
}

/// Tests by two separate fits, which may be LWR, as MVGC does. Otherwise prefer [`test()`].
pub fn refit_test(series: &Series, options: &RefitOptions, context: &Context) -> Result<Refits> {
    let channels = series.channels();
    options.fit.check_parametric_tests()?;
    let order = options.fit.resolve_order(series, context)?;
    let fit = |series: &Series, order: usize| -> Result<Matrix> {
        let model = Model::fit(series, &FitOptions { order: Order::Fixed(order), ..options.fit }, context)?;
        Ok(Matrix::from_column_slice(series.channels(), series.channels(), model.covariance()))
    };
    let full = if options.covariance.is_empty() {
        fit(series, order)?
    } else {
        check_length("the covariance", options.covariance.len(), channels * channels)?;
        check_finite("the covariance", &options.covariance)?;
        Matrix::from_column_slice(channels, channels, &options.covariance)
    };
    let reduced_order = options.reduced_order.unwrap_or(order);
    let mut table = Table { refits: Refits::default(), series, order };

    if let Some(Link { sources, targets }) = &options.link {
        Query::new(Measure::Gc).link(sources, targets).check(channels, series.labels())?;
        let kept = complement(channels, sources);
        let (reduced, places) = (fit(&series.select(&kept)?, reduced_order)?, positions(targets, &kept));
        table.compare(
            &select(&full, targets, targets),
            &select(&reduced, &places, &places),
            sources.len(),
        )?;
        return Ok(table.refits);
    }
    ensure!(channels > 1, InvalidArgument, "there is only one channel; causality needs at least two");
    // One factorisation gives the variances of every reduced least-squares fit.
    let nested = if options.fit.method == Method::Ols && reduced_order == order && order > 0 {
        let fixed = FitOptions { order: Order::Fixed(order), ..options.fit };
        let by_ratio = TestOptions { fit: fixed, test: Test::Lr, ..TestOptions::default() };
        Some((fit(series, order)?, test(series, &Query::new(Measure::Gc), &by_ratio, context)?.statistic))
    } else {
        None
    };
    for source in 0..channels {
        let kept = complement(channels, &[source]);
        let variances: Vec<f64> = if let Some((whole, statistic)) = &nested {
            let growth = |target| (statistic.at(target, source, 0) / series.observations(order) as f64).exp();
            kept.iter().map(|&target| whole[(target, target)] * growth(target)).collect()
        } else {
            let share = |source: usize| source as f64 / channels as f64;
            let refit = || fit(&series.select(&kept)?, reduced_order);
            context.stage(share(source), share(source + 1), refit)?.diagonal().as_slice().to_vec()
        };
        for target in 0..channels {
            if target == source {
                table.push([f64::NAN; 4]);
            } else {
                let reduced = Matrix::from_element(1, 1, variances[target - usize::from(target > source)]);
                table.compare(&select(&full, &[target], &[target]), &reduced, 1)?;
            }
        }
    }
    Ok(table.refits)
}

struct Table<'a> {
    refits: Refits,
    series: &'a Series,
    order: usize,
}

impl Table<'_> {
    fn compare(&mut self, full: &Matrix, reduced: &Matrix, sources: usize) -> Result<()> {
        let volume = |covariance: &Matrix| {
            cholesky(covariance.clone()).map(|root| log_determinant(&root)).ok_or_else(|| {
                error!(
                    NotPositiveDefinite,
                    "the covariance is not positive definite; give that of the full fit's residuals"
                )
            })
        };
        let log_ratio = volume(reduced)? - volume(full)?;
        let trace_ratio = reduced.trace() / full.trace() - 1.0;
        ensure!(
            trace_ratio.is_finite(),
            NotPositiveDefinite,
            "the covariance is as good as zero; give that of the full fit's residuals"
        );
        let observations = self.series.observations(self.order) as f64;
        let lags = (self.order * self.series.channels()) as f64;
        let df1 = (self.order * full.nrows() * sources) as f64;
        let df2 = full.nrows() as f64 * (observations - lags) - 1.0;
        ensure!(
            df2 > 0.0,
            TooFewSamples,
            "{observations} observations leave no degrees of freedom at order {}; lower it, or use more data",
            self.order
        );
        let lr_p_value = Distribution::p_value(df1, f64::INFINITY, observations * log_ratio);
        let f_p_value = Distribution::p_value(df1, df2, trace_ratio * df2 / df1);
        self.push([log_ratio, trace_ratio, lr_p_value, f_p_value]);
        Ok(())
    }

    fn push(&mut self, entry: [f64; 4]) {
        let Refits { log_ratio, trace_ratio, lr_p_value, f_p_value } = &mut self.refits;
        for (array, value) in [log_ratio, trace_ratio, lr_p_value, f_p_value].into_iter().zip(entry) {
            array.push(value);
        }
    }
}
