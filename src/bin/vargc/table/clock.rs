//! Recognises a column of times or of row numbers, and checks the rows against it.

use super::rows::Row;

const TIME_NAMES: [&str; 10] =
    ["time", "times", "t", "timestamp", "sec", "seconds", "ms", "zeit", "temps", "tempo"];
const COUNT_NAMES: [&str; 9] = ["date", "index", "idx", "sample", "samples", "beat", "frame", "row", "n"];
/// Fewer steps than this may all rise by chance.
const FEWEST_STEPS: usize = 8;

pub(super) struct Clock<'a> {
    first_word: String,
    rows: &'a [Row<'a>],
    /// From each row to the next; NaN beside a gap.
    steps: Vec<f64>,
}

impl<'a> Clock<'a> {
    pub(super) fn new(name: &str, values: &[f64], rows: &'a [Row<'a>]) -> Self {
        let first_word = name.split(|c: char| !c.is_alphanumeric()).next().unwrap_or("").to_lowercase();
        Self { first_word, rows, steps: values.windows(2).map(|pair| pair[1] - pair[0]).collect() }
    }

    fn count(&self, holds: impl Fn(f64) -> bool) -> usize {
        self.steps.iter().filter(|step| holds(**step)).count()
    }

    fn is_named(&self) -> bool {
        TIME_NAMES.iter().chain(&COUNT_NAMES).any(|name| *name == self.first_word)
    }

    /// The step that nine in ten rows take, but for rounding.
    fn usual_step(&self) -> Option<f64> {
        let mut steps: Vec<f64> = self.steps.iter().copied().filter(|step| step.is_finite()).collect();
        steps.sort_by(f64::total_cmp);
        let median = *steps.get(steps.len() / 2)?;
        let near = self.count(|step| (step - median).abs() < 0.25 * median.abs());
        (10 * near >= 9 * steps.len()).then_some(median)
    }

    /// A stationary signal falls about as often as it rises. A clock only does so to start again.
    pub(super) fn runs_forward(&self) -> bool {
        let (rises, falls) = (self.count(|step| step > 0.0), self.count(|step| step < 0.0));
        let is_regular = || self.steps.len() >= FEWEST_STEPS && (falls == 0 || self.usual_step().is_some());
        rises > 0 && 10 * falls <= rises && (self.is_named() || is_regular())
    }

    pub(super) fn runs_backward(&self) -> bool {
        let falls_throughout = self.steps.len() >= FEWEST_STEPS && self.steps.iter().all(|step| *step < 0.0);
        falls_throughout && (self.is_named() || self.usual_step().is_some())
    }

    /// What the column says against the rows being evenly spaced at this rate.
    pub(super) fn objection(&self, fs: Option<f64>) -> Option<String> {
        let usual = self.usual_step();
        let jumps =
            |step: &f64| *step < 0.0 || usual.is_some_and(|usual| (step - usual).abs() > 0.75 * usual);
        if let Some(at) = self.steps.iter().position(jumps) {
            let line = self.rows[at + 1].line.number;
            return Some(format!(
                "jumps at line {line}, but the rows are analysed as consecutive; to break the record there, insert a row of NaN and give --gaps split"
            ));
        }
        let step = self.steps.iter().sum::<f64>() / self.steps.len() as f64;
        let fs = fs.filter(|_| TIME_NAMES.contains(&self.first_word.as_str()) && step.is_finite())?;
        let agrees = [1.0 / 60.0, 1.0, 1e3, 1e6, 1e9]
            .iter()
            .any(|per_second| (step * fs / per_second - 1.0).abs() < 0.05);
        (!agrees)
            .then(|| format!("implies a rate of {:.4} Hz if it is in seconds, but --fs is {fs}", 1.0 / step))
    }
}
