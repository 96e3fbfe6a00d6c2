//! Stores a running bench test step by step, so that it can be resumed whatever ends it.
//!
//! A test takes half an hour, during which the district goes on being used. So each step is stored
//! under the siren's permanent identity, in whichever file lies at the district's path by then.

use std::path::PathBuf;

use alarmwart_core::bench::{BenchVerdict, StepResult};
use alarmwart_core::merge::Replica;
use alarmwart_core::plan::RecordKey;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_store::{Access, Store};

use super::past_tests::{BenchFact, BenchResults, PastTest, tests};
use crate::journal::Context;
use crate::journal::bench_parts::BenchPart;
use crate::{Error, OpenDistrict, Result};

pub(super) struct Recorder {
    district: OpenDistrict,
    path: PathBuf,
    district_uid: String,
    pub siren_identity: String,
    /// The test, with the results that are stored.
    test: BenchResults,
    context: Context,
    practice: bool,
    /// The uid of the entry that the next one continues.
    last_entry: Option<String>,
}

impl Recorder {
    /// `resumed` is the stored test that `test` goes on with.
    pub fn new(
        district: &OpenDistrict,
        siren: &Name,
        test: BenchResults,
        context: Context,
        resumed: Option<&PastTest>,
    ) -> Result<Self> {
        district.read(|store| {
            let identity = replica(store)?.identity(&RecordKey::Siren(siren.clone()));
            Ok(Self {
                district: district.clone(),
                path: store.path().to_owned(),
                district_uid: store.uid()?,
                siren_identity: identity.name().unwrap_or_default(),
                test,
                context,
                practice: resumed.is_some_and(|resumed| resumed.practice),
                last_entry: resumed.map(|resumed| resumed.last_entry.clone()),
            })
        })
    }

    /// Makes `results` the test's stored results.
    pub fn keep(&mut self, results: &[StepResult], practice: bool) -> Result<()> {
        if practice && !self.practice {
            // Practice must not add to a real test, so it goes on as a test of its own.
            (self.practice, self.last_entry) = (true, None);
        }
        if self.last_entry.is_some() && results == self.test.results {
            return Ok(());
        }
        let stored = self.store(results).or_else(|_| {
            self.reopen()?;
            self.store(results)
        });
        let uid = stored.map_err(|error| Error {
            text: text!("bench-not-stored", cause = error.text),
            ..error
        })?;
        self.last_entry = Some(uid);
        self.test.results = results.to_vec();
        Ok(())
    }

    /// Returns the test as it is stored.
    pub fn stored(&self) -> Result<Option<PastTest>> {
        let mut tests = tests(&self.district, &self.siren()?)?.into_iter();
        Ok(tests.find(|test| Some(&test.last_entry) == self.last_entry.as_ref()))
    }

    /// An open file cannot be written any more once it has been replaced, or its share was lost.
    fn reopen(&mut self) -> Result<()> {
        let district = OpenDistrict::open(&self.path, Access::ReadWrite)?;
        if district.read(|store| Ok(store.uid()?))? != self.district_uid {
            return Err(Error::refused(text!("bench-other-district")));
        }
        self.district = district;
        Ok(())
    }

    fn siren(&self) -> Result<Name> {
        let siren = siren_with_identity(&self.district, &self.siren_identity)?;
        siren.ok_or_else(|| Error::refused(text!("bench-siren-gone")))
    }

    /// Appends an entry, and returns its uid.
    fn store(&self, results: &[StepResult]) -> Result<String> {
        let siren = self.siren()?;
        let verdict = BenchVerdict::of(results, self.test.steps);
        if let Some(continues) = self.last_entry_in_file(&siren)? {
            let pairs = results.iter().zip(&self.test.results);
            let keeps = pairs.take_while(|(new, stored)| new == stored).count();
            let part = BenchPart {
                continues,
                keeps,
                results: results[keeps..].to_vec(),
                steps: self.test.steps,
                verdict,
            };
            return self
                .district
                .write(|transaction| Ok(transaction.append(&siren, &part)?));
        }
        let context = Some(self.context.clone());
        let results = BenchResults {
            results: results.to_vec(),
            verdict,
            ..self.test.clone()
        };
        self.district.write(|transaction| {
            Ok(if self.practice {
                transaction.append(&siren, &BenchFact::<true> { results, context })?
            } else {
                transaction.append(&siren, &BenchFact::<false> { results, context })?
            })
        })
    }

    /// A file that has taken the place of ours may lack the entries so far. The test is then stored
    /// anew as a whole.
    fn last_entry_in_file(&self, siren: &Name) -> Result<Option<String>> {
        let tests = tests(&self.district, siren)?;
        let last_entry = self.last_entry.clone();
        Ok(last_entry.filter(|uid| tests.iter().any(|test| test.last_entry == *uid)))
    }
}

/// Returns today's id of the siren that has this permanent identity.
pub fn siren_with_identity(district: &OpenDistrict, identity: &str) -> Result<Option<Name>> {
    let replica = district.read(replica)?;
    let mut sirens = replica.plan.sirens.keys();
    let siren = sirens.find(|&id| {
        let of_siren = replica.identity(&RecordKey::Siren(id.clone()));
        of_siren.names().any(|name| name == identity)
    });
    Ok(siren.cloned())
}

fn replica(store: &mut Store) -> Result<Replica> {
    Ok(Replica::new(store.plan()?.clone(), store.lineages()?))
}
