//! Judging a district.

use std::path::PathBuf;

use alarmwart_app::planning::lists::Excerpt;
use alarmwart_app::review;
use alarmwart_app::review::causes::{self, Cause, FindingGroup, FindingsView};
use alarmwart_app::review::findings::FindingsPage;
use alarmwart_app::review::rehearsal::{Basis, Rehearsed};
use alarmwart_app::review::{DistrictSummary, Overview, findings, rehearsal, reports};
use alarmwart_core::commissioning::AddressSpace;
use alarmwart_core::plan::WaiverKey;
use alarmwart_core::receiver::Callout;
use alarmwart_core::rehearsal::{TimedCallout, Timeline, Warntag};
use alarmwart_core::rules::{self, Finding, RuleExplanation};
use alarmwart_core::text::Language;
use alarmwart_core::types::{Gssi, Name, Note, SubAddress};

use crate::dispatch::calls;

calls! { cx;
    findings(waived: bool, filter: String, language: Language, limit: usize) => FindingsPage {
        findings::list(&cx.district()?, waived, &filter, language, limit)?
    }
    rules() => Vec<RuleExplanation> { rules::explanations() }
    finding_groups(view: FindingsView) => Vec<FindingGroup> {
        causes::groups(&cx.district()?, &view)?
    }
    findings_of(view: FindingsView, cause: Cause, limit: usize) => Excerpt<Finding> {
        causes::members(&cx.district()?, &view, &cause, limit)?
    }
    fix_all(view: FindingsView, cause: Cause) => usize {
        causes::fix_all(&cx.district()?, &view, &cause)?
    }
    preview_fix_all(view: FindingsView, cause: Cause) => Vec<Name> {
        causes::no_longer_ready(&cx.district()?, &view, &cause)?
    }
    preview_fix(keys: Vec<WaiverKey>) => Vec<Name> {
        findings::no_longer_ready(&cx.district()?, &keys)?
    }
    waive_all(view: FindingsView, cause: Cause, reason: Note) => usize {
        causes::waive_all(&cx.district()?, &view, &cause, &reason)?
    }
    blocking(siren: Name) => Vec<Finding> { findings::blocking(&cx.district()?, &siren)? }
    fix(keys: Vec<WaiverKey>) => () { findings::fix(&cx.district()?, &keys)? }
    waive(keys: Vec<WaiverKey>, reason: Note) => () {
        findings::waive(&cx.district()?, &keys, &reason)?
    }
    remove_lapsed_waivers() => usize { findings::remove_lapsed(&cx.district()?)? }
    known_subs(gssi: Gssi, typed: String, language: Language) => Excerpt<(SubAddress, String)> {
        rehearsal::known_subs(&cx.district()?, gssi, &typed, language)?
    }
    rehearse(basis: Basis, callout: Callout) => Rehearsed {
        rehearsal::rehearse(&cx.district()?, basis, &callout)?
    }
    play(basis: Basis, sends: Vec<TimedCallout>) => Timeline {
        rehearsal::play(&cx.district()?, basis, &sends)?
    }
    warntag(basis: Basis) => Warntag { rehearsal::warntag(&cx.district()?, basis)? }
    overview() => Overview { review::overview(&cx.district()?)? }
    overview_by_reach() => Overview { review::overview(&cx.district()?)?.ordered_by_reach() }
    sirens_in_area(area: Name) => Vec<Name> { review::sirens_in_area(&cx.district()?, &area)? }
    address_spaces() => Vec<AddressSpace> { review::address_spaces(&cx.district()?)? }
    summaries() => Vec<DistrictSummary> { review::summaries() }
    report(subject: reports::Subject, language: Language, path: PathBuf) => () {
        reports::write(cx.district()?, &subject, language, &path)?
    }
}
