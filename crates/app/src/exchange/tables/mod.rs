//! Imports and exports tables.

mod export;
mod import;

pub use alarmwart_exchange::import::{
    Conflict, Layout, Options, Refusal, SheetChoice, SheetOutcome,
};
pub use alarmwart_exchange::{Column, TableKind};
pub use export::export;
pub(super) use export::{Purpose, table_of};
pub use import::{ImportMode, ImportSummary, KindTotal, ReadTable, Source, import, read_position};
