//! The measures of a vector autoregression, by the routes that its structure allows.

pub(super) mod all_pairs;
pub(super) mod closed_form;
mod link_spectrum;
pub(super) mod local;
pub(super) mod masked;
mod polynomial;
pub(super) mod reduced;
mod restricted;
