//! The last cell of an exported row, which says what the row held when it was written.
//!
//! With it an import tells the cells that the user has edited from those that are merely old. Each
//! row carries its own, so that rows can be sorted, deleted and copied, and so that any copy of the
//! district can take the file. It is written in base64, where "replace all" seldom finds anything,
//! and has a checksum for when it does.

use std::collections::BTreeSet;

use alarmwart_core::merge::{Lineage, Lineages};
use alarmwart_core::plan::{Pager, Plan, Record, RecordKey, RecordKind, Unit};
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Address, Notation};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;

use super::fields::{Field, Values, plain};
use super::{Cell, Format, Table, tables};
use crate::column::simplify;
use crate::{Column, TableKind};

/// Names the layout of what follows. Another layout needs another prefix.
const PREFIX: &str = "aw1.";
const CHECKSUM_BYTES: usize = 4;
const NAME_BYTES: usize = 3;
const DIGEST_BYTES: usize = NAME_BYTES + CHECKSUM_BYTES;
const IS_WORKBOOK: u8 = 1;
const IS_VIEW: u8 = 2;

#[derive(Debug, PartialEq)]
pub(crate) struct Stamp {
    pub key: RecordKey,
    /// The record's permanent identity, by which it is found after it was renamed.
    pub identity: String,
    /// The row was written to a workbook, where text is marked as text.
    pub is_workbook: bool,
    /// The row was saved from the window's table, which shows addresses in the state's notation.
    pub is_view: bool,
    digests: Vec<Digest>,
}

/// The start of the CRC-32 of a name, and then the CRC-32 of the value under that name.
type Digest = [u8; DIGEST_BYTES];

fn digest(name: &str, value: &str) -> Digest {
    let [a, b, c, _] = crc32fast::hash(name.as_bytes()).to_le_bytes();
    let [d, e, f, g] = crc32fast::hash(value.as_bytes()).to_le_bytes();
    [a, b, c, d, e, f, g]
}

fn heading_name(heading: &str) -> String {
    format!("heading:{}", heading.trim())
}

fn cross_digest(address: Address) -> Digest {
    digest("cross", &address.to_string())
}

fn content_digest(checksum: u32) -> Digest {
    digest("content", &checksum.to_string())
}

fn member_digest(pager: &Pager) -> Digest {
    let holder = pager.holder.as_deref().unwrap_or_default();
    digest(&format!("member:{}", pager.id), holder)
}

impl Stamp {
    /// The stamp of a row that held nothing.
    pub fn blank(key: RecordKey) -> Self {
        Self {
            key,
            identity: String::new(),
            is_workbook: true,
            is_view: false,
            digests: Vec::new(),
        }
    }

    /// Whether the field had this [`plain`] value. A field without a digest was empty.
    pub fn held(&self, field: &Field, value: &str) -> bool {
        let name = field.to_string();
        self.digests.contains(&digest(&name, value)) || (value.is_empty() && !self.names(&name))
    }

    /// Whether the row had anything for the field.
    pub fn has(&self, field: &Field) -> bool {
        self.names(&field.to_string())
    }

    /// Whether this is a heading of the window's table that an export does not have.
    pub fn has_heading(&self, heading: &str) -> bool {
        self.names(&heading_name(heading))
    }

    /// Whether such a heading stood for this field.
    pub fn heading_means(&self, heading: &str, field: &Field) -> bool {
        let wanted = digest(&heading_name(heading), &field.to_string());
        self.digests.contains(&wanted)
    }

    /// Whether a pager's row had this holder. An empty name stands for none.
    pub fn had_holder(&self, name: &str) -> bool {
        let field = Field::Column(Column::Holder);
        let name = plain(RecordKind::Pager, &field, name, Notation::Decimal);
        self.held(&field, &name)
    }

    /// Whether a unit's workbook was written with cells that have this checksum.
    pub fn had_content(&self, checksum: u32) -> bool {
        self.digests.contains(&content_digest(checksum))
    }

    /// Whether a row of a unit's workbook had a cross for this loop.
    pub fn had_cross(&self, address: Address) -> bool {
        self.digests.contains(&cross_digest(address))
    }

    /// Whether a unit's workbook had a row for this pager, with the holder that it has now.
    pub fn had_member(&self, pager: &Pager) -> bool {
        self.digests.contains(&member_digest(pager))
    }

    fn names(&self, name: &str) -> bool {
        let wanted = digest(name, "");
        let mut digests = self.digests.iter();
        digests.any(|digest| digest[..NAME_BYTES] == wanted[..NAME_BYTES])
    }

    fn add(&mut self, name: &str, value: &str) {
        self.digests.push(digest(name, value));
    }

    /// The checksum, the flags, three lines with kind, key and identity, and the digests.
    fn encode(&self) -> String {
        let flags = u8::from(self.is_workbook) * IS_WORKBOOK + u8::from(self.is_view) * IS_VIEW;
        let mut body = vec![flags];
        let (kind, key, identity) = (self.key.kind().code(), &self.key, &self.identity);
        body.extend(format!("{kind}\n{key}\n{identity}\n").bytes());
        body.extend(self.digests.as_flattened());
        let bytes = [&crc32fast::hash(&body).to_le_bytes()[..], &body].concat();
        format!("{PREFIX}{}", BASE64_URL_SAFE_NO_PAD.encode(bytes))
    }

    /// Returns nothing for a cell that is no stamp, or a damaged one.
    pub fn decode(cell: &str) -> Option<Self> {
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(cell.strip_prefix(PREFIX)?);
        let bytes = bytes.ok()?;
        let (checksum, body) = bytes.split_first_chunk::<CHECKSUM_BYTES>()?;
        if *checksum != crc32fast::hash(body).to_le_bytes() {
            return None;
        }
        let (flags, rest) = body.split_first()?;
        let mut parts = rest.splitn(4, |&byte| byte == b'\n');
        let kind: RecordKind = str::from_utf8(parts.next()?).ok()?.parse().ok()?;
        let key = RecordKey::parse(kind, str::from_utf8(parts.next()?).ok()?).ok()?;
        Some(Self {
            key,
            identity: str::from_utf8(parts.next()?).ok()?.to_owned(),
            is_workbook: flags & IS_WORKBOOK != 0,
            is_view: flags & IS_VIEW != 0,
            digests: parts.next()?.as_chunks().0.to_vec(),
        })
    }
}

/// All names of a record's permanent identity. It has several if two copies added it.
pub(crate) fn identities(record: &Record, lineages: &Lineages) -> Vec<String> {
    let unchanged = Lineage::default();
    let lineage = lineages.get(&record.key()).unwrap_or(&unchanged);
    lineage.identity(Some(record)).names().collect()
}

/// Makes the tables that come back as a merge.
pub struct Stamping<'a> {
    pub plan: &'a Plan,
    pub lineages: &'a Lineages,
    /// In which the table will be written.
    pub format: Format,
}

/// A column of the window's table.
pub struct ViewColumn {
    pub heading: String,
    /// Absent for a column that is worked out, such as the proof.
    pub field: Option<Field>,
}

impl Stamping<'_> {
    /// Like [`table`](super::table), with a stamp in each row of a kind that can be imported.
    pub fn table(&self, kind: TableKind) -> Table {
        let mut table = tables::table(kind, self.plan);
        if kind.record_kind().is_none() || self.format == Format::GeoJson {
            return table;
        }
        table.headings.push(Column::Stamp.label());
        for (row, record) in table.rows.iter_mut().zip(tables::records(kind, self.plan)) {
            let mut stamp = self.blank(&record);
            let values = Values::of(&record, self.plan);
            for field in values.fields() {
                stamp.add(&field.to_string(), values.plain(field));
            }
            row.reserve_exact(1);
            row.push(Cell::Words(stamp.encode()));
        }
        table
    }

    /// The window's table as it is shown: for each record, the text of each column.
    pub fn view<'r>(
        &self,
        kind: RecordKind,
        columns: &[ViewColumn],
        rows: impl Iterator<Item = (&'r Record, Vec<String>)>,
    ) -> Table {
        let importable = TableKind::of_records(kind);
        let headings = columns.iter().map(|column| Text::verbatim(&column.heading));
        let mut table = Table {
            kind: importable.unwrap_or(TableKind::All),
            headings: headings.collect(),
            rows: Vec::new(),
        };
        table
            .headings
            .extend(importable.map(|_| Column::Stamp.label()));
        let unusual: Vec<&ViewColumn> = columns.iter().filter(|it| !it.is_as_exported()).collect();
        for (record, mut texts) in rows {
            if importable.is_some() {
                let mut stamp = self.of_shown(record, columns, &texts);
                for ViewColumn { heading, field } in &unusual {
                    let meaning = field.as_ref().map(Field::to_string).unwrap_or_default();
                    stamp.add(&heading_name(heading), &meaning);
                }
                texts.push(stamp.encode());
            }
            table
                .rows
                .push(texts.into_iter().map(Cell::Words).collect());
        }
        table
    }

    /// The window shows some values in other words, such as a group by its name. The stamp then
    /// has both: the words to compare with the file, and the value to compare with the district.
    fn of_shown(&self, record: &Record, columns: &[ViewColumn], texts: &[String]) -> Stamp {
        let mut stamp = self.blank(record);
        stamp.is_view = true;
        let values = Values::of(record, self.plan);
        let areas: Notation = self.plan.addressing().notation();
        for (column, text) in columns.iter().zip(texts) {
            let Some(field) = &column.field else {
                continue;
            };
            let (value, shown) = (
                values.plain(field),
                plain(record.kind(), field, text, areas),
            );
            if shown != value {
                stamp.add(&field.to_string(), &shown);
            }
            if shown != value || !value.is_empty() {
                stamp.add(&field.to_string(), value);
            }
        }
        stamp
    }

    /// The stamp of a row in a unit's workbook. The column `worked_out` is not read back.
    pub(super) fn of_member(
        &self,
        pager: &Pager,
        crosses: &BTreeSet<Address>,
        worked_out: &str,
    ) -> String {
        let record = Record::from(pager.clone());
        let mut stamp = self.blank(&record);
        let values = Values::of(&record, self.plan);
        for field in [Column::Id, Column::Holder, Column::Status].map(Field::Column) {
            if !values.plain(&field).is_empty() {
                stamp.add(&field.to_string(), values.plain(&field));
            }
        }
        stamp.add(&heading_name(worked_out), "");
        stamp
            .digests
            .extend(crosses.iter().copied().map(cross_digest));
        stamp.encode()
    }

    /// The stamp beside the title of a unit's workbook, whose other cells have this `checksum`.
    pub(super) fn of_unit(&self, unit: &Unit, members: &[&Pager], checksum: u32) -> String {
        // More than these would not fit into a cell.
        const MOST_MEMBERS: usize = 3000;
        let mut stamp = self.blank(&unit.clone().into());
        let members = members.iter().copied().take(MOST_MEMBERS);
        stamp.digests.extend(members.map(member_digest));
        stamp.digests.push(content_digest(checksum));
        stamp.encode()
    }

    fn blank(&self, record: &Record) -> Stamp {
        let identity = identities(record, self.lineages).into_iter().next();
        Stamp {
            identity: identity.unwrap_or_default(),
            is_workbook: self.format == Format::Xlsx,
            ..Stamp::blank(record.key())
        }
    }
}

impl ViewColumn {
    /// Whether an export has the same heading for its field.
    fn is_as_exported(&self) -> bool {
        match &self.field {
            Some(Field::Column(Column::ControllerType) | Field::More(_)) | None => false,
            Some(Field::Column(column)) => is_label(&self.heading, *column),
            Some(Field::Kept(heading)) => **heading == *self.heading,
        }
    }
}

/// Whether an export writes this heading over the column, in any language, case and spacing.
pub(crate) fn is_label(heading: &str, column: Column) -> bool {
    let heading = simplify(heading);
    let mut languages = Language::ALL.iter();
    languages.any(|&language| simplify(&column.label().render(language)) == heading)
}
