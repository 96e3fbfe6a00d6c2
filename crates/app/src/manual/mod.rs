//! Controllers without a driver: entry by hand.
