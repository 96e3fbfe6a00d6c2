//! The names that released versions had. New code uses the ones that the notes name.

#![allow(deprecated)]

use std::any::Any;
use std::sync::Arc;

use alarmwart_core::plan::RecordKey;

use crate::{ChangeState, Result, Store};

#[deprecated = "renamed to `ChangeState`"]
pub type Standing = ChangeState;

#[deprecated = "the journal is always read whole"]
#[derive(Debug, Clone)]
pub struct News {
    pub device: RecordKey,
    pub added: Option<&'static str>,
}

impl Store {
    /// Always `None`, which has always meant that the whole journal must be read again.
    #[deprecated = "read the journal again when `revision` has grown"]
    pub fn news_since(&mut self, _revision: u64) -> Result<Option<Vec<News>>> {
        Ok(None)
    }

    #[deprecated = "call the function directly; the store keeps no results"]
    pub fn derived<T: Any + Send + Sync>(
        &mut self,
        derive: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Arc<T>> {
        self.refresh()?;
        derive(self).map(Arc::new)
    }
}
