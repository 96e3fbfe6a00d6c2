//! What a record's fields are called in the catalogues.

use super::RecordKind;
use crate::text::{Language, Text};

/// Returns the label of the field with this path in the plan file, if it has one.
pub(crate) fn field_label(kind: RecordKind, path: &str) -> Option<Text> {
    let id = match path.split_once('.') {
        None if kind == RecordKind::Siren && path == "name" => "field-site_name".to_owned(),
        None => format!("field-{path}"),
        Some(("site", name)) => format!("site-field-{}", name.replace('_', "-")),
        Some(("radio", name)) => format!("field-{name}"),
        Some(("losses", name)) => format!("loss-{name}"),
        Some(("kept_columns", heading)) => return Some(Text::verbatim(heading)),
        Some(_) => return None,
    };
    let label = Text::new(id);
    // A message that does not exist is rendered as its id.
    (label.render(Language::German) != label.id).then_some(label)
}
