//! Arrays with the subjects last, as comparisons take them.

use super::super::prelude::*;
use crate::inference::FitSize;
use crate::limits;

/// The values of some subjects, one after another.
pub(super) struct Subjects {
    pub(super) values: Vec<f64>,
    /// The axes of one subject.
    pub(super) entries: Vec<Axis>,
    pub(super) subjects: Axis,
    pub(super) frequencies: Option<Vec<f64>>,
    /// Of each subject, if they are known.
    pub(super) sizes: Vec<FitSize>,
}

fn lengths(axes: &[Axis]) -> Vec<usize> {
    axes.iter().map(|axis| axis.length).collect()
}

/// The lengths and orders that the result of a cohort carries. A recording that failed has NaN, which counts as 0.
fn sizes(given: Argument) -> Vec<FitSize> {
    let counts = |name| given.field(name).and_then(|field| field.numbers().ok()).unwrap_or_default();
    let size =
        |(&samples, &order): (&f64, &f64)| FitSize { samples: samples as usize, order: order as usize };
    counts("observations").iter().zip(counts("orders").iter()).map(size).collect()
}

impl Subjects {
    /// From an array, a result that has one as its values, or a list of those with one for each subject.
    pub(super) fn read(given: Argument) -> Result<Self> {
        fn array(given: Argument) -> Argument {
            Argument { value: given.value.item("values").unwrap_or(given.value), ..given }
        }
        let frequencies =
            |given: Argument| given.field("freqs").map(|freqs| Ok(freqs.numbers()?.to_vec())).transpose();
        let whole = array(given);
        let Some((_, first)) = whole.items().next() else {
            let (entries, subjects) = whole.split_last();
            ensure!(
                !matches!(subjects.name.as_str(), "source" | "measure" | "frequency" | "band"),
                InvalidArgument,
                "{} is from one model, so it has no subjects; use granger_cohort",
                given.name
            );
            let values = limits::copied(given.name, &whole.numbers()?)?;
            return Ok(Self {
                values,
                entries,
                subjects,
                frequencies: frequencies(given)?,
                sizes: sizes(given),
            });
        };
        let entries = array(first).value.axes.clone();
        let mut values = limits::reserve(given.name, &[array(first).value.length(), whole.value.length()])?;
        for own in whole.items().map(|(_, own)| array(own)) {
            ensure!(
                own.value.shape() == lengths(&entries)
                    && (0..own.rank()).all(|axis| own.names(axis) == entries[axis].names()),
                InvalidArgument,
                "the measures in {} differ in their channels, frequencies or windows; compute them alike",
                given.name
            );
            values.extend_from_slice(&own.numbers()?);
        }
        let names: Vec<&str> = whole.items().map(|(name, _)| name).collect();
        Ok(Self {
            values,
            entries,
            subjects: Axis::named("recording", &names),
            frequencies: frequencies(first)?,
            sizes: whole.items().flat_map(|(_, own)| sizes(own)).collect(),
        })
    }

    pub(super) fn both(call: &Call, are_paired: bool) -> Result<[Self; 2]> {
        let [first, second] = [Self::read(call.need("first")?)?, Self::read(call.need("second")?)?];
        ensure!(
            lengths(&first.entries) == lengths(&second.entries),
            InvalidArgument,
            "first and second differ in size, in more than their subjects; give both one shape, with subjects last"
        );
        ensure!(
            !are_paired || first.subjects.length == second.subjects.length,
            InvalidArgument,
            "first and second differ in size, with {} and {} subjects; give both one shape, \
             or for two groups use compare_unpaired or set paired to false",
            first.subjects.length,
            second.subjects.length
        );
        let subjects = are_paired.then_some((&first.subjects, &second.subjects));
        for (one, other) in first.entries.iter().zip(&second.entries).chain(subjects) {
            let (Some(one), Some(other)) = (one.names(), other.names()) else { continue };
            ensure!(
                one == other || !one.iter().all(|name| other.contains(name)),
                InvalidArgument,
                "first and second have the same names in a different order; sort them alike"
            );
        }
        Ok([first, second])
    }

    pub(super) fn variables(&self) -> usize {
        lengths(&self.entries).iter().product()
    }

    /// A value for each entry of one subject.
    pub(super) fn array(&self, values: impl IntoIterator<Item = f64>) -> Value {
        Value::array(self.entries.clone(), values.into_iter().collect())
    }

    /// The numbers of variables, frequencies and times. Bands form no clusters with one another.
    pub(super) fn cluster_shape(&self) -> Result<[usize; 3]> {
        let length_of = |names: &[&str]| {
            self.entries.iter().find(|axis| names.contains(&axis.name.as_str())).map_or(1, |axis| axis.length)
        };
        let is_labelled = self
            .entries
            .first()
            .is_some_and(|axis| matches!(axis.name.as_str(), "target" | "pair" | "variable"));
        let [frequencies, times] = match lengths(&self.entries)[..] {
            _ if is_labelled => [length_of(&["frequency"]), length_of(&["window", "time"])],
            [] => [1, 1],
            [frequencies] | [_, _, frequencies] => [frequencies, 1],
            [frequencies, times] | [_, _, frequencies, times] => [frequencies, times],
            _ => {
                return Err(error!(
                    InvalidArgument,
                    "the arrays have too many dimensions; give at most target x source x frequency x time x subject"
                ));
            }
        };
        Ok([self.variables() / (frequencies * times).max(1), frequencies, times])
    }
}
