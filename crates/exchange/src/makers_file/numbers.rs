//! Numbers as tools write them: decimal or hex, in either case, with padding, a prefix or a suffix.

use alarmwart_core::plan::NumberForm;
use alarmwart_core::types::Notation;

const NOTATIONS: [Notation; 2] = [Notation::Decimal, Notation::Hex];
const MAX_DIGITS: usize = 16;
const MAX_AFFIX: usize = 8;

/// A number as it stands in a file, in its three parts.
struct Spelling<'a> {
    prefix: &'a str,
    digits: &'a str,
    suffix: &'a str,
    value: u32,
}

impl<'a> Spelling<'a> {
    /// Takes the last run of digits for the number. Whatever else has a digit is refused.
    fn of(text: &'a str, notation: Notation) -> Option<Self> {
        if text.len() > MAX_DIGITS + 2 * MAX_AFFIX {
            return None;
        }
        let radix = radix(notation);
        let number = text.trim_end_matches(|c: char| !c.is_digit(radix));
        let prefix = number.trim_end_matches(|c: char| c.is_digit(radix));
        let (digits, suffix) = (&number[prefix.len()..], &text[number.len()..]);
        let is_marked = prefix.ends_with(['x', 'X', '$'])
            || prefix.starts_with(['&'])
            || suffix.eq_ignore_ascii_case("h");
        let is_prefix_sound = matches!(prefix, "0x" | "0X" | "16#")
            || !prefix.contains(|c: char| c.is_ascii_digit() || c == '-');
        let is_sound = is_prefix_sound
            && prefix.len().max(suffix.len()) <= MAX_AFFIX
            && (notation == Notation::Hex || !is_marked || suffix == "h");
        let value = u32::from_str_radix(digits, radix).ok();
        value.filter(|_| is_sound).map(|value| Self {
            prefix,
            digits,
            suffix,
            value,
        })
    }

    fn is_padded(&self) -> bool {
        self.digits.len() > 1 && self.digits.starts_with('0')
    }
}

fn radix(notation: Notation) -> u32 {
    match notation {
        Notation::Decimal => 10,
        Notation::Hex => 16,
    }
}

/// Returns what a text would be as a decimal and as a hex number.
pub(super) fn readings(text: &str) -> [Option<u32>; 2] {
    NOTATIONS.map(|notation| Spelling::of(text, notation).map(|spelling| spelling.value))
}

/// Returns the runs of letters and digits in a text, any of which may be a number.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric());
    words.filter(|word| !word.is_empty())
}

/// Returns the form in which each sample's text is its number, if there is one.
pub(super) fn form_of(samples: &[(&str, u32)]) -> Option<NumberForm> {
    match NOTATIONS.map(|notation| form_in(samples, notation)) {
        [Some(decimal), Some(_)] => Some(NumberForm {
            notation: None,
            ..decimal
        }),
        [decimal, hex] => decimal.or(hex),
    }
}

/// Like [`form_of`] for a running number or a count, which is decimal unless it is seen not to be.
pub(super) fn counting_form_of(samples: &[(&str, u32)]) -> Option<NumberForm> {
    form_in(samples, Notation::Decimal).or_else(|| form_in(samples, Notation::Hex))
}

fn form_in(samples: &[(&str, u32)], notation: Notation) -> Option<NumberForm> {
    let mut spellings = Vec::new();
    for &(text, value) in samples {
        spellings.push(Spelling::of(text, notation).filter(|spelling| spelling.value == value)?);
    }
    let first = spellings.first()?;
    let lengths = spellings.iter().map(|spelling| spelling.digits.len());
    let shortest = lengths.clone().min()?;
    // Hex numbers of one length are nearly always padded, and a zero too many does them no harm.
    let is_even_hex = notation == Notation::Hex && lengths.max() == Some(shortest);
    let is_padded = is_even_hex || spellings.iter().any(Spelling::is_padded);
    let mut digits = spellings
        .iter()
        .flat_map(|spelling| spelling.digits.chars());
    let form = NumberForm {
        notation: Some(notation),
        lower_case: digits.any(|digit| digit.is_ascii_lowercase()),
        width: u8::try_from(if is_padded { shortest } else { 1 }).ok()?,
        prefix: first.prefix.to_owned(),
        suffix: first.suffix.to_owned(),
    };
    let mut samples = samples.iter();
    let fits = samples.all(|&(text, value)| spell(&form, value).as_deref() == Some(text));
    fits.then_some(form)
}

/// Returns a number's text, unless that depends on a notation which is not known.
pub(super) fn spell(form: &NumberForm, value: u32) -> Option<String> {
    let width = usize::from(form.width);
    let digits = match form.notation {
        None if value >= 10 => return None,
        None | Some(Notation::Decimal) => format!("{value:0width$}"),
        Some(Notation::Hex) if form.lower_case => format!("{value:0width$x}"),
        Some(Notation::Hex) => format!("{value:0width$X}"),
    };
    Some(format!("{}{digits}{}", form.prefix, form.suffix))
}

/// Returns the number that a text is. Its case and its padding may differ from the form's.
pub(super) fn parse(form: &NumberForm, text: &str) -> Option<u32> {
    let digits = text
        .strip_prefix(&form.prefix)?
        .strip_suffix(&form.suffix)?;
    let radix = radix(form.notation.unwrap_or_default());
    let value = u32::from_str_radix(digits, radix).ok()?;
    let is_certain = form.notation.is_some() || value < 10;
    (is_certain && !digits.starts_with('+')).then_some(value)
}

/// Returns whether a text is what tools put where there is no number: nothing, zeros or all ones.
pub(super) fn is_blank(text: &str) -> bool {
    const WORDS: [&str; 12] = [
        "", "-1", "null", "nil", "none", "n/a", "frei", "free", "leer", "empty", "unused", "false",
    ];
    const NOBODY: [u32; 4] = [0, 0xFFFF, 0xFF_FFFF, u32::MAX];
    let is_word = WORDS.iter().any(|word| word.eq_ignore_ascii_case(text));
    let is_filler = !text.contains(char::is_alphanumeric);
    let mut numbers = readings(text).into_iter().flatten();
    is_word || is_filler || numbers.any(|number| NOBODY.contains(&number))
}
