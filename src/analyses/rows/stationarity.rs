//! Tests of stationarity.

use super::prelude::*;

pub(super) const ROWS: &[Analysis] = &[];
