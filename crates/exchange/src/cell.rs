//! Values as they stand in people's cells.

use std::borrow::Cow;
use std::collections::HashMap;
use std::str::FromStr;
use std::sync::LazyLock;

use alarmwart_core::commissioning::{Detail, SiteInput};
use alarmwart_core::plan::{
    Ags, AreaLevel, GroupUse, PagerStatus, SenderKind, SirenKind, SirenStatus,
};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Language, Text};
pub(crate) use alarmwart_core::types::is_none;
use alarmwart_core::types::{
    Day, Gssi, Issi, Name, Notation, Note, Programme, SubAddress, When, parse_flag, parse_number,
    plain_number,
};

use crate::column::simplify;

/// Fewer letters than these are no abbreviation, but a letter that stands for something.
const SHORTEST_ABBREVIATION: usize = 3;

pub(crate) trait FromCell: Sized {
    /// Text is what the user sees, such as `007`. A number is its value, however it is formatted.
    const IS_READ_AS_SHOWN: bool = false;

    fn from_cell(cell: &str) -> Result<Self, Text>;
}

fn parsed<T: FromStr<Err: Explain>>(cell: &str) -> Result<T, Text> {
    cell.parse().map_err(|error: T::Err| error.text())
}

/// Without the spaces and dots of `28 818` and `1.111.111`, and the `,0` of a formatted cell.
pub(crate) fn compact(cell: &str) -> Result<String, Text> {
    let plain = plain_number(cell).map_err(|error| error.text())?;
    Ok(plain.into_owned())
}

/// Whether a cell is an ISSI that is too long to be a count or an address.
pub(crate) fn is_full_issi(cell: &str) -> bool {
    cell.len() >= 6 && cell.parse().is_ok_and(|issi: Issi| issi.get() >= 100_000)
}

pub(crate) fn is_digits(words: &str) -> bool {
    !words.is_empty() && words.bytes().all(|byte| byte.is_ascii_digit())
}

/// `0x4982` and `4982h` are hex whatever the column says.
pub(crate) fn number(cell: &str, notation: Notation) -> Result<u64, Text> {
    parse_number(&compact(cell)?, notation).map_err(|error| error.text())
}

pub(crate) fn sub_address(cell: &str, notation: Notation) -> Result<SubAddress, Text> {
    SubAddress::try_from(number(cell, notation)?).map_err(|error| error.text())
}

/// An id or a serial number, unless a spreadsheet has rounded it to something like `8,9E+18`.
pub(crate) fn with_all_digits<T: FromCell>(cell: &str) -> Result<T, Text> {
    let is_rounded = cell.split_once(['E', 'e']).is_some_and(|(digits, power)| {
        digits.replace(',', ".").parse::<f64>().is_ok()
            && power.strip_prefix('+').is_some_and(is_digits)
    });
    if is_rounded {
        return Err(text!("import-digits-lost"));
    }
    T::from_cell(cell)
}

/// Returns a cell as a user would type it for this detail. It is empty if the cell says "none".
pub(crate) fn detail_text(detail: Detail, cell: &str) -> Result<Cow<'_, str>, Text> {
    Ok(match detail.input() {
        SiteInput::Line | SiteInput::Lines => with_all_digits::<Note>(cell).map(|_| cell.into())?,
        _ if is_none(cell) => "".into(),
        SiteInput::Day => Day::from_cell(cell)?.to_string().into(),
        SiteInput::Number | SiteInput::Choice(_) => cell.into(),
    })
}

/// Returns whether the detail is a number or a day, whose cell counts however it is formatted.
pub(crate) fn is_read_by_value(detail: Detail) -> bool {
    matches!(detail.input(), SiteInput::Number | SiteInput::Day)
}

/// The names of programmes, with whatever stands between them.
pub(crate) fn programmes(cell: &str) -> Result<Vec<Programme>, Text> {
    let mut programmes = Vec::new();
    for phrase in cell.split(['|', ';', ',', '/', '+', '&', '\n']) {
        if let Ok(programme) = Programme::from_cell(phrase) {
            programmes.push(programme);
        } else {
            for word in phrase.split_whitespace() {
                if !matches!(word, "und" | "u." | "and") {
                    programmes.push(Programme::from_cell(word)?);
                }
            }
        }
    }
    let mut distinct = Vec::new();
    for programme in programmes {
        if !distinct.contains(&programme) {
            distinct.push(programme);
        }
    }
    Ok(distinct)
}

impl FromCell for Programme {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        let named = Self::from_word(cell).or_else(|| Self::from_letter(&simplify(cell)));
        named.ok_or_else(|| text!("import-not-a-choice", choices = Self::ALL.to_vec()))
    }
}

impl FromCell for Issi {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        // Such as "folgt" or "?".
        if !cell.contains(|letter: char| letter.is_ascii_digit()) {
            return cell.parse().map_err(|_| text!("import-issi-in-words"));
        }
        parsed(cell)
    }
}

impl FromCell for Gssi {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        parsed(cell)
    }
}

impl FromCell for Ags {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        parsed(&compact(cell)?)
    }
}

impl FromCell for Name {
    const IS_READ_AS_SHOWN: bool = true;

    /// A cell may wrap its text; a name does not.
    fn from_cell(cell: &str) -> Result<Self, Text> {
        if cell.contains('\n') {
            parsed(&cell.split_whitespace().collect::<Vec<_>>().join(" "))
        } else {
            parsed(cell)
        }
    }
}

impl FromCell for Note {
    const IS_READ_AS_SHOWN: bool = true;

    fn from_cell(cell: &str) -> Result<Self, Text> {
        parsed(cell)
    }
}

impl FromCell for bool {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        // In a list this is a cross. A maker's tool may mean no by it.
        let flag = parse_flag(cell).or((cell == "✗").then_some(true));
        flag.ok_or_else(|| text!("import-not-yes-or-no"))
    }
}

impl FromCell for Day {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        let when = When::read_cell(cell).or_else(|| When::read_cell(&compact(cell).ok()?));
        when.and_then(When::day).map_or_else(|| parsed(cell), Ok)
    }
}

/// The choice that a cell names, or the only one that it shortens, as "elektron." does.
fn choice_in<T: Copy + PartialEq>(words: &HashMap<String, T>, cell: &str) -> Option<T> {
    let word = simplify(cell);
    if let Some(&choice) = words.get(&word) {
        return Some(choice);
    }
    if !cell.ends_with('.') || word.len() < SHORTEST_ABBREVIATION {
        return None;
    }
    let mut begun = words.iter().filter(|(known, _)| known.starts_with(&word));
    let (_, &first) = begun.next()?;
    begun.all(|(_, &other)| other == first).then_some(first)
}

/// The simplified words for each choice: its code, its label in either language, and `synonyms`.
fn words_for<T: Copy>(
    choices: impl Iterator<Item = (T, &'static str, Text)>,
    synonyms: &[(T, &str)],
) -> HashMap<String, T> {
    let mut words = HashMap::new();
    for (choice, code, label) in choices {
        words.insert(simplify(code), choice);
        for &language in Language::ALL {
            words.insert(simplify(&label.render(language)), choice);
        }
    }
    for &(choice, listed) in synonyms {
        words.extend(listed.split(' ').map(|word| (word.to_owned(), choice)));
    }
    words
}

macro_rules! choices {
    ($($choice:ty { $($variant:ident: $words:literal,)* })*) => {$(
        impl FromCell for $choice {
            fn from_cell(cell: &str) -> Result<Self, Text> {
                static WORDS: LazyLock<HashMap<String, $choice>> = LazyLock::new(|| {
                    let all = <$choice>::ALL.iter();
                    let labelled = all.map(|&choice| (choice, choice.code(), choice.label()));
                    words_for(labelled, &[$((<$choice>::$variant, $words)),*])
                });
                let choice = choice_in(&WORDS, cell);
                choice.ok_or_else(|| text!("import-not-a-choice", choices = Self::ALL.to_vec()))
            }
        }
    )*};
}

choices! {
    AreaLevel {
        District: "kreis landkreis stadtkreis kreisweit",
        Municipality: "gemeinde stadt kommune",
        Locality: "ortsteil stadtteil ort",
    }
    GroupUse {}
    PagerStatus {
        InUse: "aktiv ausgegeben inbetrieb imeinsatz active",
        Spare: "reserve lager ersatz",
        InRepair: "reparatur defekt",
        Lost: "verloren verlust gestohlen",
    }
    SenderKind {
        Dispatch: "ils leitstelle",
        Mowas: "mowas",
        WorksBrigade: "werkfeuerwehr wf",
        Other: "sonstige sonstiger andere",
    }
    SirenKind {
        Motor: "motor motorsirene mechanisch motorisch mechanical elektromechanisch",
        Electronic: "elektronisch elektronik elektronischesirene",
    }
    SirenStatus {
        Planned: "inplanung",
        Installed: "errichtet installiert montiert",
        InService: "aktiv betriebsbereit active ibetr",
        OutOfService: "inaktiv defekt stillgelegt abgebaut abetr",
    }
}
