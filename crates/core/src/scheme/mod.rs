//! What sub-addresses mean in each state. A further state is one more module that implements [`Scheme`].

pub mod bw;
pub mod by;
mod explain;
mod layout;
pub mod nw;

pub use explain::{Explained, Meaning};
pub use layout::{Layout, SchemeError};

use crate::plan::GroupUse;
use crate::types::{FiveTone, Issi, Programme, SubAddress};

crate::coded_enum! {
    pub enum State as "state" {
        Bavaria = "BY",
        BadenWuerttemberg = "BW",
        NorthRhineWestphalia = "NW",
        Other = "other",
    }
}

/// A state's conventions. Each default stands for "this state has no such thing".
pub trait Scheme: Sync {
    /// How a programme and an area make a sub-address.
    fn layout(&self) -> Option<&'static Layout> {
        None
    }

    /// The area address that reaches every siren of a district, where the state fixes it.
    fn district_address(&self) -> Option<u16> {
        None
    }

    /// The ISSIs from which MoWaS sends, where the state publishes them.
    fn mowas_senders(&self) -> &'static [Issi] {
        &[]
    }

    /// Whether holding a warning address is enough to make a siren a MoWaS siren.
    fn warning_implies_mowas(&self) -> bool {
        false
    }

    /// The address that tests the fire signal on every siren with a fire address on such a group.
    fn fire_test(&self, _group: GroupUse) -> Option<SubAddress> {
        None
    }

    /// The addresses that a profile gets on each such group that it uses.
    fn mandatory_loops(&self, _group: GroupUse, _test_alarm_exempt: bool) -> &'static [SubAddress] {
        &[]
    }

    /// What `sub` means, where that is not a programme in an area.
    fn special_meaning(&self, _sub: SubAddress) -> Option<Meaning> {
        None
    }

    fn convert_five_tone(&self, _code: FiveTone) -> Option<SubAddress> {
        None
    }
}

/// Sirens list explicit addresses.
struct NoScheme;

impl Scheme for NoScheme {}

impl State {
    pub fn scheme(self) -> &'static dyn Scheme {
        match self {
            Self::Bavaria => &by::Bavaria,
            Self::BadenWuerttemberg => &bw::BadenWuerttemberg,
            Self::NorthRhineWestphalia => &nw::NorthRhineWestphalia,
            Self::Other => &NoScheme,
        }
    }

    /// The sub-address that starts `programme` in the area with the address `area`.
    pub fn compose(self, programme: Programme, area: u64) -> Result<SubAddress, SchemeError> {
        self.scheme()
            .layout()
            .ok_or(SchemeError::NoScheme)?
            .compose(programme, area)
    }

    /// The reverse of [`compose`](Self::compose).
    pub fn split(self, sub: SubAddress) -> Result<(Programme, u16), SchemeError> {
        self.scheme()
            .layout()
            .ok_or(SchemeError::NoScheme)?
            .split(sub)
    }

    pub fn convert_five_tone(self, code: FiveTone) -> Result<SubAddress, SchemeError> {
        self.scheme()
            .convert_five_tone(code)
            .ok_or(SchemeError::NoFiveTone)
    }

    /// The programmes that an area can have here.
    pub fn programmes(self) -> Vec<Programme> {
        let prefixes = self
            .scheme()
            .layout()
            .map_or(&[][..], |layout| layout.prefixes);
        prefixes.iter().map(|&(programme, _)| programme).collect()
    }
}
