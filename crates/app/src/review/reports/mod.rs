//! What the PDFs say.

mod commissioning;
mod district;
mod draft;
mod pager;
mod siren;

use std::path::Path;

use alarmwart_core::text::Language;
use alarmwart_core::types::Name;
use alarmwart_report::Document;
use serde::Deserialize;
use ts_rs::TS;

use self::draft::Draft;
use crate::{District, Error, Result, files};

#[derive(Clone, Debug, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[ts(rename = "ReportSubject")]
pub enum Subject {
    District,
    /// A siren's commissioning record.
    Siren(Name),
    /// A siren's parameters, for entry by hand.
    Sheet(Name),
    Pager(Name),
    Profile(Name),
}

/// The district is let go before typesetting, which can then reuse its memory.
pub fn write(
    district: District,
    subject: &Subject,
    language: Language,
    target: &Path,
) -> Result<()> {
    let document = compose(&district, subject, language)?;
    drop(district);
    files::write(target, &document.to_pdf().map_err(Error::bad_input)?)
}

fn compose(district: &District, subject: &Subject, language: Language) -> Result<Document> {
    let checked = district.checked()?;
    let mut draft = Draft::new(&checked.plan, language);
    match subject {
        Subject::District => district::report(&mut draft, district, &checked),
        Subject::Siren(id) => commissioning::report(&mut draft, district, &checked, id),
        Subject::Sheet(id) => siren::sheet(&mut draft, &checked, id),
        Subject::Pager(id) => pager::pager(&mut draft, &checked, id),
        Subject::Profile(name) => pager::profile(&mut draft, &checked.plan, name),
    }?;
    Ok(draft.document)
}
