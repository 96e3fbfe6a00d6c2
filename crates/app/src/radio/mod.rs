//! Reading radios, decoding messages and bench tests.
