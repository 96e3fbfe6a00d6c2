//! Keeping pagers.

use std::ops::Range;

use alarmwart_app::pagers::loops::{Converted, NameBlocks};
use alarmwart_app::pagers::matrix::{self, Matrix, MatrixFilter};
use alarmwart_app::pagers::{loops, profiles, work_list};
use alarmwart_core::parameters::{PagerAddress, UpdateChannel};
use alarmwart_core::planning::Service;
use alarmwart_core::scheme::Explained;
use alarmwart_core::types::{Address, Gssi, Name};

use crate::dispatch::calls;

calls! { cx;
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
    work_list(route: Option<UpdateChannel>, limit: usize) => work_list::WorkPage {
        work_list::page(&cx.district()?, route, limit)?
    }
    ready_pagers(route: Option<UpdateChannel>) => Vec<Name> {
        work_list::ready(&cx.district()?, route)?
    }
    mark_done(ids: Vec<Name>, seen: u64) => () {
        work_list::mark_done(&cx.district()?, &ids, Some(seen))?
    }
}
