//! A whole study in one call.

use super::prelude::*;

pub(super) const ROWS: &[Analysis] = &[];
