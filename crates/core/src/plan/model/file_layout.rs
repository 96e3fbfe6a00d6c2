//! Where a siren's values stand in the file that a maker's tool saves and loads.
//!
//! These types are plain data, so that they travel in plans and packages. The `exchange` crate
//! learns them from examples, and writes and reads files by them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::SirenKind;
use crate::contents::{SirenParameters, Timing};
use crate::types::{Issi, Name, Notation, Note, Programme};

/// What was learned of a controller type's file, for one kind of siren.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FileLayout {
    pub kind: SirenKind,
    pub syntax: FileSyntax,
    /// In the order of the file.
    pub lists: Vec<ListLayout>,
    pub values: Vec<ValueLayout>,
    /// The id or the name, if the file seems to have it but its place is not certain.
    pub unplaced: Vec<SingleValue>,
    /// The first is the base of a written file, unless the user has a better one.
    pub examples: Vec<FileExample>,
}

/// A file that the maker's tool saved, with what the controller was proven to hold.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FileExample {
    pub siren: SirenValues,
    /// Of the file's name, without the dot. It may be empty.
    pub extension: String,
    pub encoding: FileEncoding,
    /// With its byte order mark, if it has one.
    pub text: String,
}

/// All that a maker's file can say of a siren.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SirenValues {
    pub id: Name,
    pub name: Option<Note>,
    pub issi: Option<Issi>,
    pub parameters: SirenParameters,
}

/// How a file's text is stored as bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FileEncoding {
    /// The file does not show how the tool stores an umlaut.
    Ascii,
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1252,
}

/// The parser that takes a file apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FileSyntax {
    Xml,
    Json,
    /// Sections, `key=value` and delimited lines, which one file may mix.
    Lines {
        delimiter: Option<char>,
    },
}

/// One step from an element, object or section to something in it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PathStep {
    /// None if the name itself differs from siren to siren. Any name then counts.
    pub name: Option<String>,
    /// Which of those with that name it is, from 0.
    pub nth: usize,
    /// How many have that name, where another number would mean that `nth` has shifted.
    pub of: Option<usize>,
}

/// How a number is written, such as `0x00AF`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NumberForm {
    /// None while all examples are below 10, which both notations write alike.
    pub notation: Option<Notation>,
    pub lower_case: bool,
    /// Zeros fill it up to this many digits.
    pub width: u8,
    pub prefix: String,
    pub suffix: String,
}

/// The place of a value that stands outside the lists.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ValuePlace {
    pub path: Vec<PathStep>,
    /// Which word of the text there it is, from 0. None for all of the text.
    pub word: Option<usize>,
    /// None for a value that is text.
    pub form: Option<NumberForm>,
}

/// A single value and its place. A value that the file repeats has several of these.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ValueLayout {
    pub value: SingleValue,
    pub place: ValuePlace,
}

/// A value of which a siren has one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SingleValue {
    Issi,
    Id,
    Name,
    Timing(Timing),
    Signal(Programme, SignalPart),
}

crate::coded_enum! {
    /// One of the three numbers of a signal.
    pub enum SignalPart as "signal-part" {
        Tone = "tone",
        Pause = "pause",
        Cycles = "cycles",
    }
}

crate::coded_enum! {
    /// The lists that a file can have. Tools keep the two kinds of target together or apart.
    pub enum FileList as "file-list" {
        Addresses = "addresses",
        Senders = "senders",
        Targets = "targets",
        StatusTargets = "status-targets",
        FeedbackTargets = "feedback-targets",
    }
}

crate::coded_enum! {
    /// What an entry of a list has besides its numbers.
    pub enum EntryProperty as "entry-property" {
        Programme = "programme",
        Delayed = "delayed",
        Mowas = "mowas",
        Group = "group",
        /// Whether a target gets statuses, feedback or both.
        Duty = "duty",
    }
}

/// Where a list stands, and what its entries look like.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ListLayout {
    pub list: FileList,
    pub place: ListPlace,
    pub entry: EntryForm,
    pub size: ListSize,
    pub count: ListCount,
    /// The values that each property had in the examples.
    pub seen: BTreeMap<EntryProperty, Vec<String>>,
}

/// How to find the slots of a list. A key is a name with `#` in place of its number.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ListPlace {
    pub parent: Vec<PathStep>,
    pub slots: SlotSelector,
    /// What stands before it, apart from other lists. Entries go there in a file that has none.
    pub preceding: Option<PathStep>,
    /// The key after the list.
    pub following: Option<String>,
    /// The characters that part several fields within one value, as in `1111111/28818`.
    pub separators: String,
}

/// Which children of a list's parent are its slots.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SlotSelector {
    /// Those with these keys. The keys of one inner list stand together in each slot. There are
    /// several such lists if, say, all `Gssi#` come before all `Sub#`.
    Keys(Vec<Vec<String>>),
    /// The delimited lines of this many cells, from a heading to the key that follows the list.
    Rows {
        heading: Option<PathStep>,
        width: usize,
    },
    /// A single setting.
    One(PathStep),
}

/// How many entries a list takes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ListSize {
    Growing,
    /// As many as the file has slots. An empty slot has this form.
    Fixed(EntryForm),
    /// The examples have one entry, and do not show what a second would look like.
    One,
}

/// Whether the file says how many entries a list has.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ListCount {
    Absent,
    At(ValuePlace),
    /// This may be a count or something else, so the list can only be written at its length.
    Doubtful(ValuePlace),
}

/// The fields of a slot, and the text around them.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EntryForm {
    pub fields: Vec<EntryField>,
    /// One for each set of fields that was seen, since a mark may be written only where it is set.
    pub templates: Vec<EntryTemplate>,
}

/// One field of a slot.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EntryField {
    pub name: String,
    /// All that the examples allow. A field is written only if they agree on its text.
    pub meanings: Vec<FieldMeaning>,
    /// It equals a part of the signal, but no second example has shown that it is one.
    pub resembles_signal: bool,
}

/// What decides the text of a field. A text of None means that the slot lacks the field.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FieldMeaning {
    Constant(String),
    Number(EntryNumber, NumberForm),
    RunningNumber {
        first: u8,
        form: NumberForm,
    },
    /// The text for each value of the property.
    Word(EntryProperty, BTreeMap<String, Option<String>>),
}

/// A number that an entry of a list has.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum EntryNumber {
    Gssi,
    Sub,
    /// Of a sender or a target.
    Identity,
    Signal(SignalPart),
}

/// The text of a slot, with one piece for each place at which a part of it stands.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct EntryTemplate(pub Vec<TemplatePiece>);

/// A stretch of a slot's text.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TemplatePiece {
    /// The line break and indentation in front of it.
    pub lead: String,
    pub segments: Vec<TemplateSegment>,
}

/// Text that is copied, or the name of a field whose text goes there.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TemplateSegment {
    Text(String),
    Field(String),
}
