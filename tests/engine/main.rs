//! Models and measures, against independent figures and their own definitions.

#[path = "../common/mod.rs"]
mod common;
mod connectivity;
mod cuts;
mod filtered;
mod information;
mod local;
mod model;
mod mvgc;
mod properties;
mod reference;
mod spectral;
