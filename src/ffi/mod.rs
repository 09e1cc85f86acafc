//! The C ABI. Each export checks its pointers, borrows, calls the core and returns a status.
//!
//! Every function has one safety contract, stated in the header and in `docs/c-abi.md`: a pointer is
//! NULL or valid for its stated length, and a handle is NULL or live.

#![allow(clippy::missing_safety_doc, clippy::too_many_arguments, unsafe_op_in_unsafe_fn)]

mod analyses;
mod arrays;
mod batch;
mod choices;
mod conventions;
mod guard;
mod local;
mod model;
mod monitor;
mod options;
mod pointers;
mod prediction;
mod query;
mod report;
mod resample;
mod result;
mod series;
mod settings;
mod statistics;
mod stream;
mod studies;
mod value;

pub use analyses::*;
pub use arrays::*;
pub use batch::*;
pub use choices::*;
pub use conventions::*;
pub use guard::*;
pub use local::*;
pub use model::*;
pub use monitor::*;
pub use options::*;
pub use prediction::*;
pub use query::*;
pub use report::*;
pub use resample::*;
pub use result::*;
pub use series::*;
pub use settings::*;
pub use statistics::*;
pub use stream::*;
pub use studies::*;
pub use value::*;

pub use crate::analyses::{Kind, OptionKey, Settings, Value};

/// The version of the header. `vargc_version` gives the library's.
pub const VARGC_VERSION_MAJOR: u32 = 0;
/// The second part of the version.
pub const VARGC_VERSION_MINOR: u32 = 2;
/// The third part of the version.
pub const VARGC_VERSION_PATCH: u32 = 0;
/// The version of the ABI, and the number in the soname. Additions do not change it.
pub const VARGC_ABI_VERSION: u32 = 1;

/// The library's version, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn vargc_version() -> *const libc::c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The library's ABI version.
#[unsafe(no_mangle)]
pub extern "C" fn vargc_abi_version() -> u32 {
    VARGC_ABI_VERSION
}

#[test]
fn the_version_constants_match_the_package() {
    assert_eq!(
        format!("{VARGC_VERSION_MAJOR}.{VARGC_VERSION_MINOR}.{VARGC_VERSION_PATCH}"),
        env!("CARGO_PKG_VERSION")
    );
}
