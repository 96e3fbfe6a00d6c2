//! Writes a siren's values into a base file, and leaves every other byte of it as it is.

use std::collections::BTreeSet;

use alarmwart_core::plan::{
    FileEncoding, FileExample, FileLayout, FileList, FileSyntax, ListLayout, SingleValue,
    SirenValues, ValueLayout,
};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Address;

use super::by_hand::{self, ByHand, Written};
use super::document::Document;
use super::entries::{Entry, entries, holds_targets};
use super::list_edits::{BaseList, Edit};
use super::{encoding, numbers, reading, slots, values};

/// A file for the maker's tool to load.
#[derive(Debug)]
pub struct WrittenFile {
    pub bytes: Vec<u8>,
    /// What the file does not set as planned.
    pub by_hand: Vec<ByHand>,
    /// The siren's addresses that the base did not have.
    pub base_lacked: Vec<Address>,
}

/// Writes the file for a siren, from `base` or else from the first example.
///
/// The result is read again, and is returned only if it holds what it should.
pub fn write(
    layout: &FileLayout,
    siren: &SirenValues,
    base: Option<&[u8]>,
) -> Result<WrittenFile, Text> {
    let first = layout
        .examples
        .first()
        .ok_or_else(|| text!("makers-file-nothing-found"))?;
    let decoded = base.map(encoding::decode).transpose()?;
    let (text, stored_as) = match &decoded {
        Some((text, stored_as)) => (text, *stored_as),
        None => (&first.text, first.encoding),
    };
    let document = Document::parse(text, layout.syntax)?;
    let encoding = known_encoding(layout, &document, stored_as);
    let draft = Draft::of(layout, siren, &document, encoding)?;
    let text = draft.text()?;
    draft.verify(&Document::parse(&text, layout.syntax)?)?;
    let example = layout
        .examples
        .iter()
        .find(|example| example.text == document.text);
    Ok(WrittenFile {
        bytes: encoding::encode(&text, encoding),
        by_hand: by_hand::after_writing(layout, siren, &draft.written, example),
        base_lacked: draft.base_lacked,
    })
}

/// Fails unless writing an example's siren gives the example, and reading it gives that siren.
pub(super) fn reproduce(
    layout: &FileLayout,
    example: &FileExample,
    document: &Document<'_>,
) -> Result<(), Text> {
    let draft = Draft::of(layout, &example.siren, document, example.encoding)?;
    let is_whole = draft.written.lists.len() == layout.lists.len();
    if !is_whole || draft.text()? != example.text {
        return Err(text!("makers-file-self-test"));
    }
    draft.verify(document)
}

/// A base of plain ASCII does not show its encoding, but its declaration or an example may.
fn known_encoding(
    layout: &FileLayout,
    document: &Document<'_>,
    stored_as: FileEncoding,
) -> FileEncoding {
    if stored_as != FileEncoding::Ascii || layout.syntax == FileSyntax::Json {
        return stored_as;
    }
    let mut of_examples = layout.examples.iter().map(|example| example.encoding);
    let of_examples = of_examples
        .find(|encoding| matches!(encoding, FileEncoding::Utf8 | FileEncoding::Windows1252));
    document
        .declared_encoding()
        .or(of_examples)
        .unwrap_or(stored_as)
}

/// The edits to a base file, and what they set.
struct Draft<'a> {
    layout: &'a FileLayout,
    siren: &'a SirenValues,
    base: &'a Document<'a>,
    encoding: FileEncoding,
    edits: Vec<Edit>,
    written: Written,
    base_lacked: Vec<Address>,
}

impl<'a> Draft<'a> {
    fn of(
        layout: &'a FileLayout,
        siren: &'a SirenValues,
        base: &'a Document<'a>,
        encoding: FileEncoding,
    ) -> Result<Self, Text> {
        let mut draft = Self {
            layout,
            siren,
            base,
            encoding,
            edits: Vec::new(),
            written: Written::default(),
            base_lacked: Vec::new(),
        };
        draft.add_lists()?;
        for value in &layout.values {
            draft.add_value(value)?;
        }
        Ok(draft)
    }

    fn add_lists(&mut self) -> Result<(), Text> {
        let mut earlier = BTreeSet::new();
        for layout in &self.layout.lists {
            let found = match slots::find(self.base, layout.list, &layout.place) {
                Err(_) if holds_targets(layout.list) => continue,
                found => found?,
            };
            let list = BaseList {
                layout,
                document: self.base,
                found,
            };
            let wanted = entries(layout.list, &self.siren.parameters);
            list.check_room(wanted.len())?;
            match list.edits(&wanted, &earlier) {
                Ok(edits) => {
                    self.edits.extend(edits);
                    self.written.lists.insert(layout.list);
                }
                // An example mostly has one target, which shows little. A few are quickly typed.
                Err(_) if holds_targets(layout.list) => {}
                Err(reason) => return Err(reason),
            }
            if layout.list == FileList::Addresses {
                let held = list.identities();
                let addresses = self.siren.parameters.addresses.iter().zip(&wanted);
                let lacked = addresses
                    .filter(|(_, entry)| !held.contains(&Some(entry.identity(layout.list))));
                self.base_lacked = lacked.map(|(address, _)| address.address()).collect();
            }
            earlier.extend(list.found.slots.iter().flat_map(|slot| &slot.nodes));
        }
        Ok(())
    }

    fn add_value(&mut self, layout: &ValueLayout) -> Result<(), Text> {
        let is_set = match layout.value {
            SingleValue::Id | SingleValue::Name => self.set_words(layout),
            _ => self.set_number(layout).is_some(),
        };
        if is_set {
            return Ok(());
        }
        // With the example's ISSI in it, the file would be one for another siren.
        match (layout.value, self.siren.issi) {
            (SingleValue::Issi, None) => return Err(text!("makers-file-needs-issi")),
            (SingleValue::Issi, _) => {
                return Err(text!(
                    "makers-file-value-missing",
                    value = values::label(layout.value)
                ));
            }
            _ => self.written.failed.insert(layout.value),
        };
        Ok(())
    }

    fn set_number(&mut self, layout: &ValueLayout) -> Option<()> {
        let number = values::number(self.siren, layout.value)?;
        if values::number_at(self.base, &layout.place) == Some(number) {
            return Some(());
        }
        let text = numbers::spell(layout.place.form.as_ref()?, number)?;
        let (id, old) = values::find(self.base, &layout.place)?;
        let edit = match layout.place.word {
            Some(_) => (self.base.range_of(old), text),
            None => self.base.replacement(id, &text, self.encoding)?,
        };
        self.edits.push(edit);
        Some(())
    }

    /// Where the text cannot be written as it is, the base's must still go. Its letters and digits
    /// are written then, and the result is false.
    fn set_words(&mut self, layout: &ValueLayout) -> bool {
        let words = values::words(self.siren, layout.value);
        let Some(id) = self.base.find(&layout.place.path) else {
            return false;
        };
        if self.base.plain_value(id).is_some_and(|held| held == words) {
            return true;
        }
        if let Some(edit) = self.base.replacement(id, words, self.encoding) {
            self.edits.push(edit);
            return true;
        }
        let plain = encoding::without_umlauts(words).replace(
            |c: char| !c.is_ascii_alphanumeric() && !"-.".contains(c),
            " ",
        );
        let plain = plain.split_whitespace().collect::<Vec<_>>().join(" ");
        self.edits
            .extend(self.base.replacement(id, &plain, self.encoding));
        false
    }

    fn text(&self) -> Result<String, Text> {
        let mut edits: Vec<&Edit> = self.edits.iter().collect();
        edits.sort_by_key(|(range, _)| (range.start, range.end));
        let mut text = String::with_capacity(self.base.text.len());
        let mut position = 0;
        for (range, new) in edits {
            text += self
                .base
                .text
                .get(position..range.start)
                .ok_or_else(|| text!("makers-file-self-test"))?;
            text += new;
            position = range.end;
        }
        Ok(text + &self.base.text[position..])
    }

    /// Fails unless `result` is read as what was to be written.
    fn verify(&self, result: &Document<'_>) -> Result<(), Text> {
        let mut lists = self
            .layout
            .lists
            .iter()
            .filter(|list| self.written.lists.contains(&list.list));
        let mut values = self
            .layout
            .values
            .iter()
            .filter(|value| !self.written.failed.contains(&value.value));
        if lists.all(|list| self.has_list(result, list))
            && values.all(|value| self.has_value(result, value))
        {
            return Ok(());
        }
        Err(text!("makers-file-self-test"))
    }

    fn has_list(&self, result: &Document<'_>, list: &ListLayout) -> bool {
        let wanted = entries(list.list, &self.siren.parameters);
        reading::list_entries(list, result).is_ok_and(|read| {
            read.len() == wanted.len()
                && wanted
                    .iter()
                    .all(|wanted| read.iter().any(|read| is_part_of(read, wanted)))
        })
    }

    fn has_value(&self, result: &Document<'_>, layout: &ValueLayout) -> bool {
        if layout.place.form.is_some() {
            return values::number_at(result, &layout.place)
                == values::number(self.siren, layout.value);
        }
        let text = result
            .find(&layout.place.path)
            .and_then(|id| result.plain_value(id));
        text.is_some_and(|text| text == values::words(self.siren, layout.value))
    }
}

/// A file has only some of an entry's numbers and properties.
fn is_part_of(read: &Entry, wanted: &Entry) -> bool {
    read.numbers
        .iter()
        .all(|(number, value)| wanted.numbers.get(number) == Some(value))
        && read
            .properties
            .iter()
            .all(|(property, value)| wanted.properties.get(property) == Some(value))
}
