//! Streams, the only values that change in place.

use std::sync::{Arc, Mutex, MutexGuard, TryLockError};

use super::local::one_link;
use super::prelude::*;
use crate::analyses::channels::Channels;
use crate::analyses::samples::{Form, Samples};
use crate::analyses::stored;
use crate::analyses::value::Data;
use crate::limits;
use crate::measures::LocalStream;
use crate::model::Stream;

const STREAM: Field = field("stream", "stream", "A stream from var_stream or local_stream.");

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "var_stream",
        help: "Remember the latest samples of a live signal\n\nstream_model then gives exactly the fit of those samples.",
        needs: "channels window",
        takes: "@var -covariates",
        inputs: &[
            field("channels", "count or texts", "The number of channels, or their names."),
            field("window", "count", "The number of samples to remember."),
        ],
        gives: "=stream",
        run: var_stream,
        ..Analysis::BLANK
    },
    Analysis {
        name: "local_stream",
        help: "Follow the local GC of a live signal under a fixed model",
        needs: "model",
        leads: "from to given history",
        takes: "gaps scale forgetting_time",
        gives: "=stream gc about",
        outputs: &[field("gc", "real", "What the local values average to under the model.")],
        run: |call, context| {
            let (stored, settings) = (call.model()?, call.settings()?);
            let (model, question) =
                (stored.model.var("local GC")?, one_link(call.question(&stored.channels, Alone::Refused)?)?);
            let mut stream =
                LocalStream::new(model, &question.query, settings.history, settings.series.gaps, context)?;
            if let Some(time) = settings.forgetting_time {
                stream = stream.with_baseline(time)?;
            }
            let gc = Value::real(stream.gc());
            Ok(question.describe(new(stored.channels, Flow::Local(Box::new(stream))).with("gc", gc)))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "stream_push",
        help: "Give a stream new samples\n\nAfter an error, none of them was taken.",
        needs: "stream",
        leads: "x",
        inputs: &[STREAM, field("x", "samples", "One block of samples.")],
        gives: "values frames",
        outputs: &[
            field("values", "array", "From a local stream, the local GC of each new sample."),
            field("frames", "real", "From the other kind, how many samples it has been given."),
        ],
        run: stream_push,
        ..Analysis::BLANK
    },
    Analysis {
        name: "stream_model",
        help: "Fit the samples that a stream remembers",
        needs: "stream",
        inputs: &[STREAM],
        gives: "model",
        run: |call, context| match &open(call)?.flow {
            Flow::Window(stream) => stored::write(&stream.model(context)?.into()),
            Flow::Local(_) => {
                Err(error!(InvalidArgument, "a stream of local GC fits no model; make one with var_stream"))
            }
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "stream_reset",
        help: "Make a stream of local GC forget the past\n\nUse it at the start of a trial.",
        needs: "stream",
        inputs: &[STREAM],
        run: |call, _| {
            let Flow::Local(stream) = &mut open(call)?.flow else {
                return Err(error!(
                    InvalidArgument,
                    "only a stream of local GC can be reset; give one of the right kind"
                ));
            };
            stream.reset();
            Ok(Value::record())
        },
        ..Analysis::BLANK
    },
];

enum Flow {
    Window(Box<Stream>),
    Local(Box<LocalStream>),
}

pub(crate) struct Live {
    channels: Channels,
    flow: Flow,
}

fn new(channels: Channels, flow: Flow) -> Value {
    let data = Data::Stream(Arc::new(Mutex::new(Live { channels, flow })));
    Value::record().with("stream", Value { kind: Kind::Stream, data, axes: Vec::new() })
}

fn open<'a>(call: &Call<'a>) -> Result<MutexGuard<'a, Live>> {
    let given = call.need("stream")?;
    let Data::Stream(stream) = &given.value.data else {
        return Err(given.must_be("from var_stream or local_stream"));
    };
    // Waiting would hang if it is this thread's own progress callback that asks.
    stream.try_lock().map_err(|error| match error {
        TryLockError::WouldBlock => {
            error!(InvalidArgument, "the stream is in use by another call; wait for that to end")
        }
        TryLockError::Poisoned(_) => {
            error!(Internal, "a defect stopped a call of this stream; make a new one")
        }
    })
}

fn var_stream(call: &Call, _: &Context) -> Result<Value> {
    let given = call.need("channels")?;
    let names = if given.is_text() || given.value.is_list() { Some(given) } else { None };
    let count = names.map_or_else(|| given.count(), |names| Ok(names.value.length()))?;
    limits::check_channels(count)?;
    let mut settings = call.base.clone();
    let names = names.or(call.get("names")).map_or(Ok(Vec::new()), Argument::texts)?;
    settings.series.labels.names = names.into_iter().map(str::to_owned).collect();
    let channels = Channels::new(&settings.series.labels, count)?;
    for (key, argument) in call.given().filter_map(|(field, argument)| Some((field.option?, argument))) {
        settings.read_among(key, argument, &channels)?;
    }
    let stream = Stream::new(count, call.count("window")?, &settings.series, &settings.fit())?;
    Ok(new(channels, Flow::Window(Box::new(stream))))
}

fn stream_push(call: &Call, _: &Context) -> Result<Value> {
    let Live { channels, flow } = &mut *open(call)?;
    let mut values = Vec::new();
    if let Some(x) = call.get("x") {
        if x.value.is_list() {
            return Err(x.not_numbers());
        }
        let block = Samples::new(x, call.layout, call.first())?;
        block.check_channels(channels, "the stream's")?;
        ensure!(
            block.form == Form::Matrix,
            InvalidArgument,
            "a block is one matrix, of the stream's {} channels; push trials one at a time",
            channels.count()
        );
        block.with_trials(|trials| match flow {
            Flow::Window(stream) => stream.push(&trials[0]),
            Flow::Local(stream) => {
                values = limits::zeros("the result", &[trials[0].samples])?;
                stream.push(&trials[0], &mut values)
            }
        })?;
    }
    Ok(match flow {
        Flow::Window(stream) => Value::record().with("frames", Value::real(stream.frames() as f64)),
        Flow::Local(_) => Value::record().with("values", Value::reals(values)),
    })
}
