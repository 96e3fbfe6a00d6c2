//! The evidence about all sirens of a district.

use std::collections::BTreeMap;

use super::custody::{Custody, Trail, serial};
use super::{Evidence, Labels, Proof, held};
use crate::difference::Pairing;
use crate::parameters::SirenParameters;
use crate::plan::{Plan, Siren};
use crate::types::{Issi, Name};

#[derive(Debug, Clone, Default)]
pub struct Journal {
    /// Each oldest first. `None` has the evidence of sirens that this copy does not have.
    by_siren: BTreeMap<Option<Name>, Vec<Evidence>>,
    /// Where each controller was read back: the siren, and the place in its evidence.
    sightings: BTreeMap<Label, Vec<(Option<Name>, usize)>>,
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
        let mut by_siren = BTreeMap::<Option<Name>, Vec<Evidence>>::new();
        for (siren, evidence) in all {
            by_siren.entry(siren).or_default().push(evidence);
        }
        let mut sightings = BTreeMap::<_, Vec<_>>::new();
        for (siren, all) in &mut by_siren {
            all.sort_by(|first, second| (first.at, &first.id).cmp(&(second.at, &second.id)));
            for (place, evidence) in all.iter().enumerate() {
                for label in Label::all(&evidence.found) {
                    let places = sightings.entry(label).or_default();
                    places.push((siren.clone(), place));
                }
            }
        }
        Self {
            by_siren,
            sightings,
        }
    }

    /// What [`new`](Self::new) was given.
    pub(crate) fn all(&self) -> impl Iterator<Item = (Option<Name>, Evidence)> {
        self.by_siren
            .iter()
            .flat_map(|(siren, all)| all.iter().map(|evidence| (siren.clone(), evidence.clone())))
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

    /// All of a siren's evidence, whether it still counts or not, oldest first.
    pub fn evidence(&self, siren: &Name) -> &[Evidence] {
        self.by_siren
            .get(&Some(siren.clone()))
            .map_or(&[], Vec::as_slice)
    }

    /// The ids that new evidence about this siren must name, so as to be the later one.
    pub fn known_ids(&self, siren: &Siren, found: &Labels) -> Vec<String> {
        let trail = self.trail(siren, found);
        let all = trail.evidence.iter().chain(trail.sightings);
        all.filter(|evidence| !evidence.is_real_alarm())
            .map(|evidence| evidence.id.clone())
            .collect()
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
