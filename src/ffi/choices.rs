//! The names of enumerations, so that no binding keeps a table of its own.

use libc::{c_char, c_double};

use super::guard::guard;
use super::pointers::{Output, text};
use super::{Aspect, Kind, ModelField, OptionKey, Precision, ReportField, Value};
use crate::analyses::Conditioning;
use crate::error::error;
use crate::{
    Band, BandPreset, BandSummary, BeatUnit, Choice, Convention, Correction, Criterion, Demean, Detail,
    Direction, Estimator, Function, Gaps, History, Measure, Method, ModelKind, Outliers, PairedTest,
    Property, Randomise, Reduction, Result, Scale, Scheme, Solver, Status, Test, TrialBias, UnpairedTest,
    WarningKind,
};

struct Table {
    kind: &'static str,
    number: fn(&str) -> Result<i32>,
    name: fn(i32) -> Option<&'static str>,
    names: fn() -> Value,
}

const fn table<T: Choice>() -> Table {
    Table {
        kind: T::KIND,
        number: |name| T::from_name(name).map(T::number),
        name: |number| T::with_number(number).map(T::name_for_c),
        names: || Value::texts(T::ALL.iter().map(|member| member.name())),
    }
}

static TABLES: &[Table] = &[
    table::<Aspect>(),
    table::<BandPreset>(),
    table::<BandSummary>(),
    table::<BeatUnit>(),
    table::<Conditioning>(),
    table::<crate::ChannelState>(),
    table::<Convention>(),
    table::<Correction>(),
    table::<Criterion>(),
    table::<Demean>(),
    table::<Detail>(),
    table::<Direction>(),
    table::<Estimator>(),
    table::<Function>(),
    table::<Gaps>(),
    table::<History>(),
    table::<Kind>(),
    table::<Measure>(),
    table::<Method>(),
    table::<ModelField>(),
    table::<ModelKind>(),
    table::<OptionKey>(),
    table::<Outliers>(),
    table::<PairedTest>(),
    table::<Precision>(),
    table::<Property>(),
    table::<Randomise>(),
    table::<Reduction>(),
    table::<ReportField>(),
    table::<Scale>(),
    table::<Scheme>(),
    table::<Solver>(),
    table::<crate::StationarityTest>(),
    table::<Status>(),
    table::<Test>(),
    table::<crate::Trend>(),
    table::<TrialBias>(),
    table::<UnpairedTest>(),
    table::<WarningKind>(),
];

/// The names of the members of each enumeration.
pub(super) fn described_choices() -> Value {
    TABLES.iter().fold(Value::record(), |all, table| all.with(table.kind, (table.names)()))
}

/// Looks up a member of the enumeration `vargc_<kind>` by name: ("measure", "igc") gives
/// VARGC_MEASURE_IGC. The error lists the known names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_choice_number(
    kind: *const c_char,
    name: *const c_char,
    number: *mut i32,
) -> Status {
    guard(|| {
        let (kind, name, out) =
            (text("kind", kind)?, text("name", name)?, Output::new("number", number, 1, &[1])?);
        let table = TABLES.iter().find(|table| table.kind == kind).ok_or_else(|| {
            let known: Vec<_> = TABLES.iter().map(|table| table.kind).collect();
            error!(InvalidArgument, "unknown enumeration {kind:?}; choose from {}", known.join(", "))
        })?;
        out.write([(table.number)(&name)?]);
        Ok(())
    })
}

/// The name of a member of `vargc_<kind>`, which lasts for good; NULL if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_choice_name(kind: *const c_char, number: i32) -> *const c_char {
    let table = text("kind", kind).ok().and_then(|kind| TABLES.iter().find(|table| table.kind == kind));
    table.and_then(|table| (table.name)(number)).map_or(std::ptr::null(), |name| name.as_ptr().cast())
}

/// The `vargc_property` bits of a `vargc_measure`; 0 if there is no such measure.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_measure_properties(measure: i32) -> u32 {
    Measure::with_number(measure).map_or(0, Measure::properties)
}

/// A sentence or two on a `vargc_measure`, which last for good; NULL if there is no such measure.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_measure_help(measure: i32) -> *const c_char {
    Measure::with_number(measure).map_or(std::ptr::null(), |measure| measure.help_for_c().as_ptr().cast())
}

/// The edges of a `vargc_band`, in Hz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_band_edges(band: i32, low: *mut c_double, high: *mut c_double) -> Status {
    guard(|| {
        let (low, high) = (Output::new("low", low, 1, &[1])?, Output::new("high", high, 1, &[1])?);
        let band = Band::from(BandPreset::from_number(band.into())?);
        low.write([band.low]);
        high.write([band.high]);
        Ok(())
    })
}
