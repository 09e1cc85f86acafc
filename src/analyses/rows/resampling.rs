//! Surrogate tests, bootstrap intervals, and the exchange of trials between conditions.

use super::prelude::*;
use crate::analyses::shares::{Outcome, as_share};
use crate::inference::{
    ResampleOptions, bootstrap, bootstrap_draws, compare_conditions, surrogate_draws, surrogate_test,
};
use crate::limits;
use crate::warning::{Detail, Warning, WarningKind};

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "granger_surrogate",
        tier: Tier::Everyday,
        help: "Test any measure against surrogate data\n\n\
            The test is one-sided, and each entry stands on its own. The order is chosen on the data and kept for \
            the surrogates.",
        needs: "x",
        leads: "measure from to given freqs bands",
        takes: "@any_fit @query @domain @replicates @random @surrogate @maximum @draws @spread",
        gives: "observed p_value threshold p_anywhere p_adjusted order replicates alpha seed draws freqs edges about",
        run: granger_surrogate,
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_bootstrap",
        tier: Tier::Everyday,
        help: "Confidence intervals for any measure\n\n\
            Percentile intervals by the residual bootstrap. GC cannot be negative, so an interval that excludes 0 \
            is no test of a link.",
        needs: "x",
        leads: "measure from to given freqs bands",
        takes: "@any_fit @query @domain @replicates @random @draws @spread",
        gives: "observed lower upper order replicates alpha seed draws freqs edges about",
        run: granger_bootstrap,
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_compare",
        tier: Tier::Everyday,
        help: "Compare two conditions within one subject\n\n\
            Tests whether a measure differs between two sets of trials, by exchanging whole trials. That stays valid \
            when their numbers of trials differ.",
        needs: "x y",
        leads: "measure from to given freqs bands",
        takes: "@any_fit @query @domain @replicates @random @maximum",
        inputs: &[field("y", "samples", "The trials of the second condition.")],
        gives: "first second difference p_value p_anywhere p_adjusted order alpha seed freqs edges about",
        outputs: &[
            field("first", "array", "The measure in the first condition."),
            field("second", "array", "The measure in the second."),
            field("difference", "array", "The first less the second."),
        ],
        run: granger_compare,
    },
];

impl Call<'_> {
    /// Adds the outputs alpha, if it was given, and seed, unless the caller brought draws without theirs.
    pub(super) fn with_seed(&self, result: Value, options: &ResampleOptions) -> Value {
        let seed = self.get("seed").map_or(Value::real(options.seed as f64), |seed| seed.value.owned());
        result
            .with("alpha", self.has("alpha").then(|| Value::real(options.alpha)))
            .with("seed", (self.has("seed") || !self.has("draws")).then_some(seed))
    }

    /// Runs an analysis of replicates that each have these axes: whole, from the caller's draws, or in shares.
    pub(super) fn resample(
        &self,
        mut options: ResampleOptions,
        mut axes: Vec<Axis>,
        context: &Context,
        draw: impl Fn(&ResampleOptions) -> Result<Vec<f64>>,
        summarise: impl FnOnce(&ResampleOptions, Option<&[f64]>) -> Result<Value>,
    ) -> Result<Value> {
        let (draws_only, keeps_draws) = (self.flag("draws_only")?, self.flag("keep_draws")?);
        let drawing = |options: &ResampleOptions| {
            let (result, warnings) = context.apart(|| options.check().and_then(|()| draw(options)));
            Outcome { result: result.map(Value::reals), warnings }
        };
        if let Some(own) = self.share(options.replicates)? {
            options.check()?;
            let first_replicate = options.first_replicate.saturating_add(own.start as u64);
            let options = ResampleOptions { first_replicate, replicates: own.len(), ..options };
            return Ok(as_share((!own.is_empty()).then(|| drawing(&options))));
        }
        let is_drawn_here = !self.has("draws") && !self.has("shares") && (draws_only || keeps_draws);
        let mut outcomes = if is_drawn_here { Some(vec![drawing(&options)]) } else { self.shares()? };
        let warnings: Vec<Warning> =
            outcomes.iter_mut().flatten().flat_map(|outcome| std::mem::take(&mut outcome.warnings)).collect();
        let draws = match (self.get("draws"), outcomes) {
            (Some(draws), _) => Some(joined(draws, &axes)?),
            (_, Some(outcomes)) => {
                let parts = outcomes.into_iter().map(|outcome| outcome.result).collect::<Result<Vec<_>>>()?;
                Some(joined(Argument { name: "shares", value: &Value::list(parts) }, &[])?)
            }
            _ => None,
        };
        if let Some(draws) = &draws {
            options.replicates =
                draws.len().div_ceil(axes.iter().map(|axis| axis.length).product::<usize>().max(1));
        }
        // Drawing repeats the warnings of the fit, which the summary raises. Only redraws are its alone.
        let (redraws, others): (Vec<_>, Vec<_>) =
            warnings.into_iter().partition(|warning| warning.kind == WarningKind::Redrawn);
        let result = if draws_only {
            others.into_iter().for_each(|warning| context.raise(warning));
            Value::record()
        } else {
            let done = if is_drawn_here { 1.0 } else { 0.0 };
            context.stage(done, 1.0, || summarise(&options, draws.as_deref()))?
        };
        if let Some(first) = redraws.first() {
            let count = redraws.iter().filter_map(|warning| warning.number(Detail::Count)).sum();
            context.raise(Warning::new(first.kind, first.cause().to_owned()).counted(count));
        }
        axes.push(Axis::numbered("replicate", self.first(), options.replicates));
        let draws = draws.filter(|_| draws_only || keeps_draws).map(|draws| Value::array(axes, draws));
        let result = result.with("replicates", Value::real(options.replicates as f64));
        Ok(self.with_seed(result, &options).with("draws", draws))
    }
}

/// One array of replicates or a list of them, one after another. Each must begin with these axes.
fn joined(draws: Argument, axes: &[Axis]) -> Result<Vec<f64>> {
    let parts: Vec<Argument> =
        if draws.value.is_list() { draws.items().map(|(_, part)| part).collect() } else { vec![draws] };
    // Hosts differ in the axes of length 1 that they keep.
    let long =
        |axes: &[Axis]| axes.iter().map(|axis| axis.length).filter(|&length| length != 1).collect::<Vec<_>>();
    let mut values = limits::reserve("the draws", &[parts.iter().map(|part| part.value.length()).sum()])?;
    for part in parts {
        let (own, wanted) = (long(&part.value.axes), long(axes));
        // Only a plain vector may leave out the axes of its links.
        let has_links = part.rank() < 2
            || axes.iter().take(2).enumerate().all(|(index, axis)| part.extent(index) == axis.length);
        ensure!(
            own.starts_with(&wanted) && own.len() <= wanted.len() + 1 && has_links && !part.is_empty(),
            InvalidArgument,
            "the draws do not have the shape of this result; draw them with the same options, and join them in a list"
        );
        values.extend_from_slice(&part.numbers()?);
    }
    Ok(values)
}

fn granger_surrogate(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Refused, context)?;
    let (query, fit) = (&question.query, recording.settings.fit());
    let draw = |options: &ResampleOptions| surrogate_draws(&series, query, &fit, options, context);
    let result =
        call.resample(recording.settings.resample, question.axes(), context, draw, |options, draws| {
            let test = surrogate_test(&series, query, &fit, options, draws, context)?;
            let result = Value::record()
                .with("observed", question.array(test.observed))
                .with("p_value", question.array(test.p_value))
                .with("threshold", question.array(test.threshold));
            Ok(question.with_anywhere(result, test.anywhere).with("order", Value::count(test.order)))
        })?;
    Ok(if call.has("share") { result } else { question.describe(result) })
}

fn granger_bootstrap(call: &Call, context: &Context) -> Result<Value> {
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Refused, context)?;
    let (query, fit) = (&question.query, recording.settings.fit());
    let draw = |options: &ResampleOptions| bootstrap_draws(&series, query, &fit, options, context);
    let result =
        call.resample(recording.settings.resample, question.axes(), context, draw, |options, draws| {
            let interval = bootstrap(&series, query, &fit, options, draws, context)?;
            Ok(Value::record()
                .with("observed", question.array(interval.observed))
                .with("lower", question.array(interval.lower))
                .with("upper", question.array(interval.upper))
                .with("order", Value::count(interval.order)))
        })?;
    Ok(if call.has("share") { result } else { question.describe(result) })
}

fn granger_compare(call: &Call, context: &Context) -> Result<Value> {
    let [mut first, mut second] = call.two_recordings()?;
    let (test, question) = context.once_of_each_kind(|| -> Result<_> {
        let ((series, question), other) =
            (first.ask(call, Alone::Refused, context)?, second.series(context)?);
        let (fit, options) = (first.settings.fit(), first.settings.resample);
        Ok((compare_conditions(&series, &other, &question.query, &fit, &options, context)?, question))
    })?;
    let result = Value::record()
        .with("first", question.array(test.first))
        .with("second", question.array(test.second))
        .with("difference", question.array(test.difference))
        .with("p_value", question.array(test.p_value));
    let result = question.with_anywhere(result, test.anywhere).with("order", Value::count(test.order));
    Ok(question.describe(call.with_seed(result, &first.settings.resample)))
}
