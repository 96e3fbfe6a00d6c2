//! Checks by their cells the columns that are headed like a siren's details.
//!
//! "Montageort" or "Bemerkungen" may mean something else in a district's own list. Such a column
//! loses its meaning here, and is then treated like any whose heading is unknown.

use alarmwart_core::commissioning::{Detail, SiteInput};
use alarmwart_core::plan::Plan;
use alarmwart_core::planning::AddressColumn;
use alarmwart_core::readiness::{ReadinessState, ReasonKind};
use alarmwart_core::state::AreaNaming;
use alarmwart_core::text;
use alarmwart_core::text::Language;

use super::values::Columns;
use crate::Column;
use crate::cell::detail_text;
use crate::column::FIRST_DETAILS;
use crate::export::is_label;

pub(super) fn check(columns: &mut Columns<'_>, plan: &Plan) {
    for &detail in Detail::ALL.iter().filter(|it| !FIRST_DETAILS.contains(it)) {
        for index in columns.with_meaning(Some(detail.into())) {
            if holds_other_things(columns, index, detail, plan) {
                columns.set(index, None);
            }
        }
    }
    if columns.index_of(Column::More).is_none() {
        take_loops_as_addresses(columns, plan);
    }
    find_worked_out(columns);
}

fn holds_other_things(
    columns: &mut Columns<'_>,
    index: usize,
    detail: Detail,
    plan: &Plan,
) -> bool {
    let heading = columns.heading(index).to_owned();
    let json = columns.index_of(Column::More);
    // An earlier release had no such column, so its exports have a namesake among the kept ones.
    let is_after_json = json.is_some_and(|json| json < index);
    let mut sirens = plan.sirens.iter();
    if is_after_json && sirens.any(|siren| siren.kept_columns.contains_key(heading.as_str())) {
        return true;
    }
    // Completing the plan looks for loops in kept columns only.
    if detail == Detail::Remarks && json.is_none() {
        let column = AddressColumn::headed(&heading);
        return columns
            .cells(index)
            .any(|cell| column.could_hold(plan, cell));
    }
    let has_own_words =
        detail != Detail::Triggering && matches!(detail.input(), SiteInput::Choice(_));
    let fits = |cell: &str| detail_text(detail, cell).is_ok_and(|text| detail.read(&text).is_ok());
    let is_foreign = (has_own_words || is_after_json)
        && columns.cells(index).next().is_some()
        && !columns.most_fit(index, fits);
    if is_foreign {
        columns.note(index, text!("import-other-words", heading));
    }
    is_foreign
}

/// Where sub-addresses follow from five-tone loops, a list's only loops are its addresses too.
fn take_loops_as_addresses(columns: &mut Columns<'_>, plan: &Plan) {
    let mut others = [Column::FiveTone, Column::SirenAddress, Column::Areas].into_iter();
    if plan.regulation().area_naming == AreaNaming::FiveToneLoop
        && others.all(|column| columns.index_of(column).is_none())
        && let Some(index) = columns.index_of(Column::AnalogueLoop)
    {
        columns.set(index, Some(Column::FiveTone));
    }
}

/// An export without stamps is known by our words for readiness. Any other list keeps its own
/// "Nächste Wartung".
fn find_worked_out(columns: &mut Columns<'_>) {
    let Some(readiness) = headed(columns, Column::Readiness) else {
        return;
    };
    let labels = ReadinessState::ALL.iter().map(|state| state.label());
    let mut words = Vec::new();
    for label in labels.chain([ReasonKind::NotSetUp.label()]) {
        words.extend(Language::ALL.iter().map(|&language| label.render(language)));
    }
    if columns.all_fit(readiness, |cell| words.iter().any(|word| word == cell)) {
        columns.set(readiness, Some(Column::Readiness));
        if let Some(index) = headed(columns, Column::NextService) {
            columns.set(index, Some(Column::NextService));
        }
    }
}

/// Returns the first column with this label, unless that has a meaning.
fn headed(columns: &Columns<'_>, column: Column) -> Option<usize> {
    let index = columns
        .mapped
        .iter()
        .position(|it| is_label(&it.heading, column))?;
    columns.mapped[index].column.is_none().then_some(index)
}
