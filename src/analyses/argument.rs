//! A named value, read as the type that its analysis needs.

use std::borrow::Cow;

use super::value::{Axis, Data, Kind, Value};
use crate::choice::Choice;
use crate::error::{Error, Result, ensure, error};
use crate::limits;

/// Past this, a double no longer holds every whole number.
const LARGEST_COUNT: f64 = (1u64 << 53) as f64;

#[derive(Clone, Copy)]
pub(super) struct Argument<'a> {
    pub(super) name: &'a str,
    pub(super) value: &'a Value,
}

impl<'a> Argument<'a> {
    /// The field of this name, if the value is a list that has one.
    pub(super) fn field(self, name: &'a str) -> Option<Self> {
        self.value.item(name).map(|value| Self { name, value })
    }

    /// The items of a list with their own names, each under this one's name for messages.
    pub(super) fn items(self) -> impl ExactSizeIterator<Item = (&'a str, Self)> {
        self.value.items().map(move |(own, value)| (own, Self { value, ..self }))
    }

    pub(super) fn is_empty(self) -> bool {
        self.value.length() == 0
    }

    pub(super) fn is_text(self) -> bool {
        self.value.kind == Kind::Text
    }

    /// An error that says what the argument must be.
    pub(super) fn must_be(self, what: &str) -> Error {
        error!(InvalidArgument, "{} must be {what}", self.name)
    }

    pub(super) fn not_numbers(self) -> Error {
        let found = match self.value.kind {
            Kind::List if self.value.items().any(|(name, _)| !name.is_empty()) => "struct or named list",
            Kind::List => "cell or list",
            kind => kind.name(),
        };
        self.must_be(&format!("real numbers, not {found}"))
    }

    pub(super) fn numbers(self) -> Result<Cow<'a, [f64]>> {
        if self.value.kind == Kind::Complex { Err(self.not_numbers()) } else { self.parts() }
    }

    /// The numbers as they lie, of which a complex one is two.
    pub(super) fn parts(self) -> Result<Cow<'a, [f64]>> {
        match &self.value.data {
            Data::Doubles(values) => Ok(Cow::Borrowed(values)),
            Data::Floats(values) => {
                let mut doubles = limits::reserve(self.name, &[values.len()])?;
                doubles.extend(values.iter().map(|&value| f64::from(value)));
                Ok(doubles.into())
            }
            _ if self.is_empty() => Ok(Cow::Borrowed(&[])),
            _ => Err(self.not_numbers()),
        }
    }

    pub(super) fn number(self) -> Result<f64> {
        match self.numbers().as_deref() {
            Ok(&[number]) => Ok(number),
            _ => Err(self.must_be("one number")),
        }
    }

    pub(super) fn count(self) -> Result<usize> {
        let number = self.number().map_err(|_| self.must_be("one whole number from 0"))?;
        ensure!(
            number <= LARGEST_COUNT.min(usize::MAX as f64) || number.is_nan(),
            TooLarge,
            "{} is {number}, past every limit; check it",
            self.name
        );
        if number >= 0.0 && number.fract() == 0.0 {
            Ok(number as usize)
        } else {
            Err(self.must_be("one whole number from 0"))
        }
    }

    pub(super) fn flag(self) -> Result<bool> {
        match self.number() {
            Ok(0.0) => Ok(false),
            Ok(1.0) => Ok(true),
            _ => Err(self.must_be("true or false")),
        }
    }

    pub(super) fn texts(self) -> Result<Vec<&'a str>> {
        match &self.value.data {
            Data::Texts(texts) => Ok(texts.iter().map(|text| text.as_str()).collect()),
            Data::Items(_) => self.items().map(|(_, item)| item.text()).collect(),
            _ if self.is_empty() => Ok(Vec::new()),
            _ => Err(self.must_be("text")),
        }
    }

    pub(super) fn text(self) -> Result<&'a str> {
        match &self.value.data {
            Data::Texts(texts) if texts.len() == 1 => Ok(texts[0].as_str()),
            _ => Err(self.must_be("one line of text")),
        }
    }

    pub(super) fn choice<T: Choice>(self) -> Result<T> {
        T::from_name(self.text()?)
    }

    /// The length along an axis. Hosts differ on whether trailing axes of length 1 are there.
    pub(super) fn extent(self, axis: usize) -> usize {
        self.value.axes.get(axis).map_or(1, |axis| axis.length)
    }

    pub(super) fn rank(self) -> usize {
        self.value.axes.len()
    }

    /// Whether it has at most one axis that is not of length 1, and is no deeper than a matrix.
    pub(super) fn is_vector(self) -> bool {
        self.rank() <= 1 || (self.rank() == 2 && (self.extent(0) == 1 || self.extent(1) == 1))
    }

    /// The names along an axis, if it has any.
    pub(super) fn names(self, axis: usize) -> Option<Vec<String>> {
        self.value.axes.get(axis)?.names()
    }

    /// As "3 x 4".
    pub(super) fn size(self) -> String {
        let extents: Vec<String> =
            (0..self.rank().max(1)).map(|axis| self.extent(axis).to_string()).collect();
        extents.join(" x ")
    }

    /// The axes before the last, and the last. A vector has only a last.
    pub(super) fn split_last(self) -> (Vec<Axis>, Axis) {
        let mut axes = self.value.axes.clone();
        // Only a labelled axis of length 1 is known to be meant, since MATLAB has no vectors.
        if self.is_vector() && axes.iter().all(|axis| axis.length != 1 || axis.labels.is_none()) {
            axes.retain(|axis| axis.length != 1);
        }
        let last = axes.pop().unwrap_or_else(|| Axis::new("", 1));
        (axes, last)
    }

    /// Numbers in this argument's shape and labels.
    pub(super) fn shaped(self, values: Vec<f64>) -> Value {
        Value::array(self.value.axes.clone(), values)
    }

    /// A stack of square matrices of this size, and how many there are.
    pub(super) fn slices(self, channels: usize) -> Result<(Cow<'a, [f64]>, usize)> {
        let values = self.numbers()?;
        if values.is_empty() {
            return Ok((values, 0));
        }
        ensure!(
            self.rank() <= 3 && [self.extent(0), self.extent(1)] == [channels; 2],
            InvalidArgument,
            "{} is {}; for {channels} channels give it as {channels} x {channels} x lags",
            self.name,
            self.size()
        );
        Ok((values, self.extent(2)))
    }
}
