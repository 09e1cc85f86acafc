//! A whole study in one call.

mod asked;
mod design;
mod parts;

use super::prelude::*;
use crate::analyses::about::{heading, unit};
use crate::analyses::shares::Spread;
use crate::error::Status;
use crate::inference::{Quality, analyse_recording};
use asked::Asked;
use design::Design;

pub(super) const ROWS: &[Analysis] = &[Analysis {
    name: "granger_study",
    tier: Tier::Everyday,
    help: "A whole study, from its recordings to one table\n\n\
        Fits, measures and tests each recording on its own, with its own length, rate and order. The options of a \
        fit may have a value for each recording. A recording that fails, or a band past its Nyquist frequency, \
        costs only its own rows. What is wrong with each stands in the table of quality, and the call warns once \
        at most.",
    needs: "recordings",
    leads: "measures bands from to given subjects test",
    takes: "interval @any_fit @query @domain @test @replicates seed @spread -measure -cut",
    inputs: &[
        field("measures", "texts", "What is measured, such as \"gc\", \"igc\", \"extended\" and \"gain\".")
            .or("gc"),
        field(
            "bands",
            "bands",
            "Bands by name, such as \"LF\", or by their edges. In a named list, a band whose edges differ between \
             recordings is a matrix with a row for each.",
        ),
        field(
            "subjects",
            "table",
            "A table with a row for each recording, and columns such as subject, group and condition, which both \
             tables gain. If it has a column named recording, its rows are matched by that.",
        ),
        field("test", "test", "The test that gives the p-values.").or("guarded"),
        field("interval", "switch", "Whether each value gets a bootstrap interval.").or("0"),
    ],
    gives: "table quality measures seed",
    outputs: &[
        field(
            "table",
            "table",
            "A row for each recording, link, measure and band, with value, debiased, p_value, floor (the mean when \
             there is no link), the band's low and high edges, order, samples, and perhaps lower and upper. The band \
             \"overall\" is the value in time. The p-values are not adjusted.",
        ),
        field(
            "quality",
            "table",
            "A row for each recording, with fs, samples, those used and those predicted, which were left_out and \
             why, order, the p-value of whiteness, the kinds of its findings, its failure, and the findings' messages.",
        ),
        field("measures", "table", "The heading and the unit of each measure."),
    ],
    run: granger_study,
}];

fn granger_study(call: &Call, context: &Context) -> Result<Value> {
    let names = call.recording_names()?;
    let labels = call.recording_axis(&names).names().unwrap_or_default();
    Quality::check_names(&labels)?;
    let (asked, design) = (Asked::read(call, &labels)?, Design::read(call.get("subjects"), &labels)?);
    let spread = call.each_recording(context, |index, mut recording, context| {
        let series = recording.series(context)?;
        let options = asked.options(call, index, &recording)?;
        let (rows, quality) = analyse_recording(index, &labels[index], Ok((series, options)), context)?;
        let part = parts::pack(&rows, &quality, call.first());
        quality.findings.into_iter().for_each(|finding| context.raise(finding));
        Ok(part)
    })?;
    let outcomes = match spread {
        Spread::Share(share) => return Ok(share),
        Spread::All(outcomes) => outcomes,
    };
    // What every recording refuses in the same words is a mistake in the call.
    if let Err(first) = &outcomes[0].result
        && first.status() == Status::InvalidArgument
        && outcomes.iter().all(|outcome| outcome.result.as_ref().err() == Some(first))
    {
        return Err(first.clone());
    }
    let joined = parts::join(outcomes, &labels, &design, asked.has_interval)?;
    Quality::summary(&joined.summaries).into_iter().for_each(|warning| context.raise(warning));
    let scale = call.choice("scale")?;
    let units = asked.measures.iter().map(|&measure| {
        unit(
            measure,
            if measure.has(crate::measures::Property::Granger) { scale } else { Default::default() },
        )
    });
    let measures = Value::table()
        .with("measure", Value::texts(asked.measures.iter().map(|measure| measure.name())))
        .with("heading", Value::texts(asked.measures.iter().map(|&measure| heading(measure))))
        .with("unit", Value::texts(units));
    let seed =
        call.get("seed").map_or(Value::real(call.base.resample.seed as f64), |seed| seed.value.owned());
    Ok(Value::record()
        .with("table", joined.table)
        .with("quality", joined.quality)
        .with("measures", measures)
        .with("seed", asked.has_interval.then_some(seed)))
}
