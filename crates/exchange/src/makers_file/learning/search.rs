//! Proposes the places at which a list may stand: siblings that share its numbers out among them.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{FileList, ListPlace, SlotSelector};
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::{Sample, names};
use crate::makers_file::document::{Content, Key, Kind, NodeId};
use crate::makers_file::numbers;
use crate::makers_file::slots::row_width;

/// A smaller number stands in any file by chance.
const TELLING: u32 = 1000;
const SEPARATORS: &str = ",;|/:=\t";
const MAX_CANDIDATES: usize = 16;
/// Without a second entry to compare it with, something larger is not taken for an entry.
const MAX_LONE_ENTRY_NODES: usize = 12;

pub(super) struct Candidate {
    pub place: ListPlace,
    /// The syntax shows that more entries can follow.
    pub is_repeatable: bool,
    /// A node with one of the list's numbers.
    pub hit: NodeId,
}

/// Returns the possible places. Of two that overlap, the earlier is the better one.
pub(super) fn candidates(list: FileList, sample: &Sample<'_>) -> Vec<Candidate> {
    let mut search = Search {
        list,
        sample,
        hits: Vec::new(),
        anchors: BTreeSet::new(),
        groups: BTreeSet::new(),
    };
    let entries = sample.entries(list);
    for entry in &entries {
        if let Some((&anchor, group)) = entry.identity(list).split_last() {
            search.anchors.insert(anchor);
            search.groups.extend(group);
        }
    }
    for &anchor in &search.anchors {
        search
            .hits
            .extend(sample.free_hits(anchor).map(|id| (id, anchor)));
    }
    search.hits.sort_unstable();
    if entries.len() == 1 {
        let hits = search.hits.iter().take(MAX_CANDIDATES);
        return hits
            .filter_map(|&(hit, _)| search.around_lone_entry(hit))
            .collect();
    }
    let mut candidates = search.by_keys();
    candidates.extend(search.by_rows());
    candidates
}

/// Fails if the file has any of a list's numbers, though no place for the list was found.
pub(super) fn check_absent(list: FileList, sample: &Sample<'_>) -> Result<(), Text> {
    let targets = sample.entries(FileList::Targets);
    let (mut first_hit, mut missing) = (None, Vec::new());
    for entry in sample.entries(list) {
        let identity = entry.identity(list);
        if identity
            .iter()
            .any(|&number| sample.free_hits(number).next().is_none())
        {
            missing.push(entry.label(list));
        }
        let is_target = targets.iter().any(|target| target.numbers == entry.numbers);
        if list != FileList::Senders || !is_target {
            let telling = identity.into_iter().filter(|&number| number >= TELLING);
            first_hit = first_hit.or(telling.flat_map(|number| sample.free_hits(number)).next());
        }
    }
    let Some(line) = first_hit.map(|hit| sample.document.line(hit)) else {
        return Ok(());
    };
    if missing.is_empty() {
        return Err(text!("makers-file-no-list", list, line));
    }
    Err(text!("makers-file-in-part", list, line, missing))
}

/// Returns whether a value is neither that of an empty slot nor an ISSI or GSSI.
fn is_setting(value: &str) -> bool {
    const LEAST_IDENTITY: u32 = 1_000_000;
    let mut numbers = numbers::words(value).flat_map(numbers::readings).flatten();
    let mut parts = value.split(|c| c == ' ' || SEPARATORS.contains(c));
    !parts.any(numbers::is_blank) && numbers.all(|number| number < LEAST_IDENTITY)
}

struct Search<'a, 'b> {
    list: FileList,
    sample: &'b Sample<'a>,
    /// The sub-addresses or ISSIs that are searched for.
    anchors: BTreeSet<u32>,
    /// The GSSIs of the addresses.
    groups: BTreeSet<u32>,
    /// Each node with an anchor, in the order of the file.
    hits: Vec<(NodeId, u32)>,
}

/// The siblings of one key in which anchors stand.
#[derive(Default)]
struct Family {
    anchors: BTreeSet<u32>,
    members: BTreeSet<NodeId>,
    hit: NodeId,
}

impl Search<'_, '_> {
    fn has_groups(&self, id: NodeId) -> bool {
        self.groups
            .iter()
            .all(|&group| self.sample.has_hit_within(id, group))
    }

    fn by_keys(&self) -> Vec<Candidate> {
        let document = &self.sample.document;
        let mut families: BTreeMap<(NodeId, Key<'_>), Family> = BTreeMap::new();
        for &(hit, anchor) in &self.hits {
            for id in document.ancestry(hit) {
                let (node, key) = (document.node(id), document.key(id));
                let is_by_position = matches!(node.kind, Kind::Row | Kind::Cell) && key.is_empty();
                if !is_by_position && self.has_groups(node.parent) {
                    let family = families.entry((node.parent, key)).or_default();
                    family.anchors.insert(anchor);
                    family.members.insert(id);
                    family.hit = hit;
                }
            }
        }
        let mut candidates = Vec::new();
        for family in families.values() {
            let is_whole =
                family.anchors == self.anchors && family.members.len() >= self.anchors.len().max(2);
            if let Some(&member) = family
                .members
                .first()
                .filter(|_| is_whole && candidates.len() < MAX_CANDIDATES)
            {
                candidates.push(self.keyed(member, family.hit, true));
            }
        }
        candidates
    }

    /// Rows without a tag of their list are told from others by standing together.
    fn by_rows(&self) -> Vec<Candidate> {
        let document = &self.sample.document;
        let mut candidates = Vec::new();
        let mut searched_to = 0;
        // The anchor that is found least often has the fewest hits by chance.
        let rarest = self
            .anchors
            .iter()
            .min_by_key(|&&anchor| self.sample.free_hits(anchor).count());
        let hits = self
            .hits
            .iter()
            .filter(|(_, anchor)| Some(anchor) == rarest);
        for &(hit, _) in hits.take(MAX_CANDIDATES) {
            let row = document.node(hit).parent;
            if document.node(hit).kind != Kind::Cell || row <= searched_to {
                continue;
            }
            let block = self.block_around(row);
            searched_to = block.last().copied().unwrap_or(row);
            let has = |number| {
                block
                    .iter()
                    .any(|&row| self.sample.has_hit_within(row, number))
            };
            if self
                .anchors
                .iter()
                .chain(&self.groups)
                .all(|&number| has(number))
            {
                candidates.push(self.of_block(&block, hit));
            }
        }
        candidates
    }

    /// Returns the adjoining rows of the same width, without a heading that has that width too.
    fn block_around(&self, row: NodeId) -> Vec<NodeId> {
        let document = &self.sample.document;
        let starts_with_word = !document.key(row).is_empty();
        let belongs = |id: &NodeId| {
            let text = &document.text[document.node(*id).span.clone()];
            row_width(document, *id) == row_width(document, row)
                && !self.sample.taken.contains(id)
                && (document.key(*id).is_empty()
                    || (starts_with_word && text.contains(|c: char| c.is_ascii_digit())))
        };
        let siblings: Vec<NodeId> = document.children(document.node(row).parent).collect();
        let (before, after) = siblings.split_at(siblings.partition_point(|&id| id < row));
        let start = before.len() - before.iter().rev().take_while(|id| belongs(id)).count();
        let end = before.len() + after.iter().take_while(|id| belongs(id)).count().max(1);
        siblings[start..end].to_vec()
    }

    fn of_block(&self, block: &[NodeId], hit: NodeId) -> Candidate {
        let document = &self.sample.document;
        let (first, last) = (block[0], block[block.len() - 1]);
        let siblings = document.children(document.node(first).parent);
        let earlier = siblings.clone().take_while(|&id| id < first);
        let heading = earlier
            .filter(|&id| !document.key(id).is_empty() && !self.sample.taken.contains(&id))
            .last();
        let slots = SlotSelector::Rows {
            heading: heading.map(|id| document.step_to(id, self.sample.siren)),
            width: row_width(document, first).unwrap_or_default(),
        };
        let following = siblings.into_iter().find(|&id| id > last);
        self.candidate(first, slots, following, hit, true)
    }

    /// Returns the list of which `member` is a part, by its key.
    fn keyed(&self, member: NodeId, hit: NodeId, is_repeatable: bool) -> Candidate {
        let document = &self.sample.document;
        let siblings: Vec<NodeId> = document.contents(document.node(member).parent).collect();
        let runs = self.runs(&siblings, document.key(member));
        let last = siblings
            .iter()
            .rposition(|&id| runs.iter().any(|run| run.contains(&document.key(id))));
        let following = last.and_then(|last| siblings.get(last + 1)).copied();
        let runs = runs
            .iter()
            .map(|run| run.iter().map(Key::to_string).collect());
        self.candidate(
            member,
            SlotSelector::Keys(runs.collect()),
            following,
            hit,
            is_repeatable,
        )
    }

    /// Returns the keys that make up a slot together with this one. See [`SlotSelector::Keys`].
    fn runs<'k>(&'k self, siblings: &[NodeId], key: Key<'k>) -> Vec<Vec<Key<'k>>> {
        let document = &self.sample.document;
        if !key.is_numbered() {
            return vec![vec![key]];
        }
        let mut numbers: BTreeMap<Key<'_>, BTreeSet<&str>> = BTreeMap::new();
        for &id in siblings {
            if let Some(number) = document.number_in_name(id) {
                numbers.entry(document.key(id)).or_default().insert(number);
            }
        }
        let first = siblings.iter().position(|&id| document.key(id) == key);
        let last = siblings.iter().rposition(|&id| document.key(id) == key);
        let (Some(first), Some(last), Some(own_numbers)) = (first, last, numbers.get(&key)) else {
            return vec![vec![key]];
        };
        let is_interleaved = own_numbers.len() == 1 || last - first >= own_numbers.len();
        let is_leaf = |id| document.node(id).content != Content::Children;
        let joins = |id: NodeId, edge: NodeId| {
            let Some(its_numbers) = numbers.get(&document.key(id)) else {
                return false;
            };
            let fits = if is_interleaved {
                its_numbers.is_subset(own_numbers)
                    && document.number_in_name(id) == document.number_in_name(edge)
            } else {
                its_numbers == own_numbers
            };
            fits && is_leaf(id) && is_leaf(edge) && !self.is_of_another_list(id)
        };
        let before = siblings[..first]
            .iter()
            .rev()
            .take_while(|&&id| joins(id, siblings[first]))
            .count();
        let after = siblings[last + 1..]
            .iter()
            .take_while(|&&id| joins(id, siblings[last]))
            .count();
        let mut keys = Vec::new();
        for &id in &siblings[first - before..=last + after] {
            let key = document.key(id);
            if key.is_numbered() && keys.len() < MAX_CANDIDATES && !keys.contains(&key) {
                keys.push(key);
            }
        }
        if is_interleaved {
            return vec![keys];
        }
        keys.into_iter().map(|key| vec![key]).collect()
    }

    fn is_of_another_list(&self, id: NodeId) -> bool {
        let identities = [FileList::Senders, FileList::Targets]
            .into_iter()
            .flat_map(|list| {
                let entries = self.sample.entries(list).into_iter();
                entries.flat_map(move |entry| entry.identity(list))
            });
        let mut others = identities.filter(|number| !self.groups.contains(number));
        self.sample.taken.contains(&id)
            || others.any(|number| self.sample.has_hit_within(id, number))
    }

    /// With one entry there are no siblings to go by, so the syntax has to show where it ends.
    fn around_lone_entry(&self, hit: NodeId) -> Option<Candidate> {
        let document = &self.sample.document;
        if !document
            .ancestry(hit)
            .take(2)
            .any(|id| self.has_groups(id) || self.has_groups(document.node(id).parent))
        {
            return None;
        }
        let around: Vec<NodeId> = document
            .ancestry(hit)
            .take_while(|&id| self.may_be_lone_entry(id))
            .collect();
        for &id in &around {
            let (node, key) = (document.node(id), document.key(id));
            let is_in_tuple = id == hit && document.node(node.parent).kind == Kind::Item;
            if matches!(node.kind, Kind::Attribute | Kind::Cell)
                || (is_in_tuple && node.kind == Kind::Item)
            {
                continue;
            }
            if node.kind == Kind::Row && key.is_empty() {
                return Some(self.of_block(&self.block_around(id), hit));
            }
            if self.is_among_settings(id, hit) {
                break;
            }
            let is_repeatable = node.kind == Kind::Item || key.is_numbered();
            if is_repeatable || node.kind == Kind::Row || self.namesakes(id).count() > 1 {
                return Some(self.keyed(id, hit, is_repeatable));
            }
        }
        let elements = around
            .iter()
            .copied()
            .filter(|&id| document.node(id).kind == Kind::Element);
        let mut elements = elements.filter(|&id| self.namesakes(id).count() == 1);
        if let Some(id) = elements.clone().rfind(|&id| self.is_in_its_plural(id)) {
            return Some(self.keyed(id, hit, true));
        }
        if let Some(id) = elements.clone().rfind(|&id| self.is_only_element(id)) {
            return Some(self.keyed(id, hit, id != hit));
        }
        let named = elements.find(|&id| names::is_of(self.list, document.name(id)));
        let id = named.unwrap_or(hit);
        let slots = SlotSelector::One(document.step_to(id, self.sample.siren));
        Some(self.candidate(id, slots, None, hit, false))
    }

    fn may_be_lone_entry(&self, id: NodeId) -> bool {
        let within = self.sample.document.subtree(id);
        within.len() <= MAX_LONE_ENTRY_NODES
            && !self.has_own_issi(id)
            && !within.into_iter().any(|id| self.sample.taken.contains(&id))
    }

    fn has_own_issi(&self, id: NodeId) -> bool {
        let issi = self.sample.siren.issi;
        issi.is_some_and(|issi| self.sample.has_hit_within(id, issi.get()))
    }

    fn namesakes(&self, id: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        let document = &self.sample.document;
        let siblings = document.contents(document.node(id).parent);
        siblings.filter(move |&other| document.key(other) == document.key(id))
    }

    /// Returns whether a node is one of many such as `<Param name="…" value="…"/>`, and no slot.
    fn is_among_settings(&self, id: NodeId, hit: NodeId) -> bool {
        let document = &self.sample.document;
        let mut settings = 0;
        for other in self.namesakes(id).filter(|&other| other != id) {
            let counterpart = document.subtree(other).nth(hit - id);
            let value = counterpart.and_then(|counterpart| document.value(counterpart));
            settings += usize::from(value.is_some_and(is_setting));
            if settings >= 2 || self.has_own_issi(other) {
                return true;
            }
        }
        false
    }

    /// Returns whether an element has a parent of its own, apart from a count beside it.
    fn is_only_element(&self, id: NodeId) -> bool {
        let document = &self.sample.document;
        let mut siblings = document.contents(document.node(id).parent);
        siblings.all(|other| {
            other == id
                || document.node(other).kind == Kind::Attribute
                || names::is_count(document.name(other))
        })
    }

    /// As `<Ziel>` is in `<Ziele>`.
    fn is_in_its_plural(&self, id: NodeId) -> bool {
        let document = &self.sample.document;
        let parent = document.name(document.node(id).parent).to_lowercase();
        let name = document.name(id).to_lowercase();
        parent != name && parent.contains(&name)
    }

    fn candidate(
        &self,
        member: NodeId,
        slots: SlotSelector,
        following: Option<NodeId>,
        hit: NodeId,
        is_repeatable: bool,
    ) -> Candidate {
        let document = &self.sample.document;
        let place = ListPlace {
            parent: document.path_to(document.node(member).parent, self.sample.siren),
            slots,
            preceding: None,
            following: following.map(|id| document.key(id).to_string()),
            separators: self.separators(document.value(hit).unwrap_or_default()),
        };
        Candidate {
            place,
            is_repeatable,
            hit,
        }
    }

    /// Returns the characters that part a value such as `1111111/28818,W` into fields.
    fn separators(&self, value: &str) -> String {
        let mut separators: BTreeSet<char> =
            value.chars().filter(|&c| SEPARATORS.contains(c)).collect();
        // These also stand within words, as in "all-clear", so they count only beside a number.
        let words: Vec<&str> = numbers::words(value).collect();
        let document = &self.sample.document;
        for pair in words.windows(2) {
            let gap =
                &document.text[document.range_of(pair[0]).end..document.range_of(pair[1]).start];
            let mut readings = pair
                .iter()
                .flat_map(|word| numbers::readings(word))
                .flatten();
            let is_beside_number = readings
                .any(|number| self.anchors.contains(&number) || self.groups.contains(&number));
            if is_beside_number && !gap.contains(|c| SEPARATORS.contains(c)) {
                separators.extend(gap.chars().filter(|&c| " -_.()".contains(c)));
            }
        }
        separators.into_iter().collect()
    }
}
