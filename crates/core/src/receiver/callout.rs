//! A callout, and the check that decides whether it is meant for a device.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::parameters::{PagerAddress, SirenAddress, SirenParameters};
use crate::scheme::by::FULL_ALARM;
use crate::types::{Address, Gssi, Issi, SubAddress};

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
    }
}

impl Callout {
    /// The address that a siren runs: the first in the message that it holds (NW 4.4). The text plays no part.
    pub fn for_siren<'a>(&self, siren: &'a SirenParameters) -> Result<&'a SirenAddress, Silence> {
        self.admit(
            siren.sender(self.from).is_some(),
            siren.addresses.iter().any(|held| held.gssi == self.gssi),
        )?;
        let held = self.subs.iter().find_map(|&sub| {
            siren.address(Address {
                gssi: self.gssi,
                sub,
            })
        });
        held.ok_or(if self.subs == [FULL_ALARM] {
            Silence::FullAlarmIgnored
        } else {
            Silence::SubAddressNotHeld
        })
    }

    /// The first sub-address that alerts a pager with these senders and this active profile.
    pub fn for_pager(
        &self,
        senders: &[Issi],
        profile: &[PagerAddress],
    ) -> Result<SubAddress, Silence> {
        let on_group = || profile.iter().filter(|held| held.gssi == self.gssi);
        self.admit(senders.contains(&self.from), on_group().next().is_some())?;
        let alerts =
            |&sub: &SubAddress| sub == FULL_ALARM || on_group().any(|held| held.sub == sub);
        self.subs
            .iter()
            .copied()
            .find(alerts)
            .ok_or(Silence::SubAddressNotHeld)
    }

    /// The group comes first, because a radio that lacks it never passes the callout on.
    fn admit(&self, allows_sender: bool, holds_group: bool) -> Result<(), Silence> {
        match (holds_group, allows_sender, self.subs.is_empty()) {
            (false, ..) => Err(Silence::GroupNotHeld),
            (_, false, _) => Err(Silence::SenderNotAllowed),
            (.., true) => Err(Silence::NoSubAddress),
            _ => Ok(()),
        }
    }
}
