//! What a MoWaS siren is offered: its district-wide area, and the federal senders.

use alarmwart_core::plan::{
    Area, AreaLevel, Plan, PlanError, RecordKey, Sender, SenderKind, Siren,
};
use alarmwart_core::state::published_mowas_senders;
use alarmwart_core::text;
use alarmwart_core::types::{Issi, Name, Programme};
use serde::Serialize;
use ts_rs::TS;

use crate::{Error, OpenDistrict, Result};

#[derive(Debug, Default, PartialEq, Serialize, TS)]
#[ts(rename = "MowasOffer")]
pub struct Offer {
    /// The district-wide area that the siren lacks.
    pub area: Option<Name>,
    /// It lacks one, and the district has none yet.
    pub area_to_create: bool,
    /// The federal senders that its whitelist lacks.
    pub senders: Vec<Issi>,
    /// They are those that another state publishes, so the BBK must confirm them.
    pub unconfirmed: bool,
    /// Where they would go. None until the siren has a parameter set.
    pub whitelist: Option<Name>,
}

/// Empty for a siren that is no MoWaS siren, or has it all.
pub fn offer(district: &OpenDistrict, id: &Name) -> Result<Offer> {
    let plan = district.plan()?;
    Ok(plan
        .sirens
        .get(id)
        .map(|siren| offer_for(&plan, siren))
        .unwrap_or_default())
}

fn offer_for(plan: &Plan, siren: &Siren) -> Offer {
    if !plan.is_mowas_siren(siren) {
        return Offer::default();
    }
    let lacks_area = plan.addressing().has_scheme() && !plan.areas_of(siren).any(warns_district);
    let area = plan
        .areas
        .iter()
        .find(|area| lacks_area && warns_district(area))
        .map(|area| area.name.clone());

    let mut senders = plan.mowas_senders();
    let unconfirmed = senders.is_empty();
    if unconfirmed {
        senders = published_mowas_senders();
    }
    let whitelist = plan
        .parameter_set_of(siren)
        .and_then(|set| plan.whitelists.get(&set.whitelist));
    if let Some(whitelist) = whitelist {
        senders.retain(|issi| !whitelist.senders.contains(issi));
    }
    Offer {
        area_to_create: lacks_area && area.is_none(),
        area,
        senders,
        unconfirmed,
        whitelist: whitelist.map(|whitelist| whitelist.name.clone()),
    }
}

fn warns_district(area: &Area) -> bool {
    area.level == AreaLevel::District && area.programmes.contains(&Programme::Warning)
}

/// Puts the offered senders on the siren's whitelist, and creates those that the district lacks.
pub fn accept_senders(district: &OpenDistrict, id: &Name) -> Result<()> {
    district.change(&text!("change-mowas-senders"), |plan| add_senders(plan, id))?;
    Ok(())
}

fn add_senders(plan: &mut Plan, id: &Name) -> Result<()> {
    let siren = plan
        .sirens
        .get(id)
        .ok_or_else(|| PlanError::Missing(RecordKey::Siren(id.clone())))?;
    let offer = offer_for(plan, siren);
    let whitelist = offer
        .whitelist
        .ok_or_else(|| Error::refused(text!("mowas-needs-parameter-set")))?;
    for &issi in &offer.senders {
        let is_known = plan
            .senders
            .update(&issi, |sender| sender.kind = SenderKind::Mowas);
        if !is_known {
            plan.add(Sender::mowas(issi)?)?;
        }
    }
    plan.whitelists.update(&whitelist, |whitelist| {
        whitelist.senders.extend(&offer.senders);
    });
    Ok(())
}
