//! A query divided into subsets of channels, and the samples that each of them gets.
//!
//! A pair depends on its two channels only: it keeps the frames that other channels lack, and leaves out
//! only its own outliers.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use super::selection::select_conditioning;
use super::subsets::{Selections, Subset};
use crate::context::Context;
use crate::error::{Result, Status};
use crate::measures::{Given, Query};
use crate::model::{FitOptions, Model, Outliers, Purpose, SubsetFits};
use crate::numerics::matrix::positions;
use crate::series::Series;
use crate::warning::WarningKind;

pub(crate) struct Division<'a> {
    pub(crate) series: Cow<'a, Series>,
    pub(crate) subsets: Vec<Subset>,
    /// For the fit of each subset.
    pub(crate) fit: FitOptions,
    /// Whether each subset has its own gaps.
    is_apart: bool,
    /// If those differ by channel: the channels that have none of their own, and their series.
    complete: Option<(Vec<usize>, Series)>,
    /// The options by which each subset leaves out its outliers, if it does.
    cleaning: Option<FitOptions>,
}

impl FitOptions {
    /// Whether each link's frames are its own affair.
    pub(crate) fn keeps_links_apart(&self, query: &Query) -> bool {
        self.pair_fits && query.given != Given::Selected
    }

    pub(crate) fn leaves_out_outliers(&self) -> bool {
        self.outliers == Outliers::Gaps && self.checks_data()
    }
}

impl<'a> Division<'a> {
    /// Also checks the channels that the query uses. It does so once, since checks of each subset would
    /// multiply the false alarms.
    pub(crate) fn new(
        series: &'a Series,
        query: &Query,
        fit: &FitOptions,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Self> {
        let own = FitOptions { pair_fits: false, ..*fit };
        let mut division = Self {
            series: Cow::Borrowed(series),
            subsets: Vec::new(),
            fit: own,
            is_apart: fit.keeps_links_apart(query),
            complete: None,
            cleaning: None,
        };
        if query.given == Given::Selected {
            series.check_complete()?;
            division.series = fit.examine(series, purpose, context)?;
            (division.subsets, division.fit) =
                select_conditioning(&division.series, query, &own.unchecked(), context)?;
            return Ok(division);
        }
        division.subsets = Subset::all(query, series.channels())?;
        let used: BTreeSet<usize> =
            division.subsets.iter().flat_map(|subset| &subset.channels).copied().collect();
        let used: Vec<usize> = used.into_iter().collect();
        if fit.pair_fits && series.is_ragged() {
            let complete: Vec<usize> =
                used.iter().copied().filter(|&one| series.gap_pattern(one) == 0).collect();
            if complete.len() > 1 {
                let together = series.alone(&complete, context)?;
                division.complete = Some((complete, together));
            }
        }
        if division.subsets.len() == 1 {
            return Ok(division);
        }
        division.fit = own.unchecked();
        if fit.pair_fits {
            division.cleaning = fit.leaves_out_outliers().then_some(own);
            check_apart(series, &used, fit, purpose, context)?;
        } else {
            let (kept, fit) = FitOptions { pair_fits: true, ..*fit }.clean(series, context)?;
            fit.check_channels(&kept, &used, purpose, context)?;
            division.series = kept;
        }
        Ok(division)
    }

    /// What the subsets can share. `fit` says how many lags the cross-products need.
    pub(crate) fn share(&self, fit: &FitOptions, context: &Context) -> Result<Selections<'_>> {
        let series = self.complete.as_ref().map_or(&*self.series, |(_, series)| series);
        Selections::new(series, &self.subsets, fit, context)
    }

    /// Where a subset's channels stand in the series that is shared, if they are there.
    fn among_shared<'b>(&self, subset: &'b Subset) -> Option<Cow<'b, [usize]>> {
        if !(self.is_apart && self.series.is_ragged()) {
            return Some(Cow::Borrowed(&subset.channels));
        }
        let (complete, _) = self.complete.as_ref()?;
        let is_there = subset.channels.iter().all(|channel| complete.binary_search(channel).is_ok());
        is_there.then(|| Cow::Owned(positions(&subset.channels, complete)))
    }

    /// The samples of a subset.
    pub(crate) fn samples(&self, shared: &Selections, subset: &Subset, context: &Context) -> Result<Series> {
        let mut own = match self.among_shared(subset) {
            Some(channels) => shared.of(&channels)?,
            None => self.series.alone(&subset.channels, context)?,
        };
        own.inflation *= subset.inflation;
        match &self.cleaning {
            Some(fit) => cleaned(own, fit, context),
            None => Ok(own),
        }
    }

    /// A subset's model straight from the shared cross-products, if its samples are those.
    pub(super) fn quick_model(&self, fits: &SubsetFits, subset: &Subset, fit: &FitOptions) -> Option<Model> {
        fits.model(&self.among_shared(subset).filter(|_| self.cleaning.is_none())?, fit)
    }
}

/// The series less the outliers of a fit of all its channels.
pub(crate) fn cleaned(series: Series, fit: &FitOptions, context: &Context) -> Result<Series> {
    match (FitOptions { pair_fits: false, ..*fit }).clean(&series, context)?.0 {
        Cow::Owned(kept) => Ok(kept),
        Cow::Borrowed(_) => Ok(series),
    }
}

/// Checks each of the used channels on all the frames that it has, less any outliers that pairs will leave out.
fn check_apart(
    series: &Series,
    used: &[usize],
    fit: &FitOptions,
    purpose: Purpose,
    context: &Context,
) -> Result<()> {
    if !series.is_ragged() && !fit.leaves_out_outliers() || !fit.checks_data() {
        return fit.check_channels(series, used, purpose, context);
    }
    let mut alike: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    used.iter().for_each(|&channel| alike.entry(series.gap_pattern(channel)).or_default().push(channel));
    for channels in alike.values() {
        let check = || fit.examine(&series.alone(channels, context)?, purpose, context).map(drop);
        let (outcome, warnings) = context.apart(check);
        // What else is wrong with these channels, and what is left out, is for their pairs to say.
        outcome.or_else(|error| match error.status() {
            Status::Cancelled | Status::TooLarge => Err(error),
            _ => Ok(()),
        })?;
        warnings
            .into_iter()
            .filter(|one| one.kind != WarningKind::Gaps)
            .for_each(|one| context.raise_once(one));
    }
    Ok(())
}
