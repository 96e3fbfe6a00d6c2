//! Tables and the plan file.

use std::path::PathBuf;

use alarmwart_app::exchange::tables::{ImportMode, ImportSummary};
use alarmwart_app::exchange::{plan_file, tables};
use alarmwart_core::text::Language;
use alarmwart_core::types::Position;

use crate::dispatch::calls;

calls! { cx;
    import(
        source: tables::Source, kind: tables::TableKind, options: tables::Options, mode: ImportMode
    ) => ImportSummary {
        tables::import(&cx.district()?, &source, kind, &options, mode)?
    }
    export(kind: tables::TableKind, path: PathBuf, template: bool, language: Language) => usize {
        tables::export(cx.district()?, kind, &path, template, language)?
    }
    check_list(path: PathBuf) => () {
        tables::ReadTable::read(&tables::Source::File(path), tables::TableKind::All).map(drop)?
    }
    read_position(typed: String) => Position { tables::read_position(&cx.district()?, &typed)? }
    load_plan(path: PathBuf) => plan_file::Tally { plan_file::load_into(&cx.district()?, &path)? }
    save_plan(path: PathBuf) => () { plan_file::save(&cx.district()?, &path)? }
}
