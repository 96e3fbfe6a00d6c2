//! The entries that a siren's proof rests on, and how a wrong one is withdrawn.

use std::collections::BTreeSet;

use alarmwart_core::operation::Withdrawal;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::proof::Source;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Moment, Name, Note};
use alarmwart_store::{Fact, Store};
use serde::Serialize;
use ts_rs::TS;

use crate::journal::any_device::{self, WithdrawalEntry};
use crate::journal::bench_parts::tests_of_siren;
use crate::journal::entries::{Entry, Index};
use crate::journal::{BenchEntry, LabelEntry, Method, RadioEntry, Run, StatusEntry};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, clock};

/// Something that was measured or stated about a siren's controller.
#[derive(Debug, Serialize, TS)]
pub struct ProofEntry {
    /// The same in every copy of the district.
    pub id: String,
    pub when: Text,
    pub who: String,
    pub what: Text,
    /// The program measured it on a port. It can be withdrawn only as being of another device.
    pub measured: bool,
    pub withdrawal: Option<Withdrawal>,
    #[serde(skip)]
    stamp: Moment,
    /// The uids of the journal entries that it consists of.
    #[serde(skip)]
    uids: Vec<String>,
    /// The day and the serial number of a visit to a service port.
    #[serde(skip)]
    visit: Option<(Day, String)>,
}

impl ProofEntry {
    fn new<F>(entry: &Entry<F>, what: Text, measured: bool) -> Self {
        Self {
            id: entry.uid.clone(),
            when: clock::local(entry.at),
            who: entry.who.clone(),
            what,
            measured,
            withdrawal: entry.withdrawn(),
            stamp: entry.stamp,
            uids: vec![entry.uid.clone()],
            visit: None,
        }
    }

    fn of_run(entry: &Entry<Run>) -> Self {
        let run = &entry.fact;
        let source = match run.method {
            Method::ReadBack => Source::ReadBack,
            Method::Compared => Source::Table,
            Method::TickedOff => Source::Ticks,
        };
        let serial = run.device.as_ref().map(|device| device.serial.trim());
        let serial = serial.filter(|serial| !serial.is_empty());
        let what = match serial {
            Some(serial) => text!(
                "proof-entry-run-on",
                source,
                summary = run.summary(),
                serial
            ),
            None if source == Source::Ticks => source.label(),
            None => text!("proof-entry-run", source, summary = run.summary()),
        };
        let mut described = Self::new(entry, what, source == Source::ReadBack);
        described.uids.extend(run.concludes.clone());
        let day = Day(entry.recording.entered().date());
        described.visit = serial.map(|serial| (day, serial.to_owned()));
        described
    }
}

/// A siren's entries, oldest first, with the withdrawn ones. Real alarms have a list of their own.
pub fn entries(district: &OpenDistrict, siren: &Name) -> Result<Vec<ProofEntry>> {
    records::siren(&district.plan()?, siren)?;
    district.read(|store| read(store, siren))
}

fn read(store: &mut Store, siren: &Name) -> Result<Vec<ProofEntry>> {
    let index = Index::read(store, RecordKind::Siren)?;
    let runs = of_siren::<Run>(&index, store, siren)?;
    let concluded: BTreeSet<_> = runs.iter().flat_map(|run| &run.fact.concludes).collect();
    let ended = runs.iter().filter(|run| !concluded.contains(&run.uid));
    let mut all: Vec<_> = ended.map(ProofEntry::of_run).collect();
    for status in of_siren::<StatusEntry>(&index, store, siren)? {
        add_status(&mut all, &status);
    }
    for reading in of_siren::<RadioEntry>(&index, store, siren)? {
        let what = match reading.fact.0.issi {
            Some(issi) => text!("proof-entry-radio-of", issi),
            None => text!("proof-entry-radio"),
        };
        all.push(ProofEntry::new(&reading, what, true));
    }
    for test in tests_of_siren::<BenchEntry>(&index, store, siren)? {
        let what = text!("proof-entry-test", verdict = test.fact.verdict());
        all.push(ProofEntry::new(&test, what, true));
    }
    for entry in of_siren::<LabelEntry>(&index, store, siren)? {
        let what = match *entry.fact {
            LabelEntry::Replaced(_) => text!("proof-replaced"),
            LabelEntry::SameController(_) => text!("proof-same-controller"),
            LabelEntry::Changed { .. } | LabelEntry::Former(_) => continue,
        };
        all.push(ProofEntry::new(&entry, what, false));
    }
    all.sort_by_key(|entry| entry.stamp);
    Ok(all)
}

/// A controller's status goes with the next read-back of that controller on that day, and is listed
/// by itself only if there is none.
fn add_status(all: &mut Vec<ProofEntry>, status: &Entry<StatusEntry>) {
    let serial = status.fact.found.serial.clone();
    let day = Day(status.recording.entered().date());
    let visit = serial.clone().map(|serial| (day, serial));
    let mut read_backs = all.iter_mut().filter(|run| run.measured);
    match read_backs.find(|run| run.stamp > status.stamp && run.visit == visit) {
        Some(run) => run.uids.push(status.uid.clone()),
        None => {
            let what = text!("proof-entry-status", serial);
            all.push(ProofEntry {
                visit,
                ..ProofEntry::new(status, what, true)
            });
        }
    }
}

fn of_siren<F: Fact>(index: &Index, store: &mut Store, siren: &Name) -> Result<Vec<Entry<F>>> {
    Ok(index.all(store)?.remove(siren).unwrap_or_default())
}

/// Withdraws one of a siren's [`entries`].
///
/// A measurement is withdrawn only if the user says that it was of `another_device`. Whatever else
/// was read from that device at this siren on that day goes with it.
pub fn withdraw(
    district: &OpenDistrict,
    siren: &Name,
    id: &str,
    reason: Note,
    another_device: bool,
) -> Result<()> {
    let all = entries(district, siren)?;
    let Some(entry) = all.iter().find(|entry| entry.id == id) else {
        return Err(Error::bad_input(text!("proof-entry-unknown", siren)));
    };
    if entry.withdrawal.is_some() {
        return Err(Error::refused(text!("withdrawn-already")));
    }
    if entry.measured && !another_device {
        let refusal = Error::refused(text!("proof-entry-measured"));
        return Err(refusal.with_advice(text!("proof-entry-measured-advice")));
    }
    crate::operation::Device::siren(siren).check_note(district, Some(&reason))?;
    let covered = all
        .iter()
        .filter(|other| other.id == id || (other.visit.is_some() && other.visit == entry.visit));
    let withdrawal = WithdrawalEntry {
        entries: covered.flat_map(|other| other.uids.clone()).collect(),
        reason: Some(reason),
    };
    district
        .write(|transaction| any_device::append(transaction, RecordKind::Siren, siren, withdrawal))
}
