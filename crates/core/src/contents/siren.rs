//! What a siren controller holds.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::types::{Address, Gssi, Issi, Programme, Signal, SubAddress, Target};

/// Independent of any device's layout. Once [`normalise`](Self::normalise)d, equal behaviour is
/// `==`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
pub struct SirenParameters {
    pub timings: Timings,
    pub targets: Vec<SirenTarget>,
    pub senders: Vec<SirenSender>,
    pub addresses: Vec<SirenAddress>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
pub struct Timings {
    /// From the start of a signal until the next may start.
    pub lock_time_s: u16,
    /// The window for a reply's random delay.
    pub reply_window_s: u16,
    /// The longest random start delay. 0 unless the siren has a motor.
    pub start_delay_max_s: u16,
    pub multipart_wait_s: u16,
    /// How long a mains fault must last to be reported.
    pub mains_fault_s: u16,
    /// How many alarms may wait during the lock time.
    pub stored_alarms: u16,
    /// 0 is off.
    pub self_test_h: u16,
}

/// The first three are from NW 4.4 and 5.3. The regulations give no figures for the others.
impl Default for Timings {
    fn default() -> Self {
        Self {
            lock_time_s: 120,
            reply_window_s: 60,
            start_delay_max_s: 20,
            multipart_wait_s: 5,
            mains_fault_s: 60,
            stored_alarms: 1,
            self_test_h: 24,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct SirenTarget {
    #[serde(flatten)]
    pub target: Target,
    pub monitoring: bool,
    pub feedback: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct SirenSender {
    pub issi: Issi,
    /// It gets no reply but "not triggered".
    pub mowas: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct SirenAddress {
    pub gssi: Gssi,
    pub sub: SubAddress,
    pub programme: Programme,
    pub signal: Signal,
    /// It starts after the random delay, which spares the power grid.
    pub delayed: bool,
}

impl SirenAddress {
    pub fn address(&self) -> Address {
        Address {
            gssi: self.gssi,
            sub: self.sub,
        }
    }
}

impl SirenParameters {
    /// Sorts the lists and drops exact repeats. One address with two programmes stays, for the
    /// caller to report.
    pub fn normalise(&mut self) {
        fn tidy<T: Ord>(list: &mut Vec<T>) {
            list.sort_unstable();
            list.dedup();
        }
        tidy(&mut self.targets);
        tidy(&mut self.senders);
        tidy(&mut self.addresses);
    }

    pub fn sender(&self, issi: Issi) -> Option<&SirenSender> {
        self.senders.iter().find(|sender| sender.issi == issi)
    }

    pub fn address(&self, address: Address) -> Option<&SirenAddress> {
        self.addresses.iter().find(|held| held.address() == address)
    }
}
