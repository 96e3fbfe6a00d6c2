//! Reads the dispatch centre's list of addresses.
//!
//! A row that cannot be read refuses the whole list, since skipping it would report an address as
//! missing that the centre has.

use alarmwart_core::operation::ListedAddress;
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, Gssi, Notation, Programme, SubAddress};

use super::table::{self, column, plain};
use crate::cell::{self, FromCell};
use crate::sheet::Row;

const GSSI_HEADINGS: &[&str] = &["gssi", "gruppe", "alarmierungsgruppe", "rufgruppe", "group"];
const DECIMAL_HEADINGS: &[&str] = &[
    "subadressedez",
    "subadressedezimal",
    "subaddressdec",
    "subaddressdecimal",
    "subdez",
    "dez",
    "dezimal",
    "dec",
    "decimal",
    "subadresse",
    "subaddress",
    "subadr",
    "sub",
    "adresse",
    "address",
    "schleife",
    "loop",
];
const HEX_HEADINGS: &[&str] = &[
    "subadressehex",
    "subadressehexadezimal",
    "subaddresshex",
    "subhex",
    "adressehex",
    "hex",
    "hexadezimal",
];
const NAME_HEADINGS: &[&str] = &[
    "name",
    "schleifenname",
    "bezeichnung",
    "warnbereich",
    "area",
];
const PROGRAMME_HEADINGS: &[&str] = &[
    "programm",
    "programme",
    "program",
    "sirenenprogramm",
    "signal",
    "alarmart",
];

/// `gssi` is for a list that names no groups. A district with one group needs none.
pub fn read_dispatch_list(
    bytes: &[u8],
    plan: &Plan,
    gssi: Option<Gssi>,
) -> Result<Vec<ListedAddress>, Text> {
    let only_group = plan.groups.keys().next().filter(|_| plan.groups.len() == 1);
    let gssi = gssi.or(only_group.copied());
    let mut list = Vec::new();
    for mut table in table::read(bytes)? {
        let header = table
            .take_header(&[DECIMAL_HEADINGS, HEX_HEADINGS].concat())
            .ok_or_else(|| text!("dispatch-no-columns"))?;
        let columns = Columns::of(&header);
        for row in &table.rows {
            let listed = columns.read(row, plan, gssi);
            list.push(listed.map_err(|cause| table::in_row(row, cause))?);
        }
    }
    Ok(list)
}

struct Columns {
    gssi: Option<usize>,
    decimal: Option<usize>,
    hex: Option<usize>,
    name: Option<usize>,
    programme: Option<usize>,
}

impl Columns {
    fn of(header: &Row) -> Self {
        Self {
            gssi: column(header, GSSI_HEADINGS),
            decimal: column(header, DECIMAL_HEADINGS),
            hex: column(header, HEX_HEADINGS),
            name: column(header, NAME_HEADINGS),
            programme: column(header, PROGRAMME_HEADINGS),
        }
    }

    fn read(&self, row: &Row, plan: &Plan, usual: Option<Gssi>) -> Result<ListedAddress, Text> {
        let gssi = match filled(row, self.gssi) {
            Some(cell) => group(plan, cell)?,
            None => usual.ok_or_else(|| text!("dispatch-no-group"))?,
        };
        let decimal = sub_address(filled(row, self.decimal), Notation::Decimal)?;
        let hex = sub_address(filled(row, self.hex), Notation::Hex)?;
        if let Some((decimal, hex)) = decimal.zip(hex)
            && decimal != hex
        {
            return Err(text!("dispatch-two-numbers", decimal, hex = hex.hex()));
        }
        let sub = decimal.or(hex).ok_or_else(|| text!("dispatch-no-sub"))?;
        Ok(ListedAddress {
            row: row.number,
            address: Address { gssi, sub },
            name: filled(row, self.name).map(str::to_owned),
            programme: filled(row, self.programme).map_or(Ok(None), programme)?,
        })
    }
}

fn filled(row: &Row, column: Option<usize>) -> Option<&str> {
    Some(row.cell(column?)).filter(|cell| !cell.is_empty())
}

/// By its GSSI or its name.
fn group(plan: &Plan, cell: &str) -> Result<Gssi, Text> {
    match plan.groups.iter().find(|group| group.name.as_str() == cell) {
        Some(group) => Ok(group.gssi),
        None => Gssi::from_cell(cell),
    }
}

fn sub_address(cell: Option<&str>, notation: Notation) -> Result<Option<SubAddress>, Text> {
    cell.map(|cell| cell::sub_address(cell, notation))
        .transpose()
}

/// `None` for a pager's loop.
fn programme(cell: &str) -> Result<Option<Programme>, Text> {
    Ok(Some(match plain(cell).as_str() {
        "" | "pager" | "melder" => return Ok(None),
        "test" | "probe" | "probealarm" | "sirenenprobe" => Programme::Test,
        "fire" | "f" | "feuer" | "feueralarm" | "feuerwehralarm" => Programme::Fire,
        "warning" | "w" | "warnung" | "warnungderbevölkerung" | "katastrophenalarm" => {
            Programme::Warning
        }
        "allclear" | "entwarnung" => Programme::AllClear,
        "special" | "sonder" | "sondersignal" | "sonderprogramm" => Programme::Special,
        _ => return Err(text!("dispatch-bad-programme", cell)),
    }))
}
