//! The sirens that a loss to damage keeps from being ready, and the user's word that ends that.

use alarmwart_core::plan::RecordKind;
use alarmwart_core::readiness::ReasonKind;
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Name, Note};
use serde::Serialize;
use ts_rs::TS;

use crate::journal::any_device::{self, WithdrawalEntry};
use crate::journal::entries::Index;
use crate::journal::losses;
use crate::{Error, OpenDistrict, Result};

/// The sirens with a loss, by what [settling](settle_losses) it does to them.
#[derive(Debug, Serialize, TS)]
pub struct SirensInDoubt {
    /// Nothing else keeps these from being ready.
    pub turn_ready: Vec<Name>,
    pub stay_unready: Vec<Name>,
    /// Both lists in words.
    pub effects: Vec<Text>,
}

impl SirensInDoubt {
    /// Refuses to go on if there is nothing to settle, or no reason is given.
    pub fn check_settling(&self, reason: &Note) -> Result<()> {
        if reason.trim().is_empty() {
            return Err(Error::bad_input(text!("salvage-needs-reason")));
        }
        if self.all().next().is_none() {
            return Err(Error::refused(text!("salvage-no-losses")));
        }
        Ok(())
    }

    fn all(&self) -> impl Iterator<Item = &Name> {
        self.turn_ready.iter().chain(&self.stay_unready)
    }
}

pub fn sirens_in_doubt(district: &OpenDistrict) -> Result<SirensInDoubt> {
    let checked = district.checked()?;
    let mut all = Vec::from_iter(checked.all_readiness());
    all.retain(|(_, readiness)| readiness.has(ReasonKind::EntriesLost));
    all.sort_by_cached_key(|(id, _)| natural(id));
    let (mut turn_ready, mut stay_unready) = (Vec::new(), Vec::new());
    for (id, readiness) in all {
        match readiness.reasons.len() {
            1 => turn_ready.push(id.clone()),
            _ => stay_unready.push(id.clone()),
        }
    }
    let (count, sirens) = (turn_ready.len(), &turn_ready);
    let mut effects = vec![text!("salvage-turn-ready", count, sirens)];
    if !stay_unready.is_empty() {
        effects.push(text!("salvage-stay-unready", count = stay_unready.len()));
    }
    Ok(SirensInDoubt {
        turn_ready,
        stay_unready,
        effects,
    })
}

/// Records the user's word that all which was lost has been entered again. Returns how many sirens
/// that concerns.
pub fn settle_losses(district: &OpenDistrict, reason: &Note) -> Result<usize> {
    let sirens = sirens_in_doubt(district)?;
    sirens.check_settling(reason)?;
    let standing =
        district.read(|store| losses::standing(&Index::read(store, RecordKind::Siren)?, store))?;
    district.write(|transaction| {
        for siren in sirens.all() {
            let losses = standing.get(siren).into_iter().flatten();
            let withdrawal = WithdrawalEntry {
                entries: losses.map(|loss| loss.uid.clone()).collect(),
                reason: Some(reason.clone()),
            };
            any_device::append(transaction, RecordKind::Siren, siren, withdrawal)?;
        }
        Ok(sirens.all().count())
    })
}
