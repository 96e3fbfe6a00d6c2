//! The municipalities' replies: a sheet for each to fill in, and reading those back.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::operation::{AlarmResult, Occasion, Report};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text, natural};
use alarmwart_core::types::Name;
use alarmwart_exchange::operation::{Corrections, Replies, reply_sheet};

use super::AlarmAccount;
use crate::operation::read_list;
use crate::{Error, OpenDistrict, Result, files};

const TABLE_ENDINGS: [&str; 6] = ["xlsx", "xlsm", "xls", "ods", "csv", "tsv"];

/// Writes into `folder` a workbook for each municipality in which this alarm triggers sirens.
///
/// It replaces only blank sheets, since a filled one may have come back into that folder.
pub fn write_reply_sheets(
    district: &OpenDistrict,
    occasion: Occasion,
    folder: &Path,
    language: Language,
) -> Result<Vec<PathBuf>> {
    let plan = district.plan()?;
    let mut due = BTreeMap::<_, Vec<_>>::new();
    for siren in plan.sirens.iter() {
        if let Some(programme) = AlarmResult::new(&plan, siren, occasion, Report::Nothing).due() {
            due.entry(plan.municipality_of(siren))
                .or_default()
                .push((siren, programme));
        }
    }
    if due.is_empty() {
        return Err(Error::refused(text!("alarm-concerns-nobody")));
    }
    let (mut sheets, mut used) = (Vec::new(), BTreeSet::new());
    for (municipality, mut sirens) in due {
        sirens.sort_by_cached_key(|(siren, _)| natural(&siren.id));
        let place = municipality
            .as_ref()
            .map_or(text!("review-no-municipality"), Text::verbatim);
        let signal = sirens[0].1.label();
        let name = format!(
            "{} {} {} {}.xlsx",
            files::stem_for(&place.render(language)),
            occasion.on,
            signal.render(language),
            occasion.alarm.address.sub
        );
        let path = folder.join(files::unused_name(&name, &mut used));
        if has_replies(&path, &plan, occasion) {
            return Err(Error::refused(text!("replies-would-replace", path)));
        }
        let bytes = reply_sheet(municipality.as_ref(), occasion, &sirens, language);
        sheets.push((path, bytes.map_err(Error::bad_input)?));
    }
    files::create_private_folder(folder).map_err(|error| files::unwritable(folder, &error))?;
    sheets
        .iter()
        .try_for_each(|(path, bytes)| files::write(path, bytes))?;
    Ok(sheets.into_iter().map(|(path, _)| path).collect())
}

/// Returns whether there is a file that is anything but a blank reply sheet.
fn has_replies(path: &Path, plan: &Plan, occasion: Occasion) -> bool {
    let read = |bytes: &[u8]| Replies::read(bytes, plan, occasion, &Corrections::default());
    path.exists() && !matches!(read_list(path, read), Ok(Some(replies)) if replies.rows.is_empty())
}

/// Returns the account with what its tables of replies say, and with notes about those tables.
///
/// Any table may stand in `log` or in `replies`, since its columns tell which it is. What the user
/// has entered for a siren counts in place of its row.
pub(super) fn taken_in(plan: &Plan, given: &AlarmAccount) -> Result<(AlarmAccount, Vec<Text>)> {
    let mut account = AlarmAccount {
        log: None,
        replies: Vec::new(),
        ..given.clone()
    };
    let mut notes = Vec::new();
    let mut tables = Vec::new();
    for path in given.log.iter().chain(&given.replies) {
        tables.extend(tables_at(path)?);
    }
    let uncorrected = Corrections::default();
    for path in tables {
        let corrections = if given.log.as_ref() == Some(&path) {
            &given.log_columns
        } else {
            &uncorrected
        };
        let replies = read_list(&path, |bytes| {
            Replies::read(bytes, plan, given.occasion, corrections)
        })?;
        if replies.as_ref().is_none_or(|replies| replies.has_statuses)
            && let Some(first) = account.log.replace(path.clone())
        {
            return Err(Error::bad_input(text!("replies-two-logs", first, path)));
        }
        let Some(replies) = replies else { continue };
        let name = Path::new(path.file_name().unwrap_or_default());
        notes.extend(
            replies
                .notes
                .iter()
                .map(|cause| text!("file-at", path = name, cause)),
        );
        if replies.rows.is_empty() {
            notes.push(text!("replies-blank", path = name));
        }
        for row in replies.rows {
            if !has_siren(&given.listened, &row.siren) {
                account
                    .listened
                    .extend(row.report.map(|report| (row.siren.clone(), report)));
            }
            if !has_siren(&given.notes, &row.siren) {
                account
                    .notes
                    .extend(row.remark.map(|remark| (row.siren, remark)));
            }
        }
    }
    Ok((account, notes))
}

fn has_siren<T>(entered: &[(Name, T)], siren: &Name) -> bool {
    entered.iter().any(|(id, _)| id == siren)
}

/// Returns a folder's tables, without the files that mark one as open, or else the path itself.
fn tables_at(path: &Path) -> Result<Vec<PathBuf>> {
    let Ok(entries) = fs::read_dir(path) else {
        return Ok(vec![path.to_owned()]);
    };
    let mut tables = Vec::from_iter(entries.flatten().map(|entry| entry.path()));
    tables.retain(|table| {
        let name = table.file_name().unwrap_or_default().to_string_lossy();
        let ending = table.extension().unwrap_or_default();
        !name.starts_with(['~', '.'])
            && TABLE_ENDINGS
                .iter()
                .any(|it| ending.eq_ignore_ascii_case(it))
    });
    if tables.is_empty() {
        return Err(Error::bad_input(text!("replies-empty-folder", path)));
    }
    tables.sort();
    Ok(tables)
}
