//! The measures, and what is true of each.

use crate::choice::choices;

/// Something that is true of some measures. The numbers are bits.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    /// It is a log variance ratio, and takes a scale and a solver.
    Granger = 1,
    /// It has a value in time.
    Time = 2,
    /// It takes a conditioning set, and groups of channels.
    Conditional = 4,
    /// It is the same in both directions.
    Symmetric = 8,
    /// It depends on a zero-lag order.
    ZeroLagOrder = 16,
    /// It takes sources and targets.
    Links = 32,
    /// It has a value for a channel with itself.
    Diagonal = 64,
}

choices!(Property, "property": Granger "granger", Time "time", Conditional "conditional", Symmetric "symmetric",
    ZeroLagOrder "zero_lag_order", Links "links", Diagonal "diagonal");

macro_rules! measures {
    ($($(#[doc = $help:literal])+ $member:ident = $number:literal, $name:literal, [$($property:ident),+];)+) => {
        /// What is measured.
        #[repr(i32)]
        #[non_exhaustive]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Measure {
            $($(#[doc = $help])+ $member = $number),+
        }

        choices!(Measure, "measure": $($member $name),+);

        impl Measure {
            pub(crate) fn properties(self) -> u32 {
                match self {
                    $(Self::$member => 0 $(| Property::$property as u32)+),+
                }
            }

            pub(crate) fn help_for_c(self) -> &'static str {
                match self {
                    $(Self::$member => concat!($($help,)+ "\0").trim_start()),+
                }
            }
        }
    };
}

include!("table.rs");

#[expect(clippy::derivable_impls, reason = "the table has no place to mark a default")]
impl Default for Measure {
    fn default() -> Self {
        Self::Gc
    }
}

impl Measure {
    /// Whether the measure has this property.
    pub fn has(self, property: Property) -> bool {
        self.properties() & property as u32 != 0
    }

    /// A sentence or two on what it measures.
    pub fn help(self) -> &'static str {
        self.help_for_c().trim_end_matches('\0')
    }
}
