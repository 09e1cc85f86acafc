//! Tests of links that need no surrogates.

use super::prelude::*;
use crate::error::Status;
use crate::estimator::estimate;
use crate::inference::{Test, Tests, test};
use crate::limits;
use crate::warning::WarningKind;

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "granger_test",
        tier: Tier::Everyday,
        help: "Test links against zero\n\n\
            Tests GC, instantaneous causality or iGC by regressions, and GC also at frequencies or over bands. \
            On real recordings choose the test \"guarded\", which holds under drift, steps, spikes and changing \
            variance.\n\n\
            The null hypothesis is no link at any frequency. A band chooses where the test has power, and a \
            rejection does not show that the link lies in that band.",
        needs: "x",
        leads: "measure from to given test",
        takes: "@least_squares @test @maximum pair_fits @links scale @domain",
        gives: "statistic df1 df2 p_value value debiased p_anywhere memory blind_below order orders selected freqs edges about",
        run: granger_test,
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_pairs",
        tier: Tier::Everyday,
        help: "Fit and test each pair of channels on its own\n\n\
            This is what most tools mean by pairwise. It serves when there are too many channels for one model, \
            but it cannot tell a direct link from one through a third channel. Channels that are given join every \
            fit, and from or to on its own pairs one channel with each of the rest.\n\n\
            The tests come with the values wherever the measure and the fit have one, unless the test is \"none\".",
        needs: "x",
        leads: "measure freqs bands order from to given pairs",
        takes: "@any_fit @query @domain @test @maximum",
        gives: "values statistic df1 df2 p_value debiased p_anywhere memory blind_below orders selected freqs edges about",
        run: granger_pairs,
        ..Analysis::BLANK
    },
];

/// The arrays that both analyses give.
fn with_tests(result: Value, question: &Question, tests: &mut Tests) -> Value {
    let array =
        |values: &mut crate::Values| Value::array(question.axes(), std::mem::take(&mut values.values));
    result
        .with("statistic", array(&mut tests.statistic))
        .with("df1", array(&mut tests.df1))
        .with("df2", array(&mut tests.df2))
        .with("p_value", array(&mut tests.p_value))
        .with("value", tests.value.as_mut().map(array))
        .with("debiased", tests.debiased.as_mut().map(array))
        .with("p_anywhere", tests.p_anywhere.take().map(|values| question.by_link(values)))
        .with("memory", tests.memory.map(Value::real))
        .with("blind_below", tests.blind_below.map(Value::real))
}

fn granger_test(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Refused, context)?;
    let mut tests = test(&series, &question.query, &recording.settings.tests(), context)?;
    let result = with_tests(Value::record(), &question, &mut tests)
        .with("order", Value::count(tests.order))
        .with("selected", question.selected(tests.given))
        .with("orders", question.by_link(tests.orders).of(Kind::Count));
    Ok(question.describe(result))
}

fn granger_pairs(call: &Call, context: &Context) -> Result<Value> {
    ensure!(
        call.read("pair_fits", Argument::flag)? != Some(false),
        InvalidArgument,
        "granger_pairs always fits each pair; for one fit of all channels, use var_fit"
    );
    let mut recording = call.recording("x")?;
    recording.settings.set_pair_fits(true);
    let (series, question) = recording.ask(call, Alone::Seed, context)?;
    let (query, options) = (&question.query, recording.settings.tests());
    let is_asked_for = call.any_of(&["test", "maximum"]).is_some();
    let (estimated, mut tests) = context.once_of_each_kind(|| {
        // The tests in time need no stable model, and with extra lags they are meant for series that have none.
        let estimated = match context.stage(0.0, 0.3, || estimate(&series, query, &options.fit, context)) {
            Err(error) if error.status() != Status::Unstable => return Err(error),
            estimated => estimated,
        };
        if options.test == Test::None {
            return Ok((estimated, None));
        }
        match context.stage(0.3, 1.0, || test(&series, query, &options, context)) {
            Err(error) if error.status() == Status::Unsupported && !is_asked_for => Ok((estimated, None)),
            tests => Ok((estimated, Some(tests?))),
        }
    })?;
    let (values, orders, given) = match (estimated, &tests) {
        (Ok(estimate), _) => (estimate.values.values, estimate.orders, estimate.given),
        (Err(error), None) => return Err(error),
        (Err(error), Some(tests)) => {
            context.warn(
                WarningKind::PartFailed,
                format!("the pairs have tests but no values, because {error}"),
            );
            let mut values = limits::zeros("the result", &tests.p_value.shape)?;
            values.fill(f64::NAN);
            (values, tests.orders.clone(), tests.given.clone())
        }
    };
    let mut result = Value::record()
        .with("values", Value::array(question.axes(), values))
        .with("selected", question.selected(given));
    if let Some(tests) = &mut tests {
        // It would only repeat the values.
        tests.value = None;
        result = with_tests(result, &question, tests);
    }
    Ok(question.describe(result.with("orders", question.by_link(orders).of(Kind::Count))))
}
