//! The district file that most commands take first.

use std::path::{Path, PathBuf};

use alarmwart_app::{Access, OpenDistrict, Result};
use alarmwart_core::text;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::{Answer, passwords};

#[derive(Args)]
pub struct File {
    pub file: PathBuf,
}

impl File {
    pub fn read(&self) -> Result<OpenDistrict> {
        open(&self.file, Access::ReadOnly)
    }

    pub fn write(&self) -> Result<OpenDistrict> {
        open(&self.file, Access::ReadWrite)
    }

    /// A dry run only reads, so it neither migrates the file nor backs it up.
    pub fn write_unless(&self, dry_run: bool) -> Result<OpenDistrict> {
        if dry_run { self.read() } else { self.write() }
    }

    pub fn say_created(&self, console: &Console) -> Result<Answer> {
        console.line(&text!("console-created", path = self.file));
        console.done(&json!({ "file": self.file.to_string_lossy() }))
    }
}

pub fn open(path: &Path, access: Access) -> Result<OpenDistrict> {
    passwords::unlock(path)?;
    OpenDistrict::open(path, access)
}

/// For when the program is about to end: freeing a large plan would take a tenth of its time.
pub fn leave_open(district: OpenDistrict) {
    std::mem::forget(district);
}
