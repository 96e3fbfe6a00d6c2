//! Words in the form in which they are compared, however they were typed.

/// Returns the words without their case, spacing, punctuation and umlauts.
pub fn simplify(words: &str) -> String {
    let mut simple = String::with_capacity(words.len());
    for letter in words.chars().flat_map(char::to_lowercase) {
        match letter {
            'ä' => simple.push_str("ae"),
            'ö' => simple.push_str("oe"),
            'ü' => simple.push_str("ue"),
            'ß' => simple.push_str("ss"),
            _ if letter.is_alphanumeric() => simple.push(letter),
            _ => {}
        }
    }
    simple
}

/// Returns the words of a text, each [simplified](simplify).
pub fn simple_words(text: &str) -> Vec<String> {
    text.split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(simplify)
        .collect()
}
