//! Distributions of statistics, and corrections for many tests.

use super::prelude::*;
use crate::inference::{Design, Distribution, Smoothing, adjust, smoothed_distribution};
use crate::limits;

const X: Field = field("x", "array", "Values or probabilities.");
const VALUES: &[Field] = &[field("values", "array", "A value for each entry.")];

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "adjust_p",
        tier: Tier::Everyday,
        help: "Adjust p-values for the number of tests\n\nMissing ones, such as a diagonal, are not counted.",
        needs: "p",
        leads: "correction",
        inputs: &[
            field("p", "array", "P-values of any shape."),
            field(
                "correction",
                "correction",
                "The method; \"fdr\" is that of Benjamini and Hochberg (1995).",
            )
            .or("holm"),
        ],
        gives: "=values",
        outputs: VALUES,
        run: |call, _| entrywise(call.need("p")?, |p| adjust(p, call.choice("correction")?)),
        ..Analysis::BLANK
    },
    Analysis {
        name: "f_distribution",
        tier: Tier::Mvgc,
        help: "The F distribution\n\nIt is chi-squared if df2 is infinite.",
        needs: "x df1",
        leads: "df2 noncentrality what",
        inputs: &[
            X,
            field("df1", "real", "The degrees of freedom of the numerator."),
            field("df2", "real", "Those of the denominator.").or("inf"),
            field("noncentrality", "real", "The noncentrality.").or("0"),
        ],
        gives: "=values",
        outputs: VALUES,
        run: |call, context| {
            let law =
                Distribution::new(call.number("df1")?, call.number("df2")?, call.number("noncentrality")?)?;
            entrywise(call.need("x")?, |x| law.evaluate(call.choice("what")?, x, context))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "gc_distribution",
        tier: Tier::Mvgc,
        help: "The distribution of an estimate of GC\n\nIt is on the scale of GC itself.",
        needs: "x observations order",
        leads: "targets sources given true_gc what test",
        inputs: &[
            X,
            field("observations", "count", "The samples that were predicted."),
            field("order", "count", "The order of the model."),
            field("targets", "count", "The number of target channels.").or("1"),
            field("sources", "count", "The number of source channels.").or("1"),
            field("given", "count", "The number of channels that are conditioned on.").or("0"),
            field("true_gc", "real", "The true value; 0 is no influence.").or("0"),
        ],
        gives: "=values",
        outputs: VALUES,
        run: |call, context| {
            let design = Design {
                observations: call.count("observations")?,
                order: call.count("order")?,
                targets: call.count("targets")?,
                sources: call.count("sources")?,
                given: call.count("given")?,
            };
            let (test, true_gc) = (call.choice("test")?, call.number("true_gc")?);
            entrywise(call.need("x")?, |x| design.evaluate(test, true_gc, call.choice("what")?, x, context))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "empirical_distribution",
        tier: Tier::Mvgc,
        help: "The distribution of replicates\n\nIt joins the midpoints of their steps by straight lines.",
        needs: "x draws",
        leads: "what tails smooth",
        inputs: &[
            X,
            field(
                "draws",
                "array",
                "A vector of replicates, or an array with those of each entry of x last.",
            ),
            field(
                "tails",
                "reals",
                "The probabilities below and above which the tails are generalised Pareto fits.",
            ),
            field("smooth", "switch", "Whether a Gaussian kernel smooths the rest.").or("0"),
        ],
        gives: "=values",
        outputs: VALUES,
        run: empirical,
        ..Analysis::BLANK
    },
];

fn entrywise(given: Argument, evaluate: impl FnOnce(&[f64]) -> Result<Vec<f64>>) -> Result<Value> {
    Ok(Value::record().with("values", given.shaped(evaluate(&given.numbers()?)?)))
}

fn empirical(call: &Call, context: &Context) -> Result<Value> {
    let tails = call.read("tails", |tails| {
        tails.numbers()?[..]
            .try_into()
            .map_err(|_| tails.must_be("a lower and an upper probability, such as 0.1 and 0.9"))
    })?;
    let smoothing = Smoothing { tails: tails.unwrap_or([0.0, 1.0]), kernel: call.flag("smooth")? };
    let (x, draws, function) = (call.need("x")?, call.need("draws")?, call.choice("what")?);
    let (entries, values) = (draws.split_last().0, draws.numbers()?);
    let evaluate = |x: &[f64]| smoothed_distribution(function, &values, x, smoothing, context);
    let count: usize = entries.iter().map(|axis| axis.length).product();
    if count == 1 {
        return entrywise(x, |x| Ok(x.chunks(1).map(evaluate).collect::<Result<Vec<_>>>()?.concat()));
    }
    if let Ok(shared) = x.number() {
        let mut each = limits::zeros("the values", &[count])?;
        each.fill(shared);
        return Ok(Value::record().with("values", Value::array(entries, evaluate(&each)?)));
    }
    ensure!(
        x.value.length() == count,
        InvalidArgument,
        "x is {} and draws {}; give one value, or one for each entry, with the replicates last",
        x.size(),
        draws.size()
    );
    entrywise(x, evaluate)
}
