//! The results as CSV. Columns may only ever be added at the end.

use vargc::Values;

use super::analysis::Analysis;
use super::links::Link;

/// Quoted, and never a formula to a spreadsheet.
fn text(text: &str) -> String {
    let guard = if text.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

/// Empty cells stand for numbers that there are not.
fn numbers(values: Option<&Values>, link: &Link, count: usize) -> Vec<String> {
    match values {
        Some(values) => link.read(values).map(|value| format!("{value:?}")).collect(),
        None => vec![String::new(); count],
    }
}

pub(crate) fn write(analysis: &Analysis) -> String {
    let Analysis { links, bands, orders, .. } = analysis;
    let band_columns =
        |prefix: &str| -> String { bands.iter().map(|band| format!(",{prefix}{}", band.name)).collect() };
    let order_column = if orders.is_some() { ",order" } else { "" };
    let mut csv = format!(
        "source,target,measure,overall{},p_adjusted{}{order_column}\n",
        band_columns(""),
        band_columns("p_adjusted_")
    );
    for link in &links.all {
        for measured in &analysis.measures {
            let in_bands = measured.in_bands.as_ref();
            let mut cells = vec![
                text(&links.names[link.source]),
                text(&links.names[link.target]),
                measured.name.to_lowercase(),
            ];
            cells.extend(numbers(Some(&measured.overall.values), link, 1));
            cells.extend(numbers(in_bands.map(|tested| &tested.values), link, bands.len()));
            cells.extend(numbers(measured.overall.p_values.as_ref(), link, 1));
            cells.extend(numbers(in_bands.and_then(|tested| tested.p_values.as_ref()), link, bands.len()));
            cells.extend(orders.iter().flat_map(|orders| link.read(orders)).map(|order| order.to_string()));
            csv += &(cells.join(",") + "\n");
        }
    }
    csv
}
