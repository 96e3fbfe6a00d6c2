//! What can go wrong at a service port.
//!
//! A run must end verified despite lost, corrupt, late or split replies, an echo, stray bytes and
//! a boot banner. So it must where waiting or asking again helps: `busy`, `acknowledge`,
//! `gateway-timeout` and `slow-turnaround`. `not-storing` and `storing-other` must fail at the
//! read-back. After any other fault a run reports its true outcome, and succeeds once the cause is
//! gone.

use std::str::FromStr;

use alarmwart_core::coded_enum;
use alarmwart_core::types::{Notation, ValueError};
use alarmwart_device::modbus::exception;

coded_enum! {
    /// A misbehaviour of the line or of the controller.
    pub enum Fault as "fault" {
        LostReply = "lost-reply",
        CorruptReply = "corrupt-reply",
        LateReply = "late-reply",
        SplitReplies = "split-replies",
        Echo = "echo",
        StrayBytes = "stray-bytes",
        BootBanner = "boot-banner",
        LostCommitReply = "lost-commit-reply",
        Silent = "silent",
        Garbage = "garbage",
        Unplug = "unplug",
        Restart = "restart",
        Sounding = "sounding",
        NotStoring = "not-storing",
        StoringOther = "storing-other",
        Busy = "busy",
        StaysBusy = "stays-busy",
        Acknowledge = "acknowledge",
        GatewayTimeout = "gateway-timeout",
        GatewayAlone = "gateway-alone",
        SlowTurnaround = "slow-turnaround",
    }
}

impl Fault {
    /// How many requests it strikes. `None` if it goes on once it has begun.
    const fn requests(self) -> Option<u64> {
        match self {
            Self::LostReply
            | Self::CorruptReply
            | Self::LateReply
            | Self::BootBanner
            | Self::Unplug
            | Self::Restart
            | Self::Acknowledge
            | Self::GatewayTimeout => Some(1),
            Self::Busy => Some(2),
            _ => None,
        }
    }

    /// The exception that comes in place of the reply.
    pub(crate) const fn exception(self) -> Option<u8> {
        match self {
            Self::Busy | Self::StaysBusy => Some(exception::BUSY),
            Self::Acknowledge => Some(exception::ACKNOWLEDGE),
            Self::GatewayTimeout | Self::GatewayAlone => Some(exception::NO_REPLY),
            _ => None,
        }
    }
}

/// A fault and the request, counted from 1, at which it strikes. Written `lost-reply@3`, or
/// without `@` for the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Injection {
    pub fault: Fault,
    pub at: u64,
}

impl Injection {
    pub(crate) fn strikes(self, request: u64) -> bool {
        match self.fault.requests() {
            Some(count) => (self.at..self.at.saturating_add(count)).contains(&request),
            None => request.max(1) >= self.at,
        }
    }
}

impl FromStr for Injection {
    type Err = ValueError;

    fn from_str(written: &str) -> Result<Self, ValueError> {
        let (fault, at) = written.split_once('@').unwrap_or((written, "1"));
        Ok(Self {
            fault: fault.parse()?,
            at: alarmwart_core::types::parse_number(at, Notation::Decimal)?,
        })
    }
}
