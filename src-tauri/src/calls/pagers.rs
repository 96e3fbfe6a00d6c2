//! Keeping pagers.

use std::ops::Range;
use std::path::PathBuf;

use alarmwart_app::exchange::tables::{self, TableKind};
use alarmwart_app::pagers::loops::{Converted, NameBlocks};
use alarmwart_app::pagers::matrix::{self, Matrix, MatrixFilter};
use alarmwart_app::pagers::work_list::WorkFilter;
use alarmwart_app::pagers::workbooks::UnitFile;
use alarmwart_app::pagers::{crosses, loops, profiles, units, work_list, workbooks};
use alarmwart_core::parameters::PagerAddress;
use alarmwart_core::planning::{LoopEdit, LoopNaming, ProposedName, Service};
use alarmwart_core::scheme::Explained;
use alarmwart_core::text::Language;
use alarmwart_core::types::{Address, Gssi, Name};

use crate::dispatch::calls;

calls! { cx;
    find_units(typed: String) => units::UnitList { units::list(&cx.district()?, &typed)? }
    unit_page(unit: Name, further_loops: Vec<Address>) => units::UnitPage {
        units::page(&cx.district()?, &unit, &further_loops)?
    }
    add_member(unit: Name, holder: Name, spare: Option<Name>, issi: Option<String>) => Name {
        let issi = issi.map(|typed| typed.parse()).transpose()?;
        units::add_member(&cx.district()?, &unit, holder, spare.as_ref(), issi)?
    }
    namesakes(unit: Name, holder: String) => Vec<Name> {
        units::namesakes(&cx.district()?, &unit, &holder)?
    }
    loops_for(unit: Name, purpose: String) => Vec<Address> {
        units::loops_for(&cx.district()?, &unit, &purpose)?
    }
    add_unit_loop(unit: Name, address: Address, purpose: Name) => () {
        units::add_loop(&cx.district()?, &unit, address, &purpose)?
    }
    pager_loops(id: Name) => Vec<crosses::CarriedLoop> { crosses::of_pager(&cx.district()?, &id)? }
    set_loops(ids: Vec<Name>, edit: LoopEdit) => crosses::LoopsSet {
        crosses::set_loops(&cx.district()?, &ids, &edit)?
    }
    paste_crosses(ids: Vec<Name>, loops: Vec<Address>, cells: String) => crosses::LoopsSet {
        crosses::paste(&cx.district()?, &ids, &loops, &cells)?
    }
    unit_workbooks(unit: Option<Name>, folder: PathBuf, language: Language) => Vec<UnitFile> {
        workbooks::write(&cx.district()?, unit.as_ref(), &folder, language)?
    }
    propose_loop_names() => LoopNaming { loops::propose_names(&cx.district()?, None)? }
    name_loops(names: Vec<ProposedName>) => () { loops::apply_names(&cx.district()?, &names)? }
    build_loop_name(blocks: NameBlocks) => String { loops::build_name(&blocks)? }
    split_loop_name(name: String) => Option<NameBlocks> { loops::split_name(&name) }
    convert_five_tone(gssi: Gssi, typed: String, editing: Option<Address>) => Converted {
        loops::convert_five_tone(&cx.district()?, gssi, &typed, editing)?
    }
    next_free_loop(gssi: Gssi, service: Service) => Explained {
        loops::next_free(&cx.district()?, gssi, service)?
    }
    matrix(filter: MatrixFilter, rows: Range<usize>, columns: Range<usize>) => Matrix {
        matrix::part(&cx.district()?, &filter, rows, columns)?
    }
    profile_addresses(name: Name) => Vec<PagerAddress> {
        profiles::addresses(&cx.district()?, &name)?
    }
    set_loop(name: Name, address: Address, wanted: bool) => () {
        profiles::set_loop(&cx.district()?, &name, address, wanted)?
    }
    identical_profiles() => Vec<Vec<Name>> { profiles::identical(&cx.district()?)? }
    merge_profiles(keep: Vec<Name>) => usize { profiles::merge(&cx.district()?, &keep)? }
    work_list(filter: WorkFilter, limit: usize) => work_list::WorkPage {
        work_list::page_in(&cx.district()?, &filter, limit)?
    }
    ready_pagers(filter: WorkFilter) => Vec<Name> { work_list::ready_in(&cx.district()?, &filter)? }
    export_work(filter: WorkFilter, kind: TableKind, path: PathBuf, language: Language) => usize {
        tables::export_work(&cx.district()?, &filter, kind, &path, language)?
    }
    mark_done(ids: Vec<Name>, seen: u64) => () {
        work_list::mark_done(&cx.district()?, &ids, Some(seen))?
    }
}
