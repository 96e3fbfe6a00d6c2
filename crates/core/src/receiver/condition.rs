//! What a siren monitors, and the statuses that report it (NW 4.5, table 2).

use crate::terms::StatusCode;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Condition {
    Fault,
    SwitchedOff,
    DoorOpen,
    MainsFault,
    BatteryFault,
    Overheated,
}

impl Condition {
    /// The status for its beginning.
    pub fn raised(self) -> StatusCode {
        match self {
            Self::Fault => StatusCode(0xE005),
            Self::SwitchedOff => StatusCode(0xE006),
            Self::DoorOpen => StatusCode::SABOTAGE,
            Self::MainsFault => StatusCode(0xE008),
            Self::BatteryFault => StatusCode(0xE009),
            Self::Overheated => StatusCode(0xE00A),
        }
    }

    /// The status for its end.
    pub fn cleared(self) -> StatusCode {
        match self {
            Self::Fault | Self::SwitchedOff => StatusCode::ALL_GOOD,
            Self::DoorOpen => StatusCode(0xE00B),
            Self::MainsFault => StatusCode(0xE00C),
            Self::BatteryFault => StatusCode(0xE00D),
            Self::Overheated => StatusCode(0xE00E),
        }
    }

    /// While it lasts, the siren cannot sound.
    pub(super) fn disables(self) -> bool {
        matches!(self, Self::Fault | Self::SwitchedOff)
    }
}
