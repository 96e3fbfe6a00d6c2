//! Where a cell is on its sheet.

use std::fmt;

use crate::sheet::column_name;

/// Both count from 0. Places are ordered row by row.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub row: usize,
    pub column: usize,
}

/// A rectangle of cells.
#[derive(Debug, Clone, Copy)]
pub(super) struct Area {
    pub first: Place,
    pub last: Place,
}

impl Place {
    /// The last cell that a workbook can have.
    pub const LAST: Self = Self {
        row: (1 << 20) - 1,
        column: (1 << 14) - 1,
    };

    /// Reads a name such as `B4`.
    pub fn parse(name: &str) -> Option<Self> {
        let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_alphabetic())?);
        if letters.len() > 3 {
            return None;
        }
        let letters = letters
            .bytes()
            .map(|letter| letter.to_ascii_uppercase() - b'A');
        let number = letters.fold(0, |number, letter| number * 26 + usize::from(letter) + 1);
        let place = Self {
            row: digits.parse::<usize>().ok()?.checked_sub(1)?,
            column: number.checked_sub(1)?,
        };
        place.is_on_sheet().then_some(place)
    }

    pub fn is_on_sheet(self) -> bool {
        self.row <= Self::LAST.row && self.column <= Self::LAST.column
    }

    pub fn down(self, rows: usize) -> Self {
        Self {
            row: self.row + rows,
            ..self
        }
    }

    /// Returns the bottom right corner of a rectangle that has both.
    pub fn extended_to(self, other: Self) -> Self {
        Self {
            row: self.row.max(other.row),
            column: self.column.max(other.column),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", column_name(self.column), self.row + 1)
    }
}

impl Area {
    pub fn of(place: Place) -> Self {
        Self {
            first: place,
            last: place,
        }
    }

    /// Reads a name such as `A1:C2`.
    pub fn parse(name: &str) -> Option<Self> {
        let (first, last) = name.split_once(':')?;
        let first = Place::parse(first)?;
        Some(Self {
            first,
            last: first.extended_to(Place::parse(last)?),
        })
    }

    pub fn contains(self, place: Place) -> bool {
        (self.first.row..=self.last.row).contains(&place.row)
            && (self.first.column..=self.last.column).contains(&place.column)
    }

    pub fn below(self) -> Place {
        Place {
            row: self.last.row + 1,
            ..self.first
        }
    }

    pub fn beside(self) -> Place {
        Place {
            column: self.last.column + 1,
            ..self.first
        }
    }
}
