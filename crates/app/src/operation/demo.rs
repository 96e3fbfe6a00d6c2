//! The demo district's past: a Warntag with one failure, and maintenance that is due.

use alarmwart_core::operation::{Occasion, Report, TimeOfDay};
use alarmwart_core::plan::{AreaLevel, Plan};
use alarmwart_core::proof::Alarm;
use alarmwart_core::types::{Day, Name, Programme};
use jiff::ToSpan;
use jiff::civil::{Weekday, date, time};

use super::alarms::{self, AlarmAccount};
use super::{Corrections, Device, maintenance};
use crate::{OpenDistrict, Result, clock};

/// Only the second half of the sirens gets a past, so that the first is untouched for practice.
pub(crate) fn add_past(district: &OpenDistrict) -> Result<()> {
    let plan = district.plan()?;
    let sirens: Vec<&Name> = plan.sirens.keys().skip(plan.sirens.len() / 2).collect();
    let (Some(alarm), Some((failing, heard))) = (warning(&plan), sirens.split_last()) else {
        return Ok(());
    };
    let mut listened = vec![((*failing).clone(), Report::NotTriggered)];
    listened.extend(heard.iter().map(|&id| (id.clone(), Report::Heard)));
    let today = clock::today();
    let account = AlarmAccount {
        occasion: Occasion {
            on: last_warntag(today),
            at: Some(TimeOfDay(time(11, 0, 0, 0))),
            alarm,
        },
        log: None,
        log_columns: Corrections::default(),
        replies: Vec::new(),
        notes: Vec::new(),
        listened,
        corrects: None,
    };
    alarms::record(district, &account, false)?;
    for (&id, days_left) in heard.iter().zip([-12, 20, 75]) {
        let next = today.0.saturating_add(days_left.days());
        let on = Day(next.saturating_sub(1.year()));
        let note = Some("Jahreswartung (fiktiv)".parse()?);
        maintenance::record(district, &Device::siren(id), on, Some(Day(next)), note)?;
    }
    Ok(())
}

/// From MoWaS to the whole district.
fn warning(plan: &Plan) -> Option<Alarm> {
    let mut areas = plan.areas.iter();
    let area = areas.find(|area| area.level == AreaLevel::District)?;
    let mut addresses = plan.area_addresses(area);
    let planned = addresses.find(|planned| planned.programme == Programme::Warning)?;
    Some(Alarm {
        sender: *plan.mowas_senders().first()?,
        address: planned.address,
    })
}

/// The second Thursday of September.
fn last_warntag(today: Day) -> Day {
    let years = [today.0.year(), today.0.year() - 1];
    let days = years.map(|year| date(year, 9, 1).nth_weekday_of_month(2, Weekday::Thursday));
    let past = days.into_iter().flatten().find(|&day| day < today.0);
    past.map_or(today, Day)
}
