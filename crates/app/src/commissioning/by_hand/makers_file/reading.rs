//! Reading the file that the maker's tool saved from a controller.

use std::path::Path;

use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_exchange::makers_file::{self, MAX_BYTES, ReadFile};

use super::{layout_of, values_of, writing};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, files};

/// Reads a file by the layout of the siren's controller type.
///
/// It is None without a layout, and for a file of another format, which may still be a table.
pub(crate) fn read(district: &OpenDistrict, id: &Name, path: &Path) -> Result<Option<ReadFile>> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let Some(layout) = layout_of(&plan, siren) else {
        return Ok(None);
    };
    let bytes = files::read(path, MAX_BYTES)?;
    if writing::is_as_written(district, id, path, &bytes)? {
        let refusal = Error::in_file(path, text!("makers-file-as-written"));
        return Err(refusal.with_advice(text!("makers-file-as-written-advice")));
    }
    let read = makers_file::read(layout, &values_of(&plan, siren), &bytes);
    let Some(mut file) = read.map_err(|cause| Error::in_file(path, cause))? else {
        return Ok(None);
    };
    if let Some(cause) = other_siren(&plan, siren, &file) {
        return Err(Error::in_file(path, cause));
    }
    file.reading.base_lacked = writing::base_lacked(district, &plan, siren, layout)?;
    Ok(Some(file))
}

/// Says why a file seems to be of another siren's controller.
fn other_siren(plan: &Plan, siren: &Siren, file: &ReadFile) -> Option<Text> {
    let mut others = plan.sirens.iter().filter(|other| other.id != siren.id);
    if let Some((value, issi)) = &file.other_issi {
        return Some(
            match others.find(|other| issi.is_some() && other.issi == *issi) {
                Some(other) => text!("makers-file-issi-of-other", issi, other = other.id),
                None => text!("makers-file-issi-differs", value, planned = siren.issi),
            },
        );
    }
    let other = others.find(|other| Some(other.id.as_str()) == file.id.as_deref())?;
    Some(text!("makers-file-id-of-other", other = other.id))
}
