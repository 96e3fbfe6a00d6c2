//! What differs between two files of one tool, outside their lists.

use std::collections::VecDeque;

use alarmwart_core::plan::{FileLayout, ListCount};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};

use super::document::{Document, NodeId, ROOT};
use super::slots;

const MAX_SHOWN: usize = 12;
const MAX_SHOWN_CHARS: usize = 40;

/// A file, and those of its nodes that are accounted for.
pub(super) struct Side<'a, 'b> {
    pub document: &'b Document<'a>,
    pub known: &'b FxHashSet<NodeId>,
}

/// Returns the pairs of nodes that have the same place and different values.
pub(super) fn differing(first: &Side<'_, '_>, second: &Side<'_, '_>) -> Vec<(NodeId, NodeId)> {
    let mut pairs = Vec::new();
    let mut open = vec![(ROOT, ROOT)];
    while let Some((left, right)) = open.pop() {
        if first.text(left) == second.text(right) {
            continue;
        }
        let values = first.document.value(left).zip(second.document.value(right));
        if values.is_some_and(|(left, right)| left != right) {
            pairs.push((left, right));
        }
        open.extend(counterparts(first, left, second, right));
    }
    pairs.sort_unstable();
    pairs
}

/// Pairs the children of two nodes: the first of a name with the first of that name, and so on.
fn counterparts(
    first: &Side<'_, '_>,
    left: NodeId,
    second: &Side<'_, '_>,
    right: NodeId,
) -> Vec<(NodeId, NodeId)> {
    let mut by_name: FxHashMap<&str, VecDeque<NodeId>> = FxHashMap::default();
    for child in second.children(right) {
        by_name
            .entry(second.document.name(child))
            .or_default()
            .push_back(child);
    }
    let mut pairs = Vec::new();
    for child in first.children(left) {
        let namesakes = by_name.get_mut(first.document.name(child));
        pairs.extend(
            namesakes
                .and_then(VecDeque::pop_front)
                .map(|other| (child, other)),
        );
    }
    pairs
}

impl Side<'_, '_> {
    fn text(&self, id: NodeId) -> &str {
        &self.document.text[self.document.node(id).span.clone()]
    }

    fn children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        self.document
            .children(id)
            .filter(|child| !self.known.contains(child))
    }
}

/// Says what differs between two files that the layout does not explain, such as a checksum.
pub(super) fn unexplained(
    layout: &FileLayout,
    first: &Document<'_>,
    second: &Document<'_>,
) -> Vec<Text> {
    let (in_first, in_second) = (explained(layout, first), explained(layout, second));
    let mut pairs = differing(
        &Side {
            document: first,
            known: &in_first.slots,
        },
        &Side {
            document: second,
            known: &in_second.slots,
        },
    );
    pairs.retain(|(left, _)| !in_first.values.contains(left));
    let mut notes = Vec::new();
    for &(left, right) in pairs.iter().take(MAX_SHOWN) {
        notes.push(text!(
            "makers-file-differs",
            place = place_of(second, right),
            before = excerpt(first.value(left)),
            after = excerpt(second.value(right))
        ));
    }
    if pairs.len() > MAX_SHOWN {
        notes.push(text!(
            "makers-file-differs-more",
            count = pairs.len() - MAX_SHOWN
        ));
    }
    notes
}

/// The nodes that a layout has a meaning for.
#[derive(Default)]
struct Explained {
    slots: FxHashSet<NodeId>,
    /// These are left in while nodes are paired, because the cells of a row go by their position.
    values: FxHashSet<NodeId>,
}

fn explained(layout: &FileLayout, document: &Document<'_>) -> Explained {
    let mut explained = Explained::default();
    for list in &layout.lists {
        if let Ok(found) = slots::find(document, list.list, &list.place) {
            explained
                .slots
                .extend(found.slots.into_iter().flat_map(|slot| slot.nodes));
        }
        if let ListCount::At(place) = &list.count {
            explained.values.extend(document.find(&place.path));
        }
    }
    for value in &layout.values {
        explained.values.extend(document.find(&value.place.path));
    }
    explained
}

/// Says where a node is, by its line and its names.
pub(super) fn place_of(document: &Document<'_>, id: NodeId) -> Text {
    let (line, names) = (document.line(id), document.label(id));
    if names.is_empty() {
        return text!("makers-file-line", line);
    }
    text!(
        "makers-file-place",
        line,
        names = names.chars().take(3 * MAX_SHOWN_CHARS).collect::<String>()
    )
}

/// Returns as much of a file's text as fits into a message.
pub(super) fn excerpt(text: Option<&str>) -> String {
    let text = text.unwrap_or_default();
    match text.char_indices().nth(MAX_SHOWN_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
