//! The query that a call's arguments make.

use super::argument::Argument;
use super::bands::Bands;
use super::call::Call;
use super::channels::Channels;
use super::value::Kind;
use crate::choice::choices;
use crate::error::{Result, ensure, error};
use crate::limits;
use crate::measures::{Domain, Given, Group, Link, Measure, Query, Reduction};

const DEFAULT_FREQUENCIES: usize = 257;

/// Which channels a link is conditioned on, unless they are listed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Conditioning {
    All = 0,
    Selected = 1,
}

choices!(Conditioning, "conditioning": All "all", Selected "selected");

/// What `from` or `to` means on its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Alone {
    Refused,
    /// One channel, paired with each of the rest.
    Seed,
    /// The sources of a map, whose targets are the rest.
    Map,
}

/// A query, with all that labels its answer.
#[derive(Clone)]
pub(super) struct Question {
    pub(super) query: Query,
    pub(super) channels: Channels,
    pub(super) bands: Option<Bands>,
    pub(super) has_pair_fits: bool,
}

impl Call<'_> {
    /// The input "freqs", or by default evenly spaced ones from 0 to half the rate.
    pub(super) fn frequencies(&self, channels: &Channels) -> Result<Vec<f64>> {
        let Some(given) = self.get("freqs") else {
            let step = channels.labels.fs / 2.0 / (DEFAULT_FREQUENCIES - 1) as f64;
            return Ok((0..DEFAULT_FREQUENCIES).map(|index| index as f64 * step).collect());
        };
        limits::copied("the frequencies", &given.numbers()?)
    }

    pub(super) fn question(&self, channels: &Channels, alone: Alone) -> Result<Question> {
        // A cut implies its measure.
        let is_cut = self.has("cut") && !self.has("measure");
        let mut query = Query::new(if is_cut { Measure::Cut } else { self.choice("measure")? });
        let find = |name: &str| self.read(name, |argument| channels.find(argument));
        query.given = find("given")?.map_or(Given::Rest, Given::Only);
        if self.choice::<Conditioning>("conditioning")? == Conditioning::Selected {
            ensure!(
                !self.has("given"),
                InvalidArgument,
                "given and conditioning both choose the channels; keep one"
            );
            query.given = Given::Selected;
        }
        query.zero_lag_order = find("zero_lag_order")?.unwrap_or_default();
        query.general_route = self.takes_general_route;
        query.scale = self.choice("scale")?;
        query.solver = self.choice("solver")?;
        query.direction = self.choice("direction")?;
        query.lags = self.read("lags", Argument::count)?;
        query.components = self.read("components", components)?;
        if let Some(cut) = self.get("cut") {
            cut.slices(channels.count())?;
            let marks = channels.matched(cut, 2)?;
            ensure!(
                marks.iter().all(|mark| !mark.is_nan()),
                InvalidArgument,
                "cut has missing values; fill them in"
            );
            query.cut = marks.iter().map(|&mark| mark != 0.0).collect();
        }
        self.choose_links(&mut query, channels, alone)?;
        ensure!(
            !(self.has("freqs") && self.has("bands")),
            InvalidArgument,
            "both freqs and bands are given; choose one"
        );
        let mut question = Question { query, channels: channels.clone(), bands: None, has_pair_fits: false };
        if let Some(bands) = self.read("bands", Bands::read)? {
            question.query.domain = Domain::Bands(bands.bands.clone(), self.choice("summary")?);
            question.query.hertz = Some(bands.are_in_hertz);
            question.bands = Some(bands);
        } else if self.has("freqs") {
            question.query.domain = Domain::Frequencies(self.frequencies(channels)?);
        }
        Ok(question)
    }

    fn choose_links(&self, query: &mut Query, channels: &Channels, alone: Alone) -> Result<()> {
        let ways = [self.has("from") || self.has("to"), self.has("pairs"), self.has("groups")];
        ensure!(
            ways.iter().filter(|is_used| **is_used).count() <= 1,
            InvalidArgument,
            "from and to, pairs, and groups each choose the links; keep one of the three"
        );
        query.pairs = self.read("pairs", |pairs| listed_pairs(pairs, channels))?;
        query.groups =
            self.read("groups", |groups| read_groups(groups, self.get("group_names"), channels))?;
        let find = |name: &str| self.read(name, |argument| channels.find(argument));
        let given: &[usize] = if let Given::Only(given) = &query.given { given } else { &[] };
        let others = |taken: &[usize]| -> Vec<usize> {
            (0..channels.count())
                .filter(|channel| !taken.contains(channel) && !given.contains(channel))
                .collect()
        };
        match (find("from")?, find("to")?, alone) {
            (None, None, _) => {}
            (Some(sources), Some(targets), _) => query.link = Some(Link { sources, targets }),
            (Some(sources), None, Alone::Map) => {
                query.link = Some(Link { targets: others(&sources), sources })
            }
            (Some(seed), None, Alone::Seed) | (None, Some(seed), Alone::Seed) => {
                ensure!(
                    seed.len() == 1,
                    InvalidArgument,
                    "a seed is one channel; give one, or list the links as pairs"
                );
                let link = |other: usize| match self.has("from") {
                    true => Link { sources: seed.clone(), targets: vec![other] },
                    false => Link { sources: vec![other], targets: seed.clone() },
                };
                query.pairs = Some(others(&seed).into_iter().map(link).collect());
            }
            _ => {
                return Err(error!(
                    InvalidArgument,
                    "only one of from and to is given; give both for one link, or neither for all pairs"
                ));
            }
        }
        Ok(())
    }
}

fn components(argument: Argument) -> Result<(Reduction, f64)> {
    match (argument.number(), argument.text()) {
        (Ok(share), _) if share < 1.0 => Ok((Reduction::Variance, share)),
        (Ok(count), _) => Ok((Reduction::Count, count)),
        (_, Ok(text)) if text.eq_ignore_ascii_case("rank") => Ok((Reduction::Rank, 0.0)),
        _ => Err(argument.must_be("a number of components, a share of the variance below 1, or 'rank'")),
    }
}

/// From columns named source and target, a matrix of two columns, one pair, or a list of pairs.
fn listed_pairs(pairs: Argument, channels: &Channels) -> Result<Vec<Link>> {
    let malformed =
        || pairs.must_be("a table with a source and a target: a row [source target] for each link");
    let link = |(&source, &target): (&usize, &usize)| Link { sources: vec![source], targets: vec![target] };
    let of_columns = |sources: &[usize], targets: &[usize]| {
        if sources.len() == targets.len() {
            Ok(sources.iter().zip(targets).map(link).collect())
        } else {
            Err(malformed())
        }
    };
    if let (Some(sources), Some(targets)) = (pairs.value.item("source"), pairs.value.item("target")) {
        let find = |value| channels.find(Argument { value, ..pairs });
        return of_columns(&find(sources)?, &find(targets)?);
    }
    if pairs.value.kind == Kind::Logical || pairs.is_empty() {
        return Err(malformed());
    }
    let all = channels.find(pairs)?;
    let (first, second) = all.split_at(all.len() / 2);
    if pairs.value.is_list() && pairs.items().all(|(_, pair)| pair.value.length() == 2) {
        Ok(all.chunks_exact(2).map(|pair| link((&pair[0], &pair[1]))).collect())
    } else if pairs.names(1).is_some_and(|names| names == ["target", "source"]) {
        of_columns(second, first)
    } else if (pairs.rank() == 2 && pairs.extent(1) == 2) || (pairs.rank() < 2 && all.len() == 2) {
        of_columns(first, second)
    } else {
        Err(malformed())
    }
}

/// From a list with the channels of each group, or from the group of each channel.
fn read_groups(groups: Argument, names: Option<Argument>, channels: &Channels) -> Result<Vec<Group>> {
    let mut found: Vec<Group> = Vec::new();
    if groups.value.is_list() {
        for (name, members) in groups.items() {
            let role = if name.is_empty() { groups.name.to_owned() } else { format!("group {name}") };
            let members = channels.find(Argument { name: &role, ..members })?;
            found.push(Group { name: name.to_owned(), channels: members });
        }
    } else if groups.value.length() == channels.count() {
        let labels: Vec<String> = match groups.is_text() {
            true => groups.texts()?.into_iter().map(str::to_owned).collect(),
            false => groups.numbers()?.iter().map(f64::to_string).collect(),
        };
        let positions = match groups.names(0).filter(|_| !channels.labels.names.is_empty()) {
            Some(own) => channels.positions_in(&own, groups.name)?,
            None => (0..channels.count()).collect(),
        };
        for (channel, position) in positions.into_iter().enumerate() {
            match found.iter_mut().find(|group| group.name == labels[position]) {
                Some(group) => group.channels.push(channel),
                None => found.push(Group { name: labels[position].clone(), channels: vec![channel] }),
            }
        }
    } else {
        return Err(
            groups.must_be("a struct or list with the channels of each group, or the group of each channel")
        );
    }
    if let Some(names) = names {
        let texts = names.texts().ok().filter(|texts| texts.len() == found.len());
        let texts = texts
            .ok_or_else(|| names.must_be(&format!("text, one for each of the {} groups", found.len())))?;
        found.iter_mut().zip(texts).for_each(|(group, name)| group.name = name.to_owned());
    }
    for group in found.iter_mut().filter(|group| group.name.is_empty()) {
        group.name = channels.joined(&group.channels);
    }
    Ok(found)
}
