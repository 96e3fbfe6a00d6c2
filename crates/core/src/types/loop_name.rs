//! Four-block names for loops (BY 2.3.2).

use std::fmt;
use std::str::FromStr;

use crate::text;
use crate::text::{Explain, Text};

/// An organisation padded to three characters, a place, `_`, and free text: `FW MINHM_Tagalarm`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LoopName {
    organisation: &'static str,
    place: String,
    function: String,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub enum LoopNameError {
    Organisation(String),
    NoUnderscore,
    Place(String),
    FunctionTooLong,
    Character(char),
}

impl LoopName {
    /// The codes of BY figure 7.
    pub const ORGANISATIONS: [&str; 15] = [
        "FW", "ILS", "ASB", "BRK", "BGW", "DLR", "DGS", "JUH", "MHD", "CHR", "WW", "RD", "KAT",
        "THW", "SON",
    ];
    const MAX_PLACE: usize = 5;
    pub(crate) const MAX_FUNCTION: usize = 11;

    pub fn new(organisation: &str, place: &str, function: &str) -> Result<Self, LoopNameError> {
        Ok(Self {
            organisation: Self::check_blocks(organisation, place, function)?,
            place: place.to_owned(),
            function: function.to_owned(),
        })
    }

    /// Like parsing it, without keeping the result.
    pub(crate) fn check(name: &str) -> Result<(), LoopNameError> {
        let [organisation, place, function] = blocks(name)?;
        Self::check_blocks(organisation, place, function).map(drop)
    }

    /// Gives the organisation's code.
    fn check_blocks(
        organisation: &str,
        place: &str,
        function: &str,
    ) -> Result<&'static str, LoopNameError> {
        let known = Self::ORGANISATIONS
            .into_iter()
            .find(|known| *known == organisation);
        let organisation =
            known.ok_or_else(|| LoopNameError::Organisation(organisation.to_owned()))?;
        // Block 2 is not padded with spaces.
        if !(1..=Self::MAX_PLACE).contains(&place.chars().count())
            || place.contains('_')
            || place.trim() != place
        {
            return Err(LoopNameError::Place(place.to_owned()));
        }
        if function.chars().count() > Self::MAX_FUNCTION {
            return Err(LoopNameError::FunctionTooLong);
        }
        match place
            .chars()
            .chain(function.chars())
            .find(|&c| !is_latin_9(c))
        {
            Some(foreign) => Err(LoopNameError::Character(foreign)),
            None => Ok(organisation),
        }
    }

    /// Refuses what cannot be the second block of any name.
    pub(crate) fn check_place(place: &str) -> Result<(), LoopNameError> {
        Self::check_blocks(Self::ORGANISATIONS[0], place, "").map(drop)
    }

    /// Whether a pager can show this character.
    pub(crate) fn allows(character: char) -> bool {
        is_latin_9(character)
    }

    pub fn organisation(&self) -> &'static str {
        self.organisation
    }

    pub fn place(&self) -> &str {
        &self.place
    }

    pub fn function(&self) -> &str {
        &self.function
    }
}

/// The organisation, the place and the function.
fn blocks(name: &str) -> Result<[&str; 3], LoopNameError> {
    let (head, function) = name.split_once('_').ok_or(LoopNameError::NoUnderscore)?;
    let (organisation, place) =
        head.split_at(head.char_indices().nth(3).map_or(head.len(), |(at, _)| at));
    Ok([organisation.trim_end_matches(' '), place, function])
}

fn is_latin_9(c: char) -> bool {
    !c.is_control()
        && (c.is_ascii()
            || !encoding_rs::ISO_8859_15
                .encode(c.encode_utf8(&mut [0; 4]))
                .2)
}

impl FromStr for LoopName {
    type Err = LoopNameError;

    fn from_str(name: &str) -> Result<Self, LoopNameError> {
        let [organisation, place, function] = blocks(name)?;
        Self::new(organisation, place, function)
    }
}

impl fmt::Display for LoopName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{:<3}{}_{}",
            self.organisation, self.place, self.function
        )
    }
}

impl Explain for LoopNameError {
    fn text(&self) -> Text {
        match self {
            Self::Organisation(code) => text!(
                "loop-name-organisation",
                code,
                known = LoopName::ORGANISATIONS[..]
            ),
            Self::NoUnderscore => text!("loop-name-no-underscore"),
            Self::Place(place) => text!("loop-name-place", place, limit = LoopName::MAX_PLACE),
            Self::FunctionTooLong => text!("loop-name-function", limit = LoopName::MAX_FUNCTION),
            Self::Character(character) => text!("loop-name-character", character),
        }
    }
}
