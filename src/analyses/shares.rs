//! Work that spreads over processes. A share is a plain value, and all shares join into exactly the result of one call.

use std::ops::Range;

use super::argument::Argument;
use super::call::Call;
use super::recording::Recording;
use super::value::Value;
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Error, Result, Status, ensure, error};
use crate::limits;
use crate::numerics::threads;
use crate::warning::{Detail, Warning};

/// What came of one part of a job.
pub(super) struct Outcome {
    pub(super) result: Result<Value>,
    pub(super) warnings: Vec<Warning>,
}

/// The outcomes of all parts, or the share of them that a worker was asked for.
pub(super) enum Spread {
    All(Vec<Outcome>),
    Share(Value),
}

fn damaged() -> Error {
    error!(InvalidArgument, "the shares are not those of this call; give the result of each share, in order")
}

impl Outcome {
    /// A field of its result, or why there is none.
    pub(super) fn field<'a>(&'a self, name: &'a str) -> Result<Argument<'a>> {
        let result = self.result.as_ref().map_err(Error::clone)?;
        result.item(name).map(|value| Argument { name, value }).ok_or_else(damaged)
    }

    fn into_value(self) -> Value {
        let warning = |warning: &Warning| {
            let numbers =
                Detail::ALL.iter().map(|&detail| warning.number(detail).map_or(-1.0, |number| number as f64));
            Value::record()
                .with("kind", Value::text(warning.kind.name()))
                .with("place", Value::text(warning.place()))
                .with("cause", Value::text(warning.cause()))
                .with("numbers", Value::reals(numbers.collect()))
        };
        let value = Value::record().with("warnings", Value::list(self.warnings.iter().map(warning)));
        match self.result {
            Ok(result) => value.with("result", result),
            Err(error) => value
                .with("status", Value::text(error.status().name()))
                .with("message", Value::text(error.message())),
        }
    }

    fn read(part: Argument) -> Result<Self> {
        let warning = |(_, warning): (&str, Argument)| {
            let field = |name| warning.field(name).ok_or_else(damaged);
            let text = |name| Ok(field(name)?.texts()?.concat());
            let numbers = field("numbers")?.numbers()?;
            let known = Detail::ALL.iter().zip(numbers.iter()).filter(|(_, number)| **number >= 0.0);
            let warning = Warning::new(field("kind")?.choice()?, text("cause")?).after(&text("place")?);
            Ok(known.fold(warning, |warning, (&detail, &number)| warning.with(detail, number as usize)))
        };
        let warnings =
            part.field("warnings").ok_or_else(damaged)?.items().map(warning).collect::<Result<_>>()?;
        let result = match (part.field("result"), part.field("status"), part.field("message")) {
            (Some(result), ..) => Ok(result.value.clone()),
            (_, Some(status), Some(message)) => Err(Error::new(status.choice()?, message.text()?)),
            _ => return Err(damaged()),
        };
        Ok(Self { result, warnings })
    }
}

impl Call<'_> {
    /// The parts, of `total`, that the input "share" asks for.
    pub(super) fn share(&self, total: usize) -> Result<Option<Range<usize>>> {
        self.read("share", |share| {
            let first = self.first() as f64;
            match share.numbers()?[..] {
                [own, count]
                    if own.fract() == 0.0
                        && count.fract() == 0.0
                        && (0.0..count).contains(&(own - first)) =>
                {
                    let edge = |share: f64| (total as u128 * share as u128 / count as u128) as usize;
                    Ok(edge(own - first)..edge(own - first + 1.0))
                }
                _ => Err(share.must_be("the number of one share, and the number of shares")),
            }
        })
    }

    /// The outcomes that the input "shares" holds.
    pub(super) fn shares(&self) -> Result<Option<Vec<Outcome>>> {
        self.read("shares", |shares| {
            let parts = shares.items().map(|(_, share)| share.field("outcomes").ok_or_else(damaged));
            let parts = parts.collect::<Result<Vec<_>>>()?;
            parts.into_iter().flat_map(Argument::items).map(|(_, part)| Outcome::read(part)).collect()
        })
    }

    /// Runs `work` on each of the input "recordings", in threads, or on a share of them. Each is prepared, analysed
    /// and dropped in turn. A result may travel through any language, so it should hold plain vectors and texts.
    pub(super) fn each_recording(
        &self,
        context: &Context,
        work: impl Fn(usize, Recording, &Context) -> Result<Value> + Sync,
    ) -> Result<Spread> {
        /// Enough to make two recordings worth two threads.
        const WORK_OF_EACH: f64 = 1e7;
        let names = self.recording_names()?;
        if let Some(outcomes) = self.shares()? {
            ensure!(outcomes.len() == names.len(), InvalidArgument, "{}", damaged());
            return Ok(Spread::All(outcomes));
        }
        let share = self.share(names.len())?;
        let own = share.clone().unwrap_or(0..names.len());
        limits::ensure_memory("the result", &[160, own.len()])?;
        let outcomes =
            threads::map(context, own.clone(), WORK_OF_EACH * own.len() as f64, |index, context| {
                let (result, warnings) =
                    context.apart(|| work(index, self.recording_among(index, &names)?, context));
                match result {
                    Err(error) if error.status() == Status::Cancelled => Err(error),
                    result => Ok(Outcome { result, warnings }),
                }
            })?;
        Ok(if share.is_some() { Spread::Share(as_share(outcomes)) } else { Spread::All(outcomes) })
    }
}

pub(super) fn as_share(outcomes: impl IntoIterator<Item = Outcome>) -> Value {
    Value::record().with("outcomes", Value::list(outcomes.into_iter().map(Outcome::into_value)))
}
