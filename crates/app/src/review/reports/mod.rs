//! What the PDFs say.

mod acceptance;
mod commissioning;
mod composer;
mod council;
mod district;
mod operation;
mod pager;
mod proof;
mod readiness;
mod siren;

use std::path::Path;

use alarmwart_core::operation::Occasion;
use alarmwart_core::text::Language;
use alarmwart_core::types::{Day, Name};
use alarmwart_report::Document;
use serde::Deserialize;
use ts_rs::TS;

use self::composer::Composer;
use crate::{Error, OpenDistrict, Result, files};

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
    /// A real alarm, by municipality.
    Alarm(Occasion),
    /// The maintenance that is due by that day.
    Due(Day),
    /// For a pager's holder to sign.
    Receipt(Name),
    /// A unit's pagers, for it to check.
    Unit(Name),
    /// Who would hear the warning, for a district council.
    Council,
}

/// The district is let go before typesetting, which can then reuse its memory.
pub fn write(
    district: OpenDistrict,
    subject: &Subject,
    language: Language,
    target: &Path,
) -> Result<()> {
    let document = compose(&district, subject, language)?;
    drop(district);
    files::write(target, &document.to_pdf().map_err(Error::bad_input)?)
}

/// The maintenance that is due by that day. The ending of `target` decides between a PDF, a table
/// and an iCalendar file.
pub fn write_due(
    district: &OpenDistrict,
    by: Day,
    language: Language,
    target: &Path,
) -> Result<()> {
    if target
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("pdf"))
    {
        return write(district.clone(), &Subject::Due(by), language, target);
    }
    crate::operation::maintenance::export(district, by, language, target)
}

fn compose(district: &OpenDistrict, subject: &Subject, language: Language) -> Result<Document> {
    let checked = district.checked()?;
    let mut pdf = Composer::new(&checked.plan, language);
    match subject {
        Subject::District => district::compose(&mut pdf, district, &checked),
        Subject::Council => council::compose(&mut pdf, district),
        Subject::Siren(id) => commissioning::compose(&mut pdf, district, &checked, id),
        Subject::Sheet(id) => siren::sheet(&mut pdf, district, &checked, id),
        Subject::Pager(id) => pager::pager(&mut pdf, &checked, id),
        Subject::Profile(name) => pager::profile(&mut pdf, &checked.plan, name),
        Subject::Alarm(occasion) => operation::alarm(&mut pdf, district, occasion),
        Subject::Due(by) => operation::due(&mut pdf, district, *by),
        Subject::Receipt(id) => operation::receipt(&mut pdf, &checked.plan, id),
        Subject::Unit(name) => operation::unit_sheet(&mut pdf, &checked.plan, name),
    }?;
    Ok(pdf.document)
}
