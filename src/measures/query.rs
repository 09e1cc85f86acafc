//! The question put to a model.

use super::{Band, BandSummary, Measure};
use crate::choice::choices;

/// The scale of the Granger measures.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scale {
    /// The log variance ratio, as in Geweke and MVGC.
    #[default]
    LogRatio = 0,
    /// Half of it: transfer entropy in nats, as in the papers of Nuzzi et al.
    Nats = 1,
}

choices!(Scale, "scale": LogRatio "log_ratio", Nats "nats");

/// How a Granger measure is computed.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Solver {
    /// Exactly, with no truncation. A cut has no closed form, and goes to the masked solver.
    #[default]
    ClosedForm = 0,
    /// By the papers' masked Yule-Walker equations, row by row, over a finite number of lags.
    Masked = 1,
    /// By iterated generalised least squares, for cuts of lagged links alone.
    Gls = 2,
}

choices!(Solver, "solver": ClosedForm "closed_form", Masked "masked", Gls "gls");

/// One group of sources, and the group of targets that it may drive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    /// The driving channels.
    pub sources: Vec<usize>,
    /// The driven channels.
    pub targets: Vec<usize>,
}

/// Channels that count as one, such as those of a brain region.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// What messages call it; it may be empty.
    pub name: String,
    /// Its channels, which belong to no other group.
    pub channels: Vec<usize>,
}

/// How many principal components stand for a group.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    /// A given number, or the group's rank if that is less.
    Count = 0,
    /// The fewest that hold a given share of its variance.
    Variance = 1,
    /// Its rank: all that are more than rounding.
    Rank = 2,
}

choices!(Reduction, "reduction": Count "count", Variance "variance", Rank "rank");

/// Which way time runs, and what is subtracted (Haufe et al. 2013; Winkler et al. 2016).
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    /// The measure itself.
    #[default]
    Forward = 0,
    /// The measure of the process run backward in time.
    Reversed = 1,
    /// The measure less that of the opposite link.
    Net = 2,
    /// The net measure less the reversed net measure. Mixing alone leaves it at 0.
    NetDifference = 3,
}

choices!(Direction, "direction": Forward "forward", Reversed "reversed", Net "net", NetDifference "net_difference");

/// What a Granger measure is conditioned on.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Given {
    /// All other channels.
    #[default]
    Rest,
    /// These channels; none gives the pairwise measure. For all pairs, each pair leaves itself out.
    Only(Vec<usize>),
    /// For each link, the few channels that matter to its source or its target. It needs the data.
    Selected,
}

/// Where a measure is read.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Domain {
    /// In time: one value.
    #[default]
    Time,
    /// At these frequencies, in the unit of the sampling rate.
    Frequencies(Vec<f64>),
    /// Over these bands.
    Bands(Vec<Band>, BandSummary),
}

/// A measure, the channels it concerns and the domain. By default: all pairs, given the rest, in time.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Query {
    /// What is measured.
    pub measure: Measure,
    /// One link, or none for all pairs.
    pub link: Option<Link>,
    /// What it is conditioned on.
    pub given: Given,
    /// Where it is read.
    pub domain: Domain,
    /// All channels, each depending at lag 0 on those before it. If it is empty, the model's own.
    pub zero_lag_order: Vec<usize>,
    /// The scale of a Granger measure.
    pub scale: Scale,
    /// How a Granger measure is computed.
    pub solver: Solver,
    /// The lags of the masked and GLS solvers; by default 100, or four times the order if that is more.
    pub lags: Option<usize>,
    /// For [`Measure::Cut`]: the couplings to cut, as column-major `[target, source, lag]` from lag 0.
    /// The last slice also stands for all later lags.
    pub cut: Vec<bool>,
    /// A list of links, in place of all pairs. The result has a row for each, and one column.
    pub pairs: Option<Vec<Link>>,
    /// Groups whose pairs stand in place of the pairs of channels.
    pub groups: Option<Vec<Group>>,
    /// Reduces each group to its leading principal components, by this number or share. It needs the data.
    pub components: Option<(Reduction, f64)>,
    /// Which way time runs, and what is subtracted.
    pub direction: Direction,
    /// Whether the bands are in hertz, so that data with no sampling rate raise a warning. By default they
    /// are if one has the edges of a preset.
    pub hertz: Option<bool>,
    /// For tests: turns off every shortcut of evaluating.
    #[doc(hidden)]
    pub general_route: bool,
    /// Whether the model stands for one moment of a changing signal, so that it may be unstable if the measure allows.
    pub(crate) is_momentary: bool,
}

impl Query {
    /// This measure for all pairs, given the rest, in time.
    pub fn new(measure: Measure) -> Self {
        Self { measure, ..Self::default() }
    }

    /// Whether it is one of the four measures that compare a link's innovations with its sources and without.
    pub(crate) fn has_closed_form(&self) -> bool {
        use Measure::{Extended, Gc, Igc, Instantaneous};
        self.solver == Solver::ClosedForm && matches!(self.measure, Gc | Instantaneous | Igc | Extended)
    }

    /// Whether it has a value only for a stable model.
    pub(crate) fn needs_stability(&self) -> bool {
        use Measure::{Epdc, Gain, Gpdc, Ipdc, Pdc, Phase};
        let reads_coefficients = matches!(self.measure, Pdc | Gpdc | Ipdc | Epdc | Gain | Phase);
        !(self.is_momentary
            && reads_coefficients
            && matches!(self.direction, Direction::Forward | Direction::Net))
    }

    /// Only the influence of `sources` on `targets`.
    pub fn link(self, sources: &[usize], targets: &[usize]) -> Self {
        Self { link: Some(Link { sources: sources.to_vec(), targets: targets.to_vec() }), ..self }
    }

    /// Only these pairs of a source and a target.
    pub fn pairs(self, pairs: &[(usize, usize)]) -> Self {
        let link = |&(source, target): &(usize, usize)| Link { sources: vec![source], targets: vec![target] };
        Self { pairs: Some(pairs.iter().map(link).collect()), ..self }
    }

    /// Between these groups of channels.
    pub fn groups(self, groups: &[impl AsRef<[usize]>]) -> Self {
        let group = |channels: &[usize]| Group { name: String::new(), channels: channels.to_vec() };
        Self { groups: Some(groups.iter().map(|channels| group(channels.as_ref())).collect()), ..self }
    }

    /// With each group reduced to its leading principal components.
    pub fn components(self, reduction: Reduction, amount: f64) -> Self {
        Self { components: Some((reduction, amount)), ..self }
    }

    /// In this direction.
    pub fn direction(self, direction: Direction) -> Self {
        Self { direction, ..self }
    }

    /// Conditioned on these channels alone.
    pub fn given(self, channels: &[usize]) -> Self {
        Self { given: Given::Only(channels.to_vec()), ..self }
    }

    /// At these frequencies.
    pub fn frequencies(self, frequencies: &[f64]) -> Self {
        Self { domain: Domain::Frequencies(frequencies.to_vec()), ..self }
    }

    /// Over these bands.
    pub fn bands(self, bands: &[impl Into<Band> + Copy], summary: BandSummary) -> Self {
        Self { domain: Domain::Bands(bands.iter().map(|&band| band.into()).collect(), summary), ..self }
    }

    /// In this zero-lag order.
    pub fn zero_lag_order(self, order: &[usize]) -> Self {
        Self { zero_lag_order: order.to_vec(), ..self }
    }

    /// By this solver, over this many lags.
    pub fn solver(self, solver: Solver, lags: usize) -> Self {
        Self { solver, lags: Some(lags), ..self }
    }
}
