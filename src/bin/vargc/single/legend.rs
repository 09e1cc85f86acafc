//! The lines below the report's table, which say how to read it.

use vargc::{Choice, Correction, Direction, Given, Measure, Property, Test};

use super::super::arguments::Arguments;
use super::results::{Analysis, title};

/// The level at which the report marks a p-value that the guarded test does not bear out.
pub(super) const LEVEL: f64 = 0.05;

fn of_measures(arguments: &Arguments) -> Vec<String> {
    let given = match arguments.conditioning {
        Some(Given::Selected) => "given a few selected",
        _ if arguments.pairwise || arguments.fit.pair_fits => "ignoring the other",
        _ => "given the other",
    };
    let describe = |&measure: &Measure| match measure {
        Measure::Gc => {
            Some(format!("GC is what the source's past adds to predicting the target, {given} channels."))
        }
        Measure::Instantaneous => Some(
            "Instantaneous causality is their tie within one sample; it has no direction. iGC holds both."
                .to_owned(),
        ),
        Measure::Igc if arguments.measures.contains(&Measure::Instantaneous) => None,
        _ => Some(format!("{}: {}", title(measure), measure.help())),
    };
    let mut lines: Vec<String> = arguments.measures.iter().filter_map(describe).collect();
    let mut add = |line: &str| lines.push(line.to_owned());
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
    match arguments.measures.iter().all(|measure| measure.has(Property::Granger)) {
        true => add("Values are log variance ratios, and a band shows the mean of the spectrum over it."),
        false => {
            add("Granger measures are log variance ratios. A band shows the mean of the spectrum over it.")
        }
    }
    lines
}

fn of_tests(analysis: &Analysis, arguments: &Arguments) -> Vec<String> {
    let test = match arguments.test() {
        Test::F | Test::FTrace => "F",
        Test::Lr => "likelihood-ratio",
        Test::Wald => "Wald",
        Test::Robust => "robust Wald",
        other => other.name(),
    };
    let adjusted = match arguments.correction.unwrap_or(Correction::Fdr) {
        Correction::None => "not adjusted".to_owned(),
        Correction::Fdr => "adjusted for the false discovery rate".to_owned(),
        other => format!("adjusted by the rule {:?}", other.name()),
    };
    let mut lines = Vec::new();
    let in_time = analysis.overall().any(|tested| tested.p_values.is_some());
    let in_bands = analysis.in_bands().any(|tested| tested.p_values.is_some());
    lines.extend(match (in_time, in_bands) {
        (true, true) => Some(format!(
            "p is the {test} test of the overall value, {adjusted} over all links; p in band, over links and bands."
        )),
        (true, false) => Some(format!("p is the {test} test of the overall value, {adjusted} over all links.")),
        (false, true) => Some(format!(
            "p in band is the {test} test of the value above it, {adjusted} over all links and bands."
        )),
        (false, false) => None,
    });
    if lines.is_empty() {
        lines.push(match arguments.has_ridge() || arguments.direction != Direction::Forward {
            true => "There are no p-values: the tests hold neither under a ridge penalty nor for a net or reversed value.",
            false => "There are no p-values for these measures and options.",
        }.to_owned());
    }
    if analysis.overall().any(|tested| tested.guarded.is_some()) {
        lines.push(
            "guarded is the same by a test that also holds under drift, steps and spikes: prefer it."
                .to_owned(),
        );
    }
    if analysis.in_bands().any(|tested| tested.guarded.is_some()) {
        lines.push(format!(
            "? marks a p below {LEVEL} that the guarded test does not bear out; --test guarded gives its own."
        ));
    }
    let unit = if analysis.fs.is_some() { "Hz" } else { "cycles per sample" };
    lines.extend(analysis.blind_below.map(|frequency| {
        format!("The guarded test cannot see a link slower than {frequency:.3} {unit}; a longer --memory lowers that.")
    }));
    lines
}

pub(super) fn lines(analysis: &Analysis, arguments: &Arguments) -> Vec<String> {
    [of_measures(arguments), of_tests(analysis, arguments)].concat()
}
