//! Checks a query before any work.

use super::{
    BandPreset, BandSummary, Direction, Domain, Given, Measure, Property, Query, Reduction, Scale, Solver,
};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::series::Labels;
use crate::warning::WarningKind;

impl Query {
    /// The shape of the result for a model of `channels` channels.
    pub fn shape(&self, channels: usize) -> Result<[usize; 3]> {
        limits::check_channels(channels)?;
        let depth = match &self.domain {
            Domain::Time => 1,
            Domain::Frequencies(frequencies) => frequencies.len(),
            Domain::Bands(bands, _) => bands.len(),
        };
        let [targets, sources] = self.links(channels).shape();
        limits::count("the result", &[targets, sources, depth])?;
        Ok([targets, sources, depth])
    }

    /// The shape of the result, once the query is known to suit these channels and their rate.
    pub(crate) fn checked_shape(&self, channels: usize, labels: &Labels) -> Result<[usize; 3]> {
        self.check(channels, labels)?;
        match &self.domain {
            Domain::Time => {}
            Domain::Frequencies(frequencies) => frequencies
                .iter()
                .try_for_each(|&frequency| labels.cycles("a frequency", frequency).map(drop))?,
            Domain::Bands(bands, _) => bands.iter().try_for_each(|band| band.cycles(labels).map(drop))?,
        }
        self.filled_shape(channels)
    }

    /// The shape of the result, which must not be empty.
    pub(crate) fn filled_shape(&self, channels: usize) -> Result<[usize; 3]> {
        let shape = self.shape(channels)?;
        ensure!(
            shape[2] > 0,
            InvalidArgument,
            "the list of frequencies or bands is empty; give at least one"
        );
        Ok(shape)
    }

    /// Checks everything that does not depend on the sampling rate.
    pub(crate) fn check(&self, channels: usize, labels: &Labels) -> Result<()> {
        self.links(channels).check(labels)?;
        if !self.zero_lag_order.is_empty() {
            labels.check_zero_lag_order(&self.zero_lag_order, channels)?;
        }
        self.check_components()?;
        self.check_settings(channels)?;
        self.check_reach(channels)
    }

    /// Refuses settings that the measure would ignore.
    fn check_settings(&self, channels: usize) -> Result<()> {
        use Measure::{Cut, Gc};
        let measure = self.measure;
        let name = measure.name();
        let truncated = self.solver != Solver::ClosedForm || measure == Cut;
        let ordered = self.solver != Solver::Gls && (truncated || measure.has(Property::ZeroLagOrder));
        ensure!(
            ordered || self.zero_lag_order.is_empty(),
            InvalidArgument,
            "{name} takes no zero-lag order with this solver; \
             leave it out, or choose the measure \"extended\" or the solver \"masked\""
        );
        ensure!(
            truncated || self.lags.is_none(),
            InvalidArgument,
            "the closed form has no number of lags; leave it out, or choose the solver \"masked\""
        );
        ensure!(
            self.solver != Solver::Gls || matches!(measure, Gc | Cut),
            Unsupported,
            "the solver \"gls\" cuts only lagged links, so it cannot give {name}; choose \"masked\""
        );
        ensure!(
            measure != Measure::MutualInformation || !truncated,
            Unsupported,
            "{name} cuts no coupling, so it takes no solver; leave it out"
        );
        ensure!(
            measure == Cut || self.cut.is_empty(),
            InvalidArgument,
            "{name} takes no cut; choose the measure \"cut\""
        );
        if measure == Cut {
            let length = self.cut.len();
            ensure!(
                length > 0 && length.is_multiple_of(channels * channels),
                InvalidArgument,
                "the cut has {length} entries; give {channels} x {channels} for each lag from 0"
            );
        }
        ensure!(
            measure.has(Property::Time) || self.domain != Domain::Time,
            InvalidArgument,
            "{name} has no value in time; give frequencies or bands"
        );
        ensure!(
            measure.has(Property::Granger) || (self.scale == Scale::LogRatio && !truncated),
            InvalidArgument,
            "{name} takes no scale or solver; leave them out"
        );
        ensure!(
            measure != Measure::Phase || !matches!(self.domain, Domain::Bands(_, BandSummary::Integral)),
            Unsupported,
            "a phase has no integral over a band; ask for its mean"
        );
        Ok(())
    }

    /// Refuses links and directions that the measure does not have.
    fn check_reach(&self, channels: usize) -> Result<()> {
        let measure = self.measure;
        let name = measure.name();
        let is_whole = self.link.is_none() && self.pairs.is_none() && self.groups.is_none();
        ensure!(
            measure.has(Property::Links) || (is_whole && self.given == Given::Rest),
            InvalidArgument,
            "{name} takes no sources, targets or conditioning set; leave them out"
        );
        if !measure.has(Property::Conditional) {
            ensure!(
                self.given == Given::Rest,
                Unsupported,
                "{name} takes no conditioning set; fit a model to just the channels wanted"
            );
            let is_one_component = self.components == Some((Reduction::Count, 1.0));
            ensure!(
                is_one_component || self.links(channels).are_between_channels(),
                Unsupported,
                "{name} is not defined for groups; give one source and one target"
            );
        }
        let has_opposite = measure.has(Property::Links) && !measure.has(Property::Symmetric);
        let has_difference = has_opposite && !matches!(measure, Measure::Gain | Measure::Phase);
        ensure!(
            has_difference || matches!(self.direction, Direction::Forward | Direction::Reversed),
            Unsupported,
            "{name} has no net value, which compares a link with its opposite; \
             choose a directed measure such as \"gc\", or leave out the direction"
        );
        Ok(())
    }

    fn check_components(&self) -> Result<()> {
        let Some((reduction, amount)) = self.components else { return Ok(()) };
        ensure!(
            self.groups.is_some(),
            InvalidArgument,
            "components are taken of groups; give the groups too"
        );
        let is_valid = match reduction {
            Reduction::Count => amount >= 1.0 && amount.fract() == 0.0,
            Reduction::Variance => amount > 0.0 && amount <= 1.0,
            Reduction::Rank => true,
        };
        ensure!(
            is_valid,
            InvalidArgument,
            "{amount} components are not possible; give a whole number from 1, or a share of the variance below 1"
        );
        Ok(())
    }

    /// Refuses what is decided from the samples, for a caller that has only a model.
    pub(crate) fn check_needs_no_samples(&self) -> Result<()> {
        ensure!(
            self.components.is_none(),
            Unsupported,
            "principal components are taken of the samples, before a fit; give the data in place of the model"
        );
        ensure!(
            self.given != Given::Selected,
            Unsupported,
            "selecting the channels to condition on needs the samples; give the data in place of the model"
        );
        Ok(())
    }

    /// Warns if bands that are in hertz would be read as cycles per sample.
    pub(crate) fn warn_of_rate(&self, labels: &Labels, context: &Context) {
        let Domain::Bands(bands, _) = &self.domain else { return };
        let has_preset = || BandPreset::ALL.iter().any(|&preset| bands.contains(&preset.into()));
        if !labels.has_rate && labels.fs == 1.0 && self.hertz.unwrap_or_else(has_preset) {
            let message = "a named band is in hertz, but no sampling rate was given, so 1 Hz is assumed and the \
                           band may be another; set fs, which for beats is 1 / mean RR in seconds";
            context.warn(WarningKind::NoRate, message.to_owned());
        }
    }
}
