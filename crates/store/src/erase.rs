//! Erasing a person's name for good.
//!
//! A pager's kept columns go with its holder, since nobody can tell whether they hold that
//! person's address or phone number.

use alarmwart_core::plan::{Pager, Record, RecordChange};
use alarmwart_core::text;
use alarmwart_core::types::Note;
use rusqlite::params_from_iter;

use crate::json::encode;
use crate::tables::{Cursor, row};
use crate::{Action, Result, Transaction};

impl Transaction<'_> {
    /// Removes `holder` from every pager that has or ever had that holder, in the plan and
    /// throughout the history. Returns how many pagers and past versions held the name.
    pub fn erase_holder(&mut self, holder: &Note) -> Result<usize> {
        let mut changes = Vec::new();
        for pager in self.plan.pagers.iter() {
            if let Some(erased) = without_person(pager, holder) {
                changes.push(RecordChange {
                    before: Some(pager.clone().into()),
                    after: Some(erased.into()),
                });
            }
        }
        self.apply(&changes)?;
        let count = changes.len()
            + self.erase_from_history("before", holder)?
            + self.erase_from_history("after", holder)?;
        if count > 0 {
            self.log(Action::Erase, &text!("change-holder-erased"), None)?;
        }
        Ok(count)
    }

    fn erase_from_history(&self, column: &str, holder: &Note) -> Result<usize> {
        let mut select = self.sql.prepare(&format!(
            "SELECT rowid, {column} FROM changed_record WHERE kind = 'pager' AND instr({column}, ?)"
        ))?;
        let versions = select.query_map([encode(holder)?], |row| {
            let mut row = Cursor::new(row);
            Ok((row.read()?, row.read()?))
        })?;
        let update = format!("UPDATE changed_record SET {column} = ? WHERE rowid = ?");
        let mut count = 0;
        for (id, version) in versions.collect::<Result<Vec<(i64, Record)>, _>>()? {
            if let Record::Pager(pager) = version
                && let Some(erased) = without_person(&pager, holder)
            {
                let values = row![&Record::from(erased), &id];
                count += self.sql.execute(&update, params_from_iter(values))?;
            }
        }
        Ok(count)
    }
}

/// Returns the pager without that person, or `None` if it does not name them.
fn without_person(pager: &Pager, name: &Note) -> Option<Pager> {
    let mut erased = pager.clone();
    if pager.holder.as_ref() == Some(name) {
        erased.holder = None;
        erased.kept_columns.clear();
    }
    // Such as a column for the previous holder.
    erased.kept_columns.retain(|_, value| value != name);
    (erased != *pager).then_some(erased)
}
