use alarmwart_core::merge::Replica;
use alarmwart_core::plan::{Ags, Municipality, Plan, PlanError, RecordKey};
use serde_json::json;

use crate::{edited, merged, name, plan};

/// As a released version wrote it: plain names, and no list of them.
fn released() -> Plan {
    plan(
        "BY",
        json!({
            "groups": [{ "gssi": 1, "name": "G", "use": "fire" }],
            "areas": [{
                "name": "A", "level": "locality", "gssi": 1, "address": 1, "municipality": "Au"
            }],
            "sirens": [
                { "id": "S-1", "municipality": "Au" },
                { "id": "S-2", "municipality": " Au " },
                { "id": "S-3", "municipality": " " },
                { "id": "S-4", "municipality": "Berg\nund Tal" },
            ],
            "pagers": [{ "id": "P-1", "unit": "FF Au" }],
            "boundaries": [{ "name": "Au", "polygons": [] }],
        }),
    )
}

fn au() -> RecordKey {
    RecordKey::Municipality(name("Au"))
}

fn municipality_of(plan: &Plan, siren: &str) -> String {
    let siren = plan.sirens.get(siren).unwrap();
    siren.municipality.as_deref().unwrap().to_owned()
}

#[test]
fn a_plain_name_makes_its_record_and_stays_as_it_was_written() {
    let plan = released();
    assert_eq!(Vec::from_iter(plan.municipalities.keys()), [&name("Au")]);
    assert_eq!(Vec::from_iter(plan.units.keys()), [&name("FF Au")]);
    assert_eq!(municipality_of(&plan, "S-2"), " Au ");
    assert_eq!(json!(plan).get("municipalities"), None);
    assert_eq!(Plan::from_json(&json!(plan).to_string()).unwrap(), plan);
}

#[test]
fn a_rename_reaches_sirens_areas_and_the_boundary() {
    let plan = edited(&released(), &au(), |au| au["name"] = json!("Aue")).plan;
    assert_eq!(municipality_of(&plan, "S-1"), "Aue");
    assert_eq!(municipality_of(&plan, "S-2"), "Aue");
    assert_eq!(json!(plan)["areas"][0]["municipality"], "Aue");
    assert_eq!(Vec::from_iter(plan.boundaries.keys()), [&name("Aue")]);
    assert_eq!(Vec::from_iter(plan.municipalities.keys()), [&name("Aue")]);
}

#[test]
fn a_municipality_in_use_is_not_deleted() {
    let refusal = released().delete(&[au()]).unwrap_err();
    assert!(matches!(refusal, PlanError::InUse { users, .. } if users.len() == 3));
}

#[test]
fn a_rename_reaches_a_siren_that_an_old_copy_added() {
    let mine = edited(&released(), &au(), |au| au["name"] = json!("Aue"));
    let mut file = json!(released());
    let sirens = file["sirens"].as_array_mut().unwrap();
    sirens.push(json!({ "id": "S-5", "municipality": "Au" }));
    sirens.push(json!({ "id": "S-6", "municipality": "Neuau" }));
    let old_copy = Plan::from_json(&file.to_string()).unwrap();

    let plan = merged(&mine, &Replica::new(old_copy, Default::default())).unwrap();
    assert_eq!(municipality_of(&plan, "S-5"), "Aue");
    let names = Vec::from_iter(plan.municipalities.keys());
    assert_eq!(names, [&name("Aue"), &name("Neuau")]);
}

#[test]
fn copies_that_were_opened_apart_merge_what_they_learnt_of_a_municipality() {
    let mine = edited(&released(), &au(), |au| au["ags"] = json!("09999001"));
    let theirs = edited(&released(), &au(), |au| au["contact"] = json!("Bauhof"));
    let expected = json!([{ "name": "Au", "ags": "09999001", "contact": "Bauhof" }]);
    assert_eq!(
        json!(merged(&mine, &theirs).unwrap())["municipalities"],
        expected
    );
}

#[test]
fn the_official_key_tells_namesakes_apart_and_spellings_together() {
    let mut plan = released();
    let (first, second) = ("09999001".parse().ok(), "09999002".parse().ok());
    plan.put(plan.municipality_for(&name("Au"), first));
    assert_eq!(
        plan.municipality_for(&name("Markt Au"), first).name,
        name("Au")
    );
    assert_eq!(
        plan.municipality_for(&name("Au"), second).name,
        name("Au (09999002)")
    );

    let twin = Municipality {
        ags: first,
        ..Municipality::new(name("Berg"))
    };
    assert!(matches!(plan.add(twin), Err(PlanError::AgsTaken { .. })));
}

#[test]
fn an_official_key_is_read_as_people_keep_it() {
    for typed in [
        "09999001",
        "9999001",
        "09 9 99 001",
        "099995678001",
        "99995678001",
    ] {
        assert_eq!(typed.parse::<Ags>().unwrap().to_string(), "09999001");
    }
    for typed in [
        "", "09999", "17000001", "00999001", "0999900x", "+9999001", "ääää",
    ] {
        assert!(typed.parse::<Ags>().is_err(), "{typed}");
    }
}

#[test]
fn a_plan_that_only_names_a_municipality_keeps_what_was_known_of_it() {
    let known = edited(&released(), &au(), |au| au["ags"] = json!("09999001")).plan;
    let mut loaded = released();
    loaded.keep_records_of(&known);
    assert_eq!(loaded, known);
}
