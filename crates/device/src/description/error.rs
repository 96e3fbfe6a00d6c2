//! Why a description was refused, and in which line.

use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use toml::de::DeTable;

use super::Description;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub struct DescriptionError {
    /// From 1.
    pub line: usize,
    cause: Text,
}

/// A fault in a file that parsed: the dotted key at which it lies, and what it is.
pub(super) type Flaw = (String, Text);

impl DescriptionError {
    pub(super) fn too_long() -> Self {
        Self {
            line: 1,
            cause: text!(
                "description-too-long",
                limit = Description::MAX_BYTES / 1024
            ),
        }
    }

    pub(super) fn from_toml(source: &str, error: &toml::de::Error) -> Self {
        Self {
            line: line_at(source, error.span().map_or(0, |span| span.start)),
            cause: cause(error.message()),
        }
    }

    /// The line is that of the key, or of the nearest table around it that the file has.
    pub(super) fn at_key(source: &str, (key, cause): Flaw) -> Self {
        let document = DeTable::parse(source).ok();
        let (mut table, mut offset) = (document.as_ref().map(|document| document.get_ref()), 0);
        for step in key.split('.') {
            let Some((name, value)) =
                table.and_then(|table| table.iter().find(|(name, _)| name.get_ref() == step))
            else {
                break;
            };
            (table, offset) = (value.get_ref().as_table(), name.span().start);
        }
        Self {
            line: line_at(source, offset),
            cause: text!("description-at-key", key, cause),
        }
    }
}

impl Explain for DescriptionError {
    fn text(&self) -> Text {
        text!(
            "description-at-line",
            line = self.line.to_string(),
            cause = self.cause
        )
    }
}

fn line_at(source: &str, offset: usize) -> usize {
    1 + source
        .bytes()
        .take(offset)
        .filter(|&byte| byte == b'\n')
        .count()
}

/// The parser's most common complaints, in the reader's language.
fn cause(message: &str) -> Text {
    let mut quoted = message.split('`').skip(1).step_by(2);
    if let Some(text) = text::from_serde_message(message) {
        text
    } else if message.starts_with("unknown field") {
        text!(
            "description-unknown-key",
            key = quoted.next(),
            known = quoted.collect::<Vec<_>>()
        )
    } else if message.starts_with("missing field") {
        text!("description-missing-key", key = quoted.next())
    } else if message.starts_with("invalid type") || message.starts_with("invalid value") {
        text!("description-wrong-value", detail = message)
    } else {
        text!("description-syntax", detail = message)
    }
}
