//! What identifies a site's radio in the network, and what must be reported when it goes missing.

use std::collections::BTreeMap;

use super::{Checklist, ChecklistItem, Fulfilment, Requirement};
use crate::plan::{CardKind, Loss, Plan, Siren};
use crate::scheme::State;
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Name, Note, Opta};

impl Checklist<'_> {
    pub(crate) fn security_card(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if !matches!(self.plan.state(), State::Bavaria | State::BadenWuerttemberg) {
            return Vec::new();
        }
        let standing = match siren.site.card_kind {
            Some(CardKind::AlertingOnly) => Fulfilment::Met,
            Some(CardKind::Installer) => Fulfilment::Unmet(text!("site-card-installer")),
            Some(CardKind::Voice) => Fulfilment::Unmet(text!("site-card-voice")),
            None => Fulfilment::Unmet(text!("site-card-missing")),
        };
        vec![Requirement::SecurityCard.item(
            "site.card_kind",
            self.source(["BY 2.7.12.3", "BW 4.1", ""]),
            standing,
        )]
    }

    pub(crate) fn opta(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if self.plan.state() != State::BadenWuerttemberg {
            return Vec::new();
        }
        let standing = match siren.site.opta.as_deref().map(str::parse::<Opta>) {
            None => Fulfilment::Unanswered,
            Some(Err(error)) => Fulfilment::Unmet(error.text()),
            Some(Ok(opta)) => match self
                .opta_users
                .get(&opta)
                .into_iter()
                .flatten()
                .find(|id| ***id != siren.id)
            {
                Some(other) => Fulfilment::Unmet(text!("site-opta-twice", other)),
                None => Fulfilment::Met,
            },
        };
        vec![Requirement::Opta.item("site.opta", "BW 4.2", standing)]
    }

    pub(super) fn losses(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let item = |loss: &Loss| {
            let standing = loss.unreported().map_or(Fulfilment::Met, Fulfilment::Unmet);
            Requirement::LossReported.item("site.losses", "FwDV 6.5", standing)
        };
        siren.site.losses.iter().map(item).collect()
    }
}

impl Loss {
    /// The first report that is still due.
    pub(crate) fn unreported(&self) -> Option<Text> {
        let is_blank = |report: &Option<Note>| {
            report
                .as_deref()
                .is_none_or(|report| report.trim().is_empty())
        };
        if is_blank(&self.loss_report) {
            return Some(text!(
                "site-loss-unreported",
                item = self.item,
                day = self.lost_on
            ));
        }
        let day = self
            .recovered_on
            .filter(|_| is_blank(&self.recovery_report))?;
        Some(text!("site-recovery-unreported", item = self.item, day))
    }
}

pub(super) fn opta_users(plan: &Plan) -> BTreeMap<Opta, Vec<&Name>> {
    let mut users = BTreeMap::<_, Vec<_>>::new();
    for siren in plan.sirens.iter() {
        if let Some(Ok(opta)) = siren.site.opta.as_deref().map(str::parse::<Opta>) {
            users.entry(opta).or_default().push(&siren.id);
        }
    }
    users
}

/// An OPTA for `siren` (BW 4.2), from the state's codes for the district and the municipality.
///
/// Without a `number` it takes the lowest that no other siren has.
pub fn propose_opta(
    plan: &Plan,
    siren: &Name,
    district: &str,
    place: &str,
    number: Option<u8>,
) -> Result<Opta, Text> {
    if plan.state() != State::BadenWuerttemberg {
        return Err(text!("site-opta-other-state"));
    }
    let users = opta_users(plan);
    let (district, place) = (district.trim().to_uppercase(), place.trim().to_uppercase());
    let mut taken = text!("site-opta-exhausted", place);
    for candidate in number.map_or(1..=99, |number| number..=number) {
        let opta = Opta::new(&district, &place, candidate).map_err(|_| text!("site-opta-parts"))?;
        match users
            .get(&opta)
            .into_iter()
            .flatten()
            .find(|user| **user != siren)
        {
            None => return Ok(opta),
            Some(other) if number.is_some() => taken = text!("site-opta-twice", other),
            Some(_) => {}
        }
    }
    Err(taken)
}
