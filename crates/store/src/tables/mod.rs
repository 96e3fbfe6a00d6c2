//! Where each field of the plan lies in the tables of `migrations/`.
//!
//! Records and the plan are built here field by field, so one without a column does not compile.

mod batch;
mod columns;
mod rows;
mod writing;

use alarmwart_core::plan::*;
use alarmwart_core::text::Explain;
use alarmwart_core::types::*;
pub(crate) use batch::Batch;
use columns::PreviousTexts;
pub(crate) use columns::{Columns, Cursor};
use rows::{Stored, stored};
use rusqlite::{Connection, OptionalExtension};
pub(crate) use writing::write_changes;

use crate::{Result, StoreError};

stored!(Municipality in "municipality" by "name" { name, ags, number, contact });
stored!(Unit in "unit" by "name" { name, organisation, place_code, municipality, works_brigade });
stored!(Group in "alert_group" by "gssi" { gssi, name, usage });
stored!(Sender in "sender" by "issi" { issi, name, kind });
stored!(
    Whitelist in "whitelist" by "name" { name }
    with senders: Issi => "whitelist_sender" as "issi"
);
stored!(
    Area in "area" by "name" {
        name, level, gssi, address, municipality,
        special_signal as "special_on_s, special_off_s, special_cycles"
    }
    with programmes: Programme => "area_programme" as "programme"
);
stored!(
    ParameterSet in "parameter_set" by "name" {
        name, whitelist, lock_time_s, reply_window_s, start_delay_max_s, multipart_wait_s,
        mains_fault_s, stored_alarms, self_test_h, own_wail
    }
    with status_targets: StatusTarget => "status_target" as "issi, gssi, staffed"
    with feedback_targets: Issi => "feedback_target" as "issi"
    with signals: (Programme, Signal) => "signal" as "programme, on_s, off_s, cycles"
);
stored!(ControllerType in "controller_type" by "name" {
    name, capacity, hex, screens, file_layouts
});
stored!(
    Siren in "siren" by "id" {
        id, name, issi, kind, mowas, parameter_set, position as "lat, lon", municipality, locality,
        controller_type, listed_areas, status, triggering, converted_on, analogue_loop, level_db,
        range_m, radio, site, kept_columns
    }
    with areas: Name => "siren_area" as "area"
    with extra_addresses: ExtraAddress => "siren_address"
        as "gssi, sub, programme, special_on_s, special_off_s, special_cycles"
);
stored!(
    Loop in "pager_loop" by "gssi, sub" {
        gssi, sub, name, description, five_tone, statewide_reason
    }
);
stored!(
    Profile in "profile" by "name" {
        name, test_alarm_exempt, exempt_unit, exemption_agreement, automatic
    }
    with loops: Address => "profile_loop" as "gssi, sub"
);
stored!(
    Pager in "pager" by "id" {
        id, issi, unit, holder, whitelist, works_brigade, works_agreement, model, serial,
        security_card, reply_target, status, losses, kept_columns
    }
    with profiles: Name => "pager_profile" as "profile"
);
stored!(Form in "form" by "name" {
    name, rows as "row_kind", each as "for_each", file_name, attachment, cells
});
stored!(Boundary in "boundary" by "name" { name, polygons });
stored!(
    Waiver in "waiver" by "rule, subject, detail" {
        rule, subject, detail, reason, by as "who", on as "day", severity, facts, lapsed
    }
);

const DISTRICT_COLUMNS: &str = "name, state, plate, city, dispatch_centre, test_interval_days, \
    needed_level_db, boundary_credit, scheme";

pub(crate) fn read_plan(sql: &Connection) -> Result<Plan> {
    let mut plan = read_records(sql)?;
    plan.list_named();
    match plan.validate() {
        Ok(()) => Ok(plan),
        Err(error) => Err(StoreError::Damaged(error.text().to_string())),
    }
}

pub(crate) fn read_district(sql: &Connection) -> Result<District> {
    let district = sql.query_row(
        &format!("SELECT {DISTRICT_COLUMNS} FROM district"),
        [],
        |row| {
            let mut row = Cursor::new(row);
            let (name, state) = (row.read()?, row.read()?);
            Ok(District {
                name,
                state,
                plate: row.read()?,
                city: row.read()?,
                dispatch_centre: row.read()?,
                test_interval_days: row.read()?,
                needed_level_db: row.read()?,
                boundary_credit: row.read()?,
                scheme: row.read()?,
            })
        },
    );
    district
        .optional()?
        .ok_or_else(|| StoreError::Damaged("no district".to_owned()))
}

fn insert_district(sql: &Connection, district: &District) -> rusqlite::Result<()> {
    let District {
        name,
        state,
        plate,
        city,
        dispatch_centre,
        test_interval_days,
        needed_level_db,
        boundary_credit,
        scheme,
    } = district;
    let mut batch = Batch::inserting(sql, "district", DISTRICT_COLUMNS);
    batch.push(row![
        name,
        state,
        plate,
        city,
        dispatch_centre,
        test_interval_days,
        needed_level_db,
        boundary_credit,
        scheme
    ])?;
    batch.finish()
}

/// The values of a row, for a statement's parameters.
macro_rules! row {
    ($($value:expr),* $(,)?) => {{
        let mut row = Vec::with_capacity([$(stringify!($value)),*].len());
        $($crate::tables::Columns::write($value, &mut row);)*
        row
    }};
}
pub(crate) use row;

macro_rules! every_table {
    ($($table:ident: $record:ident),*) => {
        fn read_records(sql: &Connection) -> Result<Plan> {
            Ok(Plan {
                district: read_district(sql)?,
                $($table: $record::read_all(sql)?),*
            })
        }

        /// The tables that hold records of this kind.
        pub(crate) fn of_kind(kind: RecordKind) -> &'static [&'static str] {
            match kind {
                RecordKind::District => &["district"],
                $(RecordKind::$record => $record::TABLES,)*
            }
        }

        pub(crate) fn insert_all<'a>(
            sql: &Connection,
            records: impl IntoIterator<Item = &'a Record>,
        ) -> Result<()> {
            $(let mut $table: Vec<&$record> = Vec::new();)*
            for record in records {
                match record {
                    Record::District(district) => insert_district(sql, district)?,
                    $(Record::$record(record) => $table.push(record),)*
                }
            }
            $($record::insert_all(sql, &$table)?;)*
            Ok(())
        }

        /// Puts `record` in the place of `stored`, which has the same key.
        fn overwrite(sql: &Connection, stored: &Record, record: &Record) -> Result<()> {
            match (stored, record) {
                $((Record::$record(stored), Record::$record(record)) => {
                    Ok(record.overwrite(sql, stored)?)
                })*
                _ => {
                    delete(sql, &stored.key())?;
                    insert_all(sql, [record])
                }
            }
        }

        fn delete(sql: &Connection, key: &RecordKey) -> Result<()> {
            Ok(match key {
                RecordKey::District => sql.execute("DELETE FROM district", []).map(drop),
                $(RecordKey::$record(key) => $record::delete(sql, key),)*
            }?)
        }
    };
}

every_table!(
    municipalities: Municipality,
    units: Unit,
    groups: Group,
    senders: Sender,
    whitelists: Whitelist,
    areas: Area,
    parameter_sets: ParameterSet,
    controller_types: ControllerType,
    sirens: Siren,
    loops: Loop,
    profiles: Profile,
    pagers: Pager,
    boundaries: Boundary,
    waivers: Waiver,
    forms: Form
);
