//! Names and numbers of enumerations, so that every language spells them alike.

use crate::error::{Result, Status, error};

/// An enumeration whose members have a fixed number and a lower-case name.
pub trait Choice: Copy + PartialEq + 'static {
    /// What the enumeration is called.
    const KIND: &'static str;
    /// Every member.
    const ALL: &'static [Self];

    /// The member's name.
    fn name(self) -> &'static str {
        self.name_for_c().trim_end_matches('\0')
    }

    #[doc(hidden)]
    fn name_for_c(self) -> &'static str;

    /// The member's number in the C ABI.
    fn number(self) -> i32;

    /// The member of this name, in any case. The error lists the known names.
    fn from_name(name: &str) -> Result<Self> {
        let found = Self::ALL.iter().find(|member| member.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| {
            let known: Vec<_> = Self::ALL.iter().map(|member| member.name()).collect();
            error!(InvalidArgument, "unknown {} {name:?}; choose from {}", Self::KIND, known.join(", "))
        })
    }

    #[doc(hidden)]
    fn with_number(number: i32) -> Option<Self> {
        Self::ALL.iter().copied().find(|member| member.number() == number)
    }

    /// The member of this number. The error lists the known numbers.
    fn from_number(number: i64) -> Result<Self> {
        i32::try_from(number).ok().and_then(Self::with_number).ok_or_else(|| {
            let describe = |member: &Self| format!("{} ({})", member.number(), member.name());
            let known: Vec<_> = Self::ALL.iter().map(describe).collect();
            error!(InvalidArgument, "unknown {} {number}; choose from {}", Self::KIND, known.join(", "))
        })
    }
}

macro_rules! choices {
    ($type:ident, $kind:literal: $($member:ident $name:literal),+) => {
        impl $crate::choice::Choice for $type {
            const KIND: &'static str = $kind;
            const ALL: &'static [Self] = &[$(Self::$member),+];

            fn name_for_c(self) -> &'static str {
                match self {
                    $(Self::$member => concat!($name, "\0")),+
                }
            }

            fn number(self) -> i32 {
                self as i32
            }
        }
    };
}

pub(crate) use choices;

choices!(Status, "status":
    Ok "ok", NullPointer "null_pointer", InvalidArgument "invalid_argument",
    BufferLength "buffer_length", NotFinite "not_finite", Transposed "transposed",
    TooFewSamples "too_few_samples", ConstantChannel "constant_channel", Collinear "collinear",
    Deterministic "deterministic", NotPositiveDefinite "not_positive_definite",
    Unstable "unstable", NoConvergence "no_convergence", TooLarge "too_large",
    Unsupported "unsupported", Cancelled "cancelled", Internal "internal");
