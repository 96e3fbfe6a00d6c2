//! One step for many records.

use serde_json::json;

use crate::support::Sandbox;

#[test]
fn a_sender_goes_onto_all_whitelists_and_off_one() {
    let sandbox = Sandbox::with("by");
    sandbox.run(
        0,
        r#"add d sender {"issi":1000077,"name":"Neu","kind":"other"}"#,
    );
    let before = sandbox.dump("d");
    let assign = "assign d whitelist --all --add 1000077";
    let expected = json!({ "records": 2, "devices": { "sirens": 1, "pagers": 2 } });
    assert_eq!(sandbox.json(0, &format!("{assign} --dry-run")), expected);
    assert_eq!(sandbox.dump("d"), before);
    assert_eq!(sandbox.json(0, assign), expected);
    assert_eq!(sandbox.json(0, assign)["records"], 0);

    let removal = sandbox.json(0, "assign d whitelist Pager --remove 1000077");
    assert_eq!(removal["devices"], json!({ "sirens": 0, "pagers": 2 }));
    sandbox.run(0, "undo d");
    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn an_assignment_is_whole_or_absent() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    let said = sandbox.run(2, "assign d siren AD-01 AD-99 --remove A-Dorf");
    said.says("AD-99");
    sandbox
        .run(2, "assign d siren AD-01 --add Nirgends")
        .says("Nirgends");
    sandbox.run(2, "assign d loop --all --add A-Dorf");
    assert_eq!(sandbox.dump("d"), before);
    sandbox.run(0, "assign d siren AD-01 --remove A-Dorf");
    assert_eq!(
        sandbox.dump("d")["sirens"][0]["areas"],
        json!(["Landkreis"])
    );
}

#[test]
fn a_swapped_issi_is_left_nowhere() {
    // Once for an ISSI that is new, and once for one that stands beside the old one already.
    for new in ["1000555", "1000900"] {
        let sandbox = Sandbox::with("by");
        sandbox.run(
            0,
            r#"add d sender {"issi":1000900,"name":"Ersatz","kind":"dispatch"}"#,
        );
        sandbox.run(0, "assign d whitelist --all --add 1000900");
        let targets = json!({
            "feedback_targets": [1_000_001, 1_000_900],
            "status_targets": [{ "issi": 1_000_900 }, { "issi": 1_000_001 }],
        });
        sandbox.run(0, &format!("edit d parameter-set Standard --set {targets}"));
        sandbox.run(0, r#"edit d pager P-0001 --set {"reply_target":1000001}"#);
        let before = sandbox.dump("d");

        let effect = sandbox.json(0, &format!("swap-issi d 1000001 {new}"));
        assert_eq!(effect["devices"], json!({ "sirens": 1, "pagers": 2 }));
        let plan = sandbox.dump("d");
        assert!(!plan.to_string().contains("1000001"), "{plan}");
        assert_eq!(plan["pagers"][0]["reply_target"].to_string(), new);
        assert_eq!(
            plan["parameter_sets"][0]["feedback_targets"][0].to_string(),
            new
        );
        sandbox
            .run(2, "swap-issi d 1000001 1000002")
            .says("neither");
        sandbox.run(0, "undo d");
        assert_eq!(sandbox.dump("d"), before);
    }
}

#[test]
fn a_copy_has_nothing_that_belongs_to_the_original_alone() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, "site d AD-01 approved_on=2026-03-01");
    sandbox.run(0, "duplicate d siren AD-01 AD-02");
    let expected = json!({
        "id": "AD-02", "kind": "motor", "mowas": true, "parameter_set": "Standard",
        "areas": ["Landkreis", "A-Dorf"],
    });
    assert_eq!(sandbox.dump("d")["sirens"][1], expected);

    sandbox.run(
        0,
        r#"edit d pager P-0001 --set {"holder":"Muster","serial":"SN-1"}"#,
    );
    sandbox.run(0, "duplicate d pager P-0001 P-0003");
    let copy = &sandbox.dump("d")["pagers"][2];
    assert_eq!(copy["profiles"], json!(["FF A-Dorf"]));
    assert!(
        ["issi", "holder", "serial"]
            .iter()
            .all(|field| copy[field].is_null())
    );

    sandbox
        .run(2, "duplicate d siren AD-01 AD-02")
        .says("AD-02");
    sandbox
        .run(2, "duplicate d group 1111111 Kopie")
        .says("cannot be duplicated");
}
