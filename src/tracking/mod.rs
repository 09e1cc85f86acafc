//! A VAR that adapts sample by sample, and the statistics of links that change in time.
