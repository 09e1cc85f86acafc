//! Surrogate data: each channel keeps its own character, and loses its ties to the others.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rand::RngExt;
use realfft::RealFftPlanner;

use super::ResampleOptions;
use super::iaaft::{Fourier, Transforms};
use super::rearrange::Arrangement;
use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::estimator::Plan;
use crate::limits;
use crate::measures::{Link, Links};
use crate::numerics::matrix::complement;
use crate::numerics::random::{self, Random};
use crate::series::Series;

/// How surrogates are made. All but blocks treat each trial, or stretch between gaps, on its own.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scheme {
    /// The same values and nearly the same spectrum (Schreiber and Schmitz 1996).
    #[default]
    Iaaft = 0,
    /// The same spectrum, with random phases.
    Phase = 1,
    /// The same samples, shifted round in time.
    Shift = 2,
    /// Blocks of samples in random order, across trials too.
    Block = 3,
    /// Draws from the fitted model with only the tested link cut, driven by its own residuals with random signs.
    /// The other links, the correlation at lag 0 and changes of variance stay. Each link takes its own draws.
    Model = 4,
}

choices!(Scheme, "scheme": Iaaft "iaaft", Phase "phase", Shift "shift", Block "block", Model "model");

/// Which channels surrogates replace.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Randomise {
    /// All, as in Stramaglia et al. (2021). One fit then serves every pair.
    All = 0,
    /// The sources alone, which keeps the ties among the rest. All pairs take a fit per source.
    Source = 1,
}

choices!(Randomise, "randomise": All "all", Source "source");

/// The samples that surrogates are made of. What covariates put into them must not move, so it is taken out.
pub(super) fn exchangeable<'a>(
    series: Cow<'a, Series>,
    plan: &Plan,
    context: &Context,
) -> Result<Cow<'a, Series>> {
    let mut kept = series;
    if kept.covariate_count() > 0 {
        let model = context.quietly(|| plan.var("a surrogate with covariates", &kept, context))?;
        kept = Cow::Owned(model.without_covariates(&kept)?.into_owned());
    }
    if let Cow::Owned(fewer) = kept.free_trials()? {
        kept = Cow::Owned(fewer);
    }
    Ok(kept)
}

impl Scheme {
    /// Whether it moves samples in time.
    pub(super) fn moves(self) -> bool {
        matches!(self, Self::Shift | Self::Block)
    }
}

impl ResampleOptions {
    pub(super) fn check_block_length(&self) -> Result<()> {
        ensure!(
            self.scheme == Scheme::Block || self.block_length.is_none(),
            InvalidArgument,
            "only the scheme \"block\" takes a block length; choose it, or leave the length out"
        );
        Ok(())
    }
}

pub(super) struct Generator<'a> {
    pub(super) series: Cow<'a, Series>,
    scheme: Scheme,
    pub(super) randomise: Randomise,
    block_length: usize,
    transforms: BTreeMap<usize, Transforms>,
}

impl<'a> Generator<'a> {
    pub(super) fn new(series: Cow<'a, Series>, order: usize, options: &ResampleOptions) -> Result<Self> {
        let scheme = options.scheme;
        let frames = series.usable_frames();
        let places = series.observations(order);
        let block_length =
            options.block_length.unwrap_or((10 * order).max(frames.isqrt()).min(places / 8).max(1));
        let longest = (frames / 2).min(places.saturating_sub(1));
        ensure!(
            scheme != Scheme::Block || (1..=longest).contains(&block_length),
            InvalidArgument,
            "blocks of {block_length} do not split {frames} samples in two or more; choose a length from 1 to {longest}"
        );
        options.check_block_length()?;
        ensure!(
            scheme != Scheme::Model,
            Unsupported,
            "the scheme \"model\" cuts one link, so it serves only a test; choose another, or simulate a model"
        );
        let mut transforms = BTreeMap::new();
        if matches!(scheme, Scheme::Iaaft | Scheme::Phase) {
            let mut planner = RealFftPlanner::new();
            for length in series.segments.iter().map(|segment| segment.len()).filter(|&length| length > 1) {
                if let std::collections::btree_map::Entry::Vacant(entry) = transforms.entry(length) {
                    limits::ensure_memory("the Fourier transforms", &[40, length])?;
                    entry.insert((planner.plan_fft_forward(length), planner.plan_fft_inverse(length)));
                }
            }
        }
        let randomise = options.randomise.unwrap_or(if scheme == Scheme::Block {
            Randomise::Source
        } else {
            Randomise::All
        });
        Ok(Self { series, scheme, randomise, block_length, transforms })
    }

    /// The groups that one surrogate replaces to serve these links.
    pub(super) fn groups(&self, links: &Links) -> Vec<Vec<usize>> {
        let mut groups = match links.link(0).filter(|_| links.width() == 1) {
            Some(link) if self.randomise == Randomise::Source => return vec![link.sources],
            Some(Link { sources, targets }) => vec![sources, targets],
            None => links.groups().iter().map(|group| group.channels.clone()).collect(),
        };
        let others = complement(self.series.channels(), &groups.concat());
        groups.extend(others.into_iter().map(|channel| vec![channel]));
        groups
    }

    pub(super) fn work(&self) -> f64 {
        self.series.values.len() as f64 * if self.scheme == Scheme::Iaaft { 5e3 } else { 1e2 }
    }

    /// The series with these groups replaced. Channels of one group stay tied, except under IAAFT.
    ///
    /// Samples that are moved take `lags` of their past along; only with none is the layout kept.
    pub(super) fn make(
        &self,
        groups: &[Vec<usize>],
        lags: usize,
        random: &mut Random,
        context: &Context,
    ) -> Result<Series> {
        if matches!(self.scheme, Scheme::Iaaft | Scheme::Phase) {
            return self.transform(groups, random, context);
        }
        self.arrange(groups, lags, random)?.into_series()
    }

    /// Where shifts or blocks take these groups.
    pub(super) fn arrange<'b>(
        &'b self,
        groups: &'b [Vec<usize>],
        lags: usize,
        random: &mut Random,
    ) -> Result<Arrangement<'b>> {
        let mut arrangement = Arrangement::new(&self.series, groups, lags)?;
        match self.scheme {
            Scheme::Block => arrangement.permute_blocks(self.block_length, random),
            _ => arrangement.shift(random),
        }
        Ok(arrangement)
    }

    fn transform(&self, groups: &[Vec<usize>], random: &mut Random, context: &Context) -> Result<Series> {
        let (mut out, channels) = (self.series.duplicate()?, self.series.channels());
        limits::ensure_memory("a surrogate", &[20, self.series.longest_trial()])?;
        for segment in self.series.segments.iter().filter(|segment| segment.len() > 1) {
            let frames = &mut out.values[segment.start * channels..segment.end * channels];
            let mut fourier = Fourier::new(&self.transforms[&segment.len()]);
            for group in groups {
                let phases: Vec<f64> = (0..=segment.len() / 2)
                    .take_while(|_| self.scheme == Scheme::Phase)
                    .map(|_| random.random())
                    .collect();
                for &channel in group {
                    let mut samples: Vec<f64> =
                        frames.iter().skip(channel).step_by(channels).copied().collect();
                    match self.scheme {
                        Scheme::Phase => fourier.turn_phases(&mut samples, &phases)?,
                        _ => fourier.iaaft(&mut samples, random, context)?,
                    }
                    frames
                        .iter_mut()
                        .skip(channel)
                        .step_by(channels)
                        .zip(samples)
                        .for_each(|(out, sample)| *out = sample);
                }
            }
        }
        Ok(out)
    }
}

/// Surrogate number `options.first_replicate` of every channel, each made on its own.
pub fn surrogate(series: &Series, options: &ResampleOptions, context: &Context) -> Result<Series> {
    let generator = Generator::new(Cow::Borrowed(series), 0, options)?;
    generator.make(
        &(0..series.channels()).map(|channel| vec![channel]).collect::<Vec<_>>(),
        0,
        &mut random::stream(options.seed, options.first_replicate),
        context,
    )
}
