//! The order in which people expect names.

/// A sort key in which `S-9` comes before `S-10`, and case and umlauts do not count.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Natural(Vec<u8>);

pub fn natural(text: &str) -> Natural {
    let folded: String = text
        .chars()
        .flat_map(char::to_lowercase)
        .map(without_umlaut)
        .collect();
    let mut key = Vec::with_capacity(folded.len() + 4);
    for run in folded
        .as_bytes()
        .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
    {
        // A number is its length and then its digits, so the longer one is the greater.
        let digits = &run[run.iter().take_while(|&&byte| byte == b'0').count()..];
        if run[0].is_ascii_digit() {
            key.extend([b'0', u8::try_from(digits.len()).unwrap_or(u8::MAX)]);
        }
        key.extend(digits);
    }
    Natural(key)
}

fn without_umlaut(letter: char) -> char {
    match letter {
        'ä' => 'a',
        'ö' => 'o',
        'ü' => 'u',
        'ß' => 's',
        other => other,
    }
}
