//! The entries that continue a bench test.
//!
//! A test's first entry has its parameters and its first results. Each later step adds a
//! [`BenchPart`] that names the entry before it, and all are joined into one test when they are read.

use std::sync::Arc;

use alarmwart_core::bench::BenchVerdict;
use alarmwart_core::types::Name;
use alarmwart_store::{Fact, Store};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::entries::{Entry, Index};
use crate::Result;

/// `R` is a check's result, in as much detail as the reader needs.
#[derive(Serialize, Deserialize)]
pub(crate) struct BenchPart<R> {
    /// The uid of the entry before it.
    pub continues: String,
    /// How many of the results so far stay. Those of a failed round give way once its checks have
    /// been run one by one.
    pub keeps: usize,
    pub results: Vec<R>,
    /// How many results the whole test will have.
    pub steps: usize,
    pub verdict: BenchVerdict,
}

impl<R: Serialize + DeserializeOwned + Send + Sync + 'static> Fact for BenchPart<R> {
    const KIND: &'static str = "bench-part";
}

impl<R: Clone> BenchPart<R> {
    pub fn add_to(&self, results: &mut Vec<R>) {
        results.truncate(self.keeps);
        results.extend_from_slice(&self.results);
    }
}

/// A test's first entry, which parts can continue.
pub(crate) trait Continued: Clone {
    type Result;

    fn add(&mut self, part: &BenchPart<Self::Result>);
}

/// Joins a test with those of its siren's `parts` that continue it.
///
/// That gives one test, unless two copies of the district have both resumed it. A joined test has
/// the uid, the place in the order and the withdrawal of its last entry, so that nothing counts as
/// knowing it which knew only its beginning.
pub(crate) fn join<F: Continued>(
    first: Entry<F>,
    parts: &[Entry<BenchPart<F::Result>>],
) -> Vec<Entry<F>> {
    let mut whole = Vec::new();
    let mut unfinished = vec![first];
    while let Some(test) = unfinished.pop() {
        let mut next = Vec::from_iter(parts);
        next.retain(|part| part.fact.continues == test.uid);
        for part in &next {
            let mut longer = F::clone(&test.fact);
            longer.add(&part.fact);
            unfinished.push(part.with_fact(Arc::new(longer)));
        }
        if next.is_empty() {
            whole.push(test);
        }
    }
    whole
}

/// Returns one siren's whole tests of one kind, with the withdrawn ones.
pub(crate) fn tests_of_siren<F>(
    index: &Index,
    store: &mut Store,
    siren: &Name,
) -> Result<Vec<Entry<F>>>
where
    F: Continued + Fact,
    BenchPart<F::Result>: Fact,
{
    let firsts = index.all::<F>(store)?.remove(siren).unwrap_or_default();
    let parts = index.all(store)?.remove(siren).unwrap_or_default();
    let tests = firsts.into_iter().flat_map(|first| join(first, &parts));
    Ok(tests.collect())
}
