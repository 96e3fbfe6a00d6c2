//! Random histories of one siren in three copies, against a model that knows what really happened.
//!
//! Three things must hold. No surface shows the siren as ready while bad news about it stands.
//! Copies that have exchanged everything agree. And what the product says to do makes it ready.

use std::collections::BTreeSet;

use alarmwart_core::merge::{Decisions, Side};
use alarmwart_core::operation::Report;
use alarmwart_core::proof::Remedy;
use alarmwart_core::readiness::{RadioState, Readiness, ReadinessState, ReasonKind};
use alarmwart_core::types::{Day, Moment, Note};
use jiff::ToSpan;
use jiff::civil::{Date, date};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::commissioning::{programming, proof, proof_entries};
use crate::journal::RadioEntry;
use crate::operation::faults::{self, Addition};
use crate::operation::{Device, alarms};
use crate::review;
use crate::{clock, history};

const COPIES: usize = 3;

/// What can be wrong with the siren. Each needs its own kind of good news.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Trouble {
    /// What the controller holds is wrong, or unknown since a write or a replacement.
    Contents,
    DidNotReact,
    DidNotPlay,
    FaultOfTrigger,
    FaultOfMotor,
    Unavailable,
    MarkedSilent,
    RadioOff,
}

/// What the dispatch centre logged, or people heard. It can be entered any time later.
#[derive(Debug, Clone, Copy)]
enum Operation {
    Alarm(Report),
    Status(&'static str),
}

#[derive(Debug, Clone, Copy)]
enum Step {
    Program,
    ReadWrongContents,
    KilledWrite,
    Test {
        passes: bool,
    },
    ReadRadio {
        is_on: bool,
    },
    /// It happens and is entered at once.
    Enter(Operation),
    /// It happens, and its log is put aside.
    PutAside(Operation),
    /// The oldest log that was put aside is entered.
    CatchUp,
    MarkSilent,
    CloseFaults,
    ReopenFaults,
    Replace,
    WithdrawAlarm,
    WithdrawReplacement,
    ChangeIssi,
    RespellSerial,
    SaySameController,
    Undo,
    /// From the copy that comes so many places after this one.
    Merge(usize),
    BackUp,
    Restore,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Clock {
    Right,
    Ahead,
    Behind,
}

/// Something that was really observed or done, and that one copy has recorded.
#[derive(Debug, Default)]
struct Event {
    /// When it really happened.
    day: Date,
    was_clock_behind: bool,
    /// The events that its copy had on record.
    knew: BTreeSet<usize>,
    shows: Vec<Trouble>,
    clears: Vec<Trouble>,
    withdraws: Vec<usize>,
    is_alarm: bool,
    /// The id of its entry, if it is a declared replacement.
    replacement: Option<String>,
}

struct World {
    copies: Vec<Laptop>,
    on_record: [BTreeSet<usize>; COPIES],
    events: Vec<Event>,
    put_aside: Vec<(Date, Operation)>,
    today: Date,
    clock: Clock,
    /// No two clocks are ahead by the same. Two that were could not be told from right ones.
    years_ahead: i16,
}

impl World {
    fn new() -> Self {
        let mut world = Self {
            copies: Vec::new(),
            on_record: Default::default(),
            events: Vec::new(),
            put_aside: Vec::new(),
            today: date(2026, 1, 5),
            clock: Clock::Right,
            years_ahead: 90,
        };
        world.begin_day(Clock::Right);
        let office = Laptop::new();
        office.read_back(&office.planned());
        for _ in 1..COPIES {
            let folder = TempDir::new().unwrap();
            let district = office.package().create(&folder.path().join("d")).unwrap();
            world.copies.push(Laptop { folder, district });
        }
        world.copies.push(office);
        world
    }

    fn begin_day(&mut self, clock: Clock) {
        self.today = self.today.tomorrow().unwrap();
        self.clock = clock;
        self.years_ahead -= 2;
        let shown = match clock {
            Clock::Right => self.today,
            Clock::Ahead => self.today + self.years_ahead.years(),
            Clock::Behind => self.today - 7.years(),
        };
        let zone = jiff::tz::TimeZone::system();
        clock::pretend::set(Moment(zone.to_timestamp(shown.at(15, 0, 0, 0)).unwrap()));
    }

    fn take(&mut self, step: Step, at: usize) {
        let event = match step {
            Step::Enter(operation) => self.enter(at, self.today, operation),
            Step::PutAside(operation) => {
                self.put_aside.push((self.today, operation));
                None
            }
            Step::CatchUp if !self.put_aside.is_empty() => {
                let (day, operation) = self.put_aside.remove(0);
                self.enter(at, day, operation)
            }
            Step::Merge(distance) => {
                self.merge((at + distance) % COPIES, at);
                None
            }
            Step::WithdrawAlarm => self.withdraw_alarm(at),
            Step::WithdrawReplacement => self.withdraw_replacement(at),
            _ => self.work(step, at),
        };
        if let Some(event) = event {
            let knew = self.on_record[at].clone();
            self.on_record[at].insert(self.events.len());
            self.events.push(Event {
                knew,
                was_clock_behind: self.clock == Clock::Behind,
                ..event
            });
        }
    }

    fn event(&self, shows: &[Trouble], clears: &[Trouble]) -> Event {
        Event {
            day: self.today,
            shows: shows.to_vec(),
            clears: clears.to_vec(),
            ..Event::default()
        }
    }

    /// Takes a step that needs no more than one copy.
    fn work(&self, step: Step, at: usize) -> Option<Event> {
        use Trouble::*;
        let copy = &self.copies[at];
        let (district, siren) = (&copy.district, copy.siren());
        Some(match step {
            Step::Program => {
                copy.read_back(&copy.planned());
                self.event(&[], &[Contents])
            }
            Step::ReadWrongContents => {
                let mut held = copy.planned();
                held.timings.lock_time_s += 1;
                copy.read_back(&held);
                self.event(&[Contents], &[])
            }
            Step::KilledWrite => {
                copy.append(&copy.run(Method::ReadBack, None));
                self.event(&[Contents], &[])
            }
            Step::Test { passes: true } => {
                copy.pass_test(false);
                self.event(&[], &[DidNotReact, DidNotPlay])
            }
            Step::Test { passes: false } => {
                let expectation = Expectation::Reacts(warning());
                copy.bench(&[Trial {
                    expectation,
                    passed: false,
                }]);
                self.event(&[DidNotReact], &[])
            }
            Step::ReadRadio { is_on } => {
                copy.read_radio(is_on);
                if is_on {
                    self.event(&[], &[RadioOff])
                } else {
                    self.event(&[RadioOff], &[])
                }
            }
            Step::MarkSilent => {
                let addition = Addition {
                    does_not_sound: true,
                    ..Addition::default()
                };
                faults::open(district, &Device::siren(&siren.id), &addition).unwrap();
                self.event(&[MarkedSilent], &[])
            }
            Step::CloseFaults => {
                copy.close_faults();
                self.event(
                    &[],
                    &[FaultOfTrigger, FaultOfMotor, Unavailable, MarkedSilent],
                )
            }
            Step::Replace => {
                proof::declare_replaced(district, &siren.id).unwrap();
                let entries = proof_entries::entries(district, &siren.id).unwrap();
                Event {
                    replacement: entries.last().map(|entry| entry.id.clone()),
                    ..self.event(&[Contents], &[])
                }
            }
            _ => {
                copy.handle(step);
                return None;
            }
        })
    }

    /// Returns nothing if the copy refuses the date, as it must when its clock is behind.
    fn enter(&self, at: usize, day: Date, operation: Operation) -> Option<Event> {
        use Trouble::*;
        let copy = &self.copies[at];
        let mut account = account(Occasion {
            on: Day(day),
            at: "11:00".parse().ok(),
            alarm: warning(),
        });
        match operation {
            Operation::Alarm(report) => account.listened.push((copy.siren().id, report)),
            Operation::Status(status) => {
                let path = copy.folder.path().join("log.csv");
                std::fs::write(&path, format!("Zeit;ISSI;Status\n12:00;E-001;{status}\n")).unwrap();
                account.log = Some(path);
            }
        }
        let recorded = alarms::record(&copy.district, &account, false);
        assert_eq!(
            recorded.is_err(),
            self.clock == Clock::Behind,
            "{recorded:?}"
        );
        recorded.ok()?;
        let reacted = [DidNotReact, FaultOfTrigger, RadioOff];
        let event = match operation {
            Operation::Alarm(Report::NotTriggered) => {
                self.event(&[DidNotReact, FaultOfTrigger], &[RadioOff])
            }
            Operation::Alarm(Report::NotHeard) => self.event(&[DidNotPlay, FaultOfMotor], &[]),
            Operation::Alarm(Report::Heard) => {
                self.event(&[], &[&reacted[..], &[DidNotPlay, FaultOfMotor]].concat())
            }
            Operation::Alarm(_) => self.event(&[], &reacted),
            Operation::Status("E005") => self.event(&[Unavailable], &[]),
            Operation::Status(_) => self.event(&[], &[Unavailable]),
        };
        let is_alarm = matches!(operation, Operation::Alarm(_));
        Some(Event {
            day,
            is_alarm,
            ..event
        })
    }

    /// Withdraws the newest alarm, which may be only that of a log with a status.
    fn withdraw_alarm(&self, at: usize) -> Option<Event> {
        let district = &self.copies[at].district;
        let occasion = alarms::past(district).unwrap().first()?.occasion;
        alarms::withdraw(district, &occasion, None, reason()).unwrap();
        let of_alarm = self
            .standing(at)
            .filter(|(_, event)| event.is_alarm && event.day == occasion.on.0);
        Some(Event {
            withdraws: of_alarm.map(|(number, _)| number).collect(),
            ..self.event(&[], &[])
        })
    }

    fn withdraw_replacement(&self, at: usize) -> Option<Event> {
        let mut standing = self.standing(at);
        let (number, id) =
            standing.find_map(|(number, event)| Some((number, event.replacement.as_ref()?)))?;
        let copy = &self.copies[at];
        proof_entries::withdraw(&copy.district, &copy.siren().id, id, reason(), false).unwrap();
        Some(Event {
            withdraws: vec![number],
            ..self.event(&[], &[])
        })
    }

    fn merge(&mut self, from: usize, into: usize) {
        let decisions = Decisions::preferring(Some(Side::Theirs));
        let package = self.copies[from].package();
        package
            .merge(&self.copies[into].district, &decisions, false)
            .unwrap();
        self.on_record[into] = &self.on_record[into] | &self.on_record[from];
    }

    /// The events that a copy has on record, without those that it knows to be withdrawn.
    fn standing(&self, at: usize) -> impl Iterator<Item = (usize, &Event)> + Clone {
        let all = self.on_record[at]
            .iter()
            .map(|&number| (number, &self.events[number]));
        all.clone().filter(move |(number, _)| {
            !all.clone()
                .any(|(_, other)| other.withdraws.contains(number))
        })
    }

    /// A trouble that this copy has on record, and after which nothing showed it gone.
    fn standing_trouble(&self, at: usize) -> Option<(Trouble, &Event)> {
        for (number, bad) in self.standing(at) {
            // Nothing can tell that an alarm came before a reading whose date is years too early.
            let seems_later = |good: &Event| {
                good.day > bad.day || (bad.was_clock_behind && good.knew.contains(&number))
            };
            for &trouble in &bad.shows {
                let mut all = self.standing(at);
                if !all.any(|(_, good)| good.clears.contains(&trouble) && seems_later(good)) {
                    return Some((trouble, bad));
                }
            }
        }
        None
    }

    /// Twice, because a merge that changes a label makes an entry of its own.
    fn exchange_everything(&mut self) {
        for round in 0..2 * COPIES + 2 {
            self.merge(round % COPIES, (round + 1) % COPIES);
        }
    }
}

/// Each step is on a new day, and so makes a backup.
impl Drop for World {
    fn drop(&mut self) {
        for copy in &self.copies {
            for backup in history::backups::list(&copy.folder.path().join("d")) {
                let _ = std::fs::remove_file(backup.path);
            }
        }
    }
}

impl Laptop {
    /// Takes a step that shows nothing about the siren, and must therefore clear nothing.
    fn handle(&self, step: Step) {
        let (district, siren) = (&self.district, self.siren());
        let backup = self.folder.path().join("backup");
        match step {
            Step::ChangeIssi => {
                let issi = siren.issi.unwrap().get() + 1;
                self.edit("siren", &siren.id, &json!({ "issi": issi }));
            }
            Step::RespellSerial => {
                let is_as_read = siren.site.controller_serial.as_deref() == Some("T-1");
                let serial = if is_as_read { "T 1" } else { "T-1" };
                self.edit(
                    "siren",
                    &siren.id,
                    &json!({ "site": { "controller_serial": serial } }),
                );
            }
            Step::ReopenFaults => {
                for fault in faults::list(district)
                    .unwrap()
                    .iter()
                    .filter(|fault| fault.can_reopen)
                {
                    faults::reopen(district, fault.number, None).unwrap();
                }
            }
            Step::SaySameController => drop(proof::declare_same_controller(district, &siren.id)),
            Step::Undo => drop(history::undo(district)),
            Step::BackUp => district.read(|store| Ok(store.copy_to(&backup)?)).unwrap(),
            Step::Restore if backup.exists() => {
                history::backups::restore(district, &backup).unwrap()
            }
            _ => {}
        }
    }

    fn read_radio(&self, is_on: bool) {
        self.append(&RadioEntry(RadioState {
            registered: Some(is_on),
            ..RadioState::default()
        }));
    }

    fn close_faults(&self) {
        for fault in faults::open_faults(&self.district).unwrap() {
            faults::update(&self.district, fault.number, &Addition::default(), true).unwrap();
        }
    }

    fn readiness(&self) -> Readiness {
        review::readiness::of_siren(&self.district, &self.siren().id).unwrap()
    }

    /// Whether any surface shows the siren as ready.
    fn shows_ready(&self) -> bool {
        let is_ready = self.readiness().state == ReadinessState::Ready;
        let overview = review::overview(&self.district).unwrap();
        assert_eq!(overview.sounding, usize::from(is_ready));
        // The map and the PDFs draw what these two lists hold.
        let on_map = overview.progress.sirens[0].readiness;
        assert_eq!(on_map == ReadinessState::Ready, is_ready);
        let listed = review::readiness::list(&self.district, None).unwrap();
        assert_eq!(listed.ready, usize::from(is_ready));
        let held = review::rehearsal::warntag(&self.district, review::rehearsal::Basis::Held);
        assert!(is_ready || !held.unwrap().passed);
        let route = programming::route(&self.district, "", true, 1).unwrap();
        assert!(is_ready || route.total == 1);
        is_ready
    }

    /// All that copies must agree on.
    fn view(&self) -> Value {
        let id = self.siren().id;
        json!([
            self.readiness(),
            proof::of_siren(&self.district, &id).unwrap(),
            faults::list(&self.district).unwrap(),
            alarms::of_siren(&self.district, &id).unwrap(),
        ])
    }

    /// Does what the reasons and the proof's next steps say, and no more.
    fn follow_advice(&self) {
        for reason in self.readiness().reasons {
            match reason.kind {
                ReasonKind::FailedAlarm | ReasonKind::DisablingFault => self.close_faults(),
                ReasonKind::RadioOffNetwork => self.read_radio(true),
                _ => {}
            }
        }
        let proof = self.proof();
        for remedy in proof.remedies {
            match remedy {
                Remedy::SetUp | Remedy::Program => self.read_back(&self.planned()),
                Remedy::EnterByHand => self.tick(),
                Remedy::CompareTable => self.table(&self.planned()),
                Remedy::BenchTest => self.bench(&passed(proof.to_try.clone())),
                Remedy::CompletePlan => unreachable!(),
            }
        }
    }
}

fn warning() -> Alarm {
    alarm(DISPATCH, 0x3190)
}

fn reason() -> Note {
    "Irrtum".parse().unwrap()
}

fn steps() -> impl Strategy<Value = Step> {
    use Step::*;
    use prop::sample::select;
    let good = select(vec![
        Operation::Alarm(Report::Heard),
        Operation::Alarm(Report::Triggered),
        Operation::Status("E004"),
    ]);
    let bad = select(vec![
        Operation::Alarm(Report::NotHeard),
        Operation::Alarm(Report::NotTriggered),
        Operation::Status("E005"),
    ]);
    let operations = prop_oneof![2 => good, 1 => bad];
    // Good news outweighs bad, or the siren would hardly ever be ready, and nothing be tested.
    prop_oneof![
        4 => operations.clone().prop_map(Enter),
        3 => operations.prop_map(PutAside),
        3 => Just(CatchUp),
        8 => select(vec![Program, Test { passes: true }, ReadRadio { is_on: true }, CloseFaults]),
        3 => select(vec![
            ReadWrongContents, KilledWrite, Test { passes: false }, ReadRadio { is_on: false },
            MarkSilent, Replace,
        ]),
        2 => select(vec![WithdrawAlarm, WithdrawReplacement, ReopenFaults]),
        5 => select(vec![ChangeIssi, RespellSerial, SaySameController, Undo, BackUp, Restore]),
        5 => (1..COPIES).prop_map(Merge),
    ]
}

fn clocks() -> impl Strategy<Value = Clock> {
    prop_oneof![4 => Just(Clock::Right), 1 => Just(Clock::Ahead), 1 => Just(Clock::Behind)]
}

proptest! {
    #![proptest_config(Config {
        cases: 24,
        rng_seed: RngSeed::Fixed(26),
        failure_persistence: None,
        max_shrink_iters: 40,
        ..Config::default()
    })]

    #[test]
    fn ready_is_never_shown_while_bad_news_stands_and_the_advice_brings_it_back(
        history in vec((steps(), 0..COPIES, clocks()), 10..36)
    ) {
        let mut world = World::new();
        for (step, at, clock) in history {
            world.begin_day(clock);
            world.take(step, at);
            if world.copies[at].shows_ready() {
                let trouble = world.standing_trouble(at);
                prop_assert!(trouble.is_none(), "ready after {step:?}, despite {trouble:?}");
            }
        }

        world.begin_day(Clock::Right);
        world.exchange_everything();
        let view = world.copies[0].view();
        for copy in &world.copies[1..] {
            prop_assert_eq!(&copy.view(), &view);
        }
        prop_assert!(!world.copies[0].shows_ready() || world.standing_trouble(0).is_none());

        world.copies[0].follow_advice();
        world.merge(0, 1);
        for copy in &world.copies[..2] {
            prop_assert!(copy.shows_ready(), "{:?}", copy.readiness().reasons);
        }
    }
}
