//! Builds a document from messages.

use alarmwart_core::plan::{Plan, Waiver};
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::rules::Finding;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text, ToArgument};
use alarmwart_core::types::Issi;
use alarmwart_report::{Block, Cell, Document, Marked};

use crate::clock;

const MOST_FINDINGS: usize = 500;
const MOST_SUBJECTS_NAMED: usize = 24;

pub(super) struct Composer {
    pub document: Document,
}

/// Anything that can stand in a message.
pub(super) type Words<'a> = &'a dyn ToArgument;

pub(super) fn or_dash(value: &Option<impl ToArgument>) -> Words<'_> {
    value.as_ref().map_or(&'–', |value| value)
}

impl Composer {
    pub fn new(plan: &Plan, language: Language) -> Self {
        let issuer = text!(
            "pdf-issuer",
            name = plan.district.name,
            state = plan.state()
        )
        .render(language);
        let footer = text!(
            "pdf-footer",
            version = env!("CARGO_PKG_VERSION"),
            at = clock::local(clock::now())
        )
        .render(language);
        Self {
            document: Document {
                language,
                title: String::new(),
                subtitle: String::new(),
                issuer,
                footer,
                blocks: Vec::new(),
            },
        }
    }

    pub fn say(&self, words: Words<'_>) -> String {
        words.to_argument().render(self.document.language)
    }

    pub fn row(&self, cells: &[Words<'_>]) -> Vec<Cell> {
        cells
            .iter()
            .map(|&cell| Cell::Words(self.say(cell)))
            .collect()
    }

    /// Returns a cell with the mark of `state` before the words.
    pub fn marked(&self, state: ReadinessState, words: Words<'_>) -> Cell {
        Cell::Readiness(Marked::new(state, self.say(words)))
    }

    pub fn title(&mut self, title: &Text, subtitle: Words<'_>) {
        (self.document.title, self.document.subtitle) = (self.say(title), self.say(subtitle));
    }

    pub fn add(&mut self, block: fn(String) -> Block, words: &Text) {
        self.document.blocks.push(block(self.say(words)));
    }

    pub fn facts(&mut self, facts: &[(Text, Words<'_>)]) {
        self.document.blocks.push(Block::Facts(
            facts
                .iter()
                .map(|(label, value)| [self.say(label), self.say(*value)])
                .collect(),
        ));
    }

    /// A section with one table, or with a word that there is nothing to list.
    pub fn table(&mut self, heading: &Text, columns: &[(&'static str, u8)], rows: Vec<Vec<Cell>>) {
        self.add(Block::Heading, heading);
        self.rows(columns, rows);
    }

    /// Each column is the id of its heading and its share of the width; 0 is as wide as its text.
    pub fn rows(&mut self, columns: &[(&'static str, u8)], rows: Vec<Vec<Cell>>) {
        let columns = columns
            .iter()
            .map(|&(id, share)| (self.say(&Text::new(id)), share))
            .collect();
        self.document.blocks.push(if rows.is_empty() {
            Block::Paragraph(self.say(&text!("pdf-none")))
        } else {
            Block::Table { columns, rows }
        });
    }

    pub fn signatures(&mut self, lines: &[Text]) {
        let lines = lines.iter().map(|line| self.say(line)).collect();
        self.document.blocks.push(Block::Signatures(lines));
    }

    /// Each ISSI comes with whether it is a MoWaS sender.
    pub fn senders(&mut self, plan: &Plan, senders: impl Iterator<Item = (Issi, bool)>) {
        let mut rows = Vec::new();
        for (issi, is_mowas) in senders {
            let name = plan.senders.get(&issi).map(|sender| &sender.name);
            let remark = is_mowas.then(|| text!("pdf-mowas-reply"));
            rows.push(self.row(&[&issi, or_dash(&name), or_dash(&remark)]));
        }
        let columns = [("field-issi", 0), ("field-name", 1), ("pdf-remark", 1)];
        self.table(&text!("field-senders"), &columns, rows);
    }

    /// Open findings, and then the waived ones.
    pub fn findings(&mut self, findings: &[&Finding]) {
        let mut alike_findings = Vec::<Vec<&Finding>>::new();
        let mut waived = Vec::new();
        let mut left_out: usize = 0;
        for &finding in findings {
            if let Some(Waiver { by, on, reason, .. }) = &finding.waiver {
                let waiver = text!("ui-waived", by, on, reason);
                waived.push(self.row(&[&subjects(&[finding]), &finding.message, &waiver]));
            } else if let Some(alike) = alike_findings
                .iter_mut()
                .find(|alike| say_the_same(alike[0], finding))
            {
                alike.push(finding);
            } else if alike_findings.len() < MOST_FINDINGS {
                alike_findings.push(vec![finding]);
            } else {
                left_out += 1;
            }
        }
        let mut open = Vec::new();
        for alike in &alike_findings {
            let first = alike[0];
            open.push(self.row(&[
                &first.severity,
                &subjects(alike),
                &first.message,
                &first.source,
            ]));
        }
        let columns = [
            ("pdf-severity", 0),
            ("pdf-concerns", 2),
            ("pdf-finding", 5),
            ("pdf-source", 2),
        ];
        self.table(&text!("pdf-findings"), &columns, open);
        if left_out > 0 {
            self.add(
                Block::Paragraph,
                &text!("pdf-more-findings", count = left_out),
            );
        }
        let columns = [("pdf-concerns", 1), ("pdf-finding", 2), ("field-reason", 2)];
        self.table(&text!("pdf-waivers"), &columns, waived);
    }
}

fn say_the_same(first: &Finding, second: &Finding) -> bool {
    first.rule == second.rule
        && first.severity == second.severity
        && first.subject.kind() == second.subject.kind()
        && first.message == second.message
}

/// What some findings that [say the same](say_the_same) are about.
fn subjects(alike: &[&Finding]) -> Text {
    let kind = alike[0].subject.kind();
    if let [only] = alike {
        return text!("pdf-subject", kind, key = only.subject.to_string());
    }
    let named = alike.iter().take(MOST_SUBJECTS_NAMED);
    let mut keys: Vec<String> = named.map(|finding| finding.subject.to_string()).collect();
    if alike.len() > keys.len() {
        keys.push("…".to_owned());
    }
    text!(
        "pdf-subjects",
        count = alike.len(),
        kind,
        keys = keys.join(", ")
    )
}
