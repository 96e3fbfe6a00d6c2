//! Help with making loops.

use alarmwart_core::plan::{PlanError, RecordKey};
use alarmwart_core::planning::{self, LoopNaming, ProposedName, Service};
use alarmwart_core::scheme::Explained;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, FiveTone, Gssi, LoopName, Name};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::units;
use crate::{Error, OpenDistrict, Result};

/// The blocks of a four-block loop name that a user fills in.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct NameBlocks {
    pub organisation: String,
    pub place: String,
    pub function: String,
}

pub fn build_name(blocks: &NameBlocks) -> Result<String> {
    Ok(LoopName::new(&blocks.organisation, &blocks.place, &blocks.function)?.to_string())
}

/// None for a name that breaks the scheme.
pub fn split_name(name: &str) -> Option<NameBlocks> {
    let name: LoopName = name.parse().ok()?;
    Some(NameBlocks {
        organisation: name.organisation().into(),
        place: name.place().into(),
        function: name.function().into(),
    })
}

/// Proposes four-block names for the loops that lack one, in all units or in `only` one.
pub fn propose_names(district: &OpenDistrict, only: Option<&Name>) -> Result<LoopNaming> {
    let plan = district.plan()?;
    if !plan.regulation().four_block_loop_names {
        let state = plan.state();
        return Err(Error::refused(text!("naming-no-scheme", state)));
    }
    let mut naming = planning::propose_loop_names(&plan);
    if let Some(only) = only {
        units::find(&plan, only)?;
        naming.names.retain(|proposed| proposed.unit == *only);
        naming.units.retain(|listed| listed.unit == *only);
        naming.without_unit.clear();
    }
    Ok(naming)
}

/// Gives the loops the names that the user has seen, unless others would be proposed by now.
pub fn apply_names(district: &OpenDistrict, names: &[ProposedName]) -> Result<()> {
    district.change(&text!("change-loops-named", count = names.len()), |plan| {
        let current = planning::propose_loop_names(plan).names;
        for proposed in names {
            if !current.contains(proposed) {
                return Err(Error::refused(text!("work-list-moved-on")));
            }
            plan.loops
                .update(&proposed.address, |known| proposed.apply(known));
        }
        Ok(())
    })?;
    Ok(())
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "ConvertedFiveTone")]
pub struct Converted {
    pub code: FiveTone,
    pub sub: Explained,
    /// Another code on this group becomes the same sub-address.
    pub collision: Option<Text>,
}

/// The sub-address for a five-tone code. `editing` is the loop that it is typed for, if that
/// exists.
pub fn convert_five_tone(
    district: &OpenDistrict,
    gssi: Gssi,
    typed: &str,
    editing: Option<Address>,
) -> Result<Converted> {
    let plan = district.plan()?;
    let addressing = plan.addressing();
    let code = typed.parse()?;
    let sub = addressing.convert_five_tone(code)?;
    let others = plan
        .loops
        .iter()
        .filter(|known| known.gssi == gssi && Some(known.address()) != editing);
    let rival = others
        .filter_map(|known| known.five_tone)
        .find(|&other| other != code && addressing.convert_five_tone(other) == Ok(sub));
    let collision = rival.map(|rival| text!("five-tone-collision", code, rival, sub));
    Ok(Converted {
        code,
        sub: addressing.explain(sub),
        collision,
    })
}

pub fn next_free(district: &OpenDistrict, gssi: Gssi, service: Service) -> Result<Explained> {
    let plan = district.plan()?;
    if !plan.groups.contains(&gssi) {
        return Err(PlanError::Missing(RecordKey::Group(gssi)).into());
    }
    let sub = planning::next_free_loop(&plan, gssi, service).map_err(Error::refused)?;
    Ok(plan.addressing().explain(sub))
}
