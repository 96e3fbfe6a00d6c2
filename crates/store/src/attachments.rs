//! Photos and documents. The plan refers to them by id; they stay when it stops doing so, for undo's sake.

use rusqlite::{OptionalExtension, params};

use crate::{Result, Store, Transaction};

impl Store {
    pub fn attachment(&self, id: &str) -> Result<Option<Vec<u8>>> {
        let select = "SELECT content FROM attachment WHERE id = ?";
        Ok(self
            .connection
            .query_row(select, [id], |row| row.get(0))
            .optional()?)
    }
}

impl Transaction<'_> {
    /// Returns the new attachment's id, which is the same in every copy of the district.
    pub fn attach(&mut self, content: &[u8]) -> Result<String> {
        let id = uuid::Uuid::new_v4().to_string();
        self.sql.execute(
            "INSERT INTO attachment (id, content) VALUES (?, ?)",
            params![id, content],
        )?;
        Ok(id)
    }
}
