//! What people take a siren's signal for.
//!
//! The regulations describe the warning as a wail of a minute and the all-clear as a steady tone of
//! a minute (BW 3.3). The tolerances here are ours. The rules and the Warntag share them, so that
//! they never disagree about a signal.

use std::ops::RangeInclusive;

use super::{Programme, Signal};

const ABOUT_A_MINUTE_S: RangeInclusive<u64> = 50..=70;
/// With longer tones a siren stays at its pitch, as in the fire signal.
const WAIL_TONE_S: RangeInclusive<u16> = 1..=8;
/// In longer pauses a siren falls silent.
const WAIL_PAUSE_S: RangeInclusive<u16> = 1..=6;

impl Programme {
    /// The [usual pattern](Self::default_signal), for a siren that makes its own wail or does not.
    pub(crate) fn usual_signal(self, own_wail: bool) -> Option<Signal> {
        if own_wail && self == Self::Warning {
            return Self::AllClear.default_signal();
        }
        self.default_signal()
    }
}

impl Signal {
    /// Whether people who hear this pattern know that `programme` is meant.
    ///
    /// `own_wail` says that the siren wails by itself while its warning is switched on.
    pub fn is_recognisable_as(self, programme: Programme, own_wail: bool) -> bool {
        if self.on_s == 0 || self.cycles == 0 {
            return false;
        }
        let lasts_a_minute = ABOUT_A_MINUTE_S.contains(&self.duration_s());
        match programme {
            Programme::Warning => {
                lasts_a_minute && (self.is_wail() || own_wail && self.is_steady())
            }
            Programme::AllClear => lasts_a_minute && self.is_steady(),
            // Fire signals differ from place to place, but none may pass for the other two.
            Programme::Fire => !(lasts_a_minute && (self.is_wail() || self.is_steady())),
            Programme::Test | Programme::Special => true,
        }
    }

    /// On, off and cycles with commas between, in no language.
    pub(crate) fn figures(self) -> String {
        format!("{},{},{}", self.on_s, self.off_s, self.cycles)
    }

    fn is_wail(self) -> bool {
        !self.is_steady() && WAIL_TONE_S.contains(&self.on_s) && WAIL_PAUSE_S.contains(&self.off_s)
    }
}
