//! Which links are reported: all pairs of channels, some of them, or the pairs of regions.

use vargc::{Group, Query, Values};

use super::table::{Table, printable};

/// The lists that the flags gave.
#[derive(Default)]
pub(crate) struct Wanted {
    pub(crate) from: Vec<String>,
    pub(crate) to: Vec<String>,
    pub(crate) listed: Vec<String>,
    pub(crate) regions: Vec<String>,
}

pub(crate) struct Link {
    pub(crate) source: usize,
    pub(crate) target: usize,
    /// The row and the column of its values in a result.
    place: (usize, usize),
}

impl Link {
    /// Its value in time, or one for each band.
    pub(crate) fn read(&self, values: &Values) -> impl Iterator<Item = f64> {
        (0..values.shape[2]).map(|band| values.at(self.place.0, self.place.1, band))
    }

    /// Sets those of its values that are given.
    pub(crate) fn write(&self, values: &mut Values, given: impl Iterator<Item = Option<f64>>) {
        let [rows, columns, _] = values.shape;
        let own = values.values[self.place.0 + rows * self.place.1..].iter_mut().step_by(rows * columns);
        own.zip(given).for_each(|(value, given)| *value = given.unwrap_or(*value));
    }
}

pub(crate) struct Links {
    /// Of the channels, or of the regions.
    pub(crate) names: Vec<String>,
    pub(crate) all: Vec<Link>,
    /// It asks for these links, and nothing else is set.
    pub(crate) query: Query,
}

fn distinct_pairs(sources: &[usize], targets: &[usize]) -> Vec<(usize, usize)> {
    let pairs = sources.iter().flat_map(|&source| targets.iter().map(move |&target| (source, target)));
    pairs.filter(|(source, target)| source != target).collect()
}

impl Wanted {
    fn has_ends(&self) -> bool {
        !self.from.is_empty() || !self.to.is_empty()
    }

    pub(crate) fn check(&self) -> Result<(), String> {
        if [self.has_ends(), !self.listed.is_empty(), !self.regions.is_empty()]
            .iter()
            .filter(|is_used| **is_used)
            .count()
            > 1
        {
            return Err(
                "the links are given in more than one way; keep --from and --to, or --links, or --region"
                    .to_owned(),
            );
        }
        if self.regions.len() == 1 {
            return Err("one region has no links; give --region NAME=LIST for each of two or more".to_owned());
        }
        Ok(())
    }

    fn groups(&self, table: &Table) -> Result<Vec<Group>, String> {
        let mut groups: Vec<Group> = Vec::new();
        for region in &self.regions {
            let (name, list) = region.split_once('=').unwrap_or((region, region));
            let name = printable(if name.is_empty() { list } else { name });
            if groups.iter().any(|group| group.name == name) {
                return Err(format!("--region: two regions are named {name:?}; give each its own name"));
            }
            groups.push(Group { name, channels: table.channels("--region", &[list.to_owned()])? });
        }
        Ok(groups)
    }

    fn pairs(&self, table: &Table) -> Result<Vec<(usize, usize)>, String> {
        let mut pairs = Vec::new();
        for link in self.listed.iter().flat_map(|list| list.split(',')) {
            let ends = link.split_once(':');
            let (from, to) =
                ends.ok_or_else(|| format!("--links: {link:?} is no link; give FROM:TO, as in SAP:RR"))?;
            let channels = |list: &str| table.channels("--links", &[list.to_owned()]);
            pairs.extend(distinct_pairs(&channels(from)?, &channels(to)?));
        }
        if self.has_ends() {
            let channels = |flag, lists: &[String]| match lists {
                [] => Ok((0..table.names.len()).collect()),
                _ => table.channels(flag, lists),
            };
            pairs = distinct_pairs(&channels("--from", &self.from)?, &channels("--to", &self.to)?);
        }
        if pairs.is_empty() {
            return Err("a channel has no link to itself; give a source and a target that differ".to_owned());
        }
        Ok(pairs)
    }

    pub(crate) fn among(&self, table: &Table) -> Result<Links, String> {
        let mut names = table.names.clone();
        if self.has_ends() || !self.listed.is_empty() {
            let pairs = self.pairs(table)?;
            let link = |(row, &(source, target))| Link { source, target, place: (row, 0) };
            let all = pairs.iter().enumerate().map(link).collect();
            return Ok(Links { names, all, query: Query::default().pairs(&pairs) });
        }
        let mut query = Query::default();
        if !self.regions.is_empty() {
            let groups = self.groups(table)?;
            names = groups.iter().map(|group| group.name.clone()).collect();
            query.groups = Some(groups);
        }
        let ends: Vec<usize> = (0..names.len()).collect();
        let link = |(source, target)| Link { source, target, place: (target, source) };
        Ok(Links { names, all: distinct_pairs(&ends, &ends).into_iter().map(link).collect(), query })
    }
}
