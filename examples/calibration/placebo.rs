//! The tables of the guarded test: on simulated faults, and on real signals that cannot be linked.

use vargc::{Measure, Result, Test};

use crate::faulty::{BEYOND, LINKS, NULLS};
use crate::placebos::{beats, heartbeats, placebos, planted, recipe};
use crate::tally::{Tally, in_bands, link, options};
use crate::{heading, row};

/// The share of the target's steps that a planted link makes up.
const PLANTED: f64 = 0.15;

pub(crate) fn guarded(records: usize) -> Result<()> {
    let columns = ["records", "F", "robust", "guarded", "LF", "HF", "warned"];
    heading("The guarded test on simulated records: % rejected, and % with a warning", &columns);
    let time = link(Measure::Gc);
    for kind in NULLS.iter().chain(BEYOND).chain(LINKS) {
        let [f, robust, guarded] =
            [Test::F, Test::Robust, Test::Guarded].map(|test| Tally::of(kind, records, &time, test));
        let fs = kind.record(0).options.labels.fs;
        let bands = in_bands(&[(0.04 * fs, 0.15 * fs), (0.15 * fs, 0.4 * fs)]);
        let bands = Tally::of(kind, records, &bands, Test::Guarded);
        row(
            &[kind.name],
            &[f.rejected, robust.rejected, guarded.rejected, bands.rejected, vec![guarded.warned]].concat(),
        );
    }
    Ok(())
}

pub(crate) fn placebo(records: usize) -> Result<()> {
    let columns =
        ["signals", "plain F", "guarded", "worst band", "warned", "planted link: robust", "guarded"];
    heading("Real signals that cannot be linked: % rejected, and % with a warning", &columns);
    let time = link(Measure::Gc);
    for placebo in placebos() {
        let pairs = || (0..records).map(&placebo.pair);
        let untreated = pairs().map(|mut record| {
            record.options.mains = 0.0;
            record
        });
        let plain = Tally::new(untreated, &time, &options(Test::F, None));
        let guarded = Tally::new(pairs(), &time, &recipe(Test::Guarded));
        let bands = Tally::new(pairs(), &in_bands(placebo.bands), &recipe(Test::Guarded));
        let worst = bands.rejected.iter().copied().fold(0.0, f64::max);
        let power =
            |test| Tally::new(pairs().map(|record| planted(record, PLANTED)), &time, &recipe(test)).rejected;
        let shares = [
            plain.rejected,
            guarded.rejected,
            vec![worst, guarded.warned],
            power(Test::Robust),
            power(Test::Guarded),
        ];
        row(&[placebo.name], &shares.concat());
    }
    let Some(people) = heartbeats() else { return Ok(()) };
    heading(
        "The heartbeats of each person: % with a link, and % with a warning",
        &["link", "robust", "guarded", "warned"],
    );
    for (name, target) in [("SAP to RR", 0), ("RR to SAP", 1)] {
        let records = || {
            people
                .iter()
                .map(|person| beats(vec![person[target].clone(), person[1 - target].clone()], &person[0]))
        };
        let [robust, guarded] =
            [Test::Robust, Test::Guarded].map(|test| Tally::new(records(), &time, &recipe(test)));
        row(&[name], &[robust.rejected[0], guarded.rejected[0], guarded.warned]);
    }
    Ok(())
}
