//! Keeping the plan.

use std::path::PathBuf;

use alarmwart_app::planning::addresses::{AreaAddresses, Conventions, Typed};
use alarmwart_app::planning::lists::{
    CellRange, Choice, Excerpt, TypedCell, TypedRow, held, views,
};
use alarmwart_app::planning::records::{Effective, RecordView, Usage};
use alarmwart_app::planning::{
    addresses, completion, lists, mowas, new_pager, records, whitelists,
};
use alarmwart_core::plan::{RecordKey, RecordKind};
use alarmwart_core::scheme::{Explained, State};
use alarmwart_core::text::Language;
use alarmwart_core::types::{Gssi, Issi, Name, SubAddress};
use serde_json::Value;

use crate::dispatch::calls;

calls! { cx;
    list_order(query: lists::Query) => held::Order { held::order(&cx.district()?, query)? }
    page(query: lists::Query, keys: Vec<RecordKey>) => lists::Page {
        held::rows(&cx.district()?, query, &keys)?
    }
    headings(kind: RecordKind) => Vec<lists::Heading> { lists::headings(&cx.district()?, kind)? }
    views(kind: RecordKind) => Vec<views::NamedView> { views::list(&cx.district()?, kind)? }
    save_view(kind: RecordKind, name: Name, view: Option<views::View>) => () {
        views::save(&cx.district()?, kind, name, view)?
    }
    set_for_all(keys: Vec<RecordKey>, patch: Value, cells: Vec<TypedCell>) => Vec<RecordKey> {
        lists::set_for_all(&cx.district()?, &keys, &patch, &cells)?
    }
    finish_check() => () { cx.district()?.checked().map(drop)? }
    set_cells(rows: Vec<TypedRow>, language: Language) => Vec<RecordKey> {
        lists::set_cells(&cx.district()?, &rows, language)?
    }
    copy_cells(query: lists::Query, block: held::Block) => String {
        held::copy(&cx.district()?, query, &block)?
    }
    paste_cells(
        query: lists::Query, block: held::Block, range: CellRange, clipboard: String,
        adds_rows: bool
    ) => Vec<RecordKey> {
        held::paste(&cx.district()?, query, &block, range, &clipboard, adds_rows)?
    }
    fill_down(query: lists::Query, block: held::Block) => Vec<RecordKey> {
        held::fill_down(&cx.district()?, query, &block)?
    }
    save_table(query: lists::Query, path: PathBuf) => () {
        lists::Listing::new(&cx.district()?, query, None)?.save(&path)?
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
    record_at_once(key: RecordKey) => Option<RecordView> {
        records::view_at_once(&cx.district()?, &key)?
    }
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
    read_issi(typed: String) => Issi { typed.trim().parse()? }
    read_gssi(typed: String) => Gssi { typed.trim().parse()? }
    read_area(state: State, typed: String) => u64 {
        addresses::addressing_in(cx.district().ok().as_ref(), state)?.parse_area(&typed)?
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
