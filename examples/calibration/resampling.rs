//! The tables of surrogate tests and bootstrap intervals.

use vargc::{Choice, Context, FitOptions, Measure, Query, Result, Scheme};

use crate::rates::{Distortion, MOVING_SCHEMES, Scenario, domains, surrogates};
use crate::{heading, row, scenarios};

pub(crate) fn surrogate(records: usize) -> Result<()> {
    heading("Surrogate tests of GC: % rejected", &["records", "scheme", "time", "0.1", "0.3", "LF", "HF"]);
    for (name, scenario) in scenarios(records)?.into_iter().filter(|(name, _)| *name != "AIC") {
        for scheme in MOVING_SCHEMES {
            row(
                &[name, scheme.name()],
                &scenario.surrogate_rates(&domains(Measure::Gc), &surrogates(scheme))?,
            );
        }
    }
    Ok(())
}

pub(crate) fn schemes(records: usize) -> Result<()> {
    let columns = ["records", "scheme", "GC", "PDC at 0.1", "DTF at 0.1", "GC anywhere"];
    heading("The scheme \"model\", and anywhere: % rejected", &columns);
    let correlated = Scenario::uncoupled(records)?.correlated()?;
    let scenarios = [
        ("uncoupled", Scenario::uncoupled(records)?),
        ("correlated", correlated.clone()),
        ("mixed", Scenario::mixed(records)?),
        // DTF is not zero where there is an indirect path.
        ("no path, correlated", Scenario::chain(records, &[(0, 1), (0, 2), (1, 2)])?.correlated()?),
        ("changing variance", correlated.distorted(Distortion::ChangingVariance)),
        ("weak link (power)", Scenario::chain(records, &[(2, 1)])?),
    ];
    let gc = Query::new(Measure::Gc);
    let [pdc, dtf] = [Measure::Pdc, Measure::Dtf].map(|measure| Query::new(measure).frequencies(&[0.1]));
    let queries = [gc.clone(), pdc, dtf];
    for (name, scenario) in scenarios {
        for scheme in [Scheme::Iaaft, Scheme::Model] {
            let mut rates = scenario.surrogate_rates(&queries, &surrogates(scheme))?;
            rates.push(scenario.surrogate_anywhere_rate(&gc, scheme)?);
            row(&[name, scheme.name()], &rates);
        }
    }
    Ok(())
}

pub(crate) fn block_lengths(records: usize) -> Result<()> {
    let columns = ["block length", "narrow: time", "narrow: 0.1", "narrow: 0.3", "order too low", "power"];
    heading("Block permutation: % rejected", &columns);
    let (narrow, weak) = (Scenario::narrow(records)?, Scenario::chain(records, &[(2, 1)])?);
    let underfitted = Scenario { fit: FitOptions::order(1), ..Scenario::uncoupled(records)? };
    let queries = domains(Measure::Gc);
    for length in [Some(1), Some(5), None, Some(32), Some(64)] {
        let mut options = surrogates(Scheme::Block);
        options.block_length = length;
        let rates = [
            narrow.surrogate_rates(&queries[..2], &options)?,
            underfitted.surrogate_rates(&queries[..1], &options)?,
            weak.surrogate_rates(&queries[..1], &options)?,
        ];
        row(&[&length.map_or("default".to_owned(), |length| length.to_string())], &rates.concat());
    }
    Ok(())
}

pub(crate) fn local(records: usize) -> Result<()> {
    let columns = ["records", "scheme", "GC", "window mean", "window SD", "values outside the bounds"];
    heading("Local GC: % rejected", &columns);
    for (name, scenario) in scenarios(records)?.into_iter().take(2) {
        for scheme in MOVING_SCHEMES {
            row(&[name, scheme.name()], &scenario.local_rates(0, &[1], scheme)?);
        }
    }
    Ok(())
}

pub(crate) fn coverage(records: usize) -> Result<()> {
    heading("Bootstrap 95% intervals: % covering", &["link", "true GC", "samples", "time", "0.1", "0.3"]);
    let [time, spectrum, _] = domains(Measure::Gc);
    for samples in [256, 1024] {
        let scenario = Scenario { samples, ..Scenario::chain(records, &[(1, 0), (2, 1), (0, 2)])? };
        let truth = vargc::measure(&scenario.model, &time, &Context::new())?;
        let shares = [scenario.coverage(&time, 199)?, scenario.coverage(&spectrum, 199)?].concat();
        for (index, (name, &(target, source))) in
            ["strong", "weak", "zero"].iter().zip(&scenario.links).enumerate()
        {
            let shares: Vec<f64> = shares.iter().copied().skip(index).step_by(3).collect();
            row(&[name, &format!("{:.3}", truth.at(target, source, 0)), &samples.to_string()], &shares);
        }
    }
    Ok(())
}
