//! What erasing a text or an attachment does to one record, journal entry or label.
//!
//! Only free text is changed. An id, a serial number or a unit's name is referred to or compared,
//! so changing it would change what the journal proves. A text that stands there is only reported.

mod spelling;

use std::collections::BTreeSet;
use std::hash::Hasher;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use siphasher::sip::SipHasher13;
use spelling::{Letters, Likeness, folded, is_in_word};
use ts_rs::TS;

use super::{Record, RecordKey, RecordKind, field_label};
use crate::text;
use crate::text::Text;
use crate::types::{Name, Note};

/// Stands where a text was erased.
const GAP: &str = "[…]";
/// How many characters an excerpt shows on either side of the text.
const CONTEXT: usize = 30;
/// The members of records that hold free text, wherever they are nested.
const FREE_FIELDS: &[&str] = &[
    "address",
    "approval_conditions",
    "approval_reference",
    "boundary_credit",
    "by",
    "caption",
    "certificate_reference",
    "contact",
    "controller_manufacturer",
    "controller_model",
    "description",
    "dispatch_centre",
    "exemption_agreement",
    "file_name",
    "installer",
    "locality",
    "loss_report",
    "manufacturer",
    "model",
    "operator",
    "organisation",
    "reason",
    "recovery_report",
    "register_reference",
    "remarks",
    "statewide_reason",
    "works_agreement",
];

/// What is to be erased, and from which records.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct Erasure {
    pub target: ErasureTarget,
    /// Without it, every record that the target applies to. A journal entry counts as part of its
    /// device, and the history's labels as part of the district.
    pub only: Option<BTreeSet<RecordKey>>,
}

#[derive(Debug, Clone, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ErasureTarget {
    /// A holder's whole name. It applies to pagers, unless other records are chosen.
    Holder(Note),
    Text(Note),
    /// The id of an attachment.
    Attachment(Name),
}

/// A field in which the target stands.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[ts(rename = "ErasureHit")]
pub struct Hit {
    pub field: String,
    pub excerpt: String,
    pub is_erasable: bool,
    /// The target is not in this field, which goes only because its pager's holder does.
    pub goes_with_holder: bool,
}

/// Recognises an erased text when a merge brings it back, without keeping it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct ErasedText {
    length: usize,
    digest: u32,
    is_holder: bool,
}

impl Erasure {
    /// The fewest characters that can be erased. They leave room for the mark that replaces them.
    pub const SHORTEST: usize = 3;

    /// Whether a field's value is what erasing leaves: a text with a gap, or no holder or column.
    pub(crate) fn may_have_left(field: &str, value: &Value) -> bool {
        match value {
            Value::String(text) => text.contains(GAP),
            Value::Null => field == "holder" || field.starts_with("kept_columns"),
            _ => false,
        }
    }

    pub fn covers(&self, record: &RecordKey) -> bool {
        match (&self.only, &self.target) {
            (Some(only), _) => only.contains(record),
            (None, ErasureTarget::Holder(_)) => record.kind() == RecordKind::Pager,
            (None, _) => true,
        }
    }

    pub fn text(&self) -> &str {
        match &self.target {
            ErasureTarget::Holder(text) | ErasureTarget::Text(text) => text.trim(),
            ErasureTarget::Attachment(id) => id,
        }
    }

    /// A quick test that spares parsing nearly all JSON.
    pub fn may_be_in(&self, json: &str) -> bool {
        let wanted = folded(self.text());
        let words = wanted.split(|letter| !is_in_word(letter));
        let mut found = folded(json);
        if found.contains(words.max_by_key(|word| word.len()).unwrap_or_default()) {
            return true;
        }
        found.retain(is_in_word);
        let words = Likeness::of(self.text()).words;
        words
            .iter()
            .all(|word| found.contains(&String::from_iter(word)))
    }

    /// Erases the target from a record's fields.
    pub fn of_record(&self, kind: RecordKind, fields: &mut Value) -> Vec<Hit> {
        if let ErasureTarget::Attachment(id) = &self.target {
            return Vec::from_iter(remove_attachment(fields, id));
        }
        let mut hits = Vec::new();
        if let Some(fields) = fields.as_object_mut() {
            self.remove_whole_values(fields, &mut hits);
        }
        let is_holder = matches!(self.target, ErasureTarget::Holder(_));
        let is_free = |path: &[String]| match (kind, path) {
            (RecordKind::ControllerType, _) => false,
            (_, [first, ..]) if first == "kept_columns" => true,
            // Another holder's name may contain this one.
            (_, [only]) if only == "holder" => !is_holder,
            (_, [only]) if only == "name" => matches!(
                kind,
                RecordKind::District | RecordKind::Group | RecordKind::Sender | RecordKind::Siren
            ),
            (RecordKind::Form, [.., last]) if last == "text" => true,
            (_, path) => path
                .last()
                .is_some_and(|last| FREE_FIELDS.contains(&&**last)),
        };
        self.walk(fields, &mut Vec::new(), &is_free, &mut hits);
        hits
    }

    /// Erases the target from the notes and reasons of a journal entry.
    pub fn of_entry(&self, fact: &mut Value) -> Vec<Hit> {
        self.of_members(fact, |member| member == "note" || member == "reason")
    }

    /// Erases the target from the arguments of a label, such as the name of an imported file.
    pub fn of_label(&self, label: &mut Value) -> Vec<Hit> {
        self.of_members(label, |member| member != "id")
    }

    /// Finds the target in a text that is never changed.
    pub fn of_fixed(&self, text: &str) -> Vec<Hit> {
        self.of_members(&mut text.into(), |_| false)
    }

    /// What is kept in order to recognise the text again.
    pub fn trace(&self) -> Option<ErasedText> {
        let wanted = Letters::of(self.text()).letters;
        (!matches!(self.target, ErasureTarget::Attachment(_))).then(|| ErasedText {
            length: wanted.len(),
            digest: digest(&wanted),
            is_holder: matches!(self.target, ErasureTarget::Holder(_)),
        })
    }

    fn of_members(&self, value: &mut Value, is_free: fn(&str) -> bool) -> Vec<Hit> {
        let mut hits = Vec::new();
        if !matches!(self.target, ErasureTarget::Attachment(_)) {
            let is_free = |path: &[String]| path.last().is_some_and(|last| is_free(last));
            self.walk(value, &mut Vec::new(), &is_free, &mut hits);
        }
        hits
    }

    /// A pager's kept columns go with its holder, since nobody can tell whether they hold that
    /// person's address or phone number.
    fn remove_whole_values(&self, fields: &mut Map<String, Value>, hits: &mut Vec<Hit>) {
        let wanted = Letters::of(self.text()).letters;
        let mut is_hit = |field: String, value: &Value| {
            let text = value.as_str().unwrap_or_default();
            let is_whole = Letters::of(text.trim()).letters == wanted;
            hits.extend(is_whole.then(|| Hit::erasable(field, text.to_owned())));
            is_whole
        };
        let holder = fields.get("holder");
        if holder.is_some_and(|holder| is_hit("holder".to_owned(), holder)) {
            fields.shift_remove("holder");
            if let Some(Value::Object(columns)) = fields.shift_remove("kept_columns") {
                for (heading, value) in columns {
                    let text = value.as_str().unwrap_or_default();
                    hits.push(Hit {
                        goes_with_holder: self.of_fixed(text).is_empty(),
                        ..Hit::erasable(format!("kept_columns.{heading}"), text.to_owned())
                    });
                }
            }
        } else if let Some(Value::Object(columns)) = fields.get_mut("kept_columns") {
            columns.retain(|heading, value| !is_hit(format!("kept_columns.{heading}"), value));
        }
    }

    fn walk(
        &self,
        value: &mut Value,
        path: &mut Vec<String>,
        is_free: &dyn Fn(&[String]) -> bool,
        hits: &mut Vec<Hit>,
    ) {
        match value {
            Value::String(text) => hits.extend(self.of_text(text, path.join("."), is_free(path))),
            Value::Array(items) => {
                for item in items {
                    self.walk(item, path, is_free, hits);
                }
            }
            Value::Object(members) => {
                for (name, member) in members {
                    if path == &["kept_columns"] {
                        hits.extend(self.of_text(&mut name.clone(), path.join("."), false));
                    }
                    path.push(name.clone());
                    self.walk(member, path, is_free, hits);
                    path.pop();
                }
            }
            _ => {}
        }
    }

    /// Only whole words are erased, so that "Huber" leaves "Hubertus" alone. In a free text, such
    /// a longer word is reported, since it may be "Hubers". So is the text's [`Likeness`] anywhere.
    fn of_text(&self, text: &mut String, field: String, is_free: bool) -> Option<Hit> {
        let (wanted, found) = (Letters::of(self.text()).letters, Letters::of(text));
        let all = found.places(wanted.len(), |letters| letters == wanted);
        let (words, parts): (Vec<_>, Vec<_>) = all.partition(|place| found.is_whole_word(place));
        let shown = words.first().or(parts.first().filter(|_| is_free)).cloned();
        let shown = shown.or_else(|| Likeness::of(self.text()).place_in(&found, is_free))?;
        let around = shown.start.saturating_sub(CONTEXT)..shown.end + CONTEXT;
        let hit = Hit {
            field,
            excerpt: text[found.bytes(&around)].to_owned(),
            is_erasable: is_free && !words.is_empty(),
            goes_with_holder: false,
        };
        if hit.is_erasable {
            let mut erased_from = usize::MAX;
            for place in words.iter().rev() {
                if place.end <= erased_from {
                    // A mark that is longer than the text might not fit into the field.
                    let bytes = found.bytes(place);
                    let is_short = text[bytes.clone()].chars().count() < Self::SHORTEST;
                    text.replace_range(bytes, if is_short { "…" } else { GAP });
                    erased_from = place.start;
                }
            }
        }
        Some(hit)
    }
}

impl Hit {
    /// Returns what users call the field, in a record of this kind or in one of its entries.
    pub fn label(&self, kind: RecordKind) -> Option<Text> {
        let innermost = self.field.rsplit('.').next()?;
        field_label(kind, &self.field)
            .or_else(|| field_label(kind, innermost))
            .or_else(|| (innermost == "note").then(|| text!("operation-note")))
    }

    fn erasable(field: String, excerpt: String) -> Self {
        Self {
            field,
            excerpt,
            is_erasable: true,
            goes_with_holder: false,
        }
    }
}

fn remove_attachment(siren: &mut Value, id: &str) -> Option<Hit> {
    let attachments = siren.pointer_mut("/site/attachments")?.as_object_mut()?;
    let removed = attachments.shift_remove(id)?;
    let file_name = removed["file_name"].as_str().unwrap_or_default();
    Some(Hit::erasable(
        "site.attachments".to_owned(),
        file_name.to_owned(),
    ))
}

impl ErasedText {
    /// The erasure that removes this text from a record again, if it is back there.
    pub fn found_in(&self, record: &Record) -> Option<Erasure> {
        let target = self.target_in(&record.to_fields().into())?;
        let only = Some(BTreeSet::from([record.key()]));
        Some(Erasure { target, only })
    }

    /// Erases this text from some or all of a record's fields, if it stands there.
    pub fn erase_from(&self, kind: RecordKind, fields: &mut Value) {
        if let Some(target) = self.target_in(fields) {
            Erasure { target, only: None }.of_record(kind, fields);
        }
    }

    fn target_in(&self, fields: &Value) -> Option<ErasureTarget> {
        let text: Note = self.find(fields)?.parse().ok()?;
        Some(if self.is_holder {
            ErasureTarget::Holder(text)
        } else {
            ErasureTarget::Text(text)
        })
    }

    fn find(&self, value: &Value) -> Option<String> {
        match value {
            Value::String(text) => {
                let found = Letters::of(text);
                let mut places =
                    found.places(self.length, |letters| digest(letters) == self.digest);
                let place = places.find(|place| found.is_whole_word(place))?;
                Some(text[found.bytes(&place)].to_owned())
            }
            Value::Array(items) => items.iter().find_map(|item| self.find(item)),
            Value::Object(members) => members.values().find_map(|member| self.find(member)),
            _ => None,
        }
    }
}

/// It is short on purpose: it has 24 bits, so many texts share one. It is stored, so it must not change.
fn digest(letters: &[char]) -> u32 {
    let mut hasher = SipHasher13::new();
    hasher.write(String::from_iter(letters).as_bytes());
    let [low, middle, high, ..] = hasher.finish().to_le_bytes();
    u32::from_le_bytes([low, middle, high, 0])
}
