//! Edits of the plan, and taking them back. Each also keeps the history, the lineages and the
//! devices' identities up to date.

use alarmwart_core::plan::{RecordChange, RecordKey};
use alarmwart_core::text::Text;
use rusqlite::params;

use crate::history::{NEXT_REDO, NEXT_UNDO, next, records_for};
use crate::{Action, Change, ChangeId, ChangeState, Result, Transaction};

impl Transaction<'_> {
    /// Applies `changes` as one step of the history. No changes make no step.
    pub fn change(&mut self, label: &Text, changes: &[RecordChange]) -> Result<Option<ChangeId>> {
        self.change_replacing(label, changes, &[])
    }

    /// Like [`change`](Self::change). The `replaced` records keep their ids, but stand for other
    /// devices from now on, so the journal's entries are no longer theirs.
    pub fn change_replacing(
        &mut self,
        label: &Text,
        changes: &[RecordChange],
        replaced: &[RecordKey],
    ) -> Result<Option<ChangeId>> {
        if changes.is_empty() {
            return Ok(None);
        }
        (self.listener)(changes);
        let displaced = self.displace_identities(changes, replaced)?;
        self.apply(changes)?;
        let change = self.log_edit(label, changes)?;
        self.keep_displaced(change, &displaced)?;
        self.relabel(changes, displaced.into_iter().map(|(key, _)| key).collect())?;
        Ok(Some(change))
    }

    /// Takes back the last edit that stands, and returns it.
    pub fn undo(&mut self) -> Result<Option<Change>> {
        self.replay(NEXT_UNDO, Action::Undo, ChangeState::Undone)
    }

    /// Makes the last undone edit again, and returns it.
    pub fn redo(&mut self) -> Result<Option<Change>> {
        self.replay(NEXT_REDO, Action::Redo, ChangeState::Applied)
    }

    fn replay(
        &mut self,
        which: &str,
        action: Action,
        standing: ChangeState,
    ) -> Result<Option<Change>> {
        let Some(edit) = next(&self.sql, which)? else {
            return Ok(None);
        };
        let changes = records_for(&self.sql, action, edit.id, i64::MAX)?;
        let swapped = if action == Action::Undo {
            self.apply(&changes)?;
            self.swap_displaced(edit.id)?
        } else {
            let swapped = self.swap_displaced(edit.id)?;
            self.apply(&changes)?;
            swapped
        };
        self.relabel(&changes, swapped)?;
        self.replay_lineages(edit.id, action)?;
        self.sql.execute(
            "UPDATE change SET standing = ? WHERE id = ?",
            params![standing.code(), edit.id],
        )?;
        self.log(action, &edit.label, Some(edit.id))?;
        Ok(Some(Change {
            standing: Some(standing),
            ..edit
        }))
    }
}
