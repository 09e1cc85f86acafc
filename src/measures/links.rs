//! Which entries a query has. Everything that loops over links, shapes them or names them asks here.

use std::collections::BTreeMap;

use super::{Given, Group, Link, Measure, Query};
use crate::choice::Choice;
use crate::error::{Result, ensure};
use crate::numerics::matrix::{complement, positions};
use crate::series::Labels;

/// The channels of one value.
#[derive(Clone, Debug)]
pub(crate) struct Roles {
    pub(crate) targets: Vec<usize>,
    pub(crate) sources: Vec<usize>,
    pub(crate) given: Vec<usize>,
}

impl Roles {
    /// All channels involved, ascending.
    pub(crate) fn with_sources(&self) -> Vec<usize> {
        sorted([&self.targets[..], &self.given, &self.sources].concat())
    }

    pub(crate) fn without_sources(&self) -> Vec<usize> {
        sorted([&self.targets[..], &self.given].concat())
    }

    /// The same roles in a series of just these channels.
    pub(crate) fn among(&self, channels: &[usize]) -> Self {
        Self {
            targets: positions(&self.targets, channels),
            sources: positions(&self.sources, channels),
            given: positions(&self.given, channels),
        }
    }
}

fn sorted(mut channels: Vec<usize>) -> Vec<usize> {
    channels.sort_unstable();
    channels
}

#[derive(Clone, Copy)]
enum Layout<'a> {
    /// Every target by every source.
    Channels,
    Groups(&'a [Group]),
    /// A row for each link.
    List(&'a [Link]),
    /// A row for each channel, which is no link.
    EachChannel,
    /// One value for the whole model.
    Whole,
}

/// The entries of a result, numbered column by column. Each number is a slot.
#[derive(Clone, Copy)]
pub(crate) struct Links<'a> {
    query: &'a Query,
    channels: usize,
    layout: Layout<'a>,
}

impl Query {
    pub(crate) fn links(&self, channels: usize) -> Links<'_> {
        let layout = match (&self.link, &self.pairs, &self.groups) {
            (Some(link), ..) => Layout::List(std::slice::from_ref(link)),
            (_, Some(pairs), _) => Layout::List(pairs),
            (.., Some(groups)) => Layout::Groups(groups),
            _ if self.measure == Measure::Cut => Layout::Whole,
            _ if self.measure == Measure::Power => Layout::EachChannel,
            _ => Layout::Channels,
        };
        Links { query: self, channels, layout }
    }

    /// The same question of these links alone.
    pub(crate) fn of_list(&self, links: Vec<Link>) -> Self {
        Self { pairs: Some(links), ..self.of_all_pairs() }
    }

    /// The same question of every pair of channels.
    pub(crate) fn of_all_pairs(&self) -> Self {
        Self {
            link: None,
            pairs: None,
            groups: None,
            given: self.given.clone(),
            domain: self.domain.clone(),
            zero_lag_order: self.zero_lag_order.clone(),
            cut: self.cut.clone(),
            ..*self
        }
    }
}

impl Links<'_> {
    /// The rows and the columns: targets and sources, unless the links are a list.
    pub(crate) fn shape(&self) -> [usize; 2] {
        match self.layout {
            Layout::Channels => [self.channels; 2],
            Layout::Groups(groups) => [groups.len(); 2],
            Layout::List(links) => [links.len(), 1],
            Layout::EachChannel => [self.channels, 1],
            Layout::Whole => [1, 1],
        }
    }

    /// The number of slots.
    pub(crate) fn width(&self) -> usize {
        self.shape().iter().product()
    }

    pub(crate) fn are_all_pairs(&self) -> bool {
        matches!(self.layout, Layout::Channels)
    }

    /// The groups whose pairs these are, if any.
    pub(crate) fn groups(&self) -> &[Group] {
        if let Layout::Groups(groups) = self.layout { groups } else { &[] }
    }

    /// Whether each link joins one channel to one.
    pub(crate) fn are_between_channels(&self) -> bool {
        match self.layout {
            Layout::Groups(groups) => groups.iter().all(|group| group.channels.len() == 1),
            Layout::List(links) => {
                links.iter().all(|link| link.sources.len() == 1 && link.targets.len() == 1)
            }
            _ => true,
        }
    }

    /// The ends of a slot, which on a diagonal are the same.
    pub(crate) fn ends(&self, slot: usize) -> Option<Link> {
        let rows = self.shape()[0];
        let (sources, targets) = match self.layout {
            Layout::Channels => (vec![slot / rows], vec![slot % rows]),
            Layout::Groups(groups) => {
                (groups[slot / rows].channels.clone(), groups[slot % rows].channels.clone())
            }
            Layout::List(links) => return Some(links[slot].clone()),
            Layout::EachChannel | Layout::Whole => return None,
        };
        Some(Link { sources, targets })
    }

    /// The link of a slot; none on a diagonal.
    pub(crate) fn link(&self, slot: usize) -> Option<Link> {
        self.ends(slot).filter(|link| link.sources != link.targets)
    }

    /// The slot of the link that runs the other way, if the layout has one for each.
    pub(crate) fn opposite(&self, slot: usize) -> Option<usize> {
        let rows = self.shape()[0];
        matches!(self.layout, Layout::Channels | Layout::Groups(_))
            .then(|| slot / rows + rows * (slot % rows))
    }

    /// The link of a slot, and what it is conditioned on: nothing yet, if that is still to be selected.
    pub(crate) fn roles(&self, slot: usize) -> Option<Roles> {
        let Link { sources, targets } = self.link(slot)?;
        let linked = [&sources[..], &targets].concat();
        let given = match &self.query.given {
            Given::Rest => complement(self.channels, &linked),
            Given::Only(given) => given.iter().copied().filter(|channel| !linked.contains(channel)).collect(),
            Given::Selected => Vec::new(),
        };
        Some(Roles { targets, sources, given })
    }

    /// Every slot that has a link, with its roles.
    pub(crate) fn all_roles(&self) -> impl Iterator<Item = (usize, Roles)> {
        (0..self.width()).filter_map(|slot| Some((slot, self.roles(slot)?)))
    }

    /// The slots of each set of sources, those on a diagonal included.
    pub(crate) fn by_sources(&self) -> BTreeMap<Vec<usize>, Vec<usize>> {
        let mut slots = BTreeMap::<_, Vec<_>>::new();
        for (slot, link) in (0..self.width()).filter_map(|slot| Some((slot, self.ends(slot)?))) {
            slots.entry(link.sources).or_default().push(slot);
        }
        slots
    }

    /// A slot as "source -> target".
    pub(crate) fn label(&self, slot: usize, labels: &Labels) -> String {
        let rows = self.shape()[0];
        let joined = |channels: &[usize]| {
            channels.iter().map(|&channel| labels.short(channel)).collect::<Vec<_>>().join("+")
        };
        match (self.layout, self.ends(slot)) {
            (Layout::Groups(groups), _) => {
                let name = |index: usize| groups[index].label(index, labels);
                format!("{} -> {}", name(slot / rows), name(slot % rows))
            }
            (_, Some(link)) => format!("{} -> {}", joined(&link.sources), joined(&link.targets)),
            (_, None) => self.query.measure.name().to_owned(),
        }
    }

    pub(super) fn check(&self, labels: &Labels) -> Result<()> {
        let Query { link, pairs, groups, given, .. } = self.query;
        let ways = [link.is_some(), pairs.is_some(), groups.is_some()];
        ensure!(
            ways.iter().filter(|is_used| **is_used).count() <= 1,
            InvalidArgument,
            "the links are given in more than one way; keep one of a link, a list of pairs and groups"
        );
        ensure!(self.width() > 0, InvalidArgument, "the list of pairs or groups is empty; give at least one");
        let mut taken = vec![None; self.channels];
        if let Some(link) = link {
            link.check(labels, &mut taken)?;
        }
        for (index, pair) in pairs.iter().flatten().enumerate() {
            let place = || format!("pair {}", labels.number(index));
            pair.check(labels, &mut taken).map_err(|error| error.within(&place()))?;
            pair.sources.iter().chain(&pair.targets).for_each(|&channel| taken[channel] = None);
        }
        for (index, group) in groups.iter().flatten().enumerate() {
            let name = group.label(index, labels);
            ensure!(
                !group.channels.is_empty(),
                InvalidArgument,
                "{name} is empty; give at least one channel"
            );
            labels.check_set("groups", &group.channels, &mut taken).map_err(|error| error.within(&name))?;
        }
        // Only a single link may not overlap the conditioning set: of several, each leaves itself out.
        if link.is_none() {
            taken.fill(None);
        }
        match given {
            Given::Only(given) => labels.check_set("conditioning set", given, &mut taken),
            Given::Rest | Given::Selected => Ok(()),
        }
    }
}

impl Link {
    fn check(&self, labels: &Labels, taken: &mut [Option<&'static str>]) -> Result<()> {
        for (role, set) in [("sources", &self.sources), ("targets", &self.targets)] {
            ensure!(
                !set.is_empty(),
                InvalidArgument,
                "the set of {role} is empty; give at least one channel"
            );
            labels.check_set(role, set, taken)?;
        }
        Ok(())
    }
}

impl Group {
    pub(crate) fn label(&self, index: usize, labels: &Labels) -> String {
        match self.name.as_str() {
            "" => format!("group {}", labels.number(index)),
            name => format!("group {name:?}"),
        }
    }
}
