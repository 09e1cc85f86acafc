//! How often tests reject and intervals cover, on simulated records.

#![allow(dead_code, unreachable_pub, reason = "the calibration and the tests each use only some of it")]

use std::f64::consts::TAU;

use vargc::{
    BandPreset, BandSummary, Context, Demean, FitOptions, LocalTestOptions, Measure, Model, ModelInfo, Query,
    ResampleOptions, Result, Scheme, Series, SeriesOptions, SimulateOptions, Test, TestOptions, Trial,
    Values,
};

pub const ALPHA: f64 = 0.05;
/// The fewest that allow a p-value of 0.05. Many records tell more about a rate than many surrogates.
const SURROGATES: usize = 19;
/// The schemes that need no model.
pub const MOVING_SCHEMES: [Scheme; 4] = [Scheme::Iaaft, Scheme::Phase, Scheme::Shift, Scheme::Block];
pub const WEAK_LINK: f64 = 0.08;
pub const FREQUENCIES: [f64; 2] = [0.1, 0.3];
/// The radius and the frequency of each channel of the `cardio` model.
const CARDIO: [(f64, f64); 3] = [(0.9, 0.3), (0.8, 0.1), (0.55, 0.02)];

/// Three channels with a rhythm each, and `(target, source, weight)` links at lag 1.
fn rhythms(poles: [(f64, f64); 3], links: &[(usize, usize, f64)]) -> Result<Model> {
    let mut coefficients = [0.0; 18];
    for (channel, (radius, frequency)) in poles.into_iter().enumerate() {
        coefficients[4 * channel] = 2.0 * radius * (TAU * frequency).cos();
        coefficients[9 + 4 * channel] = -radius * radius;
    }
    links.iter().for_each(|&(target, source, weight)| coefficients[target + 3 * source] = weight);
    Model::new(3, 2, &coefficients, &[1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0], ModelInfo::default())
}

/// The same lags, with this correlation between any two innovations.
fn correlated(model: &Model, correlation: f64) -> Result<Model> {
    let channels = model.channels();
    let entry = |index: usize| if index.is_multiple_of(channels + 1) { 1.0 } else { correlation };
    let covariance: Vec<f64> = (0..channels * channels).map(entry).collect();
    Model::new(channels, model.order(), model.coefficients(), &covariance, ModelInfo::default())
}

/// What is done to the samples of a model.
#[derive(Clone, Copy, PartialEq)]
pub enum Distortion {
    None,
    /// They pass through an exponential.
    Skew,
    /// They are raised by a half and summed, which gives random walks that drift.
    Drift,
    /// A pattern of [`SEASON`] samples is added, one sample later in each channel.
    Season,
    /// All innovations share a scale that wanders.
    ChangingVariance,
}

pub const SEASON: usize = 12;

/// A kind of record, and the links that are looked at in it.
#[derive(Clone)]
pub struct Scenario {
    pub model: Model,
    pub records: usize,
    pub samples: usize,
    pub trials: usize,
    pub demean: Demean,
    pub detrend: usize,
    pub difference: usize,
    pub season: usize,
    pub distortion: Distortion,
    pub fit: FitOptions,
    /// `(target, source)`
    pub links: Vec<(usize, usize)>,
}

impl Scenario {
    /// The rhythms of `cardio`, uncoupled.
    pub fn uncoupled(records: usize) -> Result<Self> {
        Ok(Self {
            model: rhythms(CARDIO, &[])?,
            records,
            samples: 256,
            trials: 1,
            demean: Demean::Overall,
            detrend: 0,
            difference: 0,
            season: 0,
            distortion: Distortion::None,
            fit: FitOptions::order(2),
            links: vec![(1, 0), (2, 0), (0, 1), (2, 1), (0, 2), (1, 2)],
        })
    }

    /// The same sharp rhythm in every channel, uncoupled.
    pub fn narrow(records: usize) -> Result<Self> {
        Ok(Self { model: rhythms([(0.95, 0.1); 3], &[])?, ..Self::uncoupled(records)? })
    }

    /// Three like channels of order 1 whose innovations correlate at 0.8, as under volume conduction.
    pub fn mixed(records: usize) -> Result<Self> {
        let model = correlated(&rhythms([(0.0, 0.0); 3], &[(0, 0, 0.5), (1, 1, 0.5), (2, 2, 0.5)])?, 0.8)?;
        Ok(Self { model, fit: FitOptions::order(1), ..Self::uncoupled(records)? })
    }

    /// Three trials, less their mean.
    pub fn evoked(records: usize) -> Result<Self> {
        Ok(Self { samples: 100, trials: 3, demean: Demean::Ensemble, ..Self::uncoupled(records)? })
    }

    /// Many short trials, each less its own mean.
    pub fn short_trials(records: usize) -> Result<Self> {
        Ok(Self { samples: 32, trials: 12, demean: Demean::Trial, ..Self::uncoupled(records)? })
    }

    /// Channel 0 drives 1 strongly and 1 drives 2 weakly. These links are looked at.
    pub fn chain(records: usize, links: &[(usize, usize)]) -> Result<Self> {
        Self::chain_with(WEAK_LINK, records, links)
    }

    /// The same with this weight from 1 to 2.
    pub fn chain_with(weight: f64, records: usize, links: &[(usize, usize)]) -> Result<Self> {
        let model = rhythms(CARDIO, &[(1, 0, 0.5), (2, 1, weight)])?;
        Ok(Self { model, links: links.to_vec(), ..Self::uncoupled(records)? })
    }

    /// Two unlinked channels of order 1, in 100 trials that each lose a polynomial of this degree. The first
    /// has this `memory`, and the innovations correlate at 0.6.
    pub fn panel(records: usize, samples: usize, detrend: usize, memory: f64) -> Result<Self> {
        Ok(Self {
            model: Model::new(2, 1, &[memory, 0.0, 0.0, 0.3], &[1.0, 0.6, 0.6, 1.0], ModelInfo::default())?,
            samples,
            trials: 100,
            detrend,
            fit: FitOptions::order(1),
            links: vec![(1, 0), (0, 1)],
            ..Self::short_trials(records)?
        })
    }

    /// With innovations that correlate at 0.6.
    pub fn correlated(self) -> Result<Self> {
        Ok(Self { model: correlated(&self.model, 0.6)?, ..self })
    }

    pub fn distorted(self, distortion: Distortion) -> Self {
        Self { distortion, ..self }
    }

    /// Multiplies the innovations of a trial by a common scale, whose log is an AR(1) series.
    fn vary(&self, trial: &mut [f64], seed: u64, context: &Context) -> Result<()> {
        let channels = self.model.channels();
        let wander = Model::new(1, 1, &[0.95], &[0.0225], ModelInfo::default())?;
        let log_scale = wander.simulate(self.samples, &SimulateOptions::seed(seed), context)?;
        let original = trial.to_vec();
        let predict = |values: &[f64], sample: usize, target: usize| -> f64 {
            let past = values[..sample * channels].chunks(channels).rev().flatten();
            self.model
                .coefficients()
                .iter()
                .skip(target)
                .step_by(channels)
                .zip(past)
                .map(|(a, b)| a * b)
                .sum()
        };
        for index in self.model.order() * channels..trial.len() {
            let (sample, target) = (index / channels, index % channels);
            let innovation = original[index] - predict(&original, sample, target);
            trial[index] = predict(trial, sample, target) + innovation * log_scale[sample].exp();
        }
        Ok(())
    }

    fn distort(&self, trial: &mut [f64], seed: u64, context: &Context) -> Result<()> {
        let channels = self.model.channels();
        match self.distortion {
            Distortion::None => {}
            Distortion::Skew => trial.iter_mut().for_each(|value| *value = (0.25 * *value).exp()),
            Distortion::Drift => {
                (channels..trial.len()).for_each(|index| trial[index] += 0.5 + trial[index - channels]);
            }
            Distortion::Season => {
                let pattern = |index: usize| ((index / channels + SEASON - index % channels) % SEASON) as f64;
                trial.iter_mut().enumerate().for_each(|(index, value)| *value += pattern(index));
            }
            Distortion::ChangingVariance => self.vary(trial, seed, context)?,
        }
        Ok(())
    }

    pub fn record(&self, number: usize, context: &Context) -> Result<Series> {
        let channels = self.model.channels();
        let mut values = vec![0.0; channels * self.samples * self.trials];
        // Apart from the seeds of the replicates, which are the records' numbers.
        let seed = SimulateOptions::seed(1_000_000 + number as u64);
        self.model.simulate_into(self.samples, self.trials, &seed, &mut values, context)?;
        for (index, trial) in values.chunks_mut(channels * self.samples).enumerate() {
            self.distort(trial, (2_000_000 + number * self.trials + index) as u64, context)?;
        }
        let trials: Vec<_> =
            values.chunks(channels * self.samples).map(|trial| Trial::frames(trial, channels)).collect();
        let mut options = SeriesOptions::default();
        options.demean = self.demean;
        options.detrend = self.detrend;
        options.difference = self.difference;
        options.season = self.season;
        Series::new(&trials, channels, &options, context)
    }

    /// The mean over the records of what `score` gives for a record and its number.
    pub fn average(&self, score: impl Fn(&Series, u64, &Context) -> Result<Vec<f64>>) -> Result<Vec<f64>> {
        let mut sums = Vec::new();
        for number in 0..self.records {
            let context = Context::new().with_threads(1);
            let scores = score(&self.record(number, &context)?, number as u64, &context)?;
            sums.resize(scores.len(), 0.0);
            sums.iter_mut().zip(scores).for_each(|(sum, score)| *sum += score);
        }
        Ok(sums.into_iter().map(|sum| sum / self.records as f64).collect())
    }

    /// The share of the links that are significant, at each frequency or band.
    fn rejected(&self, p_value: &Values) -> Vec<f64> {
        let count = |depth| {
            self.links.iter().filter(|&&(target, source)| p_value.at(target, source, depth) <= ALPHA).count()
        };
        (0..p_value.shape[2]).map(|depth| count(depth) as f64 / self.links.len() as f64).collect()
    }

    pub fn test_options(&self, test: Test) -> TestOptions {
        let mut options = TestOptions::default();
        (options.fit, options.test) = (self.fit, test);
        options
    }

    /// The rates of each query in turn; with `anywhere`, one for all of a query's frequencies.
    pub fn test_rates(&self, queries: &[Query], options: &TestOptions) -> Result<Vec<f64>> {
        self.average(|series, _, context| {
            let mut rates = Vec::new();
            for query in queries {
                let tests = vargc::test(series, query, options, context)?;
                rates.extend(self.rejected(&tests.p_anywhere.unwrap_or(tests.p_value)));
            }
            Ok(rates)
        })
    }

    pub fn parametric_rate(&self, measure: Measure, test: Test) -> Result<f64> {
        Ok(self.test_rates(&[Query::new(measure)], &self.test_options(test))?[0])
    }

    /// The rate of the test of GC anywhere in the spectrum.
    pub fn anywhere_rate(&self, query: &Query) -> Result<f64> {
        let mut options = self.test_options(Test::F);
        options.anywhere = true;
        Ok(self.test_rates(&[whole_spectrum(query)], &options)?[0])
    }

    /// For GC in time: the rate of each link, then the share of records that raise any warning.
    pub fn rates_and_warnings(&self, options: &TestOptions) -> Result<Vec<f64>> {
        self.average(|series, _, context| {
            let p_value = vargc::test(series, &Query::new(Measure::Gc), options, context)?.p_value;
            let rejected = self.links.iter().map(|&(target, source)| p_value.at(target, source, 0) <= ALPHA);
            Ok(rejected.chain([!context.take_warnings().is_empty()]).map(f64::from).collect())
        })
    }

    /// The rates of the portmanteau test and of the zero-lag test.
    pub fn diagnostic_rates(&self) -> Result<Vec<f64>> {
        self.average(|series, _, context| {
            let report = vargc::diagnose(&Model::fit(series, &self.fit, context)?, series, None, context)?;
            Ok([report.portmanteau, report.zero_lag].map(|test| f64::from(test.p_value <= ALPHA)).to_vec())
        })
    }

    /// The rate of the surrogate test anywhere in the spectrum.
    pub fn surrogate_anywhere_rate(&self, query: &Query, scheme: Scheme) -> Result<f64> {
        let mut options = surrogates(scheme);
        options.anywhere = true;
        Ok(self.surrogate_rates(&[whole_spectrum(query)], &options)?[0])
    }

    /// The rates of each query in turn; with `anywhere`, one for all of a query's frequencies.
    pub fn surrogate_rates(&self, queries: &[Query], options: &ResampleOptions) -> Result<Vec<f64>> {
        self.average(|series, seed, context| {
            let mut options = *options;
            options.seed = seed;
            let mut rates = Vec::new();
            for query in queries {
                let test = vargc::surrogate_test(series, query, &self.fit, &options, None, context)?;
                rates.extend(self.rejected(&test.anywhere.map_or(test.p_value, |anywhere| anywhere.p_value)));
            }
            Ok(rates)
        })
    }

    /// The rates of the tests of the GC and of the mean and the spread in a window of 50 samples, then
    /// the share of local values outside the bounds. With several targets, it is a map that is tested.
    pub fn local_rates(&self, source: usize, targets: &[usize], scheme: Scheme) -> Result<Vec<f64>> {
        let query = Query::new(Measure::Gc).link(&[source], targets);
        self.average(|series, seed, context| {
            let mut options = LocalTestOptions::default();
            (options.fit, options.resample, options.map) = (self.fit, surrogates(scheme), targets.len() > 1);
            options.resample.seed = seed;
            options.windows.push(30..80);
            let test = vargc::local_test(series, &query, &options, None, context)?;
            let mut values = if options.map {
                vargc::local_map(series, &query, &self.fit, options.history, context)?.average
            } else {
                let model = Model::fit(series, &self.fit, context)?;
                vargc::local_gc(&model, series, &query, options.history, context)?.values
            };
            values.retain(|value| !value.is_nan());
            let outside = values.iter().filter(|value| !(test.bounds[0]..=test.bounds[1]).contains(*value));
            let share = outside.count() as f64 / values.len() as f64;
            Ok(test.p_value.iter().map(|&p| f64::from(p <= ALPHA)).chain([share]).collect())
        })
    }

    /// How often the 95% interval holds the true value, as `[link, frequency]`.
    pub fn coverage(&self, query: &Query, replicates: usize) -> Result<Vec<f64>> {
        let truth = vargc::measure(&self.model, query, &Context::new())?;
        self.average(|series, seed, context| {
            let options = ResampleOptions::new(replicates, seed);
            let interval = vargc::bootstrap(series, query, &self.fit, &options, None, context)?;
            let covers = |depth: usize, &(target, source): &(usize, usize)| {
                let at = |values: &Values| values.at(target, source, depth);
                f64::from((at(&interval.lower)..=at(&interval.upper)).contains(&at(&truth)))
            };
            let entries =
                (0..truth.shape[2]).flat_map(|depth| self.links.iter().map(move |link| (depth, link)));
            Ok(entries.map(|(depth, link)| covers(depth, link)).collect())
        })
    }
}

pub fn surrogates(scheme: Scheme) -> ResampleOptions {
    let mut options = ResampleOptions::new(SURROGATES, 0);
    options.scheme = scheme;
    options
}

/// The query at 33 frequencies from 0 to Nyquist.
fn whole_spectrum(query: &Query) -> Query {
    query.clone().frequencies(&(0..=32).map(|index| f64::from(index) / 64.0).collect::<Vec<_>>())
}

/// A measure in time, at the two frequencies, and in the LF and HF bands.
pub fn domains(measure: Measure) -> [Query; 3] {
    let query = || Query::new(measure);
    [
        query(),
        query().frequencies(&FREQUENCIES),
        query().bands(&[BandPreset::Lf, BandPreset::Hf], BandSummary::Mean),
    ]
}
