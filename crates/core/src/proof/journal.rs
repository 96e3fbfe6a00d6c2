//! The evidence about all sirens of a district.

use std::collections::BTreeMap;
use std::sync::Arc;

use imbl::OrdMap;

use super::custody::{Custody, Trail, serial};
use super::{Evidence, Labels, Proof, held};
use crate::difference::Pairing;
use crate::parameters::SirenParameters;
use crate::plan::{Plan, Siren};
use crate::text;
use crate::text::Text;
use crate::types::{Issi, Name};

/// A clone shares all evidence, so that one siren's can be replaced cheaply.
#[derive(Debug, Clone, Default)]
pub struct Journal {
    /// Each oldest first. `None` has the evidence of sirens that this copy does not have.
    by_siren: OrdMap<Option<Name>, Arc<[Evidence]>>,
    /// Where each controller was read back: the siren, and the place in its evidence.
    sightings: OrdMap<Label, Vec<(Option<Name>, usize)>>,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    Serial(String),
    Issi(Issi),
}

impl Label {
    fn all(labels: &Labels) -> impl Iterator<Item = Self> + use<> {
        let serial = serial(labels).map(Self::Serial);
        serial.into_iter().chain(labels.issi.map(Self::Issi))
    }
}

impl Journal {
    /// Takes each piece of evidence with the id that its siren has now.
    pub fn new(all: impl IntoIterator<Item = (Option<Name>, Evidence)>) -> Self {
        let mut by_siren = BTreeMap::<_, Vec<Evidence>>::new();
        for (siren, evidence) in all {
            by_siren.entry(siren).or_default().push(evidence);
        }
        let mut journal = Self::default();
        for (siren, evidence) in by_siren {
            journal.put(siren, evidence);
        }
        journal
    }

    /// Makes this all the evidence about one siren.
    pub fn replace(&mut self, siren: &Name, evidence: Vec<Evidence>) {
        self.put(Some(siren.clone()), evidence);
    }

    fn put(&mut self, siren: Option<Name>, mut evidence: Vec<Evidence>) {
        evidence.sort_by(|first, second| (first.at, &first.id).cmp(&(second.at, &second.id)));
        let former = self.by_siren.remove(&siren).unwrap_or_default();
        if !sightings_in(&former).eq(sightings_in(&evidence)) {
            for (label, _, _) in sightings_in(&former) {
                let places = self.sightings.entry(label).or_default();
                places.retain(|(seen_at, _)| *seen_at != siren);
            }
            for (label, place, _) in sightings_in(&evidence) {
                let places = self.sightings.entry(label).or_default();
                places.push((siren.clone(), place));
            }
        }
        self.by_siren.insert(siren, evidence.into());
    }

    /// What is proven about this siren, fact by fact.
    pub fn prove(&self, plan: &Plan, siren: &Siren) -> Proof {
        if !plan.lacks_of(siren).is_empty() {
            return Proof::incomplete();
        }
        let trail = self.trail(siren, &Labels::default());
        let mut counting = Vec::new();
        let mut custodies = Vec::new();
        for evidence in trail
            .evidence
            .iter()
            .filter(|evidence| evidence.is_about_contents())
        {
            match trail.custody(evidence) {
                Custody::Counts => counting.push(evidence),
                custody => custodies.push(custody),
            }
        }
        Proof {
            has_other_labels: custodies.contains(&Custody::OtherLabels),
            has_other_controller: custodies.contains(&Custody::OtherController),
            ..Proof::weigh(&plan.siren_parameters(siren), &counting)
        }
    }

    /// What the controller is known to hold, be it the plan or not.
    pub fn held(&self, plan: &Plan, siren: &Siren) -> Option<SirenParameters> {
        let counting = self.counting(siren);
        if counting.is_empty() {
            return None;
        }
        held::confirmed(&plan.siren_parameters(siren), &counting)
    }

    /// The values that are neither confirmed nor ticked off. `None` if nothing is known yet.
    pub fn to_enter(&self, plan: &Plan, siren: &Siren) -> Option<Vec<Pairing>> {
        let counting = self.counting(siren);
        let is_known = counting.iter().any(|evidence| !evidence.is_real_alarm());
        is_known.then(|| held::to_enter(&plan.siren_parameters(siren), &counting))
    }

    /// Without a visit no siren is proven, because real alarms say nothing of strays or timings.
    pub fn was_visited(&self, siren: &Name) -> bool {
        !self.evidence(siren).iter().all(Evidence::is_real_alarm)
    }

    /// All of a siren's evidence, whether it still counts or not, oldest first.
    pub fn evidence(&self, siren: &Name) -> &[Evidence] {
        self.by_siren
            .get(&Some(siren.clone()))
            .map_or(&[], Arc::as_ref)
    }

    /// The ids that new evidence about this siren must name, so as to be the later one.
    pub fn known_ids(&self, siren: &Siren, found: &Labels) -> Vec<String> {
        let trail = self.trail(siren, found);
        let all = trail.evidence.iter().chain(trail.sightings);
        all.filter(|evidence| !evidence.is_real_alarm())
            .map(|evidence| evidence.id.clone())
            .collect()
    }

    /// Whether another state of this journal has the same evidence that bears on this siren.
    pub fn agrees_about(&self, siren: &Siren, other: &Self) -> bool {
        let is_shared = std::ptr::eq(self.evidence(&siren.id), other.evidence(&siren.id));
        if is_shared && self.sightings.ptr_eq(&other.sightings) {
            return true;
        }
        let none = Labels::default();
        let (here, there) = (self.trail(siren, &none), other.trail(siren, &none));
        here.ids().eq(there.ids())
    }

    /// The read-backs at other sirens that found a controller which this siren has had.
    pub fn sightings_elsewhere(&self, siren: &Siren) -> Vec<&Evidence> {
        self.trail(siren, &Labels::default()).sightings
    }

    /// The serial number of the controller that a piece of evidence is about, if it is known.
    pub fn serial_of(&self, siren: &Siren, evidence: &Evidence) -> Option<String> {
        let found = self.trail(siren, &Labels::default()).last_read(evidence);
        let found = found.and_then(|read| read.found.serial.clone());
        found.or(evidence.recorded.serial.clone())
    }

    /// The serial number that was last read at this siren, unless that controller has left.
    pub fn last_serial(&self, siren: &Siren) -> Option<&str> {
        let trail = self.trail(siren, &Labels::default());
        let read = trail
            .evidence
            .iter()
            .rfind(|evidence| evidence.found.serial.is_some())?;
        let is_still_here = trail.custody(read) != Custody::OtherController;
        read.found.serial.as_deref().filter(|_| is_still_here)
    }

    fn counting(&self, siren: &Siren) -> Vec<&Evidence> {
        let trail = self.trail(siren, &Labels::default());
        let all = trail
            .evidence
            .iter()
            .filter(|evidence| evidence.is_about_contents());
        all.filter(|evidence| trail.custody(evidence) == Custody::Counts)
            .collect()
    }

    fn trail(&self, siren: &Siren, found: &Labels) -> Trail<'_> {
        let (labels, evidence) = (Labels::of(siren), self.evidence(&siren.id));
        let past = evidence
            .iter()
            .flat_map(|evidence| [&evidence.recorded, &evidence.found]);
        let mut sightings = BTreeMap::new();
        for label in past.chain([&labels, found]).flat_map(Label::all) {
            for (other, place) in self.sightings.get(&label).into_iter().flatten() {
                if other.as_ref() != Some(&siren.id) {
                    let sighting = self.by_siren.get(other).and_then(|all| all.get(*place));
                    sightings.extend(sighting.map(|sighting| (&sighting.id, sighting)));
                }
            }
        }
        Trail {
            labels,
            evidence,
            sightings: sightings.into_values().collect(),
        }
    }
}

/// Each label that was read from a controller, with the place and the id of that evidence.
fn sightings_in(evidence: &[Evidence]) -> impl Iterator<Item = (Label, usize, &str)> {
    evidence.iter().enumerate().flat_map(|(place, evidence)| {
        Label::all(&evidence.found).map(move |label| (label, place, evidence.id.as_str()))
    })
}

impl Plan {
    /// The fields that a siren still lacks before anything may be written to its controller.
    pub fn lacks_of(&self, siren: &Siren) -> Vec<Text> {
        let mut lacking = Vec::new();
        if siren.kind.is_none() {
            lacking.push(text!("proof-lacks-kind"));
        }
        if self.parameter_set_of(siren).is_none() {
            lacking.push(text!("proof-lacks-parameter-set"));
        }
        if self.planned_addresses(siren).is_empty() {
            lacking.push(text!("proof-lacks-address"));
        }
        lacking
    }
}
