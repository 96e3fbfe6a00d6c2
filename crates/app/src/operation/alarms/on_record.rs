//! The alarms that the journal has, whether their results have entries of their own or are on rolls.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use alarmwart_core::operation::{AlarmResult, Occasion, Report, Withdrawal};
use alarmwart_core::plan::RecordKind;
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::Store;

use crate::Result;
use crate::journal::AlarmEntry;
use crate::journal::entries::{ByDevice, Index, Withdrawn};
use crate::journal::rolls::Rolls;

/// Each siren's results of one alarm. There are several if a log and a listener both had a say.
pub(super) type Results = BTreeMap<Name, Vec<AlarmResult>>;

/// One siren's result as it is on record.
pub(super) struct StoredResult {
    pub uid: String,
    pub siren: Name,
    pub entry: AlarmEntry,
    pub withdrawal: Option<Withdrawal>,
}

pub(super) struct AlarmsOnRecord {
    index: Index,
    own: ByDevice<AlarmEntry>,
    pub rolls: Rolls,
}

impl AlarmsOnRecord {
    pub fn read(store: &mut Store) -> Result<Self> {
        let index = Index::read(store, RecordKind::Siren)?;
        Ok(Self {
            own: index.all(store)?,
            rolls: Rolls::read(store)?,
            index,
        })
    }

    /// Each result that stands for at least one siren, once.
    pub fn distinct(&self) -> BTreeSet<AlarmEntry> {
        let own = self.own.values().flatten();
        let own = own.filter(|entry| entry.withdrawal.is_none());
        let mut all: BTreeSet<_> = own.map(|entry| *entry.fact).collect();
        for (entry, mut sirens) in self.rolls.results() {
            if sirens.any(|rolled| self.index.withdrawal(&rolled.uid()).is_none()) {
                all.insert(*entry);
            }
        }
        all
    }

    /// The results of one alarm or of all, and of one siren or of all, with the withdrawn ones.
    pub fn results(&self, occasion: Option<&Occasion>, siren: Option<&Name>) -> Vec<StoredResult> {
        let is_of_alarm = |entry: &AlarmEntry| occasion.is_none_or(|o| entry.result.occasion == *o);
        let is_of_siren = |id: &Name| siren.is_none_or(|siren| id == siren);
        let mut all = Vec::new();
        for entry in self.own.values().flatten() {
            if is_of_alarm(&entry.fact) && is_of_siren(&entry.device) {
                all.push(self.stored(entry.uid.clone(), &entry.device, &entry.fact));
            }
        }
        for (entry, sirens) in self.rolls.results().filter(|(entry, _)| is_of_alarm(entry)) {
            for rolled in sirens.filter(|rolled| is_of_siren(rolled.siren)) {
                all.push(self.stored(rolled.uid(), rolled.siren, entry));
            }
        }
        all
    }

    /// The results that have been withdrawn, of one siren or of all.
    pub fn withdrawn(&self, siren: Option<&Name>) -> Vec<StoredResult> {
        if !self.index.has_withdrawals() {
            return Vec::new();
        }
        let mut all = self.results(None, siren);
        all.retain(|result| result.withdrawal.is_some());
        all
    }

    /// The results of one alarm that have not been withdrawn.
    pub fn standing(&self, occasion: &Occasion) -> Vec<StoredResult> {
        let mut all = self.results(Some(occasion), None);
        all.retain(|result| result.withdrawal.is_none());
        all
    }

    /// What is known of one alarm. A siren whose result was withdrawn has no answer.
    pub fn by_siren(&self, occasion: &Occasion) -> Results {
        let all = self.results(Some(occasion), None);
        let mut results = Results::new();
        if all.iter().all(|stored| stored.withdrawal.is_some()) {
            return results;
        }
        for stored in all {
            let mut result = stored.entry.result;
            if stored.withdrawal.is_some() {
                result.report = Report::Nothing;
            }
            results.entry(stored.siren).or_default().push(result);
        }
        results
    }

    pub fn withdrawal_of(&self, result: &StoredResult) -> Option<&Withdrawn> {
        self.index.withdrawal(&result.uid).map(Arc::as_ref)
    }

    /// Whether an alarm has a failure that stands, and that was on record at this moment.
    pub fn had_failure_by(&self, occasion: &Occasion, moment: Moment) -> bool {
        self.own.values().flatten().any(|entry| {
            entry.fact.result.occasion == *occasion
                && entry.fact.is_bad()
                && entry.withdrawal.is_none()
                && entry.at <= moment
        })
    }

    fn stored(&self, uid: String, siren: &Name, entry: &AlarmEntry) -> StoredResult {
        let withdrawal = self.index.withdrawal(&uid);
        StoredResult {
            withdrawal: withdrawal.map(|withdrawal| withdrawal.described()),
            uid,
            siren: siren.clone(),
            entry: *entry,
        }
    }
}
