//! What a site must be built with.

use super::{Checklist, ChecklistItem, Fulfilment, Requirement};
use crate::plan::{Mounting, RadioBuild, Siren, Site};
use crate::state::{BackupPower, Protection};
use crate::terms::{EnergyGroup, IngressRating};
use crate::text;
use crate::text::ToArgument;
use crate::types::Gssi;

impl Checklist<'_> {
    /// Until the mounting place is known, it asks for what every place needs.
    pub(crate) fn enclosure(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let Some(enclosure) = &self.terms().enclosure else {
            return Vec::new();
        };
        let site = &siren.site;
        let least = match site.mounting {
            Some(Mounting::Outdoors) => &enclosure.outdoors,
            _ => &enclosure.indoors,
        };
        let placed = Fulfilment::of(site.mounting.is_some(), || text!("site-mounting-missing"));
        let door = Fulfilment::of(site.door_contact == Some(true), || {
            text!("site-door-contact-missing")
        });
        let mut items = vec![
            self.item(Requirement::Mounting, "site.mounting", placed),
            least.impact_item(site),
            least.burglary_item(site),
            self.item(Requirement::DoorContact, "site.door_contact", door),
        ];
        items.extend(least.ingress_item(site));
        if site.mounting == Some(Mounting::PrivateBuilding) {
            let protected = Fulfilment::of(site.antenna_line_protected == Some(true), || {
                text!("site-antenna-line-open")
            });
            let field = "site.antenna_line_protected";
            items.push(self.item(Requirement::AntennaLine, field, protected));
        }
        items
    }

    pub(crate) fn backup_power(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let site = &siren.site;
        match self.terms().backup_power {
            Some(BackupPower::Any) => vec![self.any_backup(site)],
            Some(BackupPower::Minutes(least)) => vec![self.backup_minutes(site, least)],
            Some(BackupPower::MowasCycles(least)) if self.plan.is_mowas_siren(siren) => {
                vec![self.backup_cycles(site, least)]
            }
            Some(BackupPower::MowasCycles(_)) | None => Vec::new(),
        }
    }

    fn any_backup(&self, site: &Site) -> ChecklistItem {
        let is_present = site.backup_minutes > Some(0) || site.backup_cycles > Some(0);
        let present = Fulfilment::of(is_present, || text!("site-backup-missing"));
        self.item(Requirement::BackupPower, "site.backup_minutes", present)
    }

    fn backup_minutes(&self, site: &Site, least: u32) -> ChecklistItem {
        let enough = match site.backup_minutes {
            Some(found) if found >= least => Fulfilment::Met,
            Some(found) => Fulfilment::Unmet(text!("site-backup-short", found, least)),
            None => Fulfilment::Unmet(text!("site-backup-missing")),
        };
        self.item(Requirement::BackupPower, "site.backup_minutes", enough)
            .worded(text!("requirement-backup-minutes", least))
    }

    fn backup_cycles(&self, site: &Site, least: u16) -> ChecklistItem {
        let enough = match site.backup_cycles {
            Some(found) if found >= least => Fulfilment::Met,
            Some(found) => Fulfilment::Unmet(text!("site-backup-few-cycles", found, least)),
            None => Fulfilment::Unmet(text!("site-backup-cycles-missing", least)),
        };
        self.item(Requirement::BackupPower, "site.backup_cycles", enough)
            .worded(text!("requirement-backup-cycles", least))
    }

    pub(crate) fn radio(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let site = &siren.site;
        let is_fixed = site.radio_build.map(|build| build == RadioBuild::Fixed);
        let is_headless = site.radio_control_head.map(|has| !has);
        let is_mute = site.radio_voice_groups.map(|has| !has);
        let is_awake = site.radio_energy_group.map(|group| group == EnergyGroup(0));
        let mut items = vec![
            self.item(
                Requirement::RadioFixed,
                "site.radio_build",
                Fulfilment::of_answer(is_fixed, || text!("site-radio-handheld")),
            ),
            self.item(
                Requirement::RadioCertified,
                "site.radio_certified",
                Fulfilment::of_answer(site.radio_certified, || text!("site-radio-uncertified")),
            ),
            self.item(
                Requirement::RadioNoControlHead,
                "site.radio_control_head",
                Fulfilment::of_answer(is_headless, || text!("site-radio-head")),
            ),
            self.item(
                Requirement::RadioNoVoice,
                "site.radio_voice_groups",
                Fulfilment::of_answer(is_mute, || text!("site-radio-voice")),
            ),
        ];
        // Not every state asks, but a radio that is known to sleep is unsuitable anywhere.
        if self.terms().asks_for(Requirement::RadioAwake) || is_awake == Some(false) {
            let awake = Fulfilment::of_answer(is_awake, || {
                text!("site-radio-sleeps", group = site.radio_energy_group)
            });
            items.push(self.item(Requirement::RadioAwake, "site.radio_energy_group", awake));
        }
        items
    }

    pub(crate) fn radio_groups(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let complete = if siren.radio.groups.is_empty() {
            Fulfilment::Unanswered
        } else {
            let mut groups: Vec<Gssi> = self.plan.groups_of(siren);
            groups.retain(|gssi| !siren.radio.groups.contains(gssi));
            Fulfilment::of(groups.is_empty(), || {
                text!("site-radio-group-missing", groups)
            })
        };
        vec![self.item(Requirement::RadioGroups, "radio.groups", complete)]
    }
}

impl Protection {
    fn impact_item(&self, site: &Site) -> ChecklistItem {
        let rating = Rating {
            requirement: Requirement::Impact,
            field: "site.impact_rating",
            found: site.impact_rating,
            least: self.impact,
        };
        rating.item(self.passage, |found, least| found >= least)
    }

    fn burglary_item(&self, site: &Site) -> ChecklistItem {
        let rating = Rating {
            requirement: Requirement::Burglary,
            field: "site.burglary_class",
            found: site.burglary_class,
            least: self.burglary,
        };
        rating.item(self.passage, |found, least| found >= least)
    }

    fn ingress_item(&self, site: &Site) -> Option<ChecklistItem> {
        let rating = Rating {
            requirement: Requirement::Ingress,
            field: "site.ingress_rating",
            found: site.ingress_rating,
            least: self.ingress?,
        };
        Some(rating.item(self.passage, IngressRating::reaches))
    }
}

/// One of a cabinet's ratings, beside the least that it must have.
struct Rating<R> {
    requirement: Requirement,
    field: &'static str,
    found: Option<R>,
    least: R,
}

impl<R: Copy + ToArgument> Rating<R> {
    fn item(self, passage: &'static str, reaches: fn(R, R) -> bool) -> ChecklistItem {
        let (rating, least) = (self.requirement, self.least);
        let enough = match self.found {
            Some(found) if reaches(found, least) => Fulfilment::Met,
            Some(found) => Fulfilment::Unmet(text!("site-rating-low", found, least)),
            None => Fulfilment::Unmet(text!("site-rating-missing", rating, least)),
        };
        self.requirement
            .item(self.field, passage, enough)
            .worded(text!("requirement-at-least", rating, least))
    }
}
