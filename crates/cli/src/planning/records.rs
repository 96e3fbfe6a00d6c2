//! Lists, finds and edits records.

use std::iter;
use std::path::PathBuf;

use alarmwart_app::planning::issi_swap;
use alarmwart_app::planning::lists::{Listing, Query, views};
use alarmwart_app::planning::{lists, records};
use alarmwart_app::{Error, OpenDistrict, Result, files};
use alarmwart_core::plan::{Record, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::types::Name;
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
    #[arg(long, value_name = "NAME")]
    view: Option<String>,
    #[arg(long = "columns", value_name = "COLUMN,…", value_delimiter = ',')]
    shown_columns: Vec<String>,
    #[arg(long = "where", value_name = "COLUMN=WORDS")]
    column_filter: Vec<String>,
    #[arg(long, value_name = "NAME", value_parser = parsed::<Name>)]
    save_view: Option<Name>,
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    list_output: Option<PathBuf>,
}

impl List {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.read()?;
        let view = self.chosen_view(&district)?;
        if let Some(name) = self.save_view {
            views::save(&district, self.kind, name, Some(view.clone()))?;
        }
        let has_columns = !view.columns.is_empty();
        let query = Query {
            filter: self.words.join(" "),
            ..Query::all(self.kind, console.language).with_view(view)
        };
        let mut listing = Listing::new(&district, query, None)?;
        if !has_columns {
            listing = listing.with_all_kept_columns();
        }
        if let Some(path) = &self.list_output {
            files::check_apart(path, &self.file.file)?;
            listing.save(path)?;
        }
        let page = listing.page(0, listing.records().len());
        let headings = Vec::from_iter(page.headings.into_iter().map(|heading| heading.label));
        console.table(iter::once(headings).chain(page.rows.into_iter().map(|row| row.cells)));
        console.done_listing("records", listing.records().map(Record::to_fields))
    }

    fn chosen_view(&self, district: &OpenDistrict) -> Result<views::View> {
        let id_of = |column: &str| views::column_id(district, self.kind, column.trim());
        let mut view = match &self.view {
            Some(name) => views::named(district, self.kind, name)?,
            None => views::View::default(),
        };
        for column in &self.shown_columns {
            view.columns.push(id_of(column)?);
        }
        for filter in &self.column_filter {
            let unclear = || Error::bad_input(text!("view-filter-unclear", filter));
            let (column, words) = filter.split_once('=').ok_or_else(unclear)?;
            view.column_filters.insert(id_of(column)?, words.to_owned());
        }
        Ok(view)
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
