//! Reads what a maker's tool shows of a controller.
//!
//! The table may be in any format that an import takes. Every cell is either understood, refused,
//! or named as left out, because one overlooked word can turn a warning into a fire alarm.

mod cells;
mod columns;
mod rows;
mod switches;
mod unread;

pub use columns::{MakersColumn, ReadColumn};
pub use rows::Reader;
