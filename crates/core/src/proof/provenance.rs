//! Decides whether a piece of evidence is about the controller that is at the siren today.
//!
//! Only good news depends on the answer. A read-back of the controller that was taken out last week
//! must not prove the new one, but a failed alarm belongs to the siren, whatever is built into it.

use super::{Evidence, Labels, Observation};
use crate::types::Issi;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Provenance {
    /// It is about today's controller, as far as anybody knows.
    Current,
    /// The siren's ISSI or serial number has become another one. That may be a mere correction.
    OtherLabels,
    /// The controller has been replaced since, or was found at another siren.
    OtherController,
}

/// A piece of evidence about a controller's contents, and which controller that is.
#[derive(Debug, Clone, Copy)]
pub(super) struct Attributed<'a> {
    pub evidence: &'a Evidence,
    pub provenance: Provenance,
}

/// The evidence among `all` that is about today's controller.
pub(super) fn current<'a>(all: &[Attributed<'a>]) -> Vec<&'a Evidence> {
    let current = all
        .iter()
        .filter(|piece| piece.provenance == Provenance::Current);
    current.map(|piece| piece.evidence).collect()
}

/// A siren's evidence, oldest first, and what bears on it from outside.
pub(super) struct SirenEvidence<'a> {
    /// What the siren's record says today.
    pub labels: Labels,
    pub evidence: &'a [Evidence],
    /// The same without the real alarms. Those say nothing about which controller is there, and
    /// years of logs make very many of them.
    pub visits: Vec<&'a Evidence>,
    /// Read-backs at other sirens that found a controller which this one has had.
    pub sightings: Vec<&'a Evidence>,
}

impl<'a> SirenEvidence<'a> {
    /// The evidence about contents, each with its provenance.
    pub fn attributed(&self) -> Vec<Attributed<'a>> {
        let about_contents = self.evidence.iter().filter(|e| e.is_about_contents());
        let attributed = about_contents.map(|evidence| Attributed {
            evidence,
            provenance: self.provenance(evidence),
        });
        attributed.collect()
    }

    pub fn provenance(&self, evidence: &Evidence) -> Provenance {
        if self.was_replaced(evidence) || self.was_seen_elsewhere(evidence) {
            return Provenance::OtherController;
        }
        let mut newest_first = self.visits.iter().rev();
        let last_found = newest_first.find_map(|other| other.found.issi);
        if self.label_fits(evidence, self.labels.issi.or(last_found), issi)
            && self.label_fits(evidence, serial(&self.labels), serial)
            && !self.was_serial_put_back(evidence)
        {
            Provenance::Current
        } else {
            Provenance::OtherLabels
        }
    }

    /// Whether a serial number was first entered after the controller had been tested without one.
    ///
    /// Nothing then tells whether the number is that controller's or its successor's.
    pub fn is_first_serial_unexplained(&self, current: &[&Evidence]) -> bool {
        if self.labels.serial.is_none() {
            return false;
        }
        current.iter().any(|evidence| {
            let is_visit = evidence.source().is_some() && !evidence.is_real_alarm();
            let is_explained = self.visits.iter().any(|later| {
                let is_statement = matches!(later.observation, Observation::SameController);
                (is_statement || later.found.serial.is_some()) && later.is_later_than(evidence)
            });
            // Format 1 did not note what the record said.
            is_visit
                && evidence.knew.is_some()
                && evidence.recorded.serial.is_none()
                && self.last_read(evidence).is_none()
                && !is_explained
        })
    }

    /// Whether evidence fits the label that the siren has `today`. A label that is unknown on
    /// either side has not become another one.
    fn label_fits<T: PartialEq>(
        &self,
        evidence: &Evidence,
        today: Option<T>,
        label: fn(&Labels) -> Option<T>,
    ) -> bool {
        let Some(today) = today else { return true };
        let then = self.labels_then(evidence, label);
        let is_declared_same = self.visits.iter().any(|later| {
            matches!(later.observation, Observation::SameController)
                && later.is_later_than(evidence)
                && label(&later.recorded).as_ref() == Some(&today)
        });
        then.is_empty() || then.contains(&today) || is_declared_same
    }

    /// The labels that the evidence has, or else the first that became known after it.
    ///
    /// For example, a siren is tested before it has an ISSI. It then gets 1200001, which is later
    /// changed. The test is about 1200001, so it stops counting.
    fn labels_then<T>(&self, evidence: &Evidence, label: fn(&Labels) -> Option<T>) -> Vec<T> {
        let from_then_on = self.visits.iter();
        for other in from_then_on.skip_while(|other| other.sort_key() < evidence.sort_key()) {
            let labels = [label(&other.recorded), label(&other.found)];
            let labels: Vec<T> = labels.into_iter().flatten().collect();
            if !labels.is_empty() {
                return labels;
            }
        }
        Vec::new()
    }

    /// Whether the serial number was changed after this evidence, and is the old one again although
    /// no edit changed it back. Going back to a backup does that, and puts no controller back.
    fn was_serial_put_back(&self, evidence: &Evidence) -> bool {
        self.visits.iter().any(|change| {
            let is_put_back = match &change.observation {
                Observation::LabelsChanged(new) if changes_serial(change) => serial(new)
                    .is_some_and(|new| {
                        serial(&self.labels).as_ref() != Some(&new)
                            && !self.labels_then(evidence, serial).contains(&new)
                    }),
                Observation::Relabelled => {
                    self.labels.serial.is_some() && change.recorded == self.labels
                }
                _ => false,
            };
            is_put_back && !evidence.was_recorded_after(change) && !self.is_superseded(change)
        })
    }

    /// Whether a later change of the serial number, or the user's word, has overtaken this one.
    fn is_superseded(&self, change: &Evidence) -> bool {
        self.visits.iter().any(|later| {
            let is_note = matches!(
                later.observation,
                Observation::Relabelled | Observation::SameController
            );
            (is_note || changes_serial(later)) && later.was_recorded_after(change)
        })
    }

    /// The read-back that tells the serial number of the controller that `evidence` is about.
    ///
    /// A table or a bench test does not tell it, so the last read-back before them is taken. That
    /// is wrong if the user has since typed another number, or declared a replacement.
    pub fn last_read<'e>(&self, evidence: &'e Evidence) -> Option<&'e Evidence>
    where
        'a: 'e,
    {
        if evidence.found.serial.is_some() {
            return Some(evidence);
        }
        let read = *self.visits.iter().rfind(|other| {
            (other.found.serial.is_some() || other.is_declared_replacement())
                && evidence.is_later_than(other)
        })?;
        let typed = serial(&evidence.recorded);
        let is_retyped =
            typed.is_some() && typed != serial(&read.recorded) && typed != serial(&read.found);
        (read.found.serial.is_some() && !is_retyped).then_some(read)
    }

    fn found_serial(&self, evidence: &Evidence) -> Option<String> {
        serial(&self.last_read(evidence)?.found)
    }

    /// Whether another controller was declared or found, and this evidence did not know of that.
    fn was_replaced(&self, evidence: &Evidence) -> bool {
        let (found, typed) = (self.found_serial(evidence), serial(&evidence.recorded));
        self.visits.iter().any(|other| {
            let is_other = match (serial(&other.found), &found) {
                (None, _) => other.is_declared_replacement(),
                (Some(other_serial), Some(found)) => *found != other_serial,
                // A typed serial number may be spelt otherwise than the controller spells it.
                (Some(other_serial), None) => other.replaced && typed != Some(other_serial),
            };
            is_other && other.id != evidence.id && !evidence.is_later_than(other)
        })
    }

    fn was_seen_elsewhere(&self, evidence: &Evidence) -> bool {
        if self.sightings.is_empty() {
            return false;
        }
        let serial_then = self
            .found_serial(evidence)
            .or(self.labels_then(evidence, serial).pop())
            .or(serial(&self.labels));
        let issi_then = self.labels_then(evidence, issi).pop().or(self.labels.issi);
        self.sightings.iter().any(|sighting| {
            let is_same = match serial(&sighting.found).zip(serial_then.as_ref()) {
                Some((seen, known)) => seen == *known,
                None => issi_then.is_some() && sighting.found.issi == issi_then,
            };
            is_same && !evidence.is_later_than(sighting)
        })
    }
}

fn changes_serial(evidence: &Evidence) -> bool {
    matches!(&evidence.observation, Observation::LabelsChanged(new)
        if serial(new) != serial(&evidence.recorded))
}

fn issi(labels: &Labels) -> Option<Issi> {
    labels.issi
}

/// The serial number in the form in which it is compared.
pub(super) fn serial(labels: &Labels) -> Option<String> {
    labels.serial.as_deref().map(str::to_uppercase)
}
