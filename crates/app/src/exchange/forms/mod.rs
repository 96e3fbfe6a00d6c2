//! Other people's forms: placing fields on one, storing it in the district, and filling it.

mod filling;
mod storing;

use std::path::PathBuf;

use alarmwart_core::plan::{Form, FormCell, PlanError, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_exchange::TableKind;
use alarmwart_exchange::export::Table;
use alarmwart_exchange::form::{self, Blank};
pub use filling::{Existing, Filled, Missing, fill};
use serde::{Deserialize, Serialize};
pub use storing::{FormView, propose, store, view};
use ts_rs::TS;

use crate::district::backups;
use crate::exchange::tables::{Purpose, table_of};
use crate::{Error, OpenDistrict, Result, clock, files};

const WORKBOOK_ENDINGS: [&str; 2] = ["xlsx", "xlsm"];
const TEXT_ENDINGS: [&str; 3] = ["csv", "tsv", "txt"];

/// Where a blank form is.
#[derive(Debug, Clone, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[ts(rename = "FormSource")]
pub enum Source {
    File(PathBuf),
    Stored(Name),
}

/// A blank form, and how it is filled.
#[derive(Debug, Clone, Serialize, Deserialize, TS)]
#[ts(rename = "FormMapping")]
pub struct Mapping {
    pub source: Source,
    pub kind: TableKind,
    /// One file for each row, and not a list.
    pub each: bool,
    /// The fields that are placed on it, beside those that the file has.
    pub cells: Vec<FormCell>,
}

/// A form of the district.
#[derive(Debug, Serialize, TS)]
pub struct ListedForm {
    pub name: Name,
    pub file_name: Name,
    /// That of the filled files.
    pub ending: String,
    pub mapping: Mapping,
}

pub fn list(district: &OpenDistrict) -> Result<Vec<ListedForm>> {
    let plan = district.plan()?;
    let mut listed = Vec::new();
    for form in plan.forms.iter() {
        listed.push(ListedForm {
            name: form.name.clone(),
            file_name: form.file_name.clone(),
            ending: ending_of(&form.file_name),
            mapping: Mapping::of(form)?,
        });
    }
    Ok(listed)
}

/// Returns the mapping of the stored form with this name, if there is one.
pub fn stored(district: &OpenDistrict, name: &str) -> Result<Option<Mapping>> {
    district
        .plan()?
        .forms
        .get(name)
        .map(Mapping::of)
        .transpose()
}

impl Mapping {
    fn of(form: &Form) -> Result<Self> {
        Ok(Self {
            source: Source::Stored(form.name.clone()),
            kind: form.rows.parse()?,
            each: form.each,
            cells: form.cells.clone(),
        })
    }
}

/// Returns all fields that a form can have, for the rows with the ids in `only` or else for all.
fn fields_of(district: &OpenDistrict, kind: TableKind, only: Option<&[Name]>) -> Result<Table> {
    let mut table = table_of(district, kind, Purpose::Form)?;
    if let Some(ids) = only {
        filling::keep_only(district, &mut table, ids)?;
    }
    form::add_extras(&mut table, &district.plan()?, clock::today());
    Ok(table)
}

/// A blank form that has been read.
struct Opened {
    file_name: String,
    bytes: Vec<u8>,
    /// Its id in the district file, if it is stored.
    attachment: Option<Name>,
    blank: Blank,
}

impl Opened {
    fn read(district: &OpenDistrict, source: &Source) -> Result<Self> {
        let (file_name, bytes, attachment) = match source {
            Source::File(path) => {
                let name = path.file_name().unwrap_or_default().display().to_string();
                (name, files::read(path, form::MAX_BYTES)?, None)
            }
            Source::Stored(name) => {
                let form = district.plan()?.forms.get(name).cloned();
                let form = form.ok_or_else(|| PlanError::Missing(RecordKey::Form(name.clone())))?;
                let bytes = district.read(|store| backups::attachment(store, &form.attachment))?;
                let bytes =
                    bytes.ok_or_else(|| Error::bad_input(text!("form-file-missing", name)))?;
                (form.file_name.to_string(), bytes, Some(form.attachment))
            }
        };
        let blank = Blank::read(&bytes).map_err(|cause| in_form(&file_name, cause))?;
        let endings = if blank.is_workbook() {
            &WORKBOOK_ENDINGS[..]
        } else {
            &TEXT_ENDINGS
        };
        // The filled form gets the same ending, and Excel opens no file whose ending is wrong.
        if !endings.contains(&ending_of(&file_name).as_str()) {
            return Err(in_form(&file_name, text!("form-unknown-format")));
        }
        Ok(Self {
            file_name,
            bytes,
            attachment,
            blank,
        })
    }

    fn refuse(&self, cause: Text) -> Error {
        in_form(&self.file_name, cause)
    }
}

fn in_form(file_name: &str, cause: Text) -> Error {
    Error::bad_input(text!("file-at", path = file_name, cause))
}

fn ending_of(file_name: &str) -> String {
    let (_, ending) = file_name.rsplit_once('.').unwrap_or_default();
    ending.to_lowercase()
}
