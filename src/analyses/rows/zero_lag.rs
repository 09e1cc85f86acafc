//! The zero-lag order: its estimate, and the range of a measure over orders.

use super::prelude::*;
use crate::analyses::channels::Channels;
use crate::inference::zero_lag_of_fits;
use crate::measures::KnownOrder;

const KNOWN: &[Field] = &[
    field("first", "channels", "Channels that are known to start the zero-lag order, fastest first."),
    field("last", "channels", "Channels that are known to end it, in their order."),
    field(
        "before",
        "list",
        "Channels of which each is known to come somewhere before the next, or a list of several such chains.",
    ),
];

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "var_zero_lag",
        tier: Tier::Everyday,
        help: "Estimate which way the links within a sample point\n\n\
            Finds the zero-lag order from residuals that are not Gaussian, for one recording x, or pooled over a list \
            of recordings. Most pairs of a short record stay undecided, and their order is then a guess. A common \
            source that was not measured, or volume conduction, can give a confident but false direction.",
        leads: "x first last before",
        takes: "recordings alpha @any_fit -pair_fits",
        inputs: KNOWN,
        gives: "direction confidence order",
        outputs: &[
            field(
                "direction",
                "array",
                "As [target, source]: 1 if the source acts on the target within a sample, -1 for the reverse, and 0 \
                 if that is undecided.",
            ),
            field("confidence", "array", "From 0.5 to 1. A pair is decided if it reaches 1 - alpha."),
            field("order", "array", "The likeliest order, fastest first, to be given as zero_lag_order."),
        ],
        run: var_zero_lag,
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_range",
        tier: Tier::Everyday,
        help: "The range of a measure over zero-lag orders\n\n\
            Gives the least and the greatest value of a measure such as ipdc, gain or extended, over all orders or over \
            those that agree with what is known. With many channels the range comes from a search, and a warning says so.",
        needs: "model measure",
        leads: "freqs bands from to given first last before",
        takes: "@query @domain -zero_lag_order",
        inputs: KNOWN,
        gives: "lower upper is_exact orders_tried freqs edges about",
        outputs: &[
            field("lower", "array", "The least value of each entry."),
            field("upper", "array", "The greatest value of each entry."),
            field(
                "is_exact",
                "switch",
                "Whether every allowed order is covered. If not, the true range may be wider.",
            ),
            field("orders_tried", "real", "How many orders it took."),
        ],
        run: granger_range,
    },
];

fn known_order(call: &Call, channels: &Channels) -> Result<KnownOrder> {
    let find =
        |name: &str| call.read(name, |argument| channels.find(argument)).map(Option::unwrap_or_default);
    let mut known = KnownOrder { first: find("first")?, last: find("last")?, before: Vec::new() };
    let Some(before) = call.get("before").filter(|before| !before.is_empty()) else { return Ok(known) };
    let chains: Vec<Argument> = match before.items().any(|(_, item)| item.value.length() > 1) {
        true => before.items().map(|(_, item)| item).collect(),
        false => vec![before],
    };
    for chain in chains {
        let members = channels.find(chain)?;
        if !chain.is_vector() || members.len() < 2 {
            return Err(chain.must_be("two or more channels in their order, or a list of such chains"));
        }
        known.before.extend(members.windows(2).map(|pair| (pair[0], pair[1])));
    }
    Ok(known)
}

fn var_zero_lag(call: &Call, context: &Context) -> Result<Value> {
    ensure!(
        call.has("x") != call.has("recordings"),
        InvalidArgument,
        "var_zero_lag takes either one recording as x or several as recordings; give one of the two"
    );
    let names = if call.has("x") { vec![String::new()] } else { call.recording_names()? };
    let places = call.recording_axis(&names).names().unwrap_or_default();
    let (mut prepared, mut channels) = (Vec::new(), Vec::new());
    for (index, place) in places.iter().enumerate() {
        let mut prepare = || -> Result<()> {
            let mut recording =
                if call.has("x") { call.recording("x")? } else { call.recording_among(index, &names)? };
            prepared.push((recording.series(context)?, recording.settings.fit()));
            channels.push(recording.channels);
            Ok(())
        };
        prepare().map_err(
            |error| if call.has("x") { error } else { error.within(&format!("recording {place}")) },
        )?;
    }
    let (channels, fits) =
        (&channels[0], prepared.iter().map(|(series, fit)| (series, *fit)).collect::<Vec<_>>());
    let found = zero_lag_of_fits(&fits, &known_order(call, channels)?, call.number("alpha")?, context)?;

    let axes = || [channels.axis("target"), channels.axis("source")];
    let order = match channels.labels.names.is_empty() {
        true => Value::indices(found.order, call.first()),
        false => Value::texts(found.order.iter().map(|&channel| &channels.names[channel])),
    };
    Ok(Value::record()
        .with("direction", Value::array(axes(), found.direction.into_iter().map(f64::from).collect()))
        .with("confidence", Value::array(axes(), found.confidence))
        .with("order", order))
}

fn granger_range(call: &Call, context: &Context) -> Result<Value> {
    let stored = call.model()?;
    let question = call.question(&stored.channels, Alone::Refused)?;
    let range =
        stored.model.range_over_orders(&question.query, &known_order(call, &stored.channels)?, context)?;
    let result = Value::record()
        .with("lower", question.array(range.lower))
        .with("upper", question.array(range.upper))
        .with("is_exact", Value::flag(range.is_exact))
        .with("orders_tried", Value::count(range.orders));
    Ok(question.describe(result))
}
