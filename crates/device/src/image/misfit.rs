//! Why parameters do not go into a controller.

use alarmwart_core::difference::Pairing;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::Programme;

use super::Part;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Misfit {
    TooMany {
        part: Part,
        needed: usize,
        capacity: u16,
    },
    /// Too large for its register, or between two of its steps.
    Value { subject: Text, value: u32 },
    /// The controller has no code for it.
    Programme(Programme),
    /// The controller keeps one pattern per programme.
    SecondPattern(Programme),
    /// It would read back as something else, such as a group as a single radio.
    Inexpressible(Pairing),
}

impl Explain for Misfit {
    fn text(&self) -> Text {
        match self {
            Self::TooMany {
                part,
                needed,
                capacity,
            } => text!("device-misfit-too-many", part, needed, capacity),
            Self::Value { subject, value } => {
                text!("device-misfit-value", subject, value = value.to_string())
            }
            Self::Programme(programme) => text!("device-misfit-programme", programme),
            Self::SecondPattern(programme) => text!("device-misfit-second-pattern", programme),
            Self::Inexpressible(pairing) => {
                text!("device-misfit-inexpressible", difference = pairing.text())
            }
        }
    }
}
