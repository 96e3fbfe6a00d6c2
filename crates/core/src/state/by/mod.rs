//! Bavaria, by its Nutzungskonzept Alarmierung im Digitalfunk BOS 3.0 of 2023, cited as BY.
//!
//! Four digits are a pager loop, and a fifth in front is a siren programme (BY 2.3.1.4, 2.7.5).
//! It is the only one of our states that also alerts pagers over TETRA.

mod dispatch_centres;

pub use dispatch_centres::DISPATCH_CENTRES;

pub use super::DispatchCentre;
use super::{AreaNaming, BackupPower, Bounds, Clause, PredefinedAddresses, Regulation, SiteTerms};
use crate::layout::Layout;
use crate::terms::{GroupUse, Office, Requirement};
use crate::types::{Issi, Notation, Programme, SubAddress};

/// The predefined addresses of the regional groups (BY 2.3.1.3).
pub const FULL_ALARM: SubAddress = SubAddress::of::<0>();
pub const PAGER_TEST: SubAddress = SubAddress::of::<9999>();
pub const FIRE_TEST: SubAddress = SubAddress::of::<19_999>();

/// BY 2.7.6.
pub const MOWAS_SENDERS: [Issi; 6] = [
    Issi::of::<7_413_215>(),
    Issi::of::<7_413_216>(),
    Issi::of::<8_379_956>(),
    Issi::of::<8_379_957>(),
    Issi::of::<8_139_917>(),
    Issi::of::<8_139_918>(),
];

pub(super) static REGULATION: Regulation = Regulation {
    layout: Some(Layout {
        radix: 10_000,
        highest_area: 9999,
        prefixes: &[
            (Programme::Fire, 1),
            (Programme::Warning, 2),
            (Programme::AllClear, 3),
            (Programme::Special, 6),
        ],
        notation: Notation::Decimal,
    }),
    area_naming: AreaNaming::FiveToneLoop,
    // A warning address would make the siren a MoWaS siren, so only the list may say so.
    new_area_programmes: &[Programme::Fire],
    // Sirens share the fire brigades' regional group (BY 2.3.1.4).
    siren_group_use: GroupUse::Fire,
    mowas_senders: &MOWAS_SENDERS,
    warning_implies_mowas: true,
    exact_signals: true,
    five_tone_loops: true,
    four_block_loop_names: true,
    predefined: Some(PredefinedAddresses {
        full_alarm: FULL_ALARM,
        pager_test: PAGER_TEST,
        fire_test: FIRE_TEST,
        in_every_profile: &[FULL_ALARM, PAGER_TEST],
        // BY 2.6.1.
        in_exempt_profile: &[FULL_ALARM],
    }),
    dispatch_centres: &DISPATCH_CENTRES,
    bounds: Bounds {
        lat: 47.2..50.6,
        lon: 8.9..13.9,
    },
    // Also east of 12°, where the zone would be 33.
    utm_zone: Some(32),
    clauses: CLAUSES,
    site: SITE,
    ..Regulation::GENERAL
};

const CLAUSES: &[Clause] = &[
    Clause::new("programme-mismatch", "BY 2.7.5"),
    Clause::new("address-reserved", "BY 2.3.1.3, BY 2.7.5"),
    Clause::new("district-address", "BY 2.7.4"),
    Clause::new("mowas-programme-missing", "BY 2.7.4").binding(),
    Clause::new("signal-nonstandard", "BY 2.7.5"),
    Clause::new("status-target-missing", "BY 2.7.12.4").binding(),
    Clause::new("status-target-unstaffed", "BY 2.7.12.4"),
    Clause::new("status-target-group", "BY 2.7.11"),
    Clause::new("status-target-count", "BY 2.7.11"),
    Clause::new("feedback-target-count", "BY 2.7.11"),
    Clause::new("target-unsuitable", "BY 2.7.6"),
    Clause::new("whitelist-empty", "BY 2.6"),
    Clause::new("mowas-sender-missing", "BY 2.7.6"),
    Clause::new("dispatch-sender-missing", "BY 2.6, BY 2.7.8"),
    Clause::new("works-sender-leak", "BY 2.3.3"),
    Clause::new("loop-name", "BY 2.3.2"),
    Clause::new("five-tone-mismatch", "BY 2.3.1.4"),
    Clause::new("loop-sounds-siren", "BY 2.3.1.4"),
    Clause::new("statewide-range", "BY 2.3.6"),
    Clause::new("statewide-reason", "BY 2.3.5"),
    Clause::new("leader-loop", "BY 2.3.4"),
    Clause::new("vehicle-loop", "BY 2.3.1.2 b"),
    Clause::new("works-statewide", "BY 2.3.3"),
    Clause::new("works-shared-loop", "BY 2.3.3"),
    Clause::new("test-alarm-exemption", "BY 2.6.1"),
    Clause::new("profile-beyond-ota", "BY 1.4"),
    Clause::new("profile-empty", "BY 2.3.1"),
    Clause::new("loop-unused", "BY 2.3.1.2"),
    Clause::new("approval-missing", "BY 2.7.9"),
    Clause::new("site-certificate", "BY 2.7.9"),
    Clause::new("survey-missing", "BY 2.7.9.1"),
    Clause::new("register-missing", "BY 2.7.6"),
    Clause::new("radio-unsuitable", "BY 2.7.2"),
    Clause::new("radio-group-missing", "BY 2.7.3"),
    Clause::new("backup-power", "BY 2.7.3"),
    Clause::new("security-card", "BY 2.7.12.3"),
    Clause::new("site-implausible", "BY 2.7.9"),
];

const SITE: SiteTerms = SiteTerms {
    passages: &[
        (Requirement::Position, "BY 2.7.9.1"),
        (Requirement::Survey, "BY 2.7.9.1"),
        (Requirement::BackupPower, "BY 2.7.3"),
        (Requirement::RadioFixed, "BY 2.7.2"),
        (Requirement::RadioCertified, "BY 2.7.2"),
        (Requirement::RadioNoControlHead, "BY 2.7.2"),
        (Requirement::RadioNoVoice, "BY 2.7.12.3"),
        (Requirement::RadioGroups, "BY 2.7.3"),
        (Requirement::SecurityCard, "BY 2.7.12.3"),
        (Requirement::TransmitPower, "BY 2.7.9"),
        (Requirement::Certificate, "BY 2.7.9"),
        (Requirement::Approval, "BY 2.7.9"),
        (Requirement::Register, "BY 2.7.6"),
    ],
    // BY 2.7.9.
    approval_route: &[
        Office::Operator,
        Office::TtbKvb,
        Office::TtbIls,
        Office::Authorised,
        Office::Bdbos,
        Office::Bnetza,
    ],
    backup_power: Some(BackupPower::Any),
    ..SiteTerms::GENERAL
};
