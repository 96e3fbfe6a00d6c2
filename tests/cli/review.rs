//! Checking, waiving and rehearsing, and the pagers' work list.

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

/// Each value of `field` in a list of objects.
fn column<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    let items = list.as_array().unwrap().iter();
    items.map(|item| item[field].as_str().unwrap()).collect()
}

fn edit(sandbox: &Sandbox, record: &str, patch: &Value) {
    sandbox.run(0, &format!("edit d {record} --set {patch}"));
}

fn released_district() -> Sandbox {
    let sandbox = Sandbox::new();
    let sample = repository("tests/samples/district-1.alarmwart");
    sandbox.write("d", std::fs::read(sample).unwrap());
    sandbox
}

#[test]
fn a_waiver_lapses_is_shown_and_can_be_removed() {
    let sandbox = Sandbox::with("by");
    let set = "parameter-set Standard";
    edit(&sandbox, set, &json!({ "lock_time_s": 700 }));
    sandbox.run(0, "waive d timing-implausible --reason Absprache");
    assert_eq!(sandbox.json(0, "check d")["lapsed"], json!([]));

    edit(&sandbox, set, &json!({ "lock_time_s": 7000 }));
    sandbox.run(1, "check d").says("Waiver lapsed: “Absprache”");
    let checked = sandbox.json(1, "check d");
    assert_eq!(column(&checked["lapsed"], "why"), ["facts-changed"]);
    assert_eq!(
        checked["findings"][0]["lapsed_waiver"]["reason"],
        "Absprache"
    );

    sandbox.run(0, "undo d");
    sandbox.run(0, "check d");
    sandbox.run(0, "redo d");
    assert_eq!(
        sandbox.json(1, "check d --remove-lapsed")["lapsed"],
        json!([])
    );
    assert_eq!(sandbox.dump("d")["waivers"], Value::Null);
}

#[test]
fn a_released_waiver_covers_its_finding_as_it_stood_at_migration() {
    let sandbox = released_district();
    let waived = &sandbox.json(0, "check d")["waived"];
    assert_eq!(column(waived, "rule"), ["status-target-unstaffed"]);

    let other_target = json!({ "status_targets": [{ "issi": 1_000_901 }] });
    edit(&sandbox, "parameter-set Standard", &other_target);
    let checked = sandbox.json(0, "check d");
    assert_eq!(checked["waived"], json!([]));
    assert_eq!(column(&checked["lapsed"], "why"), ["facts-changed"]);
}

#[test]
fn a_released_package_merges_into_its_migrated_district_without_unbinding_a_waiver() {
    let sandbox = released_district();
    let package = repository("tests/samples/package-1.awpaket");
    sandbox.write("package", std::fs::read(package).unwrap());
    let before = sandbox.dump("d");
    sandbox.run(0, "merge d package");
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn the_check_knows_what_day_it_is() {
    let sandbox = Sandbox::with("bw");
    edit(
        &sandbox,
        "siren BR-05",
        &json!({ "site": { "approved_on": "2999-01-01" } }),
    );
    sandbox.run(0, "check d").says("lies in the future");
    sandbox.run(0, "waive d site-implausible --reason Absicht");
    assert_eq!(
        column(&sandbox.json(0, "check d")["waived"], "rule"),
        ["site-implausible"]
    );
}

#[test]
fn a_district_of_another_state_works_with_its_own_scheme() {
    let sandbox = Sandbox::with("nw");
    edit(&sandbox, "district district", &json!({ "state": "other" }));
    sandbox.run(1, "warntag d");

    let scheme = json!({
        "notation": "dec", "digits": 3, "first_area": 1, "last_area": 999, "district_address": 0,
        "prefixes": { "test": 10, "fire": 11, "warning": 21, "all-clear": 31 },
    });
    edit(&sandbox, "district district", &json!({ "scheme": scheme }));
    assert_eq!(sandbox.dump("d")["district"]["scheme"], scheme);
    sandbox.run(0, "check d");
    let warntag = sandbox.json(0, "warntag d");
    assert_eq!(warntag["addresses"]["warning"]["sub"], 21_000);
    let converted = sandbox.json(0, "address --file d --area 400 --programme fire");
    assert_eq!(converted["dec"], 11_400);
    let alarm = "rehearse d --from 1000001 --gssi 3333333 --sub 11400";
    assert_eq!(column(&sandbox.json(0, alarm)["sirens"], "id"), ["E-001"]);
}

#[test]
fn a_rehearsal_says_what_it_rests_on() {
    let sandbox = Sandbox::with("by");
    sandbox
        .run(0, "warntag d")
        .says("rests on the plan")
        .says("0 of 1");
    let warntag = sandbox.json(1, "warntag d --held");
    assert_eq!(warntag["failures"][0]["is_unknown"], true);
    let basis = &warntag["basis"];
    assert_eq!((&basis["held"], &basis["known"]), (&json!(true), &json!(0)));
    let held = sandbox.run(1, "warntag d --held");
    held.says("Faulty: 0. Unknown: 1.");
    assert!(!held.out.contains("would stay silent"));
}

fn pending(sandbox: &Sandbox) -> Value {
    sandbox.json(0, "work-list d")["pagers"].take()
}

#[test]
fn a_pager_with_another_serial_number_or_issi_is_on_the_work_list_again() {
    let sandbox = Sandbox::with("by");
    edit(&sandbox, "pager P-0001", &json!({ "serial": "A1" }));
    sandbox.run(0, "work-list d --all-done");
    edit(&sandbox, "pager P-0001", &json!({ "holder": "Muster" }));
    assert_eq!(pending(&sandbox), json!([]));

    edit(&sandbox, "pager P-0001", &json!({ "serial": "B2" }));
    edit(&sandbox, "pager P-0002", &json!({ "issi": 1_400_009 }));
    assert_eq!(column(&pending(&sandbox), "id"), ["P-0001", "P-0002"]);
    sandbox
        .run(0, "work-list d")
        .says("B2 in place of A1")
        .says("1400009 in place of 1400002");
    sandbox.run(0, "work-list d --done P-0001");
    assert_eq!(column(&pending(&sandbox), "id"), ["P-0002"]);
}

#[test]
fn so_is_a_pager_that_the_first_release_handed_over() {
    let sandbox = released_district();
    let before = pending(&sandbox);
    assert!(!column(&before, "id").contains(&"P-0001"), "{before}");
    edit(&sandbox, "pager P-0001", &json!({ "serial": "B2" }));
    assert!(column(&pending(&sandbox), "id").contains(&"P-0001"));
    sandbox.run(0, "undo d");
    assert_eq!(pending(&sandbox), before);
}

#[test]
fn a_lost_pager_leaves_the_work_list_and_its_loss_stays_until_it_is_reported() {
    let sandbox = Sandbox::with("by");
    let mut loss = json!({ "item": "device", "lost_on": "2026-03-01" });
    edit(
        &sandbox,
        "pager P-0001",
        &json!({ "status": "lost", "losses": [loss] }),
    );
    sandbox.run(0, "waive d loss-unreported --reason Später");
    let list = sandbox.json(0, "work-list d");
    assert_eq!(column(&list["pagers"], "id"), ["P-0002"]);
    assert_eq!(column(&list["losses"], "subject"), ["P-0001"]);

    loss["loss_report"] = "TTB".into();
    edit(&sandbox, "pager P-0001", &json!({ "losses": [loss] }));
    assert_eq!(sandbox.json(0, "work-list d")["losses"], Value::Null);
}

#[test]
fn recording_a_loss_makes_the_pager_lost_and_its_recovery_a_spare() {
    let sandbox = Sandbox::with("by");
    let mut loss = json!({ "item": "security-card", "lost_on": "2026-03-01" });
    let steps = [
        ("item", "security-card", Value::Null),
        ("item", "device", json!("lost")),
        ("recovered_on", "2026-03-05", json!("spare")),
    ];
    for (field, value, status) in steps {
        loss[field] = value.into();
        edit(&sandbox, "pager P-0001", &json!({ "losses": [loss] }));
        assert_eq!(sandbox.dump("d")["pagers"][0]["status"], status);
    }
}

#[test]
fn a_demo_in_progress_has_sirens_in_every_state_and_no_error() {
    let sandbox = Sandbox::new();
    for state in ["BY", "BW", "NW", "other"] {
        sandbox.run(0, &format!("demo {state} --state {state} --in-progress"));
        sandbox.run(0, &format!("check {state}"));
        let overview = sandbox.json(0, &format!("overview {state}"));
        for proof in [
            "incomplete",
            "unproven",
            "partial",
            "proven",
            "contradicted",
        ] {
            let count = overview["total"]["proofs"][proof].as_u64();
            assert!(count > Some(0), "no siren in {state} is {proof}");
        }
    }
    sandbox.run(0, "runs BY S-01 --json").says("DEMO (fiktiv)");
}

#[test]
fn the_overview_puts_the_most_urgent_first_and_counts_only_sirens_known_to_sound() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --in-progress");
    let overview = sandbox.json(0, "overview d");
    let tasks = [
        "reprogram",
        "update-pagers",
        "complete-plan",
        "program",
        "finish-proof",
        "review-warnings",
    ];
    assert_eq!(column(&overview["next"], "task"), tasks);
    assert_eq!(overview["next"][0]["sirens"], json!(["S-05", "S-19"]));
    assert_eq!(overview["sounding"], 14);

    edit(
        &sandbox,
        "siren S-01",
        &json!({ "radio": { "groups": [7] } }),
    );
    sandbox.run(0, "waive d radio-group-missing --reason Später");
    edit(
        &sandbox,
        "siren S-02",
        &json!({ "status": "out-of-service" }),
    );
    sandbox.run(0, "overview d").says("12 of 23 sirens");
}

#[test]
fn every_rule_is_explained_in_both_languages() {
    let sandbox = Sandbox::new();
    sandbox
        .run(0, "rules start-delay --lang de")
        .says("Anlaufverzögerung")
        .says("Stromnetz")
        .says("Schwere: Fehler")
        .says("NW 5.3 (Nordrhein-Westfalen, Nutzungskonzept");
    sandbox.run(2, "rules start").says("no rule “start”");
    for language in ["de", "en"] {
        let all = sandbox.json(0, &format!("rules --lang {language}"));
        assert!(column(&all["rules"], "name").contains(&"lock-time-short"));
        // A message that is missing would show as its id.
        assert!(!all.to_string().contains("rule-"), "{all}");
    }
}
