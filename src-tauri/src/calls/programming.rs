//! Setting up a siren's controller, and its site.

use std::path::PathBuf;

use alarmwart_app::commissioning::by_hand::{MakersTable, TableComparison, ValueSheet};
use alarmwart_app::commissioning::connection::Connection;
use alarmwart_app::commissioning::path::{self, CommissioningPath};
use alarmwart_app::commissioning::programming::{
    self, Adoption, PastRun, Request, RunResult, SirenHolding, Transfer,
};
use alarmwart_app::commissioning::proof::{self, SirenProof};
use alarmwart_app::commissioning::proof_entries::{self, ProofEntry};
use alarmwart_app::commissioning::site::SiteForm;
use alarmwart_app::commissioning::{by_hand, site};
use alarmwart_app::exchange::handover;
use alarmwart_app::planning::lists::Excerpt;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Name, Notation, Note};

use crate::dispatch::calls;

calls! { cx;
    route(typed: String, only_open: bool, limit: usize) => Excerpt<SirenHolding> {
        programming::route(&cx.district()?, &typed, only_open, limit)?
    }
    route_by_reach(typed: String, only_open: bool, limit: usize) => Excerpt<SirenHolding> {
        programming::route_by_reach(&cx.district()?, &typed, only_open, limit)?
    }
    holding(siren: Name) => Option<SirenHolding> { programming::holding(&cx.district()?, &siren)? }
    runs(siren: Name) => Vec<PastRun> { programming::runs(&cx.district()?, &siren)? }
    compare_backup(siren: Name, run: String) => Vec<programming::Comparison> {
        programming::compare_backup(&cx.district()?, &siren, &run)?
    }
    program(request: Request, consent: Option<String>) announces job: Transfer => RunResult {
        programming::program(&cx.district()?, &request, &job, |result| {
            consent.as_ref() == Some(&result.fingerprint)
        })?
    }
    restore(
        request: Request, run: String, consent: Option<String>
    ) announces job: Transfer => RunResult {
        programming::restore(&cx.district()?, &request, Some(&run), &job, |result| {
            consent.as_ref() == Some(&result.fingerprint)
        })?
    }
    verify(request: Request) announces job: Transfer => RunResult {
        programming::verify(&cx.district()?, &request, &job)?
    }
    adopt(request: Request, consent: Option<String>) announces job: Transfer => Adoption {
        programming::adopt_with_consent(&cx.district()?, &request, &job, |adoption| {
            consent.as_ref() == Some(&adoption.fingerprint)
        })?
    }
    watch_controller(siren: Name, connection: Connection) announces job: programming::Status => () {
        programming::watch_siren(&cx.district()?, &connection, &siren, &job)?
    }
    search_line(connection: Connection) announces job: Transfer => Connection {
        programming::search(&connection, &job)?
    }
    commissioning_path(siren: Name) => CommissioningPath { path::of_siren(&cx.district()?, &siren)? }
    note_saved(siren: Name, product: path::Product) => () {
        path::note_saved(&cx.district()?, &siren, product)?
    }
    value_sheet(
        siren: Name, everything: bool, base: Option<Name>, notation: Option<Notation>
    ) => ValueSheet {
        match base {
            Some(base) => by_hand::sheet_from(&cx.district()?, &siren, &base, notation)?,
            None => by_hand::sheet_in(&cx.district()?, &siren, everything, notation)?,
        }
    }
    ticked_rows(siren: Name) => Vec<String> { by_hand::ticked_rows(&cx.district()?, &siren)? }
    keep_ticked_rows(siren: Name, rows: Vec<String>) => () {
        by_hand::keep_ticked_rows(&cx.district()?, &siren, rows)?
    }
    tick_off(siren: Name, base: Option<Name>, seen: String) => () {
        by_hand::tick_off_from(&cx.district()?, &siren, base.as_ref(), Some(&seen))?
    }
    compare_table(siren: Name, table: MakersTable, preview: bool) => TableComparison {
        by_hand::compare_table(&cx.district()?, &siren, &table, preview)?
    }
    proof(siren: Name) => SirenProof { proof::of_siren(&cx.district()?, &siren)? }
    proof_entries(siren: Name) => Vec<ProofEntry> {
        proof_entries::entries(&cx.district()?, &siren)?
    }
    withdraw_proof_entry(siren: Name, id: String, reason: Note, another_device: bool) => () {
        proof_entries::withdraw(&cx.district()?, &siren, &id, reason, another_device)?
    }
    declare_replaced(siren: Name) => () { proof::declare_replaced(&cx.district()?, &siren)? }
    declare_same_controller(siren: Name) => () {
        proof::declare_same_controller(&cx.district()?, &siren)?
    }
    site(siren: Name) => SiteForm { site::form(&cx.district()?, &siren)? }
    answer_site(siren: Name, field: String, typed: String) => () {
        site::answer(&cx.district()?, &siren, &[(field, typed)])?
    }
    previous_site(siren: Name) => Option<Name> { site::previous_siren(&cx.district()?, &siren)? }
    take_over_site(siren: Name, from: Name) => usize {
        site::take_over(&cx.district()?, &siren, &from)?
    }
    attach(siren: Name, path: PathBuf) => Option<Text> {
        site::attach(&cx.district()?, &siren, &path)?;
        site::unprintable_note(&path)
    }
    hand_over_siren(
        siren: Name, packing: handover::Packing, language: Language, record: PathBuf
    ) => PathBuf {
        handover::save_record_with_packing(&cx.district()?, &siren, packing, language, &record)?
    }
    generate_opta(siren: Name, district: String, place: String) => () {
        site::generate_opta(&cx.district()?, &siren, &district, &place)?
    }
    photo(id: String) => Option<String> { site::photo(&cx.district()?, &id)? }
    save_attachment(id: String, path: PathBuf) => () {
        site::save_attachment(&cx.district()?, &id, &path)?
    }
}
