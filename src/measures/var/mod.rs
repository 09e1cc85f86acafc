//! A vector autoregression as a process, and the quicker routes that its structure allows.

pub(crate) mod all_pairs;
mod closed_form;
mod few_kept;
mod link_spectrum;
pub(super) mod local;
pub(super) mod masked;
mod one_hidden;
mod one_hidden_wide;
mod polynomial;
mod process;
pub(crate) mod reduced;
mod restricted;
mod two_channels;
