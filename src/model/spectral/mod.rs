//! Cross-spectra, estimated or given, and their minimum-phase factors.
