//! The results as a report to read.

use vargc::{Choice, Order};

use super::super::advice::with_flags;
use super::super::arguments::Arguments;
use super::super::links::Link;
use super::super::output::rounded;
use super::super::table::Table;
use super::legend::{self, LEVEL};
use super::results::{Analysis, Measured, Tested, title};

const LINKS_SHOWN: usize = 20;
const NAMES_LISTED: usize = 8;
const SIMULATION: &str = "\
A simulation in which breathing (RESP) drives blood pressure (SAP), and both drive heart
period (RR). For a recording of your own, give FILE --fs HZ; see --help.
";

/// One number, or the least and the most.
fn span(numbers: impl Iterator<Item = usize> + Clone) -> String {
    let least = numbers.clone().min().unwrap_or(0);
    let most = numbers.max().unwrap_or(0);
    if least == most { least.to_string() } else { format!("{least} to {most}") }
}

fn data_lines(table: &Table, fs: Option<f64>, arguments: &Arguments) -> Vec<String> {
    let names = &table.names;
    let listed = match names.len() {
        ..=NAMES_LISTED => names.join(", "),
        count => format!("{}, ..., {}", names[..NAMES_LISTED - 2].join(", "), names[count - 1]),
    };
    let rate = arguments.reading.fs.or(fs.map(rounded)).map_or(String::new(), |fs| format!(" at {fs} Hz"));
    let mut lines =
        vec![format!("data   {} samples{rate} of {} channels: {listed}", table.samples(), names.len())];
    if table.trials.len() > 1 {
        let lengths = span(table.trials.iter().map(|rows| rows.len()));
        lines.push(format!("trials {}, of {lengths} samples each", table.trials.len()));
    }
    lines
}

fn model_line(analysis: &Analysis, arguments: &Arguments) -> String {
    let of_links = analysis.orders.iter().flat_map(|orders| &orders.values).filter(|order| !order.is_nan());
    let orders =
        span(analysis.model.iter().map(|model| model.order()).chain(of_links.map(|&order| order as usize)));
    let chosen = match arguments.fit.order {
        Order::Best(criterion, _) => format!("chosen by {}", criterion.name().to_uppercase()),
        _ => "as given".to_owned(),
    };
    let mut line =
        format!("model  order {orders}, {chosen}; fitted by {}", analysis.method.name().to_uppercase());
    if arguments.fit.pair_fits {
        line += " to each pair";
    }
    if arguments.has_ridge() {
        let penalty = analysis.model.as_ref().map(|model| format!(" of {:.3e}", model.info().ridge));
        let chosen = if arguments.fit.choose_ridge { ", chosen by cross-validation" } else { "" };
        line += &format!(" with a ridge penalty{}{chosen}", penalty.unwrap_or_default());
    }
    line
}

fn bands_line(analysis: &Analysis) -> Option<String> {
    let bands = analysis.bands.iter().map(|band| match band.name.strip_suffix("Hz") {
        Some(edges) => edges.to_owned(),
        None => format!("{} {}-{}", band.name, band.edges.low, band.edges.high),
    });
    (!analysis.bands.is_empty()).then(|| format!("bands  {} Hz", bands.collect::<Vec<_>>().join(", ")))
}

/// Pads the first two columns on the right, and the numbers on the left.
fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let cells = |column: usize| rows.iter().filter_map(move |row| row.get(column));
    let width = |column: usize| cells(column).map(|cell| cell.chars().count()).max().unwrap_or(0).min(60);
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

fn probability(p: f64) -> String {
    if p < 0.001 { "<0.001".to_owned() } else { format!("{p:.3}") }
}

/// The p-values of a link's bands, with a mark on those that the guarded test does not bear out.
fn band_p_values(tested: &Tested, link: &Link) -> Option<Vec<String>> {
    let guarded: Vec<f64> = tested.guarded.iter().flat_map(|guarded| link.read(guarded)).collect();
    let cell = |(band, p): (usize, f64)| {
        let is_doubted = p < LEVEL && guarded.get(band).is_some_and(|guarded| *guarded >= LEVEL);
        format!("{}{}", if is_doubted { "?" } else { "" }, probability(p))
    };
    Some(link.read(tested.p_values.as_ref()?).enumerate().map(cell).collect())
}

/// The values of one measure, and below them the p-values of its bands. The first cell is left empty.
fn measure_rows(measured: &Measured, link: &Link) -> Vec<Vec<String>> {
    let Measured { measure, overall, in_bands } = measured;
    let mut row = vec![String::new(), title(*measure).to_owned()];
    row.extend(overall.is_none().then(String::new));
    let values = overall.iter().chain(in_bands).flat_map(|tested| link.read(&tested.values));
    row.extend(values.map(|value| format!("{value:.4}").replace("-0.0000", "0.0000")));
    let p_values = overall.iter().flat_map(|tested| tested.p_values.iter().chain(&tested.guarded));
    row.extend(p_values.flat_map(|p_values| link.read(p_values)).map(probability));
    let below = in_bands.as_ref().and_then(|tested| band_p_values(tested, link));
    let below =
        below.map(|cells| ["", "  p in band", ""].map(str::to_owned).into_iter().chain(cells).collect());
    std::iter::once(row).chain(below).collect()
}

fn link_table(analysis: &Analysis, links: &[&Link]) -> Vec<String> {
    let names = &analysis.links.names;
    let bands = analysis.bands.iter().map(|band| band.name.as_str());
    let p = analysis.overall().any(|tested| tested.p_values.is_some()).then_some("p");
    let guarded = analysis.overall().any(|tested| tested.guarded.is_some()).then_some("guarded");
    let heading = ["source -> target", "measure", "overall"].into_iter().chain(bands).chain(p).chain(guarded);
    let mut rows = vec![heading.map(str::to_owned).collect::<Vec<_>>()];
    for link in links {
        let first = rows.len();
        rows.extend(analysis.measures.iter().flat_map(|measured| measure_rows(measured, link)));
        rows[first][0] = format!("{} -> {}", names[link.source], names[link.target]);
    }
    aligned(&rows)
}

pub(crate) fn write(analysis: &Analysis, table: &Table, arguments: &Arguments) -> String {
    let mut lines = Vec::from_iter(arguments.files.is_empty().then(|| SIMULATION.to_owned()));
    lines.extend(data_lines(table, analysis.fs, arguments));
    lines.push(model_line(analysis, arguments));
    lines.extend(bands_line(analysis));
    let mut links: Vec<&Link> = analysis.links.all.iter().collect();
    let (top, count) = (arguments.top.unwrap_or(LINKS_SHOWN), links.len());
    if count > top {
        let Measured { measure, overall, in_bands } = &analysis.measures[0];
        // A pair whose fit failed is NaN, and comes last.
        let size = |link: &Link| {
            let values = overall
                .as_ref()
                .or(in_bands.as_ref())
                .into_iter()
                .flat_map(|tested| link.read(&tested.values));
            values.fold(f64::NEG_INFINITY, f64::max)
        };
        links.sort_by(|a, b| size(b).total_cmp(&size(a)));
        let name = title(*measure);
        lines.push(format!(
            "links  the {top} of {count} with the largest {name}; --top all or --csv gives every one"
        ));
        links.truncate(top);
    }
    lines.push(String::new());
    lines.extend(link_table(analysis, &links));
    lines.push(String::new());
    lines.extend(legend::lines(analysis, arguments));
    lines.push("\nChecks of the model".to_owned());
    lines.push(match &analysis.checks {
        Some(Ok(checks)) => with_flags(&checks.to_string()),
        Some(Err(error)) => format!("none: {}\n", with_flags(error.message())),
        None => "none: they need one model of the channels themselves; --channels picks those of a link\n"
            .to_owned(),
    });
    lines.join("\n")
}
