//! Histories that no port can be made to produce quickly: bench tests in real time, entries of
//! format 1, and random ones. They are written straight into the journal.

mod bench;
mod clocks;
mod edits;
mod histories;
mod readiness;

use alarmwart_core::operation::Occasion;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::{Plan, RecordKey, Siren};
use alarmwart_core::proof::{
    Alarm, Expectation, FactKind, FactStatus, Labels, Proof, Reading, Trial,
};
use alarmwart_device::{Identity, Outcome, Registers, Snapshot};
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{Context, Method, Purpose, Run, labels_of};
use crate::OpenDistrict;
use crate::commissioning::by_hand;
use crate::exchange::handover::{self, Delivery, Packing};
use crate::operation::alarms::AlarmAccount;
use crate::planning::records;

#[derive(Serialize, Deserialize)]
struct RawTest(Value);

impl Fact for RawTest {
    const KIND: &'static str = "bench-test";
}

/// A copy of a district that has one siren.
struct Laptop {
    folder: TempDir,
    district: OpenDistrict,
}

impl Laptop {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let plan = Plan::from_json(include_str!("../../../../../examples/nw.json")).unwrap();
        let district = OpenDistrict::create(&folder.path().join("d"), plan).unwrap();
        Self { folder, district }
    }

    fn siren(&self) -> Siren {
        self.district
            .plan()
            .unwrap()
            .sirens
            .iter()
            .next()
            .unwrap()
            .clone()
    }

    fn planned(&self) -> SirenParameters {
        self.district
            .plan()
            .unwrap()
            .siren_parameters(&self.siren())
    }

    fn proof(&self) -> Proof {
        let plan = self.district.plan().unwrap();
        self.district.journal().unwrap().prove(&plan, &self.siren())
    }

    fn kinds(&self, status: FactStatus) -> Vec<FactKind> {
        let facts = self
            .proof()
            .facts
            .into_iter()
            .filter(|fact| fact.status == status);
        let mut kinds: Vec<_> = facts.map(|fact| fact.subject.kind()).collect();
        kinds.dedup();
        kinds
    }

    fn edit(&self, kind: &str, key: &str, patch: &Value) {
        let key = RecordKey::parse(kind.parse().unwrap(), key).unwrap();
        records::edit(&self.district, &[key], patch).unwrap();
    }

    fn append(&self, entry: &impl Fact) {
        let id = self.siren().id;
        self.district
            .write(|transaction| Ok(transaction.append(&id, entry)?))
            .unwrap();
    }

    fn context(&self, found: &Labels) -> Context {
        Context::new(
            &self.district.journal().unwrap(),
            &self.siren(),
            self.planned(),
            found,
        )
    }

    fn run(&self, method: Method, holds: Option<&SirenParameters>) -> Run {
        let device = Identity {
            serial: "T-1".to_owned(),
            ..Identity::default()
        };
        let context = self.context(&labels_of(&device));
        Run {
            device: Some(device).filter(|_| method == Method::ReadBack),
            holds: holds.map(snapshot),
            ..Run::new(Purpose::Verify, method, Outcome::Verified, context)
        }
    }

    fn read_back(&self, holds: &SirenParameters) {
        self.append(&self.run(Method::ReadBack, Some(holds)));
    }

    /// Of addresses and senders.
    fn table(&self, holds: &SirenParameters) {
        let run = self.run(Method::Compared, Some(holds));
        let table: Reading = super::format1::table(run.holds.as_ref());
        self.append(&Run {
            table: Some(table),
            holds: None,
            ..run
        });
    }

    fn package(&self) -> Delivery {
        let path = self.folder.path().join("package");
        handover::pack_watched(
            &self.district,
            &Packing::default(),
            &path,
            &crate::Job::silent(),
        )
        .unwrap();
        Delivery::read(&path, None).unwrap()
    }

    fn tick(&self) {
        by_hand::tick_off(&self.district, &self.siren().id, None).unwrap();
    }

    fn pass_test(&self, short: bool) {
        self.bench(&passed(expectations(&self.planned(), short)));
    }

    fn bench(&self, trials: &[Trial]) {
        let step = json!({
            "check": "address", "label": { "id": "verbatim", "args": {} }, "standing": "passed",
            "problems": [], "trials": trials,
        });
        self.append(&RawTest(json!({
            "parameters": self.planned(), "results": [step], "verdict": "passed",
            "short": false, "steps": 1,
            "context": self.context(&Labels::default()),
        })));
    }
}

fn passed(expectations: Vec<Expectation>) -> Vec<Trial> {
    expectations
        .into_iter()
        .map(|expectation| Trial {
            expectation,
            passed: true,
        })
        .collect()
}

/// An account without a log and without listeners.
fn account(occasion: Occasion) -> AlarmAccount {
    serde_json::from_value(json!({ "occasion": occasion, "listened": [] })).unwrap()
}

fn snapshot(parameters: &SirenParameters) -> Snapshot {
    Snapshot {
        device: "test".to_owned(),
        image: Registers::default(),
        parameters: parameters.clone(),
        unreadable: Vec::new(),
        gaps: Vec::new(),
    }
}

fn alarm(sender: u32, sub: u16) -> Alarm {
    serde_json::from_value(
        json!({ "sender": sender, "address": { "gssi": 3_333_333, "sub": sub } }),
    )
    .unwrap()
}

const DISPATCH: u32 = 1_000_001;
const STRANGER: u32 = 1_000_777;

/// What a bench test expects. A short one takes one address of each programme and one sender of
/// each kind.
fn expectations(planned: &SirenParameters, short: bool) -> Vec<Expectation> {
    let usual = alarm(DISPATCH, 0x1000);
    let mut all = vec![
        Expectation::Registers,
        Expectation::Locks(usual),
        Expectation::DropsRepeat(usual),
        Expectation::Ignores(alarm(STRANGER, 0x1000)),
        Expectation::Ignores(alarm(DISPATCH, 0x1001)),
    ];
    for held in planned
        .addresses
        .iter()
        .filter(|held| !short || held.sub.get() % 0x1000 == 0)
    {
        let alarm = alarm(DISPATCH, held.sub.get());
        all.extend([Expectation::Reacts(alarm), Expectation::Plays(alarm)]);
    }
    for sender in &planned.senders {
        if !short || [DISPATCH, 7_413_215].contains(&sender.issi.get()) {
            let alarm = alarm(sender.issi.get(), 0x1000);
            all.extend([Expectation::Reacts(alarm), Expectation::Replies(alarm)]);
        }
    }
    all.extend(
        planned
            .targets
            .iter()
            .map(|target| Expectation::SendsStatus(target.target)),
    );
    all
}

/// A district that stays open must answer as one that was just opened.
fn assert_journal_is_as_if_read_anew(district: &OpenDistrict) {
    let path = district.status().unwrap().path;
    let anew = OpenDistrict::open(&path, crate::Access::ReadOnly).unwrap();
    let (kept, fresh) = (district.checked().unwrap(), anew.checked().unwrap());
    assert_eq!(kept.findings, fresh.findings);
    for siren in kept.plan.sirens.iter() {
        let [kept, fresh] = [&kept, &fresh].map(|checked| {
            let journal = &checked.journal;
            let (evidence, proof) = (journal.evidence(&siren.id), checked.proof(siren));
            format!(
                "{evidence:?} {:?} {proof:?}",
                journal.sightings_elsewhere(siren)
            )
        });
        assert_eq!(kept, fresh, "{}", siren.id);
    }
}
