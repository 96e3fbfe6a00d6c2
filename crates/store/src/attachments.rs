//! Photos and documents.
//!
//! The plan refers to them by id. They stay when it stops doing so, for undo's sake, and their
//! content never changes. Each has a checksum, which is verified whenever it is read.

use rusqlite::{Connection, OptionalExtension, params};

use crate::{Access, Result, Store, StoreError, Transaction, checksums, file};

/// What a file knows about an attachment, even if it is a backup without the content.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AttachmentInfo {
    pub id: String,
    pub bytes: u32,
    pub checksum: u32,
}

impl AttachmentInfo {
    pub fn matches(&self, content: &[u8]) -> bool {
        content.len() == self.bytes as usize && checksums::of_content(content) == self.checksum
    }

    fn read(row: &rusqlite::Row<'_>) -> rusqlite::Result<Self> {
        Ok(Self {
            id: row.get(0)?,
            bytes: row.get(1)?,
            checksum: row.get(2)?,
        })
    }
}

impl Store {
    /// Reads and verifies an attachment. Returns `None` if its content is not in this file.
    pub fn attachment(&self, id: &str) -> Result<Option<Vec<u8>>> {
        // A protected page that is damaged makes its connection useless, so that is not the store's.
        if self.key().is_some() && !self.is_migrated_copy() {
            let connection = file::connect(self.path(), Access::ReadOnly, self.key())?;
            return read_verified(&connection, id).map_err(StoreError::blaming_the_file);
        }
        read_verified(&self.connection, id)
    }

    /// Whether the content of any attachment is damaged, or is in the file and cannot be found.
    /// Opening a file does not check that, since it means reading them all.
    pub fn has_damaged_attachment(&self) -> Result<bool> {
        for info in self.attachment_infos()? {
            match self.attachment(&info.id) {
                Err(StoreError::Damaged(_)) => return Ok(true),
                read => drop(read?),
            }
        }
        let connection = file::connect(self.path(), Access::ReadOnly, self.key())?;
        let pragma = "PRAGMA integrity_check(attachment)";
        let verdict = connection.query_row(pragma, [], |row| row.get::<_, String>(0));
        match verdict.map_err(|error| StoreError::from(error).blaming_the_file()) {
            Err(StoreError::Damaged(_)) => Ok(true),
            verdict => Ok(verdict? != "ok"),
        }
    }

    fn is_migrated_copy(&self) -> bool {
        self.connection.path() == Some("")
    }

    /// Whether it was erased for good, so that this file never takes it again.
    pub fn is_erased(&self, id: &str) -> Result<bool> {
        is_erased(&self.connection, id)
    }

    /// Whether the content is in this file. It is not read.
    pub fn has_attachment(&self, id: &str) -> Result<bool> {
        let select = "SELECT 1 FROM attachment WHERE id = ?";
        Ok(self.connection.prepare_cached(select)?.exists([id])?)
    }

    pub fn attachment_info(&self, id: &str) -> Result<Option<AttachmentInfo>> {
        read_info(&self.connection, id)
    }

    pub fn attachment_infos(&self) -> Result<Vec<AttachmentInfo>> {
        let mut select = self
            .connection
            .prepare("SELECT id, bytes, checksum FROM attachment_checksum")?;
        let infos = select.query_map([], AttachmentInfo::read)?;
        Ok(infos.collect::<Result<_, _>>()?)
    }
}

impl Transaction<'_> {
    /// Stores an attachment, and returns its id, which is the same in every copy of the district.
    pub fn attach(&mut self, content: &[u8]) -> Result<String> {
        let id = uuid::Uuid::new_v4().to_string();
        receive(&self.sql, &id, content)?;
        Ok(id)
    }

    /// Stores an attachment of another copy or of a backup, unless this file has it undamaged.
    pub fn receive_attachment(&mut self, id: &str, content: &[u8]) -> Result<()> {
        receive(&self.sql, id, content)
    }
}

pub(crate) fn receive(sql: &Connection, id: &str, content: &[u8]) -> Result<()> {
    match read_info(sql, id)? {
        None if is_erased(sql, id)? => return Ok(()),
        Some(known) if !known.matches(content) => return Ok(()),
        Some(_) if matches!(read_verified(sql, id), Ok(Some(_))) => return Ok(()),
        Some(_) => {}
        None => {
            let insert =
                "INSERT INTO attachment_checksum VALUES (?1, length(?2), row_checksum(?2))";
            sql.execute(insert, params![id, content])?;
        }
    }
    let replace = "REPLACE INTO attachment (id, content) VALUES (?, ?)";
    sql.execute(replace, params![id, content])?;
    Ok(())
}

/// Notes that an attachment exists, whether its content arrives or not.
pub(crate) fn announce(sql: &Connection, info: &AttachmentInfo) -> Result<()> {
    let insert = "INSERT OR IGNORE INTO attachment_checksum
        SELECT ?1, ?2, ?3 WHERE ?1 NOT IN erased_attachment";
    sql.execute(insert, params![info.id, info.bytes, info.checksum])?;
    Ok(())
}

fn is_erased(sql: &Connection, id: &str) -> Result<bool> {
    let mut select = sql.prepare_cached("SELECT 1 FROM erased_attachment WHERE id = ?")?;
    Ok(select.exists([id])?)
}

pub(crate) fn read_info(sql: &Connection, id: &str) -> Result<Option<AttachmentInfo>> {
    let mut select =
        sql.prepare_cached("SELECT id, bytes, checksum FROM attachment_checksum WHERE id = ?")?;
    Ok(select.query_row([id], AttachmentInfo::read).optional()?)
}

fn read_verified(sql: &Connection, id: &str) -> Result<Option<Vec<u8>>> {
    let mut select = sql.prepare_cached("SELECT content FROM attachment WHERE id = ?")?;
    let Some(content): Option<Vec<u8>> = select.query_row([id], |row| row.get(0)).optional()?
    else {
        return Ok(None);
    };
    match read_info(sql, id)? {
        Some(info) if info.matches(&content) => Ok(Some(content)),
        _ => Err(StoreError::Damaged(format!("checksum: attachment {id}"))),
    }
}
