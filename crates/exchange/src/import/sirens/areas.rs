//! The areas that a siren's row names or implies.
//!
//! No district keeps a list of areas. Its sirens have a five-tone loop, a Gemeindenummer with a
//! Warnbereich, or an address, depending on the state, and each of these stands for an area.

use alarmwart_core::plan::{Area, AreaLevel, ListedArea, Municipality, Plan, RecordKind, Siren};
use alarmwart_core::planning::{AddressColumn, join_area};
use alarmwart_core::state::AreaNaming;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{Gssi, Name, Notation, Programme};

use super::municipality_number;
use crate::Column;
use crate::cell::{is_digits, is_none, programmes};
use crate::import::areas::address;
use crate::import::kept::keep;
use crate::import::line::Line;
use crate::import::{Layout, Refusal};

/// The columns that may give an address, for quoting them.
const ADDRESS_COLUMNS: [Column; 5] = [
    Column::FiveTone,
    Column::SirenAddress,
    Column::MunicipalityNumber,
    Column::Areas,
    Column::Programmes,
];

#[derive(Clone)]
pub(in crate::import) struct RowArea {
    /// Without a group the area waits on the siren, until the plan is completed.
    pub gssi: Option<Gssi>,
    /// It waits for a Gemeindenummer, and its address is only the Warnbereich.
    pub lacks_number: bool,
    listed: ListedArea,
}

pub(in crate::import) fn put_with_areas(plan: &mut Plan, mut siren: Siren, areas: Vec<RowArea>) {
    siren.listed_areas.clear();
    for RowArea { gssi, listed, .. } in areas {
        match gssi {
            Some(gssi) => join_area(plan, &mut siren, gssi, &listed),
            None => siren.listed_areas.push(listed),
        }
    }
    plan.put(siren);
}

/// Gives the siren the areas that the row names, and returns those that it implies.
pub(super) fn read(
    line: &Line<'_>,
    siren: &mut Siren,
    municipality: Option<&Municipality>,
) -> Result<Vec<RowArea>, Refusal> {
    let naming = line.plan.regulation().area_naming;
    let mut names = Vec::new();
    let mut numbers = Vec::new();
    for name in line.names(Column::Areas, |name| line.plan.areas.contains(name)) {
        if line.plan.areas.contains(name) {
            names.push(line.reference(Column::Areas, RecordKind::Area, name)?);
        } else if naming == AreaNaming::MunicipalityAndArea && is_digits(name) {
            numbers.push(name);
        } else if !is_none(name) {
            let cause = text!("import-unknown", kind = RecordKind::Area, name);
            return Err(line.refuse(Column::Areas, cause));
        }
    }
    let mut implied = from_addresses(line, siren)?;
    let has_numbers = !numbers.is_empty() || (names.is_empty() && implied.is_empty());
    if naming == AreaNaming::MunicipalityAndArea && has_numbers {
        let numbered = from_numbers(line, &numbers, municipality, siren)?;
        let is_listed = |area: &ListedArea| implied.iter().any(|at| at.address == area.address);
        if implied.is_empty() {
            implied = numbered;
        } else if !numbered.iter().all(is_listed) {
            return Err(line.refuse_any(&ADDRESS_COLUMNS, text!("import-addresses-disagree")));
        }
    }
    if implied.is_empty() {
        keep(line, Column::Programmes, &mut siren.kept_columns);
        keep(line, Column::Gssi, &mut siren.kept_columns);
    } else {
        settle_programmes(line, &mut implied)?;
    }

    let mut areas = Vec::new();
    for listed in implied {
        let lacks_number = line.plan.addressing().municipality_number(listed.address) == Some(0)
            && listed.address != 0;
        let gssi = group_for(line, siren, listed.address)?.filter(|_| !lacks_number);
        if lacks_number {
            line.remark(text!("import-no-municipality-number"));
        } else if gssi.is_none() {
            line.remark(text!("import-area-waits"));
        }
        areas.push(RowArea {
            gssi,
            lacks_number,
            listed,
        });
    }
    if names.is_empty() {
        if plays_more_than_listed(line.plan, siren, &areas) {
            line.remark(text!("import-plays-more"));
        }
        let former = former_areas(line.plan, siren, &areas);
        if !former.is_empty() {
            siren.areas.retain(|name| !former.contains(name));
            line.remark(text!("import-area-left"));
        }
    } else {
        siren.areas = names;
    }
    Ok(areas)
}

/// The areas in the row's loops and addresses, with the programmes that they or their headings name.
fn from_addresses(line: &Line<'_>, siren: &mut Siren) -> Result<Vec<ListedArea>, Refusal> {
    let mut areas = Vec::new();
    for (index, heading) in &line.table.address_columns {
        let cell = line.row.shown(*index);
        if cell.is_empty() {
            continue;
        }
        match heading.read(line.plan, cell) {
            Ok(listed) => areas.extend(listed),
            Err(_) if heading.names_loops && !cell.contains(|c: char| c.is_ascii_digit()) => {
                keep(line, Column::FiveTone, &mut siren.kept_columns);
                line.remark(text!("import-no-siren-loop"));
            }
            Err(cause) => return Err(line.refuse_at(&[*index], cause)),
        }
    }
    Ok(areas)
}

/// The indexes of a sheet's columns of loops and addresses, and what their headings say.
pub(in crate::import) fn address_columns(layout: &Layout) -> Vec<(usize, AddressColumn)> {
    let mut columns = Vec::new();
    for (index, mapped) in layout.columns.iter().enumerate() {
        if let Some(column @ (Column::FiveTone | Column::SirenAddress)) = mapped.column {
            let heading = AddressColumn::headed(&mapped.heading);
            columns.push((index, heading.holding_loops(column == Column::FiveTone)));
        }
    }
    columns
}

/// Each Warnbereich within the municipality. Without one it is 00, the whole municipality.
fn from_numbers(
    line: &Line<'_>,
    warning_areas: &[&str],
    municipality: Option<&Municipality>,
    siren: &Siren,
) -> Result<Vec<ListedArea>, Refusal> {
    let in_row = municipality_number(line)?;
    let has_local_area = local_areas(line.plan, siren).next().is_some();
    let warning_areas = match warning_areas {
        // A list without that column says nothing against the area that a siren has.
        [] if in_row.is_none() || (has_local_area && !line.has(Column::Areas)) => &[][..],
        [] => &["00"],
        _ => warning_areas,
    };
    let number = in_row.or(municipality.and_then(|municipality| municipality.number));
    let mut areas = Vec::new();
    for digits in warning_areas {
        let address = warning_area_address(line.plan, number, digits)
            .map_err(|cause| line.refuse_any(&ADDRESS_COLUMNS, cause))?;
        areas.extend(address.map(at));
    }
    Ok(areas)
}

/// Two digits are a Warnbereich, and four have the Gemeindenummer in front.
fn warning_area_address(
    plan: &Plan,
    number: Option<u8>,
    digits: &str,
) -> Result<Option<u16>, Text> {
    let addressing = plan.addressing();
    let value = address(digits, Notation::Decimal)?;
    let address = match number.map(u16::from) {
        // Without a Gemeindenummer, 00 would be the whole district.
        None if digits.len() <= 2 => return Ok(Some(value).filter(|&value| value != 0)),
        None => Some(value).filter(|_| digits.len() == 4),
        Some(number) if digits.len() <= 2 => addressing.area_in_municipality(number, value),
        Some(number) => {
            Some(value).filter(|_| addressing.municipality_number(value) == Some(number))
        }
    };
    match address {
        Some(address) => Ok(Some(address)),
        None => Err(text!("import-not-a-warning-area")),
    }
}

fn at(address: u16) -> ListedArea {
    ListedArea {
        address,
        programmes: Vec::new(),
    }
}

/// A column of programmes overrides a loop's letter, and either overrides the state's default. It
/// does not count where headings such as "Schleife Warnung" give each address its own.
fn settle_programmes(line: &Line<'_>, areas: &mut [ListedArea]) -> Result<(), Refusal> {
    let addressing = line.plan.addressing();
    let mut headings = line.table.address_columns.iter();
    let has_column_for_each = headings.any(|(_, heading)| !heading.programmes.is_empty());
    let in_column = match line.text(Column::Programmes) {
        Some(cell) if !is_none(cell) && !has_column_for_each => {
            line.parse(Column::Programmes, programmes)?
        }
        _ => None,
    };
    for area in areas {
        if let Some(programmes) = in_column.as_ref().filter(|listed| !listed.is_empty()) {
            area.programmes.clone_from(programmes);
        } else if area.programmes.is_empty() {
            area.programmes = addressing.new_area_programmes();
            if line.plan.regulation().area_naming == AreaNaming::FiveToneLoop {
                line.remark(text!("import-no-letter", programmes = area.programmes));
            }
        }
        for &programme in &area.programmes {
            if let Err(error) = addressing.compose(programme, area.address.into()) {
                return Err(line.refuse_any(&ADDRESS_COLUMNS, error.text()));
            }
        }
    }
    Ok(())
}

/// The row's, else that on which the siren has this address, else the user's, else the only one.
fn group_for(line: &Line<'_>, siren: &Siren, address: u16) -> Result<Option<Gssi>, Refusal> {
    let plan = line.plan;
    let mut held = siren.areas.iter().filter_map(|name| plan.areas.get(name));
    let present = held.find(|area| area.address == address);
    let stated = line.own_gssi()?.or(present.map(|area| area.gssi));
    if let Some(gssi) = stated.or(line.table.options.gssi) {
        return Ok(Some(gssi));
    }
    let usage = plan.regulation().siren_group_use;
    let mut for_sirens = plan.groups.iter().filter(|group| group.usage == usage);
    Ok(match (for_sirens.next(), for_sirens.next()) {
        (Some(only), None) => Some(only.gssi),
        _ => None,
    })
}

fn local_areas<'a>(plan: &'a Plan, siren: &'a Siren) -> impl Iterator<Item = &'a Area> {
    let areas = siren.areas.iter().filter_map(|name| plan.areas.get(name));
    areas.filter(|area| area.level != AreaLevel::District)
}

/// A row whose address was changed moves its siren. Areas on a higher level, and those for other
/// programmes, were not made from that row and stay.
fn former_areas(plan: &Plan, siren: &Siren, implied: &[RowArea]) -> Vec<Name> {
    let mut moved_programmes = Vec::<Programme>::new();
    for RowArea { gssi, listed, .. } in implied {
        let is_held = local_areas(plan, siren).any(|area| area.address == listed.address);
        let is_district_wide = plan.addressing().district_address() == Some(listed.address);
        if gssi.is_some() && !is_held && !is_district_wide {
            moved_programmes.extend(&listed.programmes);
        }
    }
    let mut former = Vec::new();
    for area in local_areas(plan, siren) {
        let mut programmes = area.programmes.iter();
        if !is_implied(area, implied) && programmes.any(|held| moved_programmes.contains(held)) {
            former.push(area);
        }
    }
    let lowest_level = former.iter().map(|area| area.level).max();
    former.retain(|area| Some(area.level) == lowest_level);
    // The warning that completing the plan added at a former address goes with that address.
    let is_for_warning =
        |held: &Programme| matches!(held, Programme::Warning | Programme::AllClear);
    let left = local_areas(plan, siren).filter(|area| {
        former.iter().any(|old| {
            let is_twin = (old.gssi, old.address) == (area.gssi, area.address);
            old.name == area.name || (is_twin && area.programmes.iter().all(is_for_warning))
        })
    });
    left.map(|area| area.name.clone()).collect()
}

fn plays_more_than_listed(plan: &Plan, siren: &Siren, implied: &[RowArea]) -> bool {
    let mut expected = Vec::new();
    for row_area in implied {
        expected.extend_from_slice(&row_area.listed.programmes);
    }
    // A MoWaS siren has these whatever its row says.
    if !implied.is_empty() && plan.is_mowas_siren(siren) {
        expected.extend([Programme::Warning, Programme::AllClear]);
    }
    local_areas(plan, siren)
        .filter(|area| is_implied(area, implied))
        .flat_map(|area| &area.programmes)
        .any(|programme| !expected.contains(programme))
}

fn is_implied(area: &Area, implied: &[RowArea]) -> bool {
    implied
        .iter()
        .any(|row_area| row_area.listed.address == area.address)
}
