//! Text as each syntax writes it.

use std::borrow::Cow;
use std::ops::Range;

use alarmwart_core::plan::{FileEncoding, FileSyntax};

use super::{Content, Document, Kind, NodeId};
use crate::makers_file::encoding::can_hold;

impl<'a> Document<'a> {
    /// Returns a node's value without its escapes.
    pub fn plain_value(&self, id: NodeId) -> Option<Cow<'a, str>> {
        let value = self.value(id)?;
        let node = &self.nodes[id];
        match (self.syntax, node.content) {
            (_, Content::CharacterData) => Some(value.into()),
            (FileSyntax::Xml, _) => quick_xml::escape::unescape(value).ok(),
            (FileSyntax::Json, Content::Quoted) if value.contains('\\') => {
                let quoted = &self.text[node.value.start - 1..=node.value.end];
                serde_json::from_str(quoted).ok().map(Cow::Owned)
            }
            (FileSyntax::Json, Content::Bare) if value == "null" => Some("".into()),
            (_, Content::Quoted) if node.kind == Kind::Cell && value.contains('"') => {
                Some(value.replace("\"\"", "\"").into())
            }
            _ => Some(value.into()),
        }
    }

    /// Returns the range to replace, and with what, so that a node's value becomes `plain`.
    ///
    /// It is None if the file does not show how its tool would write that text.
    pub fn replacement(
        &self,
        id: NodeId,
        plain: &str,
        encoding: FileEncoding,
    ) -> Option<(Range<usize>, String)> {
        let node = &self.nodes[id];
        let range = node.value.clone();
        let is_plain = plain
            .chars()
            .all(|c| !c.is_control() && can_hold(encoding, c));
        let written = match (self.syntax, node.content) {
            (_, Content::Children) => return None,
            (_, Content::SelfClosed) => {
                let element = format!(">{}</{}>", xml_text(plain, encoding), self.name(id));
                return Some((range.start..node.span.end, element));
            }
            (_, Content::CharacterData) => {
                (is_plain && !plain.contains("]]>")).then(|| plain.to_owned())?
            }
            (FileSyntax::Xml, _) => xml_text(plain, encoding),
            (FileSyntax::Json, Content::Quoted) => json_text(plain, encoding),
            (FileSyntax::Json, _) if is_json_number(plain) => plain.to_owned(),
            (FileSyntax::Json, _) => format!("\"{}\"", json_text(plain, encoding)),
            (FileSyntax::Lines { .. }, _) if !is_plain => return None,
            (FileSyntax::Lines { delimiter }, _) => self.line_text(id, plain, delimiter)?,
        };
        Some((range, written))
    }

    fn line_text(&self, id: NodeId, plain: &str, delimiter: Option<char>) -> Option<String> {
        let node = &self.nodes[id];
        let has_quote = plain.contains('"');
        if node.kind != Kind::Cell {
            return (!has_quote || node.content == Content::Bare).then(|| plain.to_owned());
        }
        let doubled = plain.replace('"', "\"\"");
        if node.content == Content::Quoted {
            return Some(doubled);
        }
        if !has_quote && !plain.contains(delimiter.as_slice()) {
            return Some(doubled);
        }
        let mut nodes = self.nodes.iter();
        let knows_quotes =
            nodes.any(|node| node.kind == Kind::Cell && node.content == Content::Quoted);
        knows_quotes.then(|| format!("\"{doubled}\""))
    }

    /// Returns the encoding that an XML file of plain ASCII declares, or has by default.
    pub fn declared_encoding(&self) -> Option<FileEncoding> {
        if self.syntax != FileSyntax::Xml {
            return None;
        }
        let declaration = self.text.split_once('>')?.0.to_ascii_lowercase();
        if !declaration.contains("encoding") || declaration.contains("utf-8") {
            return Some(FileEncoding::Utf8);
        }
        let latin = ["1252", "8859-1\"", "8859-1'"];
        let is_latin = latin.iter().any(|name| declaration.contains(name));
        is_latin.then_some(FileEncoding::Windows1252)
    }
}

fn is_json_number(text: &str) -> bool {
    text.parse::<u32>()
        .is_ok_and(|number| number.to_string() == text)
}

fn xml_text(plain: &str, encoding: FileEncoding) -> String {
    let mut written = String::new();
    for letter in quick_xml::escape::escape(plain).chars() {
        if letter.is_control() || !can_hold(encoding, letter) {
            written += &format!("&#{};", u32::from(letter));
        } else {
            written.push(letter);
        }
    }
    written
}

fn json_text(plain: &str, encoding: FileEncoding) -> String {
    let quoted = serde_json::Value::from(plain).to_string();
    let mut written = String::new();
    for letter in quoted[1..quoted.len() - 1].chars() {
        if can_hold(encoding, letter) {
            written.push(letter);
            continue;
        }
        for unit in letter.encode_utf16(&mut [0; 2]) {
            written += &format!("\\u{unit:04x}");
        }
    }
    written
}
