//! What a spreadsheet does to the cells of a CSV file that it only opens and saves again.

use alarmwart_core::types::Day;

use crate::cell::{FromCell, is_digits};
use crate::export::decimal;
use crate::sheet::guard;

/// A spreadsheet's numbers have this many digits.
const NUMBER_DIGITS: usize = 15;
/// Degrees with this many decimals are good to a metre.
const FEWEST_DECIMALS: usize = 5;
/// As a German or an English Excel shortens them.
const MONTHS: [&str; 17] = [
    "jan", "feb", "mar", "mär", "mrz", "apr", "mai", "may", "jun", "jul", "aug", "sep", "okt",
    "oct", "nov", "dez", "dec",
];

/// Whether a spreadsheet may have made `now` of `exported`, such as `7` of `007`.
pub(super) fn is_reformatted(exported: &str, now: &str) -> bool {
    !now.is_empty()
        && (is_same_number(exported, now)
            || is_same_amount(exported, now)
            || is_same_time(exported, now)
            || is_same_truth(exported, now)
            || has_become_a_date(exported, now)
            || has_lost_letters(exported, now)
            || guard(exported) == now)
}

fn is_same_number(exported: &str, now: &str) -> bool {
    let (Some(before), Some(after)) = (decimal(exported), decimal(now)) else {
        return false;
    };
    if now.contains("E+") {
        // It is shown with two decimals.
        return ((before - after) / before).abs() < 0.01;
    }
    if is_digits(exported) && exported.len() > NUMBER_DIGITS {
        return has_lost_digits(exported, now);
    }
    // A spreadsheet drops zeros, and adds none.
    before == after && now.len() <= exported.len()
}

/// A long number keeps its first digits, cut off or rounded up, and the rest become zeros.
fn has_lost_digits(exported: &str, now: &str) -> bool {
    let kept = |number: &str| number.get(..NUMBER_DIGITS)?.parse::<u64>().ok();
    let (Some(before), Some(after)) = (kept(exported), kept(now)) else {
        return false;
    };
    let mut rest = now.bytes().skip(NUMBER_DIGITS);
    now.len() == exported.len()
        && (after == before || after == before + 1)
        && rest.all(|digit| digit == b'0')
}

/// `1.200,50 €` becomes `1200,5`, and `10%` becomes `10,00%` or `0,1`.
fn is_same_amount(exported: &str, now: &str) -> bool {
    let is_formatted = exported.ends_with(['€', '%']) || without_thousands(exported).is_some();
    is_formatted && amount(exported).is_some_and(|before| amount(now) == Some(before))
}

fn amount(cell: &str) -> Option<f64> {
    let digits = cell.trim_end_matches(['€', '%', ' ']);
    let number = decimal(without_thousands(digits).as_deref().unwrap_or(digits))?;
    Some(if cell.ends_with('%') {
        number / 100.0
    } else {
        number
    })
}

/// Returns nothing unless the number has points between its thousands.
fn without_thousands(number: &str) -> Option<String> {
    let whole = number.split(',').next()?;
    let (first, rest) = whole.split_once('.')?;
    let is_grouped = is_digits(first) && rest.split('.').all(|group| group.len() == 3);
    is_grouped.then(|| number.replace('.', ""))
}

/// `8:30` becomes `08:30:00`.
fn is_same_time(exported: &str, now: &str) -> bool {
    let [exported, now] = [exported, now].map(|time| time.trim_start_matches('0'));
    exported.contains(':') && matches!(now.strip_prefix(exported), Some("" | ":00" | ":00 AM"))
}

/// `true` becomes `WAHR`.
fn is_same_truth(exported: &str, now: &str) -> bool {
    let exported = exported.to_uppercase();
    let mut truths = [["TRUE", "WAHR"], ["FALSE", "FALSCH"]].into_iter();
    truths.any(|words| words.contains(&exported.as_str()) && words.contains(&now))
}

/// `2026-03-01` becomes `01.03.2026`, and `1-2` becomes `01. Feb`.
fn has_become_a_date(exported: &str, now: &str) -> bool {
    let parts: Vec<&str> = exported.split(['-', '.', '/']).collect();
    if !parts.iter().all(|part| is_digits(part)) {
        return false;
    }
    let day = Day::from_cell(now).ok();
    match parts.len() {
        2 => day.is_some() || has_month_and_number(now) || has_become_american(&parts, now),
        3 => day.is_some() && day == Day::from_cell(exported).ok(),
        _ => false,
    }
}

/// `3/4` becomes `03/04/26`.
fn has_become_american(parts: &[&str], now: &str) -> bool {
    let padded = Vec::from_iter(parts.iter().map(|part| format!("{part:0>2}/")));
    now.strip_prefix(&padded.concat()).is_some_and(is_digits)
}

fn has_month_and_number(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let words = cell.split([' ', '.', '-']).filter(|word| !word.is_empty());
    match Vec::from_iter(words)[..] {
        [month, number] | [number, month] if MONTHS.contains(&month) => is_digits(number),
        _ => false,
    }
}

/// Excel's own CSV has a question mark for each letter that its code page lacks.
fn has_lost_letters(exported: &str, now: &str) -> bool {
    let mut pairs = exported.chars().zip(now.chars());
    exported.chars().count() == now.chars().count()
        && pairs.all(|(before, after)| before == after || (after == '?' && !before.is_ascii()))
}

/// Whether `now` is the position `exported` with fewer decimals, or without its decimal marks.
/// Both are a latitude and a longitude with a space between them.
pub(super) fn is_same_position(exported: &str, now: &str) -> bool {
    match (exported.split_once(' '), now.split_once(' ')) {
        (Some(exported), Some(now)) => {
            is_same_angle(exported.0, now.0) && is_same_angle(exported.1, now.1)
        }
        _ => false,
    }
}

fn is_same_angle(exported: &str, now: &str) -> bool {
    let now = now.replace(',', ".");
    let decimals = now.rsplit_once('.').map_or(0, |(_, digits)| digits.len());
    match (decimal(exported), decimal(&now)) {
        (Some(before), Some(after)) if after.abs() <= 180.0 => {
            let is_rounded = decimals >= FEWEST_DECIMALS && format!("{before:.decimals$}") == now;
            is_rounded || (before - after).abs() < 1e-8
        }
        _ => exported.replace('.', "") == now.replace('.', ""),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reformatting_is_told_from_editing() {
        for (exported, reformatted, edited) in [
            ("007", "7", "8"),
            ("7,50", "7,5", "07,50"),
            ("1E50", "1,00E+50", "1,00E+51"),
            ("8949226123456789012", "8,95E+18", "8949226123456789013"),
            (
                "8949226123456789012",
                "8949226123456780000",
                "8949226123456700000",
            ),
            ("2026-03-01", "01.03.2026", "02.03.2026"),
            ("1-2", "01. Feb", "1-3"),
            ("3/4", "03/04/26", "3/4/5"),
            ("1.200,50", "1200.5", "1200,6"),
            ("5 €", "5,00 €", "6 €"),
            ("10%", "0.1", "10"),
            ("8:30", "08:30:00", "8:30 Uhr"),
            ("true", "WAHR", "FALSCH"),
            ("Łukasz", "?ukasz", "Lukasz"),
            ("+49 171", "'+49 171", "49 171"),
        ] {
            assert!(is_reformatted(exported, reformatted), "{reformatted}");
            assert!(!is_reformatted(exported, edited), "{edited}");
        }
    }

    #[test]
    fn a_rounded_position_is_the_same_but_a_moved_one_is_not() {
        let exported = "48.1371543219 11.5";
        assert!(is_same_position(exported, "48,13715432 11,5"));
        assert!(is_same_position(exported, "481.371.543.219 11,5"));
        assert!(!is_same_position(exported, "48,14 11,5"));
        assert!(!is_same_position(exported, "48,137155 11,5"));
    }
}
