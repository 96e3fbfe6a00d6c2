//! The nationwide warning day: each MoWaS sender warns the whole district, and gives the all-clear.

use std::collections::BTreeSet;

use serde::Serialize;
use ts_rs::TS;

use super::Fleet;
use crate::parameters::{SirenAddress, SirenParameters};
use crate::plan::{AreaLevel, GroupUse, SenderKind};
use crate::receiver::Callout;
use crate::text;
use crate::text::Text;
use crate::types::{Address, Issi, Name, Note, Programme};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Warntag {
    pub senders: Vec<Issi>,
    pub sirens: usize,
    /// What the plan lacks for the rehearsal itself.
    pub obstacles: Vec<Text>,
    pub failures: Vec<Failure>,
    pub passed: bool,
    pub summary: Text,
}

/// One siren that would stay silent or play something else.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "WarntagFailure")]
pub struct Failure {
    pub id: Name,
    pub name: Option<Note>,
    pub programme: Programme,
    pub senders: Vec<Issi>,
    pub problem: Text,
}

impl Fleet<'_> {
    pub fn warntag(&self) -> Warntag {
        let plan = self.plan;
        let marked = plan
            .senders
            .iter()
            .filter(|sender| sender.kind == SenderKind::Mowas)
            .map(|sender| sender.issi);
        let senders: BTreeSet<Issi> = marked
            .chain(plan.state().scheme().mowas_senders().iter().copied())
            .collect();
        let mut obstacles = Vec::from_iter(senders.is_empty().then(|| text!("warntag-no-sender")));
        obstacles.extend(self.sirens.is_empty().then(|| text!("warntag-no-siren")));
        let mut failures = Vec::new();
        for programme in [Programme::Warning, Programme::AllClear] {
            let addresses = self.district_addresses(programme);
            if addresses.is_empty() {
                obstacles.push(text!("warntag-no-area", programme));
                continue;
            }
            for (siren, held) in &self.sirens {
                let mut own: Vec<Failure> = Vec::new();
                for &from in &senders {
                    let Some(problem) = problem(held.as_ref(), from, &addresses, programme) else {
                        continue;
                    };
                    match own.iter_mut().find(|failure| failure.problem == problem) {
                        Some(same) => same.senders.push(from),
                        None => own.push(Failure {
                            id: siren.id.clone(),
                            name: siren.name.clone(),
                            programme,
                            senders: vec![from],
                            problem,
                        }),
                    }
                }
                failures.extend(own);
            }
        }
        failures.sort_by(|a, b| a.id.cmp(&b.id));
        let passed = obstacles.is_empty() && failures.is_empty();
        let (sirens, failed) = (
            self.sirens.len(),
            failures
                .iter()
                .map(|failure| &failure.id)
                .collect::<std::collections::BTreeSet<_>>()
                .len(),
        );
        let summary = match obstacles.first() {
            _ if passed => text!("warntag-passed", sirens, senders = senders.len()),
            Some(obstacle) if failed == 0 => obstacle.clone(),
            _ => text!("warntag-failed", failed, sirens),
        };
        Warntag {
            senders: senders.into_iter().collect(),
            sirens,
            obstacles,
            failures,
            passed,
            summary,
        }
    }

    /// Where the state fixes the district's address, MoWaS sends to that, whatever the plan says.
    fn district_addresses(&self, programme: Programme) -> BTreeSet<Address> {
        let (plan, state) = (self.plan, self.plan.state());
        if let Some(sub) = state
            .scheme()
            .district_address()
            .and_then(|area| state.compose(programme, area.into()).ok())
        {
            return plan
                .groups
                .iter()
                .filter(|it| it.usage == GroupUse::Sirens)
                .map(|it| Address { gssi: it.gssi, sub })
                .collect();
        }
        let wide = plan
            .areas
            .iter()
            .filter(|area| area.level == AreaLevel::District);
        wide.flat_map(|area| plan.area_addresses(area))
            .filter(|it| it.programme == programme)
            .map(|it| it.address)
            .collect()
    }
}

fn problem(
    held: Option<&SirenParameters>,
    from: Issi,
    addresses: &BTreeSet<Address>,
    programme: Programme,
) -> Option<Text> {
    let Some(held) = held else {
        return Some(text!("silence-unknown"));
    };
    let react = |&Address { gssi, sub }| {
        Callout {
            from,
            gssi,
            number: 0,
            subs: vec![sub],
            text: String::new(),
        }
        .for_siren(held)
    };
    let reactions: Vec<_> = addresses.iter().map(react).collect();
    let opposite = if programme == Programme::Warning {
        Programme::AllClear
    } else {
        Programme::Warning
    };
    let is_wrong = |plays: &&&SirenAddress| {
        let misleads = opposite
            .default_signal()
            .is_some_and(|it| it.is_steady() == plays.signal.is_steady());
        plays.programme != programme || misleads || plays.signal.duration_s() == 0
    };
    match reactions.iter().flatten().find(is_wrong) {
        Some(plays) => Some(text!(
            "warntag-plays-other",
            programme = plays.programme,
            signal = plays.signal
        )),
        None if reactions.iter().any(Result::is_ok) => None,
        None => reactions
            .first()?
            .err()
            .map(|why| text!("warntag-silent", why)),
    }
}
