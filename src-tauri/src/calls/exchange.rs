//! Tables and the plan file.

use std::path::PathBuf;

use alarmwart_app::exchange::tables::{ImportMode, ImportSummary};
use alarmwart_app::exchange::{forms, plan_file, tables};
use alarmwart_core::text::Language;
use alarmwart_core::types::{Name, Position};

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
    forms() => Vec<forms::ListedForm> { forms::list(&cx.district()?)? }
    propose_form(
        source: forms::Source, kind: tables::TableKind, each: Option<bool>, language: Language
    ) => forms::Mapping {
        forms::propose(&cx.district()?, source, kind, each, language)?
    }
    view_form(mapping: forms::Mapping, language: Language) => forms::FormView {
        forms::view(&cx.district()?, &mapping, language)?
    }
    store_form(name: Name, mapping: forms::Mapping) => () {
        forms::store(&cx.district()?, &name, mapping)?
    }
    fill_form(
        mapping: forms::Mapping, only: Option<Vec<Name>>, path: PathBuf, existing: forms::Existing,
        language: Language
    ) => forms::Filled {
        forms::fill(&cx.district()?, &mapping, only.as_deref(), &path, existing, language)?
    }
    check_list(path: PathBuf) => () {
        tables::ReadTable::read(&tables::Source::File(path), tables::TableKind::All).map(drop)?
    }
    read_position(typed: String) => Position { tables::read_position(&cx.district()?, &typed)? }
    load_plan(path: PathBuf) => plan_file::Tally { plan_file::load_into(&cx.district()?, &path)? }
    save_plan(path: PathBuf) => () { plan_file::save(&cx.district()?, &path)? }
}
