//! The results as a report to read.

use vargc::{Choice, Direction, Order, Test};

use super::advice::with_flags;
use super::analysis::{Analysis, Measured};
use super::arguments::Arguments;
use super::links::Link;
use super::table::Table;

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

fn data_lines(table: &Table, arguments: &Arguments) -> Vec<String> {
    let names = &table.names;
    let listed = match names.len() {
        ..=NAMES_LISTED => names.join(", "),
        count => format!("{}, ..., {}", names[..NAMES_LISTED - 2].join(", "), names[count - 1]),
    };
    let rate = arguments.reading.fs.map_or(String::new(), |fs| format!(" at {fs} Hz"));
    let mut lines =
        vec![format!("data   {} samples{rate} of {} channels: {listed}", table.lines.len(), names.len())];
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

/// The values of one measure, and below them the p-values of its bands. The first cell is left empty.
fn measure_rows(measured: &Measured, link: &Link) -> Vec<Vec<String>> {
    let Measured { name, overall, in_bands } = measured;
    let values =
        link.read(&overall.values).chain(in_bands.iter().flat_map(|tested| link.read(&tested.values)));
    let mut row = vec![String::new(), (*name).to_owned()];
    row.extend(values.map(|value| format!("{value:.4}").replace("-0.0000", "0.0000")));
    row.extend(overall.p_values.iter().flat_map(|p_values| link.read(p_values)).map(probability));
    let below = in_bands.iter().filter_map(|tested| tested.p_values.as_ref()).map(|p_values| {
        ["", "  p in band", ""]
            .map(str::to_owned)
            .into_iter()
            .chain(link.read(p_values).map(probability))
            .collect()
    });
    std::iter::once(row).chain(below).collect()
}

fn link_table(analysis: &Analysis, links: &[&Link]) -> Vec<String> {
    let names = &analysis.links.names;
    let bands = analysis.bands.iter().map(|band| band.name.as_str());
    let p = analysis.measures.iter().any(|measured| measured.overall.p_values.is_some()).then_some("p");
    let heading = ["source -> target", "measure", "overall"].into_iter().chain(bands).chain(p);
    let mut rows = vec![heading.map(str::to_owned).collect::<Vec<_>>()];
    for link in links {
        let first = rows.len();
        rows.extend(analysis.measures.iter().flat_map(|measured| measure_rows(measured, link)));
        rows[first][0] = format!("{} -> {}", names[link.source], names[link.target]);
    }
    aligned(&rows)
}

fn legend(analysis: &Analysis, arguments: &Arguments) -> Vec<String> {
    let given = if arguments.pairwise || arguments.fit.pair_fits { "ignoring" } else { "given" };
    let mut lines = vec![format!(
        "GC is what the source's past adds to predicting the target, {given} the other channels."
    )];
    let mut add = |line: &str| lines.push(line.to_owned());
    if analysis.measures.len() > 1 {
        add("Instantaneous causality is their tie within one sample; it has no direction. iGC holds both.");
    }
    match arguments.direction {
        Direction::Reversed => {
            add("Time runs backward here, so a true link turns round and one from mixing stays.")
        }
        Direction::Net => add("Each value is net: that of the link less that of its opposite."),
        Direction::NetDifference => {
            add("Each value is the net GC less that with time reversed. Mixing alone leaves it near 0.");
            add(
                "A true effect within one sample can turn its sign: believe only links that plain GC shows too.",
            );
        }
        _ => {}
    }
    add("Values are log variance ratios, and a band shows the mean of the spectrum over it.");
    let gc = &analysis.measures[0];
    if gc.overall.p_values.is_some() {
        let test = match arguments.test.test {
            Test::F | Test::FTrace => "F",
            Test::Lr => "likelihood-ratio",
            other => &format!("{}Wald", if other.name() == "robust" { "robust " } else { "" }),
        };
        add(&format!(
            "p is the {test} test of the overall value, adjusted for the false discovery rate over all links."
        ));
    } else {
        add(
            "There are no p-values: the tests hold neither under a ridge penalty nor for a net or reversed value.",
        );
    }
    if gc.in_bands.as_ref().is_some_and(|tested| tested.p_values.is_some()) {
        add("p in band tests GC in that band, and is adjusted likewise over all links and bands.");
    }
    lines
}

pub(crate) fn write(analysis: &Analysis, table: &Table, arguments: &Arguments) -> String {
    let mut lines = Vec::from_iter(arguments.file.is_none().then(|| SIMULATION.to_owned()));
    lines.extend(data_lines(table, arguments));
    lines.push(model_line(analysis, arguments));
    lines.extend(bands_line(analysis));
    let mut links: Vec<&Link> = analysis.links.all.iter().collect();
    if links.len() > arguments.top {
        // A pair whose fit failed is NaN, and comes last.
        let gc =
            |link: &Link| link.read(&analysis.measures[0].overall.values).fold(f64::NEG_INFINITY, f64::max);
        links.sort_by(|a, b| gc(b).total_cmp(&gc(a)));
        let (top, count) = (arguments.top, links.len());
        lines.push(format!(
            "links  the {top} of {count} with the largest GC; --top all or --csv gives every one"
        ));
        links.truncate(top);
    }
    lines.push(String::new());
    lines.extend(link_table(analysis, &links));
    lines.push(String::new());
    lines.extend(legend(analysis, arguments));
    lines.push("\nChecks of the model".to_owned());
    lines.push(match &analysis.checks {
        Some(Ok(checks)) => with_flags(&checks.to_string()),
        Some(Err(error)) => format!("none: {}\n", with_flags(error.message())),
        None => "none: they need one model of the channels themselves; --channels picks those of a link\n"
            .to_owned(),
    });
    lines.join("\n")
}
