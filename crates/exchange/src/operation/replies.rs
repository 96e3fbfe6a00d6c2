//! Reads what listeners heard of an alarm: a reply sheet, or any table with sirens and "Gehört".

use std::collections::BTreeSet;

use alarmwart_core::operation::{Occasion, Report};
use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Day, Name, Note, is_none, parse_flag};

use super::list::{self, Corrections, List, ListRow};
use crate::cell::FromCell;
use crate::column::{simple_words, simplify};
use crate::export::written_address;
use crate::import::layout::{Columns, Values, Vocabulary};
use crate::import::{Layout, quote};
use crate::sheet::Book;
use crate::{Column, TableKind};

/// Words after a yes that say how loud it was, and so leave no doubt about the signal.
const LOUDNESS: &str = "aber und sehr etwas nur zu recht leise laut gut deutlich schwach hoerbar \
                        but and very only too quiet faint loud clear";
/// What may follow a no, as [`simplify`] leaves it.
const SILENCE: &str = "nichts garnichts nichtsgehoert nichtgehoert keinton stumm defekt \
                       stromausfall nothing silent broken";

pub struct Replies {
    /// The rows that say something.
    pub rows: Vec<Reply>,
    /// The table is a log of statuses too.
    pub has_statuses: bool,
    /// What of it was left out.
    pub notes: Vec<Text>,
}

pub struct Reply {
    pub siren: Name,
    pub report: Option<Report>,
    pub remark: Option<Note>,
}

struct ByHeadings;

impl Values for ByHeadings {
    fn recognise(&self, _columns: &mut Columns<'_>) {}
}

fn vocabulary() -> Vocabulary<'static> {
    Vocabulary::of_list(TableKind::Replies, ByHeadings)
}

/// Returns `None` for a table that has no column for what was heard, or none that names sirens.
pub(super) fn layout(book: &Book, corrections: &Corrections) -> Option<Layout> {
    let layout = list::layout(book, &vocabulary(), corrections).ok()?;
    let mut keys = TableKind::Replies.keys().iter();
    let has_sirens = keys.any(|&key| layout.index_of(key).is_some());
    (has_sirens && layout.index_of(Column::Heard).is_some()).then_some(layout)
}

impl Replies {
    /// Returns `None` if the file is no such table. A sheet for another alarm is refused.
    pub fn read(
        bytes: &[u8],
        plan: &Plan,
        occasion: Occasion,
        corrections: &Corrections,
    ) -> Result<Option<Self>, Text> {
        let book = Book::read(bytes)?;
        if layout(&book, corrections).is_none() {
            return Ok(None);
        }
        let list = List::find(&book, &vocabulary(), corrections)?;
        let (mut rows, mut has_statuses) = (Vec::new(), false);
        for row in list.rows() {
            let status = row.text(Column::Status).unwrap_or_default();
            has_statuses |= status.contains(|letter: char| letter.is_ascii_digit());
            let (report, remark) = answer_in(&row)?;
            if report.is_none() && remark.is_none() {
                continue;
            }
            check_alarm(&row, occasion)?;
            rows.push(Reply {
                siren: siren_in(&row, plan)?,
                report,
                remark,
            });
        }
        Ok(Some(Self {
            rows,
            has_statuses,
            notes: list.notes,
        }))
    }
}

/// A warning and its all-clear are sent on one day, so the address must agree too.
fn check_alarm(row: &ListRow<'_>, occasion: Occasion) -> Result<(), Text> {
    let (on, address) = (occasion.on, written_address(occasion.alarm.address));
    if let Some(day) = row.get::<Day>(Column::AlarmDay)?.filter(|&day| day != on) {
        return Err(row.refuse(Column::AlarmDay, text!("replies-other-day", day, on)));
    }
    match row.text(Column::AlarmAddress) {
        Some(given) if given.replace(' ', "") != address => {
            let cause = text!("replies-other-address", given = quote(given), address);
            Err(row.refuse(Column::AlarmAddress, cause))
        }
        _ => Ok(()),
    }
}

/// Returns what was heard, and the remark. An answer such as "ja, aber leise" is both.
fn answer_in(row: &ListRow<'_>) -> Result<(Option<Report>, Option<Note>), Text> {
    let remark = row.get::<Note>(Column::Message)?;
    let answer = row.parse(Column::Heard, |cell| {
        let Some(report) = report_before_remark(cell) else {
            return Ok((report_in(cell)?, remark.clone()));
        };
        let words = match &remark {
            Some(remark) => format!("{cell}; {remark}"),
            None => cell.to_owned(),
        };
        Ok((Some(report), Some(Note::from_cell(&words)?)))
    })?;
    Ok(answer.unwrap_or((None, remark)))
}

/// Takes only words that cannot change the answer, as those of "ja, aber falscher Ton" would.
fn report_before_remark(cell: &str) -> Option<Report> {
    let words = simple_words(cell);
    let (answer, rest) = words.split_first()?;
    let is_among = |known: &str, word: &str| known.split(' ').any(|it| it == word);
    match answer.as_str() {
        _ if rest.is_empty() || cell.contains('?') => None,
        "ja" | "yes" if rest.iter().all(|word| is_among(LOUDNESS, word)) => Some(Report::Heard),
        "nein" | "no" if is_among(SILENCE, &rest.concat()) => Some(Report::NotHeard),
        _ => None,
    }
}

/// A dash or a question mark is no answer, and never "not heard".
fn report_in(cell: &str) -> Result<Option<Report>, Text> {
    let word = simplify(cell);
    if (is_none(cell) && word.is_empty())
        || cell == "?"
        || ["unbekannt", "unknown"].contains(&&*word)
    {
        return Ok(None);
    }
    if let Some(is_heard) = parse_flag(cell.trim_end_matches(['.', '!'])) {
        return Ok(Some(if is_heard {
            Report::Heard
        } else {
            Report::NotHeard
        }));
    }
    let wrong = text!("replies-wrong-signal");
    let reports = [Report::Heard, Report::NotHeard, Report::WrongSignal];
    let labelled = reports.map(|report| (report.label(), report));
    for (label, report) in labelled
        .into_iter()
        .chain([(wrong.clone(), Report::WrongSignal)])
    {
        if Language::ALL
            .iter()
            .any(|&language| simplify(&label.render(language)) == word)
        {
            return Ok(Some(report));
        }
    }
    Err(text!(
        "import-not-a-choice",
        choices = vec![true.into(), false.into(), wrong]
    ))
}

/// Every cell that names any siren must name this one. "Nr." may only count the rows, and many
/// municipalities have a "Rathaus".
fn siren_in(row: &ListRow<'_>, plan: &Plan) -> Result<Name, Text> {
    let mut named = Vec::<BTreeSet<&Name>>::new();
    let mut first_column = None;
    for &column in TableKind::Replies.keys() {
        if let Some(cell) = row.parse(column, Note::from_cell)? {
            first_column.get_or_insert(column);
            let sirens = plan
                .sirens
                .iter()
                .filter(|siren| is_named_by(siren, column, &cell));
            named.push(sirens.map(|siren| &siren.id).collect());
        }
    }
    named.retain(|sirens| !sirens.is_empty());
    let is_known = !named.is_empty();
    let mut candidates = named
        .into_iter()
        .reduce(|all, other| &all & &other)
        .unwrap_or_default();
    if let Some(place) = row
        .text(Column::Municipality)
        .filter(|_| candidates.len() > 1)
    {
        let municipality_of = |id: &Name| plan.municipality_of(plan.sirens.get(id)?);
        candidates.retain(|id| municipality_of(id).as_deref() == Some(place));
    }
    let cause = match Vec::from_iter(candidates)[..] {
        [only] => return Ok(only.clone()),
        _ if is_known => text!("replies-siren-unclear"),
        _ => text!("replies-no-siren"),
    };
    Err(row.refuse(first_column.unwrap_or(Column::Id), cause))
}

fn is_named_by(siren: &Siren, column: Column, cell: &str) -> bool {
    let by_id = || *siren.id == *cell;
    let by_issi = || siren.issi.is_some() && siren.issi == cell.parse().ok();
    let by_site = || siren.name.as_deref().map(str::trim) == Some(cell);
    match column {
        Column::Id => by_id(),
        Column::Issi => by_issi(),
        Column::Place => by_site(),
        _ => by_id() || by_issi() || by_site(),
    }
}
