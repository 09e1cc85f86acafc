//! A warning carries the numbers that its message speaks of.

use std::ptr::null_mut;

use vargc::Detail::{self, Channel, Count, Recording, Sample, Trial, Window};
use vargc::ffi::*;
use vargc::{Reduction, WarningKind};

use crate::api::*;
use crate::common;

fn number(index: usize, detail: Detail) -> Option<usize> {
    vargc_warning_number(index, detail as i32).try_into().ok()
}

/// Holds any warning of the last call to its words: a place that they name is there as a number too.
pub(crate) fn check(index: usize) -> Result<(), String> {
    let message = text(vargc_warning_message(index));
    if !message.ends_with(&text(vargc_warning_cause(index))) {
        return Err(format!("the cause is no part of {message:?}"));
    }
    // The cause of a failure is an error's message, and errors carry no numbers.
    let is_failure = vargc_warning_kind(index) == WarningKind::PartFailed as i32;
    let words = if is_failure { message.split(':').next().unwrap_or("") } else { &message };
    for (noun, detail) in [
        ("channel", Channel),
        ("sample", Sample),
        ("trial", Trial),
        ("recording", Recording),
        ("window", Window),
    ] {
        let names_one = |(start, _): (usize, &str)| {
            let rest = words[start + noun.len()..].trim_start_matches('s').strip_prefix(' ');
            rest.is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit() || first == '"'))
        };
        if words.match_indices(noun).any(names_one) && number(index, detail).is_none() {
            return Err(format!("no {noun} comes with {message:?}"));
        }
    }
    if words.starts_with(|first: char| first.is_ascii_digit()) && number(index, Count).is_none() {
        return Err(format!("no count comes with {message:?}"));
    }
    Ok(())
}

#[track_caller]
fn assert_carries(kind: WarningKind, expected: &[(Detail, usize)]) {
    let all = warnings();
    let index =
        all.iter().position(|warning| warning.0 == kind).unwrap_or_else(|| panic!("no {kind:?} in {all:?}"));
    for &(detail, value) in expected {
        assert_eq!(number(index, detail), Some(value), "{detail:?} of {:?}", all[index]);
    }
}

/// Five channels of white noise, with a spike in channel 3 at sample 420.
fn spiked() -> Vec<f64> {
    let mut frames = common::noise(&mut common::random(1), 5 * 600);
    frames[5 * 420 + 3] = 40.0;
    frames
}

#[test]
fn gaps_and_short_trials_are_counted_from_zero_in_any_index_base() {
    let mut frames = cardio(300, 1);
    [30, 31, 36].into_iter().for_each(|frame| frames[3 * frame + 1] = f64::NAN);
    let data = series(&frames, 3, "gaps=split index_base=1");
    assert_carries(WarningKind::Gaps, &[(Count, 3)]);
    data.fit("order=4").unwrap();
    assert_carries(WarningKind::ShortTrial, &[(Count, 1)]);
    let frames = cardio(300, 1);
    trials(&[&frames, &frames[..6], &frames[..9]], 3, "index_base=1").unwrap().fit("order=4").unwrap();
    assert_carries(WarningKind::ShortTrial, &[(Trial, 1), (Count, 2)]);
}

#[test]
fn a_channel_keeps_its_number_when_others_are_left_out_or_mixed() {
    let frames = spiked();
    let data = trials(&[&frames[..5 * 400], &frames[5 * 400..]], 5, "index_base=1").unwrap();
    let place = [(Channel, 3), (Sample, 20), (Trial, 1)];
    for settings in ["order=1", "order=1 pair_fits=1", "estimator=state_space", "estimator=welch"] {
        data.estimate(&query("gc"), settings).unwrap();
        assert_carries(WarningKind::Outliers, &place);
    }
    data.test(&query("gc").link(&[3], &[4]).given(&[]), "order=1").unwrap();
    assert_carries(WarningKind::Outliers, &place);
    let regions = query("gc").groups(&[&[3], &[0, 1], &[2, 4]]).components(Reduction::Count, 1.0);
    data.estimate(&regions, "order=1").unwrap();
    assert_carries(WarningKind::Outliers, &place);
    let (map, options) = (query("gc").link(&[3], &[1, 4]), options("order=1"));
    fill(|out, n| unsafe {
        vargc_series_local_map(data.0, map.0, options.0, null_mut(), 0, out, n, null_mut(), null_mut(), 0)
    })
    .unwrap();
    assert_carries(WarningKind::Outliers, &place);
}

#[test]
fn windows_and_recordings_are_numbered() {
    let (frames, gc, options) = (spiked(), query("gc"), options("order=1"));
    let data = series(&frames, 5, "");
    fill(|out, n| unsafe {
        vargc_series_measure_windows(data.0, gc.0, 200, 200, options.0, out, n, null_mut(), null_mut(), 0)
    })
    .unwrap();
    assert_carries(WarningKind::Outliers, &[(Window, 2), (Channel, 3), (Sample, 420)]);
    let cohort = create(vargc_cohort_free, |out| unsafe { vargc_cohort_new(5, options.0, out) }).unwrap();
    for recording in [&frames[..5 * 300], &frames[..5 * 6], &frames] {
        outcome(unsafe { vargc_cohort_add(cohort.0, &interleaved(recording, 5), 1, 5, 0, options.0) })
            .unwrap();
    }
    fill(|out, n| unsafe {
        vargc_cohort_measure(cohort.0, gc.0, options.0, out, n, null_mut(), null_mut(), 0)
    })
    .unwrap();
    assert_carries(WarningKind::PartFailed, &[(Recording, 1)]);
    assert_carries(WarningKind::Outliers, &[(Recording, 2), (Channel, 3), (Sample, 420)]);
}

#[test]
fn a_shifted_mean_names_its_channel_and_too_few_replicates_their_count() {
    let (mut frames, link) = (cardio(500, 1), query("gc").link(&[0], &[1]));
    let model = fit(&frames, 3, "order=2").unwrap();
    frames.iter_mut().skip(2).step_by(3).for_each(|value| *value += 1e3);
    let data = series(&frames, 3, "");
    model.local(&data, &link, "").unwrap();
    assert_carries(WarningKind::DataMismatch, &[(Channel, 2), (Count, 1)]);
    let options = options("order=2 replicates=7");
    create(vargc_result_free, |out| unsafe {
        vargc_series_surrogate_result(data.0, link.0, std::ptr::null(), 0, options.0, out)
    })
    .unwrap();
    assert_carries(WarningKind::FewReplicates, &[(Count, 7)]);
}
