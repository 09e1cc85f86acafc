//! MVGC's statistics, against their definitions. The drop-in's suite holds them to MVGC's own figures.

#[path = "../common/mod.rs"]
mod common;
mod distributions;
mod fits;
mod models;
mod stationarity;
