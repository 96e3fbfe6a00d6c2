//! A row of a list of loops.

use alarmwart_core::plan::{GroupUse, Loop};
use alarmwart_core::scheme::State;
use alarmwart_core::scheme::by::{FIRE_TEST, FULL_ALARM, PAGER_TEST};
use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_core::types::{
    Address, FiveTone, LoopName, Notation, Note, Programme, SubAddress, ValueError,
};

use super::cell::{FromCell, compact, sub_address};
use super::line::Line;
use super::{Made, Refusal};
use crate::Column;

pub(super) fn is_predefined(state: State, sub: SubAddress) -> bool {
    state == State::Bavaria && [FULL_ALARM, PAGER_TEST, FIRE_TEST].contains(&sub)
}

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    let five_tone = five_tone(line)?;
    let sub = sub(line, five_tone)?;
    let (gssi, needs) = line.group(None, GroupUse::Fire)?;
    let address = Address { gssi, sub };
    let known = line.plan.loops.get(&address);
    if known.is_none() && is_predefined(line.plan.state(), sub) {
        return Ok(Made {
            needs,
            ..Made::default()
        });
    }

    let mut entry = Loop {
        gssi,
        sub,
        ..line.with_more(known.cloned().unwrap_or_else(|| Loop::new(address)))?
    };
    entry.five_tone = five_tone.or(entry.five_tone);
    line.set(Column::Description, &mut entry.description)?;
    if let Some(words) = line.get::<Note>(Column::Name)? {
        // An export, which has the last column, says itself which is the name.
        let is_name = line.plan.state() != State::Bavaria
            || words.parse::<LoopName>().is_ok()
            || entry.name.as_ref() == Some(&words)
            || line.mapped(Column::More).is_some();
        match line.text(Column::Description) {
            _ if is_name => entry.name = Some(words),
            None => entry.description = Some(words),
            Some(more) => {
                entry.description = line.parse(Column::Name, |_| {
                    Note::from_cell(&format!("{words} – {more}"))
                })?
            }
        }
    }
    Ok(Made {
        needs,
        ..Made::of(entry)
    })
}

/// The code, with the letter of its siren programme from either column.
fn five_tone(line: &Line<'_>) -> Result<Option<FiveTone>, Refusal> {
    let letter = line
        .parse(Column::SirenProgramme, |cell| {
            match Programme::from_cell(cell) {
                Ok(Programme::Fire) => Ok("F".to_owned()),
                Ok(Programme::Warning) => Ok("W".to_owned()),
                Ok(Programme::AllClear) => Ok("E".to_owned()),
                _ => Ok(cell.trim_matches(['-', '–']).to_uppercase()),
            }
        })?
        .unwrap_or_default();
    let Some(code) = line
        .parse(Column::FiveTone, compact)?
        .filter(|code| !matches!(code.as_str(), "-" | "–"))
    else {
        return Ok(None);
    };
    let code = if code.to_uppercase().ends_with(&letter) {
        code
    } else {
        code + &letter
    };
    code.parse().map(Some).map_err(|error: ValueError| {
        line.refuse_any(&[Column::FiveTone, Column::SirenProgramme], error.text())
    })
}

/// The sub-address that all of the row's forms agree on.
fn sub(line: &Line<'_>, five_tone: Option<FiveTone>) -> Result<SubAddress, Refusal> {
    let mut forms = Vec::new();
    for (column, notation) in [
        (Column::Dec, Notation::Decimal),
        (Column::Hex, Notation::Hex),
    ] {
        forms.extend(
            line.parse(column, |cell| sub_address(cell, notation))?
                .map(|sub| (column, sub)),
        );
    }
    match five_tone.map(|code| line.plan.state().convert_five_tone(code)) {
        Some(Ok(sub)) => forms.push((Column::FiveTone, sub)),
        Some(Err(error))
            if line.plan.state() == State::Bavaria
                || (forms.is_empty() && line.text(Column::Sub).is_none()) =>
        {
            return Err(line.refuse(Column::FiveTone, error.text()));
        }
        _ => {}
    }
    let bare = line.parse(Column::Sub, |cell| {
        match (
            sub_address(cell, Notation::Decimal),
            sub_address(cell, Notation::Hex),
        ) {
            (Ok(dec), Ok(hex)) if dec != hex => match forms.first() {
                Some(&(_, other)) => Ok(if other == hex { hex } else { dec }),
                None => Err(text!(
                    "import-dec-or-hex",
                    dec = dec.to_string(),
                    hex = hex.to_string()
                )),
            },
            (dec, hex) => dec.or_else(|error| hex.map_err(|_| error)),
        }
    })?;
    forms.extend(bare.map(|sub| (Column::Sub, sub)));

    let &(column, sub) = forms.first().ok_or_else(|| {
        line.refuse_any(
            &[Column::Dec, Column::Hex, Column::Sub],
            text!("import-no-sub"),
        )
    })?;
    match forms.iter().find(|(_, other)| *other != sub) {
        None => Ok(sub),
        Some(&(other_column, other)) => {
            let cause = text!(
                "import-disagree",
                column,
                dec = sub.to_string(),
                hex = sub.hex(),
                other_column,
                other_dec = other.to_string(),
                other_hex = other.hex()
            );
            Err(line.refuse_any(&[column, other_column], cause))
        }
    }
}
