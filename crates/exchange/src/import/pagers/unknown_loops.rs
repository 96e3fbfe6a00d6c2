//! The loops that a list of pagers names and the plan lacks.
//!
//! A mistyped loop looks like a new one, so they are created only when the user says so.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use alarmwart_core::plan::{Group, GroupUse, Loop, Pager, Plan};
use alarmwart_core::planning::AddressColumn;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, FiveTone, Gssi, Name, Notation, Programme, SubAddress};
use serde::Serialize;
use ts_rs::TS;

use super::LoopIndex;
use super::loop_index::is_unknown;
use super::profiles::stray_crosses;
use crate::Column;
use crate::cell::{compact, is_digits, sub_address};
use crate::import::line::{Line, quote};
use crate::import::remarks::in_sheet;
use crate::import::table::Table;
use crate::import::{Imported, Options, sift};

/// Beside another loop, a shorter number may be part of that one, as in `28401/02`.
const SHORTEST_PART: usize = 4;

/// A loop for whose lack rows are refused.
#[derive(Clone, Debug, Serialize, TS)]
pub struct UnknownLoop {
    /// As its first row has it.
    pub name: String,
    /// Absent if the name is neither a five-tone code nor a sub-address. It cannot be created then.
    pub sub: Option<SubAddress>,
    /// How many rows name it.
    pub pagers: usize,
    /// All of this in a sentence, with the place of the first row.
    pub text: Text,
}

/// What all spellings of one loop share.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Identity {
    Number(SubAddress, Option<FiveTone>),
    Words(String),
}

/// The unknown loops of one or more sheets, each of them once.
#[derive(Default)]
pub struct UnknownLoops(BTreeMap<Identity, Uses>);

struct Uses {
    name: String,
    pagers: usize,
    sheet: Option<Box<str>>,
    row: usize,
}

impl UnknownLoops {
    pub(in crate::import) fn in_table(table: &Table<'_>, index: &LoopIndex) -> Self {
        let mut unknown = Self::default();
        for row in &table.rows {
            let line = table.line(row, &table.before);
            let named = in_row(&line, index);
            if named.is_empty() || sift::reason_to_leave_out(&line).is_some() {
                continue;
            }
            for (identity, name) in named {
                let uses = Uses {
                    name: quote(name),
                    pagers: 1,
                    sheet: table.sheet_name().map(Box::from),
                    row: row.number,
                };
                unknown.add(identity, uses);
            }
        }
        unknown
    }

    fn add(&mut self, identity: Identity, uses: Uses) {
        let pagers = uses.pagers;
        let entry = self.0.entry(identity);
        entry
            .and_modify(|known| known.pagers += pagers)
            .or_insert(uses);
    }

    /// Adds those of a later sheet or file. `place` gives a sheet the name it is to go by.
    pub(in crate::import) fn append(
        &mut self,
        later: Self,
        place: impl Fn(Option<&str>) -> Option<Box<str>>,
    ) {
        for (identity, mut uses) in later.0 {
            uses.sheet = place(uses.sheet.as_deref());
            self.add(identity, uses);
        }
    }

    /// Puts those that are numbers into the plan, and says whether it has got any.
    pub(in crate::import) fn create(&self, options: &Options, imported: &mut Imported) -> bool {
        let mut numbered = Vec::new();
        for (identity, uses) in &self.0 {
            if let Identity::Number(sub, five_tone) = *identity {
                numbered.push((sub, five_tone, uses));
            }
        }
        if numbered.is_empty() {
            return false;
        }
        let Some(gssi) = provide_group(options, imported) else {
            return false;
        };
        // Of two codes for one address, the rarer is the misprint.
        numbered.sort_by_key(|&(sub, _, uses)| (sub, Reverse(uses.pagers)));
        let mut names = Vec::new();
        for (sub, five_tone, uses) in numbered {
            let address = Address { gssi, sub };
            if !imported.plan.loops.contains(&address) {
                imported.plan.put(Loop {
                    five_tone,
                    ..Loop::new(address)
                });
                names.push(uses.name.clone());
            }
        }
        if !names.is_empty() {
            imported.notes.push(text!("import-new-loops", gssi, names));
        }
        !names.is_empty()
    }

    /// The rarest come first, since they are the likeliest to be mistyped.
    pub fn into_list(self) -> Vec<UnknownLoop> {
        let mut list = Vec::from_iter(self.0.into_iter().map(describe));
        list.sort_by_key(|unknown| unknown.pagers);
        list
    }
}

fn describe((identity, uses): (Identity, Uses)) -> UnknownLoop {
    let Uses {
        name,
        pagers,
        sheet,
        row,
    } = uses;
    let (sub, text) = match identity {
        Identity::Number(number, _) => {
            let sub = number.to_string();
            let text = text!("import-loop-numbered", name, sub, pagers, row);
            (Some(number), text)
        }
        Identity::Words(_) => (None, text!("import-loop-named", name, pagers, row)),
    };
    UnknownLoop {
        text: in_sheet(sheet.as_deref(), text),
        name,
        sub,
        pagers,
    }
}

/// The user's group, or else the only one for pagers. A group that is new is added to the plan.
fn provide_group(options: &Options, imported: &mut Imported) -> Option<Gssi> {
    let groups = imported.plan.groups.iter();
    let for_pagers = Vec::from_iter(groups.filter(|group| group.usage != GroupUse::Sirens));
    let gssi = match (options.gssi, &for_pagers[..]) {
        (Some(gssi), _) => gssi,
        (None, [only]) => only.gssi,
        (None, _) => {
            imported.needs_gssi = true;
            return None;
        }
    };
    match imported.plan.groups.get(&gssi).map(|group| group.usage) {
        Some(GroupUse::Sirens) => {
            imported.notes.push(text!("import-loops-siren-group", gssi));
            return None;
        }
        Some(_) => {}
        None => {
            let (name, usage) = (Name::of_group(gssi), GroupUse::Fire);
            imported.plan.put(Group { gssi, name, usage });
            imported.notes.push(text!("import-new-group", gssi, usage));
        }
    }
    Some(gssi)
}

/// Those in the row's cells and in the headings over its crosses, each as it is written.
fn in_row<'a>(line: &Line<'a>, index: &LoopIndex) -> BTreeMap<Identity, &'a str> {
    let (plan, columns) = (line.plan, &line.table.layout.columns);
    let known_unit = || {
        plan.pagers
            .get(line.shown(Column::Id)?)
            .map(Pager::unit_name)
    };
    let unit = line.shown(Column::Unit).or_else(known_unit);
    let unit = unit.unwrap_or_default();

    let mut written = Vec::new();
    for (at, _) in line.cells(Some(Column::Loops)) {
        let unknown = index.unknown_in_cell(line.row.shown(at));
        written.extend(unknown.into_iter().map(|words| (at, words)));
    }
    for (at, _) in stray_crosses(line) {
        let heading = columns[at].heading.as_str();
        if index.in_heading(heading).is_err_and(|it| is_unknown(&it)) {
            written.push((at, heading));
        }
    }

    let mut unknown = BTreeMap::new();
    for (at, words) in written {
        if index.of_unit(words, unit, plan).is_some() {
            continue;
        }
        // Digits are never read as hex, so under such a heading they would become the wrong loop.
        let is_hex = AddressColumn::headed(&columns[at].heading).notation == Some(Notation::Hex);
        match numbers_in(words, index, plan).filter(|_| !is_hex) {
            Some(numbers) => unknown.extend(numbers),
            None => _ = unknown.insert(Identity::Words(words.to_lowercase()), words),
        }
    }
    unknown
}

/// The unknown loops in `28 401`, `28401/28402` or `28401 28402`, if all are numbers.
fn numbers_in<'a>(
    words: &'a str,
    index: &LoopIndex,
    plan: &Plan,
) -> Option<Vec<(Identity, &'a str)>> {
    let parted_by = |separators: &[char]| -> Option<Vec<(Identity, &'a str)>> {
        let parts = words.split(separators).map(str::trim);
        let unknown = parts.filter(|part| index.in_cell(part).is_err());
        unknown
            .map(|part| {
                number(part, plan)
                    .filter(|_| part.len() >= SHORTEST_PART)
                    .zip(Some(part))
            })
            .collect()
    };
    let whole = number(words, plan).map(|identity| vec![(identity, words)]);
    whole
        .or_else(|| parted_by(&['/', '+']))
        .or_else(|| parted_by(&[' ', '/', '+']))
}

/// Five digits are a five-tone code where the state converts those, unless they are the
/// sub-address of a siren's fire alarm, which pagers have too.
fn number(words: &str, plan: &Plan) -> Option<Identity> {
    let (packed, addressing) = (compact(words).ok()?, plan.addressing());
    // "24h" and "Bach" could be hex, but are names.
    let is_number = is_digits(&packed) || packed.starts_with('&') || packed.starts_with("0x");
    let plain = sub_address(&packed, Notation::Decimal).ok();
    let plain = plain.filter(|_| is_number);
    let is_fire_alarm =
        plain.is_some_and(|sub| matches!(addressing.split(sub), Ok((Programme::Fire, _))));
    let code = packed.parse::<FiveTone>().ok().filter(|_| !is_fire_alarm);
    let (sub, five_tone) = match code.map(|code| addressing.convert_five_tone(code)) {
        Some(Ok(sub)) => (sub, code),
        _ => (plain?, None),
    };
    (!plan.regulation().is_predefined(sub)).then_some(Identity::Number(sub, five_tone))
}
