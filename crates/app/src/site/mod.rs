//! A siren's commissioning record.
