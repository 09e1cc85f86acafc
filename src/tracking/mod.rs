//! A VAR that adapts sample by sample, and the statistics of links that change in time.

mod event_test;
mod filter;
mod flips;
mod forgetting;
mod lagged;
mod response;
mod shares;
mod track;
mod verdict;

pub use event_test::{Against, test_track, test_windows};
pub use track::{Track, TrackOptions, track};
pub use verdict::EventTest;
