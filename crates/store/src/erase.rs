//! Erasing a person's name for good.

use alarmwart_core::plan::{Pager, RecordChange};
use alarmwart_core::text;
use alarmwart_core::types::Note;

use crate::{Action, Result, Transaction};

impl Transaction<'_> {
    /// Removes `holder` from every pager that has or ever had that holder, in the plan and throughout the history.
    /// Returns how many pagers and history entries held the name.
    pub fn erase_holder(&mut self, holder: &Note) -> Result<usize> {
        let held = self
            .plan
            .pagers
            .iter()
            .filter(|pager| pager.holder.as_ref() == Some(holder));
        let erased = |pager: &Pager| RecordChange {
            before: Some(pager.clone().into()),
            after: Some(
                Pager {
                    holder: None,
                    ..pager.clone()
                }
                .into(),
            ),
        };
        let changes: Vec<_> = held.map(erased).collect();
        self.apply(&changes)?;
        let mut count = changes.len();
        for side in ["before", "after"] {
            let update = format!(
                "UPDATE changed_record SET {side} = json_remove({side}, '$.value.holder')
                WHERE kind = 'pager' AND {side} ->> '$.value.holder' = ?"
            );
            count += self.sql.execute(&update, [holder.as_str()])?;
        }
        if count > 0 {
            self.log(Action::Erase, &text!("change-holder-erased"), None)?;
        }
        Ok(count)
    }
}
