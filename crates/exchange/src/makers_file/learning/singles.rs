//! Finds the values outside the lists: the siren's ISSI, id and name, its timings and its signals.

use std::collections::BTreeMap;

use alarmwart_core::plan::{ListCount, SingleValue, ValueLayout, ValuePlace};

use super::counts::side;
use super::{LearnedList, Sample};
use crate::makers_file::differences::differing;
use crate::makers_file::document::{Kind, NodeId, ROOT};
use crate::makers_file::encoding::without_umlauts;
use crate::makers_file::{numbers, values};

/// A value that stands in more places than this is there by chance.
const MAX_PLACES: usize = 8;
/// And so may one that is shorter than this.
const TELLING_CHARS: usize = 4;

/// Returns the places that are certain, and the values that the file seems to have elsewhere.
pub(super) fn learn(
    lists: &[LearnedList],
    samples: &[Sample<'_>],
) -> (Vec<ValueLayout>, Vec<SingleValue>) {
    let (mut layouts, mut unplaced) = (Vec::new(), Vec::new());
    for value in [SingleValue::Issi, SingleValue::Id, SingleValue::Name] {
        let found = if value == SingleValue::Issi {
            find_issi(samples)
        } else {
            find_words(value, samples)
        };
        layouts.extend(
            found
                .places
                .into_iter()
                .map(|place| ValueLayout { value, place }),
        );
        unplaced.extend(found.stands_elsewhere.then_some(value));
    }
    layouts.extend(find_timings_and_signals(samples));
    // A place that two things claim is certain for neither.
    let mut claims: Vec<ValuePlace> = layouts.iter().map(|layout| layout.place.clone()).collect();
    for list in lists {
        if let ListCount::At(place) = &list.layout.count {
            claims.push(place.clone());
        }
    }
    layouts.retain(|layout| {
        let is_alone = claims
            .iter()
            .filter(|claim| overlap(claim, &layout.place))
            .count()
            == 1;
        if !is_alone && layout.value <= SingleValue::Name && !unplaced.contains(&layout.value) {
            unplaced.push(layout.value);
        }
        is_alone
    });
    (layouts, unplaced)
}

fn overlap(first: &ValuePlace, second: &ValuePlace) -> bool {
    first.path == second.path
        && first
            .word
            .zip(second.word)
            .is_none_or(|(first, second)| first == second)
}

#[derive(Default)]
struct Found {
    places: Vec<ValuePlace>,
    stands_elsewhere: bool,
}

/// A comment counts only where the file has the value nowhere else, as in `#ISSI=1300001`.
fn without_comments(mut nodes: Vec<NodeId>, sample: &Sample<'_>) -> Vec<NodeId> {
    let is_comment = |id: &NodeId| sample.document.node(*id).kind == Kind::Comment;
    if !nodes.iter().all(is_comment) {
        nodes.retain(|id| !is_comment(id));
    }
    nodes
}

fn find_issi(samples: &[Sample<'_>]) -> Found {
    let Some((sample, issi)) = samples
        .iter()
        .find_map(|sample| Some((sample, sample.siren.issi?.get())))
    else {
        return Found {
            stands_elsewhere: true,
            ..Found::default()
        };
    };
    let mut nodes = without_comments(sample.hits.get(&issi).cloned().unwrap_or_default(), sample);
    nodes.retain(|&id| {
        sample.document.node(id).kind != Kind::Comment || sample.document.value(id) != Some("")
    });
    let mut found = Found::default();
    if nodes.len() > MAX_PLACES || issi.to_string().len() < TELLING_CHARS {
        found.stands_elsewhere = !nodes.is_empty();
        return found;
    }
    for id in nodes {
        let places = number_places(SingleValue::Issi, id, sample, samples);
        let is_free = !sample.is_taken(id);
        found.stands_elsewhere |= places.is_empty() || !is_free;
        found.places.extend(places.into_iter().filter(|_| is_free));
    }
    found
}

/// Returns the places within a node at which every example has its number for this value.
fn number_places(
    value: SingleValue,
    id: NodeId,
    sample: &Sample<'_>,
    samples: &[Sample<'_>],
) -> Vec<ValuePlace> {
    let path = sample.document.path_to(id, sample.siren);
    let count = numbers::words(sample.document.value(id).unwrap_or_default())
        .take(32)
        .count();
    let mut places = Vec::new();
    for nth in 0..count {
        let mut place = ValuePlace {
            path: path.clone(),
            word: Some(nth).filter(|_| count > 1),
            form: None,
        };
        let with_number = samples
            .iter()
            .filter_map(|sample| Some((sample, values::number(sample.siren, value)?)));
        let texts: Option<Vec<_>> = with_number
            .map(|(sample, number)| Some((values::find(&sample.document, &place)?.1, number)))
            .collect();
        place.form = texts.and_then(|texts| numbers::form_of(&texts));
        places.extend(place.form.is_some().then_some(place));
    }
    places
}

fn find_words(value: SingleValue, samples: &[Sample<'_>]) -> Found {
    let Some(sample) = samples
        .iter()
        .find(|sample| !values::words(sample.siren, value).is_empty())
    else {
        return Found {
            stands_elsewhere: true,
            ..Found::default()
        };
    };
    let (document, words) = (&sample.document, values::words(sample.siren, value));
    let likeness = Likeness::to(words);
    // The id is often a part of the name, and the other way round.
    let own = [SingleValue::Id, SingleValue::Name].map(|value| values::words(sample.siren, value));
    let (mut equal, mut is_resembled) = (Vec::new(), false);
    for id in document.subtree(ROOT) {
        let Some(text) = document.plain_value(id) else {
            is_resembled |= words.len() >= TELLING_CHARS && document.name(id).contains(words);
            continue;
        };
        if text == words {
            equal.push(id);
        } else if document.node(id).kind != Kind::Comment && !own.contains(&&*text) {
            is_resembled |= likeness.is_in(&text);
        }
    }
    let equal = without_comments(equal, sample);
    let is_telling = words.len() >= TELLING_CHARS || words.contains(char::is_alphabetic);
    let is_in_list = is_telling && equal.iter().any(|&id| sample.is_taken(id));
    let mut places = Vec::new();
    for &id in equal
        .iter()
        .filter(|&&id| !sample.is_taken(id))
        .take(4 * MAX_PLACES)
    {
        let place = ValuePlace {
            path: document.path_to(id, sample.siren),
            word: None,
            form: None,
        };
        places.extend(
            samples
                .iter()
                .all(|sample| has_words(sample, value, &place))
                .then_some(place),
        );
    }
    let examples_differ = samples
        .iter()
        .any(|other| values::words(other.siren, value) != words);
    let is_certain = examples_differ || (is_telling && places.len() == 1);
    if !is_certain {
        places.clear();
    }
    Found {
        stands_elsewhere: is_resembled || is_in_list || (places.is_empty() && !equal.is_empty()),
        places,
    }
}

fn has_words(sample: &Sample<'_>, value: SingleValue, place: &ValuePlace) -> bool {
    let text = sample
        .document
        .find(&place.path)
        .and_then(|id| sample.document.plain_value(id));
    text.is_some_and(|text| text == values::words(sample.siren, value))
}

/// Recognises a name that is part of a longer text, cut short, or spelt without its umlauts.
struct Likeness<'a> {
    words: &'a str,
    beginnings: [Vec<u8>; 2],
}

impl<'a> Likeness<'a> {
    fn to(words: &'a str) -> Self {
        let beginnings = [words, &without_umlauts(words)].map(|words| beginning(words).collect());
        Self { words, beginnings }
    }

    fn is_in(&self, text: &str) -> bool {
        let mut beginnings = self
            .beginnings
            .iter()
            .filter(|letters| letters.len() >= TELLING_CHARS);
        (self.words.len() >= TELLING_CHARS
            && text.len() > self.words.len()
            && text.contains(self.words))
            || beginnings.any(|letters| beginning(text).eq(letters.iter().copied()))
    }
}

fn beginning(text: &str) -> impl Iterator<Item = u8> {
    let letters = text.bytes().filter(u8::is_ascii_alphanumeric);
    letters.map(|letter| letter.to_ascii_lowercase()).take(8)
}

/// Such a value is found only where two examples differ in it, at exactly one place.
fn find_timings_and_signals(samples: &[Sample<'_>]) -> Vec<ValueLayout> {
    let mut differences: BTreeMap<(usize, usize), Vec<(NodeId, NodeId)>> = BTreeMap::new();
    let mut layouts = Vec::new();
    for value in values::timings_and_signals() {
        let numbered = samples.iter().enumerate();
        let mut numbers = numbered
            .filter_map(|(index, sample)| Some((index, values::number(sample.siren, value)?)));
        let Some((first, number)) = numbers.next() else {
            continue;
        };
        let Some((second, other_number)) = numbers.find(|&(_, other)| other != number) else {
            continue;
        };
        let (sample, other) = (&samples[first], &samples[second]);
        let pairs = differences
            .entry((first, second))
            .or_insert_with(|| differing(&side(sample), &side(other)));
        let following = pairs.iter().filter(|&&(id, other_id)| {
            has(sample, id, number) && has(other, other_id, other_number)
        });
        let mut places = following
            .take(MAX_PLACES)
            .flat_map(|&(id, _)| number_places(value, id, sample, samples));
        if let (Some(place), None) = (places.next(), places.next()) {
            layouts.push(ValueLayout { value, place });
        }
    }
    layouts
}

fn has(sample: &Sample<'_>, id: NodeId, number: u32) -> bool {
    super::numbers_in(&sample.document, id).any(|found| found == number)
}
