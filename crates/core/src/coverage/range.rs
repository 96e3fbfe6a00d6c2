//! How far a siren is heard.

use crate::plan::{Decibels, District, Siren};

/// The level that people must hear unless the district says otherwise, in dB(A). FEMA's guide
/// CPG 1-17 asks for 70 dB in dense areas and for 60 dB elsewhere.
pub const USUAL_NEEDED_LEVEL_DB: f64 = 65.0;
/// The distance at which makers state a siren's level.
const REFERENCE_M: f64 = 30.0;
/// What the level loses each time the distance doubles, by the same guide.
const LOSS_DB: f64 = 10.0;

crate::coded_enum! {
    /// Common sirens, whose levels are offered to the user and never assumed.
    pub enum TypicalSiren as "typical-siren" {
        MotorE57 = "motor-e57",
        Electronic600 = "electronic-600",
        Electronic1200 = "electronic-1200",
    }
}

impl TypicalSiren {
    /// At 30 m, by one maker's figures.
    pub fn level_db(self) -> u8 {
        match self {
            Self::MotorE57 => 101,
            Self::Electronic600 => 109,
            Self::Electronic1200 => 115,
        }
    }
}

pub fn needed_level_db(district: &District) -> f64 {
    let chosen = district.needed_level_db;
    chosen.map_or(USUAL_NEEDED_LEVEL_DB, Decibels::get)
}

/// Returns the distance in metres at which a siren of this level has fallen to the needed one.
pub fn range_for_level(level_db: f64, needed_level_db: f64) -> f64 {
    REFERENCE_M * ((level_db - needed_level_db) / LOSS_DB).exp2()
}

/// A range that is given counts before one that follows from the level.
pub fn range_of(siren: &Siren, needed_level_db: f64) -> Option<f64> {
    match (siren.range_m, siren.level_db) {
        (Some(range_m), _) => Some(range_m.get()),
        (None, Some(level_db)) => Some(range_for_level(level_db.get(), needed_level_db)),
        (None, None) => None,
    }
}
