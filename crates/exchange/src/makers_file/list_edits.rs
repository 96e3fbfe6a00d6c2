//! The replacements that make a file's list hold a siren's entries.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use alarmwart_core::plan::{
    EntryForm, EntryProperty, EntryTemplate, FileSyntax, ListCount, ListLayout, ListSize,
    TemplatePiece, TemplateSegment,
};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Programme;

use super::differences::place_of;
use super::document::{Content, Document, NodeId, ROOT};
use super::entries::{Entry, FieldText, field_text, is_optional};
use super::slots::{FoundList, Slot, field_label};
use super::{numbers, reading, values};

/// A range of the base file, and the text that takes its place.
pub(super) type Edit = (Range<usize>, String);

/// A list in the base file.
pub(super) struct BaseList<'a> {
    pub layout: &'a ListLayout,
    pub document: &'a Document<'a>,
    pub found: FoundList<'a>,
}

/// A slot as it is to be.
struct NewSlot<'a> {
    template: &'a EntryTemplate,
    fields: BTreeMap<&'a str, String>,
}

impl<'a> BaseList<'a> {
    /// Returns what identifies each entry that the base has.
    pub fn identities(&self) -> Vec<Option<Vec<u32>>> {
        let filled = self.found.slots.iter().filter(|slot| !self.is_empty(slot));
        filled
            .map(|slot| reading::identity_in(self.layout, slot))
            .collect()
    }

    fn is_empty(&self, slot: &Slot<'_>) -> bool {
        reading::is_empty(self.layout, slot)
    }

    /// A base with an empty slot has fixed slots, also if all of the example's were filled.
    fn has_fixed_slots(&self) -> bool {
        matches!(self.layout.size, ListSize::Fixed(_))
            || self.found.slots.iter().any(|slot| self.is_empty(slot))
    }

    pub fn check_room(&self, needed: usize) -> Result<(), Text> {
        let slots = self.found.slots.len();
        if self.has_fixed_slots() && needed > slots {
            return Err(text!(
                "makers-file-too-few-slots",
                list = self.layout.list,
                needed,
                slots
            ));
        }
        Ok(())
    }

    /// `earlier` are the nodes of the lists that stand before this one.
    pub fn edits(&self, wanted: &[Entry], earlier: &BTreeSet<NodeId>) -> Result<Vec<Edit>, Text> {
        self.check_seen(wanted)?;
        let mut edits = Vec::from_iter(self.count_edit(wanted.len())?);
        let arranged = self.arrange(wanted);
        for (position, slot) in self.found.slots.iter().enumerate() {
            let new = match (arranged.get(position).copied().flatten(), &self.layout.size) {
                (Some(entry), _) => self.fill(&self.layout.entry, entry, position)?,
                (None, _) if self.is_empty(slot) => continue,
                (None, ListSize::Fixed(empty)) => self.fill(empty, &Entry::default(), position)?,
                (None, _) if self.has_fixed_slots() => {
                    return Err(self.length_unknown(wanted.len()));
                }
                (None, _) => {
                    edits.extend(slot.pieces.iter().map(|piece| self.removal(piece)));
                    continue;
                }
            };
            let is_same = new
                .fields
                .iter()
                .map(|(name, text)| (*name, text.as_str()))
                .eq(slot
                    .fields
                    .iter()
                    .map(|(name, text)| (name.as_str(), *text)));
            if !is_same {
                let texts = new.template.0.iter().map(|piece| self.render(piece, &new));
                edits.extend(slot.pieces.iter().cloned().zip(texts));
            }
        }
        let mut added = Vec::new();
        for (position, entry) in wanted.iter().enumerate().skip(self.found.slots.len()) {
            added.push(self.fill(&self.layout.entry, entry, position)?);
        }
        edits.extend(self.additions(&added, earlier)?);
        Ok(edits)
    }

    fn length_unknown(&self, needed: usize) -> Text {
        text!(
            "makers-file-length-unknown",
            list = self.layout.list,
            needed
        )
    }

    fn check_seen(&self, wanted: &[Entry]) -> Result<(), Text> {
        let list = self.layout.list;
        if self.layout.size == ListSize::One && wanted.len() != 1 {
            return Err(self.length_unknown(wanted.len()));
        }
        for entry in wanted {
            for (&property, value) in &entry.properties {
                let is_seen = self
                    .layout
                    .seen
                    .get(&property)
                    .is_some_and(|seen| seen.contains(value));
                if is_seen || is_optional(property) {
                    continue;
                }
                return Err(match value.parse::<Programme>() {
                    Ok(programme) if property == EntryProperty::Programme => {
                        text!("makers-file-unseen-programme", programme)
                    }
                    _ => text!(
                        "makers-file-unseen-property",
                        list,
                        property,
                        entry = entry.label(list)
                    ),
                });
            }
        }
        Ok(())
    }

    fn count_edit(&self, length: usize) -> Result<Option<Edit>, Text> {
        let (document, list) = (self.document, self.layout.list);
        match &self.layout.count {
            ListCount::Absent => Ok(None),
            ListCount::At(place) => {
                let text = place
                    .form
                    .as_ref()
                    .zip(u32::try_from(length).ok())
                    .and_then(|(form, length)| numbers::spell(form, length));
                let edit = values::find(document, place)
                    .zip(text)
                    .map(|((_, old), new)| (document.range_of(old), new));
                edit.map(Some)
                    .ok_or_else(|| text!("makers-file-list-missing", list))
            }
            ListCount::Doubtful(place) => {
                let held = self.identities().len();
                let may_be_count = values::number_at(document, place) == u32::try_from(held).ok();
                match document
                    .find(&place.path)
                    .filter(|_| may_be_count && held != length)
                {
                    Some(id) => Err(text!(
                        "makers-file-count-doubtful",
                        list,
                        needed = length,
                        place = place_of(document, id)
                    )),
                    None => Ok(None),
                }
            }
        }
    }

    /// Returns the entry for each slot. A base that has the same entries keeps their order. In any
    /// other, they fill the first slots, because a tool may stop at the first empty one.
    fn arrange<'e>(&self, wanted: &'e [Entry]) -> Vec<Option<&'e Entry>> {
        let list = self.layout.list;
        let mut unplaced: BTreeMap<Vec<u32>, &Entry> = wanted
            .iter()
            .map(|entry| (entry.identity(list), entry))
            .collect();
        let mut as_in_base = Vec::new();
        for slot in &self.found.slots {
            let identity = reading::identity_in(self.layout, slot);
            as_in_base.push(identity.and_then(|identity| unplaced.remove(&identity)));
        }
        if unplaced.is_empty() && self.identities().len() == wanted.len() {
            return as_in_base;
        }
        wanted.iter().map(Some).collect()
    }

    fn fill(
        &self,
        form: &'a EntryForm,
        entry: &Entry,
        position: usize,
    ) -> Result<NewSlot<'a>, Text> {
        let list = self.layout.list;
        let unsure = |field: &str| {
            text!(
                "makers-file-field-unsure",
                list,
                field = field_label(field),
                entry = entry.label(list)
            )
        };
        let mut fields = BTreeMap::new();
        for field in &form.fields {
            if let FieldText::Present(text) =
                field_text(field, entry, position).ok_or_else(|| unsure(&field.name))?
            {
                fields.insert(field.name.as_str(), text);
            }
        }
        let names: BTreeSet<&str> = fields.keys().copied().collect();
        let template = form
            .templates
            .iter()
            .find(|template| field_names(template) == names);
        let template = template
            .ok_or_else(|| text!("makers-file-form-unseen", list, entry = entry.label(list)))?;
        Ok(NewSlot { template, fields })
    }

    fn render(&self, piece: &TemplatePiece, slot: &NewSlot<'_>) -> String {
        let mut text = String::new();
        for segment in &piece.segments {
            match segment {
                TemplateSegment::Text(copied) => text += &self.with_own_line_ends(copied),
                TemplateSegment::Field(name) => {
                    text += slot.fields.get(name.as_str()).map_or("", String::as_str)
                }
            }
        }
        text
    }

    fn with_own_line_ends(&self, text: &str) -> String {
        if !text.contains(['\r', '\n']) {
            return text.to_owned();
        }
        text.replace("\r\n", "\n")
            .replace(['\r', '\n'], self.document.line_end())
    }

    /// Takes a piece away with the line break, and in JSON the comma, in front of it.
    fn removal(&self, piece: &Range<usize>) -> Edit {
        let mut start = piece.start - self.document.lead(piece.start).len();
        if self.document.syntax == FileSyntax::Json {
            let before = self.document.text[..piece.start].trim_end();
            start = before.strip_suffix(',').map_or(start, str::len);
        }
        (start..piece.end, String::new())
    }

    /// Returns for each of a slot's pieces the text of all new slots, each with what leads to it.
    fn added_texts(&self, added: &[NewSlot<'_>]) -> Vec<String> {
        let mut texts: Vec<String> = Vec::new();
        for slot in added {
            texts.resize(slot.template.0.len().max(texts.len()), String::new());
            for (text, piece) in texts.iter_mut().zip(&slot.template.0) {
                match self.document.syntax {
                    FileSyntax::Json => text.push(','),
                    FileSyntax::Lines { .. } if !piece.lead.contains(['\r', '\n']) => {
                        *text += self.document.line_end()
                    }
                    _ => {}
                }
                *text += &self.with_own_line_ends(&piece.lead);
                *text += &self.render(piece, slot);
            }
        }
        texts
    }

    fn additions(
        &self,
        added: &[NewSlot<'_>],
        earlier: &BTreeSet<NodeId>,
    ) -> Result<Vec<Edit>, Text> {
        let texts = self.added_texts(added);
        match self.found.slots.last() {
            _ if added.is_empty() => Ok(Vec::new()),
            Some(last) => Ok(last
                .pieces
                .iter()
                .map(|piece| piece.end..piece.end)
                .zip(texts)
                .collect()),
            None => {
                let edit = self.first_entries(texts.concat(), earlier);
                Ok(vec![edit.ok_or_else(|| {
                    text!("makers-file-list-missing", list = self.layout.list)
                })?])
            }
        }
    }

    /// Puts entries into a list that has none, as that of a new controller.
    fn first_entries(&self, text: String, earlier: &BTreeSet<NodeId>) -> Option<Edit> {
        let (document, parent) = (self.document, self.found.parent);
        let mut preceding = match &self.layout.place.preceding {
            Some(step) => Some(document.take_step(parent, step)?),
            None => None,
        };
        let start = preceding.unwrap_or(parent);
        let next_slots = document
            .contents(parent)
            .filter(|&id| id > start)
            .take_while(|id| earlier.contains(id));
        preceding = next_slots.last().or(preceding);
        if let Some(end) = preceding.map(|id| document.node(id).span.end) {
            return Some((end..end, text));
        }
        let node = document.node(parent);
        let inside = node.value.start..node.value.start;
        Some(match document.syntax {
            FileSyntax::Xml if node.content == Content::SelfClosed => (
                inside.start..node.span.end,
                format!(">{text}</{}>", document.name(parent)),
            ),
            FileSyntax::Json if node.content != Content::Children => return None,
            FileSyntax::Json => {
                let comma = if document.children(parent).next().is_some() {
                    ","
                } else {
                    ""
                };
                (inside, format!("{}{comma}", text.strip_prefix(',')?))
            }
            FileSyntax::Lines { .. } if parent == ROOT => (
                inside,
                format!(
                    "{}{}",
                    text.trim_start_matches(['\r', '\n']),
                    document.line_end()
                ),
            ),
            _ => (inside, text),
        })
    }
}

fn field_names(template: &EntryTemplate) -> BTreeSet<&str> {
    let segments = template.0.iter().flat_map(|piece| &piece.segments);
    let names = segments.filter_map(|segment| match segment {
        TemplateSegment::Field(name) => Some(name.as_str()),
        TemplateSegment::Text(_) => None,
    });
    names.collect()
}
