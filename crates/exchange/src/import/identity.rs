//! Decides which siren or pager a row is about.
//!
//! Usually its "Nr." says so. But many lists only count their rows in that column, and then number
//! 1 of one list must not overwrite number 1 of another. Other lists have no such column, and a
//! spreadsheet turns 007 into 7. In those cases the ISSI and the site decide.

use std::collections::HashMap;

use alarmwart_core::plan::{Pager, Plan, RecordKey, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Issi, Name};
use rustc_hash::FxHashSet;

use super::line::Line;
use super::sift::is_lone_cell;
use super::table::Table;
use super::{Imported, Layout, Refusal};
use crate::cell::{FromCell, compact, is_digits, with_all_digits};
use crate::column::simplify;
use crate::{Column, TableKind};

/// Nothing if the row names no device. The line's remarks then say so.
pub(super) fn device_id(line: &Line<'_>) -> Result<Option<Name>, Refusal> {
    if let Some(id) = line.parse_shown(Column::Id, with_all_digits::<Name>)? {
        if line.table.qualifies_ids && is_running_number(&id) {
            return Ok(Some(behind_sheets_name(line, &id).unwrap_or(id)));
        }
        return listed_id(line, id);
    }
    let marks = Marks {
        issi: line.get(Column::Issi)?,
        ..Marks::of_row(line)
    };
    let is_siren = line.table.kind == TableKind::Sirens;
    if line.has(Column::Id) && line.first_key().is_some() {
        return match marks.issi.and_then(|issi| devices(line).with_issi(issi)) {
            Some(id) => Ok(Some(id.clone())),
            None => Err(line.refuse(Column::Id, text!("import-empty"))),
        };
    }
    let id = if is_siren {
        siren_without_id(line, &marks)?
    } else {
        pager_without_id(line, &marks)?
    };
    if id.is_none() {
        line.remark(match marks.issi {
            Some(_) => text!("import-issi-unknown"),
            None if is_siren => text!("import-no-siren"),
            None => text!("import-no-pager"),
        });
    }
    Ok(id)
}

/// The devices that earlier sheets with much the same columns have rows for.
pub(super) fn on_sheets_like(layout: &Layout, imported: &Imported) -> FxHashSet<Name> {
    let sheets = imported.sheets.iter();
    let is_alike: Vec<bool> = sheets
        .map(|sheet| sheet.layout.as_ref().is_some_and(|it| it.is_like(layout)))
        .collect();
    let mut ids = FxHashSet::default();
    for (key, origin) in &imported.origins {
        if let (RecordKey::Siren(id) | RecordKey::Pager(id), true) = (key, is_alike[origin.sheet]) {
            ids.insert(id.clone());
        }
    }
    ids
}

fn behind_sheets_name(line: &Line<'_>, id: &str) -> Option<Name> {
    Name::from_cell(&format!("{} {id}", line.table.sheet_name()?)).ok()
}

fn listed_id(line: &Line<'_>, id: Name) -> Result<Option<Name>, Refusal> {
    let table = line.table;
    if let Some(known) = Marks::of_device(&table.before, table.kind, &id) {
        let is_doubted = !table.trusts_ids && is_running_number(&id);
        if is_doubted && Marks::of_row(line).compare(&known) == Likeness::Other {
            let index = table.layout.index_of(Column::Id).unwrap_or(0);
            let cause = text!("import-other-device", column = index + 1);
            return Err(line.refuse_keys(cause));
        }
        return Ok(Some(id));
    }
    if let Some(former) = former_id(line, &id) {
        return Ok(Some(former));
    }
    // Among ids with digits, a row with nothing but a word is a subheading.
    if is_lone_cell(line) && !has_digit(&id) && most_ids_have_digits(table) {
        line.remark(text!("import-subheading"));
        return Ok(None);
    }
    Ok(Some(id))
}

/// The id under which the plan has this device, where that is the same number written otherwise.
fn former_id(line: &Line<'_>, id: &Name) -> Option<Name> {
    let table = line.table;
    // The cell's plain value, which is what earlier releases took for the id.
    let value = line.text(Column::Id)?;
    if value != id.as_str()
        && let Some(known) = Marks::of_device(&table.before, table.kind, value)
        && Marks::of_row(line).compare(&known) != Likeness::Other
    {
        return value.parse().ok();
    }
    if let Some(earlier) = imported_without_id(line, id) {
        return Some(earlier.clone());
    }
    let padded = devices(line).by_number.get(&plain_number(id)?)?;
    let known = Marks::of_device(&table.before, table.kind, padded)?;
    (Marks::of_row(line).compare(&known) == Likeness::Same).then(|| padded.clone())
}

/// The device that this row made while the heading of its ids was not known. A siren then kept
/// that column, and a pager was named after its ISSI.
fn imported_without_id<'a>(line: &Line<'a>, id: &Name) -> Option<&'a Name> {
    let devices = devices(line);
    if line.table.kind == TableKind::Sirens {
        return devices.by_kept_id.get(id.as_str());
    }
    if devices.by_issi.is_empty() || line.has(Column::More) {
        return None;
    }
    let issi = line.get(Column::Issi).ok()??;
    let known = devices.with_issi(issi)?;
    (plain_number(known) == Some(issi.get().into())).then_some(known)
}

/// 7, for `007`, `7.` and `7,0`.
fn plain_number(id: &str) -> Option<u64> {
    if !id.starts_with(|letter: char| letter.is_ascii_digit()) {
        return None;
    }
    compact(id.strip_suffix('.').unwrap_or(id))
        .ok()?
        .parse()
        .ok()
}

fn most_ids_have_digits(table: &Table<'_>) -> bool {
    const SAMPLED: usize = 50;
    let index = table.layout.index_of(Column::Id).unwrap_or(0);
    let ids = table.rows.iter().take(SAMPLED).map(|row| row.shown(index));
    2 * ids.clone().filter(|id| has_digit(id)).count() > ids.count()
}

fn has_digit(words: &str) -> bool {
    words.contains(|letter: char| letter.is_ascii_digit())
}

/// Its site is its id. "Rathaus" is in every municipality, so later ones get their place in front.
fn siren_without_id(line: &Line<'_>, marks: &Marks<'_>) -> Result<Option<Name>, Refusal> {
    let by_issi = marks.issi.and_then(|issi| devices(line).with_issi(issi));
    let Some(site) = line.get::<Name>(Column::Place)? else {
        return Ok(by_issi.cloned());
    };
    let mut candidates = vec![site.clone()];
    for place in [marks.locality, marks.home].into_iter().flatten() {
        candidates.extend(Name::from_cell(&format!("{place} {site}")));
    }
    // Where each municipality has its sheet, the sheet's name is the only place that a row has.
    if let Some(qualified) = behind_sheets_name(line, &site) {
        let is_known = line.plan.sirens.contains(&qualified);
        candidates.insert(if is_known { 0 } else { candidates.len() }, qualified);
    }
    let is_another = |id: &Name| line.table.on_earlier_sheets.contains(id) && by_issi != Some(id);
    candidates.retain(|id| !is_another(id));
    let mut free = None;
    for id in &candidates {
        match line.plan.sirens.get(id).map(Marks::of_siren) {
            Some(known) if marks.could_stand_at(&known) => return Ok(Some(id.clone())),
            Some(_) => {}
            None => free = free.or(Some(id)),
        }
    }
    let at_site = devices(line).by_name.get(&simplify(&site));
    let by_site = at_site.into_iter().flatten().find(|id| {
        let known = line.plan.sirens.get(*id).map(Marks::of_siren);
        known.filter(|_| !is_another(id)).is_some_and(|known| {
            marks.could_stand_at(&known) && agree(marks.issi, known.issi) != Some(false)
        })
    });
    match by_issi.or(by_site).or(free) {
        Some(id) => Ok(Some(id.clone())),
        None => Err(line.refuse(Column::Place, text!("import-site-taken"))),
    }
}

/// Its ISSI is its id.
fn pager_without_id(line: &Line<'_>, marks: &Marks<'_>) -> Result<Option<Name>, Refusal> {
    let (Some(issi), Some(typed)) = (marks.issi, line.text(Column::Issi)) else {
        return Ok(None);
    };
    if let Some(id) = devices(line).with_issi(issi) {
        return Ok(Some(id.clone()));
    }
    let id = match line.plan.pagers.get(typed) {
        Some(pager) => Ok(pager.id.clone()),
        None => Name::from_cell(&issi.to_string()),
    };
    id.map(Some)
        .map_err(|cause| line.refuse(Column::Issi, cause))
}

/// If the column of ids only counts the rows, this stops reading it, and says so.
pub(super) fn drop_running_numbers(table: &mut Table<'_>) -> Option<Text> {
    let index = table.layout.index_of(Column::Id)?;
    let other_key = match table.kind {
        TableKind::Sirens => Column::Place,
        _ => Column::Issi,
    };
    if table.trusts_ids {
        return None;
    }
    let starts_again = counts_like_earlier_sheet(table);
    if table.layout.index_of(other_key).is_none() {
        table.qualifies_ids = starts_again || table.is_later_part;
        return table
            .qualifies_ids
            .then(|| text!("import-numbers-start-again"));
    }
    if !starts_again && !only_counts_rows(table) {
        return None;
    }
    table.layout.columns[index].column = Some(Column::Ignored);
    let heading = table.layout.label(index);
    Some(text!("import-running-numbers", heading, column = index + 1))
}

/// Whether running numbers of an earlier sheet stand here again, for other devices. Two sheets
/// that agree in several such rows, or in an ISSI, are about the same devices.
fn counts_like_earlier_sheet(table: &Table<'_>) -> bool {
    if table.on_earlier_sheets.is_empty() {
        return false;
    }
    let [mut alike, mut same_issi] = [0_usize; 2];
    for row in &table.rows {
        let line = table.line(row, &table.before);
        let id = line.shown(Column::Id);
        let id = id.filter(|&id| is_running_number(id) && table.on_earlier_sheets.contains(id));
        let Some(known) = id.and_then(|id| Marks::of_device(line.plan, table.kind, id)) else {
            continue;
        };
        let marks = Marks::of_row(&line);
        let has_same_issi = agree(marks.issi, known.issi) == Some(true);
        let is_alike = agree_in_words(marks.name, known.name) == Some(true)
            && marks.compare(&known) == Likeness::Same
            && marks.could_stand_at(&known);
        if !has_same_issi && !is_alike {
            return true;
        }
        alike += 1;
        same_issi += usize::from(has_same_issi);
    }
    alike == 1 && same_issi == 0
}

fn only_counts_rows(table: &Table<'_>) -> bool {
    let [mut same, mut unclear, mut other] = [0_usize; 3];
    for row in &table.rows {
        let line = table.line(row, &table.before);
        let id = line.shown(Column::Id).filter(|id| is_running_number(id));
        let Some(known) = id.and_then(|id| Marks::of_device(line.plan, table.kind, id)) else {
            continue;
        };
        let marks = Marks::of_row(&line);
        match marks.compare(&known) {
            Likeness::Same | Likeness::Corrected => same += 1,
            // A row was inserted above, or the list was sorted and numbered anew.
            _ if devices(&line).has_elsewhere(&marks) => return true,
            Likeness::Unclear => unclear += 1,
            Likeness::Other => other += 1,
        }
    }
    (other > 0 && other + unclear > same) || (same == 0 && unclear > 1)
}

/// `7` or `7.`. Longer numbers come from an inventory.
pub(super) fn is_running_number(id: &str) -> bool {
    let digits = id.strip_suffix('.').unwrap_or(id);
    digits.len() <= 4 && is_digits(digits)
}

/// What tells one device from another, apart from its id.
struct Marks<'a> {
    issi: Option<Issi>,
    serial: Option<&'a str>,
    /// A siren's site, or a pager's holder.
    name: Option<&'a str>,
    /// A siren's municipality, or a pager's unit.
    home: Option<&'a str>,
    locality: Option<&'a str>,
    /// A pager stays the same when it is handed to someone else.
    is_portable: bool,
}

#[derive(PartialEq, Eq)]
enum Likeness {
    Same,
    /// One mark differs, and the name is the same.
    Corrected,
    /// One mark differs, and there is nothing else to go by.
    Unclear,
    Other,
}

impl<'a> Marks<'a> {
    fn of_row(line: &Line<'a>) -> Self {
        Self {
            issi: line.get(Column::Issi).unwrap_or_default(),
            serial: line.shown(Column::Serial),
            name: line.shown(Column::Place).or(line.shown(Column::Holder)),
            home: line
                .shown(Column::Municipality)
                .or(line.shown(Column::Unit)),
            locality: line.shown(Column::Locality),
            is_portable: line.table.kind == TableKind::Pagers,
        }
    }

    fn of_device(plan: &'a Plan, kind: TableKind, id: &str) -> Option<Self> {
        match kind {
            TableKind::Sirens => plan.sirens.get(id).map(Self::of_siren),
            _ => plan.pagers.get(id).map(Self::of_pager),
        }
    }

    fn of_siren(siren: &'a Siren) -> Self {
        Self {
            issi: siren.issi,
            serial: None,
            name: siren.name.as_deref(),
            home: siren.municipality.as_deref(),
            locality: siren.locality.as_deref(),
            is_portable: false,
        }
    }

    fn of_pager(pager: &'a Pager) -> Self {
        Self {
            issi: pager.issi,
            serial: pager.serial.as_deref(),
            name: pager.holder.as_deref(),
            home: pager.unit.as_deref(),
            locality: None,
            is_portable: true,
        }
    }

    fn compare(&self, known: &Self) -> Likeness {
        let numbers = [
            agree(self.issi, known.issi),
            agree(self.serial, known.serial),
        ];
        if numbers.contains(&Some(true)) || (self.is_portable && numbers == [None, None]) {
            return Likeness::Same;
        }
        let name = agree_in_words(self.name, known.name);
        let home = agree_in_words(self.home, known.home);
        let marks = numbers.into_iter().chain([name, home]);
        match marks.filter(|&agrees| agrees == Some(false)).count() {
            0 => Likeness::Same,
            _ if name == Some(true) && home != Some(false) => Likeness::Corrected,
            1 => Likeness::Unclear,
            _ => Likeness::Other,
        }
    }

    /// Whether a siren with the same name of site can be this one.
    fn could_stand_at(&self, known: &Self) -> bool {
        let places = [
            agree_in_words(self.home, known.home),
            agree_in_words(self.locality, known.locality),
        ];
        agree(self.issi, known.issi) == Some(true) || !places.contains(&Some(false))
    }
}

/// Nothing if one side does not say.
fn agree<T: PartialEq>(listed: Option<T>, known: Option<T>) -> Option<bool> {
    Some(listed? == known?)
}

/// A holder's last name agrees with the full name, and "Neustadt" with "Neustadt (09171123)".
fn agree_in_words(listed: Option<&str>, known: Option<&str>) -> Option<bool> {
    let (listed, known) = (listed?, known?);
    let is_last_name = known
        .strip_suffix(listed)
        .is_some_and(|first| first.ends_with(' '));
    let is_qualified = known
        .strip_prefix(listed)
        .is_some_and(|key| key.starts_with(" ("));
    Some(listed == known || is_last_name || is_qualified || simplify(listed) == simplify(known))
}

/// The ids of the devices that the plan had before this sheet.
#[derive(Default)]
pub(super) struct Devices {
    by_issi: HashMap<Issi, Vec<Name>>,
    /// Sirens, by their simplified site.
    by_name: HashMap<String, Vec<Name>>,
    /// Ids that are numbers.
    by_number: HashMap<u64, Name>,
    /// Sirens, by what they have kept under the heading of this sheet's ids.
    by_kept_id: HashMap<String, Name>,
}

fn devices<'a>(line: &Line<'a>) -> &'a Devices {
    let table = line.table;
    table
        .devices
        .get_or_init(|| Devices::of(&table.before, table.kind, line.heading(Column::Id)))
}

impl Devices {
    fn of(plan: &Plan, kind: TableKind, id_heading: Option<&str>) -> Self {
        let mut devices = Self::default();
        if kind == TableKind::Sirens {
            for siren in plan.sirens.iter() {
                devices.add(&siren.id, siren.issi);
                if let Some(kept) = id_heading.and_then(|heading| siren.kept_columns.get(heading)) {
                    devices
                        .by_kept_id
                        .insert(kept.to_string(), siren.id.clone());
                }
                if let Some(site) = &siren.name {
                    let at_site = devices.by_name.entry(simplify(site)).or_default();
                    at_site.push(siren.id.clone());
                }
            }
        } else {
            for pager in plan.pagers.iter() {
                devices.add(&pager.id, pager.issi);
            }
        }
        devices
    }

    fn add(&mut self, id: &Name, issi: Option<Issi>) {
        if let Some(issi) = issi {
            self.by_issi.entry(issi).or_default().push(id.clone());
        }
        if let Some(number) = plain_number(id) {
            self.by_number.insert(number, id.clone());
        }
    }

    /// Nothing if several have it.
    fn with_issi(&self, issi: Issi) -> Option<&Name> {
        match &self.by_issi.get(&issi)?[..] {
            [only] => Some(only),
            _ => None,
        }
    }

    /// For a row that is unlike the device with its number: whether it is like another one.
    fn has_elsewhere(&self, marks: &Marks<'_>) -> bool {
        match (marks.issi, marks.name) {
            (Some(issi), _) => self.by_issi.contains_key(&issi),
            (None, Some(site)) => self.by_name.contains_key(&simplify(site)),
            (None, None) => false,
        }
    }
}
