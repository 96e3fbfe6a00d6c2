//! The evidence about all sirens of a district.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::provenance::{Provenance, SirenEvidence, current, serial};
use super::{Evidence, Expectation, Labels, Observation, Proof, held};
use crate::difference::Pairing;
use crate::parameters::{SirenParameters, SirenTarget};
use crate::plan::{Plan, Siren};
use crate::types::{Issi, Name};

/// All evidence of a district, by siren.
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
            all.sort_by(|first, second| first.sort_key().cmp(&second.sort_key()));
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
        let planned = plan.siren_parameters(siren);
        let evidence = self.evidence_that_applies(siren, &planned);
        let about_siren = SirenEvidence {
            evidence: &evidence,
            ..self.about(siren, &Labels::default())
        };
        let all = about_siren.attributed();
        let has = |provenance| all.iter().any(|piece| piece.provenance == provenance);
        Proof {
            has_other_labels: has(Provenance::OtherLabels),
            has_other_controller: has(Provenance::OtherController),
            may_be_replaced: about_siren.is_first_serial_unexplained(&current(&all)),
            ..Proof::weigh(&planned, &all)
        }
    }

    /// What the controller is known to hold, be it the plan or not.
    pub fn held(&self, plan: &Plan, siren: &Siren) -> Option<SirenParameters> {
        let all = self.about(siren, &Labels::default()).attributed();
        held::confirmed(&plan.siren_parameters(siren), &all)
    }

    /// The values that are neither confirmed nor ticked off. `None` if nothing is known yet.
    pub fn to_enter(&self, plan: &Plan, siren: &Siren) -> Option<Vec<Pairing>> {
        let all = self.about(siren, &Labels::default()).attributed();
        let is_known = current(&all).iter().any(|piece| !piece.is_real_alarm());
        is_known.then(|| held::to_enter(&plan.siren_parameters(siren), &all))
    }

    /// A siren's evidence. If its site has no door contact, it is no failure that opening the door
    /// sent no status, so those trials are left out.
    fn evidence_that_applies(
        &self,
        siren: &Siren,
        planned: &SirenParameters,
    ) -> Cow<'_, [Evidence]> {
        let mut all = Cow::Borrowed(self.evidence(&siren.id));
        if siren.site.door_contact != Some(false) {
            return all;
        }
        for evidence in all.to_mut() {
            let planned = evidence.planned.as_ref().unwrap_or(planned);
            let mut awaited = planned.targets.clone();
            awaited.retain(|target| target.monitoring);
            if let Observation::BenchTest { trials, .. } = &mut evidence.observation {
                trials.retain(|trial| {
                    let is_door = |target: &SirenTarget| {
                        trial.expectation == Expectation::SendsStatus(target.target)
                    };
                    trial.passed || !awaited.iter().any(is_door)
                });
            }
        }
        all
    }

    /// All of a siren's evidence, whether it still counts or not, oldest first.
    pub fn evidence(&self, siren: &Name) -> &[Evidence] {
        self.by_siren
            .get(&Some(siren.clone()))
            .map_or(&[], Vec::as_slice)
    }

    /// The ids that new evidence about this siren must name, so as to be the later one.
    pub fn known_ids(&self, siren: &Siren, found: &Labels) -> Vec<String> {
        let about_siren = self.about(siren, found);
        let all = about_siren.evidence.iter().chain(about_siren.sightings);
        all.map(|evidence| evidence.id.clone()).collect()
    }

    /// The read-backs at other sirens that found a controller which this siren has had.
    pub fn sightings_elsewhere(&self, siren: &Siren) -> Vec<&Evidence> {
        self.about(siren, &Labels::default()).sightings
    }

    /// The serial number of the controller that a piece of evidence is about, if it is known.
    pub fn serial_of(&self, siren: &Siren, evidence: &Evidence) -> Option<String> {
        let found = self.about(siren, &Labels::default()).last_read(evidence);
        let found = found.and_then(|read| read.found.serial.clone());
        found.or(evidence.recorded.serial.clone())
    }

    /// The serial number that was last read at this siren, unless that controller has left.
    pub fn last_serial(&self, siren: &Siren) -> Option<&str> {
        let about_siren = self.about(siren, &Labels::default());
        let read = about_siren
            .evidence
            .iter()
            .rfind(|evidence| evidence.found.serial.is_some())?;
        let is_still_here = about_siren.provenance(read) != Provenance::OtherController;
        read.found.serial.as_deref().filter(|_| is_still_here)
    }

    /// A siren's evidence, with the sightings of each controller that it has had or that was `found`.
    fn about(&self, siren: &Siren, found: &Labels) -> SirenEvidence<'_> {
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
        SirenEvidence {
            labels,
            evidence,
            visits: evidence.iter().filter(|e| !e.is_real_alarm()).collect(),
            sightings: sightings.into_values().collect(),
        }
    }
}
