//! What people really feed the library, sent through the C ABI.

#[path = "../common/mod.rs"]
mod common;

mod api;
mod arguments;
mod batches;
mod degenerate;
mod filtered;
mod memory;
mod preparation;
mod progress;
mod random_calls;
mod records;
mod ridge;
mod routes;
mod stability;
mod streams;
mod troubleshooting;
mod warning_numbers;
