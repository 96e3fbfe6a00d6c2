//! Whether a piece of evidence is about the controller that is at the siren today.

use super::{Evidence, Labels, Observation};
use crate::types::Issi;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Custody {
    Counts,
    /// The siren's ISSI or serial number has become another one. That may be a mere correction.
    OtherLabels,
    /// Another controller was found at the siren since, or this one at another siren.
    OtherController,
}

/// A siren's evidence, oldest first, and what bears on it from outside.
pub(super) struct Trail<'a> {
    pub labels: Labels,
    pub evidence: &'a [Evidence],
    /// Read-backs at other sirens that found a controller which this one has had.
    pub sightings: Vec<&'a Evidence>,
}

impl<'a> Trail<'a> {
    pub fn custody(&self, evidence: &Evidence) -> Custody {
        if self.was_replaced(evidence) || self.was_seen_elsewhere(evidence) {
            return Custody::OtherController;
        }
        let last_found = self
            .evidence
            .iter()
            .rev()
            .find_map(|other| other.found.issi);
        let issi_fits = self.fits(evidence, self.labels.issi.or(last_found), issi);
        if issi_fits && self.fits(evidence, serial(&self.labels), serial) {
            Custody::Counts
        } else {
            Custody::OtherLabels
        }
    }

    /// A label that is unknown on either side has not become another one.
    fn fits<T: PartialEq>(
        &self,
        evidence: &Evidence,
        today: Option<T>,
        label: fn(&Labels) -> Option<T>,
    ) -> bool {
        let Some(today) = today else { return true };
        let borne = self.borne(evidence, label);
        let is_declared_same = self.evidence.iter().any(|later| {
            matches!(later.observation, Observation::SameController)
                && later.is_later_than(evidence)
                && label(&later.recorded).as_ref() == Some(&today)
        });
        borne.is_empty() || borne.contains(&today) || is_declared_same
    }

    /// The labels that the evidence has, or else the first that became known after it.
    fn borne<T>(&self, evidence: &Evidence, label: fn(&Labels) -> Option<T>) -> Vec<T> {
        for other in self
            .evidence
            .iter()
            .skip_while(|other| other.id != evidence.id)
        {
            let labels = Vec::from_iter(
                label(&other.recorded)
                    .into_iter()
                    .chain(label(&other.found)),
            );
            if !labels.is_empty() {
                return labels;
            }
        }
        Vec::new()
    }

    /// A table or a bench test does not tell the serial number, but an earlier read-back may have.
    pub fn last_read<'e>(&self, evidence: &'e Evidence) -> Option<&'e Evidence>
    where
        'a: 'e,
    {
        if evidence.found.serial.is_some() {
            return Some(evidence);
        }
        let mut earlier = self
            .evidence
            .iter()
            .filter(|other| evidence.is_later_than(other));
        let read = earlier.rfind(|other| other.found.serial.is_some())?;
        let typed = serial(&evidence.recorded);
        let is_retyped =
            typed.is_some() && typed != serial(&read.recorded) && typed != serial(&read.found);
        (!is_retyped).then_some(read)
    }

    fn found_serial(&self, evidence: &Evidence) -> Option<String> {
        serial(&self.last_read(evidence)?.found)
    }

    fn was_replaced(&self, evidence: &Evidence) -> bool {
        let (found, typed) = (self.found_serial(evidence), serial(&evidence.recorded));
        self.evidence.iter().any(|other| {
            let Some(other_serial) = serial(&other.found) else {
                return false;
            };
            // A typed serial number may be spelt otherwise than the controller spells it.
            let is_other = match &found {
                Some(found) => *found != other_serial,
                None => {
                    other.replaced && typed.as_ref().is_some_and(|typed| *typed != other_serial)
                }
            };
            is_other && !evidence.is_later_than(other)
        })
    }

    fn was_seen_elsewhere(&self, evidence: &Evidence) -> bool {
        if self.sightings.is_empty() {
            return false;
        }
        let mut borne = self.borne(evidence, serial);
        let own_serial = self
            .found_serial(evidence)
            .or(borne.pop())
            .or(serial(&self.labels));
        let own_issi = self.borne(evidence, issi).pop().or(self.labels.issi);
        self.sightings.iter().any(|sighting| {
            let is_same = match serial(&sighting.found).zip(own_serial.as_ref()) {
                Some((seen, own)) => seen == *own,
                None => own_issi.is_some() && sighting.found.issi == own_issi,
            };
            is_same && !evidence.is_later_than(sighting)
        })
    }
}

fn issi(labels: &Labels) -> Option<Issi> {
    labels.issi
}

/// In the form in which serial numbers are compared.
pub(super) fn serial(labels: &Labels) -> Option<String> {
    labels.serial.as_deref().map(str::to_uppercase)
}
