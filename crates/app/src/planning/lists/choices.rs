//! Records as a form offers them.

use alarmwart_core::plan::{Record, RecordKey, RecordKind};
use alarmwart_core::text::natural;
use serde::Serialize;
use ts_rs::TS;

use super::{Excerpt, Filter};
use crate::{OpenDistrict, Result};

/// More than this many are searched, not scrolled through.
pub(crate) const MOST_OFFERED: usize = 60;

#[derive(Serialize, TS)]
pub struct Choice {
    pub key: RecordKey,
    pub label: String,
}

/// Every record of a kind, if they are few enough for a menu.
pub fn menu(district: &OpenDistrict, kind: RecordKind) -> Result<Option<Vec<Choice>>> {
    if district.plan()?.count(kind) > MOST_OFFERED {
        return Ok(None);
    }
    Ok(Some(choices(district, kind, "", &[])?.items))
}

/// The first records of a kind whose labels have each word of `typed`.
pub fn choices(
    district: &OpenDistrict,
    kind: RecordKind,
    typed: &str,
    without: &[RecordKey],
) -> Result<Excerpt<Choice>> {
    let (plan, filter) = (district.plan()?, Filter::new(typed));
    let all = plan.records_of(kind).map(|record| Choice::of(&record));
    let mut found: Vec<_> = all
        .filter(|choice| filter.matches(&choice.label) && !without.contains(&choice.key))
        .collect();
    found.sort_by_cached_key(|choice| natural(&choice.label));
    Ok(Excerpt::of(found, 0..MOST_OFFERED, |choice| choice))
}

/// Those of `keys` that exist.
pub fn chosen(district: &OpenDistrict, keys: &[RecordKey]) -> Result<Vec<Choice>> {
    let plan = district.plan()?;
    Ok(keys
        .iter()
        .filter_map(|key| plan.get(key))
        .map(|record| Choice::of(&record))
        .collect())
}

impl Choice {
    fn of(record: &Record) -> Self {
        let key = record.key();
        let label = match record {
            Record::Group(group) => numbered(&group.name, &key),
            Record::Sender(sender) => numbered(&sender.name, &key),
            Record::Loop(pager_loop) => format!(
                "{} {} ({})",
                pager_loop.sub,
                pager_loop.label().map_or("", |label| label),
                pager_loop.gssi
            ),
            Record::Siren(siren) => named(&key, siren.name.as_deref()),
            Record::Pager(pager) => named(&key, pager.holder.as_deref()),
            _ => key.to_string(),
        };
        Self { key, label }
    }
}

/// A name with its number, unless it has that already, as "GSSI 1111111" does.
fn numbered(name: &str, key: &RecordKey) -> String {
    let number = key.to_string();
    if name.split(' ').any(|word| word == number) {
        return name.to_owned();
    }
    format!("{name} ({number})")
}

/// People know a device by its site or its holder rather than by its id.
fn named(id: &RecordKey, name: Option<&str>) -> String {
    match name {
        Some(name) => format!("{name} ({id})"),
        None => id.to_string(),
    }
}
