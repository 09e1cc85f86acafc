//! The two analyses as every language reaches them, through the one entry of the ABI.

use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

use vargc::ffi::*;
use vargc::{AnyModel, Context, KnownOrder, Measure, Query, Status};

use crate::common::{assert_close, fit, series};
use crate::estimate::{chain, uniform};

#[derive(Clone, Copy)]
enum Given<'a> {
    Number(f64),
    Texts(&'a [&'a str]),
    /// Interleaved frames of three channels.
    Samples(&'a [f64]),
    List(&'a [Given<'a>]),
    Result(&'a Owned),
}
use Given::{List, Number, Samples, Texts};

struct Owned(*mut Value);

impl Drop for Owned {
    fn drop(&mut self) {
        unsafe { vargc_value_free(self.0) }
    }
}

unsafe fn add(list: *mut Value, name: &str, given: Given) {
    let (name, mut item) = (CString::new(name).unwrap(), null_mut());
    let numbers = |data: *const f64, shape: &[usize]| unsafe {
        let (kind, precision) = (Kind::Real as i32, Precision::Double as i32);
        vargc_value_add_numbers(
            list,
            name.as_ptr(),
            kind,
            data.cast(),
            precision,
            shape.as_ptr(),
            shape.len(),
            null_mut(),
        )
    };
    let status = match given {
        Number(number) => numbers(&number, &[]),
        Samples(frames) => numbers(frames.as_ptr(), &[3, frames.len() / 3]),
        Texts(texts) => {
            let texts: Vec<CString> = texts.iter().map(|text| CString::new(*text).unwrap()).collect();
            let pointers: Vec<_> = texts.iter().map(|text| text.as_ptr()).collect();
            unsafe {
                vargc_value_add_texts(list, name.as_ptr(), pointers.as_ptr(), &texts.len(), 1, null_mut())
            }
        }
        List(items) => unsafe {
            let status = vargc_value_add_list(list, name.as_ptr(), &mut item);
            items.iter().for_each(|&given| add(item, "", given));
            status
        },
        Given::Result(value) => unsafe { vargc_value_add_copy(list, name.as_ptr(), value.0, null_mut()) },
    };
    assert_eq!(status, Status::Ok);
}

fn run(name: &CStr, arguments: &[(&str, Given)]) -> Result<Owned, String> {
    let (mut list, mut result) = (Owned(null_mut()), Owned(null_mut()));
    unsafe {
        vargc_value_new(&mut list.0);
        add(list.0, "layout", Texts(&["channels_first"]));
        arguments.iter().for_each(|&(name, given)| add(list.0, name, given));
        match vargc_run(name.as_ptr(), list.0, null(), &mut result.0) {
            Status::Ok => Ok(result),
            _ => Err(CStr::from_ptr(vargc_error_message()).to_string_lossy().into_owned()),
        }
    }
}

impl Owned {
    fn numbers(&self, name: &CStr) -> Vec<f64> {
        unsafe {
            let value = vargc_value_find(self.0, name.as_ptr());
            let mut numbers = vec![0.0; vargc_value_length(value)];
            assert_eq!(vargc_value_get(value, numbers.as_mut_ptr(), numbers.len()), Status::Ok);
            numbers
        }
    }

    fn order(&self) -> String {
        let letter = |index| unsafe {
            CStr::from_ptr(vargc_value_text(vargc_value_find(self.0, c"order".as_ptr()), index))
        };
        (0..3).map(|index| letter(index).to_str().unwrap()).collect()
    }
}

const NAMES: (&str, Given) = ("names", Texts(&["a", "b", "c"]));
const ORDER: (&str, Given) = ("order", Number(1.0));

#[test]
fn var_zero_lag_takes_one_recording_or_several() {
    let (frames, more) = (chain([uniform; 3], 1000, 1), chain([uniform; 3], 500, 2));
    let x = ("x", Samples(&frames));
    let unnamed = run(c"var_zero_lag", &[x, ORDER]).unwrap();
    assert_eq!(unnamed.numbers(c"order"), [2.0, 0.0, 1.0]);
    assert_eq!(unnamed.numbers(c"direction"), [0.0, 1.0, -1.0, -1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);
    let order = |arguments: &[(&str, Given)]| run(c"var_zero_lag", arguments).map(|result| result.order());
    assert_eq!(
        order(&[("recordings", List(&[Samples(&frames), Samples(&more)])), ORDER, NAMES]).unwrap(),
        "cab"
    );
    assert_eq!(order(&[x, NAMES, ("before", Texts(&["b", "a", "c"]))]).unwrap(), "bac");
    assert_eq!(
        order(&[x, NAMES, ("before", List(&[Texts(&["b", "c"]), Texts(&["a", "b"])]))]).unwrap(),
        "abc"
    );
    assert_eq!(order(&[x, NAMES, ("first", Texts(&["b"])), ("last", Texts(&["a"]))]).unwrap(), "bca");
    assert!(order(&[x, NAMES, ("before", Texts(&["b"]))]).unwrap_err().contains("two or more"));
    assert!(order(&[x, ("alpha", Number(0.7))]).unwrap_err().contains("alpha"));
    assert!(order(&[]).unwrap_err().contains("one of the two"));
}

#[test]
fn granger_range_gives_what_the_model_gives() {
    let frames = chain([uniform; 3], 500, 3);
    let model = run(c"var_fit", &[("x", Samples(&frames)), ORDER, NAMES]).unwrap();
    let question = [("measure", Texts(&["ipdc"])), ("freqs", Number(0.1)), ("first", Texts(&["c"]))];
    let found =
        run(c"granger_range", &[&[("model", Given::Result(&model))], &question[..]].concat()).unwrap();
    let (query, mut known) = (Query::new(Measure::Ipdc).frequencies(&[0.1]), KnownOrder::default());
    known.first = vec![2];
    let range = AnyModel::from(fit(&series(&frames, 3), 1))
        .range_over_orders(&query, &known, &Context::new())
        .unwrap();
    assert_close(&found.numbers(c"lower"), &range.lower.values, 1e-12);
    assert_close(&found.numbers(c"upper"), &range.upper.values, 1e-12);
    assert_eq!(found.numbers(c"is_exact"), [1.0]);
}
