//! What identifies a site's radio in the network, and what must be reported if it goes missing.

use std::collections::BTreeMap;

use super::{Checklist, ChecklistItem, Fulfilment, Requirement};
use crate::plan::{CardKind, Loss, Plan, Siren};
use crate::state::Regulation;
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Name, Note, Opta};

/// It holds in every state.
pub(crate) const LOSS_PASSAGE: &str = "FwDV 6.5";

/// The sirens that have each OPTA.
pub(super) type OptaUsers<'a> = BTreeMap<Opta, Vec<&'a Name>>;

impl Regulation {
    /// Whether a siren's radio must have an [`Opta`] by the state's scheme.
    pub fn prescribes_opta(&self) -> bool {
        self.site.asks_for(Requirement::Opta)
    }
}

impl Checklist<'_> {
    pub(crate) fn security_card(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if !self.terms().asks_for(Requirement::SecurityCard) {
            return Vec::new();
        }
        let alerting_only = match siren.site.card_kind {
            Some(CardKind::AlertingOnly) => Fulfilment::Met,
            Some(CardKind::Installer) => Fulfilment::Unmet(text!("site-card-installer")),
            Some(CardKind::Voice) => Fulfilment::Unmet(text!("site-card-voice")),
            None => Fulfilment::Unmet(text!("site-card-missing")),
        };
        vec![self.item(Requirement::SecurityCard, "site.card_kind", alerting_only)]
    }

    pub(crate) fn opta(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if !self.plan.regulation().prescribes_opta() {
            return Vec::new();
        }
        let users = self.opta_users.get_or_init(|| opta_users(self.plan));
        let sound = match siren.site.opta.as_deref().map(str::parse::<Opta>) {
            None => Fulfilment::Unanswered,
            Some(Err(error)) => Fulfilment::Unmet(error.text()),
            Some(Ok(opta)) => match other_user(users, &opta, &siren.id) {
                Some(other) => Fulfilment::Unmet(text!("site-opta-twice", other)),
                None => Fulfilment::Met,
            },
        };
        vec![self.item(Requirement::Opta, "site.opta", sound)]
    }

    pub(super) fn losses(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let mut items = Vec::new();
        for loss in &siren.site.losses {
            let reported = loss.unreported().map_or(Fulfilment::Met, Fulfilment::Unmet);
            items.push(Requirement::LossReported.item("site.losses", LOSS_PASSAGE, reported));
        }
        items
    }
}

impl Loss {
    /// The first report that is still due.
    pub(crate) fn unreported(&self) -> Option<Text> {
        let item = self.item;
        if Note::is_blank(self.loss_report.as_ref()) {
            return Some(text!("site-loss-unreported", item, day = self.lost_on));
        }
        let day = self.recovered_on?;
        Note::is_blank(self.recovery_report.as_ref())
            .then(|| text!("site-recovery-unreported", item, day))
    }
}

impl Note {
    /// Whether an optional note is left out, or has only spaces.
    pub(crate) fn is_blank(note: Option<&Self>) -> bool {
        note.is_none_or(|note| note.trim().is_empty())
    }
}

fn opta_users(plan: &Plan) -> OptaUsers<'_> {
    let mut users = OptaUsers::new();
    for siren in plan.sirens.iter() {
        if let Some(Ok(opta)) = siren.site.opta.as_deref().map(str::parse::<Opta>) {
            users.entry(opta).or_default().push(&siren.id);
        }
    }
    users
}

fn other_user<'a>(users: &OptaUsers<'a>, opta: &Opta, siren: &Name) -> Option<&'a Name> {
    users.get(opta)?.iter().copied().find(|user| *user != siren)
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
    if !plan.regulation().prescribes_opta() {
        return Err(text!("site-opta-other-state"));
    }
    let users = opta_users(plan);
    let district = district.trim().to_uppercase();
    let place = place.trim().to_uppercase();
    for candidate in number.map_or(1..=99, |number| number..=number) {
        let opta = Opta::new(&district, &place, candidate).map_err(|_| text!("site-opta-parts"))?;
        match other_user(&users, &opta, siren) {
            None => return Ok(opta),
            Some(other) if number.is_some() => return Err(text!("site-opta-twice", other)),
            Some(_) => {}
        }
    }
    Err(text!("site-opta-exhausted", place))
}
