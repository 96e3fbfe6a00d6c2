//! Which devices' journal entries have changed, so that a reader need not read all of them again.

use alarmwart_core::plan::RecordKey;

use crate::{Result, Store};

/// Past this many, reading the whole journal is quicker.
const MOST_KEPT: usize = 200;

/// A change to one device's entries.
#[derive(Debug, Clone)]
pub struct News {
    pub device: RecordKey,
    /// The [kind](crate::Fact::KIND) of its new entry. None if entries moved to or from its id.
    pub added: Option<&'static str>,
}

/// What one transaction has done to the journal.
pub(crate) enum JournalChange {
    Only(Vec<News>),
    Anything,
}

impl JournalChange {
    pub const NOTHING: Self = Self::Only(Vec::new());

    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::Only(news) if news.is_empty())
    }

    pub fn add(&mut self, device: RecordKey, added: Option<&'static str>) {
        match self {
            Self::Only(news) if news.len() < MOST_KEPT => news.push(News { device, added }),
            _ => *self = Self::Anything,
        }
    }
}

#[derive(Default)]
pub(crate) struct NewsLog {
    /// The revision after which nothing is missing.
    complete_since: u64,
    /// Each with the revision that it led to.
    news: Vec<(u64, News)>,
}

impl NewsLog {
    pub fn note(&mut self, revision: u64, change: JournalChange) {
        match change {
            JournalChange::Only(news) if self.news.len() + news.len() <= MOST_KEPT => {
                self.news
                    .extend(news.into_iter().map(|news| (revision, news)));
            }
            _ => {
                self.complete_since = revision;
                self.news.clear();
            }
        }
    }
}

impl Store {
    /// All that has happened to the journal after a [revision](Self::revision). None if that is
    /// much or not known, as when another program has written.
    pub fn news_since(&mut self, revision: u64) -> Result<Option<Vec<News>>> {
        self.refresh()?;
        if revision < self.news_log.complete_since {
            return Ok(None);
        }
        let later = self.news_log.news.iter().filter(|(at, _)| *at > revision);
        Ok(Some(later.map(|(_, news)| news.clone()).collect()))
    }
}
