//! The number formats with which people make ids of numbers: `000`, `"MU-"00`, `00\ 000`.
//!
//! Formats for amounts, fractions and dates depend on the reader's locale and are not applied.

enum Piece {
    /// `0` pads with a zero where the number is too short, and `#` does not.
    Digit {
        pads: bool,
    },
    Letter(char),
    /// `@`
    Text,
}

/// Excel's own limit.
const LONGEST_FORMAT: usize = 255;

/// How a whole number looks in this format, if the format is one for ids.
pub(super) fn show_number(number: f64, format: &str) -> Option<String> {
    if number.fract() != 0.0 || !(0.0..1e15).contains(&number) {
        return None;
    }
    let pieces = pieces(format)?;
    let first_digit = pieces
        .iter()
        .position(|piece| matches!(piece, Piece::Digit { .. }))?;
    let written = number.to_string();
    let mut digits = written.chars().rev();
    let mut backwards = String::new();
    for (index, piece) in pieces.iter().enumerate().rev() {
        match *piece {
            // The first place takes all the digits that are left.
            Piece::Digit { pads } if index == first_digit => {
                backwards.extend(digits.next().or(pads.then_some('0')));
                backwards.extend(&mut digits);
            }
            Piece::Digit { pads } => backwards.extend(digits.next().or(pads.then_some('0'))),
            Piece::Letter(letter) => backwards.push(letter),
            Piece::Text => return None,
        }
    }
    Some(backwards.chars().rev().collect())
}

/// How text looks in a format such as `"MU-"@`.
pub(super) fn show_text(text: &str, format: &str) -> Option<String> {
    if format.len() < 2 || format.matches('@').count() != 1 {
        return None;
    }
    let mut shown = String::new();
    let mut has_text = false;
    for piece in pieces(format)? {
        match piece {
            Piece::Digit { .. } => return None,
            Piece::Letter(letter) => shown.push(letter),
            Piece::Text => {
                shown.push_str(text);
                has_text = true;
            }
        }
    }
    has_text.then_some(shown)
}

/// The format's first section, which is the one for positive numbers.
fn pieces(format: &str) -> Option<Vec<Piece>> {
    if format.len() > LONGEST_FORMAT {
        return None;
    }
    let mut pieces = Vec::new();
    let mut letters = format.chars();
    while let Some(letter) = letters.next() {
        match letter {
            ';' => break,
            '0' => pieces.push(Piece::Digit { pads: true }),
            '#' | '?' => pieces.push(Piece::Digit { pads: false }),
            '@' => pieces.push(Piece::Text),
            '\\' => pieces.push(Piece::Letter(letters.next()?)),
            '"' => {
                let quoted = letters.by_ref().take_while(|&letter| letter != '"');
                pieces.extend(quoted.map(Piece::Letter));
            }
            // A colour or a locale.
            '[' => _ = letters.find(|&letter| letter == ']')?,
            // Room as wide as the next letter, or that letter as a filler.
            '_' | '*' => _ = letters.next(),
            ' ' | '-' | '+' | '(' | ')' | ':' => pieces.push(Piece::Letter(letter)),
            _ => return None,
        }
    }
    Some(pieces)
}
