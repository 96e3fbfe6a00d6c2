//! Wrong clocks, in new entries and in those of format 2.

use alarmwart_core::operation::Report;
use alarmwart_core::proof::ProofState::{self, Contradicted, Partial, Proven};
use alarmwart_core::types::{Day, Moment};

use super::*;
use crate::clock;
use crate::operation::alarms;
use crate::operation::{Device, faults, maintenance};

fn set_clock(local: &str) {
    let time: jiff::civil::DateTime = local.parse().unwrap();
    let zone = jiff::tz::TimeZone::system();
    clock::pretend::set(Moment(zone.to_timestamp(time).unwrap()));
}

fn day(iso: &str) -> Day {
    iso.parse().unwrap()
}

impl Laptop {
    fn proven() -> Self {
        set_clock("2026-01-05 09:00");
        let laptop = Self::new();
        laptop.read_back(&laptop.planned());
        laptop
    }

    fn pass_test_at(&self, local: &str) {
        set_clock(local);
        self.pass_test(false);
    }

    /// Records a log whose rows are a time and a status.
    fn log(&self, entered: &str, on: &str, rows: &[(&str, &str)]) {
        set_clock(entered);
        let path = self.folder.path().join("log.csv");
        let rows = rows
            .iter()
            .map(|(at, status)| format!("{at};E-001;{status}\n"));
        std::fs::write(
            &path,
            format!("Zeit;ISSI;Status\n{}", String::from_iter(rows)),
        )
        .unwrap();
        let account = AlarmAccount {
            log: Some(path),
            ..account(Occasion {
                on: day(on),
                at: None,
                alarm: alarm(DISPATCH, 0x3190),
            })
        };
        alarms::record(&self.district, &account, false).unwrap();
    }

    /// A copy whose entries are as format 2 stored them: with their stamps, and nothing else. `edit`
    /// may change their JSON.
    fn as_format_2(&self, edit: impl Fn(String) -> String) -> Self {
        let copy = Self::new();
        let mut journal = self
            .district
            .read(|store| Ok(store.shared_facts()?))
            .unwrap();
        for fact in &mut journal {
            fact.body = edit(std::mem::take(&mut fact.body));
            for entry in &mut fact.entries {
                (entry.clock, entry.held, entry.identity) = (None, None, None);
            }
        }
        let receive = |transaction: &mut alarmwart_store::Transaction<'_>| {
            Ok(journal
                .iter()
                .try_for_each(|fact| transaction.receive_fact(fact))?)
        };
        copy.district.write(receive).unwrap();
        copy
    }

    #[track_caller]
    fn assert_in_both_formats(&self, state: ProofState) {
        assert_eq!(self.proof().state, state);
        assert_eq!(
            self.as_format_2(|json| json).proof().state,
            state,
            "format 2"
        );
    }

    fn open_faults(&self) -> usize {
        faults::open_faults(&self.district).unwrap().len()
    }
}

#[test]
fn a_test_dated_next_year_clears_no_failure_that_is_entered_after_it() {
    let laptop = Laptop::proven();
    laptop.pass_test_at("2027-03-10 12:00");
    laptop.log("2026-03-11 09:00", "2026-02-07", &[("11:00", "E001")]);
    laptop.assert_in_both_formats(Contradicted);
    // Recorded after the failure, it counts whatever its clock says.
    laptop.pass_test_at("2019-01-01 00:05");
    laptop.assert_in_both_formats(Proven);
}

#[test]
fn an_alarm_dated_next_year_clears_none_either() {
    let laptop = Laptop::proven();
    laptop.log("2027-03-10 12:00", "2027-03-10", &[("11:00", "E000")]);
    laptop.log("2026-03-11 09:00", "2026-02-07", &[("11:00", "E001")]);
    laptop.assert_in_both_formats(Contradicted);
}

#[test]
fn a_test_clears_an_older_failure_that_is_entered_late_whatever_a_third_clock_says() {
    let laptop = Laptop::proven();
    laptop.pass_test_at("2026-03-10 12:00");
    laptop.log("2026-03-11 09:00", "2026-02-07", &[("11:00", "E001")]);
    laptop.assert_in_both_formats(Proven);

    let laptop = Laptop::proven();
    set_clock("2031-01-01 00:00");
    laptop.read_back(&laptop.planned());
    laptop.pass_test_at("2026-03-10 12:00");
    laptop.log("2026-03-11 09:00", "2026-02-07", &[("11:00", "E001")]);
    assert_eq!(laptop.proof().state, Proven);
}

#[test]
fn a_failure_with_only_a_day_may_be_later_than_that_days_test() {
    let laptop = Laptop::proven();
    laptop.log("2026-03-10 08:05", "2026-03-10", &[("08:00", "E001")]);
    laptop.pass_test_at("2026-03-10 12:00");
    laptop.log("2026-03-10 15:00", "2026-03-10", &[("08:00", "E001")]);
    assert_eq!(laptop.proof().state, Proven);
    laptop.log("2026-03-10 15:01", "2026-03-10", &[("", "E001")]);
    assert_eq!(laptop.proof().state, Contradicted);
    laptop.pass_test_at("2026-03-10 16:00");
    laptop.log("2026-03-10 17:00", "2026-03-10", &[("", "E001")]);
    assert_eq!(laptop.proof().state, Proven, "the same log again");
}

#[test]
fn a_stored_date_in_the_future_hides_nothing() {
    let laptop = Laptop::proven();
    let rows = [
        ("09:00", "E005"),
        ("09:01", "E009"),
        ("10:00", "E004"),
        ("10:00", "E00D"),
    ];
    laptop.log("2026-03-10 12:00", "2026-03-01", &rows);
    let siren = Device::siren(&laptop.siren().id);
    let service = |on, next| {
        maintenance::record(&laptop.district, &siren, day(on), Some(day(next)), None).unwrap();
    };
    service("2025-04-01", "2026-04-01");
    service("2026-03-02", "2063-03-02");
    assert_eq!(laptop.as_format_2(|json| json).open_faults(), 0);

    let old = laptop.as_format_2(|json| {
        let json = json.replace("2026-03-01T10", "2062-03-01T10");
        json.replace("2026-03-02", "2062-03-02")
    });
    old.log(
        "2026-04-10 12:00",
        "2026-04-04",
        &[("09:00", "E005"), ("09:01", "E009")],
    );
    assert_eq!(old.open_faults(), 2);
    old.log(
        "2026-05-10 12:00",
        "2026-05-02",
        &[("09:00", "E004"), ("09:01", "E00D")],
    );
    assert_eq!(old.open_faults(), 0);
    let pending = maintenance::pending(&old.district, &siren).unwrap();
    assert_eq!(pending, Some(day("2026-04-01")));
    let (on, reason) = (day("2062-03-02"), "Zahlendreher".parse().unwrap());
    maintenance::withdraw(&old.district, &[siren], on, reason, None).unwrap();
}

#[test]
fn after_a_change_a_table_needs_a_trial_of_what_changed() {
    for by_real_alarm in [false, true] {
        let laptop = Laptop::proven();
        laptop.edit("area", "Stadtmitte", &json!({ "address": 0x191 }));
        laptop.table(&laptop.planned());
        assert_eq!(laptop.kinds(FactStatus::Open), [FactKind::Behaviour]);
        let changed = Expectation::Reacts(alarm(DISPATCH, 0x1191));
        assert!(laptop.proof().must_try.contains(&changed));
        // This short test tries only the district's addresses.
        laptop.pass_test(true);
        assert_eq!(laptop.proof().state, Partial);
        if by_real_alarm {
            set_clock("2026-02-07 12:00");
            let mut account = account(Occasion {
                on: day("2026-02-07"),
                at: None,
                alarm: alarm(DISPATCH, 0x3191),
            });
            account
                .listened
                .push((laptop.siren().id, Report::Triggered));
            alarms::record(&laptop.district, &account, false).unwrap();
        } else {
            laptop.bench(&passed(laptop.proof().must_try));
        }
        assert_eq!(laptop.proof().state, Proven);
    }
}

#[test]
fn a_short_test_tries_the_sirens_own_area() {
    use alarmwart_core::bench::Check;

    let laptop = Laptop::new();
    let checks = Check::for_short_test(&laptop.district.plan().unwrap(), &laptop.siren());
    let tried: Vec<_> = checks.iter().filter_map(|check| check.address).collect();
    assert!(tried.contains(&alarm(DISPATCH, 0x4190).address));
    assert_eq!(checks.len(), Check::for_test(&laptop.planned(), true).len());
}
