//! Takes JSON apart. A raw value of `serde_json` is a slice of the text, which gives its position.

use alarmwart_core::text;
use alarmwart_core::text::Text;
use serde::de::{Deserialize, Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::{Content, Document, Kind, MAX_DEPTH, Node, NodeId, ROOT};

pub(super) fn is_valid(content: &str) -> bool {
    serde_json::from_str::<IgnoredAny>(content).is_ok()
}

pub(super) fn parse(document: &mut Document<'_>, content: &str) -> Result<(), Text> {
    let content = content.trim_matches([' ', '\t', '\r', '\n']);
    let inside = document.range_of(content).start + usize::from(content.starts_with(['{', '[']));
    document.nodes[ROOT].value = inside..inside;
    add_children(document, ROOT, content, 0)
}

fn add_children(
    document: &mut Document<'_>,
    parent: NodeId,
    json: &str,
    depth: usize,
) -> Result<(), Text> {
    if depth > MAX_DEPTH {
        return Err(text!("makers-file-too-complex"));
    }
    if json.starts_with('[') {
        let items: Vec<&RawValue> = serde_json::from_str(json).map_err(malformed)?;
        for item in items {
            let node = Node::new(Kind::Item, parent, document.range_of(item.get()));
            add_value(document, node, item.get(), depth)?;
        }
        return Ok(());
    }
    let Members(members) = serde_json::from_str(json).map_err(malformed)?;
    for (name, value) in members {
        let name = document.range_of(name.get());
        let span = name.start..document.range_of(value.get()).end;
        let mut node = Node::new(Kind::Member, parent, span);
        node.name = name.start + 1..name.end - 1;
        add_value(document, node, value.get(), depth)?;
    }
    Ok(())
}

fn add_value(
    document: &mut Document<'_>,
    mut node: Node,
    json: &str,
    depth: usize,
) -> Result<(), Text> {
    let range = document.range_of(json);
    (node.content, node.value) = match json.as_bytes() {
        [b'{' | b'[', ..] => (Content::Children, range.start + 1..range.start + 1),
        [b'"', ..] => (Content::Quoted, range.start + 1..range.end - 1),
        _ => (Content::Bare, range),
    };
    let id = document.add(node)?;
    if document.nodes[id].content == Content::Children {
        add_children(document, id, json, depth + 1)?;
        document.close(id);
    }
    Ok(())
}

fn malformed(error: serde_json::Error) -> Text {
    text!("makers-file-malformed", line = error.line())
}

/// An object's names and values in their order, with any name that repeats.
struct Members<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("{")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
