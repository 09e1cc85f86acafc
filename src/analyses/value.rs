//! Arguments and results as one kind of tree: arrays with labelled axes, texts, and lists of those.

use std::borrow::Cow;
use std::sync::{Arc, Mutex};

use super::rows::Live;
use crate::choice::choices;

/// What a `vargc_value` holds.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Real numbers.
    Real = 0,
    /// Whole numbers that count something, or NaN.
    Count = 1,
    /// Positions, counted from the option index_base, or NaN.
    Index = 2,
    /// 0 and 1.
    Logical = 3,
    /// Complex numbers, each as its real and its imaginary part.
    Complex = 4,
    /// Texts in UTF-8.
    Text = 5,
    /// Items, of which any may have a name.
    List = 6,
    /// Named columns of one length.
    Table = 7,
    /// The named fields of a model, as it is stored.
    Model = 8,
    /// A stream. Its copies are the same stream.
    Stream = 9,
    /// Real numbers that lie in the buffer given to `vargc_run_into`.
    Lent = 10,
}

choices!(Kind, "kind": Real "real", Count "count", Index "index", Logical "logical", Complex "complex", Text "text",
    List "list", Table "table", Model "model", Stream "stream", Lent "lent");

/// Text that ends in a zero byte, so that C can read it where it lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Text(String);

impl Text {
    pub(crate) fn new(text: &str) -> Self {
        Self(text.replace('\0', " ") + "\0")
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0[..self.0.len() - 1]
    }

    pub(crate) fn as_ptr(&self) -> *const u8 {
        self.0.as_ptr()
    }
}

#[derive(Clone)]
pub(crate) enum Data {
    /// What is borrowed belongs to the caller of the ABI, who keeps it for as long as the value.
    Doubles(Cow<'static, [f64]>),
    Floats(&'static [f32]),
    Texts(Vec<Text>),
    /// Each item has a box, so that a pointer to it outlasts the growth of the list.
    Items(Vec<(Text, Box<Value>)>),
    Stream(Arc<Mutex<Live>>),
}

/// One dimension of an array.
#[derive(Clone)]
pub(crate) struct Axis {
    pub(crate) length: usize,
    pub(crate) name: Text,
    pub(crate) unit: Text,
    /// A text or a number for each position.
    pub(crate) labels: Option<Arc<Value>>,
}

impl Axis {
    pub(crate) fn new(name: &str, length: usize) -> Self {
        Self { length, name: Text::new(name), unit: Text::new(""), labels: None }
    }

    pub(crate) fn named(name: &str, labels: &[impl AsRef<str>]) -> Self {
        Self { labels: Some(Arc::new(Value::texts(labels))), ..Self::new(name, labels.len()) }
    }

    pub(crate) fn measured(name: &str, unit: &str, positions: Vec<f64>) -> Self {
        let axis = Self::new(name, positions.len());
        Self { unit: Text::new(unit), labels: Some(Arc::new(Value::reals(positions))), ..axis }
    }

    /// `length` whole numbers from `first`.
    pub(crate) fn numbered(name: &str, first: usize, length: usize) -> Self {
        Self { labels: Some(Arc::new(Value::counts(first..first + length))), ..Self::new(name, length) }
    }

    /// Its labels, if they are texts.
    pub(crate) fn names(&self) -> Option<Vec<String>> {
        match &self.labels.as_ref()?.data {
            Data::Texts(texts) if texts.iter().any(|text| !text.as_str().is_empty()) => {
                Some(texts.iter().map(|text| text.as_str().to_owned()).collect())
            }
            _ => None,
        }
    }
}

/// An argument or a result of an analysis: an array with labelled axes, texts, or a list of values.
#[derive(Clone)]
pub struct Value {
    pub(crate) kind: Kind,
    pub(crate) data: Data,
    /// None for one number or one text, and for a list.
    pub(crate) axes: Vec<Axis>,
}

impl Value {
    /// Column-major real numbers.
    pub(crate) fn array(axes: impl IntoIterator<Item = Axis>, values: Vec<f64>) -> Self {
        let axes: Vec<Axis> = axes.into_iter().collect();
        debug_assert!(values.len().is_multiple_of(axes.iter().map(|axis| axis.length).product()));
        Self { kind: Kind::Real, data: Data::Doubles(values.into()), axes }
    }

    pub(crate) fn real(value: f64) -> Self {
        Self::array([], vec![value])
    }

    pub(crate) fn reals(values: Vec<f64>) -> Self {
        Self::array([Axis::new("", values.len())], values)
    }

    pub(crate) fn count(count: usize) -> Self {
        Self::real(count as f64).of(Kind::Count)
    }

    pub(crate) fn counts(counts: impl IntoIterator<Item = usize>) -> Self {
        Self::reals(counts.into_iter().map(|count| count as f64).collect()).of(Kind::Count)
    }

    /// Positions from 0, as the caller counts them.
    pub(crate) fn indices(indices: impl IntoIterator<Item = usize>, base: usize) -> Self {
        Self::counts(indices.into_iter().map(|index| index + base)).of(Kind::Index)
    }

    pub(crate) fn flag(flag: bool) -> Self {
        Self::real(flag.into()).of(Kind::Logical)
    }

    pub(crate) fn text(text: &str) -> Self {
        Self { kind: Kind::Text, data: Data::Texts(vec![Text::new(text)]), axes: Vec::new() }
    }

    pub(crate) fn texts(texts: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let texts: Vec<Text> = texts.into_iter().map(|text| Text::new(text.as_ref())).collect();
        Self { kind: Kind::Text, axes: vec![Axis::new("", texts.len())], data: Data::Texts(texts) }
    }

    /// An empty list, for [`Self::with`] to fill.
    pub(crate) fn record() -> Self {
        Self::list([])
    }

    pub(crate) fn table() -> Self {
        Self::record().of(Kind::Table)
    }

    pub(crate) fn list(items: impl IntoIterator<Item = Self>) -> Self {
        let items = items.into_iter().map(|item| (Text::new(""), Box::new(item))).collect();
        Self { kind: Kind::List, data: Data::Items(items), axes: Vec::new() }
    }

    pub(crate) fn of(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    pub(crate) fn along(self, axes: impl IntoIterator<Item = Axis>) -> Self {
        Self { axes: axes.into_iter().collect(), ..self }
    }

    /// Appends an item, unless it is `None`.
    pub(crate) fn with(mut self, name: &str, item: impl Into<Option<Self>>) -> Self {
        if let (Data::Items(items), Some(item)) = (&mut self.data, item.into()) {
            items.push((Text::new(name), Box::new(item)));
        }
        self
    }

    /// The items of a list, with their names.
    pub(crate) fn items(&self) -> impl ExactSizeIterator<Item = (&str, &Self)> {
        let items: &[_] = if let Data::Items(items) = &self.data { items } else { &[] };
        items.iter().map(|(name, item)| (name.as_str(), &**item))
    }

    pub(crate) fn item(&self, name: &str) -> Option<&Self> {
        self.items().find(|(own, _)| *own == name).map(|(_, item)| item)
    }

    pub(crate) fn is_list(&self) -> bool {
        matches!(self.data, Data::Items(_))
    }

    /// The number of its numbers, texts or items. A complex number is two.
    pub(crate) fn length(&self) -> usize {
        match &self.data {
            Data::Doubles(values) => values.len(),
            Data::Floats(values) => values.len(),
            Data::Texts(texts) => texts.len(),
            Data::Items(items) => items.len(),
            Data::Stream(_) => 1,
        }
    }

    /// About how many numbers' worth of memory a copy takes.
    pub(crate) fn size(&self) -> usize {
        self.length() + self.items().map(|(_, item)| 16 + item.size()).sum::<usize>()
    }

    pub(crate) fn shape(&self) -> Vec<usize> {
        self.axes.iter().map(|axis| axis.length).collect()
    }

    /// A copy of a small value that borrows nothing from the caller.
    pub(crate) fn owned(&self) -> Self {
        let data = match &self.data {
            Data::Doubles(values) => Data::Doubles(values.to_vec().into()),
            Data::Floats(values) => Data::Doubles(values.iter().map(|&value| f64::from(value)).collect()),
            Data::Items(items) => {
                Data::Items(items.iter().map(|(name, item)| (name.clone(), Box::new(item.owned()))).collect())
            }
            other => other.clone(),
        };
        Self { kind: self.kind, data, axes: self.axes.clone() }
    }
}
