//! The value handle: the arguments and the results of analyses. Only the outermost value is freed, and all that it
//! holds lasts as long as it does.

use libc::{c_char, c_double, c_void, size_t};

use super::guard::guard;
use super::pointers::{Output, borrow, borrow_mut, create, input, release, text};
use super::{Precision, Value};
use crate::analyses::{Axis, Data, Kind, Text};
use crate::error::{check_length, ensure, error};
use crate::{Choice, Result, Status, limits};

/// The most dimensions of an array.
const MOST_AXES: usize = 32;

unsafe fn add(
    list: *mut Value,
    name: *const c_char,
    out: *mut *mut Value,
    make: impl FnOnce() -> Result<Value>,
) -> Status {
    guard(|| {
        let (out, item) = (Output::scalar("out", out)?, make()?);
        let name = if name.is_null() { Text::new("") } else { Text::new(&text("name", name)?) };
        let Data::Items(items) = &mut borrow_mut("list", list)?.data else {
            return Err(error!(InvalidArgument, "only a list takes items; add them to one"));
        };
        limits::push("the items", items, (name, Box::new(item)))?;
        out.write(items.last_mut().map(|(_, item)| &raw mut **item));
        Ok(())
    })
}

unsafe fn axes(shape: *const size_t, rank: usize) -> Result<(Vec<Axis>, usize)> {
    ensure!(
        rank <= MOST_AXES,
        TooLarge,
        "{rank} dimensions are past the limit of {MOST_AXES}; reshape the array"
    );
    let shape = input("shape", shape, rank)?;
    Ok((shape.iter().map(|&length| Axis::new("", length)).collect(), limits::count("the array", shape)?))
}

unsafe fn texts(texts: *const *const c_char, count: usize) -> Result<Value> {
    limits::ensure_memory("the texts", &[16, count])?;
    let texts = input("texts", texts, count)?.iter().map(|&each| text("a text", each));
    Ok(Value::texts(texts.collect::<Result<Vec<_>>>()?))
}

/// A new, empty list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_new(out: *mut *mut Value) -> Status {
    guard(|| create(out, || Ok(Value::record())))
}

/// Frees a value from `vargc_value_new`, `vargc_run` or `vargc_describe`, with all that it holds. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_free(value: *mut Value) {
    release(value);
}

/// Appends an empty list to a list. In this and the next three, `name` may be NULL for none, and `out`, which may be
/// NULL, gets the new item.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_add_list(
    list: *mut Value,
    name: *const c_char,
    out: *mut *mut Value,
) -> Status {
    add(list, name, out, || Ok(Value::record()))
}

/// Appends a column-major array of a `vargc_kind` of numbers, as a `vargc_precision`. A rank of 0 is one number, which
/// is copied. An array is not copied, so it must stay as it is until the list is freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_add_numbers(
    list: *mut Value,
    name: *const c_char,
    kind: i32,
    data: *const c_void,
    precision: i32,
    shape: *const size_t,
    rank: size_t,
    out: *mut *mut Value,
) -> Status {
    add(list, name, out, || {
        let (kind, (axes, count)) = (Kind::from_number(kind.into())?, axes(shape, rank)?);
        ensure!(
            kind as i32 <= Kind::Complex as i32,
            InvalidArgument,
            "{} is no kind of number; choose one",
            kind.name()
        );
        let length = if kind == Kind::Complex { 2 * count } else { count };
        let data = match Precision::from_number(precision.into())? {
            Precision::Double => Data::Doubles(input("data", data.cast::<f64>(), length)?.into()),
            Precision::Float => Data::Floats(input("data", data.cast(), length)?),
        };
        let value = Value { kind, data, axes };
        Ok(if rank == 0 { value.owned() } else { value })
    })
}

/// Appends a copy of a column-major array of texts in UTF-8. A rank of 0 is one text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_add_texts(
    list: *mut Value,
    name: *const c_char,
    data: *const *const c_char,
    shape: *const size_t,
    rank: size_t,
    out: *mut *mut Value,
) -> Status {
    add(list, name, out, || {
        let (axes, count) = axes(shape, rank)?;
        Ok(texts(data, count)?.along(axes))
    })
}

/// Appends a copy of any value, such as a model or a stream from a result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_add_copy(
    list: *mut Value,
    name: *const c_char,
    value: *const Value,
    out: *mut *mut Value,
) -> Status {
    add(list, name, out, || {
        let value = borrow("value", value)?;
        limits::ensure_memory("the copy", &[value.size()])?;
        Ok(value.clone())
    })
}

/// Names an axis of an array, and labels each position on it. `name` may be NULL, and a count of 0 gives no labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_set_axis(
    array: *mut Value,
    axis: size_t,
    name: *const c_char,
    labels: *const *const c_char,
    count: size_t,
) -> Status {
    guard(|| {
        let axes = &mut borrow_mut("array", array)?.axes;
        let rank = axes.len();
        let own = axes
            .get_mut(axis)
            .ok_or_else(|| error!(InvalidArgument, "the array has {rank} axes; give one below that"))?;
        let name = if name.is_null() { "".into() } else { text("name", name)? };
        if count > 0 {
            check_length("the labels", count, own.length)?;
            own.labels = Some(texts(labels, count)?.into());
        }
        own.name = Text::new(&name);
        Ok(())
    })
}

/// The `vargc_kind` of a value; -1 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_kind(value: *const Value) -> i32 {
    borrow("value", value).map_or(-1, |value| value.kind.number())
}

/// The number of its numbers, texts or items; 0 for NULL. A complex number counts as two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_length(value: *const Value) -> size_t {
    borrow("value", value).map_or(0, Value::length)
}

/// The number of its axes: 0 for one number, one text or a list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_rank(value: *const Value) -> size_t {
    borrow("value", value).map_or(0, |value| value.axes.len())
}

/// Describes an axis, and gives its length; 1 past the last. Its name and unit may be empty. Its labels are texts
/// or numbers, or NULL if it has none. Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_axis(
    value: *const Value,
    axis: size_t,
    name: *mut *const c_char,
    unit: *mut *const c_char,
    labels: *mut *const Value,
) -> size_t {
    let axis = borrow("value", value).ok().and_then(|value| value.axes.get(axis));
    write(name, axis.map_or(c"".as_ptr(), |axis| axis.name.as_ptr().cast()));
    write(unit, axis.map_or(c"".as_ptr(), |axis| axis.unit.as_ptr().cast()));
    write(labels, axis.and_then(|axis| axis.labels.as_deref()).map_or(std::ptr::null(), std::ptr::from_ref));
    axis.map_or(1, |axis| axis.length)
}

unsafe fn write<T: Copy>(out: *mut T, value: T) {
    if let Ok(out) = Output::scalar("an output", out) {
        out.write([value]);
    }
}

/// An item of a list, a table or a model; NULL past the last. `name`, which may be NULL, gets its name or an empty text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_item(
    list: *const Value,
    index: size_t,
    name: *mut *const c_char,
) -> *const Value {
    let Ok(Value { data: Data::Items(items), .. }) = borrow("list", list) else { return std::ptr::null() };
    items.get(index).map_or(std::ptr::null(), |(own, item)| {
        write(name, own.as_ptr().cast());
        &raw const **item
    })
}

/// The item of this name; NULL if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_find(list: *const Value, name: *const c_char) -> *const Value {
    let found =
        borrow("list", list).ok().zip(text("name", name).ok()).and_then(|(list, name)| list.item(&name));
    found.map_or(std::ptr::null(), std::ptr::from_ref)
}

/// One of its texts; NULL past the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_text(value: *const Value, index: size_t) -> *const c_char {
    let Ok(Value { data: Data::Texts(texts), .. }) = borrow("value", value) else { return std::ptr::null() };
    texts.get(index).map_or(std::ptr::null(), |text| text.as_ptr().cast())
}

/// Copies out its numbers, column-major.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_value_get(
    value: *const Value,
    values: *mut c_double,
    length: size_t,
) -> Status {
    guard(|| {
        let value = borrow("value", value)?;
        let out = Output::new("values", values, length, &[value.length()])?;
        match &value.data {
            Data::Doubles(numbers) => out.write(numbers.iter().copied()),
            Data::Floats(numbers) => out.write(numbers.iter().map(|&number| number.into())),
            _ => {
                return Err(error!(
                    InvalidArgument,
                    "the value is a {} and holds no numbers; read its kind first",
                    value.kind.name()
                ));
            }
        }
        Ok(())
    })
}
