//! Setting up a siren's controller, and its site.

use std::path::PathBuf;

use alarmwart_app::commissioning::by_hand::EntrySheet;
use alarmwart_app::commissioning::connection::Connection;
use alarmwart_app::commissioning::programming::{
    self, Adoption, Request, RunEntry, RunReport, SirenHolding, Transfer,
};
use alarmwart_app::commissioning::site::SiteRecord;
use alarmwart_app::commissioning::{by_hand, site};
use alarmwart_app::planning::lists::Excerpt;
use alarmwart_core::types::{Name, Notation};

use crate::dispatch::calls;

calls! { cx;
    route(typed: String, only_open: bool, limit: usize) => Excerpt<SirenHolding> {
        programming::route(&cx.district()?, &typed, only_open, limit)?
    }
    holding(siren: Name) => Option<SirenHolding> { programming::holding(&cx.district()?, &siren)? }
    runs(siren: Name) => Vec<RunEntry> { programming::runs(&cx.district()?, &siren)? }
    compare_backup(siren: Name, run: String) => Vec<programming::Comparison> {
        programming::compare_backup(&cx.district()?, &siren, &run)?
    }
    program(request: Request, consent: Option<String>) reports job: Transfer => RunReport {
        programming::program(&cx.district()?, &request, &job, |report| consent.as_ref() == Some(&report.fingerprint))?
    }
    restore(
        request: Request, run: String, consent: Option<String>
    ) reports job: Transfer => RunReport {
        programming::restore(&cx.district()?, &request, Some(&run), &job, |report| consent.as_ref() == Some(&report.fingerprint))?
    }
    verify(request: Request) reports job: Transfer => RunReport {
        programming::verify(&cx.district()?, &request, &job)?
    }
    adopt(siren: Name, connection: Connection) reports job: Transfer => Adoption {
        programming::adopt(&cx.district()?, &siren, &connection, &job)?
    }
    watch_controller(siren: Name, connection: Connection) reports job: programming::Status => () {
        programming::watch(&connection, &siren, &job)?
    }
    search_line(connection: Connection) reports job: Transfer => Connection {
        programming::search(&connection, &job)?
    }
    entry_sheet(siren: Name, everything: bool) => EntrySheet {
        by_hand::sheet(&cx.district()?, &siren, everything)?
    }
    tick_off(siren: Name, seen: String) => () {
        by_hand::tick_off(&cx.district()?, &siren, Some(&seen))?
    }
    compare_table(siren: Name, pasted: String, notation: Notation) => Vec<programming::Comparison> {
        by_hand::compare(&cx.district()?, &siren, &pasted, notation)?
    }
    site(siren: Name) => SiteRecord { site::record(&cx.district()?, &siren)? }
    answer_site(siren: Name, field: String, typed: String) => () {
        site::answer(&cx.district()?, &siren, &[(field, typed)])?
    }
    attach(siren: Name, path: PathBuf) => () { site::attach(&cx.district()?, &siren, &path)? }
    generate_opta(siren: Name, district: String, place: String) => () {
        site::generate_opta(&cx.district()?, &siren, &district, &place)?
    }
    photo(id: String) => Option<String> { site::photo(&cx.district()?, &id)? }
    save_attachment(id: String, path: PathBuf) => () {
        site::save_attachment(&cx.district()?, &id, &path)?
    }
}
