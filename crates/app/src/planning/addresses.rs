//! Converting and explaining sub-addresses.

use std::collections::BTreeMap;

use alarmwart_core::parameters::Timings;
use alarmwart_core::plan::{Pager, Whitelist};
use alarmwart_core::scheme::{Addressing, Explained, State};
use alarmwart_core::state::AreaNaming;
use alarmwart_core::types::{LoopName, Notation, Programme, Signal, SubAddress, parse_number};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[allow(deprecated)]
pub use crate::renamed::in_addresses::{convert, explain, of_area};
use crate::{OpenDistrict, Result};

/// A sub-address in one of the ways it can be typed.
#[derive(Debug, Clone, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "TypedAddress")]
pub enum Typed {
    Dec(String),
    Hex(String),
    FiveTone(String),
    Area { area: String, programme: Programme },
}

/// An address that the scheme forbids is explained too, and marked so.
pub fn convert_by(addressing: Addressing, typed: &Typed) -> Result<Explained> {
    let sub = match typed {
        Typed::Dec(number) => parse_number(number, Notation::Decimal)?.try_into()?,
        Typed::Hex(number) => parse_number(number, Notation::Hex)?.try_into()?,
        Typed::FiveTone(code) => addressing.convert_five_tone(code.parse()?)?,
        Typed::Area { area, programme } => {
            addressing.compose(*programme, parse_number(area, Notation::Decimal)?)?
        }
    };
    Ok(addressing.explain(sub))
}

pub fn explain_by(addressing: Addressing, subs: &[SubAddress]) -> Vec<Explained> {
    subs.iter().map(|&sub| addressing.explain(sub)).collect()
}

/// The open district's scheme if it is in `state`, since it may have its own. Else the state's.
pub fn addressing_in(district: Option<&OpenDistrict>, state: State) -> Result<Addressing> {
    let plan = district.map(OpenDistrict::plan).transpose()?;
    Ok(match plan {
        Some(plan) if plan.state() == state => plan.addressing(),
        _ => state.addressing(),
    })
}

/// An area's address as the scheme writes it, and its sub-address for each programme that has one.
#[derive(Debug, Serialize, TS)]
pub struct AreaAddresses {
    pub written: String,
    pub subs: BTreeMap<Programme, Explained>,
}

pub fn of_area_by(addressing: Addressing, area: u16) -> AreaAddresses {
    let mut subs = BTreeMap::new();
    for programme in addressing.programmes() {
        if let Ok(sub) = addressing.compose(programme, area.into()) {
            subs.insert(programme, addressing.explain(sub));
        }
    }
    AreaAddresses {
        written: addressing.write_area(area),
        subs,
    }
}

/// What forms need to know about a state, so that none of them has to name one.
#[derive(Debug, Serialize, TS)]
pub struct Conventions {
    /// The programmes that an area can have. None without a scheme.
    pub programmes: Vec<Programme>,
    pub district_address: Option<u16>,
    /// The state has no scheme, so a district may define its own.
    pub may_define_scheme: bool,
    /// Area addresses begin with a Gemeindenummer.
    pub municipality_numbers: bool,
    /// Loops have five-tone codes.
    pub five_tone_loops: bool,
    pub four_block_loop_names: bool,
    /// Both of the two before. The first release had only this.
    pub bavarian_loops: bool,
    /// Radios have an OPTA by the state's scheme.
    pub opta: bool,
    pub dispatch_centres: Vec<&'static str>,
    pub organisations: Vec<&'static str>,
    pub timings: Timings,
    pub signals: BTreeMap<Programme, Signal>,
    pub whitelist_limit: usize,
    pub profiles_over_the_air: usize,
    /// Unless the district chooses another.
    pub needed_level_db: f64,
}

/// For a district that has defined no scheme; see [`conventions_by`].
pub fn conventions(state: State) -> Conventions {
    conventions_by(state, state.addressing())
}

pub fn conventions_by(state: State, addressing: Addressing) -> Conventions {
    let regulation = state.regulation();
    let centres = regulation.dispatch_centres.iter();
    Conventions {
        needed_level_db: alarmwart_core::coverage::USUAL_NEEDED_LEVEL_DB,
        programmes: addressing.programmes(),
        district_address: addressing.district_address(),
        may_define_scheme: !state.addressing().has_scheme(),
        municipality_numbers: regulation.area_naming == AreaNaming::MunicipalityAndArea,
        five_tone_loops: regulation.five_tone_loops,
        four_block_loop_names: regulation.four_block_loop_names,
        bavarian_loops: regulation.five_tone_loops && regulation.four_block_loop_names,
        opta: regulation.prescribes_opta(),
        dispatch_centres: centres.map(|centre| centre.name).collect(),
        organisations: LoopName::ORGANISATIONS.to_vec(),
        timings: Timings::default(),
        signals: Programme::ALL
            .iter()
            .filter_map(|&programme| Some((programme, programme.default_signal()?)))
            .collect(),
        whitelist_limit: Whitelist::LIMIT,
        profiles_over_the_air: Pager::PROFILES_OVER_THE_AIR,
    }
}
