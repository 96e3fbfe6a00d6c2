//! Lists, finds and edits records.

use std::iter;

use alarmwart_app::planning::issi_swap;
use alarmwart_app::planning::lists::{Listing, Query};
use alarmwart_app::planning::{lists, records};
use alarmwart_app::{Error, Result};
use alarmwart_core::plan::{Record, RecordKey, RecordKind};
use alarmwart_core::text;
use clap::Args;
use serde_json::{Value, json};

use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

const MOST_HITS: usize = 200;

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<RecordKind>)]
    kind: RecordKind,
    words: Vec<String>,
}

impl List {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let query = Query {
            filter: self.words.join(" "),
            ..Query::all(self.kind, console.language)
        };
        let listing = Listing::new(&self.file.read()?, query, None)?.with_all_kept_columns();
        let page = listing.page(0, listing.records().len());
        let headings = Vec::from_iter(page.headings.into_iter().map(|heading| heading.label));
        console.table(iter::once(headings).chain(page.rows.into_iter().map(|row| row.cells)));
        console.done_listing("records", listing.records().map(Record::to_fields))
    }
}

#[derive(Args)]
pub struct Find {
    #[command(flatten)]
    file: File,
    #[arg(required = true)]
    words: Vec<String>,
}

impl Find {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let typed = self.words.join(" ");
        let hits = lists::search(&self.file.read()?, &typed, console.language, MOST_HITS)?;
        console.table(
            hits.iter()
                .map(|hit| [row![hit.key.kind()], hit.cells.clone()].concat()),
        );
        console.json(&json!({ "hits": hits }));
        Ok((!hits.is_empty()).into())
    }
}

#[derive(Args)]
pub struct Add {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<RecordKind>)]
    kind: RecordKind,
    fields: String,
}

impl Add {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let key = records::add(&district, self.kind, parse_json(&self.fields)?)?;
        console.line(&text!("console-saved"));
        console.done(&key)
    }
}

/// Records of one kind.
#[derive(Args)]
struct Keys {
    #[arg(value_parser = parsed::<RecordKind>)]
    kind: RecordKind,
    #[arg(required = true)]
    keys: Vec<String>,
}

impl Keys {
    fn parse(&self) -> Result<Vec<RecordKey>> {
        self.keys
            .iter()
            .map(|key| Ok(RecordKey::parse(self.kind, key)?))
            .collect()
    }
}

#[derive(Args)]
pub struct Edit {
    #[command(flatten)]
    file: File,
    #[command(flatten)]
    keys: Keys,
    #[arg(long, value_name = "JSON")]
    set: String,
    #[arg(long)]
    dry_run: bool,
}

impl Edit {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let keys = self.keys.parse()?;
        let patch = parse_json(&self.set)?;
        let devices = records::impact(&district, &keys, &patch)?;
        if !self.dry_run {
            let new_keys = records::edit(&district, &keys, &patch)?;
            console.line(&text!("console-saved"));
            if patch.pointer("/site/controller_serial").is_some() {
                crate::commissioning::proof::ask_whether_replaced(&district, &keys, console)?;
            }
            if let ([RecordKey::Sender(old)], [RecordKey::Sender(new)]) = (&keys[..], &new_keys[..])
                && old != new
                && issi_swap::is_target(&district.plan()?, *old)
            {
                console.note(&text!("console-still-a-target", old, new));
            }
        }
        console.line(&text!(
            "console-impact",
            sirens = devices.sirens,
            pagers = devices.pagers
        ));
        console.done(&json!({ "devices": devices }))
    }
}

#[derive(Args)]
pub struct Delete {
    #[command(flatten)]
    file: File,
    #[command(flatten)]
    keys: Keys,
    #[arg(long, value_name = "KEY")]
    merge_into: Option<String>,
}

impl Delete {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let keys = self.keys.parse()?;
        let district = self.file.write()?;
        match &self.merge_into {
            Some(into) => {
                let into = RecordKey::parse(self.keys.kind, into)?;
                records::merge_into(&district, &keys, &into)?;
            }
            None => records::delete(&district, &keys)?,
        }
        console.line(&text!("console-saved"));
        console.done(&json!({ "deleted": keys }))
    }
}

fn parse_json(json: &str) -> Result<Value> {
    alarmwart_core::text::from_json(json).map_err(Error::bad_input)
}
