//! A row of a list of loops.
//!
//! A row may give its sub-address as a five-tone code, in decimal and in hex. All forms must agree,
//! because a misprint in one of them is the commonest error in such lists.

use alarmwart_core::plan::{GroupUse, Loop};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{
    Address, FiveTone, LoopName, Notation, Note, Programme, SubAddress, ValueError,
};

use super::line::Line;
use super::table::Made;
use super::{Refusal, more};
use crate::Column;
use crate::cell::{FromCell, compact, is_none, sub_address};

/// A sub-address, and the column that gives it.
#[derive(Clone, Copy)]
struct Form {
    column: Column,
    sub: SubAddress,
}

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    let five_tone = five_tone(line)?;
    let sub = agreed_sub(line, &forms(line, five_tone)?)?;
    let gssi = line.gssi(None)?;
    let needs = Vec::from_iter(line.new_group(gssi, GroupUse::Fire)?);
    let address = Address { gssi, sub };
    let known = match line.plan.loops.get(&address) {
        Some(known) => known.clone(),
        None if line.plan.regulation().is_predefined(sub) => {
            return Ok(Made {
                needs,
                ..Made::default()
            });
        }
        None => Loop::new(address),
    };

    Ok(Made {
        needs,
        ..Made::of(update(line, known)?)
    })
}

/// The loop with what the row says beside its address.
pub(super) fn update(line: &Line<'_>, known: Loop) -> Result<Loop, Refusal> {
    let mut pager_loop = Loop {
        gssi: known.gssi,
        sub: known.sub,
        ..more::apply(line, known)?
    };
    pager_loop.five_tone = five_tone(line)?.or(pager_loop.five_tone);
    line.set(Column::Description, &mut pager_loop.description)?;
    take_name(line, &mut pager_loop)?;
    Ok(pager_loop)
}

/// The sub-address that the row gives as a number, if it gives one.
pub(super) fn stated_sub(line: &Line<'_>) -> Result<Option<SubAddress>, Refusal> {
    let forms = forms(line, None)?;
    if forms.is_empty() {
        return Ok(None);
    }
    agreed_sub(line, &forms).map(Some)
}

/// Where a state prescribes the form of names, other words are the loop's description.
fn take_name(line: &Line<'_>, pager_loop: &mut Loop) -> Result<(), Refusal> {
    let Some(words) = line.get::<Note>(Column::Name)? else {
        return Ok(());
    };
    // An export, which has the JSON column or stamps, says itself which is the name.
    let is_name = !line.plan.regulation().four_block_loop_names
        || words.parse::<LoopName>().is_ok()
        || pager_loop.name.as_ref() == Some(&words)
        || line.has(Column::More)
        || line.has(Column::Stamp);
    if is_name {
        pager_loop.name = Some(words);
    } else if let Some(description) = line.shown(Column::Description) {
        let both = Note::from_cell(&format!("{words} – {description}"));
        pager_loop.description = Some(both.map_err(|cause| line.refuse(Column::Name, cause))?);
    } else {
        pager_loop.description = Some(words);
    }
    Ok(())
}

/// The code, with the letter of its siren programme from either column.
fn five_tone(line: &Line<'_>) -> Result<Option<FiveTone>, Refusal> {
    let code = line.parse_shown(Column::FiveTone, compact)?;
    let Some(mut code) = code.filter(|code| !is_none(code)) else {
        return Ok(None);
    };
    let letter = line.text(Column::SirenProgramme).map(programme_letter);
    if let Some(letter) = letter.filter(|letter| !code.to_uppercase().ends_with(letter)) {
        code.push_str(&letter);
    }
    code.parse().map(Some).map_err(|error: ValueError| {
        line.refuse_any(&[Column::FiveTone, Column::SirenProgramme], error.text())
    })
}

fn programme_letter(cell: &str) -> String {
    match Programme::from_cell(cell) {
        Ok(Programme::Fire) => "F".to_owned(),
        Ok(Programme::Warning) => "W".to_owned(),
        Ok(Programme::AllClear) => "E".to_owned(),
        _ => cell.trim_matches(['-', '–']).to_uppercase(),
    }
}

fn forms(line: &Line<'_>, five_tone: Option<FiveTone>) -> Result<Vec<Form>, Refusal> {
    let decimal = line.parse(Column::Dec, |cell| sub_address(cell, Notation::Decimal))?;
    let hex = line.parse_shown(Column::Hex, |cell| sub_address(cell, Notation::Hex))?;
    let has_number = decimal.or(hex).is_some() || line.text(Column::Sub).is_some();
    // Where codes do not convert, one is just a memory of the analogue network.
    let converted = five_tone
        .filter(|_| line.plan.regulation().five_tone_loops || !has_number)
        .map(|code| line.plan.addressing().convert_five_tone(code))
        .transpose()
        .map_err(|error| line.refuse(Column::FiveTone, error.text()))?;
    let bare = line.parse(Column::Sub, |cell| {
        bare_sub(cell, decimal.or(hex).or(converted))
    })?;

    let mut forms = Vec::new();
    for (column, sub) in [
        (Column::Dec, decimal),
        (Column::Hex, hex),
        (Column::FiveTone, converted),
        (Column::Sub, bare),
    ] {
        forms.extend(sub.map(|sub| Form { column, sub }));
    }
    Ok(forms)
}

/// A number whose heading names no notation. Only another form can tell `4982` from hex 4982.
fn bare_sub(cell: &str, other_form: Option<SubAddress>) -> Result<SubAddress, Text> {
    let decimal = sub_address(cell, Notation::Decimal);
    let hex = sub_address(cell, Notation::Hex);
    match (decimal, hex, other_form) {
        (_, Ok(hex), Some(other)) if hex == other => Ok(hex),
        (Ok(dec), Ok(hex), None) if dec != hex => Err(text!(
            "import-dec-or-hex",
            dec = dec.to_string(),
            hex = hex.to_string()
        )),
        (Err(_), Ok(hex), _) => Ok(hex),
        (decimal, ..) => decimal,
    }
}

fn agreed_sub(line: &Line<'_>, forms: &[Form]) -> Result<SubAddress, Refusal> {
    let Some(first) = forms.first() else {
        let columns = [Column::Dec, Column::Hex, Column::Sub];
        return Err(line.refuse_any(&columns, text!("import-no-sub")));
    };
    let Some(other) = forms.iter().find(|form| form.sub != first.sub) else {
        return Ok(first.sub);
    };
    let cause = text!(
        "import-disagree",
        column = first.column,
        dec = first.sub.to_string(),
        hex = first.sub.hex(),
        other_column = other.column,
        other_dec = other.sub.to_string(),
        other_hex = other.sub.hex()
    );
    Err(line.refuse_any(&[first.column, other.column], cause))
}
