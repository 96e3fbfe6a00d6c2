//! Finds elements in the text of an XML part, so that they can be replaced where they stand.

use std::ops::Range;

use alarmwart_core::text::Text;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::sheet::{attribute, damaged};

pub(super) struct Element<'a> {
    /// Of the whole element, in the text that was searched.
    pub span: Range<usize>,
    pub tag: BytesStart<'a>,
    /// What stands between its tags.
    pub inner: &'a str,
}

/// Returns the outermost elements that have this name, whatever their prefix.
pub(super) fn elements<'a>(xml: &'a str, name: &str) -> Result<Vec<Element<'a>>, Text> {
    let mut reader = Reader::from_str(xml);
    let mut found = Vec::new();
    loop {
        let start = offset(reader.buffer_position());
        let (tag, inner) = match reader.read_event().map_err(damaged)? {
            Event::Empty(tag) if tag.local_name().as_ref() == name => (tag, ""),
            Event::Start(tag) if tag.local_name().as_ref() == name => {
                let inner = reader.read_to_end(tag.name()).map_err(damaged)?;
                (
                    tag,
                    xml.get(offset(inner.start)..offset(inner.end))
                        .unwrap_or_default(),
                )
            }
            Event::Eof => return Ok(found),
            _ => continue,
        };
        let span = start..offset(reader.buffer_position());
        if xml
            .get(span.clone())
            .is_none_or(|whole| !whole.starts_with('<'))
        {
            return Err(damaged(name));
        }
        found.push(Element { span, tag, inner });
    }
}

pub(super) fn first<'a>(xml: &'a str, name: &str) -> Result<Option<Element<'a>>, Text> {
    Ok(elements(xml, name)?.into_iter().next())
}

fn offset(position: u64) -> usize {
    usize::try_from(position).unwrap_or(usize::MAX)
}

impl Element<'_> {
    pub fn attribute(&self, name: &str) -> Option<String> {
        attribute(&self.tag, name)
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.attribute(name)?.parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        matches!(self.attribute(name).as_deref(), Some("1" | "true"))
    }

    /// Returns its namespace's prefix with the colon, which new elements beside it need too.
    pub fn prefix(&self) -> String {
        let prefix = self.tag.name().prefix();
        prefix
            .map(|prefix| format!("{}:", prefix.as_ref()))
            .unwrap_or_default()
    }

    /// Returns its attributes but for these, each with a space in front.
    pub fn attributes_without(&self, left_out: &[&str]) -> String {
        let mut kept = String::new();
        for attribute in self.tag.attributes().with_checks(false).flatten() {
            let name = attribute.key.as_ref();
            if !left_out.contains(&name) {
                kept += &format!(" {name}=\"{}\"", attribute.value.replace('"', "&quot;"));
            }
        }
        kept
    }

    /// Returns the element with other values for some attributes, and with `inner` in it.
    pub fn rewritten(&self, changed: &[(&str, &str)], inner: &str) -> String {
        let names = Vec::from_iter(changed.iter().map(|(name, _)| *name));
        let mut attributes = self.attributes_without(&names);
        for (name, value) in changed {
            attributes += &format!(" {name}=\"{value}\"");
        }
        let name = self.tag.name();
        format!("<{0}{attributes}>{inner}</{0}>", name.as_ref())
    }

    /// Returns the words that stand between its tags.
    pub fn words(&self) -> Result<String, Text> {
        let data = self
            .inner
            .strip_prefix("<![CDATA[")
            .and_then(|it| it.strip_suffix("]]>"));
        match data {
            Some(words) => Ok(words.to_owned()),
            None => Ok(quick_xml::escape::unescape(self.inner)
                .map_err(damaged)?
                .into_owned()),
        }
    }
}

/// Returns `xml` with `new` in place of what is at `span`.
pub(super) fn replaced(xml: &str, span: Range<usize>, new: &str) -> String {
    [&xml[..span.start], new, &xml[span.end..]].concat()
}

/// Returns the words of a string, whose runs may each have another font.
pub(super) fn string_in(xml: &str) -> Result<String, Text> {
    let end = first(xml, "rPh")?.map_or(xml.len(), |reading_aid| reading_aid.span.start);
    let runs = elements(&xml[..end], "t")?;
    let words = runs
        .iter()
        .map(Element::words)
        .collect::<Result<String, _>>()?;
    Ok(words.replace("_x000D_", ""))
}

/// Returns words as a cell's string has them. A spreadsheet reads `_x0041_` as a letter's code.
pub(super) fn escaped(words: &str) -> String {
    let mut words = words.replace("\r\n", "\n").replace('\r', "\n");
    words.retain(|letter| !matches!(letter, '\u{FFFE}' | '\u{FFFF}'));
    let mut guarded = String::new();
    for (at, letter) in words.char_indices() {
        match words.as_bytes()[at..] {
            [b'_', b'x', _, _, _, _, b'_', ..] => guarded.push_str("_x005F_"),
            _ => guarded.push(letter),
        }
    }
    quick_xml::escape::escape(guarded).into_owned()
}
