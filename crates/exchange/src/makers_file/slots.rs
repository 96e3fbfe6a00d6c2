//! Finds the slots of a list in a file, and the fields of each.

use std::collections::BTreeMap;
use std::ops::Range;

use alarmwart_core::plan::{FileList, ListPlace, PathStep, SlotSelector};
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::document::{Content, Document, Key, Kind, NodeId};

/// Something larger is a part of the file, and no entry of a list.
const MAX_FIELDS: usize = 100;
/// Ends the name of the field that is the number in a node's name.
pub(super) const IN_NAME: &str = "/#";

/// The room for one entry of a list. It may be empty.
pub(super) struct Slot<'a> {
    /// One element, object, section or line, or several numbered keys.
    pub nodes: Vec<NodeId>,
    /// The stretches of text that those take up.
    pub pieces: Vec<Range<usize>>,
    /// The texts, which are slices of the file, by the names of their fields.
    pub fields: BTreeMap<String, &'a str>,
    /// Further places of fields: the number in each further key, and in an end tag.
    pub repeats: Vec<(String, &'a str)>,
}

impl Slot<'_> {
    pub fn line(&self, document: &Document<'_>) -> usize {
        self.nodes.first().map_or(0, |&first| document.line(first))
    }

    pub fn field(&self, name: &str) -> Option<&str> {
        self.fields.get(name).copied()
    }
}

/// A list as one file has it.
pub(super) struct FoundList<'a> {
    pub parent: NodeId,
    pub slots: Vec<Slot<'a>>,
}

/// Returns the list's slots. It fails if something that is no slot stands among them.
pub(super) fn find<'a>(
    document: &Document<'a>,
    list: FileList,
    place: &ListPlace,
) -> Result<FoundList<'a>, Text> {
    let missing = || text!("makers-file-list-missing", list);
    let parent = document.find(&place.parent).ok_or_else(missing)?;
    let groups = match &place.slots {
        SlotSelector::Keys(runs) => by_keys(document, parent, runs),
        SlotSelector::Rows { heading, width } => {
            let rows = rows(document, parent, place, heading.as_ref(), *width);
            rows.ok_or_else(missing)?
                .into_iter()
                .map(|row| vec![row])
                .collect()
        }
        SlotSelector::One(step) => {
            vec![vec![document.take_step(parent, step).ok_or_else(missing)?]]
        }
    };
    let unexpected = |id| text!("makers-file-unexpected", list, line = document.line(id));
    if let Some(intruder) = intruder(document, parent, place, &groups) {
        return Err(unexpected(intruder));
    }
    let mut slots: Vec<Slot<'a>> = Vec::new();
    for nodes in groups {
        let first = nodes[0];
        let slot = slot(document, place, nodes).filter(|slot| follows(slot, slots.last()));
        slots.push(slot.ok_or_else(|| unexpected(first))?);
    }
    Ok(FoundList { parent, slots })
}

/// A slot of one key is one node. Several keys belong together by their number.
fn by_keys(document: &Document<'_>, parent: NodeId, runs: &[Vec<String>]) -> Vec<Vec<NodeId>> {
    let members = document.contents(parent);
    let members = members.filter(|&id| runs.iter().any(|run| is_one_of(document.key(id), run)));
    if runs.iter().map(Vec::len).sum::<usize>() == 1 {
        return members.map(|id| vec![id]).collect();
    }
    let mut by_number: BTreeMap<Option<&str>, Vec<NodeId>> = BTreeMap::new();
    for id in members {
        by_number
            .entry(document.number_in_name(id))
            .or_default()
            .push(id);
    }
    let mut groups: Vec<Vec<NodeId>> = by_number.into_values().collect();
    groups.sort_unstable();
    groups
}

fn is_one_of(key: Key<'_>, keys: &[String]) -> bool {
    keys.iter().any(|stored| key.is(stored))
}

fn rows(
    document: &Document<'_>,
    parent: NodeId,
    place: &ListPlace,
    heading: Option<&PathStep>,
    width: usize,
) -> Option<Vec<NodeId>> {
    let start = match heading {
        Some(heading) => document.take_step(parent, heading)?,
        None => parent,
    };
    let end = place.following.as_deref().filter(|key| !key.is_empty());
    let later = document.children(parent).filter(|&id| id > start);
    let block = later.take_while(|&id| !end.is_some_and(|end| document.key(id).is(end)));
    Some(
        block
            .filter(|&id| row_width(document, id) == Some(width))
            .collect(),
    )
}

/// Returns the number of cells, or None for a node that is no row.
pub(super) fn row_width(document: &Document<'_>, id: NodeId) -> Option<usize> {
    (document.node(id).kind == Kind::Row).then(|| document.subtree(id).len() - 1)
}

/// Returns a node that stands among the slots, or continues the last, and belongs to none.
fn intruder(
    document: &Document<'_>,
    parent: NodeId,
    place: &ListPlace,
    groups: &[Vec<NodeId>],
) -> Option<NodeId> {
    let mut members = groups.concat();
    members.sort_unstable();
    let (&first, &last) = (members.first()?, members.last()?);
    let mut others = document.contents(parent);
    let next = others.find(|id| *id > first && members.binary_search(id).is_err())?;
    let key = document.key(next);
    let continues = match place.slots {
        SlotSelector::One(_) => false,
        SlotSelector::Rows { .. } => key.is_empty(),
        SlotSelector::Keys(_) => {
            key.is_numbered() && document.number_in_name(next) == document.number_in_name(last)
        }
    };
    let mut up_to_next = document
        .children(parent)
        .filter(|id| (last + 1..=next).contains(id));
    let following = place.following.as_deref();
    let is_known =
        up_to_next.any(|id| following.is_some_and(|following| document.key(id).is(following)));
    // After a single entry, number 1 may as well start something else.
    (next < last || (continues && !is_known && groups.len() > 1)).then_some(next)
}

/// Slots whose pieces lie within each other could not be replaced one by one.
fn follows(slot: &Slot<'_>, previous: Option<&Slot<'_>>) -> bool {
    let earlier_pieces = previous.iter().flat_map(|previous| &previous.pieces);
    earlier_pieces
        .zip(&slot.pieces)
        .all(|(earlier, later)| earlier.end <= later.start)
}

fn slot<'a>(document: &Document<'a>, place: &ListPlace, nodes: Vec<NodeId>) -> Option<Slot<'a>> {
    let mut pieces = Vec::new();
    if let SlotSelector::Keys(runs) = &place.slots {
        for run in runs {
            let members = nodes.iter().filter(|&&id| is_one_of(document.key(id), run));
            let mut spans = members.map(|&id| &document.node(id).span);
            let first = spans.next()?;
            pieces.push(first.start..spans.next_back().unwrap_or(first).end);
        }
    } else {
        pieces.extend(nodes.iter().map(|&id| document.node(id).span.clone()));
    }
    let mut collector = FieldCollector {
        document,
        separators: &place.separators,
        fields: BTreeMap::new(),
        repeats: Vec::new(),
    };
    for &id in &nodes {
        let name = match place.slots {
            SlotSelector::Rows { .. } => String::new(),
            _ => document.key(id).to_string(),
        };
        collector.add_number(id, IN_NAME.to_owned());
        collector.add_node(id, &name)?;
    }
    Some(Slot {
        nodes,
        pieces,
        fields: collector.fields,
        repeats: collector.repeats,
    })
}

/// Names each text in a slot by the way to it, such as `Address/gssi` or `ADR/3`.
///
/// A name ends in `"` if the value is quoted, and in `/` for an element without one. Slots that
/// differ in this then have different fields, and so each has a template of its own.
struct FieldCollector<'a, 'b> {
    document: &'b Document<'a>,
    separators: &'b str,
    fields: BTreeMap<String, &'a str>,
    repeats: Vec<(String, &'a str)>,
}

impl<'a> FieldCollector<'a, '_> {
    /// Adds the number in a node's name. A row's name is its first cell, which is a field anyway.
    fn add_number(&mut self, id: NodeId, name: String) {
        let document = self.document;
        let number = document
            .number_in_name(id)
            .filter(|_| document.node(id).kind != Kind::Row);
        for number in number.into_iter().chain(document.number_in_end_tag(id)) {
            if self.fields.contains_key(&name) {
                self.repeats.push((name.clone(), number));
            } else {
                self.fields.insert(name.clone(), number);
            }
        }
    }

    fn add_node(&mut self, id: NodeId, name: &str) -> Option<()> {
        let document = self.document;
        let node = document.node(id);
        let size = document.subtree(id).len();
        if size > MAX_FIELDS {
            return None;
        }
        let value = &document.text[node.value.clone()];
        if size == 1 || !value.is_empty() {
            self.add_value(name, value, node.content)?;
        }
        let mut namesakes: BTreeMap<Key<'_>, usize> = BTreeMap::new();
        for child in document.contents(id) {
            let key = document.key(child);
            let nth = namesakes
                .entry(key)
                .and_modify(|nth| *nth += 1)
                .or_insert(1);
            let name = match *nth {
                1 if !key.is_empty() => format!("{name}/{key}"),
                nth => format!("{name}/{key}{nth}"),
            };
            self.add_number(child, format!("{name}{IN_NAME}"));
            self.add_node(child, &name)?;
        }
        Some(())
    }

    fn add_value(&mut self, name: &str, value: &'a str, content: Content) -> Option<()> {
        let mark = match content {
            Content::Quoted => "\"",
            Content::SelfClosed | Content::Children => "/",
            Content::Bare | Content::CharacterData => "",
        };
        let separators = self.separators;
        if separators.is_empty() {
            return self.add(format!("{name}{mark}"), value);
        }
        let mut parts: Vec<&str> = value
            .split(|c| separators.contains(c))
            .map(str::trim)
            .collect();
        // Spaces may align the parts, so several are one separator.
        if separators.contains(' ') && !value.is_empty() {
            parts.retain(|part| !part.is_empty());
        }
        for (part, nth) in parts.into_iter().zip(1..) {
            self.add(format!("{name}:{nth}{mark}"), part)?;
        }
        Some(())
    }

    /// Fails for a key that a slot has twice.
    fn add(&mut self, name: String, text: &'a str) -> Option<()> {
        let is_new = self.fields.insert(name, text).is_none();
        (is_new && self.fields.len() <= MAX_FIELDS).then_some(())
    }
}

/// Returns a field's name without the marks that only the templates need.
pub(super) fn field_label(name: &str) -> String {
    name.trim_matches(['"', '/']).to_owned()
}
