//! What a site must be built with.

use super::{
    BurglaryClass, Checklist, ChecklistItem, EnergyGroup, Fulfilment, ImpactRating, IngressRating,
    Requirement,
};
use crate::plan::{Mounting, RadioBuild, Siren};
use crate::scheme::State;
use crate::text;
use crate::text::ToArgument;
use crate::types::Gssi;

const IP54: IngressRating = IngressRating {
    dust: Some(5),
    water: Some(4),
};
/// NW 5.2.
const LEAST_MINUTES: u32 = 10;
/// BW 5.
const LEAST_CYCLES: u16 = 4;

impl Checklist<'_> {
    /// Until the mounting place is known, it asks for what every place needs.
    pub(crate) fn enclosure(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if self.plan.state() != State::NorthRhineWestphalia {
            return Vec::new();
        }
        let site = &siren.site;
        let outdoors = site.mounting == Some(Mounting::Outdoors);
        let (source, impact, burglary) = match outdoors {
            true => ("NW 5.1.3", ImpactRating(10), BurglaryClass(4)),
            false => ("NW 5.1.1", ImpactRating(8), BurglaryClass(2)),
        };
        let placed = Fulfilment::of(site.mounting.is_some(), || text!("site-mounting-missing"));
        let door = Fulfilment::of(site.door_contact == Some(true), || {
            text!("site-door-contact-missing")
        });
        let mut items = vec![
            Requirement::Mounting.item("site.mounting", "NW 5.1", placed),
            rated(
                Requirement::Impact,
                "site.impact_rating",
                source,
                (site.impact_rating, impact),
                |a, b| a >= b,
            ),
            rated(
                Requirement::Burglary,
                "site.burglary_class",
                source,
                (site.burglary_class, burglary),
                |a, b| a >= b,
            ),
            Requirement::DoorContact.item("site.door_contact", "NW 5.1.1", door),
        ];
        if outdoors {
            let ratings = (site.ingress_rating, IP54);
            items.push(rated(
                Requirement::Ingress,
                "site.ingress_rating",
                source,
                ratings,
                IngressRating::reaches,
            ));
        }
        if site.mounting == Some(Mounting::PrivateBuilding) {
            let protected = Fulfilment::of(site.antenna_line_protected == Some(true), || {
                text!("site-antenna-line-open")
            });
            items.push(Requirement::AntennaLine.item(
                "site.antenna_line_protected",
                "NW 5.1.2",
                protected,
            ));
        }
        items
    }

    pub(crate) fn backup_power(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let (minutes, cycles) = (siren.site.backup_minutes, siren.site.backup_cycles);
        let missing = || Fulfilment::Unmet(text!("site-backup-missing"));
        let item = match self.plan.state() {
            State::Bavaria => {
                let present = minutes > Some(0) || cycles > Some(0);
                let standing = if present { Fulfilment::Met } else { missing() };
                Requirement::BackupPower.item("site.backup_minutes", "BY 2.7.3", standing)
            }
            State::NorthRhineWestphalia => {
                let least = LEAST_MINUTES;
                let judge = |found| {
                    Fulfilment::of(found >= least, || text!("site-backup-short", found, least))
                };
                Requirement::BackupPower
                    .item(
                        "site.backup_minutes",
                        "NW 5.2",
                        minutes.map_or_else(missing, judge),
                    )
                    .worded(text!("requirement-backup-minutes", least))
            }
            State::BadenWuerttemberg if self.plan.is_mowas_siren(siren) => {
                let least = LEAST_CYCLES;
                let judge = |found| {
                    Fulfilment::of(found >= least, || {
                        text!("site-backup-few-cycles", found, least)
                    })
                };
                let unknown = || Fulfilment::Unmet(text!("site-backup-cycles-missing", least));
                Requirement::BackupPower
                    .item(
                        "site.backup_cycles",
                        "BW 5",
                        cycles.map_or_else(unknown, judge),
                    )
                    .worded(text!("requirement-backup-cycles", least))
            }
            State::BadenWuerttemberg | State::Other => return Vec::new(),
        };
        vec![item]
    }

    pub(crate) fn radio(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let site = &siren.site;
        let source = self.source(["BY 2.7.2", "BW 2.3", "NW 2"]);
        let is_fixed = site.radio_build.map(|build| build == RadioBuild::Fixed);
        let fixed = Fulfilment::of_answer(is_fixed, || text!("site-radio-handheld"));
        let certified =
            Fulfilment::of_answer(site.radio_certified, || text!("site-radio-uncertified"));
        let headless = Fulfilment::of_answer(site.radio_control_head.map(|has| !has), || {
            text!("site-radio-head")
        });
        let mute = Fulfilment::of_answer(site.radio_voice_groups.map(|has| !has), || {
            text!("site-radio-voice")
        });
        let is_awake = site.radio_energy_group.map(|group| group == EnergyGroup(0));
        let awake = Fulfilment::of_answer(is_awake, || {
            text!("site-radio-sleeps", group = site.radio_energy_group)
        });
        let mut items = vec![
            Requirement::RadioFixed.item("site.radio_build", source, fixed),
            Requirement::RadioCertified.item("site.radio_certified", source, certified),
            Requirement::RadioNoControlHead.item("site.radio_control_head", source, headless),
            Requirement::RadioNoVoice.item(
                "site.radio_voice_groups",
                self.source(["BY 2.7.12.3", "BW 2.4", "NW 2.1"]),
                mute,
            ),
        ];
        // Only one state asks for the energy group, but a radio that is known to sleep is unsuitable anywhere.
        if self.plan.state() == State::NorthRhineWestphalia || is_awake == Some(false) {
            items.push(Requirement::RadioAwake.item("site.radio_energy_group", "NW 4.2", awake));
        }
        items
    }

    pub(crate) fn radio_groups(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let held = &siren.radio.groups;
        let standing = if held.is_empty() {
            Fulfilment::Unanswered
        } else {
            let groups: Vec<Gssi> = self
                .plan
                .groups_of(siren)
                .into_iter()
                .filter(|gssi| !held.contains(gssi))
                .collect();
            Fulfilment::of(groups.is_empty(), || {
                text!("site-radio-group-missing", groups)
            })
        };
        vec![Requirement::RadioGroups.item(
            "radio.groups",
            self.source(["BY 2.7.3", "BW 2.2", "NW 2.3"]),
            standing,
        )]
    }
}

fn rated<R: Copy + ToArgument>(
    requirement: Requirement,
    field: &'static str,
    source: &'static str,
    (found, least): (Option<R>, R),
    reaches: fn(R, R) -> bool,
) -> ChecklistItem {
    let standing = match found {
        Some(found) => Fulfilment::of(reaches(found, least), || {
            text!("site-rating-low", found, least)
        }),
        None => Fulfilment::Unmet(text!("site-rating-missing", rating = requirement, least)),
    };
    requirement.item(field, source, standing).worded(text!(
        "requirement-at-least",
        rating = requirement,
        least
    ))
}
