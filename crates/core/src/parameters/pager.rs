//! What a pager holds.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::types::{Address, Gssi, Issi, Name, Note, SubAddress};

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
pub struct PagerParameters {
    /// Sorted.
    pub senders: Vec<Issi>,
    /// In the pager's order.
    pub profiles: Vec<ProfileParameters>,
    pub reply_target: Option<Issi>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
pub struct ProfileParameters {
    pub name: Name,
    /// Sorted.
    pub addresses: Vec<PagerAddress>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
pub struct PagerAddress {
    pub gssi: Gssi,
    pub sub: SubAddress,
    /// What the pager shows.
    pub name: Option<Note>,
    /// The state prescribes it.
    pub mandatory: bool,
}

impl PagerAddress {
    pub fn address(&self) -> Address {
        Address {
            gssi: self.gssi,
            sub: self.sub,
        }
    }
}
