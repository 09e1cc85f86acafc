//! Measures of a model: in time, at frequencies, over bands and between regions.

use super::prelude::*;
use crate::analyses::bands::Bands;
use crate::analyses::recording::OF_A_FIT;
use crate::analyses::stored;
use crate::estimator::estimate;
use crate::measures::{BandPreset, BandSummary, Domain, Given, Property, Solved, sampled_band};
use crate::model::FitOptions;
use crate::series::Series;

pub(super) const ROWS: &[Analysis] = &[
    Analysis {
        name: "granger",
        tier: Tier::Everyday,
        help: "Granger causality in time\n\n\
            The influence of every channel on every other, or of one group on another. It is the log ratio of the \
            variances of the target's prediction error without and with the source.",
        needs: "model",
        leads: "measure from to given",
        takes: "@query",
        gives: "=values orders selected about",
        run: |call, context| measure(call, call.need("model")?, false, context),
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_spectrum",
        tier: Tier::Everyday,
        help: "Any measure at each frequency\n\nBy default at 257 evenly spaced frequencies.",
        needs: "model",
        leads: "freqs measure from to given",
        takes: "@query",
        gives: "=values flags orders selected freqs about",
        run: |call, context| measure(call, call.need("model")?, true, context),
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_bands",
        tier: Tier::Everyday,
        help: "Any measure over bands\n\nThe edges are exact, and are not rounded to a grid.",
        needs: "model bands",
        leads: "measure from to given summary",
        takes: "@query",
        gives: "=values flags orders selected edges about",
        run: |call, context| measure(call, call.need("model")?, false, context),
        ..Analysis::BLANK
    },
    Analysis {
        name: "granger_regions",
        tier: Tier::Everyday,
        help: "Granger causality between groups of channels\n\n\
            Gives the matrix between regions, from samples or from a model. Each region may first be reduced to its \
            principal components.",
        needs: "x groups",
        leads: "measure freqs bands given components pair_fits",
        takes: "@any_fit @query @domain",
        gives: "=values flags orders selected freqs edges about",
        run: granger_regions,
        ..Analysis::BLANK
    },
    Analysis {
        name: "band_edges",
        help: "The edges of bands\n\nIn hertz for the named ones. With no bands given, it lists all that have a name.",
        leads: "bands",
        gives: "=edges",
        run: |call, _| {
            let presets = Value::texts(BandPreset::ALL.iter().map(|preset| preset.name()));
            let bands = call.get("bands").unwrap_or(Argument { name: "bands", value: &presets });
            Ok(Value::record().with("edges", Bands::read(bands)?.edges()))
        },
        ..Analysis::BLANK
    },
    Analysis {
        name: "sampled_band",
        tier: Tier::Mvgc,
        help: "Summarise a sampled spectrum over bands\n\n\
            Joins the known values by straight lines. Where there is a model, granger_bands is exact.",
        needs: "spectrum bands freqs",
        leads: "summary",
        takes: "has_rate",
        inputs: &[
            field("spectrum", "array", "A vector, or an array whose last dimension is frequency."),
            field("has_rate", "switch", "Whether the frequencies come from a stated sampling rate.").or("1"),
        ],
        gives: "=values",
        run: summarise_samples,
        ..Analysis::BLANK
    },
];

fn measure(call: &Call, model: Argument, is_spectrum: bool, context: &Context) -> Result<Value> {
    let stored = stored::read(model, call.first())?;
    let mut question = call.question(&stored.channels, Alone::Refused)?;
    if is_spectrum {
        question.query.domain = Domain::Frequencies(call.frequencies(&stored.channels)?);
    }
    if question.query.given == Given::Selected && model.field("data").is_some() {
        let mut recording = call.recording(model.name)?;
        return of_samples(&recording.series(context)?, &question, &recording.settings.fit(), context);
    }
    let (process, query) = (stored.model.process(), &question.query);
    query.checked_shape(process.channels(), process.labels())?;
    let has_flags = query.domain != Domain::Time && query.measure.has(Property::Granger);
    let mut flags = Vec::new();
    let values = call.fill(question.axes(), |out| {
        let solved = Solved::new(process, query, has_flags, context)?;
        flags.extend(solved.flags.iter().map(|&flag| f64::from(flag)));
        solved.write(out, context)
    })?;
    let flags = has_flags.then(|| Value::array(question.link_axes(), flags).of(Kind::Logical));
    Ok(question.describe(Value::record().with("values", values).with("flags", flags)))
}

fn granger_regions(call: &Call, context: &Context) -> Result<Value> {
    let x = call.need("x")?;
    let is_set = |name: &&str| *name != "pair_fits" || call.flag(name) != Ok(false);
    let needs_samples =
        call.any_of(&OF_A_FIT).filter(is_set).or(call.has("components").then_some("components"));
    if stored::is_model(x) && (needs_samples.is_none() || x.field("data").is_none()) {
        if let Some(name) = needs_samples.filter(|name| *name != "components") {
            return Err(error!(
                InvalidArgument,
                "{name} applies to samples, so it needs the samples; give them as x in place of the model"
            ));
        }
        return measure(call, x, false, context);
    }
    let mut recording = call.recording("x")?;
    let (series, question) = recording.ask(call, Alone::Refused, context)?;
    of_samples(&series, &question, &recording.settings.fit(), context)
}

fn of_samples(series: &Series, question: &Question, fit: &FitOptions, context: &Context) -> Result<Value> {
    let estimate = estimate(series, &question.query, fit, context)?;
    let result = Value::record()
        .with("values", question.array(estimate.values))
        .with("selected", question.selected(estimate.given));
    Ok(question.describe(result.with("orders", question.by_link(estimate.orders).of(Kind::Count))))
}

fn summarise_samples(call: &Call, context: &Context) -> Result<Value> {
    let (spectrum, frequencies) = (call.need("spectrum")?, call.need("freqs")?.numbers()?);
    let (bands, summary) = (Bands::read(call.need("bands")?)?, call.choice::<BandSummary>("summary")?);
    let ((mut axes, last), given) = (spectrum.split_last(), spectrum.numbers()?);
    ensure!(
        last.length == frequencies.len() && last.length > 0,
        InvalidArgument,
        "the spectrum is {} for {} frequencies; put frequency last, with a value for each",
        spectrum.size(),
        frequencies.len()
    );
    if bands.are_in_hertz && !call.flag("has_rate")? {
        let message =
            "the band is in hertz, but the spectrum's model has no sampling rate; give fs to the fit";
        context.warn(crate::WarningKind::NoRate, message.to_owned());
    }
    let values = bands.bands.iter().map(|&band| sampled_band(&given, &frequencies, band, summary));
    axes.push(bands.axis());
    Ok(Value::record().with("values", Value::array(axes, values.collect::<Result<Vec<_>>>()?.concat())))
}
