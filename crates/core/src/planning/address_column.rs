//! A column of a siren list that gives each siren's address.
//!
//! The import reads such a column, and so does completing the plan if the import only kept it. Its
//! heading can say more than that it holds addresses: "Schleife Warnung" names their programme,
//! and "Sub-Adresse (hex)" their form.

use crate::plan::{ListedArea, Plan};
use crate::state::AreaNaming;
use crate::text;
use crate::text::{Explain, Text, simple_words, simplify};
use crate::types::{Notation, Programme, SubAddress, is_none, parse_number, plain_number};

/// What a word in a heading says.
#[derive(Clone, Copy)]
enum Sense {
    Loop,
    SubAddress,
    /// A street has one too, so it needs another word beside it.
    Address,
    Siren,
    Plays(Programme),
    WrittenIn(Notation),
    Nothing,
}

/// The parts of which headings are put together, the longer before those that they start with.
const STEMS: &[(&str, Sense)] = &[
    (
        "schleifen schleife loops loop zvei fuenftonfolge fuenfton tonfolge tonruf tone ton",
        Sense::Loop,
    ),
    ("sub", Sense::SubAddress),
    ("adressen adresse addresses address adr", Sense::Address),
    ("sirenen sirene siren tse bereichs", Sense::Siren),
    ("feuerwehr feuer fire brand", Sense::Plays(Programme::Fire)),
    (
        "entwarnungs entwarnung entwarn entw allclear",
        Sense::Plays(Programme::AllClear),
    ),
    (
        "bevoelkerungswarnung katastrophen warnungs warnung warning warn",
        Sense::Plays(Programme::Warning),
    ),
    ("probe test", Sense::Plays(Programme::Test)),
    (
        "hexadezimal hexadecimal hex",
        Sense::WrittenIn(Notation::Hex),
    ),
    (
        "dezimal decimal dez dec",
        Sense::WrittenIn(Notation::Decimal),
    ),
    (
        "alarmierungs alarmierung alarm nummer number nr code digital tetra fuer und der five",
        Sense::Nothing,
    ),
];

/// Columns under such headings hold numbers, but never a siren's address.
const OTHER_NUMBERS: &str = "plz postleit postcode postal zip jahr year hoehe height leistung \
    watt pegel reichweite radius einwohner anzahl kosten preis telefon inventar serien hausn typ \
    modell objectid lfd gemeinde";

/// A five-tone code, and a sub-address in decimal, has at most this many digits.
const MOST_DIGITS: usize = 5;

/// What the heading of a column says about the addresses in it.
#[derive(Debug, Clone, Default)]
pub struct AddressColumn {
    pub programmes: Vec<Programme>,
    pub notation: Option<Notation>,
    /// The heading speaks of loops, so five digits are a five-tone code.
    pub names_loops: bool,
    names_sub_addresses: bool,
    names_address: bool,
    names_siren: bool,
    /// It has a word such as "alt" or "Pager", which may make them somebody else's addresses.
    pub has_other_words: bool,
    names_other_numbers: bool,
}

impl AddressColumn {
    pub fn headed(heading: &str) -> Self {
        let mut column = Self::default();
        for word in simple_words(&heading.replace("ll-clear", "llclear")) {
            let senses = match Programme::from_letter(&word) {
                Some(programme) => Some(vec![Sense::Plays(programme)]),
                None => senses_of(&word),
            };
            column.has_other_words |= senses.is_none();
            for sense in senses.into_iter().flatten() {
                column.take(sense);
            }
        }
        let simple = simplify(heading);
        column.names_other_numbers = OTHER_NUMBERS.split(' ').any(|stem| simple.contains(stem));
        column
    }

    /// Says whether the cells are five-tone codes or plain numbers, whatever the heading calls them.
    #[must_use]
    pub fn holding_loops(self, names_loops: bool) -> Self {
        Self {
            names_loops,
            names_sub_addresses: self.names_sub_addresses || !(names_loops || self.names_address),
            ..self
        }
    }

    fn take(&mut self, sense: Sense) {
        match sense {
            Sense::Loop => self.names_loops = true,
            Sense::SubAddress => self.names_sub_addresses = true,
            Sense::Address => self.names_address = true,
            Sense::Siren => self.names_siren = true,
            Sense::Plays(programme) if !self.programmes.contains(&programme) => {
                self.programmes.push(programme);
            }
            Sense::WrittenIn(notation) => self.notation = Some(notation),
            Sense::Plays(_) | Sense::Nothing => {}
        }
    }

    /// Whether the heading says that these are the siren's addresses, and nothing else.
    pub fn is_certain(&self) -> bool {
        self.names_addresses() && !self.has_other_words
    }

    fn names_addresses(&self) -> bool {
        let is_qualified =
            self.names_siren || self.notation.is_some() || !self.programmes.is_empty();
        self.names_loops || self.names_sub_addresses || (self.names_address && is_qualified)
    }

    /// Whether a cell might be an address, for asking the user about its column.
    pub fn could_hold(&self, plan: &Plan, cell: &str) -> bool {
        let has_digit = cell.contains(|letter: char| letter.is_ascii_digit());
        let is_short_number =
            cell.len() <= MOST_DIGITS && parse_number(cell, Notation::Hex).is_ok();
        if self.names_addresses() {
            return has_digit || is_short_number;
        }
        if !has_digit || self.names_other_numbers {
            return false;
        }
        if !plan.addressing().has_scheme() {
            return is_short_number || loops_in(cell).is_some();
        }
        let has_loops = plan.regulation().area_naming == AreaNaming::FiveToneLoop;
        loops_in(cell).is_some()
            || (has_loops && mentions_loop(cell))
            || self.read(plan, cell).is_ok_and(|areas| !areas.is_empty())
    }

    /// Returns the areas that a cell lists. Each has the programmes that the cell or the heading
    /// names, which may be none.
    pub fn read(&self, plan: &Plan, cell: &str) -> Result<Vec<ListedArea>, Text> {
        if is_none(cell) {
            return Ok(Vec::new());
        }
        let has_loops = plan.regulation().area_naming == AreaNaming::FiveToneLoop;
        let names_numbers =
            (self.names_sub_addresses || self.names_address || self.notation.is_some())
                && !self.names_loops;
        // A spreadsheet may have made 28801 into `28,801` or `28801.0`.
        let unlabelled = without_label(cell);
        let plain = plain_number(unlabelled).unwrap_or(unlabelled.into());
        let mut areas = match loops_in(&plain) {
            // A letter shows a five-tone code, whatever the heading calls it.
            Some(loops) if has_loops && self.notation.is_none() && has_letters(&loops) => loops,
            Some(loops) if has_loops && !names_numbers => loops,
            None if has_loops && !names_numbers => return Err(text!("import-not-a-siren-loop")),
            _ => self.numbers_in(plan, cell)?,
        };
        for area in &mut areas {
            self.give_programmes(area)?;
        }
        Ok(areas)
    }

    /// The address of a loop that is written as in a list, such as `28 818 W`, in a state whose
    /// sirens have five-tone loops.
    pub fn single_loop(plan: &Plan, typed: &str) -> Option<u16> {
        let has_loops = plan.regulation().area_naming == AreaNaming::FiveToneLoop;
        let column = Self::default().holding_loops(true);
        match &column.read(plan, typed).ok()?[..] {
            [only] if has_loops => Some(only.address),
            _ => None,
        }
    }

    /// Whether every loop in a cell has its programme's letter, which no other number has.
    pub fn has_lettered_loops(cell: &str) -> bool {
        let digits = cell.bytes().filter(u8::is_ascii_digit).count();
        loops_in(cell)
            .is_some_and(|loops| has_letters(&loops) && digits == MOST_DIGITS * loops.len())
    }

    fn numbers_in(&self, plan: &Plan, cell: &str) -> Result<Vec<ListedArea>, Text> {
        let addressing = plan.addressing();
        let notation = self.notation.unwrap_or(addressing.notation());
        // A power of ten has a comma of its own.
        let parts = cell.split(|c| "|;/\n".contains(c) || (c == ',' && !cell.contains("E+")));
        let mut areas = Vec::new();
        for part in parts.map(str::trim) {
            if part.is_empty() || is_none(part) {
                continue;
            }
            let number = plain_number(part).and_then(|plain| parse_number(&plain, notation));
            let number = number.map_err(|error| error.text())?;
            let number = u16::try_from(number).map_err(|_| text!("help-too-large"))?;
            areas.push(self.in_sub_address(plan, number).unwrap_or(ListedArea {
                address: number,
                programmes: Vec::new(),
            }));
        }
        Ok(areas)
    }

    /// A number may be a whole sub-address, with its programme's prefix. Where the regulation's
    /// own "Sirenenadresse" is a free number without one, a prefix in it is a mistake.
    fn in_sub_address(&self, plan: &Plan, number: u16) -> Option<ListedArea> {
        let forbids_prefix = plan.regulation().area_naming == AreaNaming::Address
            && self.names_address
            && !self.names_sub_addresses
            && self.programmes.is_empty();
        let sub = SubAddress::new(number).filter(|_| !forbids_prefix)?;
        let (programme, address) = plan.addressing().split(sub).ok()?;
        Some(ListedArea {
            address,
            programmes: vec![programme],
        })
    }

    fn give_programmes(&self, area: &mut ListedArea) -> Result<(), Text> {
        if self.programmes.is_empty() {
            return Ok(());
        }
        // A five-tone code has no letter for the all-clear, which goes with its warning.
        let fits = |programme: &Programme| {
            self.programmes.contains(programme)
                || (*programme == Programme::Warning && self.programmes == [Programme::AllClear])
        };
        if !area.programmes.is_empty() && !area.programmes.iter().any(fits) {
            let (heading, cell) = (&self.programmes, &area.programmes);
            return Err(text!("import-programmes-disagree", heading, cell));
        }
        if area.programmes.is_empty() || self.programmes == [Programme::AllClear] {
            area.programmes.clone_from(&self.programmes);
        }
        Ok(())
    }
}

/// Takes a compound such as "feuerschleife" apart. Returns nothing if a part of it is unknown.
fn senses_of(word: &str) -> Option<Vec<Sense>> {
    let mut senses = Vec::new();
    let mut rest = word.trim_matches(|letter: char| letter.is_ascii_digit());
    while !rest.is_empty() {
        let (after, sense) = STEMS.iter().find_map(|&(stems, sense)| {
            let after = stems.split(' ').find_map(|stem| rest.strip_prefix(stem))?;
            Some((after, sense))
        })?;
        senses.push(sense);
        rest = after;
    }
    Some(senses)
}

fn has_letters(loops: &[ListedArea]) -> bool {
    loops.iter().all(|listed| !listed.programmes.is_empty())
}

/// Whether a text has a five-tone code among other words, with its letter or the word "Schleife".
fn mentions_loop(text: &str) -> bool {
    let words = simple_words(text);
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    let is_lettered = |code: &str| AddressColumn::has_lettered_loops(code);
    (digits >= MOST_DIGITS && words.iter().any(|word| word.contains("schleife")))
        || words.iter().any(|word| is_lettered(word))
        || words.windows(2).any(|pair| is_lettered(&pair.concat()))
}

/// Makes `28801` of `Schleife 28801`.
fn without_label(cell: &str) -> &str {
    match cell.split_once([' ', ':']) {
        Some((label, rest)) if matches!(simplify(label).as_str(), "schleife" | "schleifen") => rest,
        _ => cell,
    }
}

/// `28 818 F`, `28818 F/W` or `28818F, 28819 Warnung`.
fn loops_in(cell: &str) -> Option<Vec<ListedArea>> {
    let letters: Vec<char> = cell.chars().filter(|&c| c != '.' && c != ' ').collect();
    let runs = letters.chunk_by(|left, right| {
        (left.is_ascii_digit() && right.is_ascii_digit())
            || (left.is_alphabetic() && right.is_alphabetic())
    });
    let mut areas = Vec::<ListedArea>::new();
    for run in runs {
        let word: String = run.iter().collect();
        if run[0].is_ascii_digit() {
            // The first of five digits names the state, and is dropped.
            let digits = word.get(word.len().checked_sub(4)?..)?;
            areas.push(ListedArea {
                address: digits.parse().ok().filter(|_| word.len() <= MOST_DIGITS)?,
                programmes: Vec::new(),
            });
        } else if run[0].is_alphabetic() {
            areas.last_mut()?.programmes.extend(programmes_in(&word)?);
        }
    }
    (!areas.is_empty()).then_some(areas)
}

/// A programme's name, or letters such as `FW`.
fn programmes_in(word: &str) -> Option<Vec<Programme>> {
    if let Some(named) = Programme::from_word(word) {
        return Some(vec![named]);
    }
    word.chars()
        .map(|letter| Programme::from_letter(&letter.to_string()))
        .collect()
}
