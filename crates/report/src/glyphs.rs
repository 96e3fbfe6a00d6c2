//! Characters that the embedded fonts cannot draw.

use typst::text::Font;

/// `words` with each such character written as its code, such as `[U+6C34]`. Typst would leave it
/// out or draw a box, and a name would read as another. `None` if there is no such character.
pub(crate) fn spell_out_missing(words: &str, fonts: &[Font]) -> Option<String> {
    if words.chars().all(|character| can_draw(character, fonts)) {
        return None;
    }
    let mut spelt = String::with_capacity(words.len());
    for character in words.chars() {
        if can_draw(character, fonts) {
            spelt.push(character);
        } else {
            spelt += &format!("[U+{:04X}]", u32::from(character));
        }
    }
    Some(spelt)
}

fn can_draw(character: char, fonts: &[Font]) -> bool {
    character.is_ascii()
        || fonts
            .iter()
            .all(|font| font.info().coverage.contains(character.into()))
}
