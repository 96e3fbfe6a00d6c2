//! The years after commissioning.

use std::path::PathBuf;

use alarmwart_app::exchange::tables::{Layout, TableKind};
use alarmwart_app::operation::alarms::{
    self, AlarmAccount, ComparedAlarm, PastAlarm, WithdrawnAlarm,
};
use alarmwart_app::operation::faults::{self, Addition, DescribedFault};
use alarmwart_app::operation::maintenance::{self, Due, NewService, PastService};
use alarmwart_app::operation::pager_life::{self, PagerEvent};
use alarmwart_app::operation::updated_pagers::{self, UpdatedPagers};
use alarmwart_app::operation::{self, Corrections, Device, dispatch};
use alarmwart_app::review::reports;
use alarmwart_core::operation::{DispatchComparison, Occasion};
use alarmwart_core::plan::PagerStatus;
use alarmwart_core::text::Language;
use alarmwart_core::types::{Day, Gssi, Name, Note};

use crate::dispatch::calls;

calls! { cx;
    record_alarm(account: AlarmAccount, preview: bool) => ComparedAlarm {
        alarms::record(&cx.district()?, &account, preview)?
    }
    write_reply_sheets(occasion: Occasion, folder: PathBuf, language: Language) => Vec<PathBuf> {
        alarms::write_reply_sheets(&cx.district()?, occasion, &folder, language)?
    }
    past_alarms() => Vec<PastAlarm> { alarms::past(&cx.district()?)? }
    past_alarm(occasion: Occasion) => ComparedAlarm {
        alarms::compared(&cx.district()?, &occasion)?
    }
    alarms_of_siren(siren: Name) => Vec<PastAlarm> { alarms::of_siren(&cx.district()?, &siren)? }
    withdraw_alarm(occasion: Occasion, siren: Option<Name>, reason: Note) => () {
        alarms::withdraw(&cx.district()?, &occasion, siren.as_ref(), reason)?
    }
    withdrawal_effects(occasion: Occasion, siren: Option<Name>) => alarms::WithdrawalEffects {
        alarms::withdrawal_effects(&cx.district()?, &occasion, siren.as_ref())?
    }
    withdrawn_alarms(siren: Option<Name>) => Vec<WithdrawnAlarm> {
        alarms::withdrawn(&cx.district()?, siren.as_ref())?
    }
    reopen_fault(number: u32, reason: Note) => () {
        faults::reopen(&cx.district()?, number, Some(reason))?
    }
    faults() => Vec<DescribedFault> { faults::list(&cx.district()?)? }
    open_faults() => Vec<DescribedFault> { faults::open_faults(&cx.district()?)? }
    open_fault(device: Device, addition: Addition) => u32 {
        faults::open(&cx.district()?, &device, &addition)?
    }
    update_fault(number: u32, addition: Addition, closes: bool) => () {
        faults::update(&cx.district()?, number, &addition, closes)?
    }
    record_services(devices: Vec<Device>, service: NewService) => () {
        maintenance::record_for_all(&cx.district()?, &devices, &service).map(drop)?
    }
    withdraw_service(device: Device, on: Day, reason: Note, correction: Option<NewService>) => () {
        maintenance::withdraw(&cx.district()?, &[device], on, reason, correction.as_ref())?
    }
    pending_service(device: Device) => Option<Day> {
        maintenance::pending(&cx.district()?, &device)?
    }
    services(device: Device) => Vec<PastService> {
        maintenance::of_device(&cx.district()?, &device)?
    }
    due(by: Day) => Vec<Due> { maintenance::due(&cx.district()?, by)? }
    export_due(by: Day, language: Language, path: PathBuf) => () {
        reports::write_due(&cx.district()?, by, language, &path)?
    }
    list_layout(path: PathBuf, kind: TableKind, corrections: Corrections) => Layout {
        operation::list_layout(&cx.district()?, &path, kind, &corrections)?
    }
    compare_dispatch(
        path: PathBuf, gssi: Option<Gssi>, corrections: Corrections
    ) => DispatchComparison {
        dispatch::compare_corrected(&cx.district()?, &path, gssi, &corrections)?
    }
    issue_pager(id: Name, holder: Note) => () {
        pager_life::issue(&cx.district()?, &id, &holder, None)?
    }
    return_pager(id: Name, for_repair: bool) => () {
        pager_life::take_back(&cx.district()?, &id, for_repair)?
    }
    replace_pager(old: Name, spare: Name, card_moves: bool, old_becomes: PagerStatus) => () {
        pager_life::replace(&cx.district()?, &old, &spare, card_moves, old_becomes)?
    }
    spare_pagers() => Vec<Name> { pager_life::spares(&cx.district()?)? }
    pager_history(id: Name) => Vec<PagerEvent> { pager_life::history(&cx.district()?, &id)? }
    updated_pagers(path: PathBuf, corrections: Corrections, preview: bool) => UpdatedPagers {
        updated_pagers::import_corrected(&cx.district()?, &path, &corrections, preview)?
    }
}
