//! Takes XML apart. An attribute becomes a child of its element.

use alarmwart_core::text;
use alarmwart_core::text::Text;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::{Content, Document, Kind, MAX_DEPTH, Node, NodeId, ROOT, line_at};

pub(super) fn parse(document: &mut Document<'_>, content: &str) -> Result<(), Text> {
    let offset = document.range_of(content).start;
    let position = |reader: &Reader<&[u8]>| {
        offset + usize::try_from(reader.buffer_position()).unwrap_or_default()
    };
    let mut reader = Reader::from_str(content);
    let mut open: Vec<NodeId> = Vec::new();
    loop {
        let start = position(&reader);
        let event = reader.read_event();
        let event = event.map_err(|_| malformed(document, start))?;
        let span = start..position(&reader);
        let parent = open.last().copied().unwrap_or(ROOT);
        match event {
            Event::Start(_) if open.len() >= MAX_DEPTH => {
                return Err(text!("makers-file-too-complex"));
            }
            Event::Start(tag) => {
                let mut element = Node::new(Kind::Element, parent, span.clone());
                element.content = Content::Bare;
                element.value = span.end..span.end;
                open.push(add_element(document, element, &tag)?);
            }
            Event::Empty(tag) => {
                let mut element = Node::new(Kind::Element, parent, span.clone());
                element.content = Content::SelfClosed;
                element.value = span.end - "/>".len()..span.end - "/>".len();
                let id = add_element(document, element, &tag)?;
                document.close(id);
            }
            Event::End(_) => {
                if let Some(id) = open.pop() {
                    document.nodes[id].span.end = span.end;
                    document.close(id);
                    find_text(document, id, span.start);
                }
            }
            Event::Eof => break,
            _ => {}
        }
    }
    match open.last() {
        Some(_) => Err(malformed(document, document.text.len())),
        None => Ok(()),
    }
}

fn add_element(
    document: &mut Document<'_>,
    mut element: Node,
    tag: &BytesStart<'_>,
) -> Result<NodeId, Text> {
    let start = element.span.start;
    element.name = document.range_of(tag.name().0);
    if element.parent != ROOT {
        document.nodes[element.parent].content = Content::Children;
    }
    let id = document.add(element)?;
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|_| malformed(document, start))?;
        let name = document.range_of(attribute.key.0);
        let value = document.range_of(&attribute.value);
        let node = Node::new(Kind::Attribute, id, name.start..value.end + 1);
        document.add(Node {
            content: Content::Quoted,
            name,
            value,
            ..node
        })?;
    }
    Ok(id)
}

/// Sets the value of an element that has no elements in it, and whose end tag starts at `end`.
fn find_text(document: &mut Document<'_>, id: NodeId, end: usize) {
    if document.nodes[id].content != Content::Bare {
        return;
    }
    let text = document.text[document.nodes[id].value.start..end].trim();
    let data = text.strip_prefix("<![CDATA[");
    match data.and_then(|data| data.strip_suffix("]]>")) {
        Some(data) => {
            document.nodes[id].value = document.range_of(data);
            document.nodes[id].content = Content::CharacterData;
        }
        // It holds a comment, which is no value.
        None if text.contains('<') => document.nodes[id].content = Content::Children,
        None if text.is_empty() => {}
        None => document.nodes[id].value = document.range_of(text),
    }
}

fn malformed(document: &Document<'_>, position: usize) -> Text {
    let line = line_at(document.text, position);
    text!("makers-file-malformed", line)
}
