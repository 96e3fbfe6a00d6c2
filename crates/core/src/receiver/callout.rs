//! A callout, and the check that decides whether it is meant for a device.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::parameters::{PagerAddress, SirenAddress, SirenParameters};
use crate::types::{Address, Gssi, Issi, SubAddress};

/// Every pager of the group alerts on it, programmed or not. No siren does (BY 2.6, 2.7.4).
const FULL_ALARM: SubAddress = SubAddress::of::<0>();

/// As it reaches a receiver: decrypted, and with its parts joined.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Callout {
    pub from: Issi,
    pub gssi: Gssi,
    /// Comes round again after 256 callouts.
    #[serde(default)]
    pub number: u8,
    pub subs: Vec<SubAddress>,
    #[serde(default)]
    pub text: String,
}

crate::coded_enum! {
    /// Why a device does not react. It tells nobody.
    pub enum Silence as "silence" {
        SenderNotAllowed = "sender-not-allowed",
        NoSubAddress = "no-sub-address",
        GroupNotHeld = "group-not-held",
        SubAddressNotHeld = "sub-address-not-held",
        FullAlarmIgnored = "full-alarm-ignored",
        /// The rest are not a receiver's decisions: the callout never gets that far, or nobody is
        /// there to hear it.
        RadioLacksGroup = "radio-lacks-group",
        PagerSpare = "spare",
        PagerInRepair = "in-repair",
        PagerLost = "lost",
        /// Something is known against the siren, so it cannot be counted on.
        Faulty = "faulty",
    }
}

impl Callout {
    /// The address that a siren runs: the first in the message that it holds (NW 4.4). The text
    /// plays no part.
    pub fn for_siren<'a>(&self, siren: &'a SirenParameters) -> Result<&'a SirenAddress, Silence> {
        let gssi = self.gssi;
        let holds_group = siren.addresses.iter().any(|held| held.gssi == gssi);
        self.admit(holds_group, siren.sender(self.from).is_some())?;
        for &sub in &self.subs {
            if let Some(held) = siren.address(Address { gssi, sub }) {
                return Ok(held);
            }
        }
        if self.subs == [FULL_ALARM] {
            Err(Silence::FullAlarmIgnored)
        } else {
            Err(Silence::SubAddressNotHeld)
        }
    }

    /// The first sub-address that alerts a pager with these senders and this active profile.
    pub fn for_pager(
        &self,
        senders: &[Issi],
        profile: &[PagerAddress],
    ) -> Result<SubAddress, Silence> {
        let gssi = self.gssi;
        let holds_group = profile.iter().any(|held| held.gssi == gssi);
        self.admit(holds_group, senders.contains(&self.from))?;
        for &sub in &self.subs {
            let address = Address { gssi, sub };
            if sub == FULL_ALARM || profile.iter().any(|held| held.address() == address) {
                return Ok(sub);
            }
        }
        Err(Silence::SubAddressNotHeld)
    }

    /// The group comes first, because a radio that lacks it never passes the callout on.
    fn admit(&self, holds_group: bool, allows_sender: bool) -> Result<(), Silence> {
        if !holds_group {
            Err(Silence::GroupNotHeld)
        } else if !allows_sender {
            Err(Silence::SenderNotAllowed)
        } else if self.subs.is_empty() {
            Err(Silence::NoSubAddress)
        } else {
            Ok(())
        }
    }
}
