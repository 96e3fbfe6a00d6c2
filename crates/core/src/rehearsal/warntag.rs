//! The nationwide warning day: each MoWaS sender warns the whole district, then gives the
//! all-clear.
//!
//! MoWaS sends one address for each of the two, as it would in earnest. Trying every address that
//! might do would pass a district whose sirens are split between two.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use super::fleet::Member;
use super::{Doubt, Fleet, Footing};
use crate::parameters::SirenAddress;
use crate::parameters::warntag::{district_wide_address, takes_part_in_warntag};
use crate::plan::{Plan, SirenStatus};
use crate::receiver::{Callout, Silence};
use crate::text;
use crate::text::Text;
use crate::types::{Address, Issi, Name, Note, Programme};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Warntag {
    pub senders: Vec<Issi>,
    /// What is sent for the warning and for the all-clear.
    pub addresses: BTreeMap<Programme, Address>,
    /// How many take part.
    pub sirens: usize,
    /// The sirens that are not there to warn the public, such as those only for fire alarms.
    pub not_taking_part: Vec<Name>,
    /// The sirens that no alarm over TETRA reaches yet.
    pub analogue: Vec<Name>,
    /// What the plan lacks for the rehearsal itself.
    pub obstacles: Vec<Text>,
    pub failures: Vec<Failure>,
    pub passed: bool,
    pub summary: Text,
    pub basis: Footing,
}

/// One siren that would stay silent or play something else, or of which nobody knows.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "WarntagFailure")]
pub struct Failure {
    pub id: Name,
    pub name: Option<Note>,
    pub programme: Programme,
    pub senders: Vec<Issi>,
    pub problem: Text,
    /// Nothing is known against the siren, so it may as well sound as it should.
    pub is_unknown: bool,
}

impl Fleet<'_> {
    pub fn warntag(&self) -> Warntag {
        let plan = self.plan;
        let senders: Vec<Issi> = plan.all_mowas_senders().into_iter().collect();
        let (taking_part, others): (Vec<&Member>, Vec<&Member>) =
            self.sirens.iter().partition(|member| {
                takes_part_in_warntag(plan, member.siren, &plan.planned_addresses(member.siren))
            });

        let mut obstacles = Vec::new();
        if senders.is_empty() {
            obstacles.push(text!("warntag-no-sender"));
        }
        if self.sirens.is_empty() {
            obstacles.push(text!("warntag-no-siren"));
        } else if taking_part.is_empty() {
            obstacles.push(text!("warntag-no-warning-siren"));
        }
        let mut addresses = BTreeMap::new();
        for programme in [Programme::Warning, Programme::AllClear] {
            if let Some(address) = district_wide_address(plan, programme) {
                addresses.insert(programme, address);
            } else {
                obstacles.push(text!("warntag-no-area", programme));
            }
        }

        let mut failures = Vec::new();
        for member in &taking_part {
            for (&programme, &address) in &addresses {
                failures.extend(self.failures(member, programme, address, &senders));
            }
        }
        failures.sort_by_key(|failure| failure.is_unknown);
        let has_doubts = taking_part.iter().any(|member| member.doubt.is_some());
        Warntag {
            summary: if has_doubts && obstacles.is_empty() {
                readiness_summary(&taking_part, &failures)
            } else {
                summary(taking_part.len(), &senders, &obstacles, &failures)
            },
            passed: obstacles.is_empty() && failures.is_empty(),
            senders,
            addresses,
            sirens: taking_part.len(),
            not_taking_part: others
                .iter()
                .map(|member| member.siren.id.clone())
                .collect(),
            analogue: analogue_sirens(plan),
            obstacles,
            failures,
            basis: self.footing(),
        }
    }

    /// Returns the first failure of each siren that would miss the Warntag even if its controller
    /// held the plan and its radio had every group.
    pub(crate) fn warntag_misses(plan: &Plan) -> BTreeMap<Name, Failure> {
        let mut fleet = Fleet::planned(plan);
        for member in &mut fleet.sirens {
            member.radio_groups = &[];
        }
        let mut misses = BTreeMap::new();
        for failure in fleet.warntag().failures {
            misses.entry(failure.id.clone()).or_insert(failure);
        }
        misses
    }

    /// One for each thing that goes wrong, with the senders from which it does.
    fn failures(
        &self,
        member: &Member,
        programme: Programme,
        address: Address,
        senders: &[Issi],
    ) -> Vec<Failure> {
        let mut failures: Vec<Failure> = Vec::new();
        for &from in senders {
            let callout = Callout {
                from,
                gssi: address.gssi,
                number: 0,
                subs: vec![address.sub],
                text: String::new(),
            };
            let reaction = member.reaction(&callout);
            let Some(problem) = self.problem(member, reaction, programme) else {
                continue;
            };
            let is_unknown = problem == text!("silence-unknown");
            match failures.iter_mut().find(|known| known.problem == problem) {
                Some(known) => known.senders.push(from),
                None => failures.push(Failure {
                    id: member.siren.id.clone(),
                    name: member.siren.name.clone(),
                    programme,
                    senders: vec![from],
                    problem,
                    is_unknown,
                }),
            }
        }
        failures
    }

    /// Why people near this siren would not get the message, if they would not.
    fn problem(
        &self,
        member: &Member,
        reaction: Result<SirenAddress, Option<Silence>>,
        wanted: Programme,
    ) -> Option<Text> {
        let played = match (reaction, &member.doubt) {
            (Ok(played), _) => played,
            (Err(Some(Silence::Faulty)), Some((Doubt::Faulty(reason), _))) => {
                return Some(text!("warntag-faulty", reason));
            }
            (Err(Some(why)), _) => return Some(text!("warntag-silent", why)),
            (Err(None), _) => return Some(text!("silence-unknown")),
        };
        let (programme, signal) = (played.programme, played.signal);
        if programme != wanted {
            return Some(text!("warntag-plays-other", programme, signal));
        }
        if !signal.is_recognisable_as(wanted, self.plan.makes_own_wail(member.siren)) {
            return Some(text!("warntag-unrecognisable", programme, signal));
        }
        // It plays the right thing although its plan says otherwise.
        member.doubt.as_ref().map(|(doubt, _)| match doubt {
            Doubt::Faulty(reason) => text!("warntag-faulty", reason),
            Doubt::Unknown => text!("silence-unknown"),
        })
    }
}

fn analogue_sirens(plan: &Plan) -> Vec<Name> {
    let sirens = plan.sirens.iter();
    let in_service = sirens.filter(|siren| siren.status != SirenStatus::OutOfService);
    let analogue = in_service.filter(|siren| siren.is_analogue());
    analogue.map(|siren| siren.id.clone()).collect()
}

/// Counts the sirens as the overview does.
fn readiness_summary(taking_part: &[&Member], failures: &[Failure]) -> Text {
    let sirens = taking_part.len();
    let failing: BTreeSet<&Name> = failures.iter().map(|failure| &failure.id).collect();
    let unknown = taking_part
        .iter()
        .filter(|member| matches!(member.doubt, Some((Doubt::Unknown, _))))
        .count();
    let (count, faulty) = (
        sirens - failing.len(),
        failing.len().saturating_sub(unknown),
    );
    let headline = text!("review-sounding", count, sirens);
    text!("readiness-figures", headline, faulty, unknown)
}

fn summary(sirens: usize, senders: &[Issi], obstacles: &[Text], failures: &[Failure]) -> Text {
    let (mut failed, mut unknown) = (BTreeSet::new(), BTreeSet::new());
    for failure in failures {
        if failure.is_unknown {
            unknown.insert(&failure.id);
        } else {
            failed.insert(&failure.id);
        }
    }
    let (failed, unknown) = (failed.len(), unknown.difference(&failed).count());
    match (failed, unknown) {
        (0, 0) => {}
        (_, 0) => return text!("warntag-failed", failed, sirens),
        (0, _) => return text!("warntag-unknown", unknown, sirens),
        _ => return text!("warntag-failed-and-unknown", failed, unknown, sirens),
    }
    match obstacles.first() {
        Some(obstacle) => obstacle.clone(),
        None => text!("warntag-passed", sirens, senders = senders.len()),
    }
}
