//! granger_study and the comparisons of its table, through the one entry of the ABI.

use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

use vargc::ffi::*;
use vargc::{Context, FitOptions, PairedTest, Status, UnpairedTest};

use crate::common::{assert_close, simulate};
use crate::{NAMES, chain, options, simulated};

enum Given<'a> {
    /// A number, a vector or a matrix, by its shape.
    Numbers(Vec<f64>, Vec<usize>),
    Texts(Vec<&'a str>),
    List(Vec<(&'a str, Given<'a>)>),
    Earlier(&'a Found),
}

use Given::{Earlier, List, Numbers, Texts};

fn number(value: f64) -> Given<'static> {
    Numbers(vec![value], Vec::new())
}

/// A result, and the warnings of its call.
struct Found(*mut Value, String);

impl Drop for Found {
    fn drop(&mut self) {
        unsafe { vargc_value_free(self.0) }
    }
}

fn text(pointer: *const std::ffi::c_char) -> String {
    unsafe { CStr::from_ptr(pointer) }.to_str().unwrap().to_owned()
}

impl Found {
    fn at(&self, path: &str) -> *const Value {
        let find =
            |value, name: &str| unsafe { vargc_value_find(value, CString::new(name).unwrap().as_ptr()) };
        let value = path.split('.').fold(self.0.cast_const(), find);
        assert!(!value.is_null(), "there is no {path}");
        value
    }

    fn numbers(&self, path: &str) -> Vec<f64> {
        let mut values = vec![0.0; unsafe { vargc_value_length(self.at(path)) }];
        assert_eq!(unsafe { vargc_value_get(self.at(path), values.as_mut_ptr(), values.len()) }, Status::Ok);
        values
    }

    fn texts(&self, path: &str) -> Vec<String> {
        let value = self.at(path);
        (0..unsafe { vargc_value_length(value) })
            .map(|at| text(unsafe { vargc_value_text(value, at) }))
            .collect()
    }
}

fn add(list: *mut Value, name: &str, given: &Given) {
    let (name, mut item) = (CString::new(name).unwrap(), null_mut());
    let status = match given {
        Numbers(values, shape) => unsafe {
            let data = values.as_ptr().cast();
            vargc_value_add_numbers(
                list,
                name.as_ptr(),
                0,
                data,
                Precision::Double as i32,
                shape.as_ptr(),
                shape.len(),
                &mut item,
            )
        },
        Texts(texts) => {
            let owned: Vec<CString> = texts.iter().map(|text| CString::new(*text).unwrap()).collect();
            let pointers: Vec<_> = owned.iter().map(|text| text.as_ptr()).collect();
            unsafe {
                vargc_value_add_texts(list, name.as_ptr(), pointers.as_ptr(), &texts.len(), 1, &mut item)
            }
        }
        List(_) => unsafe { vargc_value_add_list(list, name.as_ptr(), &mut item) },
        Earlier(found) => unsafe { vargc_value_add_copy(list, name.as_ptr(), found.0, &mut item) },
    };
    assert_eq!(status, Status::Ok);
    if let List(items) = given {
        items.iter().for_each(|(name, given)| add(item, name, given));
    }
}

fn run(name: &str, arguments: &[(&str, Given)]) -> Result<Found, String> {
    let (mut list, mut out) = (null_mut(), null_mut());
    assert_eq!(unsafe { vargc_value_new(&mut list) }, Status::Ok);
    let list = Found(list, String::new());
    arguments.iter().for_each(|(name, given)| add(list.0, name, given));
    match unsafe { vargc_run(CString::new(name).unwrap().as_ptr(), list.0, null(), &mut out) } {
        Status::Ok => Ok(Found(
            out,
            (0..vargc_warning_count()).map(|at| text(vargc_warning_message(at)) + "\n").collect(),
        )),
        _ => Err(text(vargc_error_message())),
    }
}

const RECORDS: [&str; 8] = ["r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7"];

/// Records whose seeds are their numbers, the first four of 300 samples and the rest of `later`.
fn study<'a>(later: usize, more: Vec<(&'a str, Given<'a>)>) -> Result<Found, String> {
    let record = |(seed, name): (usize, &'a str)| {
        let samples = if seed < 4 { 300 } else { later };
        (name, Numbers(simulate(&chain(), samples, seed as u64), vec![3, samples]))
    };
    let mut arguments = vec![
        ("recordings", List(RECORDS.into_iter().enumerate().map(record).collect())),
        ("layout", Texts(vec!["channels_first"])),
        ("names", Texts(NAMES.to_vec())),
        ("fs", number(1.0)),
        ("order", number(2.0)),
        ("from", Texts(vec!["SAP"])),
        ("to", Texts(vec!["RR"])),
    ];
    arguments.extend(more);
    run("granger_study", &arguments)
}

/// Subjects a to d at rest, and then d to a tilted. The table lists the recordings backward.
fn design() -> (&'static str, Given<'static>) {
    let column = |words: &'static str| Texts(words.split(' ').rev().collect());
    let conditions = column("rest rest rest rest tilt tilt tilt tilt");
    (
        "subjects",
        List(vec![
            ("recording", column("r0 r1 r2 r3 r4 r5 r6 r7")),
            ("subject", column("a b c d d c b a")),
            ("condition", conditions),
        ]),
    )
}

#[test]
fn the_table_is_that_of_the_core_whole_or_in_shares() {
    let asked = |more: Option<(&'static str, Given<'static>)>| {
        let mut all = vec![
            ("measures", Texts(vec!["gc", "gain"])),
            ("bands", Texts(vec!["LF", "HF"])),
            ("zero_lag_order", Texts(NAMES.to_vec())),
        ];
        all.extend(more);
        all
    };
    let whole = study(300, asked(Some(design()))).unwrap();
    let mut options = options(FitOptions::order(2));
    (options.measures, options.query) =
        (vec![vargc::Measure::Gc, vargc::Measure::Gain], options.query.link(&[1], &[2]));
    let rows = simulated(&chain(), 0..8, &options, &Context::new()).rows;
    assert_eq!(whole.numbers("table.value"), rows.iter().map(|row| row.value).collect::<Vec<_>>());
    assert_eq!(whole.numbers("table.p_value"), rows.iter().map(|row| row.p_value).collect::<Vec<_>>());
    assert_eq!(whole.texts("table.band")[..5], ["overall", "LF", "HF", "LF", "HF"]);
    assert_eq!(whole.texts("quality.subject").concat(), "abcddcba");

    let shares = [0.0, 1.0, 2.0]
        .map(|own| study(300, asked(Some(("share", Numbers(vec![own, 3.0], vec![2]))))).unwrap());
    let mut joining = asked(None);
    joining.push(("shares", List(shares.iter().map(|share| ("", Earlier(share))).collect())));
    let joined = study(300, joining).unwrap();
    for column in ["table.debiased", "table.p_value", "table.samples", "quality.whiteness"] {
        assert_eq!(joined.numbers(column), whole.numbers(column));
    }
}

#[test]
fn bands_may_differ_by_recording_and_failures_stay_apart() {
    let lows = (0..8).map(|record| 0.1 + 0.05 * f64::from(record));
    let edges = Numbers(lows.clone().chain(lows.clone().map(|low| low + 0.08)).collect(), vec![8, 2]);
    let found =
        study(300, vec![("measures", Texts(vec!["pdc"])), ("bands", List(vec![("HF", edges)]))]).unwrap();
    assert_eq!(found.numbers("table.low"), lows.take(7).collect::<Vec<_>>());
    assert!(found.texts("quality.messages")[7].contains("past the Nyquist frequency"));
    let short = study(4, Vec::new()).unwrap();
    assert_eq!((short.texts("table.recording").len(), short.1.lines().count()), (4, 1));
    assert!(short.1.contains("no result for \"r4\"") && !short.texts("quality.failure")[4].is_empty());
    assert!(study(300, vec![("given", Texts(vec!["BP"]))]).err().unwrap().contains("\"BP\""));
}

#[test]
fn comparisons_match_the_rows_by_subject() {
    let found = study(300, vec![design()]).unwrap();
    let by = |column| [("first", Earlier(&found)), ("by", Texts(vec![column])), ("test", Texts(vec!["t"]))];
    let compared = run("compare_paired", &by("condition")).unwrap();
    let values = found.numbers("table.value");
    let tilted: Vec<f64> = values[4..].iter().rev().copied().collect();
    let by_hand = vargc::compare(&values[..4], &tilted, 1, PairedTest::T, &Context::new()).unwrap();
    assert_close(&compared.numbers("table.statistic"), &[by_hand[0].statistic], 1e-12);
    assert_eq!(
        (compared.texts("levels"), compared.1.as_str()),
        (vec!["rest".to_owned(), "tilt".to_owned()], "")
    );
    assert!(run("compare_paired", &by("subject")).err().unwrap().contains("takes 4 values"));
    assert!(run("compare_unpaired", &by("condition")[..2]).err().unwrap().contains("is in both groups"));
    assert!(run("compare_clusters", &by("condition")[..1]).err().unwrap().contains("several rows"));
}

#[test]
fn groups_of_unequal_length_are_warned_of_unless_debiased() {
    let groups =
        ("subjects", List(vec![("group", Numbers(vec![1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0], vec![8]))]));
    let found = study(60, vec![groups, ("freqs", Numbers(vec![0.1, 0.2, 0.3], vec![3]))]).unwrap();
    let by =
        |column| [("first", Earlier(&found)), ("by", Texts(vec!["group"])), ("column", Texts(vec![column]))];
    assert!(run("compare_unpaired", &by("value")).unwrap().1.contains("298 samples at order 2.0"));
    let compared = run("compare_unpaired", &by("debiased")).unwrap();
    let values = found.numbers("table.debiased");
    let by_hand =
        vargc::compare_unpaired(&values[..16], &values[16..], 4, UnpairedTest::default(), &Context::new());
    assert_eq!(
        compared.numbers("p_value"),
        by_hand.unwrap().iter().map(|row| row.p_value).collect::<Vec<_>>()
    );
    assert_eq!(compared.1, "");
    // Every subject has this link at all three frequencies, so only the data's own signs give so large a mass.
    let clusters = run("compare_clusters", &by("")[..1]).unwrap();
    assert_eq!(
        (clusters.numbers("cluster_size"), clusters.numbers("cluster_p")),
        (vec![3.0], vec![1.0 / 128.0])
    );
    assert_eq!(clusters.numbers("table.frequency"), [0.1, 0.2, 0.3]);
}
