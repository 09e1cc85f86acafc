//! Comparisons across subjects.

use super::prelude::*;
use crate::inference::{Cluster, GroupComparison, compare, compare_clusters, compare_unpaired};
use crate::limits;

const FIRST: Field = field(
    "first",
    "subjects",
    "An array whose last dimension is the subject, such as that of granger_cohort, or a list with each subject's.",
);
const SECOND: Field = field("second", "subjects", "The same for the other condition or group.");

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "compare_paired",
        tier: Tier::Everyday,
        help: "Compare two conditions or two measures in the same subjects\n\n\
            A two-sided test of each variable. A subject with a missing value is left out of that variable.",
        needs: "first second",
        leads: "test",
        inputs: &[
            FIRST,
            SECOND,
            field("test", "paired_test", "The signed-rank test, or the t test.").or("wilcoxon"),
        ],
        gives: "statistic p_value effect pairs test",
        outputs: &[
            field("effect", "array", "Kendall's W, or the mean difference over its standard deviation."),
            field("pairs", "array", "The number of pairs."),
            field("test", "text", "The name of the test."),
        ],
        run: paired,
        ..Analysis::BLANK
    },
    Analysis {
        name: "compare_unpaired",
        tier: Tier::Everyday,
        help: "Compare two groups of subjects\n\n\
            A two-sided test of each variable. A subject with a missing value is left out of that variable.",
        needs: "first second",
        leads: "test",
        inputs: &[
            FIRST,
            SECOND,
            field("test", "unpaired_test", "The rank-sum test, or Welch's t.").or("mann_whitney"),
        ],
        gives: "statistic p_value effect df first_count second_count test",
        outputs: &[
            field("effect", "array", "The rank-biserial correlation, or the standardised difference."),
            field("df", "array", "The degrees of freedom of t."),
            field("first_count", "array", "The subjects of the first group."),
            field("second_count", "array", "Those of the second."),
            field("test", "text", "The name of the test."),
        ],
        run: unpaired,
        ..Analysis::BLANK
    },
    Analysis {
        name: "compare_clusters",
        tier: Tier::Everyday,
        help: "Compare whole spectra across subjects\n\n\
            Cluster-based permutation (Maris and Oostenveld 2007). Clusters grow across frequency and time within a \
            link, and the error is controlled over all links. A significant cluster shows that the conditions \
            differ, but not that they do so at each of its frequencies.",
        needs: "first second",
        leads: "paired replicates",
        takes: "@cluster @replicates @random",
        inputs: &[FIRST, SECOND],
        gives: "statistic cluster p_value cluster_p cluster_mass cluster_size cluster_variable threshold permutations \
            sizes alpha seed",
        outputs: &[
            field("cluster", "array", "The number of each entry's cluster, or NaN."),
            field("cluster_p", "array", "The p-value of each cluster, from the heaviest."),
            field("cluster_mass", "array", "The sum of its t values."),
            field("cluster_size", "array", "The number of its entries."),
            field("cluster_variable", "array", "The link that it belongs to."),
            field("threshold", "real", "The t that an entry must pass to join a cluster."),
            field("permutations", "real", "How many permutations were made."),
            field("sizes", "array", "The numbers of links, frequencies and times."),
        ],
        run: clusters,
    },
];

/// The values of some subjects, one after another.
struct Subjects {
    values: Vec<f64>,
    /// The axes of one subject.
    entries: Vec<Axis>,
    subjects: Axis,
    frequencies: Option<Vec<f64>>,
}

fn lengths(axes: &[Axis]) -> Vec<usize> {
    axes.iter().map(|axis| axis.length).collect()
}

impl Subjects {
    /// From an array, a result that has one as its values, or a list of those with one for each subject.
    fn read(given: Argument) -> Result<Self> {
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
            return Ok(Self { values, entries, subjects, frequencies: frequencies(given)? });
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
        })
    }

    fn both(call: &Call, are_paired: bool) -> Result<[Self; 2]> {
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

    fn variables(&self) -> usize {
        lengths(&self.entries).iter().product()
    }

    /// A value for each entry of one subject.
    fn array(&self, values: impl IntoIterator<Item = f64>) -> Value {
        Value::array(self.entries.clone(), values.into_iter().collect())
    }

    /// The numbers of variables, frequencies and times. Bands form no clusters with one another.
    fn cluster_shape(&self) -> Result<[usize; 3]> {
        let length_of = |names: &[&str]| {
            self.entries.iter().find(|axis| names.contains(&axis.name.as_str())).map_or(1, |axis| axis.length)
        };
        let is_labelled =
            self.entries.first().is_some_and(|axis| matches!(axis.name.as_str(), "target" | "pair"));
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

fn paired(call: &Call, context: &Context) -> Result<Value> {
    let ([first, second], test) = (Subjects::both(call, true)?, call.choice("test")?);
    let rows = compare(&first.values, &second.values, first.variables(), test, context)?;
    Ok(Value::record()
        .with("statistic", first.array(rows.iter().map(|row| row.statistic)))
        .with("p_value", first.array(rows.iter().map(|row| row.p_value)))
        .with("effect", first.array(rows.iter().map(|row| row.effect)))
        .with("pairs", first.array(rows.iter().map(|row| row.pairs as f64)))
        .with("test", Value::text(test.name())))
}

fn unpaired(call: &Call, context: &Context) -> Result<Value> {
    let ([first, second], test) = (Subjects::both(call, false)?, call.choice("test")?);
    let rows = compare_unpaired(&first.values, &second.values, first.variables(), test, context)?;
    let column = |part: fn(&GroupComparison) -> f64| first.array(rows.iter().map(part));
    Ok(Value::record()
        .with("statistic", column(|row| row.statistic))
        .with("p_value", column(|row| row.p_value))
        .with("effect", column(|row| row.effect))
        .with("df", column(|row| row.df))
        .with("first_count", column(|row| row.counts[0] as f64))
        .with("second_count", column(|row| row.counts[1] as f64))
        .with("test", Value::text(test.name())))
}

fn clusters(call: &Call, context: &Context) -> Result<Value> {
    let settings = call.settings()?;
    let [first, second] = Subjects::both(call, settings.clusters.paired)?;
    if let Some(own) = &first.frequencies {
        let is_close = |(one, other): (&f64, &f64)| (one - other).abs() <= 1e-8 * one.abs();
        let is_ordered = own.is_sorted_by(|one, next| one < next) || own.is_sorted_by(|one, next| one > next);
        ensure!(
            is_ordered && own.iter().zip(second.frequencies.iter().flatten()).all(is_close),
            InvalidArgument,
            "clusters join neighbouring frequencies; give first and second the same ones, in ascending order"
        );
    }
    let shape = first.cluster_shape()?;
    let found = compare_clusters(
        &first.values,
        &second.values,
        shape,
        &settings.clusters,
        &settings.resample,
        context,
    )?;
    let numbers = found
        .membership
        .iter()
        .map(|cluster| cluster.map_or(f64::NAN, |number| (number + call.first()) as f64));
    let p_value = |(cluster, statistic): (&Option<usize>, &f64)| match cluster {
        Some(cluster) => found.clusters[*cluster].p_value,
        None if statistic.is_nan() => f64::NAN,
        None => 1.0,
    };
    let column = |part: fn(&Cluster) -> f64| Value::reals(found.clusters.iter().map(part).collect());
    let result = Value::record()
        .with("statistic", first.array(found.statistic.iter().copied()))
        .with("cluster", first.array(numbers).of(Kind::Index))
        .with("p_value", first.array(found.membership.iter().zip(&found.statistic).map(p_value)))
        .with("cluster_p", column(|cluster| cluster.p_value))
        .with("cluster_mass", column(|cluster| cluster.mass))
        .with("cluster_size", column(|cluster| cluster.size as f64))
        .with(
            "cluster_variable",
            Value::indices(found.clusters.iter().map(|cluster| cluster.variable), call.first()),
        )
        .with("threshold", Value::real(found.threshold))
        .with("permutations", Value::real(found.labellings as f64))
        .with("sizes", Value::counts(shape));
    Ok(call.with_seed(result, &settings.resample))
}
