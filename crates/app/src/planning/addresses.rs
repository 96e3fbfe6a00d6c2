//! Converting and explaining sub-addresses.

use std::collections::BTreeMap;

use alarmwart_core::parameters::Timings;
use alarmwart_core::plan::{Pager, Whitelist};
use alarmwart_core::scheme::by::DISPATCH_CENTRES;
use alarmwart_core::scheme::{Explained, State};
use alarmwart_core::types::{LoopName, Notation, Programme, Signal, SubAddress, parse_number};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Result;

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
pub fn convert(state: State, typed: &Typed) -> Result<Explained> {
    let sub = match typed {
        Typed::Dec(number) => parse_number(number, Notation::Decimal)?.try_into()?,
        Typed::Hex(number) => parse_number(number, Notation::Hex)?.try_into()?,
        Typed::FiveTone(code) => state.convert_five_tone(code.parse()?)?,
        Typed::Area { area, programme } => {
            state.compose(*programme, parse_number(area, Notation::Decimal)?)?
        }
    };
    Ok(state.explain(sub))
}

pub fn explain(state: State, subs: &[SubAddress]) -> Vec<Explained> {
    subs.iter().map(|&sub| state.explain(sub)).collect()
}

/// An area's address as the state writes it, and its sub-address for each programme that can have one.
#[derive(Debug, Serialize, TS)]
pub struct AreaAddresses {
    pub written: String,
    pub subs: BTreeMap<Programme, Explained>,
}

pub fn of_area(state: State, area: u16) -> AreaAddresses {
    let composed = |&programme| {
        Some((
            programme,
            state.explain(state.compose(programme, area.into()).ok()?),
        ))
    };
    AreaAddresses {
        written: state.write_area(area),
        subs: Programme::ALL.iter().filter_map(composed).collect(),
    }
}

/// What forms need to know about a state.
#[derive(Debug, Serialize, TS)]
pub struct Conventions {
    /// The programmes that an area can have. None without a scheme.
    pub programmes: Vec<Programme>,
    pub district_address: Option<u16>,
    /// Loops have five-tone codes and four-block names, and dispatch centres have ranges.
    pub bavarian_loops: bool,
    pub dispatch_centres: Vec<&'static str>,
    pub organisations: Vec<&'static str>,
    pub timings: Timings,
    pub signals: BTreeMap<Programme, Signal>,
    pub whitelist_limit: usize,
    pub profiles_over_the_air: usize,
}

pub fn conventions(state: State) -> Conventions {
    let bavarian = state == State::Bavaria;
    Conventions {
        programmes: state.programmes(),
        district_address: state.scheme().district_address(),
        bavarian_loops: bavarian,
        dispatch_centres: DISPATCH_CENTRES
            .iter()
            .filter(|_| bavarian)
            .map(|centre| centre.name)
            .collect(),
        organisations: LoopName::ORGANISATIONS.to_vec(),
        timings: Timings::default(),
        signals: Programme::ALL
            .iter()
            .filter_map(|&it| Some((it, it.default_signal()?)))
            .collect(),
        whitelist_limit: Whitelist::LIMIT,
        profiles_over_the_air: Pager::PROFILES_OVER_THE_AIR,
    }
}
