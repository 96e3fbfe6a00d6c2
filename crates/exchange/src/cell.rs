//! Values as they stand in people's cells.

use std::collections::HashMap;
use std::str::FromStr;
use std::sync::LazyLock;

use alarmwart_core::plan::{
    Ags, AreaLevel, GroupUse, PagerStatus, SenderKind, SirenKind, SirenStatus,
};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Language, Text};
use alarmwart_core::types::{
    Day, Gssi, Issi, Name, Notation, Note, Programme, SubAddress, parse_number,
};
use jiff::civil::Date;
use jiff::tz::Offset;
use jiff::{Timestamp, ToSpan};

use crate::column::simplify;

/// Germany and its BOS network, which stand before the ISSI in a radio's full identity.
const COUNTRY: u64 = 262;
const NETWORK: u64 = 1001;
/// The day from which Excel counts.
const EXCEL_EPOCH: Date = Date::constant(1899, 12, 30);

pub(crate) trait FromCell: Sized {
    /// Text is what the user sees, such as `007`. A number is its value, however it is formatted.
    const IS_READ_AS_SHOWN: bool = false;

    fn from_cell(cell: &str) -> Result<Self, Text>;
}

fn parsed<T: FromStr<Err: Explain>>(cell: &str) -> Result<T, Text> {
    cell.parse().map_err(|error: T::Err| error.text())
}

/// What people write for "there is none".
pub(crate) fn is_none(cell: &str) -> bool {
    let words = ["-", "--", "–", "—", "keine", "ohne", "entfällt", "none"];
    words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Without the spaces and dots of `28 818` and `1.111.111`, and the `,0` of a formatted cell.
pub(crate) fn compact(cell: &str) -> Result<String, Text> {
    if is_digits(cell) {
        return Ok(cell.to_owned());
    }
    let packed: String = cell.split_whitespace().collect();
    if packed.contains("E+") || packed.contains("e+") {
        return Err(text!("import-exponent"));
    }
    let whole = [",00", ".00", ",0", ".0"]
        .iter()
        .find_map(|zeros| packed.strip_suffix(zeros))
        .unwrap_or(&packed);
    for mark in ['.', ',', '\''] {
        if is_grouped_by(whole, mark) {
            return Ok(whole.replace(mark, ""));
        }
    }
    Ok(whole.to_owned())
}

fn is_grouped_by(number: &str, mark: char) -> bool {
    let Some((first, rest)) = number.split_once(mark) else {
        return false;
    };
    let is_first_group = (1..=3).contains(&first.len()) && is_digits(first);
    is_first_group
        && rest
            .split(mark)
            .all(|group| group.len() == 3 && is_digits(group))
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

/// The names of programmes, with whatever stands between them.
pub(crate) fn programmes(cell: &str) -> Result<Vec<Programme>, Text> {
    let mut programmes = Vec::new();
    for phrase in cell.split(['|', ';', ',', '/', '+', '&', '\n']) {
        if let Some(programme) = Programme::from_word(phrase) {
            programmes.push(programme);
        } else if let Ok(programme) = Programme::from_cell(phrase) {
            programmes.push(programme);
        } else {
            for word in phrase.split_whitespace() {
                if !matches!(word, "und" | "u." | "and") {
                    programmes.push(programme_named(word)?);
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

fn programme_named(word: &str) -> Result<Programme, Text> {
    match Programme::from_word(word) {
        Some(programme) => Ok(programme),
        None => Programme::from_cell(word),
    }
}

impl FromCell for Issi {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        let number = match without_network(cell)? {
            Some(issi) => issi,
            None => number(cell, Notation::Decimal)?,
        };
        Self::try_from(number).map_err(|error| error.text())
    }
}

/// The ISSI in `262-1001-5900001` or `262100105900001`. Nothing if the cell has another form.
fn without_network(cell: &str) -> Result<Option<u64>, Text> {
    // With country and network it has at least 14 digits.
    if cell.len() < 14 {
        return Ok(None);
    }
    let parts: Vec<&str> = cell.split(['-', '–', '/', ':', '.', ' ']).collect();
    let packed = compact(cell)?;
    let digits = packed.trim_start_matches('0');
    let parts = match parts[..] {
        [country, network, issi] if network.len() >= 4 => [country, network, issi],
        _ if is_digits(digits) && (14..=15).contains(&digits.len()) => {
            [&digits[..3], &digits[3..7], &digits[7..]]
        }
        _ => return Ok(None),
    };
    match parts.map(|part| part.parse::<u64>().ok()) {
        [Some(COUNTRY), Some(NETWORK), Some(issi)] => Ok(Some(issi)),
        [Some(_), Some(_), Some(_)] => Err(text!("import-other-network")),
        _ => Ok(None),
    }
}

impl FromCell for Gssi {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        let number = match without_network(cell)? {
            Some(gssi) => gssi,
            None => number(cell, Notation::Decimal)?,
        };
        Self::try_from(number).map_err(|error| error.text())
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
        match cell.to_lowercase().as_str() {
            "x" | "×" | "✓" | "✔" | "✗" => Ok(true),
            "1" | "ja" | "j" | "yes" | "y" | "wahr" | "true" => Ok(true),
            "-" | "–" | "0" | "nein" | "n" | "no" | "falsch" | "false" => Ok(false),
            _ => Err(text!("import-not-yes-or-no")),
        }
    }
}

impl FromCell for Day {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        let date = match compact(cell)?.parse::<i64>() {
            // Excel's days from 1954 to 2064. Smaller numbers are more likely years.
            Ok(days @ 20_000..60_000) => EXCEL_EPOCH.checked_add(days.days()),
            // ArcGIS's milliseconds, of a midnight in UTC or in German time.
            Ok(milliseconds @ 100_000_000_000..4_000_000_000_000) => {
                Timestamp::from_millisecond(milliseconds)
                    .map(|moment| Offset::constant(2).to_datetime(moment).date())
            }
            _ => return parsed(cell.split([' ', 'T']).next().unwrap_or(cell)),
        };
        date.map(Self).map_err(Text::verbatim)
    }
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
                let choice = WORDS.get(&simplify(cell)).copied();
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
    Programme {
        Test: "probe",
        Fire: "feuer f",
        Warning: "w",
        AllClear: "e",
        Special: "sonder",
    }
    SenderKind {
        Dispatch: "ils leitstelle",
        Mowas: "mowas",
        WorksBrigade: "werkfeuerwehr wf",
        Other: "sonstige sonstiger andere",
    }
    SirenKind {
        Motor: "motor motorsirene mechanisch motorisch mechanical",
        Electronic: "elektronisch elektronik elektronischesirene",
    }
    SirenStatus {
        Planned: "inplanung",
        Installed: "errichtet installiert montiert",
        InService: "aktiv betriebsbereit active",
        OutOfService: "inaktiv defekt stillgelegt abgebaut",
    }
}
