//! Links that change in time.

use super::prelude::*;

pub(super) const ROWS: &[Analysis] = &[];
