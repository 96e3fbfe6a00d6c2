//! The district file that most commands take first.

use std::path::PathBuf;

use alarmwart_app::{Access, OpenDistrict, Result};
use alarmwart_core::text;
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;

#[derive(Args)]
pub struct File {
    pub file: PathBuf,
}

impl File {
    pub fn read(&self) -> Result<OpenDistrict> {
        self.open(Access::ReadOnly)
    }

    pub fn write(&self) -> Result<OpenDistrict> {
        self.open(Access::ReadWrite)
    }

    /// The district stays open until the program ends, since freeing a large plan would take a
    /// tenth of a command's time. It holds no lock between calls, and nothing unsaved.
    fn open(&self, access: Access) -> Result<OpenDistrict> {
        let district = OpenDistrict::open(&self.file, access)?;
        std::mem::forget(district.clone());
        Ok(district)
    }

    pub fn say_created(&self, console: &Console) -> Result<Answer> {
        console.line(&text!("console-created", path = self.file));
        console.done(&json!({ "file": self.file.to_string_lossy() }))
    }
}
