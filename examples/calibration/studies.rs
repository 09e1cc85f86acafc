//! The table of the tests that compare conditions or groups.

use vargc::{ClusterOptions, Context, Measure, PairedTest, Query, ResampleOptions, Result, UnpairedTest};

use crate::rates::{ALPHA, Scenario, WEAK_LINK};
use crate::{heading, row};

const SUBJECTS: usize = 14;
/// The second group, where groups are compared.
const OTHERS: usize = 9;
const FREQUENCIES: usize = 16;
/// The frequency at which single values are compared: that of the source's rhythm.
const PEAK: usize = 3;

/// The p-values of one study, in the order of the table's columns.
fn study(first: &Scenario, second: &Scenario, number: usize, context: &Context) -> Result<Vec<f64>> {
    let frequencies: Vec<f64> = (0..FREQUENCIES).map(|step| step as f64 / 30.0).collect();
    let query = Query::new(Measure::Gc).link(&[1], &[2]).frequencies(&frequencies);
    let spectra = |scenario: &Scenario, group: usize| -> Result<Vec<f64>> {
        let subject = |subject: usize| {
            let record = scenario.record((2 * number + group) * SUBJECTS + subject, context)?;
            Ok(vargc::estimate(&record, &query, &scenario.fit, context)?.values.values)
        };
        Ok((0..SUBJECTS).map(subject).collect::<Result<Vec<_>>>()?.concat())
    };
    let spectra = [spectra(first, 0)?, spectra(second, 1)?];
    let peaks =
        spectra.each_ref().map(|all| all.chunks(FREQUENCIES).map(|one| one[PEAK]).collect::<Vec<_>>());
    let mut p_values = Vec::new();
    for test in [PairedTest::Wilcoxon, PairedTest::T] {
        p_values.push(vargc::compare(&peaks[0], &peaks[1], 1, test, context)?[0].p_value);
    }
    for test in [UnpairedTest::MannWhitney, UnpairedTest::Welch] {
        p_values.push(vargc::compare_unpaired(&peaks[0], &peaks[1][..OTHERS], 1, test, context)?[0].p_value);
    }
    let resampling = ResampleOptions::new(39, number as u64);
    for (paired, count) in [(true, SUBJECTS), (false, OTHERS)] {
        let mut options = ClusterOptions::default();
        options.paired = paired;
        let (others, shape) = (&spectra[1][..count * FREQUENCIES], [1, FREQUENCIES, 1]);
        let found = vargc::compare_clusters(&spectra[0], others, shape, &options, &resampling, context)?;
        p_values.push(found.clusters.first().map_or(1.0, |cluster| cluster.p_value));
    }
    let in_trials = |scenario: &Scenario, trials: usize, condition: usize| {
        Scenario { trials, samples: 64, ..scenario.clone() }.record(2 * number + condition, context)
    };
    let (few, many) = (in_trials(first, 8, 0)?, in_trials(second, 24, 1)?);
    let test = vargc::compare_conditions(&few, &many, &query, &first.fit, &resampling, context)?;
    p_values.push(test.p_value.values[PEAK]);
    Ok(p_values)
}

pub(crate) fn comparisons(studies: usize) -> Result<()> {
    let columns = [
        "the link",
        "Wilcoxon",
        "paired t",
        "Mann-Whitney",
        "Welch",
        "paired clusters",
        "group clusters",
        "trials",
    ];
    heading("Comparisons of conditions and groups: % rejected", &columns);
    let chain = |weight| Scenario::chain_with(weight, studies, &[(2, 1)])?.correlated();
    for (name, first, second) in [
        ("absent in both", 0.0, 0.0),
        ("the same", WEAK_LINK, WEAK_LINK),
        ("doubles (power)", WEAK_LINK, 2.0 * WEAK_LINK),
    ] {
        let (first, second) = (chain(first)?, chain(second)?);
        let mut shares = vec![0.0; columns.len() - 1];
        for number in 0..studies {
            for (share, p_value) in shares.iter_mut().zip(study(&first, &second, number, &Context::new())?) {
                *share += f64::from(p_value <= ALPHA) / studies as f64;
            }
        }
        row(&[name], &shares);
    }
    Ok(())
}
