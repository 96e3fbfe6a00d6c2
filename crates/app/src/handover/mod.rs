//! Packing and merging.
