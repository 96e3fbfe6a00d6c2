//! The devices that take part, and what each does with one callout.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;
use ts_rs::TS;

use crate::parameters::{PagerAddress, SirenAddress, SirenParameters};
use crate::plan::{Pager, Plan, RecordKind, Siren, SirenStatus};
use crate::receiver::{Callout, Silence};
use crate::types::{Issi, Name, Note, SubAddress};

/// Every siren that is not out of service and every pager, with the parameters to rehearse on.
pub struct Fleet<'a> {
    pub(super) plan: &'a Plan,
    /// `None` where the controller's contents are not known.
    pub(super) sirens: Vec<(&'a Siren, Option<SirenParameters>)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SirenVerdict {
    pub id: Name,
    pub name: Option<Note>,
    #[serde(flatten)]
    pub plays: SirenAddress,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PagerVerdict {
    pub id: Name,
    pub unit: Option<Note>,
    pub sub: SubAddress,
}

/// The devices that react.
#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct Reached {
    pub sirens: Vec<SirenVerdict>,
    pub pagers: Vec<PagerVerdict>,
}

/// Devices that stay silent for one reason.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "SilentDevices")]
pub struct Verdict {
    pub kind: RecordKind,
    /// `None` for controllers that were never read.
    pub why: Option<Silence>,
    pub ids: Vec<Name>,
}

impl<'a> Fleet<'a> {
    pub fn planned(plan: &'a Plan) -> Self {
        Self::holding(plan, |siren| Some(plan.siren_parameters(siren)))
    }

    pub fn holding(plan: &'a Plan, parameters: impl Fn(&Siren) -> Option<SirenParameters>) -> Self {
        let active = plan
            .sirens
            .iter()
            .filter(|siren| siren.status != SirenStatus::OutOfService);
        Self {
            plan,
            sirens: active.map(|siren| (siren, parameters(siren))).collect(),
        }
    }

    pub fn reached_by(&self, callout: &Callout) -> Reached {
        self.rehearse(callout).0
    }

    /// Who reacts, and who does not. Pagers go by their first profile.
    pub fn rehearse(&self, callout: &Callout) -> (Reached, Vec<Verdict>) {
        let (mut reached, mut silent) = (Reached::default(), BTreeMap::<_, Vec<Name>>::new());
        for (siren, held) in &self.sirens {
            let id = siren.id.clone();
            match held
                .as_ref()
                .map(|held| callout.for_siren(held))
                .transpose()
            {
                Ok(Some(&plays)) => reached.sirens.push(SirenVerdict {
                    id,
                    name: siren.name.clone(),
                    plays,
                }),
                other => silent
                    .entry((RecordKind::Siren, other.err()))
                    .or_default()
                    .push(id),
            }
        }
        let mut known = HashMap::new();
        for pager in self.plan.pagers.iter() {
            let id = pager.id.clone();
            let verdict = known
                .entry((&pager.whitelist, pager.profiles.first()))
                .or_insert_with(|| {
                    let (senders, profile) = self.active_profile(pager);
                    callout.for_pager(senders, &profile)
                });
            match *verdict {
                Ok(sub) => reached.pagers.push(PagerVerdict {
                    id,
                    unit: pager.unit.clone(),
                    sub,
                }),
                Err(why) => silent
                    .entry((RecordKind::Pager, Some(why)))
                    .or_default()
                    .push(id),
            }
        }
        (
            reached,
            silent
                .into_iter()
                .map(|((kind, why), ids)| Verdict { kind, why, ids })
                .collect(),
        )
    }

    pub(super) fn active_profile(&self, pager: &Pager) -> (&'a [Issi], Vec<PagerAddress>) {
        let whitelist = pager
            .whitelist
            .as_ref()
            .and_then(|name| self.plan.whitelists.get(name));
        let profile = self
            .plan
            .profiles_of(pager)
            .next()
            .map(|profile| self.plan.profile_addresses(profile));
        (
            whitelist.map_or(&[], |whitelist| &whitelist.senders),
            profile.unwrap_or_default(),
        )
    }
}
