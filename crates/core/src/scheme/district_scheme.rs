//! A scheme that a district defines, because we have no official text for its state.
//!
//! It is checked where it is read, so every sub-address that it composes splits back into the same
//! programme and area.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize};
use ts_rs::TS;

use crate::layout::{Numbering, Prefixes};
use crate::text;
use crate::text::{Explain, Text, to_serde_error};
use crate::types::{Notation, Programme};

/// A scheme as a user states it. A sub-address is a programme's prefix, then the area's address.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields, rename = "DistrictScheme")]
pub struct DistrictSchemeFields {
    pub notation: Notation,
    /// How many digits an area's address has in that notation.
    pub digits: u8,
    pub prefixes: BTreeMap<Programme, u16>,
    pub first_area: u16,
    pub last_area: u16,
    /// The area address that reaches every siren. Without it the district-level area says which.
    pub district_address: Option<u16>,
}

/// [`DistrictSchemeFields`] that make sense together.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct DistrictScheme {
    fields: DistrictSchemeFields,
    #[serde(skip)]
    numbering: Numbering,
}

impl DistrictScheme {
    pub fn fields(&self) -> &DistrictSchemeFields {
        &self.fields
    }

    pub(super) fn numbering(&self) -> Numbering {
        self.numbering
    }
}

impl TryFrom<DistrictSchemeFields> for DistrictScheme {
    type Error = Text;

    fn try_from(fields: DistrictSchemeFields) -> Result<Self, Text> {
        let numbering = Numbering {
            radix: radix(fields.notation, fields.digits)?,
            lowest_area: fields.first_area,
            highest_area: fields.last_area,
            district_address: fields.district_address,
            prefixes: Prefixes::of(fields.prefixes.clone().into_iter()),
            notation: fields.notation,
        };
        check_areas(&fields, numbering)?;
        check_prefixes(&fields, numbering)?;
        Ok(Self { fields, numbering })
    }
}

/// At least one digit must be left for the prefix.
fn radix(notation: Notation, digits: u8) -> Result<u16, Text> {
    let (base, most): (u16, u8) = match notation {
        Notation::Decimal => (10, 4),
        Notation::Hex => (16, 3),
    };
    if !(1..=most).contains(&digits) {
        return Err(text!("district-scheme-digits", notation, most));
    }
    Ok(base.pow(digits.into()))
}

fn check_areas(fields: &DistrictSchemeFields, numbering: Numbering) -> Result<(), Text> {
    if fields.first_area > fields.last_area {
        return Err(text!("district-scheme-empty-range"));
    }
    let largest = fields.last_area.max(fields.district_address.unwrap_or(0));
    if largest >= numbering.radix {
        return Err(text!(
            "district-scheme-area-too-long",
            area = numbering.write_area(largest),
            digits = fields.digits
        ));
    }
    Ok(())
}

fn check_prefixes(fields: &DistrictSchemeFields, numbering: Numbering) -> Result<(), Text> {
    if fields.prefixes.is_empty() {
        return Err(text!("district-scheme-no-programme"));
    }
    // Under each prefix the first area and the whole district must have a sub-address.
    let needed = fields.first_area.max(fields.district_address.unwrap_or(0));
    let highest = (u16::MAX - 1 - needed) / numbering.radix;
    let mut users = BTreeMap::new();
    for (&programme, &prefix) in &fields.prefixes {
        if let Some(other) = users.insert(prefix, programme) {
            return Err(text!("district-scheme-prefix-twice", programme, other));
        }
        if prefix > highest {
            return Err(text!("district-scheme-prefix-too-large", programme));
        }
    }
    Ok(())
}

impl<'de> Deserialize<'de> for DistrictScheme {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        DistrictSchemeFields::deserialize(deserializer)?
            .try_into()
            .map_err(|problem| to_serde_error(&Refusal(problem)))
    }
}

struct Refusal(Text);

impl Explain for Refusal {
    fn text(&self) -> Text {
        self.0.clone()
    }
}
