//! The results as a report to read, or as CSV.

use vargc::{Choice, Order};

use super::analysis::{Analysis, Measured, with_flags};
use super::arguments::Arguments;

const NAMES_LISTED: usize = 8;

/// Every `(source, target)`.
fn links(analysis: &Analysis) -> Vec<(usize, usize)> {
    let channels = analysis.model.channels();
    let all = (0..channels).flat_map(|source| (0..channels).map(move |target| (source, target)));
    all.filter(|(source, target)| source != target).collect()
}

/// The overall value, then one for each band.
fn values(measured: &Measured, (source, target): (usize, usize)) -> Vec<f64> {
    let bands = measured
        .in_bands
        .iter()
        .flat_map(|bands| (0..bands.shape[2]).map(move |at| bands.at(target, source, at)));
    std::iter::once(measured.overall.at(target, source, 0)).chain(bands).collect()
}

fn preface(analysis: &Analysis, arguments: &Arguments) -> Vec<String> {
    let names = &analysis.model.info().labels.names;
    let listed = match names.len() {
        ..=NAMES_LISTED => names.join(", "),
        count => format!("{}, ..., {}", names[..NAMES_LISTED - 2].join(", "), names[count - 1]),
    };
    let rate = arguments.reading.fs.map_or(String::new(), |fs| format!(" at {fs} Hz"));
    let chosen = match arguments.fit.order {
        Order::Best(criterion, _) => format!("chosen by {}", criterion.name().to_uppercase()),
        _ => "as given".to_owned(),
    };
    let (order, method) = (analysis.model.order(), arguments.fit.method.name().to_uppercase());
    let mut lines = Vec::new();
    if arguments.file.is_none() {
        lines.push(
            "A simulation in which breathing (RESP) drives blood pressure (SAP), and both drive heart"
                .to_owned(),
        );
        lines.push("period (RR). For a recording of your own, give FILE --fs HZ; see --help.\n".to_owned());
    }
    lines.push(format!("data   {} samples{rate} of {} channels: {listed}", analysis.samples, names.len()));
    lines.push(format!("model  order {order}, {chosen}; fitted by {method}"));
    let bands = analysis.bands.iter().map(|band| match band.name.strip_suffix("Hz") {
        Some(edges) => edges.to_owned(),
        None => format!("{} {}-{}", band.name, band.edges.low, band.edges.high),
    });
    if !analysis.bands.is_empty() {
        lines.push(format!("bands  {} Hz", bands.collect::<Vec<_>>().join(", ")));
    }
    lines
}

/// Pads the first two columns on the right, and the numbers on the left.
fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(60);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let pad = |(column, (cell, &width)): (usize, (&String, &usize))| match column {
        0 | 1 => format!("{cell:<width$}"),
        _ => format!("{cell:>width$}"),
    };
    rows.iter()
        .map(|row| {
            row.iter().zip(&widths).enumerate().map(pad).collect::<Vec<_>>().join("  ").trim_end().to_owned()
        })
        .collect()
}

fn link_table(analysis: &Analysis, links: &[(usize, usize)]) -> Vec<String> {
    let names = &analysis.model.info().labels.names;
    let bands = analysis.bands.iter().map(|band| band.name.as_str());
    let heading = ["source -> target", "measure", "overall"].into_iter().chain(bands).chain(["p"]);
    let mut rows = vec![heading.map(str::to_owned).collect::<Vec<_>>()];
    for &(source, target) in links {
        let mut link = format!("{} -> {}", names[source], names[target]);
        for measured in &analysis.measures {
            let mut row = vec![std::mem::take(&mut link), measured.name.to_owned()];
            let rounded = |value| format!("{value:.4}").replace("-0.0000", "0.0000");
            row.extend(values(measured, (source, target)).into_iter().map(rounded));
            row.push(match measured.p_value.at(target, source, 0) {
                p if p < 0.001 => "<0.001".to_owned(),
                p => format!("{p:.3}"),
            });
            rows.push(row);
        }
    }
    aligned(&rows)
}

pub(crate) fn report(analysis: &Analysis, arguments: &Arguments) -> String {
    let mut lines = preface(analysis, arguments);
    let mut links = links(analysis);
    if links.len() > arguments.top {
        let gc = |&(source, target): &(usize, usize)| analysis.measures[0].overall.at(target, source, 0);
        links.sort_by(|a, b| gc(b).total_cmp(&gc(a)));
        let (top, count) = (arguments.top, links.len());
        lines.push(format!(
            "links  the {top} of {count} with the largest GC; --top all or --csv gives every one"
        ));
        links.truncate(top);
    }
    lines.push(String::new());
    lines.extend(link_table(analysis, &links));
    let given = if arguments.pairwise { "ignoring" } else { "given" };
    lines.push(format!(
        "\nGC is what the source's past adds to predicting the target, {given} the other channels.\n\
         Instantaneous causality is their tie within one sample; it has no direction. iGC holds both.\n\
         Values are log variance ratios, and a band shows the mean of the spectrum over it.\n\
         p is the F test of the overall value, adjusted for the false discovery rate over all links.\n\n\
         Checks of the model"
    ));
    lines.push(match &analysis.checks {
        Ok(checks) => with_flags(&checks.to_string()),
        Err(error) => format!("none: {error}\n"),
    });
    lines.join("\n")
}

/// Quoted, and never a formula to a spreadsheet.
fn csv_text(text: &str) -> String {
    let guard = if text.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

pub(crate) fn csv(analysis: &Analysis) -> String {
    let names = &analysis.model.info().labels.names;
    let bands: String = analysis.bands.iter().map(|band| format!("{},", band.name)).collect();
    let mut text = format!("source,target,measure,overall,{bands}p_adjusted\n");
    for (source, target) in links(analysis) {
        for measured in &analysis.measures {
            let mut cells =
                vec![csv_text(&names[source]), csv_text(&names[target]), measured.name.to_lowercase()];
            cells.extend(values(measured, (source, target)).iter().map(|value| format!("{value:?}")));
            cells.push(format!("{:?}", measured.p_value.at(target, source, 0)));
            text += &(cells.join(",") + "\n");
        }
    }
    text
}
