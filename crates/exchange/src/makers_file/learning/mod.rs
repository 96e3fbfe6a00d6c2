//! Finds known values in example files, and makes a layout of their places.
//!
//! For each list, `search` proposes where it may stand, `matching` pairs its slots with the
//! siren's entries, and `fields` explains every field of them. Then `counts` and `singles` look at
//! the rest of the file. At the end each example must be written and read back as it is.

mod counts;
mod fields;
mod matching;
mod names;
mod search;
mod singles;
mod templates;

use alarmwart_core::plan::{
    FileExample, FileLayout, FileList, FileSyntax, ListCount, ListLayout, ListSize, SirenKind,
    SirenValues, SlotSelector,
};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use rustc_hash::{FxHashMap, FxHashSet};

use self::matching::Matched;
use self::search::Candidate;
use super::document::{self, Document, Kind, NodeId};
use super::entries::{Entry, entries};
use super::{differences, numbers, writing};

/// A layout, and what the user should know of its examples.
#[derive(Debug)]
pub struct Learned {
    pub layout: FileLayout,
    /// What differs between the examples and is not understood, such as a date or a checksum.
    pub differences: Vec<Text>,
}

/// Learns a layout from files of proven sirens of one kind, or says where that fails.
pub fn learn(kind: SirenKind, examples: Vec<FileExample>) -> Result<Learned, Text> {
    let first = examples
        .first()
        .ok_or_else(|| text!("makers-file-nothing-found"))?;
    let syntax = document::syntax_of(&first.text);
    let mut samples = Vec::new();
    for example in &examples {
        samples.push(Sample::of(example, syntax)?);
    }
    let mut lists = learn_lists(&mut samples)?;
    counts::add(&mut lists, &samples);
    let (values, unplaced) = singles::learn(&lists, &samples);
    let layout = FileLayout {
        kind,
        syntax,
        lists: lists.into_iter().map(|list| list.layout).collect(),
        values,
        unplaced,
        examples: examples.clone(),
    };
    for (example, sample) in examples.iter().zip(&samples) {
        writing::reproduce(&layout, example, &sample.document)?;
    }
    let differences = match &samples[..] {
        [first, .., last] => differences::unexplained(&layout, &first.document, &last.document),
        _ => Vec::new(),
    };
    Ok(Learned {
        layout,
        differences,
    })
}

/// An example while it is being learned from.
struct Sample<'a> {
    siren: &'a SirenValues,
    document: Document<'a>,
    /// The nodes that have a GSSI, sub-address or ISSI of the siren, by that number.
    hits: FxHashMap<u32, Vec<NodeId>>,
    /// The nodes of the slots of the lists that have been learned.
    taken: FxHashSet<NodeId>,
}

impl<'a> Sample<'a> {
    fn of(example: &'a FileExample, syntax: FileSyntax) -> Result<Self, Text> {
        let siren = &example.siren;
        let document = Document::parse(&example.text, syntax)?;
        let mut hits: FxHashMap<u32, Vec<NodeId>> = FxHashMap::default();
        hits.extend(siren.issi.map(|issi| (issi.get(), Vec::new())));
        for &list in FileList::ALL {
            for entry in entries(list, &siren.parameters) {
                hits.extend(
                    entry
                        .identity(list)
                        .into_iter()
                        .map(|number| (number, Vec::new())),
                );
            }
        }
        for id in document.subtree(document::ROOT) {
            for number in numbers_in(&document, id) {
                if let Some(nodes) = hits.get_mut(&number)
                    && nodes.last() != Some(&id)
                {
                    nodes.push(id);
                }
            }
        }
        Ok(Self {
            siren,
            document,
            hits,
            taken: FxHashSet::default(),
        })
    }

    fn entries(&self, list: FileList) -> Vec<Entry> {
        entries(list, &self.siren.parameters)
    }

    fn is_taken(&self, id: NodeId) -> bool {
        self.document
            .ancestry(id)
            .any(|id| self.taken.contains(&id))
    }

    /// Returns the nodes that have this number, apart from comments and learned lists.
    fn free_hits(&self, number: u32) -> impl Iterator<Item = NodeId> {
        let hits = self.hits.get(&number).into_iter().flatten().copied();
        hits.filter(|&id| self.document.node(id).kind != Kind::Comment && !self.is_taken(id))
    }

    /// Returns whether this number stands anywhere within a node.
    fn has_hit_within(&self, id: NodeId, number: u32) -> bool {
        let within = self.document.subtree(id);
        let hits = self.hits.get(&number).map_or(&[][..], Vec::as_slice);
        let next = hits.get(hits.partition_point(|&hit| hit < within.start));
        next.is_some_and(|hit| within.contains(hit))
    }
}

/// Returns every number that a node's own name and value can be read as.
fn numbers_in(document: &Document<'_>, id: NodeId) -> impl Iterator<Item = u32> {
    let in_name = document
        .number_in_name(id)
        .filter(|_| document.node(id).kind != Kind::Row);
    let words = numbers::words(document.value(id).unwrap_or_default());
    words.chain(in_name).flat_map(numbers::readings).flatten()
}

/// A list that was learned, with its nodes in the example that it was searched in.
struct LearnedList {
    layout: ListLayout,
    sample: usize,
    parent: NodeId,
    first: NodeId,
    last: NodeId,
}

fn learn_lists(samples: &mut [Sample<'_>]) -> Result<Vec<LearnedList>, Text> {
    let mut lists = Vec::new();
    lists.extend(learn_list(FileList::Addresses, &lists, samples)?);
    lists.extend(learn_list(FileList::Senders, &lists, samples)?);
    // Only targets with different duties can show that one list serves both.
    let together =
        has_several_duties(samples).then(|| learn_list(FileList::Targets, &lists, samples));
    if let Some(Ok(Some(targets))) = together {
        lists.push(targets);
    } else {
        lists.extend(learn_list(FileList::StatusTargets, &lists, samples)?);
        lists.extend(learn_list(FileList::FeedbackTargets, &lists, samples)?);
    }
    if lists.is_empty() {
        return Err(text!("makers-file-nothing-found"));
    }
    lists.sort_by_key(|list| list.first);
    for list in &mut lists {
        note_preceding(list, &samples[list.sample]);
    }
    Ok(lists)
}

fn has_several_duties(samples: &[Sample<'_>]) -> bool {
    let targets = samples
        .iter()
        .flat_map(|sample| &sample.siren.parameters.targets);
    let duties: FxHashSet<_> = targets
        .map(|target| (target.monitoring, target.feedback))
        .collect();
    duties.len() > 1
}

/// Returns None for a list that the file does not have at all.
fn learn_list(
    list: FileList,
    earlier: &[LearnedList],
    samples: &mut [Sample<'_>],
) -> Result<Option<LearnedList>, Text> {
    let fullest = (0..samples.len())
        .rev()
        .max_by_key(|&index| samples[index].entries(list).len());
    let Some(index) = fullest else {
        return Ok(None);
    };
    let Some((candidate, matched)) = choose_candidate(list, index, samples)? else {
        return Ok(None);
    };
    let earlier: Vec<_> = earlier.iter().map(|list| &list.layout.entry).collect();
    let (entry, empty) = fields::learn(list, &matched, samples, &earlier)?;
    let has_several = matched.iter().any(|matched| matched.slots.len() > 1);
    let size = match empty {
        Some(empty) => ListSize::Fixed(empty),
        None if has_several || candidate.is_repeatable => ListSize::Growing,
        None if fields::has_running_number(&entry) => ListSize::Growing,
        None => ListSize::One,
    };
    let layout = ListLayout {
        list,
        place: candidate.place,
        entry,
        size,
        count: ListCount::Absent,
        seen: fields::seen(&matched),
    };
    let nodes: Vec<Vec<NodeId>> = matched.iter().map(Matched::nodes).collect();
    let learned = LearnedList {
        layout,
        sample: index,
        parent: matched[index].parent,
        first: nodes[index].iter().copied().min().unwrap_or_default(),
        last: nodes[index].iter().copied().max().unwrap_or_default(),
    };
    for (sample, nodes) in samples.iter_mut().zip(nodes) {
        sample.taken.extend(nodes);
    }
    Ok(Some(learned))
}

/// Returns the one place at which every example has this list, with the slots of each.
fn choose_candidate<'a>(
    list: FileList,
    index: usize,
    samples: &[Sample<'a>],
) -> Result<Option<(Candidate, Vec<Matched<'a>>)>, Text> {
    let mut fitting: Vec<(Candidate, Vec<Matched<'a>>)> = Vec::new();
    let mut objection = None;
    for candidate in search::candidates(list, &samples[index]) {
        let matched = samples
            .iter()
            .map(|sample| matching::pair(list, &candidate.place, sample));
        match matched.collect::<Result<Vec<_>, _>>() {
            Ok(matched)
                if fitting
                    .iter()
                    .any(|(_, known)| known[index].overlaps(&matched[index])) => {}
            Ok(matched) => fitting.push((candidate, matched)),
            Err(reason) => objection = objection.or(Some(reason)),
        }
    }
    let document = &samples[index].document;
    if fitting.len() > 1 {
        let lines: Vec<String> = fitting
            .iter()
            .map(|(found, _)| document.line(found.hit).to_string())
            .collect();
        // The dispatch centre is often both the only sender and the only target.
        fitting.retain(|(found, _)| names::is_only_of(list, &document.label(found.hit)));
        if fitting.len() != 1 {
            return Err(text!("makers-file-list-twice", list, lines));
        }
    }
    match (fitting.pop(), objection) {
        (Some(chosen), _) => Ok(Some(chosen)),
        (None, Some(reason)) => Err(reason),
        (None, None) => search::check_absent(list, &samples[index]).map(|()| None),
    }
}

fn note_preceding(list: &mut LearnedList, sample: &Sample<'_>) {
    let (document, place) = (&sample.document, &mut list.layout.place);
    if let SlotSelector::Rows { heading, .. } = &place.slots {
        place.preceding = heading.clone();
        return;
    }
    let earlier = document
        .contents(list.parent)
        .take_while(|&id| id < list.first);
    let others = earlier.filter(|id| !sample.taken.contains(id));
    let preceding = others
        .filter(|&id| document.node(id).kind != Kind::Attribute)
        .last();
    place.preceding = preceding.map(|id| document.step_to(id, sample.siren));
}
