//! Keeping the plan.

use std::path::PathBuf;

use alarmwart_app::planning::addresses::{AreaAddresses, Conventions, Typed};
use alarmwart_app::planning::lists::{CellRange, Choice, Excerpt, TypedRow};
use alarmwart_app::planning::records::{Effective, RecordView, Usage};
use alarmwart_app::planning::{
    addresses, completion, lists, mowas, new_pager, records, whitelists,
};
use alarmwart_core::plan::{RecordKey, RecordKind};
use alarmwart_core::scheme::{Explained, State};
use alarmwart_core::text::Language;
use alarmwart_core::types::{Name, SubAddress};
use serde_json::Value;

use crate::dispatch::calls;

calls! { cx;
    page(query: lists::Query, offset: usize, limit: usize) => lists::Page {
        cx.desktop.in_list(query, |list| list.page(offset, limit))?
    }
    keys(query: lists::Query, offset: usize, limit: usize) => Vec<RecordKey> {
        cx.desktop.in_list(query, |list| list.keys(offset, limit))?
    }
    position(query: lists::Query, key: RecordKey) => Option<usize> {
        cx.desktop.in_list(query, |list| list.position(&key))?
    }
    shown_keys(query: lists::Query, keys: Vec<RecordKey>) => Vec<RecordKey> {
        cx.desktop.in_list(query, |list| list.among(keys))?
    }
    set_cells(row: TypedRow, language: Language) => Vec<RecordKey> {
        lists::set_cells(&cx.district()?, &[row], language)?
    }
    copy_cells(query: lists::Query, range: CellRange) => String {
        cx.desktop.in_list(query, |list| list.copy(range))?
    }
    paste_cells(query: lists::Query, range: CellRange, clipboard: String) => Vec<RecordKey> {
        let language = query.language;
        let paste = cx.desktop.in_list(query, |list| list.paste(range, &clipboard))??;
        lists::save_paste(&cx.district()?, &paste, language)?
    }
    fill_down(query: lists::Query, range: CellRange) => Vec<RecordKey> {
        let language = query.language;
        let rows = cx.desktop.in_list(query, |list| list.fill_down(range))??;
        lists::set_cells(&cx.district()?, &rows, language)?
    }
    save_table(query: lists::Query, path: PathBuf) => () {
        cx.desktop.in_list(query, |list| list.save(&path))??
    }
    suggest_pager(unit: String) => new_pager::Suggestion {
        new_pager::suggest(&cx.district()?, &unit)?
    }
    menu(kind: RecordKind) => Option<Vec<Choice>> { lists::menu(&cx.district()?, kind)? }
    choices(kind: RecordKind, typed: String, without: Vec<RecordKey>) => Excerpt<Choice> {
        lists::choices(&cx.district()?, kind, &typed, &without)?
    }
    chosen(keys: Vec<RecordKey>) => Vec<Choice> { lists::chosen(&cx.district()?, &keys)? }
    search(typed: String, language: Language) => Vec<lists::Hit> {
        lists::search(&cx.district()?, &typed, language, 30)?
    }
    record(key: RecordKey) => Option<RecordView> { records::view(&cx.district()?, &key)? }
    usage(key: RecordKey) => Usage { records::usage(&cx.district()?, &key)? }
    add(kind: RecordKind, fields: Value) => RecordKey {
        records::add(&cx.district()?, kind, fields)?
    }
    edit(keys: Vec<RecordKey>, patch: Value) => Vec<RecordKey> {
        records::edit(&cx.district()?, &keys, &patch)?
    }
    delete(keys: Vec<RecordKey>) => () { records::delete(&cx.district()?, &keys)? }
    merge_into(keys: Vec<RecordKey>, into: RecordKey) => () {
        records::merge_into(&cx.district()?, &keys, &into)?
    }
    effective(id: Name, kind: RecordKind) => Effective {
        records::effective(&cx.district()?, &id, Some(kind))?
    }
    preview_completion(answers: Vec<completion::TypedAnswer>) => completion::Summary {
        let district = cx.district()?;
        completion::preview(&district, &completion::read_answers(&district, &answers)?)?
    }
    complete(answers: Vec<completion::TypedAnswer>) => completion::Summary {
        let district = cx.district()?;
        completion::complete(&district, &completion::read_answers(&district, &answers)?)?
    }
    plan_outcome() => completion::Outcome { completion::outcome(&cx.district()?)? }
    mowas_offer(id: Name) => mowas::Offer { mowas::offer(&cx.district()?, &id)? }
    accept_mowas_senders(id: Name) => () { mowas::accept_senders(&cx.district()?, &id)? }
    conventions(state: State) => Conventions {
        let addressing = addresses::addressing_in(cx.district().ok().as_ref(), state)?;
        addresses::conventions_by(state, addressing)
    }
    convert(state: State, typed: Typed) => Explained {
        let addressing = addresses::addressing_in(cx.district().ok().as_ref(), state)?;
        addresses::convert_by(addressing, &typed)?
    }
    explain(state: State, subs: Vec<SubAddress>) => Vec<Explained> {
        let addressing = addresses::addressing_in(cx.district().ok().as_ref(), state)?;
        addresses::explain_by(addressing, &subs)
    }
    area_addresses(state: State, area: u16) => AreaAddresses {
        let addressing = addresses::addressing_in(cx.district().ok().as_ref(), state)?;
        addresses::of_area_by(addressing, area)
    }
    compare_whitelists(first: Name, second: Name) => whitelists::Comparison {
        whitelists::compare(&cx.district()?, &first, &second)?
    }
    paste_senders(name: Name, pasted: String) => whitelists::Pasted {
        whitelists::paste(&cx.district()?, &name, &pasted)?
    }
}
