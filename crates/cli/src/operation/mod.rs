//! The years after commissioning.

mod alarms;
mod dispatch;
mod list_flags;
mod pagers;
mod upkeep;

crate::command::commands! {
    alarms { ReplySheets, AlarmLog, Alarms }
    upkeep { Faults, Service, Due }
    dispatch { CompareDispatch }
    pagers { IssuePager, ReturnPager, ReplacePager, PagerHistory, UpdatedPagers, UnitSheet }
}

use std::path::Path;

use alarmwart_app::review::reports::{self, Subject};
use alarmwart_app::{OpenDistrict, Result};
use alarmwart_core::operation::Withdrawal;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use crate::console::Console;

fn write_report(
    district: OpenDistrict,
    subject: &Subject,
    path: &Path,
    console: &Console,
) -> Result<()> {
    reports::write(district, subject, console.language, path)?;
    console.line(&text!("ui-written", path));
    Ok(())
}

/// Who withdrew an entry, when and why.
pub fn withdrawn_by(withdrawal: &Withdrawal) -> Text {
    let Withdrawal { on, who, reason } = withdrawal;
    match reason {
        Some(reason) => text!("withdrawn-by-because", day = on, who, reason),
        None => text!("withdrawn-by", day = on, who),
    }
}
