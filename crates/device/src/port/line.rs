//! The settings of a serial line.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

alarmwart_core::coded_enum! {
    pub enum Parity as "port-parity" {
        Even = "even",
        None = "none",
        Odd = "odd",
    }
}

/// Always 8 data bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "SerialLine")]
pub struct Line {
    pub baud: u32,
    pub parity: Parity,
    pub two_stop_bits: bool,
    /// RTS/CTS.
    pub hardware_flow: bool,
}

impl Line {
    /// One stop bit, no flow control.
    pub const fn new(baud: u32, parity: Parity) -> Self {
        Self {
            baud,
            parity,
            two_stop_bits: false,
            hardware_flow: false,
        }
    }

    /// How long `bytes` take on the wire.
    pub fn time_for(self, bytes: usize) -> Duration {
        let bits = 10 + u32::from(self.parity != Parity::None) + u32::from(self.two_stop_bits);
        Duration::from_secs(bytes as u64).saturating_mul(bits) / self.baud.max(1)
    }
}

/// As in `19200 8E1`.
impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parity = match self.parity {
            Parity::Even => 'E',
            Parity::None => 'N',
            Parity::Odd => 'O',
        };
        write!(
            f,
            "{} 8{parity}{}",
            self.baud,
            1 + u8::from(self.two_stop_bits)
        )
    }
}

alarmwart_core::displayed_in_text!(Line);
