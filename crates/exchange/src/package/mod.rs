//! Hand-over packages.
