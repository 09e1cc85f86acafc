//! A response that is the same in every trial.
//!
//! The sum of the trials holds it, and their sum with alternating signs does not (Schimmel 1967). Nothing
//! else tells the two apart, whatever the memory, the variance or the artefacts of the channel.

use super::warning_of;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::regression::Fitted;
use crate::model::regression::chance::{FALSE_ALARMS, f_tail};
use crate::numerics::vector::{add_scaled, dot};
use crate::series::Demean;
use crate::warning::{Warning, WarningKind};

/// Beyond so many trials, what more would show is too faint to make a link.
const MOST_TRIALS: usize = 128;
/// A longer trial is a recording and no epoch, and its sums would take as much memory as the samples.
const LONGEST_EPOCH: usize = 1 << 15;
/// The lags over which what is left of the channel's memory counts against the evidence.
const MEMORY_LAGS: usize = 8;
/// A response with a share s of the errors' variance adds about s^2 times their number to a chi-squared.
const LEAST_PULL: f64 = 0.25;

/// The p-value of the sum's excess over the alternating sum, and that excess as a share of the latter.
fn excess(sum: &[f64], alternating: &[f64]) -> (f64, f64) {
    let count = sum.len() as f64;
    // Offsets of the trials put a constant into both.
    let centred = |values: &[f64]| {
        let mean = values.iter().sum::<f64>() / count;
        values.iter().map(|value| value - mean).collect::<Vec<_>>()
    };
    let (sum, noise) = (centred(sum), centred(alternating));
    let energy = dot(&noise, &noise);
    let correlation = |lag: usize| dot(&noise[lag..], &noise[..noise.len() - lag]) / energy;
    let memory =
        1.0 + 2.0 * (1..=MEMORY_LAGS.min(sum.len() / 4)).map(|lag| correlation(lag).powi(2)).sum::<f64>();
    // Where the variance gathers in a few samples, only those count. It is 3 for normal values.
    let kurtosis = count * noise.iter().map(|value| value.powi(4)).sum::<f64>() / (energy * energy);
    let freedom = (count - 1.0) / (memory * (kurtosis / 3.0).max(1.0));
    let ratio = dot(&sum, &sum) / energy;
    (f_tail(ratio, freedom, freedom), ratio - 1.0)
}

impl Fitted<'_> {
    pub(super) fn evoked_warning(&self, context: &Context) -> Result<Option<Warning>> {
        let (series, order, channels) = (self.series, self.factor.order, self.factor.channels);
        let length = series.trials[0].len();
        // Trials of several lengths are not locked to an event, and have no mean across them.
        let are_epochs = series.trials.len() > 1 && series.trials.iter().all(|trial| trial.len() == length);
        if !are_epochs
            || series.options.demean == Demean::Ensemble
            || !(order + 4..=LONGEST_EPOCH).contains(&length)
        {
            return Ok(None);
        }
        let trials = series.trials.len().min(MOST_TRIALS);
        let halves = self.sums_of_halves(trials, context)?;
        let least = (LEAST_PULL / self.factor.observations as f64).sqrt() * trials as f64;
        let responds = |&channel: &usize| {
            let half = |index: usize| halves[index][order * channels + channel..].iter().step_by(channels);
            let (sum, alternating): (Vec<f64>, Vec<f64>) =
                half(0).zip(half(1)).map(|(even, odd)| (even + odd, even - odd)).unzip();
            let (p_value, share) = excess(&sum, &alternating);
            share > least && p_value < FALSE_ALARMS / self.family as f64
        };
        let responding: Vec<usize> = (0..channels).filter(responds).collect();
        Ok(warning_of(WarningKind::Evoked, &responding, series, |named| {
            format!(
                "the trials share an evoked response in {named}, and whichever channel responds first \
                 seems to drive the others; set demean to \"ensemble\""
            )
        }))
    }

    /// The errors of prediction, summed over the even and over the odd ones of the first trials. They are
    /// those of each channel's own past, which cost little, unless covariates may account for the response.
    fn sums_of_halves(&self, trials: usize, context: &Context) -> Result<[Vec<f64>; 2]> {
        let (series, order, channels) = (self.series, self.factor.order, self.factor.channels);
        let zeros = || limits::zeros("the check for an evoked response", &[series.trials[0].len(), channels]);
        let mut halves = [zeros()?, zeros()?];
        for run in series.predictable(order).take_while(|run| run.start < series.trials[trials - 1].end) {
            let (trial, sample) = series.place(run.start);
            let out = &mut halves[trial % 2][sample * channels..];
            if series.covariate_count() > 0 {
                let start = run.start;
                self.residuals().whitener.run_over(
                    series,
                    [run].into_iter(),
                    context,
                    |frames, errors| {
                        add_scaled(
                            &mut out[(frames.start - start) * channels..][..errors.len()],
                            1.0,
                            errors.as_slice(),
                        );
                    },
                )?;
                continue;
            }
            let lagged = |lag: usize| {
                &series.values[(run.start - lag.min(order)) * channels..][..run.len() * channels]
            };
            let terms = lagged(0).iter().zip(lagged(1)).zip(lagged(2)).zip(self.factor.own.iter().cycle());
            for (out, (((present, first), second), own)) in out.iter_mut().zip(terms) {
                *out += present - own.weights[0] * first - own.weights[1] * second;
            }
            context.check()?;
        }
        Ok(halves)
    }
}
