//! The 16-bit statuses of sirens, pagers and vehicles.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::text;
use crate::text::{Argument, Text, ToArgument};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct StatusCode(pub u16);

impl StatusCode {
    pub const TRIGGERED: Self = Self(0xE000);
    pub const NOT_TRIGGERED: Self = Self(0xE001);
    pub const STORED: Self = Self(0xE002);
    pub const REFUSED: Self = Self(0xE003);
    /// The siren is available.
    pub const ALL_GOOD: Self = Self(0xE004);
    pub const SABOTAGE: Self = Self(0xE007);

    /// Whether it is a siren's answer to a callout.
    pub fn is_feedback(self) -> bool {
        (Self::TRIGGERED..=Self::REFUSED).contains(&self)
    }

    /// Whether it reports a siren's condition (NW table 2).
    pub fn is_monitoring(self) -> bool {
        (0xE004..=0xE00E).contains(&self.0)
    }

    /// From NW table 2, BY 2.5 and FwDV 810 5.2.1.
    pub fn meaning(self) -> Text {
        match self.0 {
            0x8000..=0x800B | 0xE000..=0xE00F => {
                Text::new(format!("message-status-{:04x}", self.0))
            }
            0xE010..=0xE013 => text!("message-status-reserved"),
            _ => text!("message-status-unknown"),
        }
    }
}

impl fmt::Display for StatusCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04X}", self.0)
    }
}

impl ToArgument for StatusCode {
    fn to_argument(&self) -> Argument {
        Argument::Text(text!(
            "message-status",
            code = self.to_string(),
            meaning = self.meaning()
        ))
    }
}
