//! All that Typst can see: the template, two fonts and its inputs. It has no files and no network.

use typst::diag::{FileError, FileResult, SourceResult};
use typst::foundations::{Bytes, Datetime, Dict, Duration, IntoValue, Value};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};
use typst_layout::PagedDocument;

pub const FONTS: [&[u8]; 2] = [
    include_bytes!("../fonts/Inter-Regular.otf"),
    include_bytes!("../fonts/Inter-SemiBold.otf"),
];

/// What the template is to set of the document.
pub enum Task {
    /// The blocks from this mark on, or from the start.
    Part(Value),
    /// So many pages that have only their head and foot.
    Margins(usize),
}

pub struct Typesetter {
    inputs: Dict,
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
    template: Source,
}

pub fn fonts() -> Vec<Font> {
    FONTS
        .into_iter()
        .filter_map(|font| Font::new(Bytes::new(font), 0))
        .collect()
}

impl Typesetter {
    /// `note` is set at the document's end.
    pub fn new(
        fonts: Vec<Font>,
        document: String,
        note: Option<String>,
        photos: Vec<&[u8]>,
    ) -> Self {
        let photos: Vec<Bytes> = photos
            .into_iter()
            .map(|jpeg| Bytes::new(jpeg.to_vec()))
            .collect();
        let inputs = [
            ("document".into(), document.into_value()),
            ("note".into(), note.into_value()),
            ("photos".into(), photos.into_value()),
        ];
        Self {
            inputs: inputs.into_iter().collect(),
            library: LazyHash::new(Library::default()),
            book: LazyHash::new(FontBook::from_fonts(&fonts)),
            fonts,
            template: Source::detached(include_str!("template.typ")),
        }
    }

    pub fn set(&mut self, task: Task) -> SourceResult<PagedDocument> {
        let mut inputs = self.inputs.clone();
        match task {
            Task::Part(start) => inputs.insert("start".into(), start),
            Task::Margins(pages) => inputs.insert("pages".into(), pages.into_value()),
        }
        self.library = LazyHash::new(Library::builder().with_inputs(inputs).build());
        let document = typst::compile(self).output;
        // Typst keeps all that it has worked out, in case it is asked again.
        comemo::evict(0);
        document
    }
}

impl World for Typesetter {
    fn library(&self) -> &LazyHash<Library> {
        &self.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.template.id()
    }

    fn source(&self, _: FileId) -> FileResult<Source> {
        Ok(self.template.clone())
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
