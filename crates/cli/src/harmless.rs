//! Keeps control characters away from terminals.
//!
//! Headings of tables and names of files come from other people and end up in messages. A
//! terminal would obey the escape sequences in them, and could be made to hide a finding.

use std::borrow::Cow;
use std::io::{self, Write};

/// Shows control characters as `\u{1b}`. Line ends and tabs stay.
pub fn text(words: &str) -> Cow<'_, str> {
    if !words.contains(is_harmful) {
        return words.into();
    }
    let mut shown = String::new();
    for character in words.replace("\r\n", "\n").chars() {
        if is_harmful(character) {
            shown.extend(character.escape_unicode());
        } else {
            shown.push(character);
        }
    }
    shown.into()
}

/// Like [`text`], for a place that has room for one line only.
pub fn line(words: &str) -> String {
    text(words).replace(['\n', '\t'], " ")
}

fn is_harmful(character: char) -> bool {
    character.is_control() && !matches!(character, '\n' | '\t')
}

/// Escapes the control characters that JSON lets through: DEL, and U+0080 to U+009F.
///
/// They can only stand inside strings, which `serde_json` writes in pieces of whole characters.
pub struct Json<W>(pub W);

impl<W: Write> Write for Json<W> {
    fn write(&mut self, piece: &[u8]) -> io::Result<usize> {
        match str::from_utf8(piece) {
            Ok(words) if words.contains(is_harmful) => {
                for character in words.chars() {
                    if is_harmful(character) {
                        write!(self.0, "\\u{:04x}", u32::from(character))?;
                    } else {
                        write!(self.0, "{character}")?;
                    }
                }
            }
            _ => self.0.write_all(piece)?,
        }
        Ok(piece.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
