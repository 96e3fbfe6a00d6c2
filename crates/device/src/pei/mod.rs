//! The radio's AT interface.
