//! The bench test that a siren's plan calls for.
