//! Where a row says that its siren stands.

use alarmwart_core::plan::Siren;
use alarmwart_core::state::Bounds;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use crate::Column;
use crate::cell::is_none;
use crate::import::Refusal;
use crate::import::line::Line;
use crate::position::{Located, Locator, System};

/// Sets the position if the row has one, and returns what to tell the user about it.
pub(super) fn take(line: &Line<'_>, siren: &mut Siren) -> Result<Option<Text>, Refusal> {
    let Some(Located { position, swapped }) = locate(line)? else {
        return Ok(None);
    };
    siren.position = Some(position);
    let row = line.row.number;
    if !Bounds::GERMANY.contains(position) {
        return Ok(Some(text!("import-abroad", row)));
    }
    if !line.plan.regulation().bounds.contains(position) {
        line.remark(text!("import-outside-state"));
    }
    if position.lat().fract() == 0.0 && position.lon().fract() == 0.0 {
        line.remark(text!("import-whole-degrees"));
    }
    Ok(swapped.then(|| text!("import-swapped", row)))
}

/// Degrees come before metres where a row has both, and two columns before one.
fn locate(line: &Line<'_>) -> Result<Option<Located>, Refusal> {
    let locator = Locator::new(declared_system(line)?, line.plan.state());
    for columns in [
        [Column::Latitude, Column::Longitude],
        [Column::East, Column::North],
    ] {
        let located = match columns.map(|column| coordinate(line, column)) {
            [None, None] => continue,
            [Some(first), Some(second)] => {
                let is_in_degrees = columns[0] == Column::Latitude;
                let restored = locator.with_points_restored(&first, &second);
                if let Some(located) = restored.filter(|_| is_in_degrees) {
                    line.remark(text!("import-point-restored"));
                    return Ok(Some(located));
                }
                locator.pair(&first, &second)
            }
            _ => Err(text!("position-half")),
        };
        let mut located = located.map_err(|cause| line.refuse_any(&columns, cause))?;
        // Under `X` and `Y` stand degrees as often as metres, the longitude first.
        located.swapped &= columns[0] == Column::Latitude;
        return Ok(Some(located));
    }
    if line.text(Column::Position).is_some_and(is_none) {
        return Ok(None);
    }
    line.parse(Column::Position, |cell| locator.words(cell))
}

/// A cell, followed by its minutes and seconds where they have columns of their own.
fn coordinate(line: &Line<'_>, column: Column) -> Option<String> {
    let whole = line.text(column);
    let whole = whole.filter(|&cell| !is_none(cell) && cell != "0")?;
    let parts = match column {
        Column::Latitude | Column::North => [Column::LatitudeMinutes, Column::LatitudeSeconds],
        _ => [Column::LongitudeMinutes, Column::LongitudeSeconds],
    };
    Some(match parts.map(|part| line.text(part)) {
        [None, None] => whole.to_owned(),
        [Some(minutes), None] => format!("{whole}° {minutes}"),
        [minutes, Some(seconds)] => format!("{whole}° {}' {seconds}", minutes.unwrap_or("0")),
    })
}

/// By the row, else by a heading such as "UTM32 Ost", else by the user.
fn declared_system(line: &Line<'_>) -> Result<Option<System>, Refusal> {
    if let Some(system) = line.parse(Column::Zone, System::named)? {
        return Ok(Some(system));
    }
    for column in [Column::East, Column::Position] {
        let heading = line.heading(column).unwrap_or_default();
        match System::named(heading) {
            Ok(system) => return Ok(Some(system)),
            Err(cause) if heading.to_lowercase().contains("epsg") => {
                return Err(line.refuse(column, cause));
            }
            Err(_) => {}
        }
    }
    // The options were checked before the first row.
    Ok(line.table.options.system().unwrap_or_default())
}
