//! The siren whose saved settings the installer has loaded in the maker's tool, to change them into
//! the next one's.

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::types::Name;

use crate::commissioning::guard;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result};

/// What the tool holds once `base` is loaded. A sheet leaves out what the two sirens share, so this
/// refuses a base whose settings may be other than its plan.
pub(super) fn parameters(
    district: &OpenDistrict,
    id: &Name,
    base: &Name,
) -> Result<SirenParameters> {
    let plan = district.plan()?;
    let (siren, other) = (records::siren(&plan, id)?, records::siren(&plan, base)?);
    if id == base {
        return Err(Error::bad_input(text!("sheet-base-same")));
    }
    let types = siren
        .controller_type
        .as_ref()
        .zip(other.controller_type.as_ref());
    if siren.kind != other.kind || types.is_some_and(|(own, of_base)| own != of_base) {
        return Err(Error::refused(text!("sheet-base-other-kind", base)));
    }
    let parameters = guard::sound_parameters(district, base)?;
    let to_enter = district.journal()?.to_enter(&plan, other);
    if to_enter.is_none_or(|lines| !lines.is_empty()) {
        return Err(Error::refused(text!("sheet-base-not-entered", base)));
    }
    Ok(parameters)
}
