//! Controllers without a driver: the user enters the values with the maker's tool.

mod base;
pub mod makers_file;
mod screens;
mod sheet;
mod table;
mod ticks;

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::proof::Labels;
use alarmwart_core::types::Name;
use alarmwart_device::Outcome;
pub use alarmwart_exchange::makers_table::MakersColumn;
pub use screens::{SheetRow, SheetScreen};
pub use sheet::{ValueSheet, sheet, sheet_from, sheet_in, tick_off, tick_off_from};
pub use table::{MakersTable, TableComparison, compare, compare_table};
pub use ticks::{keep_ticked_rows, ticked_rows};

use crate::journal::{Context, Method, Purpose, Run};
use crate::planning::records;
use crate::{OpenDistrict, Result};

fn new_run(
    district: &OpenDistrict,
    id: &Name,
    method: Method,
    planned: SirenParameters,
) -> Result<Run> {
    let (plan, journal) = (district.plan()?, district.journal()?);
    let context = Context::new(
        &journal,
        records::siren(&plan, id)?,
        planned,
        &Labels::default(),
    );
    Ok(Run::new(
        Purpose::Manual,
        method,
        Outcome::Verified,
        context,
    ))
}

fn note(district: &OpenDistrict, siren: &Name, run: &Run) -> Result<()> {
    district.write(|transaction| Ok(transaction.append(siren, run).map(drop)?))
}
