//! Comparisons across subjects.

mod subjects;
mod tables;

use super::prelude::*;
use crate::inference::{
    Cluster, Comparison, GroupComparison, check_balance, clusters_against_zero, compare, compare_clusters,
    compare_unpaired,
};
use subjects::Subjects;
pub(super) use tables::labels;
use tables::{Arranged, Sides};

const FIRST: Field = field(
    "first",
    "subjects",
    "An array whose last dimension is the subject, such as that of granger_cohort, or a list with each subject's. \
     It may also be the result of granger_study, or some rows of its table.",
);
const SECOND: Field = field("second", "subjects", "The same for the other condition or group.");
const BY: Field = field(
    "by",
    "text",
    "In place of second, the column of a study's table whose two values are compared. Subjects are matched by the \
     column subject, or else by recording.",
);
const COLUMN: Field = field(
    "column",
    "text",
    "The column of a study's table that is compared: by default \"value\", and \"debiased\" for one group against zero.",
);
const TABLE: Field =
    field("table", "table", "For a study, the results with a row for each link, measure and band.");
const LEVELS: Field =
    field("levels", "texts", "The two values of by. Differences are the first less the second.");

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "compare_paired",
        tier: Tier::Everyday,
        help: "Compare two conditions or two measures in the same subjects\n\n\
            A two-sided test of each variable. A subject with a missing value is left out of that variable.",
        needs: "first",
        leads: "second test by column",
        inputs: &[
            FIRST,
            SECOND,
            BY,
            COLUMN,
            field("test", "paired_test", "The signed-rank test, or the t test.").or("wilcoxon"),
        ],
        gives: "statistic p_value effect pairs test table levels",
        outputs: &[
            TABLE,
            LEVELS,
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
        needs: "first",
        leads: "second test by column",
        inputs: &[
            FIRST,
            SECOND,
            BY,
            COLUMN,
            field("test", "unpaired_test", "The rank-sum test, or Welch's t.").or("mann_whitney"),
        ],
        gives: "statistic p_value effect df first_count second_count test table levels",
        outputs: &[
            TABLE,
            LEVELS,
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
            differ, but not that they do so at each of its frequencies. With neither second nor by, one group is \
            tested against zero.",
        needs: "first",
        leads: "second paired replicates by column",
        takes: "@cluster @replicates @random",
        inputs: &[FIRST, SECOND, BY, COLUMN],
        gives: "statistic cluster p_value cluster_p cluster_mass cluster_size cluster_variable threshold permutations \
            sizes alpha seed table levels",
        outputs: &[
            TABLE,
            LEVELS,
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

/// The two sides of a comparison, or one group alone.
struct Compared {
    sides: Vec<Subjects>,
    /// For the rows of a study, the columns that say what each entry is.
    keys: Option<Value>,
    levels: Option<Vec<String>>,
}

impl Compared {
    /// It warns if the sides differ in length or order enough to bias the comparison.
    fn read(call: &Call, are_paired: bool, as_spectra: bool, context: &Context) -> Result<Self> {
        let first = call.need("first")?;
        let is_alone = !call.has("second") && !call.has("by");
        ensure!(
            as_spectra || !is_alone,
            InvalidArgument,
            "{} needs the option second; give it, or give by with the table of a study",
            call.name()
        );
        // Net values have no bias to take away.
        let debiased = tables::table_in(first).and_then(|table| table.field("debiased")?.numbers().ok());
        let is_debiased = is_alone && debiased.is_some_and(|all| all.iter().any(|value| !value.is_nan()));
        let column =
            call.read("column", Argument::text)?.unwrap_or(if is_debiased { "debiased" } else { "value" });
        let compared = if let Some(table) = tables::table_in(first) {
            let sides = Sides::read(call, table, column)?;
            let levels = sides.levels.clone();
            let Arranged { sides, keys } = sides.arrange(are_paired, as_spectra)?;
            Self { sides, keys: Some(keys), levels }
        } else {
            ensure!(
                !call.has("by") && !call.has("column"),
                InvalidArgument,
                "by and column name columns of a study's table, and first is none; leave them out"
            );
            let sides = if is_alone {
                vec![Subjects::read(first)?]
            } else {
                Subjects::both(call, are_paired)?.into()
            };
            Self { sides, keys: None, levels: None }
        };
        if let ([first, second], "value") = (&compared.sides[..], column) {
            check_balance(&first.sizes, &second.sizes, are_paired, context);
        }
        Ok(compared)
    }

    /// A result with these arrays, each of a value for every entry. For a study they are also a table.
    fn result(&self, arrays: Vec<(&str, Value)>) -> Value {
        let column = |array: &Value| array.clone().along([Axis::new("", array.length())]);
        let table = self
            .keys
            .clone()
            .map(|keys| arrays.iter().fold(keys, |table, (name, array)| table.with(name, column(array))));
        let result =
            arrays.into_iter().fold(Value::record(), |result, (name, array)| result.with(name, array));
        result.with("table", table).with("levels", self.levels.as_ref().map(Value::texts))
    }
}

fn paired(call: &Call, context: &Context) -> Result<Value> {
    let (compared, test) = (Compared::read(call, true, false, context)?, call.choice("test")?);
    let (first, second) = (&compared.sides[0], &compared.sides[1]);
    let rows = compare(&first.values, &second.values, first.variables(), test, context)?;
    let column = |part: fn(&Comparison) -> f64| first.array(rows.iter().map(part));
    let arrays = vec![
        ("statistic", column(|row| row.statistic)),
        ("p_value", column(|row| row.p_value)),
        ("effect", column(|row| row.effect)),
        ("pairs", column(|row| row.pairs as f64)),
    ];
    Ok(compared.result(arrays).with("test", Value::text(test.name())))
}

fn unpaired(call: &Call, context: &Context) -> Result<Value> {
    let (compared, test) = (Compared::read(call, false, false, context)?, call.choice("test")?);
    let (first, second) = (&compared.sides[0], &compared.sides[1]);
    let rows = compare_unpaired(&first.values, &second.values, first.variables(), test, context)?;
    let column = |part: fn(&GroupComparison) -> f64| first.array(rows.iter().map(part));
    let arrays = vec![
        ("statistic", column(|row| row.statistic)),
        ("p_value", column(|row| row.p_value)),
        ("effect", column(|row| row.effect)),
        ("df", column(|row| row.df)),
        ("first_count", column(|row| row.counts[0] as f64)),
        ("second_count", column(|row| row.counts[1] as f64)),
    ];
    Ok(compared.result(arrays).with("test", Value::text(test.name())))
}

fn clusters(call: &Call, context: &Context) -> Result<Value> {
    let settings = call.settings()?;
    let compared = Compared::read(call, settings.clusters.paired, true, context)?;
    let (first, second) = (&compared.sides[0], compared.sides.get(1));
    if let Some(own) = &first.frequencies {
        let is_close = |(one, other): (&f64, &f64)| (one - other).abs() <= 1e-8 * one.abs();
        let is_ordered = own.is_sorted_by(|one, next| one < next) || own.is_sorted_by(|one, next| one > next);
        ensure!(
            is_ordered
                && own.iter().zip(second.iter().flat_map(|own| &own.frequencies).flatten()).all(is_close),
            InvalidArgument,
            "clusters join neighbouring frequencies; give first and second the same ones, in ascending order"
        );
    }
    let shape = first.cluster_shape()?;
    let (options, resample) = (&settings.clusters, &settings.resample);
    let found = match second {
        Some(second) => compare_clusters(&first.values, &second.values, shape, options, resample, context)?,
        None => clusters_against_zero(&first.values, shape, options, resample, context)?,
    };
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
    let arrays = vec![
        ("statistic", first.array(found.statistic.iter().copied())),
        ("cluster", first.array(numbers).of(Kind::Index)),
        ("p_value", first.array(found.membership.iter().zip(&found.statistic).map(p_value))),
    ];
    let result = compared
        .result(arrays)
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
