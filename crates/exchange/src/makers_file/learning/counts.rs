//! Finds the value that says how many entries a list has.
//!
//! Examples of different lengths show it. In a single one, any small number may equal the length by
//! chance, so it takes two further signs. With only one, the list is never made longer or shorter.

use alarmwart_core::plan::{FileList, ListCount, ValuePlace};

use super::{LearnedList, Sample, names};
use crate::makers_file::differences::{Side, differing};
use crate::makers_file::document::{Document, Kind, NodeId, ROOT};
use crate::makers_file::{numbers, values};

const MAX_CANDIDATES: usize = 16;
/// A length of 1 or 2 is also a version, a switch or a relay.
const TELLING: usize = 3;

pub(super) fn add(lists: &mut [LearnedList], samples: &[Sample<'_>]) {
    let mut counts: Vec<ListCount> = lists
        .iter()
        .map(|list| find(list, lists, samples, &[]))
        .collect();
    // Two lists may have the same length, and the count of one is then no reason to doubt the other.
    let first_round = counts.clone();
    for (list, count) in lists.iter().zip(&mut counts) {
        if matches!(count, ListCount::Doubtful(place) if is_claimed(place, &first_round)) {
            *count = find(list, lists, samples, &first_round);
        }
    }
    for (list, count) in lists.iter_mut().zip(&counts) {
        list.layout.count = match count {
            ListCount::At(place) if counts.iter().filter(|&other| other == count).count() > 1 => {
                ListCount::Doubtful(place.clone())
            }
            _ => count.clone(),
        };
    }
}

fn is_claimed(place: &ValuePlace, counts: &[ListCount]) -> bool {
    counts
        .iter()
        .any(|count| matches!(count, ListCount::At(claimed) if claimed.path == place.path))
}

/// Returns a list's count, which is none of those that are `known` to be another list's.
fn find(
    list: &LearnedList,
    lists: &[LearnedList],
    samples: &[Sample<'_>],
    known: &[ListCount],
) -> ListCount {
    let kind = list.layout.list;
    let sample = &samples[list.sample];
    let length = sample.entries(kind).len();
    let other = samples
        .iter()
        .find(|other| other.entries(kind).len() != length);
    let nodes: Vec<NodeId> = match other {
        Some(other) => {
            let pairs = differing(&side(sample), &side(other)).into_iter();
            let following =
                pairs.filter(|&(_, id)| is_number(&other.document, id, other.entries(kind).len()));
            following.map(|(id, _)| id).collect()
        }
        None => sample.document.subtree(ROOT).collect(),
    };
    let surroundings = Surroundings::of(list, lists, sample);
    let mut ranked: Vec<(Signs, NodeId)> = Vec::new();
    for id in nodes {
        if is_number(&sample.document, id, length) && !sample.is_taken(id) {
            let signs = surroundings.signs(id);
            ranked.extend((other.is_some() || signs.total > 0).then_some((signs, id)));
        }
    }
    ranked.sort_unstable_by(|first, second| second.cmp(first));
    let places = ranked.into_iter().take(MAX_CANDIDATES);
    let places = places.filter_map(|(signs, id)| Some((signs, place(kind, id, sample, samples)?)));
    let mut places = places.filter(|(_, place)| !is_claimed(place, known));
    let Some((signs, best)) = places.next() else {
        return ListCount::Absent;
    };
    let is_alone = places.next().is_none_or(|(rival, _)| rival < signs);
    let is_shown = match other {
        Some(_) => signs.total > 0 || length >= TELLING,
        None => signs.total >= 2 && !signs.is_capacity && (signs.is_named || length >= TELLING),
    };
    if is_alone && is_shown {
        ListCount::At(best)
    } else {
        ListCount::Doubtful(best)
    }
}

pub(super) fn side<'a, 'b>(sample: &'b Sample<'a>) -> Side<'a, 'b> {
    Side {
        document: &sample.document,
        known: &sample.taken,
    }
}

fn is_number(document: &Document<'_>, id: NodeId, number: usize) -> bool {
    let Some(text) = document.value(id).filter(|text| text.len() <= 8) else {
        return false;
    };
    let is_numeric = text.contains(|c: char| c.is_ascii_digit()) || text.len() == 1;
    is_numeric && numbers::readings(text).contains(&u32::try_from(number).ok())
}

/// Returns a node's place, if every example has its list's length there.
fn place(
    list: FileList,
    id: NodeId,
    sample: &Sample<'_>,
    samples: &[Sample<'_>],
) -> Option<ValuePlace> {
    let mut place = ValuePlace {
        path: sample.document.path_to(id, sample.siren),
        word: None,
        form: None,
    };
    let mut texts = Vec::new();
    for sample in samples {
        let (_, text) = values::find(&sample.document, &place)?;
        texts.push((text, u32::try_from(sample.entries(list).len()).ok()?));
    }
    place.form = Some(numbers::counting_form_of(&texts)?);
    Some(place)
}

/// What speaks for a number's being the count. More is greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Signs {
    total: usize,
    is_named: bool,
    is_just_before: bool,
    is_capacity: bool,
}

/// What stands around a list.
struct Surroundings<'a, 'b> {
    document: &'b Document<'a>,
    list: &'b LearnedList,
    before: Option<NodeId>,
    after: Option<NodeId>,
    /// The list's parent holds next to nothing else.
    has_own_parent: bool,
    /// What stands before and after such a parent, as a count does beside a JSON array.
    beside_parent: [Option<NodeId>; 2],
    /// The length of the senders for the addresses, and the other way round.
    other_length: Option<usize>,
    /// That other list has its length just before it.
    other_is_counted: bool,
}

impl<'a, 'b> Surroundings<'a, 'b> {
    fn of(list: &'b LearnedList, lists: &[LearnedList], sample: &'b Sample<'a>) -> Self {
        let document = &sample.document;
        let siblings = document.contents(list.parent);
        let mut others = lists
            .iter()
            .filter(|other| other.layout.list != list.layout.list);
        let other = others
            .find(|other| matches!(other.layout.list, FileList::Addresses | FileList::Senders));
        let other_length = other.map(|other| sample.entries(other.layout.list).len());
        let before_other = other
            .filter(|other| other.sample == list.sample)
            .and_then(|other| before(document, other));
        let outside = siblings
            .clone()
            .filter(|id| !(list.first..=list.last).contains(id));
        let has_own_parent = list.parent != ROOT && outside.count() <= 3;
        let outer = document
            .contents(document.node(list.parent).parent)
            .filter(|_| has_own_parent);
        Self {
            document,
            list,
            beside_parent: [
                outer.clone().take_while(|&id| id < list.parent).last(),
                outer.into_iter().find(|&id| id > list.parent),
            ],
            before: before(document, list),
            after: siblings.into_iter().find(|&id| id > list.last),
            has_own_parent,
            other_length,
            other_is_counted: before_other.zip(other_length).is_some_and(|(id, length)| {
                document
                    .subtree(id)
                    .take(4)
                    .any(|id| is_number(document, id, length))
            }),
        }
    }

    fn signs(&self, id: NodeId) -> Signs {
        let document = self.document;
        let node = document.node(id);
        // A cell has no name, and an attribute that is called "value" has none that helps.
        let is_part = node.kind == Kind::Cell || document.name(id).eq_ignore_ascii_case("value");
        let owner = if is_part { node.parent } else { id };
        let text = &document.text[document.node(owner).span.clone()];
        let name = if is_part && text.len() < 200 {
            text
        } else {
            document.name(id)
        };
        let is_named = names::is_count(name);
        // It may have a small section to itself, as in `[Addresses]` before `[Address1]`.
        let is_wrapped =
            node.parent != self.list.parent && document.subtree(node.parent).len() <= 3;
        let [is_before_parent, is_after_parent] = self
            .beside_parent
            .map(|beside| is_named && beside == Some(owner));
        let is_just_before = self.before == Some(owner)
            || is_before_parent
            || (is_wrapped && self.before == Some(node.parent));
        let mut neighbours = [id.saturating_sub(1), id + 1]
            .into_iter()
            .filter(|near| document.subtree(node.parent).contains(near));
        let is_beside_other = self.other_length.is_some_and(|length| {
            length >= TELLING && neighbours.any(|near| is_number(document, near, length))
        });
        let signs = [
            is_named,
            self.names_list(name) || (is_wrapped && self.names_list(document.name(node.parent))),
            self.has_own_parent && document.node(owner).parent == self.list.parent,
            is_just_before || is_after_parent || self.after == Some(owner),
            is_beside_other || (is_just_before && self.other_is_counted),
        ];
        Signs {
            total: signs.into_iter().filter(|&sign| sign).count(),
            is_named,
            is_just_before,
            is_capacity: names::is_capacity(name),
        }
    }

    fn names_list(&self, name: &str) -> bool {
        let lower = name.to_lowercase();
        let mut own_names = [self.list.first, self.list.parent].into_iter().map(|id| {
            let letters = self
                .document
                .name(id)
                .chars()
                .take_while(|c| c.is_alphabetic());
            letters
                .take(4)
                .flat_map(char::to_lowercase)
                .collect::<String>()
        });
        names::is_of(self.list.layout.list, name)
            || own_names.any(|own| own.len() >= 3 && lower.contains(&own))
    }
}

/// Returns what stands just before a list. A row of headings without a digit is passed over.
fn before(document: &Document<'_>, list: &LearnedList) -> Option<NodeId> {
    let earlier = document
        .children(list.parent)
        .take_while(|&id| id < list.first);
    let with_digits = earlier.filter(|&id| {
        let node = document.node(id);
        !matches!(node.kind, Kind::Row | Kind::Comment)
            || document.text[node.span.clone()].contains(|c: char| c.is_ascii_digit())
    });
    with_digits.last()
}
