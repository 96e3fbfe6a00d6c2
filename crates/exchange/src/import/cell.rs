//! Values as they stand in people's cells.

use std::collections::HashMap;
use std::str::FromStr;
use std::sync::LazyLock;

use alarmwart_core::plan::{AreaLevel, GroupUse, PagerStatus, SenderKind, SirenKind, SirenStatus};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Language, Text};
use alarmwart_core::types::{
    Day, Gssi, Issi, Name, Notation, Note, Programme, SubAddress, parse_number,
};
use jiff::ToSpan;
use jiff::civil::Date;

use crate::column::simplify;

pub(super) trait FromCell: Sized {
    fn from_cell(cell: &str) -> Result<Self, Text>;
}

fn parsed<T: FromStr<Err: Explain>>(cell: &str) -> Result<T, Text> {
    cell.parse().map_err(|error: T::Err| error.text())
}

/// Without the spaces and the dots of `28 818` and `1.111.111`, and the `,0` of a cell formatted with decimals.
pub(super) fn compact(cell: &str) -> Result<String, Text> {
    let compact: String = cell.chars().filter(|c| !c.is_whitespace()).collect();
    if compact.to_uppercase().contains("E+") {
        return Err(text!("import-exponent"));
    }
    let whole = [",00", ".00", ",0", ".0"]
        .iter()
        .find_map(|zeros| compact.strip_suffix(zeros))
        .unwrap_or(&compact);
    let is_grouped = |mark: char| {
        whole.split(mark).enumerate().all(|(at, group)| {
            group.bytes().all(|byte| byte.is_ascii_digit())
                && if at == 0 {
                    (1..=3).contains(&group.len())
                } else {
                    group.len() == 3
                }
        })
    };
    Ok(['.', ',', '\'']
        .into_iter()
        .find(|&mark| is_grouped(mark))
        .map_or_else(|| whole.to_owned(), |mark| whole.replace(mark, "")))
}

/// `0x4982` and `4982h` are hex whatever the column says.
pub(super) fn number(cell: &str, notation: Notation) -> Result<u64, Text> {
    let digits = compact(cell)?;
    digits
        .strip_suffix(['h', 'H'])
        .map_or_else(
            || parse_number(&digits, notation),
            |hex| parse_number(hex, Notation::Hex),
        )
        .map_err(|error| error.text())
}

pub(super) fn sub_address(cell: &str, notation: Notation) -> Result<SubAddress, Text> {
    SubAddress::try_from(number(cell, notation)?).map_err(|error| error.text())
}

impl FromCell for Issi {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        Self::try_from(number(cell, Notation::Decimal)?).map_err(|error| error.text())
    }
}

impl FromCell for Gssi {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        Self::try_from(number(cell, Notation::Decimal)?).map_err(|error| error.text())
    }
}

impl FromCell for Name {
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
    fn from_cell(cell: &str) -> Result<Self, Text> {
        parsed(cell)
    }
}

impl FromCell for bool {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        match cell.to_lowercase().as_str() {
            "x" | "×" | "✓" | "✔" | "✗" | "1" | "ja" | "j" | "yes" | "y" | "wahr" | "true" => {
                Ok(true)
            }
            "-" | "–" | "0" | "nein" | "n" | "no" | "falsch" | "false" => Ok(false),
            _ => Err(text!("import-not-yes-or-no")),
        }
    }
}

impl FromCell for Day {
    fn from_cell(cell: &str) -> Result<Self, Text> {
        // From 1954 to 2064; smaller numbers are more likely years.
        if let Ok(serial @ 20_000..60_000) = compact(cell)?.parse::<i32>() {
            return Date::constant(1899, 12, 30)
                .checked_add(serial.days())
                .map_err(Text::verbatim)
                .and_then(|day| parsed(&day.to_string()));
        }
        parsed(cell.split([' ', 'T']).next().unwrap_or(cell))
    }
}

/// A choice is named by its code, its label in either language, or one of the words here.
macro_rules! choices {
    ($($choice:ty { $($variant:ident: $words:literal),* })*) => {$(
        impl FromCell for $choice {
            fn from_cell(cell: &str) -> Result<Self, Text> {
                static WORDS: LazyLock<HashMap<String, $choice>> = LazyLock::new(|| {
                    let labels = <$choice>::ALL.iter().flat_map(|&choice| {
                        Language::ALL.iter().map(move |&language| choice.label().render(language)).chain([choice.code().to_owned()]).map(move |word| (simplify(&word), choice))
                    });
                    labels$(.chain($words.split(' ').map(|word| (word.to_owned(), <$choice>::$variant))))*.collect()
                });
                WORDS.get(&simplify(cell)).copied().ok_or_else(|| text!("import-not-a-choice", choices = Self::ALL.to_vec()))
            }
        }
    )*};
}

choices! {
    AreaLevel { District: "kreis landkreis stadtkreis kreisweit", Municipality: "gemeinde stadt kommune", Locality: "ortsteil stadtteil ort" }
    GroupUse {}
    PagerStatus { InUse: "aktiv ausgegeben inbetrieb imeinsatz active", Spare: "reserve lager ersatz", InRepair: "reparatur defekt", Lost: "verloren verlust gestohlen" }
    Programme { Test: "probe", Fire: "feuer f", Warning: "w", AllClear: "e", Special: "sonder" }
    SenderKind { Dispatch: "ils leitstelle", Mowas: "mowas", WorksBrigade: "werkfeuerwehr wf", Other: "sonstige sonstiger andere" }
    SirenKind { Motor: "motor motorsirene mechanisch e57 motorisch", Electronic: "elektronisch elektronik elektronischesirene hochleistungssirene" }
    SirenStatus { Planned: "inplanung", Installed: "errichtet installiert montiert", InService: "aktiv betriebsbereit active", OutOfService: "inaktiv defekt stillgelegt abgebaut" }
}
