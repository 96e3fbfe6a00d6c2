//! Site and commissioning.
