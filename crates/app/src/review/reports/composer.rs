//! Builds a document from messages.

use alarmwart_core::plan::Plan;
use alarmwart_core::rules::Finding;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text, ToArgument};
use alarmwart_core::types::Issi;
use alarmwart_report::{Block, Cell, Document};

use crate::clock;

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

    pub fn senders(&mut self, plan: &Plan, senders: impl Iterator<Item = (Issi, bool)>) {
        let row = |(issi, mowas): (Issi, bool)| {
            let name = plan.senders.get(&issi).map(|sender| sender.name.clone());
            self.row(&[
                &issi,
                or_dash(&name),
                or_dash(&mowas.then(|| text!("pdf-mowas-reply"))),
            ])
        };
        self.table(
            &text!("field-senders"),
            &[("field-issi", 0), ("field-name", 1), ("pdf-remark", 1)],
            senders.map(row).collect(),
        );
    }

    /// Open findings, and then the waived ones.
    pub fn findings(&mut self, findings: &[&Finding]) {
        const MOST: usize = 500;
        let subject = |finding: &Finding| {
            text!(
                "pdf-subject",
                kind = finding.subject.kind(),
                key = finding.subject.to_string()
            )
        };
        let open: Vec<_> = findings
            .iter()
            .filter(|finding| finding.waiver.is_none())
            .collect();
        let rows = open
            .iter()
            .take(MOST)
            .map(|finding| {
                self.row(&[
                    &finding.severity,
                    &subject(finding),
                    &finding.message,
                    &finding.source,
                ])
            })
            .collect();
        self.table(
            &text!("pdf-findings"),
            &[
                ("pdf-severity", 0),
                ("pdf-concerns", 2),
                ("pdf-finding", 5),
                ("pdf-source", 2),
            ],
            rows,
        );
        if open.len() > MOST {
            self.add(
                Block::Paragraph,
                &text!("pdf-more-findings", count = open.len() - MOST),
            );
        }
        let waived = findings.iter().filter_map(|finding| {
            let waiver = finding.waiver.as_ref()?;
            Some(self.row(&[
                &subject(finding),
                &finding.message,
                &text!(
                    "ui-waived",
                    by = waiver.by,
                    on = waiver.on,
                    reason = waiver.reason
                ),
            ]))
        });
        self.table(
            &text!("pdf-waivers"),
            &[("pdf-concerns", 1), ("pdf-finding", 2), ("field-reason", 2)],
            waived.collect(),
        );
    }
}
