//! How two sets of siren parameters differ.
