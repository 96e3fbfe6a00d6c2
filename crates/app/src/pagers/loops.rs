//! Help with making loops.

use alarmwart_core::plan::{PlanError, RecordKey};
use alarmwart_core::planning::{self, Service};
use alarmwart_core::scheme::Explained;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, FiveTone, Gssi, LoopName};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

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
