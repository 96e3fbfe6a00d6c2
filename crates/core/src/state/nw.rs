//! North Rhine-Westphalia, by its Nutzungskonzept TETRA-Sirenen-Einheit, cited as NW.
//!
//! A sub-address is one hex digit of programme and three of address (NW 4.3).

use super::{BackupPower, Bounds, Clause, Enclosure, Protection, Regulation, SiteTerms};
use crate::layout::Layout;
use crate::terms::{BurglaryClass, ImpactRating, IngressRating, Requirement};
use crate::types::{Notation, Programme};

pub(super) static REGULATION: Regulation = Regulation {
    layout: Some(Layout {
        radix: 0x1000,
        highest_area: 0xFFE,
        prefixes: &[
            (Programme::Test, 1),
            (Programme::Fire, 2),
            (Programme::Warning, 3),
            (Programme::AllClear, 4),
        ],
        notation: Notation::Hex,
    }),
    // The "Vollalarm aller Sirenen" (NW 4.3).
    district_address: Some(0),
    every_siren_in_district_area: true,
    // NW 4.2.
    siren_group_suffix: Some("_Sirene"),
    // NW 1.
    dispatch_starts_every_siren: true,
    // Feedback goes to a defined office, which need not be the sender (NW 3).
    reply_to_sender_optional: true,
    bounds: Bounds {
        lat: 50.3..52.6,
        lon: 5.8..9.5,
    },
    utm_zone: Some(32),
    clauses: CLAUSES,
    site: SITE,
    ..Regulation::GENERAL
};

const CLAUSES: &[Clause] = &[
    Clause::new("programme-mismatch", "NW 4.3"),
    Clause::new("address-reserved", "NW 4.3"),
    Clause::new("district-address", "NW 4.3"),
    Clause::new("district-area-missing", "NW 4.3"),
    Clause::new("siren-group", "NW 4.2"),
    Clause::new("group-name", "NW 4.2"),
    Clause::new("follow-up-lost", "NW 4.4"),
    Clause::new("start-delay", "NW 5.3"),
    Clause::new("status-target-missing", "NW 5.2").binding(),
    Clause::new("status-target-unstaffed", "NW 5.2"),
    Clause::new("status-target-count", "NW 4.5").binding(),
    Clause::new("status-target-siren-group", "NW 5.3"),
    Clause::new("whitelist-empty", "NW 4.1"),
    Clause::new("whitelist-too-long", "NW 4.1"),
    Clause::new("dispatch-sender-missing", "NW 1"),
    Clause::new("pager-state", "NW 1.1"),
    Clause::new("approval-missing", "NW 5.4"),
    Clause::new("site-certificate", "NW 5.4"),
    Clause::new("radio-unsuitable", "NW 2.1, NW 4.2"),
    Clause::new("radio-group-missing", "NW 2.3"),
    Clause::new("enclosure", "NW 5.1"),
    Clause::new("backup-power", "NW 5.2"),
    Clause::new("site-implausible", "NW 5.4"),
];

const SITE: SiteTerms = SiteTerms {
    passages: &[
        (Requirement::Mounting, "NW 5.1"),
        (Requirement::DoorContact, "NW 5.1.1"),
        (Requirement::AntennaLine, "NW 5.1.2"),
        (Requirement::BackupPower, "NW 5.2"),
        (Requirement::RadioFixed, "NW 2"),
        (Requirement::RadioCertified, "NW 2"),
        (Requirement::RadioNoControlHead, "NW 2"),
        (Requirement::RadioNoVoice, "NW 2.1"),
        (Requirement::RadioAwake, "NW 4.2"),
        (Requirement::RadioGroups, "NW 2.3"),
        (Requirement::TransmitPower, "NW 5.4"),
        (Requirement::Certificate, "NW 5.4"),
        (Requirement::Approval, "NW 5.4"),
    ],
    backup_power: Some(BackupPower::Minutes(10)),
    enclosure: Some(Enclosure {
        indoors: Protection {
            passage: "NW 5.1.1",
            impact: ImpactRating(8),
            burglary: BurglaryClass(2),
            ingress: None,
        },
        outdoors: Protection {
            passage: "NW 5.1.3",
            impact: ImpactRating(10),
            burglary: BurglaryClass(4),
            ingress: Some(IngressRating {
                dust: Some(5),
                water: Some(4),
            }),
        },
    }),
    ..SiteTerms::GENERAL
};
