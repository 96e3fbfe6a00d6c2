//! Whole numbers as people type them.

use super::ValueError;
use super::error::excerpt;

crate::coded_enum! {
    #[derive(Default)]
    pub enum Notation as "notation" {
        #[default]
        Decimal = "dec",
        Hex = "hex",
    }
}

/// Reads `input` in `notation`, unless `0x` in front or `h` behind says that it is hex.
///
/// Spaces may stand anywhere (`28 818`). Dots must group thousands (`1.111.111`), so that `8.5` is
/// not taken for 85.
pub fn parse_number(input: &str, notation: Notation) -> Result<u64, ValueError> {
    let packed: String = input.chars().filter(|c| !c.is_whitespace()).collect();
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

/// Gives a checked number type its parsing, from text and from JSON, through its `TryFrom<u64>`.
macro_rules! checked_number {
    ($type:ty) => {
        impl std::str::FromStr for $type {
            type Err = $crate::types::ValueError;

            fn from_str(input: &str) -> Result<Self, Self::Err> {
                $crate::types::parse_number(input, $crate::types::Notation::Decimal)?.try_into()
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                u64::deserialize(deserializer)?
                    .try_into()
                    .map_err(|error| $crate::text::to_serde_error(&error))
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
