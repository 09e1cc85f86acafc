//! Many recordings in one call: a table of links, and one of quality.
