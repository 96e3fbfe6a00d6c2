//! The fields of [`Timings`], as values that can be listed and named.

use super::Timings;
use crate::text;
use crate::text::Text;

crate::coded_enum! {
    /// The codes are the names in the plan file.
    pub enum Timing as "difference-timing" {
        LockTime = "lock_time_s",
        ReplyWindow = "reply_window_s",
        StartDelay = "start_delay_max_s",
        MultipartWait = "multipart_wait_s",
        MainsFault = "mains_fault_s",
        StoredAlarms = "stored_alarms",
        SelfTest = "self_test_h",
    }
}

impl Timing {
    pub fn of(self, timings: &Timings) -> u16 {
        *self.of_mut(&mut { *timings })
    }

    pub fn of_mut(self, timings: &mut Timings) -> &mut u16 {
        match self {
            Self::LockTime => &mut timings.lock_time_s,
            Self::ReplyWindow => &mut timings.reply_window_s,
            Self::StartDelay => &mut timings.start_delay_max_s,
            Self::MultipartWait => &mut timings.multipart_wait_s,
            Self::MainsFault => &mut timings.mains_fault_s,
            Self::StoredAlarms => &mut timings.stored_alarms,
            Self::SelfTest => &mut timings.self_test_h,
        }
    }

    /// `value` with this field's unit.
    pub fn quantity(self, value: u16) -> Text {
        match self {
            Self::StoredAlarms => Text::verbatim(value),
            Self::SelfTest => text!("difference-hours", value),
            _ => text!("difference-seconds", value),
        }
    }
}
