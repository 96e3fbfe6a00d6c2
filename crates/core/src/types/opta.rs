//! The operational-tactical address of a siren's radio in Baden-Württemberg (BW 4.2).

use std::fmt;
use std::str::FromStr;

use super::ValueError;
use super::error::excerpt;

/// 24 characters: `BW`, `ALR`, the district in 3, the place in 5, `SIRENE` in 8, the number in 2, one to spare.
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
        let fits = |block: &str, width| {
            let allowed = |c: char| c.is_uppercase() || c.is_ascii_digit() || "#-".contains(c);
            (1..=width).contains(&block.chars().count()) && block.chars().all(allowed)
        };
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

impl FromStr for Opta {
    type Err = ValueError;

    /// The regulation's text puts the number into block 4.3 and its example into the last position. Both are read.
    fn from_str(input: &str) -> Result<Self, ValueError> {
        let refused = || ValueError::Opta(excerpt(input));
        let chars: Vec<char> = format!("{input:<24}").chars().collect();
        let chars: [char; 24] = chars.try_into().map_err(|_| refused())?;
        let block = |from: usize, to: usize| {
            chars[from..to]
                .iter()
                .collect::<String>()
                .trim_end()
                .to_owned()
        };
        if block(0, 5) != "BWALR" || block(13, 21) != "SIRENE" {
            return Err(refused());
        }
        let (number, supplement) = match block(21, 23).trim() {
            "" => (block(23, 24), None),
            number => (number.to_owned(), block(23, 24).chars().next()),
        };
        let number = number
            .parse()
            .ok()
            .filter(|_| !number.starts_with('+'))
            .ok_or_else(refused)?;
        Ok(Self {
            supplement,
            ..Self::new(&block(5, 8), &block(8, 13), number).map_err(|_| refused())?
        })
    }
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
