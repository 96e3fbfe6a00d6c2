//! A file as a tree of named nodes, each of which knows where it stands in the text.
//!
//! All syntaxes give the same tree, so nothing outside this module has to tell them apart.

mod escaping;
mod json;
mod lines;
mod paths;
mod xml;

use std::ops::Range;

use alarmwart_core::plan::FileSyntax;
use alarmwart_core::text;
use alarmwart_core::text::Text;

const MAX_DEPTH: usize = 40;
/// A file of the largest size has this many if each value is one digit and its delimiter.
const MAX_NODES: usize = 2 << 20;
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// A node's position among all nodes, which are in the order of the text.
pub(super) type NodeId = usize;
pub(super) const ROOT: NodeId = 0;

pub(super) struct Document<'a> {
    pub text: &'a str,
    pub syntax: FileSyntax,
    nodes: Vec<Node>,
}

pub(super) struct Node {
    pub kind: Kind,
    pub content: Content,
    pub parent: NodeId,
    /// The first node that is not within this one.
    end: NodeId,
    /// All of its text.
    pub span: Range<usize>,
    pub name: Range<usize>,
    /// Its value without quotes. For a node with children, it starts where a first one would go.
    pub value: Range<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Root,
    Element,
    Attribute,
    /// Of a JSON object.
    Member,
    /// Of a JSON array.
    Item,
    Section,
    Setting,
    /// A delimited line. Its name is its first cell, unless that is a number.
    Row,
    Cell,
    Comment,
}

/// How a node's value is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    /// It has no value of its own.
    Children,
    Bare,
    Quoted,
    /// An XML section that needs no escapes.
    CharacterData,
    /// An XML element such as `<Name/>`.
    SelfClosed,
}

/// A node's name with `#` in place of its last number, so that `Sub03` and `Sub04` have the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key<'a> {
    before: &'a str,
    /// None for a name without a number.
    after: Option<&'a str>,
}

impl Key<'_> {
    pub fn is_numbered(self) -> bool {
        self.after.is_some()
    }

    pub fn is_empty(self) -> bool {
        self.before.is_empty() && self.after.is_none()
    }

    /// Returns whether this key is written as `stored`.
    pub fn is(self, stored: &str) -> bool {
        match (stored.strip_prefix(self.before), self.after) {
            (Some(rest), Some(after)) => rest.strip_prefix('#') == Some(after),
            (Some(rest), None) => rest.is_empty(),
            (None, _) => false,
        }
    }
}

impl std::fmt::Display for Key<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.before)?;
        self.after.map_or(Ok(()), |after| write!(f, "#{after}"))
    }
}

/// Returns the syntax that a text is written in.
pub(super) fn syntax_of(text: &str) -> FileSyntax {
    let content = text.trim_start_matches(BYTE_ORDER_MARK).trim_start();
    if content.starts_with('<') {
        FileSyntax::Xml
    } else if content.starts_with('{') || (content.starts_with('[') && json::is_valid(content)) {
        FileSyntax::Json
    } else {
        FileSyntax::Lines {
            delimiter: lines::delimiter_of(content),
        }
    }
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str, syntax: FileSyntax) -> Result<Self, Text> {
        let content = text.trim_start_matches(BYTE_ORDER_MARK);
        let mut document = Self {
            text,
            syntax,
            nodes: Vec::new(),
        };
        let start = document.range_of(content).start;
        let root = Node::new(Kind::Root, ROOT, start..text.len());
        document.add(root)?;
        match syntax {
            FileSyntax::Xml => xml::parse(&mut document, content)?,
            FileSyntax::Json => json::parse(&mut document, content)?,
            FileSyntax::Lines { delimiter } => lines::parse(&mut document, content, delimiter)?,
        }
        document.close(ROOT);
        Ok(document)
    }

    fn add(&mut self, mut node: Node) -> Result<NodeId, Text> {
        let id = self.nodes.len();
        if id > MAX_NODES {
            return Err(text!("makers-file-too-complex"));
        }
        node.end = id + 1;
        self.nodes.push(node);
        Ok(id)
    }

    /// Notes that all nodes within this one have been added.
    fn close(&mut self, id: NodeId) {
        self.nodes[id].end = self.nodes.len();
    }

    /// Returns the position of `part`, which must be a slice of this document's text.
    pub fn range_of(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }

    pub fn name(&self, id: NodeId) -> &'a str {
        &self.text[self.nodes[id].name.clone()]
    }

    /// Returns the value as it is written, or None for a node that only has children.
    pub fn value(&self, id: NodeId) -> Option<&'a str> {
        let node = &self.nodes[id];
        (node.content != Content::Children).then(|| &self.text[node.value.clone()])
    }

    pub fn key(&self, id: NodeId) -> Key<'a> {
        let name = self.name(id);
        match last_number(name) {
            Some(digits) => Key {
                before: &name[..digits.start],
                after: Some(&name[digits.end..]),
            },
            None => Key {
                before: name,
                after: None,
            },
        }
    }

    /// Returns the digits that a node's key has `#` for.
    pub fn number_in_name(&self, id: NodeId) -> Option<&'a str> {
        let name = self.name(id);
        last_number(name).map(|digits| &name[digits])
    }

    /// Returns the same digits in an XML element's end tag.
    pub fn number_in_end_tag(&self, id: NodeId) -> Option<&'a str> {
        let node = &self.nodes[id];
        if node.kind != Kind::Element || node.content == Content::SelfClosed {
            return None;
        }
        let (_, end_tag) = self.text[node.span.clone()].rsplit_once("</")?;
        last_number(end_tag).map(|digits| &end_tag[digits])
    }

    pub fn children(&self, id: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        let end = self.nodes[id].end;
        let first = Some(id + 1).filter(|&first| first < end);
        std::iter::successors(first, move |&child| {
            Some(self.nodes[child].end).filter(|&next| next < end)
        })
    }

    /// Returns the children that are no comments.
    pub fn contents(&self, id: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        let children = self.children(id);
        children.filter(|&child| self.nodes[child].kind != Kind::Comment)
    }

    /// Returns a node and all that are within it.
    pub fn subtree(&self, id: NodeId) -> Range<NodeId> {
        id..self.nodes[id].end
    }

    /// Returns a node, its parent and so on, without the root.
    pub fn ancestry(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let all = std::iter::successors(Some(id), |&id| Some(self.nodes[id].parent));
        all.take_while(|&id| id != ROOT)
    }

    /// Returns the number of the line that a node starts in, from 1.
    pub fn line(&self, id: NodeId) -> usize {
        line_at(self.text, self.nodes[id].span.start)
    }

    /// Returns the line break and indentation in front of a position.
    pub fn lead(&self, position: usize) -> &'a str {
        let before = &self.text[..position];
        let lead = &before[before.trim_end_matches([' ', '\t', '\r', '\n']).len()..];
        // What stands before the line break, such as an empty last cell, belongs to the line above.
        &lead[lead.find(['\r', '\n']).unwrap_or_default()..]
    }

    /// Returns the file's own line end.
    pub fn line_end(&self) -> &'static str {
        match self.text.find(['\r', '\n']).map(|at| &self.text[at..]) {
            Some(rest) if rest.starts_with("\r\n") => "\r\n",
            Some(rest) if rest.starts_with('\r') => "\r",
            _ => "\n",
        }
    }
}

impl Node {
    /// Makes a node without a name or a value.
    fn new(kind: Kind, parent: NodeId, span: Range<usize>) -> Self {
        Self {
            kind,
            content: Content::Children,
            parent,
            end: 0,
            name: span.start..span.start,
            value: span.start..span.start,
            span,
        }
    }
}

fn last_number(name: &str) -> Option<Range<usize>> {
    let end = name.bytes().rposition(|byte| byte.is_ascii_digit())? + 1;
    let before = name[..end].trim_end_matches(|c: char| c.is_ascii_digit());
    Some(before.len()..end)
}

fn line_at(text: &str, position: usize) -> usize {
    let before = text.bytes().take(position);
    before.filter(|&byte| byte == b'\n').count() + 1
}
