//! Whole numbers as people type them.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use serde::de::{self, Unexpected, Visitor};

use super::ValueError;
use super::error::excerpt;
use crate::text::to_serde_error;

crate::coded_enum! {
    #[derive(Default)]
    pub enum Notation as "notation" {
        #[default]
        Decimal = "dec",
        Hex = "hex",
    }
}

/// Reads `input` in `notation`, unless `0x` in front or `h` behind says that it is hex. `&` in
/// front, as some dispatch centres write a sub-address, says that it is decimal.
///
/// Spaces may stand anywhere (`28 818`). Dots must group thousands (`1.111.111`), so that `8.5` is
/// not taken for 85.
pub fn parse_number(input: &str, notation: Notation) -> Result<u64, ValueError> {
    let packed: String = input.chars().filter(|c| !c.is_whitespace()).collect();
    if let Some(decimal) = packed.strip_prefix('&') {
        return digits(decimal, 10).ok_or_else(|| ValueError::NotANumber(excerpt(input)));
    }
    let marked = packed
        .strip_prefix("0x")
        .or(packed.strip_prefix("0X"))
        .or(packed.strip_suffix(['h', 'H']));
    if marked.is_some() || notation == Notation::Hex {
        return digits(marked.unwrap_or(&packed), 16)
            .ok_or_else(|| ValueError::NotHex(excerpt(input)));
    }
    ungrouped(&packed)
        .and_then(|plain| digits(&plain, 10))
        .ok_or_else(|| ValueError::NotANumber(excerpt(input)))
}

/// Unlike `from_str_radix`, refuses a sign.
fn digits(input: &str, radix: u32) -> Option<u64> {
    u64::from_str_radix(input, radix)
        .ok()
        .filter(|_| input.chars().all(|c| c.is_digit(radix)))
}

fn ungrouped(input: &str) -> Option<String> {
    let Some((first, rest)) = input.split_once('.') else {
        return Some(input.to_owned());
    };
    let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
    (leads && rest.split('.').all(|group| group.len() == 3)).then(|| input.replace('.', ""))
}

/// Returns a number without the marks of `28 818` and `1.111.111`, and without the `,0` of a
/// formatted cell.
pub fn plain_number(input: &str) -> Result<Cow<'_, str>, ValueError> {
    if is_digits(input) {
        return Ok(input.into());
    }
    let packed: String = input.split_whitespace().collect();
    if packed.contains("E+") || packed.contains("e+") {
        return Err(ValueError::Exponent);
    }
    // In `7.320.0` digits are missing, since one mark cannot both group and end the whole number.
    let whole = [",00", ".00", ",0", ".0"]
        .iter()
        .find_map(|zeros| {
            let whole = packed.strip_suffix(zeros)?;
            (!whole.contains(&zeros[..1])).then_some(whole)
        })
        .unwrap_or(&packed);
    let mark = ['.', ',', '\'', '’']
        .into_iter()
        .find(|&mark| is_grouped_by(whole, mark));
    Ok(match mark {
        Some(mark) => whole.replace(mark, "").into(),
        None => whole.to_owned().into(),
    })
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

pub(super) fn is_digits(input: &str) -> bool {
    !input.is_empty() && input.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads a decimal number in any form that a cell or a form may have.
pub(super) fn parse_decimal(input: &str) -> Result<u64, ValueError> {
    parse_number(&plain_number(input)?, Notation::Decimal)
}

/// Takes a checked number from JSON: as a number, or as the text that was typed into a form.
pub(super) struct NumberOrText<T>(pub PhantomData<T>);

impl<T> Visitor<'_> for NumberOrText<T>
where
    T: TryFrom<u64, Error = ValueError> + FromStr<Err = ValueError>,
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("u64")
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        T::try_from(number).map_err(|error| to_serde_error(&error))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        match u64::try_from(number) {
            Ok(number) => self.visit_u64(number),
            Err(_) => Err(E::invalid_value(Unexpected::Signed(number), &self)),
        }
    }

    fn visit_str<E: de::Error>(self, typed: &str) -> Result<T, E> {
        typed.parse().map_err(|error| to_serde_error(&error))
    }
}

/// Gives a checked number type its parsing, from text with `$parse` and from JSON, through its
/// `TryFrom<u64>`.
macro_rules! checked_number {
    ($type:ty, $parse:path) => {
        impl std::str::FromStr for $type {
            type Err = $crate::types::ValueError;

            fn from_str(input: &str) -> Result<Self, Self::Err> {
                $parse(input)?.try_into()
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let visitor = $crate::types::number::NumberOrText(std::marker::PhantomData);
                deserializer.deserialize_any(visitor)
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}
pub(super) use checked_number;
