//! The augmented Dickey-Fuller and KPSS tests, of each channel in each trial.

use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::numerics::matrix::Matrix;
use crate::series::Series;

/// A regressor that keeps less than this share of its norm, given those before it, is one of them.
const LEAST_SHARE: f64 = 1e-10;

/// Which test of stationarity to make.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StationarityTest {
    /// Said and Dickey (1984). A statistic below the critical value rejects a unit root.
    #[default]
    Adf = 0,
    /// Kwiatkowski et al. (1992). A statistic above the critical value rejects stationarity.
    Kpss = 1,
}

choices!(StationarityTest, "stationarity_test": Adf "adf", Kpss "kpss");

/// The polynomial in time about which a channel may be stationary. A member's number is that of its terms.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Trend {
    /// Zero.
    None = 0,
    /// A level.
    #[default]
    Constant = 1,
    /// A straight line.
    Linear = 2,
    /// A parabola.
    Quadratic = 3,
}

choices!(Trend, "trend": None "none", Constant "constant", Linear "linear", Quadratic "quadratic");

/// The settings of [`stationarity_test`].
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default)]
pub struct StationarityOptions {
    /// The test.
    pub test: StationarityTest,
    /// What it allows for. KPSS takes a level or a line.
    pub trend: Trend,
    /// The lagged differences of ADF, or the lags of KPSS's long-run variance. By default, the square
    /// root of the length of the shortest trial.
    pub lags: Option<usize>,
}

/// The result of [`stationarity_test`].
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Stationarity {
    /// As `[channel, trial]`.
    pub statistic: Vec<f64>,
    /// The significance levels of `critical`.
    pub levels: [f64; 3],
    /// The critical values, for the shortest trial.
    pub critical: [f64; 3],
    /// The lags that were used.
    pub lags: usize,
}

/// Tests each channel of each trial, as it was prepared, for a unit root or for stationarity.
pub fn stationarity_test(
    series: &Series,
    options: &StationarityOptions,
    context: &Context,
) -> Result<Stationarity> {
    ensure!(
        series.segments == series.trials,
        Unsupported,
        "the tests of stationarity need unbroken trials; give each stretch between gaps as a trial"
    );
    let shortest = series.trials.iter().map(|trial| trial.len()).min().unwrap_or(0);
    let (lags, terms) = (options.lags.unwrap_or(shortest.isqrt()), options.trend as usize);
    let needed = match options.test {
        StationarityTest::Adf => lags.saturating_mul(2).saturating_add(terms + 3),
        StationarityTest::Kpss => lags.max(terms).saturating_add(1),
    };
    ensure!(
        shortest >= needed,
        TooFewSamples,
        "{lags} lags need trials of at least {needed} samples, and one has {shortest}; ask for fewer lags"
    );
    let critical = match options.test {
        StationarityTest::Adf => adf_critical(terms, shortest - lags - 1),
        StationarityTest::Kpss => kpss_critical(options.trend)?,
    };
    let (labels, channels) = (series.labels(), series.channels());
    // A trend absorbs the level, which would only cost accuracy.
    let offsets = if terms == 0 { series.level() } else { vec![0.0; channels] };
    let mut statistic = limits::reserve("the statistics", &[channels, series.trials.len()])?;
    for (index, trial) in series.trials.iter().enumerate() {
        limits::ensure_memory("the test of stationarity", &[5, trial.len()])?;
        for (channel, offset) in offsets.iter().enumerate() {
            let samples: Vec<f64> =
                trial.clone().map(|frame| series.frame(frame)[channel] + offset).collect();
            let value = match options.test {
                StationarityTest::Adf => adf(&samples, terms, lags, context)?,
                StationarityTest::Kpss => kpss(&samples, terms, lags, context)?,
            };
            statistic.push(value.ok_or_else(|| {
                let (channel, trial) = (labels.channel(channel), labels.number(index));
                error!(
                    Deterministic,
                    "{channel} is constant or follows an exact rule in trial {trial}; leave it out"
                )
            })?);
            context.report(statistic.len() as f64 / (channels * series.trials.len()) as f64)?;
        }
    }
    Ok(Stationarity { statistic, levels: [0.01, 0.05, 0.1], critical, lags })
}

/// The t statistic of the last sample in a regression of the next change on it and on earlier changes.
fn adf(samples: &[f64], terms: usize, lags: usize, context: &Context) -> Result<Option<f64>> {
    let (rows, regressors) = (samples.len() - lags - 1, terms + lags + 1);
    limits::ensure_memory("the test of stationarity", &[rows, regressors + 3])?;
    let change = |at: usize| samples[at + 1] - samples[at];
    let table = Matrix::from_fn(rows, regressors + 1, |row, column| match column.checked_sub(terms) {
        None => time_power(row, rows, column),
        Some(lag) if lag < lags => change(row + lag),
        Some(lag) if lag == lags => samples[row + lags],
        Some(_) => change(row + lags),
    });
    let last_sample = regressors - 1;
    let changes = table.column(regressors).into_owned();
    Ok(orthogonalised(table, context)?.map(|columns| {
        let deviation = columns.column(regressors).norm() / ((rows - regressors) as f64).sqrt();
        columns.column(last_sample).normalize().dot(&changes) / deviation
    }))
}

/// The mean square of the running sum of the residuals, over their long-run variance by Bartlett's window.
fn kpss(samples: &[f64], terms: usize, lags: usize, context: &Context) -> Result<Option<f64>> {
    let rows = samples.len();
    let entry = |row, column| if column < terms { time_power(row, rows, column) } else { samples[row] };
    let Some(columns) = orthogonalised(Matrix::from_fn(rows, terms + 1, entry), context)? else {
        return Ok(None);
    };
    let residuals = columns.column(terms);
    let mut long_run = residuals.norm_squared();
    for lag in 1..=lags {
        let weight = 1.0 - lag as f64 / (lags + 1) as f64;
        long_run += 2.0 * weight * residuals.rows(0, rows - lag).dot(&residuals.rows(lag, rows - lag));
        context.check()?;
    }
    let running_sums = residuals.iter().scan(0.0, |sum: &mut f64, residual| {
        *sum += residual;
        Some(*sum)
    });
    Ok(Some(running_sums.map(|sum| sum * sum).sum::<f64>() / (rows as f64 * long_run)))
}

fn time_power(row: usize, rows: usize, power: usize) -> f64 {
    (row as f64 / rows as f64 - 0.5).powi(power as i32)
}

/// Each column less its regression on those before it; None if that leaves nothing of one.
/// Unlike a QR decomposition, this can be cancelled.
fn orthogonalised(mut table: Matrix, context: &Context) -> Result<Option<Matrix>> {
    let norms: Vec<f64> = table.column_iter().map(|column| column.norm()).collect();
    for (index, norm) in norms.iter().enumerate() {
        let Some(direction) = table.column(index).try_normalize(LEAST_SHARE * norm) else {
            return Ok(None);
        };
        for mut later in table.column_iter_mut().skip(index + 1) {
            let shared = direction.dot(&later);
            later.axpy(-shared, &direction, 1.0);
        }
        context.check()?;
    }
    Ok(Some(table))
}

/// MacKinnon's (2010) response surfaces: cubics in the reciprocal of the number of observations.
fn adf_critical(terms: usize, observations: usize) -> [f64; 3] {
    const SURFACES: [[[f64; 4]; 3]; 4] = [
        [
            [-2.56574, -2.2358, -3.627, 0.0],
            [-1.941, -0.2686, -3.365, 31.223],
            [-1.61682, 0.2656, -2.714, 25.364],
        ],
        [
            [-3.43035, -6.5393, -16.786, -79.433],
            [-2.86154, -2.8903, -4.234, -40.04],
            [-2.56677, -1.5384, -2.809, 0.0],
        ],
        [
            [-3.95877, -9.0531, -28.428, -134.155],
            [-3.41049, -4.3904, -9.036, -45.374],
            [-3.12705, -2.5856, -3.925, -22.38],
        ],
        [
            [-4.37113, -11.5882, -35.819, -334.047],
            [-3.83239, -5.9057, -12.49, -118.284],
            [-3.55326, -3.6596, -5.293, -63.559],
        ],
    ];
    SURFACES[terms].map(|cubic| cubic.iter().rev().fold(0.0, |sum, term| sum / observations as f64 + term))
}

/// Table 1 of Kwiatkowski et al. (1992).
fn kpss_critical(trend: Trend) -> Result<[f64; 3]> {
    match trend {
        Trend::Constant => Ok([0.739, 0.463, 0.347]),
        Trend::Linear => Ok([0.216, 0.146, 0.119]),
        _ => Err(error!(
            Unsupported,
            "the KPSS test has no critical values for this trend; set trend to \"constant\" or \"linear\""
        )),
    }
}
