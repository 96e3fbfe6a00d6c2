//! Shows a blank form for the user to place fields on, and stores it with them.

use alarmwart_core::plan::{Form, RecordKey, join_rename};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::Name;
use alarmwart_exchange::form::{ShownSheet, Template};
use alarmwart_exchange::{Column, TableKind};
use serde::Serialize;
use ts_rs::TS;

use super::{Mapping, Opened, Source, fields_of};
use crate::{OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
pub struct FormView {
    pub sheets: Vec<ShownSheet>,
    /// The headings of the fields that can be placed.
    pub fields: Vec<Text>,
    /// Why it cannot be stored as it is.
    pub problem: Option<Text>,
    /// Why its list cannot be filled with all rows. It may do for a selection.
    pub warning: Option<Text>,
}

/// Returns a mapping with a field for each heading that we know. Without `each`, the form's own
/// layout decides whether it is a list.
pub fn propose(
    district: &OpenDistrict,
    source: Source,
    kind: TableKind,
    each: Option<bool>,
    language: Language,
) -> Result<Mapping> {
    let blank = Opened::read(district, &source)?.blank;
    let table = fields_of(district, kind, None)?;
    let each = each.unwrap_or_else(|| blank.seems_for_each(&table));
    let cells = blank.propose(&table, each, language);
    Ok(Mapping {
        source,
        kind,
        each,
        cells,
    })
}

pub fn view(district: &OpenDistrict, mapping: &Mapping, language: Language) -> Result<FormView> {
    let opened = Opened::read(district, &mapping.source)?;
    let table = fields_of(district, mapping.kind, None)?;
    let sheets = opened.blank.show(&mapping.cells, mapping.each);
    let template = Template::new(&opened.blank, &mapping.cells, &table, language);
    let list = template.as_ref().ok().filter(|_| !mapping.each);
    let warning = list.and_then(|list| list.fill_list(&table.rows).err());
    let mut fields = table.headings;
    fields.retain(|heading| *heading != Column::More.label());
    Ok(FormView {
        sheets: sheets.map_err(|cause| opened.refuse(cause))?,
        fields,
        problem: template.err(),
        warning,
    })
}

/// Stores a form with its mapping as one change. One that is stored already is changed or renamed.
pub fn store(district: &OpenDistrict, name: &Name, mapping: Mapping) -> Result<()> {
    let opened = Opened::read(district, &mapping.source)?;
    let table = fields_of(district, mapping.kind, None)?;
    let template = Template::new(&opened.blank, &mapping.cells, &table, Language::German);
    template.map_err(|cause| opened.refuse(cause))?;
    let key = RecordKey::Form(name.clone());
    district.write(|transaction| {
        let attachment = match &opened.attachment {
            Some(id) => id.clone(),
            None => transaction.attach(&opened.bytes)?.parse()?,
        };
        let form = Form {
            name: name.clone(),
            rows: mapping.kind.code().parse()?,
            each: mapping.each,
            file_name: opened.file_name.parse()?,
            attachment,
            cells: mapping.cells,
        };
        let mut plan = transaction.plan().clone();
        let (label, former) = match mapping.source {
            Source::Stored(former) => (
                text!("change-edited", record = key),
                Some(RecordKey::Form(former)),
            ),
            Source::File(_) => (text!("change-added", record = key), None),
        };
        match &former {
            Some(former) => plan.replace(former, form)?,
            None => plan.add(form)?,
        }
        let mut changes = transaction.plan().changes_to(&plan);
        if let Some(former) = &former {
            join_rename(&mut changes, former, &key);
        }
        Ok(transaction.change(&label, &changes).map(drop)?)
    })
}
