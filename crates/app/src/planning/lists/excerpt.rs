//! The part of a long list that is in view.

use std::ops::Range;

use serde::Serialize;
use ts_rs::TS;

#[derive(Serialize, TS)]
pub struct Excerpt<T> {
    /// How long the whole list is.
    pub total: usize,
    pub offset: usize,
    pub items: Vec<T>,
}

impl<T> Excerpt<T> {
    /// Describes only those of `all` that are `within` the range, which may reach past the end.
    pub(crate) fn of<I>(all: I, within: Range<usize>, describe: impl FnMut(I::Item) -> T) -> Self
    where
        I: IntoIterator<IntoIter: ExactSizeIterator>,
    {
        let all = all.into_iter();
        let (total, offset) = (all.len(), within.start);
        Self {
            total,
            offset,
            items: all.skip(offset).take(within.len()).map(describe).collect(),
        }
    }
}
