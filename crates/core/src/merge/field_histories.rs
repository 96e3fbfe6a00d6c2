//! The histories of one record's fields.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize, Serializer};

use super::history::History;

/// A map by path, in order. Most records have one edited field or two, for which a `BTreeMap`
/// would reserve eleven places.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(from = "BTreeMap<String, History>")]
pub(super) struct FieldHistories(Vec<(String, History)>);

impl FieldHistories {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, path: &str) -> Option<&History> {
        let (_, history) = &self.0[self.position(path).ok()?];
        Some(history)
    }

    /// Starts an empty history if the field has none.
    pub fn get_mut(&mut self, path: &str) -> &mut History {
        let position = self.position(path).unwrap_or_else(|position| {
            self.0.reserve_exact(1);
            self.0
                .insert(position, (path.to_owned(), History::default()));
            position
        });
        let (_, history) = &mut self.0[position];
        history
    }

    pub fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.0.retain(|(path, _)| keep(path));
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.iter().map(|(path, _)| path.as_str())
    }

    pub fn iter(&self) -> impl Iterator<Item = (&String, &History)> {
        self.0.iter().map(|(path, history)| (path, history))
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = (&String, &mut History)> {
        self.0.iter_mut().map(|(path, history)| (&*path, history))
    }

    fn position(&self, wanted: &str) -> Result<usize, usize> {
        self.0.binary_search_by_key(&wanted, |(path, _)| path)
    }
}

impl From<BTreeMap<String, History>> for FieldHistories {
    fn from(by_path: BTreeMap<String, History>) -> Self {
        let mut histories = Vec::with_capacity(by_path.len());
        histories.extend(by_path);
        Self(histories)
    }
}

impl Serialize for FieldHistories {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
