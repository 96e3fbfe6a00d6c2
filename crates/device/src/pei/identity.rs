//! Identities as the PEI writes them (6.5.3).

/// A TSI starts with 3 digits of country and 4 of network. Its SSI may have lost leading zeros.
const NETWORK_DIGITS: usize = 7;
const SSI_DIGITS: usize = 8;
const TSI: &str = "1";

/// The short identity in a short or a long one. `kind` is the type field, or empty.
pub(super) fn short_identity(written: &str, kind: &str) -> Option<u32> {
    let digits = written.trim().trim_matches('"');
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let start = match digits.len() {
        SSI_DIGITS if kind.trim() == TSI => NETWORK_DIGITS,
        1..=SSI_DIGITS => 0,
        9..=15 => NETWORK_DIGITS,
        length @ (16 | 17) => length - SSI_DIGITS,
        _ => return None,
    };
    digits[start..].parse().ok()
}
