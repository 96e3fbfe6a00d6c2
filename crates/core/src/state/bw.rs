//! Baden-Württemberg, by its Sirenensteuerung über den Digitalfunk BOS of July 2022, cited as BW.
//! BW-ILS is the state's requirements for dispatch centres.
//!
//! A sub-address is a programme digit, two digits of municipality and two of warning area (BW 3.3).

use super::{AreaNaming, BackupPower, Bounds, Clause, Regulation, SiteTerms};
use crate::layout::{AREAS_PER_MUNICIPALITY, Layout};
use crate::terms::Requirement;
use crate::types::{Notation, Programme};

pub(super) static REGULATION: Regulation = Regulation {
    layout: Some(Layout {
        radix: 10_000,
        highest_area: 9999,
        prefixes: &[
            (Programme::Test, 1),
            (Programme::Fire, 2),
            (Programme::Warning, 3),
            (Programme::AllClear, 4),
        ],
        notation: Notation::Decimal,
    }),
    district_address: Some(0),
    area_naming: AreaNaming::MunicipalityAndArea,
    // Test and fire are optional (BW 3.3).
    new_area_programmes: &[Programme::Warning, Programme::AllClear],
    // The state assigns each municipality's number.
    district_chooses_addresses: false,
    bounds: Bounds {
        lat: 47.5..49.8,
        lon: 7.4..10.6,
    },
    utm_zone: Some(32),
    clauses: CLAUSES,
    site: SITE,
    ..Regulation::GENERAL
};

const CLAUSES: &[Clause] = &[
    Clause::new("address-conflict", "BW 3.3"),
    Clause::new("programme-mismatch", "BW 3.3"),
    Clause::new("address-reserved", "BW 3.3"),
    Clause::new("district-address", "BW 3.3"),
    Clause::new("municipality-number", "BW 3.3"),
    Clause::new("siren-group", "BW 3.2"),
    Clause::new("mowas-programme-missing", "BW 3.3").binding(),
    Clause::new("area-foreign", "BW 3.3"),
    Clause::new("signal-nonstandard", "BW 3.3"),
    Clause::new("target-unsuitable", "BW 3.4"),
    Clause::new("all-clear-missing", "BW 3.3"),
    Clause::new("whitelist-empty", "BW 3.1"),
    Clause::new("whitelist-too-long", "BW 3.1").binding(),
    Clause::new("mowas-sender-missing", "BW 3.1"),
    Clause::new("dispatch-sender-missing", "BW 3.1"),
    Clause::new("pager-state", "BW-ILS 5.3.4"),
    Clause::new("approval-missing", "BW 2.6"),
    Clause::new("site-certificate", "BW 2.6"),
    Clause::new("interference-check", "BW 2.5"),
    Clause::new("radio-unsuitable", "BW 2.3"),
    Clause::new("radio-group-missing", "BW 2.2"),
    Clause::new("backup-power", "BW 5"),
    Clause::new("security-card", "BW 4.1"),
    Clause::new("opta", "BW 4.2"),
    Clause::new("site-implausible", "BW 2.6"),
];

const SITE: SiteTerms = SiteTerms {
    passages: &[
        (Requirement::InterferenceCheck, "BW 2.5"),
        (Requirement::BackupPower, "BW 5"),
        (Requirement::RadioFixed, "BW 2.3"),
        (Requirement::RadioCertified, "BW 2.3"),
        (Requirement::RadioNoControlHead, "BW 2.3"),
        (Requirement::RadioNoVoice, "BW 2.4"),
        (Requirement::RadioGroups, "BW 2.2"),
        (Requirement::SecurityCard, "BW 4.1"),
        (Requirement::Opta, "BW 4.2"),
        (Requirement::TransmitPower, "BW 2.6"),
        (Requirement::Certificate, "BW 2.6"),
        (Requirement::Approval, "BW 2.6"),
    ],
    backup_power: Some(BackupPower::MowasCycles(4)),
    ..SiteTerms::GENERAL
};

/// The municipality's number in an area address.
pub fn municipality_number(area: u16) -> u16 {
    area / AREAS_PER_MUNICIPALITY
}

/// The warning area's number within its municipality. 0 is the whole municipality.
pub fn locality_number(area: u16) -> u16 {
    area % AREAS_PER_MUNICIPALITY
}
