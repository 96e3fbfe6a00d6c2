//! Sets a long document part by part.
//!
//! Typst needs about 100 kB for each row of a table while it sets it, but a finished page is small.
//! So the template stops within a long table, and marks that table's rows. The part's last page,
//! which is not full, is dropped, and the next part begins with that page's first row. Heads and
//! feet are set last, when the number of pages is known.

use typst::diag::SourceResult;
use typst::foundations::{NativeElement, Value};
use typst::introspection::{Introspector, MetadataElem};
use typst::layout::Point;
use typst::model::Document;
use typst_layout::{Page, PagedDocument};

use crate::world::{Task, Typesetter};

pub fn set_in_parts(typesetter: &mut Typesetter) -> SourceResult<PagedDocument> {
    let mut pages = Vec::<Page>::new();
    let mut next = Some(Value::None);
    while let Some(start) = next {
        let part = typesetter.set(Task::Part(start))?;
        next = first_row_on_last_page(&part);
        pages.extend_from_slice(part.pages());
        if next.is_some() {
            pages.pop();
        }
    }
    let margins = typesetter.set(Task::Margins(pages.len()))?;
    for (page, margin) in pages.iter_mut().zip(margins.pages()) {
        page.frame.push_frame(Point::zero(), margin.frame.clone());
        page.number = margin.number;
    }
    Ok(PagedDocument::new(pages.into(), margins.info().clone()))
}

/// The template's mark of that row. The document's last part has no marks.
fn first_row_on_last_page(part: &PagedDocument) -> Option<Value> {
    let introspector = part.introspector();
    for mark in introspector.query(&MetadataElem::ELEM.select()) {
        let page = introspector.page(mark.location()?)?;
        if page.get() == part.pages().len() {
            return Some(mark.to_packed::<MetadataElem>()?.value.clone());
        }
    }
    None
}
