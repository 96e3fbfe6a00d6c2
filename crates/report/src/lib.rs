//! Sets documents as PDF. Every word reaches Typst as data, never as markup.

mod glyphs;
mod parts;
mod png;
mod world;

use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::Signal;
pub use png::to_png;
use serde::{Serialize, Serializer};
use typst_pdf::PdfOptions;

/// An A4 document. `template.typ` says how it looks.
#[derive(Debug, Serialize)]
pub struct Document {
    pub language: Language,
    pub title: String,
    /// What the document is about. Every page names it.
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
    /// A statement that something is wrong or missing.
    Warning(String),
    /// Labels and their values.
    Facts(Vec<[String; 2]>),
    /// A column's share of the free width, or 0 for as wide as its content. The headings repeat on
    /// each page.
    Table {
        columns: Vec<(String, u8)>,
        rows: Vec<Vec<Cell>>,
    },
    /// Signal strength in dBm by bearing in degrees.
    Survey(Vec<(u16, i16)>),
    Signatures(Vec<String>),
    /// Two in a row.
    Photos(Vec<Photo>),
    /// Who issues the document, in a few lines, and their logo.
    Letterhead {
        lines: String,
        logo: Option<Photo>,
    },
    PageBreak {},
    /// An SVG drawing across the page. Whoever draws it has escaped the words in it.
    Picture(String),
    /// A chart with a name and a bar under each heading in every row.
    Bars {
        headings: Vec<String>,
        rows: Vec<(String, Vec<Bar>)>,
    },
    /// A statement in a frame, with the mark and the colour of a siren's state.
    Readiness(Marked),
}

#[derive(Debug, Serialize)]
pub struct Bar {
    /// The part counts sirens in this state, and has its colour.
    #[serde(serialize_with = "colour_of")]
    pub state: Option<ReadinessState>,
    pub part: u64,
    /// What could be added to the part. It is drawn in another colour.
    pub possible: u64,
    pub whole: u64,
    pub words: String,
}

fn colour_of<S: Serializer>(state: &Option<ReadinessState>, out: S) -> Result<S::Ok, S::Error> {
    state.map(|state| state.mark().colour).serialize(out)
}

/// Words behind the mark of a siren's state.
#[derive(Debug, Serialize)]
pub struct Marked {
    svg: String,
    colour: &'static str,
    words: String,
}

impl Marked {
    pub fn new(state: ReadinessState, words: String) -> Self {
        let mark = state.mark();
        let elements = mark.svg_elements();
        Self {
            svg: format!(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'>{elements}</svg>"
            ),
            colour: mark.colour,
            words,
        }
    }
}

#[derive(Debug, Serialize)]
pub struct Photo {
    pub caption: String,
    /// It reaches Typst beside the document, in the order of the blocks.
    #[serde(skip)]
    pub jpeg: Vec<u8>,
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
    Readiness(Marked),
}

impl Document {
    fn photos(&self) -> Vec<&[u8]> {
        let mut all = Vec::new();
        for block in &self.blocks {
            let photos = match block {
                Block::Photos(photos) => photos.as_slice(),
                Block::Letterhead { logo, .. } => logo.as_slice(),
                _ => &[],
            };
            all.extend(photos.iter().map(|photo| photo.jpeg.as_slice()));
        }
        all
    }

    pub fn to_pdf(&self) -> Result<Vec<u8>, Text> {
        let fonts = world::fonts();
        let mut input = serde_json::to_string(self).map_err(|error| failed(error.to_string()))?;
        let mut note = None;
        if let Some(spelt_out) = glyphs::spell_out_missing(&input, &fonts) {
            input = spelt_out;
            note = Some(text!("pdf-missing-characters").render(self.language));
        }
        let mut typesetter = world::Typesetter::new(fonts, input, note, self.photos());
        let options = PdfOptions {
            tagged: false,
            ..PdfOptions::default()
        };
        parts::set_in_parts(&mut typesetter)
            .and_then(|pages| typst_pdf::pdf(&pages, &options))
            .map_err(|errors| {
                let messages: Vec<&str> =
                    errors.iter().map(|error| error.message.as_str()).collect();
                failed(messages.join("; "))
            })
    }
}

fn failed(detail: String) -> Text {
    text!("pdf-failed", detail)
}
