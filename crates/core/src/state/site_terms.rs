//! What a state asks of a siren's site before it goes into service.

use crate::terms::{BurglaryClass, ImpactRating, IngressRating, Office, Requirement};

#[derive(Debug)]
pub(crate) struct SiteTerms {
    /// The passage that asks for each requirement. The checklist leaves out those that only some
    /// states have unless they are listed here.
    pub passages: &'static [(Requirement, &'static str)],
    /// The offices that the radio's registration form passes.
    pub approval_route: &'static [Office],
    pub backup_power: Option<BackupPower>,
    pub enclosure: Option<Enclosure>,
}

/// What a site must be able to do without mains.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BackupPower {
    /// The state gives no figure.
    Any,
    /// The controller and its radio run for so many minutes.
    Minutes(u32),
    /// A MoWaS siren plays warning and all-clear so many times.
    MowasCycles(u16),
}

/// How a cabinet must be protected.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Enclosure {
    pub indoors: Protection,
    pub outdoors: Protection,
}

/// The least ratings at one kind of mounting place.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Protection {
    pub passage: &'static str,
    pub impact: ImpactRating,
    pub burglary: BurglaryClass,
    pub ingress: Option<IngressRating>,
}

impl SiteTerms {
    pub const GENERAL: Self = Self {
        passages: &[],
        approval_route: &[Office::Operator, Office::Authorised, Office::Bdbos],
        backup_power: None,
        enclosure: None,
    };

    pub fn passage(&self, requirement: Requirement) -> Option<&'static str> {
        self.passages
            .iter()
            .find(|(listed, _)| *listed == requirement)
            .map(|(_, passage)| *passage)
    }

    pub fn asks_for(&self, requirement: Requirement) -> bool {
        self.passage(requirement).is_some()
    }
}
