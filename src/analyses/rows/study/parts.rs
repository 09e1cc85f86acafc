//! One recording's results as plain vectors, which can travel from a worker, and all of those as the two tables.

use super::super::prelude::*;
use super::design::Design;
use crate::analyses::shares::Outcome;
use crate::inference::{Quality, StudyRow};
use crate::limits;

type Text = (&'static str, fn(&StudyRow) -> &str);
type Number<T> = (&'static str, Kind, fn(&T) -> f64);

const TEXTS: [Text; 4] = [
    ("source", |row| &row.source),
    ("target", |row| &row.target),
    ("measure", |row| row.measure.name()),
    ("band", |row| &row.band),
];
/// The last two are the interval.
const NUMBERS: [Number<StudyRow>; 9] = [
    ("value", Kind::Real, |row| row.value),
    ("debiased", Kind::Real, |row| row.debiased),
    ("p_value", Kind::Real, |row| row.p_value),
    ("floor", Kind::Real, |row| row.floor),
    ("low", Kind::Real, |row| row.edges.low),
    ("high", Kind::Real, |row| row.edges.high),
    ("order", Kind::Count, |row| row.order as f64),
    ("lower", Kind::Real, |row| row.lower),
    ("upper", Kind::Real, |row| row.upper),
];
const QUALITIES: [Number<Quality>; 6] = [
    ("fs", Kind::Real, |own| own.fs.unwrap_or(f64::NAN)),
    ("samples", Kind::Count, |own| own.samples as f64),
    ("used", Kind::Count, |own| own.used as f64),
    ("predicted", Kind::Count, |own| own.predicted as f64),
    ("order", Kind::Count, |own| own.order.map_or(f64::NAN, |order| order as f64)),
    ("whiteness", Kind::Real, |own| own.whiteness.unwrap_or(f64::NAN)),
];
const PREDICTED: usize = 3;

/// The findings travel apart, as warnings.
pub(super) fn pack(rows: &[StudyRow], quality: &Quality, first: usize) -> Value {
    let part = Value::record()
        .with("quality", Value::reals(QUALITIES.map(|(.., of)| of(quality)).to_vec()))
        .with("channels", Value::texts(&quality.channels))
        .with("left_out", Value::text(&quality.left_out_text(first)))
        .with("failure", quality.failure.as_deref().map(Value::text));
    let part = TEXTS.iter().fold(part, |part, (name, of)| part.with(name, Value::texts(rows.iter().map(of))));
    NUMBERS
        .iter()
        .fold(part, |part, (name, _, of)| part.with(name, Value::reals(rows.iter().map(of).collect())))
}

pub(super) struct Joined {
    pub(super) table: Value,
    pub(super) quality: Value,
    /// Of each recording, what the study's one warning needs.
    pub(super) summaries: Vec<Quality>,
}

/// A field that an outcome may lack: a failure has none, and some hosts drop what is empty.
fn texts<'a>(outcome: &'a Outcome, name: &'a str) -> Result<Vec<&'a str>> {
    outcome.field(name).map_or(Ok(Vec::new()), Argument::texts)
}

fn numbers(outcome: &Outcome, name: &str) -> Result<Vec<f64>> {
    outcome.field(name).map_or(Ok(Vec::new()), |field| Ok(field.numbers()?.into_owned()))
}

fn quality_number(outcome: &Outcome, place: usize) -> Result<f64> {
    Ok(numbers(outcome, "quality")?.get(place).copied().unwrap_or(f64::NAN))
}

fn value_table(outcomes: &[Outcome], names: &[String], design: &Design, has_interval: bool) -> Result<Value> {
    let counts: Vec<usize> =
        outcomes.iter().map(|own| own.field("value").map_or(0, |all| all.value.length())).collect();
    let rows: usize = counts.iter().sum();
    limits::ensure_memory("the table", &[64, rows])?;
    let recordings: Vec<usize> =
        counts.iter().enumerate().flat_map(|(own, &count)| std::iter::repeat_n(own, count)).collect();
    let mut columns = Vec::new();
    for (name, _) in TEXTS {
        let all = outcomes.iter().map(|own| texts(own, name)).collect::<Result<Vec<_>>>()?;
        columns.push((name, Value::texts(all.into_iter().flatten())));
    }
    for (name, kind, _) in NUMBERS {
        let all = outcomes.iter().map(|own| numbers(own, name)).collect::<Result<Vec<_>>>()?;
        columns.push((name, Value::reals(all.concat()).of(kind)));
    }
    ensure!(
        columns.iter().all(|(_, column)| column.length() == rows),
        InvalidArgument,
        "the shares are not those of this call; give the result of each share, in order"
    );
    let interval = columns.split_off(columns.len() - 2);
    let predicted = outcomes.iter().map(|own| quality_number(own, PREDICTED)).collect::<Result<Vec<_>>>()?;
    columns.push((
        "samples",
        Value::reals(recordings.iter().map(|&own| predicted[own]).collect()).of(Kind::Count),
    ));
    columns.extend(interval.into_iter().filter(|_| has_interval));
    design.table(names, &recordings, columns)
}

pub(super) fn join(
    outcomes: Vec<Outcome>,
    names: &[String],
    design: &Design,
    has_interval: bool,
) -> Result<Joined> {
    let mut summaries = Vec::new();
    for (outcome, name) in outcomes.iter().zip(names) {
        let failure = texts(outcome, "failure")?.first().map(|failure| (*failure).to_owned());
        summaries.push(Quality {
            recording: name.clone(),
            channels: texts(outcome, "channels")?.into_iter().map(str::to_owned).collect(),
            findings: outcome.warnings.clone(),
            failure: outcome.result.as_ref().err().map(ToString::to_string).or(failure),
            ..Quality::default()
        });
    }
    let mut columns = Vec::new();
    for (place, (name, kind, _)) in QUALITIES.into_iter().enumerate() {
        let all = outcomes.iter().map(|own| quality_number(own, place)).collect::<Result<_>>()?;
        columns.push((name, Value::reals(all).of(kind)));
    }
    let left_out =
        outcomes.iter().map(|own| Ok(texts(own, "left_out")?.concat())).collect::<Result<Vec<_>>>()?;
    let kinds =
        |own: &Quality| own.findings.iter().map(|finding| finding.kind.name()).collect::<Vec<_>>().join(" ");
    let messages =
        |own: &Quality| own.findings.iter().map(|finding| &*finding.message).collect::<Vec<_>>().join(" | ");
    columns.extend([
        ("left_out", Value::texts(left_out)),
        ("findings", Value::texts(summaries.iter().map(kinds))),
        ("failure", Value::texts(summaries.iter().map(|own| own.failure.as_deref().unwrap_or("")))),
        ("messages", Value::texts(summaries.iter().map(messages))),
    ]);
    Ok(Joined {
        table: value_table(&outcomes, names, design, has_interval)?,
        quality: design.table(names, &(0..names.len()).collect::<Vec<_>>(), columns)?,
        summaries,
    })
}
