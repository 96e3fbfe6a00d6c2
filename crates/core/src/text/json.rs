//! Reads JSON so that a refusal names its place and cause in the reader's language.

use serde::de::DeserializeOwned;
use serde_json::error::Category;

use super::{Explain, Language, Text};
use crate::text;

/// serde's errors carry only a string. This mark says that the string holds a [`Text`] as JSON.
const MARK: &str = "\u{1}";

/// Carries a translatable refusal through a deserializer, for [`from_json`] to take out again.
pub fn to_serde_error<E: serde::de::Error>(error: &impl Explain) -> E {
    E::custom(format_args!(
        "{MARK}{}",
        serde_json::to_string(&error.text()).unwrap_or_default()
    ))
}

/// The reverse of [`to_serde_error`], for the message of any format's error.
pub fn from_serde_message(message: &str) -> Option<Text> {
    serde_json::from_str(message.strip_prefix(MARK)?).ok()
}

/// Parses a whole document. A refusal names the path, line and column.
pub fn from_json<T: DeserializeOwned>(json: &str) -> Result<T, Text> {
    let mut reader = serde_json::Deserializer::from_str(json);
    let value = serde_path_to_error::deserialize(&mut reader)
        .map_err(|error| refusal_at(&error.path().to_string(), error.inner()))?;
    reader.end().map_err(|error| refusal_at(".", &error))?;
    Ok(value)
}

/// Converts a value that a form sent. A refusal is the bare cause, since it is shown beside its
/// field.
pub fn from_json_value<T: DeserializeOwned>(value: serde_json::Value) -> Result<T, Text> {
    serde_json::from_value(value).map_err(|error| cause(&error, label_in_form))
}

/// Returns the label that a form gives a field, or else the field's own name.
fn label_in_form(field: &str) -> Text {
    let labels = ["field", "loss", "signal"].map(|prefix| Text::new(format!("{prefix}-{field}")));
    // A message that does not exist is rendered as its id.
    let mut known = labels
        .into_iter()
        .filter(|label| label.render(Language::German) != label.id);
    known.next().unwrap_or_else(|| Text::verbatim(field))
}

fn refusal_at(path: &str, error: &serde_json::Error) -> Text {
    let (line, column) = (error.line().to_string(), error.column().to_string());
    // Whoever corrects a file looks for the field's own name.
    let cause = cause(error, |field| Text::verbatim(field));
    match path {
        "." | "?" => text!("json-at-line", line, column, cause),
        _ => text!("json-at-path", path = path.to_owned(), line, column, cause),
    }
}

fn cause(error: &serde_json::Error, label_of: fn(&str) -> Text) -> Text {
    let message = error.to_string();
    let place = format!(" at line {} column {}", error.line(), error.column());
    let message = message.strip_suffix(&place).unwrap_or(&message);
    if let Some(text) = from_serde_message(message) {
        return text;
    }
    let quoted = message.split('`').nth(1).unwrap_or_default();
    let (found, expected) = message.rsplit_once(", expected ").unwrap_or((message, ""));
    let found = found.split_once(": ").map_or(found, |(_, found)| found);
    match error.classify() {
        Category::Eof => text!("json-cut-off"),
        Category::Syntax | Category::Io => text!("json-syntax", detail = message),
        Category::Data if message.starts_with("unknown field") => {
            text!("json-unknown-field", field = quoted)
        }
        Category::Data if message.starts_with("missing field") => {
            text!(
                "json-missing-field",
                field = quoted,
                label = label_of(quoted)
            )
        }
        Category::Data if message.starts_with("duplicate field") => {
            text!("json-repeated-field", field = quoted)
        }
        Category::Data if message.starts_with("invalid") => {
            text!("json-wrong-value", found, expected = kind(expected))
        }
        Category::Data => text!("json-unfitting", detail = message),
    }
}

/// serde's words for what it expected, in ours.
fn kind(expected: &str) -> Text {
    match expected {
        "u8" => text!("json-expected-up-to", max = "255"),
        "u16" => text!("json-expected-up-to", max = "65535"),
        "i16" => text!("json-expected-between", min = "-32768", max = "32767"),
        "u32" | "u64" | "usize" => text!("json-expected-whole-number"),
        "i8" | "i32" | "i64" => text!("json-expected-integer"),
        "f32" | "f64" => text!("json-expected-number"),
        "a string" => text!("json-expected-text"),
        "a boolean" => text!("json-expected-boolean"),
        "a sequence" => text!("json-expected-list"),
        _ if expected == "a map" || expected.starts_with("struct ") => {
            text!("json-expected-object")
        }
        _ => text!("json-expected-other"),
    }
}
