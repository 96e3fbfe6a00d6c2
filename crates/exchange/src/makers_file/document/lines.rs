//! Takes apart a file in which each line is a section's heading, a setting, a row or a comment.
//!
//! `csv_core` finds the cells of a row. The INI crates give no positions and know no rows, so the
//! other three are told apart here.

use alarmwart_core::text::Text;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::{Content, Document, Kind, Node, NodeId, ROOT};

/// Of two that are equally frequent, the later one wins.
const DELIMITERS: [char; 4] = [',', '|', '\t', ';'];
const COMMENT_MARKS: [&str; 4] = [";", "#", "//", "'"];

/// Returns the delimiter that most rows have, if at least two have one.
pub(super) fn delimiter_of(content: &str) -> Option<char> {
    let mut rows = [0_usize; DELIMITERS.len()];
    for line in lines(content, None) {
        if is_comment(line, None) || setting(line, &DELIMITERS).is_some() {
            continue;
        }
        for (count, delimiter) in rows.iter_mut().zip(DELIMITERS) {
            *count += usize::from(line.contains(delimiter));
        }
    }
    let counted = DELIMITERS.into_iter().zip(rows);
    let (delimiter, count) = counted.max_by_key(|&(_, count)| count)?;
    (count >= 2).then_some(delimiter)
}

pub(super) fn parse(
    document: &mut Document<'_>,
    content: &str,
    delimiter: Option<char>,
) -> Result<(), Text> {
    let delimiter = delimiter.filter(|delimiter| DELIMITERS.contains(delimiter));
    let mut cells = ReaderBuilder::new()
        .delimiter(delimiter.map_or(b'\n', |delimiter| delimiter as u8))
        .build();
    let mut section = ROOT;
    for line in lines(content, delimiter) {
        let span = document.range_of(line);
        if let Some(name) = heading(line) {
            document.close(section);
            let mut node = Node::new(Kind::Section, ROOT, span.clone());
            node.name = document.range_of(name);
            node.value = span.end..span.end;
            section = document.add(node)?;
            continue;
        }
        if is_comment(line, delimiter) {
            let (name, value) = setting(line, &[]).unwrap_or((line, &line[line.len()..]));
            add_setting(
                document,
                Node::new(Kind::Comment, section, span),
                name,
                value,
            )?;
            continue;
        }
        if section != ROOT {
            document.nodes[section].span.end = span.end;
        }
        let is_row = delimiter.is_some_and(|delimiter| line.contains(delimiter));
        let spaced = || line.split_once([' ', '\t']).filter(|_| !is_row);
        match setting(line, delimiter.as_slice()).or_else(spaced) {
            Some((name, value)) => {
                add_setting(
                    document,
                    Node::new(Kind::Setting, section, span),
                    name,
                    value,
                )?;
            }
            None => add_row(document, section, line, &mut cells)?,
        }
    }
    document.close(section);
    Ok(())
}

/// Returns the lines that are not blank, without their indentation. Tabs may be empty cells.
fn lines(content: &str, delimiter: Option<char>) -> impl Iterator<Item = &str> {
    let lines = content.split(['\r', '\n']);
    let lines = lines.map(|line| line.trim_start_matches(' '));
    lines.filter(move |line| line.contains(|c| !" \t\x1A".contains(c) || Some(c) == delimiter))
}

fn heading(line: &str) -> Option<&str> {
    line.trim().strip_prefix('[')?.strip_suffix(']')
}

/// `;;` is a row of empty cells, and `#ADR;6` one whose first cell starts with a sign.
fn is_comment(line: &str, delimiter: Option<char>) -> bool {
    let Some(rest) = COMMENT_MARKS
        .iter()
        .find_map(|mark| line.strip_prefix(mark))
    else {
        return false;
    };
    let has_cells = delimiter.is_some_and(|delimiter| line.contains(delimiter));
    rest.starts_with(' ') || !has_cells
}

/// Parts `name=value` or `name: value`, unless a delimiter comes first.
fn setting<'a>(line: &'a str, delimiters: &[char]) -> Option<(&'a str, &'a str)> {
    let by_colon = || {
        let parts = line.split_once(':');
        parts.filter(|_| !line.starts_with(|c: char| c.is_ascii_digit()))
    };
    let (name, value) = line.split_once('=').or_else(by_colon)?;
    let name = name.trim();
    (!name.is_empty() && !name.contains(delimiters)).then_some((name, value))
}

fn add_setting(
    document: &mut Document<'_>,
    mut node: Node,
    name: &str,
    value: &str,
) -> Result<NodeId, Text> {
    node.name = document.range_of(name);
    add_with_value(document, node, value)
}

fn add_with_value(document: &mut Document<'_>, mut node: Node, text: &str) -> Result<NodeId, Text> {
    let text = text.trim_start().trim_end();
    let quoted = text
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    node.content = quoted.map_or(Content::Bare, |_| Content::Quoted);
    node.value = document.range_of(quoted.unwrap_or(text));
    document.add(node)
}

fn add_row(
    document: &mut Document<'_>,
    section: NodeId,
    line: &str,
    cells: &mut Reader,
) -> Result<(), Text> {
    let row = document.add(Node::new(Kind::Row, section, document.range_of(line)))?;
    cells.reset();
    let mut rest = Some(line);
    while let Some(unread) = rest {
        let length = cell_length(cells, unread);
        let cell = length
            .and_then(|length| unread.get(..length))
            .unwrap_or(unread);
        let node = Node::new(Kind::Cell, row, document.range_of(cell));
        add_with_value(document, node, cell)?;
        rest = length.and_then(|length| unread.get(length + 1..));
    }
    document.close(row);
    if document.value(row + 1).is_some_and(is_tag) {
        document.nodes[row].name = document.nodes[row + 1].value.clone();
    }
    Ok(())
}

/// Returns the length of the first cell, or None if no delimiter ends it.
fn cell_length(cells: &mut Reader, unread: &str) -> Option<usize> {
    let mut unquoted = [0; 64];
    let mut length = 0;
    while length < unread.len() {
        let (result, read, _) = cells.read_field(&unread.as_bytes()[length..], &mut unquoted);
        length += read;
        if matches!(result, ReadFieldResult::Field { .. }) {
            return length.checked_sub(1);
        }
    }
    None
}

/// Returns whether a first cell says what its row is, as `ADR` and `A01` do, and `$10F447` does not.
fn is_tag(cell: &str) -> bool {
    let word = cell.trim_start_matches(['#', '$', '@', '*', '!', '%']);
    let is_hex = word.len() >= 4 && word.chars().all(|c| c.is_ascii_hexdigit());
    word.starts_with(char::is_alphabetic) && !is_hex
}
