//! The years after commissioning: real alarms, faults, and the dispatch centre's list.
//!
//! What happened is stored as it was reported, with its own time. Outcomes and faults are worked
//! out from that each time, so logs may arrive twice, in any order, and in any copy of a district.

mod alarm;
mod dispatch;
mod faults;
mod history;
mod log;
mod replay;
mod status_words;
mod time;

pub use alarm::{AlarmResult, Occasion, Outcome, Report};
pub use dispatch::{DispatchComparison, DispatchDifference, ListedAddress, compare_dispatch};
pub use faults::{Fault, FaultEntry, FaultEvent, FaultKey, FaultRemark, Withdrawal};
pub use history::{RecordedResult, SirenHistory, status_occurrence};
pub use log::{Ambiguous, LogLine, answer_of, date_lines, worth_keeping};
pub use status_words::{may_report_failure, read_status};
pub use time::TimeOfDay;

#[allow(deprecated)]
pub use crate::renamed::{Recorded, faults_of};
