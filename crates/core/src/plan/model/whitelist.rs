use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::keyed::{redirect_list, repeated};
use crate::plan::{Keyed, RecordKey};
use crate::types::{Issi, Name};

/// The senders that a device obeys. Many devices share one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct Whitelist {
    pub name: Name,
    #[serde(default)]
    pub senders: Vec<Issi>,
}

impl Whitelist {
    /// So many senders every device holds (BY 2.6, BW 3.1, NW 4.1).
    pub const LIMIT: usize = 64;
}

impl Keyed for Whitelist {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }

    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        self.senders
            .iter()
            .for_each(|&issi| visit("senders", RecordKey::Sender(issi)));
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        redirect_list(&mut self.senders, RecordKey::Sender, (from, to));
    }

    fn repeated(&self) -> Option<(&'static str, String)> {
        repeated("senders", &self.senders)
    }
}
