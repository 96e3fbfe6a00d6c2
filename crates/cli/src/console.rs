//! Standard output for results, standard error for everything else.
//!
//! All that a command prints goes through here. That is how a failed write becomes an error, and
//! how no input carries escape sequences to a terminal.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::{self, BufWriter, IsTerminal, Write};

use alarmwart_app::{Canceller, Error, Job, Result};
use alarmwart_core::text;
use alarmwart_core::text::{Argument, Language, Text, ToArgument};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::{Value, json};

use crate::{Answer, harmless};

/// So that a long result is never in memory as a whole.
const LINES_AT_ONCE: usize = 1000;

/// A longer cell pushes the rest of its own row aside, and not that of every row.
const MAX_COLUMN_WIDTH: usize = 60;

pub struct Console {
    pub language: Language,
    json: bool,
    has_document: Cell<bool>,
    has_lost_output: Cell<bool>,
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
            has_lost_output: Cell::new(false),
            // Until a job shows it, every message would leave an empty bar below itself.
            bar: ProgressBar::hidden().with_style(style),
        }
    }

    /// A line of the result for people. With `--json` it is left out.
    pub fn line(&self, text: &Text) {
        self.words(&text.render(self.language));
    }

    /// A [`line`](Self::line) for each item.
    pub fn lines<T>(&self, items: &[T], line_of: impl Fn(&T) -> Text) {
        if self.json {
            return;
        }
        for items in items.chunks(LINES_AT_ONCE) {
            let lines = items.iter().map(|item| line_of(item).render(self.language));
            self.print(&lines.collect::<Vec<_>>().join("\n"));
        }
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
        let rows: Vec<Vec<String>> = rows.into_iter().map(|row| self.cells(&row)).collect();
        let widths = column_widths(&rows);
        for row in &rows {
            let mut line = String::new();
            for (cell, &width) in row.iter().zip(&widths) {
                line += &format!("  {cell:width$}");
            }
            self.print(line.trim_end());
        }
    }

    fn cells(&self, row: &[Argument]) -> Vec<String> {
        row.iter()
            .map(|cell| harmless::line(&cell.render(self.language)))
            .collect()
    }

    /// The result for programs, with every message put into words. It needs `--json`.
    pub fn json(&self, result: &impl Serialize) {
        self.document(|| self.in_words(result));
    }

    /// Like [`json`](Self::json), for a result that is too much work to make in vain.
    pub fn json_from<T: Serialize>(&self, make: impl FnOnce() -> T) {
        self.document(|| self.in_words(&make()));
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

    /// Prints on standard output whatever the flags say.
    pub fn print(&self, words: &str) {
        self.write_result(|| writeln!(io::stdout(), "{}", harmless::text(words)));
    }

    pub fn note(&self, text: &Text) {
        self.print_aside(&text.render(self.language));
    }

    pub fn error(&self, error: &Error) {
        self.note(&error.text);
        if let Some(advice) = &error.advice {
            self.note(advice);
        }
        self.json(&json!({
            "error": { "kind": error.kind, "message": error.text, "advice": error.advice }
        }));
    }

    /// Shows the help or version that was asked for, or why the arguments were refused.
    pub fn usage(&self, usage: &clap::Error) {
        if usage.use_stderr() {
            // A refusal quotes what was typed.
            self.print_aside(usage.to_string().trim_end());
        } else {
            self.write_result(|| usage.print());
        }
    }

    /// Whether standard output refused something, as it does on a full disk.
    pub fn has_lost_output(&self) -> bool {
        self.has_lost_output.get()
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

    /// Refuses to go on unless the user [consents](Self::consents).
    pub fn insist(&self, yes: bool, question: &Text) -> Result<()> {
        if self.consents(yes, question) {
            return Ok(());
        }
        Err(Error::refused(text!("console-nothing-done")))
    }

    /// A job that draws a bar and that Ctrl+C cancels.
    pub fn job<P>(&self, describe: fn(P) -> (Text, usize, usize)) -> Job<P>
    where
        P: 'static,
    {
        let (bar, language) = (self.bar.clone(), self.language);
        let draw = move |progress| {
            let (what, done, total) = describe(progress);
            if bar.is_hidden() {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.set_message(harmless::line(&what.render(language)));
            bar.set_length(total as u64);
            bar.set_position(done as u64);
        };
        Job::new(Canceller::new(), draw).cancelled_by_interrupt()
    }

    /// A command prints one at most.
    fn document<D: Serialize>(&self, make: impl FnOnce() -> D) {
        if !self.json || self.has_document.replace(true) {
            return;
        }
        self.write_result(|| {
            let mut output = BufWriter::new(io::stdout());
            serde_json::to_writer_pretty(harmless::Json(&mut output), &make())?;
            writeln!(output)?;
            output.flush()
        });
    }

    fn write_result(&self, write: impl FnOnce() -> io::Result<()>) {
        if self.has_lost_output() {
            return;
        }
        let written = self.bar.suspend(|| {
            write()?;
            io::stdout().flush()
        });
        // A reader that has gone away, such as `head`, has all that it wanted.
        if let Err(error) = written
            && error.kind() != io::ErrorKind::BrokenPipe
        {
            self.has_lost_output.set(true);
            self.note(&text!("console-output-lost", detail = error.to_string()));
        }
    }

    /// If standard error fails, there is nowhere left to say so.
    fn print_aside(&self, words: &str) {
        let words = harmless::text(words);
        let _ = self.bar.suspend(|| writeln!(io::stderr(), "{words}"));
    }

    fn in_words(&self, result: &impl Serialize) -> Value {
        let mut value = json!(result);
        self.render(&mut value);
        value
    }

    /// Replaces every [`Text`] within `value` by its words.
    fn render(&self, value: &mut Value) {
        match value {
            Value::Object(fields) if fields.len() == 2 && fields.contains_key("args") => {
                // A user's own columns may have these names too.
                if let Ok(text) = Text::deserialize(&*value) {
                    *value = text.render(self.language).into();
                }
            }
            Value::Object(fields) => {
                for field in fields.values_mut() {
                    self.render(field);
                }
            }
            Value::Array(items) => {
                for item in items {
                    self.render(item);
                }
            }
            _ => {}
        }
    }
}

fn column_widths(rows: &[Vec<String>]) -> Vec<usize> {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().clamp(*width, MAX_COLUMN_WIDTH);
        }
    }
    widths
}

/// A JSON list whose items are made one at a time, as they are written.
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
