//! What the library says of its analyses, options and measures, from which the bindings are generated.

use super::about::{heading, unit};
use super::row::{Analysis, Field, Tier};
use super::rows;
use super::value::Value;
use crate::choice::Choice;
use crate::measures::{Measure, Property, Scale};

fn table(fields: &[Field]) -> Value {
    let column = |part: fn(&Field) -> &'static str| Value::texts(fields.iter().map(part));
    Value::table()
        .with("name", column(|field| field.name))
        .with("type", column(|field| field.kind))
        .with("default", column(|field| field.default))
        .with("group", column(|field| field.group))
        .with("help", column(|field| field.help))
}

fn analysis(row: &Analysis) -> Value {
    let (title, help) = row.help.split_once("\n\n").unwrap_or((row.help, ""));
    let tier = match row.tier {
        Tier::Everyday => "everyday",
        Tier::ModelTools => "model_tools",
        Tier::Mvgc => "mvgc",
    };
    let main = row.gives.strip_prefix('=').and_then(|names| names.split_whitespace().next());
    Value::record()
        .with("name", Value::text(row.name))
        .with("tier", Value::text(tier))
        .with("title", Value::text(title))
        .with("help", Value::text(help))
        .with("needs", Value::texts(row.needs.split_whitespace()))
        .with("leads", Value::texts(row.leads.split_whitespace()))
        .with("inputs", table(&row.all_inputs()))
        .with("outputs", table(&row.all_outputs()))
        .with("main", Value::text(if row.gives == "model" { "model" } else { main.unwrap_or("") }))
}

fn measure(measure: Measure) -> Value {
    let properties = Property::ALL.iter().filter(|&&property| measure.has(property));
    Value::record()
        .with("heading", Value::text(heading(measure)))
        .with("unit", Value::text(unit(measure, Scale::default())))
        .with("help", Value::text(measure.help_for_c().trim_end_matches('\0')))
        .with("properties", Value::texts(properties.map(|property| property.name())))
}

pub(crate) fn describe() -> Value {
    let mut rows: Vec<&Analysis> = rows::all().collect();
    rows.sort_by_key(|row| row.tier);
    let measures =
        Measure::ALL.iter().fold(Value::record(), |all, &each| all.with(each.name(), measure(each)));
    Value::record()
        .with("version", Value::text(env!("CARGO_PKG_VERSION")))
        .with("analyses", rows.iter().fold(Value::record(), |all, row| all.with(row.name, analysis(row))))
        .with("options", table(&Field::shared().collect::<Vec<_>>()))
        .with("measures", measures)
}
