//! Sets documents as PDF. Every word reaches Typst as data, never as markup.

mod world;

use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::Signal;
use serde::Serialize;

/// An A4 document. `template.typ` says how it looks.
#[derive(Debug, Serialize)]
pub struct Document {
    pub language: Language,
    pub title: String,
    pub subtitle: String,
    /// At the head of each page.
    pub issuer: String,
    /// At the foot of each page, beside its number.
    pub footer: String,
    pub blocks: Vec<Block>,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", content = "content", rename_all = "kebab-case")]
pub enum Block {
    Heading(String),
    Paragraph(String),
    /// A framed statement that must not be missed.
    Statement(String),
    /// Labels and their values.
    Facts(Vec<[String; 2]>),
    /// A column's share of the free width, or 0 for as wide as its content. The headings repeat on each page.
    Table {
        columns: Vec<(String, u8)>,
        rows: Vec<Vec<Cell>>,
    },
    /// Signal strength in dBm by bearing in degrees.
    Survey(Vec<(u16, i16)>),
    Signatures(Vec<String>),
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub enum Cell {
    Words(String),
    /// Drawn as a time line above the words.
    Signal {
        signal: Signal,
        words: String,
    },
}

impl Document {
    pub fn to_pdf(&self) -> Result<Vec<u8>, Text> {
        let failed = |detail: String| text!("pdf-failed", detail);
        let world = world::Typesetter::new(
            serde_json::to_string(self).map_err(|error| failed(error.to_string()))?,
        );
        let pages = typst::compile::<typst_layout::PagedDocument>(&world).output;
        let pdf = pages.and_then(|pages| {
            typst_pdf::pdf(
                &pages,
                &typst_pdf::PdfOptions {
                    tagged: false,
                    ..Default::default()
                },
            )
        });
        pdf.map_err(|errors| {
            failed(
                errors
                    .iter()
                    .map(|error| error.message.as_str())
                    .collect::<Vec<_>>()
                    .join("; "),
            )
        })
    }
}
