//! Standard output for results, standard error for everything else.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::{BufWriter, IsTerminal, Write};
use std::{io, iter};

use alarmwart_app::{Canceller, Error, Job, Result};
use alarmwart_core::text;
use alarmwart_core::text::{Argument, Language, Text, ToArgument};
use indicatif::{ProgressBar, ProgressStyle};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::{Value, json};

use crate::Answer;

pub struct Console {
    pub language: Language,
    json: bool,
    has_document: Cell<bool>,
    bar: ProgressBar,
}

/// A table row from anything that can stand in a message.
#[macro_export]
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$(alarmwart_core::text::ToArgument::to_argument(&$cell)),*] };
}

/// A cell that may be empty.
pub fn optional(value: &Option<impl ToArgument>) -> Argument {
    value
        .as_ref()
        .map_or_else(|| "–".to_argument(), ToArgument::to_argument)
}

impl Console {
    pub fn new(language: Language, json: bool) -> Self {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        Self {
            language,
            json,
            has_document: Cell::new(false),
            bar: ProgressBar::no_length().with_style(style),
        }
    }

    /// A line of the result for people. With `--json` it is left out.
    pub fn line(&self, text: &Text) {
        self.words(&text.render(self.language));
    }

    pub fn words(&self, words: &str) {
        if !self.json {
            self.print(words);
        }
    }

    pub fn table(&self, rows: impl IntoIterator<Item = Vec<Argument>>) {
        if self.json {
            return;
        }
        let rows: Vec<Vec<String>> = rows
            .into_iter()
            .map(|row| row.iter().map(|cell| cell.render(self.language)).collect())
            .collect();
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
        let width = |column: usize| {
            rows.iter()
                .filter_map(|row| row.get(column))
                .map(|cell| cell.chars().count())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<usize> = (0..columns).map(|column| width(column).min(60)).collect();
        for row in &rows {
            self.print(
                row.iter()
                    .zip(&widths)
                    .map(|(cell, &width)| format!("  {cell:width$}"))
                    .collect::<String>()
                    .trim_end(),
            );
        }
    }

    /// The result for programs, with every message put into words. Without `--json` it is left out.
    pub fn json(&self, result: &impl Serialize) {
        self.document(|| self.in_words(result));
    }

    /// Ends a command that has nothing to object to.
    pub fn done(&self, result: &impl Serialize) -> Result<Answer> {
        self.json(result);
        Ok(Answer::Yes)
    }

    /// Like [`done`](Self::done) with `{ name: items }`, for lists too long to be held as JSON.
    pub fn done_listing(
        &self,
        name: &str,
        items: impl Iterator<Item: Serialize> + Clone,
    ) -> Result<Answer> {
        self.document(|| {
            BTreeMap::from([(name, Streamed(items.map(|item| self.in_words(&item))))])
        });
        Ok(Answer::Yes)
    }

    /// Prints on standard output whatever the flags say. A reader that has gone away is no error.
    pub fn print(&self, words: &str) {
        let _ = self.bar.suspend(|| writeln!(io::stdout(), "{words}"));
    }

    pub fn note(&self, text: &Text) {
        let _ = self
            .bar
            .suspend(|| writeln!(io::stderr(), "{}", text.render(self.language)));
    }

    pub fn error(&self, error: &Error) {
        iter::once(&error.text)
            .chain(&error.advice)
            .for_each(|text| self.note(text));
        self.json(&json!({ "error": { "kind": error.kind, "message": error.text, "advice": error.advice } }));
    }

    /// Asks a question that takes yes or no. Without a terminal there is no answer.
    pub fn ask(&self, question: &Text) -> Option<bool> {
        if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
            return None;
        }
        self.note(&text!("console-question", question));
        let mut answer = String::new();
        self.bar
            .suspend(|| io::stdin().read_line(&mut answer))
            .ok()?;
        Some(["j", "ja", "y", "yes"].contains(&answer.trim().to_lowercase().as_str()))
    }

    /// Whether the user agrees, by `--yes` or when asked.
    pub fn consents(&self, yes: bool, question: &Text) -> bool {
        yes || self.ask(question).unwrap_or_else(|| {
            self.note(&text!("console-needs-yes"));
            false
        })
    }

    /// A job that draws a bar and that Ctrl+C cancels.
    pub fn job<P>(&self, describe: fn(P) -> (Text, usize, usize)) -> Job<P>
    where
        P: 'static,
    {
        let (bar, language) = (self.bar.clone(), self.language);
        let draw = move |progress| {
            let (what, done, total) = describe(progress);
            bar.set_message(what.render(language));
            bar.set_length(total as u64);
            bar.set_position(done as u64);
        };
        Job::new(Canceller::new(), draw).cancelled_by_interrupt()
    }

    /// A command prints one at most.
    fn document<D: Serialize>(&self, make: impl FnOnce() -> D) {
        if self.json && !self.has_document.replace(true) {
            let mut out = BufWriter::new(io::stdout());
            let _ = self.bar.suspend(|| {
                serde_json::to_writer_pretty(&mut out, &make())?;
                writeln!(out).and_then(|()| out.flush())
            });
        }
    }

    fn in_words(&self, result: &impl Serialize) -> Value {
        let mut value = json!(result);
        self.render(&mut value);
        value
    }

    fn render(&self, value: &mut Value) {
        let is_text = value
            .as_object()
            .is_some_and(|fields| fields.len() == 2 && fields.contains_key("args"));
        match value {
            _ if is_text => {
                *value = Text::deserialize(&*value)
                    .map(|text| text.render(self.language))
                    .ok()
                    .into()
            }
            Value::Object(fields) => fields.values_mut().for_each(|field| self.render(field)),
            Value::Array(items) => items.iter_mut().for_each(|item| self.render(item)),
            _ => {}
        }
    }
}

struct Streamed<I>(I);

impl<I: Iterator<Item = Value> + Clone> Serialize for Streamed<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
