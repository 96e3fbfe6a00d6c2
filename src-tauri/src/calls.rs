//! Every call that the pages can make. Each forwards to `alarmwart_app`.

use std::ops::Range;
use std::path::PathBuf;

use alarmwart_app::addresses::{AreaAddresses, Conventions, Typed};
use alarmwart_app::desk::loops::{Converted, NameBlocks};
use alarmwart_app::desk::matrix::{self, Matrix, MatrixFilter};
use alarmwart_app::desk::{loops, profiles, whitelists, work_list};
use alarmwart_app::findings::FindingsPage;
use alarmwart_app::handover::{Delivery, MergeReport, Packing};
use alarmwart_app::lists::{Choice, Excerpt};
use alarmwart_app::manual::EntrySheet;
use alarmwart_app::programming::{
    self, Adoption, Connection, DeviceKind, Request, RunEntry, RunReport, SirenHolding, Transfer,
};
use alarmwart_app::radio::{
    BenchEvent, BenchRequest, PeiLine, Question, RadioComparison, TestEntry,
};
use alarmwart_app::records::{Effective, RecordView, Usage};
use alarmwart_app::rehearsal::{Basis, Rehearsed};
use alarmwart_app::review::{DistrictSummary, Overview};
use alarmwart_app::settings::{Settings, Theme};
use alarmwart_app::site::SiteRecord;
use alarmwart_app::tables::{ImportMode, ImportReport};
use alarmwart_app::{
    Access, District, Status, addresses, backups, demo, files, findings, handover, history, lists,
    manual, mowas, plan_file, radio, records, rehearsal, reports, review, settings, site, tables,
};
use alarmwart_core::bench::{BenchStep, Heard};
use alarmwart_core::commissioning::{AddressSpace, Progress};
use alarmwart_core::merge::Decisions;
use alarmwart_core::message::DescribedMessage;
use alarmwart_core::parameters::{PagerAddress, UpdateRoute};
use alarmwart_core::plan::{
    self, Boundary, Plan, RecordKey, RecordKind, Service, SurveyReading, WaiverKey,
};
use alarmwart_core::receiver::Callout;
use alarmwart_core::rehearsal::{TimedCallout, Timeline, Warntag};
use alarmwart_core::rules::Finding;
use alarmwart_core::scheme::{Explained, State};
use alarmwart_core::text::Language;
use alarmwart_core::types::{Address, Gssi, Issi, Name, Notation, Note, Position, SubAddress};
use serde_json::Value;

use crate::dispatch::calls;

calls! { cx;
    cancel(job: u32) => () { cx.desktop.canceller(job).cancel() }
    settings() => Settings { Settings::load() }
    set_preferences(language: Language, theme: Theme, user: Option<Name>) => Settings {
        Settings::update(|settings| (settings.language, settings.theme, settings.user) = (language, theme, user))?
    }
    forget_file(path: PathBuf) => Settings { Settings::update(|settings| settings.forget(&path))? }
    open_launched() => Option<Status> { cx.desktop.show_launched()? }
    suggest_path(name: String) => PathBuf { settings::suggest_path(&name) }

    create(path: PathBuf, district: plan::District) => Status { cx.desktop.show(District::create(&path, Plan::new(district))?)? }
    open(path: PathBuf, read_only: bool) => Status {
        cx.desktop.show(District::open(&path, if read_only { Access::ReadOnly } else { Access::ReadWrite })?)?
    }
    open_demo(state: State) => Status { cx.desktop.show(demo::open_practice(state)?)? }
    close() => () { cx.desktop.close() }
    status() => Status { cx.district()?.status()? }
    load_plan(path: PathBuf) => plan_file::Tally { plan_file::load_into(&cx.district()?, &path)? }
    save_plan(path: PathBuf) => () { plan_file::save(&cx.district()?, &path)? }

    page(query: lists::Query, offset: usize, limit: usize) => lists::Page { cx.desktop.in_list(query, |list| list.page(offset, limit))? }
    keys(query: lists::Query, offset: usize, limit: usize) => Vec<RecordKey> { cx.desktop.in_list(query, |list| list.keys(offset, limit))? }
    position(query: lists::Query, key: RecordKey) => Option<usize> { cx.desktop.in_list(query, |list| list.position(&key))? }
    menu(kind: RecordKind) => Option<Vec<Choice>> { lists::menu(&cx.district()?, kind)? }
    choices(kind: RecordKind, typed: String, without: Vec<RecordKey>) => Excerpt<Choice> { lists::choices(&cx.district()?, kind, &typed, &without)? }
    chosen(keys: Vec<RecordKey>) => Vec<Choice> { lists::chosen(&cx.district()?, &keys)? }
    search(typed: String, language: Language) => Vec<lists::Hit> { lists::search(&cx.district()?, &typed, language, 30)? }
    record(key: RecordKey) => Option<RecordView> { records::view(&cx.district()?, &key)? }
    usage(key: RecordKey) => Usage { records::usage(&cx.district()?, &key)? }
    add(kind: RecordKind, fields: Value) => RecordKey { records::add(&cx.district()?, kind, fields)? }
    edit(keys: Vec<RecordKey>, patch: Value) => Vec<RecordKey> {
        let district = cx.district()?;
        records::edit(&district, &keys, &patch).inspect(|_| district.check_ahead())?
    }
    delete(keys: Vec<RecordKey>) => () { records::delete(&cx.district()?, &keys)? }
    effective(id: Name, kind: RecordKind) => Effective { records::effective(&cx.district()?, &id, Some(kind))? }
    mowas_offer(id: Name) => mowas::Offer { mowas::offer(&cx.district()?, &id)? }
    accept_mowas_senders(id: Name) => () { mowas::accept_senders(&cx.district()?, &id)? }

    history(about: Option<RecordKey>, limit: u32) => Vec<history::Change> { history::list(&cx.district()?, about.as_ref(), 0, limit)? }
    change_details(id: history::ChangeId) => Vec<history::ChangedRecord> { history::details(&cx.district()?, id, 100)? }
    undo() => history::Change { history::undo(&cx.district()?)? }
    redo() => history::Change { history::redo(&cx.district()?)? }
    erase_holder(holder: Note) => usize { history::erase_holder(&cx.district()?, &holder)? }

    findings(waived: bool, filter: String, language: Language, limit: usize) => FindingsPage { findings::list(&cx.district()?, waived, &filter, language, limit)? }
    blocking(siren: Name) => Vec<Finding> { findings::blocking(&cx.district()?, &siren)? }
    fix(keys: Vec<WaiverKey>) => () { findings::fix(&cx.district()?, &keys)? }
    waive(keys: Vec<WaiverKey>, reason: Note) => () { findings::waive(&cx.district()?, &keys, &reason)? }

    conventions(state: State) => Conventions { addresses::conventions(state) }
    convert(state: State, typed: Typed) => Explained { addresses::convert(state, &typed)? }
    explain(state: State, subs: Vec<SubAddress>) => Vec<Explained> { addresses::explain(state, &subs) }
    area_addresses(state: State, area: u16) => AreaAddresses { addresses::of_area(state, area) }
    build_loop_name(blocks: NameBlocks) => String { loops::build_name(&blocks)? }
    split_loop_name(name: String) => Option<NameBlocks> { loops::split_name(&name) }
    convert_five_tone(gssi: Gssi, typed: String, editing: Option<Address>) => Converted { loops::convert_five_tone(&cx.district()?, gssi, &typed, editing)? }
    next_free_loop(gssi: Gssi, service: Service) => Explained { loops::next_free(&cx.district()?, gssi, service)? }

    matrix(filter: MatrixFilter, rows: Range<usize>, columns: Range<usize>) => Matrix { matrix::part(&cx.district()?, &filter, rows, columns)? }
    profile_addresses(name: Name) => Vec<PagerAddress> { profiles::addresses(&cx.district()?, &name)? }
    set_loop(name: Name, address: Address, wanted: bool) => () { profiles::set_loop(&cx.district()?, &name, address, wanted)? }
    identical_profiles() => Vec<Vec<Name>> { profiles::identical(&cx.district()?)? }
    merge_profiles(keep: Vec<Name>) => usize { profiles::merge(&cx.district()?, &keep)? }
    assign_profile(pagers: Vec<Name>, profile: Name, wanted: bool) => () { profiles::assign(&cx.district()?, &pagers, &profile, wanted)? }
    compare_whitelists(first: Name, second: Name) => whitelists::Comparison { whitelists::compare(&cx.district()?, &first, &second)? }
    paste_senders(name: Name, pasted: String) => whitelists::Pasted { whitelists::paste(&cx.district()?, &name, &pasted)? }
    work_list(route: Option<UpdateRoute>, limit: usize) => work_list::WorkPage { work_list::page(&cx.district()?, route, limit)? }
    ready_pagers(route: Option<UpdateRoute>) => Vec<Name> { work_list::ready(&cx.district()?, route)? }
    mark_done(ids: Vec<Name>, seen: u64) => () { work_list::mark_done(&cx.district()?, &ids, Some(seen))? }

    known_subs(gssi: Gssi, typed: String, language: Language) => Excerpt<(SubAddress, String)> { rehearsal::known_subs(&cx.district()?, gssi, &typed, language)? }
    rehearse(basis: Basis, callout: Callout) => Rehearsed { rehearsal::rehearse(&cx.district()?, basis, &callout)? }
    play(basis: Basis, sends: Vec<TimedCallout>) => Timeline { rehearsal::play(&cx.district()?, basis, &sends)? }
    warntag(basis: Basis) => Warntag { rehearsal::warntag(&cx.district()?, basis)? }

    ports() => Vec<programming::PortInfo> { programming::ports() }
    descriptions() => Vec<DeviceKind> { programming::descriptions() }
    add_description(path: PathBuf) => DeviceKind { programming::add_description(&path)? }
    route(typed: String, only_open: bool, limit: usize) => Excerpt<SirenHolding> { programming::route(&cx.district()?, &typed, only_open, limit)? }
    holding(siren: Name) => Option<SirenHolding> { programming::holding(&cx.district()?, &siren)? }
    runs(siren: Name) => Vec<RunEntry> { programming::runs(&cx.district()?, &siren)? }
    compare_backup(siren: Name, run: String) => Vec<programming::Comparison> { programming::compare_backup(&cx.district()?, &siren, &run)? }
    program(request: Request, consent: Option<String>) reports job: Transfer => RunReport {
        programming::program(&cx.district()?, &request, &job, |report| consent.as_ref() == Some(&report.fingerprint))?
    }
    restore(request: Request, run: String, consent: Option<String>) reports job: Transfer => RunReport {
        programming::restore(&cx.district()?, &request, Some(&run), &job, |report| consent.as_ref() == Some(&report.fingerprint))?
    }
    verify(request: Request) reports job: Transfer => RunReport { programming::verify(&cx.district()?, &request, &job)? }
    adopt(siren: Name, connection: Connection) reports job: Transfer => Adoption { programming::adopt(&cx.district()?, &siren, &connection, &job)? }
    watch_controller(siren: Name, connection: Connection) reports job: programming::Status => () { programming::watch(&connection, &siren, &job)? }
    search_line(connection: Connection) reports job: Transfer => Connection { programming::search(&connection, &job)? }
    entry_sheet(siren: Name, everything: bool) => EntrySheet { manual::sheet(&cx.district()?, &siren, everything)? }
    tick_off(siren: Name, seen: String) => () { manual::tick_off(&cx.district()?, &siren, Some(&seen))? }
    compare_table(siren: Name, pasted: String, notation: Notation) => Vec<programming::Comparison> { manual::compare(&cx.district()?, &siren, &pasted, notation)? }
    read_radio(line: PeiLine, siren: Name) => radio::RadioReading { radio::read(&line, Some(&cx.district()?), Some(&siren))? }
    compare_radio(siren: Name, reading: radio::RadioReading) => RadioComparison { radio::compare(&cx.district()?, &siren, &reading)? }
    adopt_radio(siren: Name, reading: radio::RadioReading) => () { radio::adopt(&cx.district()?, &siren, &reading)? }
    meter(line: PeiLine) reports job: SurveyReading => () { radio::meter(&line, &job)? }
    add_survey_reading(siren: Name, reading: SurveyReading) => () { radio::add_survey_reading(&cx.district()?, &siren, reading)? }
    decode(parts: Vec<String>, from: Option<Issi>, gssi: Option<Gssi>) => Vec<DescribedMessage> { radio::decode(Some(&cx.district()?), &parts, from, gssi)? }
    monitor(line: PeiLine) reports job: DescribedMessage => () { radio::monitor(&line, Some(&cx.district()?), &job)? }
    bench_plan(siren: Name, short: bool) => Vec<BenchStep> { radio::bench_plan(&cx.district()?, &siren, short)? }
    bench_test(request: BenchRequest) reports job: BenchEvent => TestEntry {
        radio::bench_test(&cx.district()?, &request, &job, |question| cx.desktop.installer.ask(question, job.canceller()))?
    }
    bench_question() => Option<Question> { cx.desktop.installer.question() }
    bench_answer(heard: Option<Heard>) => () { cx.desktop.installer.answer(heard) }
    bench_tests(siren: Name) => Vec<TestEntry> { radio::tests(&cx.district()?, &siren)? }

    site(siren: Name) => SiteRecord { site::record(&cx.district()?, &siren)? }
    answer_site(siren: Name, field: String, typed: String) => () { site::answer(&cx.district()?, &siren, &[(field, typed)])? }
    attach(siren: Name, path: PathBuf) => () { site::attach(&cx.district()?, &siren, &path)? }
    generate_opta(siren: Name, district: String, place: String) => () { site::generate_opta(&cx.district()?, &siren, &district, &place)? }
    photo(id: String) => Option<String> { site::photo(&cx.district()?, &id)? }
    save_attachment(id: String, path: PathBuf) => () { site::save_attachment(&cx.district()?, &id, &path)? }
    overview() => Overview { review::overview(&cx.district()?)? }
    progress() => Progress { review::progress(&cx.district()?)? }
    boundaries() => Vec<Boundary> { review::boundaries(&cx.district()?)? }
    address_spaces() => Vec<AddressSpace> { review::address_spaces(&cx.district()?)? }
    summaries() => Vec<DistrictSummary> { review::summaries() }
    report(subject: reports::Subject, language: Language, path: PathBuf) => () { reports::write(cx.district()?, &subject, language, &path)? }

    import(source: tables::Source, kind: tables::TableKind, options: tables::Options, mode: ImportMode) => ImportReport { tables::import(&cx.district()?, &source, kind, &options, mode)? }
    export(kind: tables::TableKind, path: PathBuf, template: bool, language: Language) => usize { tables::export(cx.district()?, kind, &path, template, language)? }
    read_position(typed: String) => Position { tables::read_position(&cx.district()?, &typed)? }
    pack(packing: Packing, path: PathBuf) => () { handover::pack(&cx.district()?, &packing, &path)? }
    merge(path: PathBuf, password: Option<String>, decisions: Decisions, preview: bool) => MergeReport {
        Delivery::read(&path, password.as_deref())?.merge(&cx.district()?, &decisions, preview)?
    }
    unpack(path: PathBuf, password: Option<String>, target: PathBuf) => Status { cx.desktop.show(Delivery::read(&path, password.as_deref())?.create(&target)?)? }
    backups() => Vec<backups::Backup> { backups::list(&cx.district()?.status()?.path) }
    restore_backup(path: PathBuf) => () { backups::restore(&cx.district()?, &path)? }
    read_text(path: PathBuf) => String { files::read_text(&path, files::MIB)? }
}
