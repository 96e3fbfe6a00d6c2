//! Finds a text in another, however it is written there.

use std::ops::Range;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

/// A number with this many digits is taken for a phone number.
const PHONE_DIGITS: usize = 7;

/// A text as it is compared: [folded](fold), and with one space for any run of white space.
pub(super) struct Letters {
    pub letters: Vec<char>,
    /// The byte at which each letter's character starts in the text, and then the text's length.
    starts: Vec<usize>,
}

impl Letters {
    pub fn of(text: &str) -> Self {
        let (mut letters, mut starts) = (Vec::new(), Vec::new());
        for (start, character) in text.char_indices() {
            fold(character, |letter| {
                if letter != ' ' || letters.last() != Some(&' ') {
                    letters.push(letter);
                    starts.push(start);
                }
            });
        }
        starts.push(text.len());
        Self { letters, starts }
    }

    pub fn places(
        &self,
        length: usize,
        is_wanted: impl Fn(&[char]) -> bool,
    ) -> impl Iterator<Item = Range<usize>> {
        let windows = self.letters.windows(length.max(1)).enumerate();
        windows
            .filter_map(move |(start, letters)| is_wanted(letters).then_some(start..start + length))
    }

    pub fn is_whole_word(&self, place: &Range<usize>) -> bool {
        !self.splits_word(place.start) && !self.splits_word(place.end)
    }

    fn splits_word(&self, at: usize) -> bool {
        let is_letter = |index: usize| self.letters.get(index).is_some_and(|&c| is_in_word(c));
        at > 0 && is_letter(at - 1) && is_letter(at)
    }

    pub fn bytes(&self, place: &Range<usize>) -> Range<usize> {
        self.starts[place.start]..self.starts[place.end.min(self.letters.len())]
    }
}

/// The other ways to write a text: its words in any order and with any separators, as in
/// "Huber, Josef", or its digits in any groups.
pub(super) struct Likeness {
    /// A number is one word. That of a phone number lacks the "0" or "+49" before it.
    pub words: Vec<Vec<char>>,
    is_phone_number: bool,
}

impl Likeness {
    pub fn of(text: &str) -> Self {
        let text = folded(text);
        let mut words = Vec::from_iter(text.split(|letter| !is_in_word(letter)));
        words.retain(|word| !word.is_empty());
        let joined = words.concat();
        let is_number = !joined.is_empty() && joined.bytes().all(|byte| byte.is_ascii_digit());
        let is_phone_number = is_number && joined.len() >= PHONE_DIGITS;
        if is_phone_number {
            let prefix = if text.starts_with('+') { "49" } else { "0049" };
            let national = joined.strip_prefix(prefix).unwrap_or(&joined);
            words = vec![national.strip_prefix('0').unwrap_or(national)];
        } else if is_number {
            words = vec![&joined];
        }
        Self {
            words: words.iter().map(|word| word.chars().collect()).collect(),
            is_phone_number,
        }
    }

    /// The first place. It begins with a word, and ends with one unless `may_go_on`.
    pub fn place_in(&self, text: &Letters, may_go_on: bool) -> Option<Range<usize>> {
        let all = text.letters.iter().copied().enumerate();
        let (indexes, letters): (Vec<_>, Vec<_>) =
            all.filter(|&(_, letter)| is_in_word(letter)).unzip();
        let in_order = self.words.concat();
        let length = in_order.len().max(1);
        let mut windows = indexes.windows(length).zip(letters.windows(length));
        windows.find_map(|(indexes, letters)| {
            let place = indexes[0]..indexes[length - 1] + 1;
            let is_alike = (self.is_phone_number || !text.splits_word(place.start))
                && (may_go_on || !text.splits_word(place.end))
                && (letters == in_order || self.is_in_any_order(letters));
            is_alike.then_some(place)
        })
    }

    fn is_in_any_order(&self, mut letters: &[char]) -> bool {
        let mut unused = Vec::from_iter(&self.words);
        while !letters.is_empty() {
            let fitting = (0..unused.len()).filter(|&index| letters.starts_with(unused[index]));
            let Some(longest) = fitting.max_by_key(|&index| unused[index].len()) else {
                return false;
            };
            letters = &letters[unused.swap_remove(longest).len()..];
        }
        true
    }
}

/// Emits the letters by which a character is compared, so that every way to write one name agrees:
/// "Ü" as one character or as two, and "ß" or "SS".
fn fold(character: char, mut emit: impl FnMut(char)) {
    match character {
        _ if character.is_whitespace() => emit(' '),
        _ if character.is_ascii() => emit(character.to_ascii_lowercase()),
        // A soft hyphen and a space without width are invisible.
        '\u{ad}' | '\u{200b}' => {}
        // Its lower case would have a second dot.
        'İ' => emit('i'),
        _ => {
            // The way through the upper case is what turns "ß" into "ss".
            let upper = character.to_lowercase().flat_map(char::to_uppercase);
            for lower in upper.flat_map(char::to_lowercase) {
                decompose_canonical(lower, &mut emit);
            }
        }
    }
}

pub(super) fn folded(text: &str) -> String {
    let mut letters = String::with_capacity(text.len());
    for character in text.chars() {
        fold(character, |letter| letters.push(letter));
    }
    letters
}

pub(super) fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || is_combining_mark(letter)
}
