//! What an import says about the people in a unit's list, and the answers that it takes.

use alarmwart_app::exchange::tables::{ImportSummary, MemberCase};
use alarmwart_core::text;
use alarmwart_core::types::Name;

use crate::console::Console;
use crate::help::parsed;

const PAGERS_NAMED: usize = 5;

/// Parses `FF Süd/Erika Muster=P-0020`. Nothing after the `=` stands for no pager.
pub(super) fn answer(typed: &str) -> Result<(String, Option<Name>), String> {
    let Some((question, pager)) = typed.rsplit_once('=') else {
        return Err(text!("members-answer-form").render(crate::help::language()));
    };
    let pager = Some(pager).filter(|pager| !pager.is_empty());
    Ok((question.to_owned(), pager.map(parsed).transpose()?))
}

pub(super) fn show(console: &Console, summary: &ImportSummary) {
    for listed in summary.units.iter().filter(|unit| !unit.changes.is_empty()) {
        let changes = Vec::from_iter(listed.changes.iter().map(|change| &change.what));
        console.line(&text!("members-of-unit", unit = listed.unit, changes));
        for change in &listed.changes {
            console.line(&text!("members-who", what = change.what, who = change.who));
        }
    }
    for question in summary.questions.iter().filter(|it| it.answer.is_none()) {
        let offered = question.pagers.iter().take(PAGERS_NAMED);
        let pagers = Vec::from_iter(offered.map(|pager| &pager.id));
        let (id, holder) = (&question.id, &question.holder);
        console.line(&match question.case {
            MemberCase::New if pagers.is_empty() => text!("members-ask-new-no-spare", id),
            MemberCase::New => text!("members-ask-new", id, pagers),
            MemberCase::Left => text!("members-ask-left", id, holder),
            MemberCase::Namesake if !question.is_open => continue,
            MemberCase::Namesake if !question.spares.is_empty() => {
                let offered = question.spares.iter().take(PAGERS_NAMED);
                let spares = Vec::from_iter(offered.map(|pager| &pager.id));
                text!(
                    "members-ask-namesake-or-new",
                    id,
                    row = question.row,
                    pagers,
                    spares
                )
            }
            MemberCase::Namesake => text!("members-ask-namesake", id, row = question.row, pagers),
        });
    }
}
