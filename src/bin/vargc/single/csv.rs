//! The results as CSV. Columns may only ever be added at the end.

use vargc::{Choice, Correction, Values};

use super::super::arguments::Arguments;
use super::super::links::Link;
use super::super::output::quoted;
use super::results::Analysis;

/// Empty cells stand for numbers that there are not.
fn numbers(values: Option<&Values>, link: &Link, count: usize) -> Vec<String> {
    match values {
        Some(values) => link.read(values).map(|value| format!("{value:?}")).collect(),
        None => vec![String::new(); count],
    }
}

pub(crate) fn write(analysis: &Analysis, arguments: &Arguments) -> String {
    let Analysis { links, bands, orders, .. } = analysis;
    let band_columns =
        |prefix: &str| -> String { bands.iter().map(|band| format!(",{prefix}{}", band.name)).collect() };
    let order_column = if orders.is_some() { ",order" } else { "" };
    let p = if arguments.correction == Some(Correction::None) { "p_value" } else { "p_adjusted" };
    let mut csv = format!(
        "source,target,measure,overall{},{p}{}{order_column}\n",
        band_columns(""),
        band_columns(&format!("{p}_"))
    );
    for link in &links.all {
        for measured in &analysis.measures {
            let (overall, in_bands) = (measured.overall.as_ref(), measured.in_bands.as_ref());
            let mut cells = vec![
                quoted(&links.names[link.source]),
                quoted(&links.names[link.target]),
                measured.measure.name().to_owned(),
            ];
            cells.extend(numbers(overall.map(|tested| &tested.values), link, 1));
            cells.extend(numbers(in_bands.map(|tested| &tested.values), link, bands.len()));
            cells.extend(numbers(overall.and_then(|tested| tested.p_values.as_ref()), link, 1));
            cells.extend(numbers(in_bands.and_then(|tested| tested.p_values.as_ref()), link, bands.len()));
            cells.extend(orders.iter().flat_map(|orders| link.read(orders)).map(|order| order.to_string()));
            csv += &(cells.join(",") + "\n");
        }
    }
    csv
}
