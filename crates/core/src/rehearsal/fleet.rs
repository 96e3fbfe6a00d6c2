//! The devices that take part, and what each does with one callout.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;
use ts_rs::TS;

use crate::parameters::{PagerAddress, SirenAddress, SirenParameters};
use crate::plan::{Pager, PagerStatus, Plan, RecordKind, Siren};
use crate::receiver::{Callout, Silence};
use crate::text::Text;
use crate::types::{Gssi, Issi, Name, Note, SubAddress};

/// Every siren that is not out of service and every pager, with the parameters to rehearse on.
pub struct Fleet<'a> {
    pub(super) plan: &'a Plan,
    pub(super) sirens: Vec<Member<'a>>,
    /// The parameters are what the controllers were found to hold.
    pub(super) is_held: bool,
}

pub(super) struct Member<'a> {
    pub siren: &'a Siren,
    /// `None` where the controller's contents are not known.
    pub parameters: Option<SirenParameters>,
    /// Empty where the groups of its radio are not known.
    pub radio_groups: &'a [Gssi],
    pub is_proven: bool,
    pub is_ready: bool,
    /// Why it cannot be relied on to do as planned, with what is planned. A rehearsal of the plan
    /// has none.
    pub doubt: Option<(Doubt, SirenParameters)>,
}

/// Why a siren is not ready.
#[derive(Debug, Clone, PartialEq)]
pub enum Doubt {
    /// This is known against it.
    Faulty(Text),
    Unknown,
}

/// All that decides what a pager does with a callout. Thousands of pagers have the same.
pub(super) type PagerSetup<'a> = (Option<&'a Name>, Option<&'a Name>);

/// Ids by the kind of device and why it stays silent.
type SilentIds = BTreeMap<(RecordKind, Option<Silence>), Vec<Name>>;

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
    /// `None` for sirens of which nobody knows what they would do.
    pub why: Option<Silence>,
    pub ids: Vec<Name>,
}

impl Member<'_> {
    /// What it plays, or why it does not. The reason is `None` if nobody knows.
    ///
    /// A siren that is not ready never counts as doing what is planned. If it is known to do
    /// something else, that says more than its readiness, and is returned.
    pub fn reaction(&self, callout: &Callout) -> Result<SirenAddress, Option<Silence>> {
        let reaction = self.reaction_of_controller(callout);
        let Some((doubt, planned)) = &self.doubt else {
            return reaction;
        };
        match (reaction, doubt) {
            (Ok(plays), _) if callout.for_siren(planned) != Ok(&plays) => reaction,
            (Err(Some(_)), _) => reaction,
            (_, Doubt::Faulty(_)) => Err(Some(Silence::Faulty)),
            (_, Doubt::Unknown) => Err(None),
        }
    }

    fn reaction_of_controller(&self, callout: &Callout) -> Result<SirenAddress, Option<Silence>> {
        let parameters = self.parameters.as_ref().ok_or(None)?;
        match callout.for_siren(parameters) {
            // Where the controller lacks the group too, the radio is not what is wrong.
            Err(Silence::GroupNotHeld) => Err(Some(Silence::GroupNotHeld)),
            _ if !self.may_hear(callout.gssi) => Err(Some(Silence::RadioLacksGroup)),
            reaction => reaction.copied().map_err(Some),
        }
    }

    /// A radio whose groups are not known is given the benefit of the doubt.
    pub fn may_hear(&self, gssi: Gssi) -> bool {
        self.radio_groups.is_empty() || self.radio_groups.contains(&gssi)
    }
}

/// Why nobody carries this pager, if nobody does.
pub(super) fn absence(pager: &Pager) -> Option<Silence> {
    match pager.status {
        _ if pager.is_missing() => Some(Silence::PagerLost),
        PagerStatus::InUse => None,
        PagerStatus::Spare => Some(Silence::PagerSpare),
        PagerStatus::InRepair => Some(Silence::PagerInRepair),
        PagerStatus::Lost => Some(Silence::PagerLost),
    }
}

pub(super) fn setup_of(pager: &Pager) -> PagerSetup<'_> {
    (pager.whitelist.as_ref(), pager.profiles.first())
}

impl<'a> Fleet<'a> {
    pub fn planned(plan: &'a Plan) -> Self {
        Self {
            is_held: false,
            ..Self::holding(plan, |siren| Some(plan.siren_parameters(siren)))
        }
    }

    /// With what each siren's controller was found to hold. Pagers still go by the plan.
    pub fn holding(plan: &'a Plan, parameters: impl Fn(&Siren) -> Option<SirenParameters>) -> Self {
        let members = plan
            .sirens
            .iter()
            .filter(|siren| siren.is_on_tetra())
            .map(|siren| Member {
                siren,
                parameters: parameters(siren),
                radio_groups: &siren.radio.groups,
                is_proven: false,
                is_ready: false,
                doubt: None,
            });
        Self {
            plan,
            sirens: members.collect(),
            is_held: true,
        }
    }

    /// Says which sirens are proven to hold today's plan, for the [`footing`](Self::footing).
    #[must_use]
    pub fn with_proven(mut self, is_proven: impl Fn(&Siren) -> bool) -> Self {
        for member in &mut self.sirens {
            member.is_proven = is_proven(member.siren);
        }
        self
    }

    /// Says why each siren is not ready, or `None` if it is. A rehearsal of the plan only counts
    /// them for its [`footing`](Self::footing).
    #[must_use]
    pub fn with_doubts(mut self, doubt: impl Fn(&Siren) -> Option<Doubt>) -> Self {
        for member in &mut self.sirens {
            let doubt = doubt(member.siren);
            member.is_ready = doubt.is_none();
            if !self.is_held {
                continue;
            }
            match doubt {
                Some(doubt) => {
                    member.doubt = Some((doubt, self.plan.siren_parameters(member.siren)));
                }
                // A reading may have found a group that the siren's record still lacks.
                None => member.radio_groups = &[],
            }
        }
        self
    }

    pub fn reached_by(&self, callout: &Callout) -> Reached {
        self.rehearse(callout).0
    }

    /// Who reacts, and who does not. Pagers go by their first profile.
    pub fn rehearse(&self, callout: &Callout) -> (Reached, Vec<Verdict>) {
        let mut silent = SilentIds::new();
        let reached = Reached {
            sirens: self.sounding_sirens(callout, &mut silent),
            pagers: self.alerted_pagers(callout, &mut silent),
        };
        let mut verdicts: Vec<Verdict> = silent
            .into_iter()
            .map(|((kind, why), ids)| Verdict { kind, why, ids })
            .collect();
        verdicts.sort_by_key(|verdict| verdict.why != Some(Silence::Faulty));
        (reached, verdicts)
    }

    fn sounding_sirens(&self, callout: &Callout, silent: &mut SilentIds) -> Vec<SirenVerdict> {
        let mut sounding = Vec::new();
        for member in &self.sirens {
            let id = member.siren.id.clone();
            match member.reaction(callout) {
                Ok(plays) => {
                    let name = member.siren.name.clone();
                    sounding.push(SirenVerdict { id, name, plays });
                }
                Err(why) => silent.entry((RecordKind::Siren, why)).or_default().push(id),
            }
        }
        sounding
    }

    fn alerted_pagers(&self, callout: &Callout, silent: &mut SilentIds) -> Vec<PagerVerdict> {
        let mut alerted = Vec::new();
        let mut reactions = HashMap::new();
        for pager in self.plan.pagers.iter() {
            let reaction = match absence(pager) {
                Some(why) => Err(why),
                None => *reactions.entry(setup_of(pager)).or_insert_with(|| {
                    let (senders, profile) = self.active_profile(pager);
                    callout.for_pager(senders, &profile)
                }),
            };
            let id = pager.id.clone();
            match reaction {
                Ok(sub) => {
                    let unit = pager.unit.clone();
                    alerted.push(PagerVerdict { id, unit, sub });
                }
                Err(why) => {
                    let reason = (RecordKind::Pager, Some(why));
                    silent.entry(reason).or_default().push(id);
                }
            }
        }
        alerted
    }

    /// The senders that the pager obeys, and the addresses of its first profile.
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
