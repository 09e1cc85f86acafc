//! Links of a live stream, followed without allocating.
