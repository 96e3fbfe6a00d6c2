//! The operational-tactical address of a siren's radio in Baden-Württemberg (BW 4.2).

use std::fmt;
use std::str::FromStr;

use super::ValueError;
use super::error::excerpt;

/// 24 characters: `BW`, `ALR`, the district in 3, the place in 5, `SIRENE` in 8, the number in 2,
/// one to spare.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Opta {
    district: String,
    place: String,
    number: u8,
    supplement: Option<char>,
}

impl Opta {
    /// `district` is the code from the state's OPTA plan, such as `KA#`.
    pub fn new(district: &str, place: &str, number: u8) -> Result<Self, ValueError> {
        let opta = Self {
            district: district.to_owned(),
            place: place.to_owned(),
            number,
            supplement: None,
        };
        if fits(district, 3) && fits(place, 5) && (1..=99).contains(&number) {
            Ok(opta)
        } else {
            Err(ValueError::Opta(excerpt(&opta.to_string())))
        }
    }
}

fn fits(block: &str, width: usize) -> bool {
    (1..=width).contains(&block.chars().count())
        && block
            .chars()
            .all(|c| c.is_uppercase() || c.is_ascii_digit() || "#-".contains(c))
}

/// Without the spaces that pad it.
fn block(characters: &[char]) -> String {
    String::from_iter(characters).trim_end().to_owned()
}

impl FromStr for Opta {
    type Err = ValueError;

    fn from_str(input: &str) -> Result<Self, ValueError> {
        read(input).ok_or_else(|| ValueError::Opta(excerpt(input)))
    }
}

fn read(input: &str) -> Option<Opta> {
    let padded: Vec<char> = format!("{input:<24}").chars().collect();
    let all: [char; 24] = padded.try_into().ok()?;
    if block(&all[..5]) != "BWALR" || block(&all[13..21]) != "SIRENE" {
        return None;
    }
    // The regulation's text puts the number into block 4.3, and its example into the last position.
    let last = block(&all[23..]);
    let (number, supplement) = match block(&all[21..23]).trim() {
        "" => (last, None),
        number => (number.to_owned(), last.chars().next()),
    };
    if number.starts_with('+') {
        return None;
    }
    let opta = Opta::new(
        &block(&all[5..8]),
        &block(&all[8..13]),
        number.parse().ok()?,
    )
    .ok()?;
    Some(Opta { supplement, ..opta })
}

impl fmt::Display for Opta {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            district,
            place,
            number,
            supplement,
        } = self;
        write!(
            f,
            "BWALR{district:<3}{place:<5}SIRENE  {number:<2}{}",
            supplement.unwrap_or(' ')
        )
    }
}
