//! The scheme that holds in one district.

use std::ops::RangeInclusive;

use super::{DistrictScheme, SchemeError};
use crate::layout::{AREAS_PER_MUNICIPALITY, Numbering};
use crate::state::{AreaNaming, State};
use crate::types::{FiveTone, Notation, Programme, SubAddress, ValueError, parse_number};

/// Composes, splits and explains sub-addresses, by the state's scheme or else by the district's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Addressing {
    pub(super) state: State,
    pub(super) numbering: Option<Numbering>,
}

/// Without a scheme.
impl Default for Addressing {
    fn default() -> Self {
        State::Other.addressing()
    }
}

impl From<State> for Addressing {
    fn from(state: State) -> Self {
        state.addressing()
    }
}

impl Addressing {
    /// A state's scheme is binding, so it wins over the district's.
    pub(crate) fn new(state: State, district_scheme: Option<&DistrictScheme>) -> Self {
        let regulation = state.regulation();
        let numbering = match &regulation.layout {
            Some(layout) => Some(layout.numbering(regulation.district_address)),
            None => district_scheme.map(DistrictScheme::numbering),
        };
        Self { state, numbering }
    }

    /// Without one, areas yield no sub-addresses and sirens list theirs one by one.
    pub fn has_scheme(self) -> bool {
        self.numbering.is_some()
    }

    /// The sub-address that starts `programme` in the area with the address `area`.
    pub fn compose(self, programme: Programme, area: u64) -> Result<SubAddress, SchemeError> {
        let numbering = self.numbering.ok_or(SchemeError::NoScheme)?;
        numbering.compose(programme, area)
    }

    /// The reverse of [`compose`](Self::compose).
    pub fn split(self, sub: SubAddress) -> Result<(Programme, u16), SchemeError> {
        self.numbering.ok_or(SchemeError::NoScheme)?.split(sub)
    }

    /// The sub-address that takes the place of an analogue code.
    pub fn convert_five_tone(self, code: FiveTone) -> Result<SubAddress, SchemeError> {
        if !self.state.regulation().five_tone_loops {
            return Err(SchemeError::NoFiveTone);
        }
        match code.programme() {
            Some(programme) => self.compose(programme, code.number().into()),
            None => SubAddress::new(code.number()).ok_or(SchemeError::NoFiveTone),
        }
    }

    /// The programmes that an area can have.
    pub fn programmes(self) -> Vec<Programme> {
        self.known_among(Programme::ALL)
    }

    /// The programmes that a new area gets when nobody names any.
    pub fn new_area_programmes(self) -> Vec<Programme> {
        self.known_among(self.state.regulation().new_area_programmes)
    }

    fn known_among(self, programmes: &[Programme]) -> Vec<Programme> {
        let Some(numbering) = self.numbering else {
            return Vec::new();
        };
        programmes
            .iter()
            .copied()
            .filter(|&programme| numbering.prefixes.get(programme).is_some())
            .collect()
    }

    /// The area address that reaches every siren of the district, where the scheme fixes it.
    pub fn district_address(self) -> Option<u16> {
        self.numbering?.district_address
    }

    /// The addresses that the scheme has for areas.
    pub fn area_range(self) -> Option<RangeInclusive<u16>> {
        let numbering = self.numbering?;
        Some(numbering.lowest_area..=numbering.highest_area)
    }

    /// Whether a district may give `area` to a municipality or locality: it is in range, and has no
    /// fixed meaning. Whether it is still free is for the plan to say.
    pub fn is_assignable(self, area: u16) -> bool {
        let in_range = self.area_range().is_some_and(|range| range.contains(&area));
        let is_predefined =
            SubAddress::new(area).is_some_and(|sub| self.state.regulation().is_predefined(sub));
        in_range && !is_predefined && self.district_address() != Some(area)
    }

    /// How the scheme writes addresses.
    pub fn notation(self) -> Notation {
        self.numbering
            .map_or(Notation::Decimal, |numbering| numbering.notation)
    }

    /// An area's address as the scheme writes it: `0301`, or `0x190`.
    pub fn write_area(self, area: u16) -> String {
        match self.numbering {
            Some(numbering) => numbering.write_area(area),
            None => area.to_string(),
        }
    }

    /// Reads an area's address in the scheme's notation, so `190` is 0x190 in a hex scheme.
    /// [`compose`](Self::compose) says whether it is in range.
    pub fn parse_area(self, typed: &str) -> Result<u64, ValueError> {
        parse_number(typed, self.notation())
    }

    /// The address of a Warnbereich, where addresses hold a Gemeindenummer and both numbers fit.
    pub fn area_in_municipality(self, municipality: u16, warning_area: u16) -> Option<u16> {
        if !self.numbers_municipalities() || warning_area >= AREAS_PER_MUNICIPALITY {
            return None;
        }
        let area = municipality
            .checked_mul(AREAS_PER_MUNICIPALITY)?
            .checked_add(warning_area)?;
        self.area_range()?.contains(&area).then_some(area)
    }

    /// The Gemeindenummer in an area's address, where addresses hold one.
    pub fn municipality_number(self, area: u16) -> Option<u16> {
        self.numbers_municipalities()
            .then_some(area / AREAS_PER_MUNICIPALITY)
    }

    /// The Warnbereich in an area's address, where addresses hold one. 0 is the whole municipality.
    pub fn warning_area_number(self, area: u16) -> Option<u16> {
        self.numbers_municipalities()
            .then_some(area % AREAS_PER_MUNICIPALITY)
    }

    fn numbers_municipalities(self) -> bool {
        self.state.regulation().area_naming == AreaNaming::MunicipalityAndArea
    }
}
