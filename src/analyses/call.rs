//! One call of an analysis. Its arguments are checked here, against its row, before any route is chosen.

use std::sync::{Mutex, PoisonError};

use super::argument::Argument;
use super::options::Settings;
use super::row::{Analysis, Field};
use super::samples::Layout;
use super::value::{Axis, Kind, Value};
use crate::choice::Choice;
use crate::error::{Result, check_length, ensure, error};
use crate::limits;

/// Arrays with fewer numbers are copied out, which costs less than asking for a buffer.
const FEWEST_LENT: usize = 1 << 15;

/// Inputs that mean nothing without another.
const DEPENDENT: [(&str, &str); 2] = [("summary", "bands"), ("group_names", "groups")];

pub(super) struct Call<'a> {
    row: &'static Analysis,
    /// What was given, each with its description.
    given: Vec<(Field, &'a Value)>,
    pub(super) base: &'a Settings,
    pub(super) layout: Layout,
    /// Whether its row takes a parametric test.
    pub(super) is_test: bool,
    /// A switch for tests, which turns every quick route off.
    pub(super) takes_general_route: bool,
    room: Mutex<Option<&'a mut [f64]>>,
}

impl<'a> Call<'a> {
    pub(super) fn new(
        row: &'static Analysis,
        arguments: &'a Value,
        base: &'a Settings,
        room: Option<&'a mut [f64]>,
    ) -> Result<Self> {
        ensure!(arguments.is_list(), InvalidArgument, "the arguments must be a list of named values");
        let (inputs, all) = (row.all_inputs(), Argument { name: "the arguments", value: arguments });
        let mut call = Self {
            row,
            given: Vec::new(),
            base,
            layout: all.field("layout").map_or(Ok(Layout::default()), Argument::choice)?,
            is_test: inputs.iter().any(|field| field.name == "extra_lags"),
            takes_general_route: all.field("general_route").map_or(Ok(false), Argument::flag)?,
            room: Mutex::new(room),
        };
        for (name, value) in
            arguments.items().filter(|(name, _)| !matches!(*name, "layout" | "general_route"))
        {
            let field = inputs.iter().find(|field| field.name == name).ok_or_else(|| {
                let known: Vec<&str> = inputs.iter().map(|field| field.name).collect();
                error!(InvalidArgument, "unknown option {name:?}; choose from {}", known.join(", "))
            })?;
            ensure!(!call.has(name), InvalidArgument, "the option {name} is given twice; keep one");
            call.given.push((*field, value));
        }
        for name in row.needs.split_whitespace() {
            call.need(name)?;
        }
        for (name, needed) in DEPENDENT {
            ensure!(
                !call.has(name) || call.has(needed),
                InvalidArgument,
                "{name} applies to {needed}; give the option {needed} too"
            );
        }
        ensure!(
            !(call.has("order") && call.has("criterion")),
            InvalidArgument,
            "both order and criterion are given; keep one"
        );
        Ok(call)
    }

    pub(super) fn name(&self) -> &'static str {
        self.row.name
    }

    /// The number that the caller gives the first channel, sample or trial.
    pub(super) fn first(&self) -> usize {
        self.base.series.labels.index_base
    }

    pub(super) fn get(&self, name: &str) -> Option<Argument<'a>> {
        self.given().find(|(field, _)| field.name == name).map(|(_, argument)| argument)
    }

    pub(super) fn given(&self) -> impl Iterator<Item = (&Field, Argument<'a>)> {
        self.given.iter().map(|(field, value)| (field, Argument { name: field.name, value }))
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// The first input that was given from these groups.
    pub(super) fn any_of(&self, groups: &[&str]) -> Option<&'static str> {
        self.given.iter().find(|(field, _)| groups.contains(&field.group)).map(|(field, _)| field.name)
    }

    pub(super) fn need(&self, name: &str) -> Result<Argument<'a>> {
        self.get(name)
            .ok_or_else(|| error!(InvalidArgument, "{} needs the option {name}; give it", self.name()))
    }

    /// An optional input, as `read` makes it.
    pub(super) fn read<T>(
        &self,
        name: &str,
        read: impl FnOnce(Argument<'a>) -> Result<T>,
    ) -> Result<Option<T>> {
        self.get(name).map(read).transpose()
    }

    /// An input, or the default that its row states.
    fn or_default<T>(&self, name: &str, read: impl Fn(Argument) -> Result<T>) -> Result<T> {
        if let Some(argument) = self.get(name) {
            return read(argument);
        }
        let described =
            self.row.inputs.iter().copied().chain(Field::shared()).find(|field| field.name == name);
        match described.map_or("", |field| field.default) {
            "" => read(self.need(name)?),
            text => {
                read(Argument { name, value: &text.parse().map_or_else(|_| Value::text(text), Value::real) })
            }
        }
    }

    pub(super) fn number(&self, name: &str) -> Result<f64> {
        self.or_default(name, |argument| argument.number())
    }

    pub(super) fn count(&self, name: &str) -> Result<usize> {
        self.or_default(name, |argument| argument.count())
    }

    pub(super) fn flag(&self, name: &str) -> Result<bool> {
        self.or_default(name, |argument| argument.flag())
    }

    pub(super) fn choice<T: Choice>(&self, name: &str) -> Result<T> {
        self.or_default(name, |argument| argument.choice())
    }

    /// The settings of a call that has no samples.
    pub(super) fn settings(&self) -> Result<Settings> {
        let mut settings = self.base.clone();
        for (field, argument) in self.given() {
            field.option.map_or(Ok(()), |key| settings.read(key, argument))?;
        }
        Ok(settings)
    }

    /// An array that `write` fills: in the caller's buffer if it is large and the caller offers one.
    pub(super) fn fill(
        &self,
        axes: Vec<Axis>,
        write: impl FnOnce(&mut [f64]) -> Result<()>,
    ) -> Result<Value> {
        let shape: Vec<usize> = axes.iter().map(|axis| axis.length).collect();
        let length = limits::count("the result", &shape)?;
        match self
            .room
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .take()
            .filter(|_| length >= FEWEST_LENT)
        {
            Some(room) => {
                check_length("values", room.len(), length)?;
                write(room)?;
                Ok(Value::array(axes, Vec::new()).of(Kind::Lent))
            }
            None => {
                let mut values = limits::zeros("the result", &shape)?;
                write(&mut values)?;
                Ok(Value::array(axes, values))
            }
        }
    }
}
