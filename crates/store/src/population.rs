//! Where a district's people live.
//!
//! This is reference data: it has no history, is not merged, and is replaced as a whole. So all
//! cells lie in one value, which every opening of the file can verify in one step.

use alarmwart_core::coverage::{Cell, Cells, Population};
use alarmwart_core::types::Position;
use rusqlite::{OptionalExtension, params};

use crate::{Result, Store, StoreError, Transaction, json};

/// A cell's latitude and longitude as `f64` and its people as `u32`, all little-endian.
const CELL_BYTES: usize = 20;

impl Store {
    /// Returns `None` if none was imported.
    pub fn population(&self) -> Result<Option<Population>> {
        let select = "SELECT credit, is_grid, cells FROM population";
        let row = self.connection.query_row(select, [], |row| row.try_into());
        let Some((credit, is_grid, bytes)): Option<(String, bool, Vec<u8>)> = row.optional()?
        else {
            return Ok(None);
        };
        let (encoded, _) = bytes.as_chunks::<CELL_BYTES>();
        let cells: Option<Vec<Cell>> = encoded.iter().map(decode).collect();
        let cells = cells.ok_or_else(|| StoreError::Damaged("population".to_owned()))?;
        Ok(Some(Population {
            cells: Cells::new(cells),
            is_grid,
            credit: json::decode(&credit)?,
        }))
    }
}

impl Transaction<'_> {
    pub fn replace_population(&mut self, population: &Population) -> Result<()> {
        let mut bytes = Vec::new();
        for Cell { centre, people } in population.cells.all() {
            bytes.extend(centre.lat().to_le_bytes());
            bytes.extend(centre.lon().to_le_bytes());
            bytes.extend(people.to_le_bytes());
        }
        let credit = json::encode(&population.credit)?;
        self.sql.execute("DELETE FROM population", [])?;
        self.sql.execute(
            "INSERT INTO population (credit, is_grid, cells) VALUES (?, ?, ?)",
            params![credit, population.is_grid, bytes],
        )?;
        Ok(())
    }
}

fn decode(bytes: &[u8; CELL_BYTES]) -> Option<Cell> {
    let (lat, rest) = bytes.split_first_chunk()?;
    let (lon, people) = rest.split_first_chunk()?;
    Some(Cell {
        centre: Position::new(f64::from_le_bytes(*lat), f64::from_le_bytes(*lon)).ok()?,
        people: u32::from_le_bytes(*people.first_chunk()?),
    })
}
