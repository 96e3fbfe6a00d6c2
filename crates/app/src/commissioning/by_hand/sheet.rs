//! The values to enter, and ticking them off.

use alarmwart_core::difference::{Edit, Pairing, differences, side_by_side};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::proof::{Journal, Source};
use alarmwart_core::text;
use alarmwart_core::types::{Name, Notation};
use serde::Serialize;
use serde_json::json;
use ts_rs::TS;

use super::screens::{SheetScreen, screens};
use super::{base, keep_ticked_rows, new_run, note};
use crate::commissioning::guard;
use crate::commissioning::programming::Comparison;
use crate::journal::Method;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
pub struct ValueSheet {
    /// The siren was set up before, so what is confirmed or ticked off is left out.
    pub only_changes: bool,
    /// Corrections were ticked off, and only a new comparison can show that they were made.
    pub awaits_comparison: bool,
    /// The lines are the changes to this other siren's values.
    pub base: Option<Name>,
    pub lines: Vec<Comparison>,
    /// The same values, as the maker's tool asks for them.
    pub screens: Vec<SheetScreen>,
    /// Of the sub-addresses on the screens.
    pub notation: Notation,
    /// Ties a confirmation to the values that were shown.
    pub fingerprint: String,
}

pub fn sheet(district: &OpenDistrict, siren: &Name, everything: bool) -> Result<ValueSheet> {
    sheet_in(district, siren, everything, None)
}

/// Like [`sheet`], with `notation` in place of that of the siren's controller type.
pub fn sheet_in(
    district: &OpenDistrict,
    id: &Name,
    everything: bool,
    notation: Option<Notation>,
) -> Result<ValueSheet> {
    let wanted = guard::sound_parameters(district, id)?;
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let journal = district.journal()?;
    let mut to_enter = journal.to_enter(&plan, siren);
    let mut awaits_comparison = false;
    // A tick clears no difference that was found, but it does say that the rows were entered.
    if let Some(lines) = &mut to_enter
        && is_ticked_off(&journal, &plan, siren)
    {
        awaits_comparison = !lines.is_empty();
        lines.clear();
    }
    let to_enter = to_enter.filter(|_| !everything);
    let only_changes = to_enter.is_some();
    let lines = match to_enter {
        Some(lines) => lines.into_iter().map(line_to_enter).collect(),
        None => Comparison::all(side_by_side(&wanted, &wanted)),
    };
    Ok(ValueSheet {
        only_changes,
        awaits_comparison,
        fingerprint: fingerprint(&wanted, None),
        ..laid_out(&plan, siren, lines, notation)
    })
}

/// Only what is to be added, changed and removed once the maker's tool has loaded the siren `base`.
pub fn sheet_from(
    district: &OpenDistrict,
    id: &Name,
    base: &Name,
    notation: Option<Notation>,
) -> Result<ValueSheet> {
    let wanted = guard::sound_parameters(district, id)?;
    let loaded = base::parameters(district, id, base)?;
    let plan = district.plan()?;
    let lines = Comparison::all(differences(&loaded, &wanted));
    Ok(ValueSheet {
        only_changes: true,
        base: Some(base.clone()),
        fingerprint: fingerprint(&wanted, Some(&loaded)),
        ..laid_out(&plan, records::siren(&plan, id)?, lines, notation)
    })
}

fn laid_out(
    plan: &Plan,
    siren: &Siren,
    lines: Vec<Comparison>,
    notation: Option<Notation>,
) -> ValueSheet {
    let controller_type = siren.controller_type.as_ref();
    let controller_type = controller_type.and_then(|name| plan.controller_types.get(name));
    let notation = match notation {
        Some(chosen) => chosen,
        None if controller_type.is_some_and(|kind| kind.hex) => Notation::Hex,
        None => Notation::Decimal,
    };
    ValueSheet {
        only_changes: false,
        awaits_comparison: false,
        base: None,
        screens: screens(&lines, controller_type, notation),
        notation,
        lines,
        fingerprint: String::new(),
    }
}

/// Returns whether the last that is known of a siren is that today's values were ticked off.
fn is_ticked_off(journal: &Journal, plan: &Plan, siren: &Siren) -> bool {
    let newest = journal.prove(plan, siren).newest;
    let mut evidence = journal.evidence(&siren.id).iter();
    evidence.any(|evidence| {
        Some(&evidence.id) == newest.as_ref()
            && evidence.source() == Some(Source::Ticks)
            && evidence.planned == Some(plan.siren_parameters(siren))
    })
}

/// A value that is to be entered though no difference is known is one that nobody has seen.
fn line_to_enter(values: Pairing) -> Comparison {
    let line = Comparison::of(values);
    match line.edit {
        Edit::Keep => Comparison {
            edit: Edit::Add,
            before: None,
            ..line
        },
        _ => line,
    }
}

/// Records that the user has entered every value of the sheet.
pub fn tick_off(district: &OpenDistrict, siren: &Name, seen: Option<&str>) -> Result<()> {
    tick_off_from(district, siren, None, seen)
}

/// Like [`tick_off`]. After a sheet that was made from a `base`, the proof also asks that the
/// base's other values are found gone.
pub fn tick_off_from(
    district: &OpenDistrict,
    siren: &Name,
    base: Option<&Name>,
    seen: Option<&str>,
) -> Result<()> {
    let wanted = guard::sound_parameters(district, siren)?;
    let loaded = base.map(|base| base::parameters(district, siren, base));
    let loaded = loaded.transpose()?;
    if seen.is_some_and(|seen| seen != fingerprint(&wanted, loaded.as_ref())) {
        return Err(Error::refused(text!("manual-moved-on")));
    }
    let mut run = new_run(district, siren, Method::TickedOff, wanted)?;
    run.loaded = loaded;
    note(district, siren, &run)?;
    // The run is what counts, and it is kept.
    let _ = keep_ticked_rows(district, siren, Vec::new());
    Ok(())
}

fn fingerprint(wanted: &SirenParameters, loaded: Option<&SirenParameters>) -> String {
    json!((wanted, loaded)).to_string()
}
