//! A state's scheme on its own, for callers that have no district.
//!
//! With a plan at hand use [`Plan::addressing`](crate::plan::Plan::addressing) instead: these
//! functions cannot know a scheme that a district has defined.

use super::{Addressing, Explained, Layout, Meaning, SchemeError, State};
use crate::terms::GroupUse;
use crate::types::{FiveTone, Issi, Programme, SubAddress};

impl State {
    pub fn addressing(self) -> Addressing {
        Addressing::new(self, None)
    }

    pub fn scheme(self) -> &'static dyn Scheme {
        // A reference to the entry in `ALL` lives long enough, which `self` does not.
        let listed = Self::ALL.iter().find(|state| **state == self);
        listed.unwrap_or(&Self::Other)
    }

    /// See [`Addressing::compose`].
    pub fn compose(self, programme: Programme, area: u64) -> Result<SubAddress, SchemeError> {
        self.addressing().compose(programme, area)
    }

    /// See [`Addressing::split`].
    pub fn split(self, sub: SubAddress) -> Result<(Programme, u16), SchemeError> {
        self.addressing().split(sub)
    }

    /// See [`Addressing::convert_five_tone`].
    pub fn convert_five_tone(self, code: FiveTone) -> Result<SubAddress, SchemeError> {
        self.addressing().convert_five_tone(code)
    }

    /// See [`Addressing::programmes`].
    pub fn programmes(self) -> Vec<Programme> {
        self.addressing().programmes()
    }

    /// See [`Addressing::meaning`].
    pub fn meaning(self, sub: SubAddress) -> Meaning {
        self.addressing().meaning(sub)
    }

    /// See [`Addressing::explain`].
    pub fn explain(self, sub: SubAddress) -> Explained {
        self.addressing().explain(sub)
    }

    /// See [`Addressing::write_area`].
    pub fn write_area(self, area: u16) -> String {
        self.addressing().write_area(area)
    }
}

/// The part of a state's [`Regulation`](crate::state::Regulation) that is about addresses. Each
/// default stands for "this state has no such thing".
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

impl Scheme for State {
    fn layout(&self) -> Option<&'static Layout> {
        self.regulation().layout.as_ref()
    }

    fn district_address(&self) -> Option<u16> {
        self.regulation().district_address
    }

    fn mowas_senders(&self) -> &'static [Issi] {
        self.regulation().mowas_senders
    }

    fn warning_implies_mowas(&self) -> bool {
        self.regulation().warning_implies_mowas
    }

    fn fire_test(&self, group: GroupUse) -> Option<SubAddress> {
        self.regulation().fire_test_on(group)
    }

    fn mandatory_loops(&self, group: GroupUse, test_alarm_exempt: bool) -> &'static [SubAddress] {
        self.regulation()
            .mandatory_loops_on(group, test_alarm_exempt)
    }

    fn special_meaning(&self, sub: SubAddress) -> Option<Meaning> {
        self.addressing().special_meaning(sub)
    }

    fn convert_five_tone(&self, code: FiveTone) -> Option<SubAddress> {
        self.addressing().convert_five_tone(code).ok()
    }
}
