//! The zero-lag order.

use super::prelude::*;

pub(super) const ROWS: &[Analysis] = &[];
