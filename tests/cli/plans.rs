use serde_json::json;

use crate::support::Sandbox;

#[test]
fn the_examples_load_check_and_dump() {
    for example in ["by", "bw", "nw"] {
        let sandbox = Sandbox::with(example);
        assert_eq!(sandbox.json(0, "check d")["errors"], 0);
        sandbox.write("dump.json", sandbox.run(0, "dump d").out);
        assert_eq!(
            sandbox.json(0, "load d dump.json"),
            json!({ "added": 0, "changed": 0, "deleted": 0 })
        );
    }
}

#[test]
fn every_demo_is_without_errors_and_passes_the_warntag() {
    let sandbox = Sandbox::new();
    for state in ["BY", "BW", "NW", "other"] {
        sandbox.run(
            0,
            &format!("demo {state} --state {state} --sirens 90 --pagers 300"),
        );
        sandbox.run(0, &format!("check {state}"));
    }
    sandbox.run(0, "warntag BY");
}

#[test]
fn addresses_are_converted_or_refused() {
    let sandbox = Sandbox::new();
    let found = sandbox.json(0, "address --state BY --five-tone 28818F");
    assert_eq!(
        [
            &found["dec"],
            &found["hex"],
            &found["area"],
            &found["programme"]
        ],
        [&json!(18818), &json!("4982"), &json!(8818), &json!("fire")]
    );
    assert_eq!(
        sandbox.json(0, "address --state BY --hex 2272")["programme"],
        json!(null)
    );
    assert_eq!(
        sandbox.json(0, "address --state BW --area 0301 --programme all-clear")["hex"],
        "9D6D"
    );
    sandbox.run(2, "address --state BY --dec 44095");
    sandbox.run(2, "address --state BY --dec 70000");
}

#[test]
fn a_bad_plan_is_refused_with_its_place_and_changes_nothing() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    let mut plan = before.clone();
    plan["sirens"][0]["areas"][0] = "Nirgendwo".into();
    sandbox.write("bad.json", plan.to_string());
    sandbox.run(2, "load d bad.json").says("Nirgendwo");
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn a_finding_is_fixed_and_the_fix_undone() {
    let sandbox = Sandbox::with("nw");
    sandbox.run(0, r#"edit d siren E-001 --set {"areas":["Stadtmitte"]}"#);
    let check = sandbox.json(1, "check d");
    assert_eq!(
        [
            &check["findings"][0]["rule"],
            &check["findings"][0]["subject"]
        ],
        ["district-area-missing", "E-001"]
    );
    sandbox.run(0, "fix d district-area-missing");
    sandbox.run(0, "check d");
    sandbox.run(0, "undo d");
    sandbox.run(1, "check d");
}

#[test]
fn a_rehearsal_names_who_reacts() {
    let sandbox = Sandbox::with("by");
    let fire = sandbox.json(0, "rehearse d --from 1000001 --gssi 1111111 --sub 0x4982");
    assert_eq!(
        [
            &fire["sirens"][0]["id"],
            &fire["sirens"][0]["programme"],
            &fire["pagers"][1]["id"]
        ],
        ["AD-01", "fire", "P-0002"]
    );
    assert_eq!(
        sandbox.json(0, "rehearse d --from 999 --gssi 1111111 --sub 18818")["sirens"],
        json!([])
    );
    sandbox
        .run(
            0,
            "rehearse d --from 1000001 --gssi 1111111 --sub 24095 --then 30:34095",
        )
        .says("stored");
}

#[test]
fn every_command_has_help_in_both_languages() {
    let sandbox = Sandbox::new();
    let overview = sandbox.run(0, "--help").out;
    let listing = overview.lines().take_while(|line| *line != "Options:");
    let commands: Vec<_> = listing
        .filter(|line| line.starts_with("  ") && !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.len() > 40);
    let manual =
        std::fs::read_to_string(crate::support::repository("docs/command-line.md")).unwrap();
    for command in commands {
        let help = sandbox.run(0, &format!("{command} --help --lang de")).out;
        assert!(
            help.contains("Aufruf:") && !help.contains(" arg-") && !help.starts_with("cli-"),
            "{help}"
        );
        assert!(
            manual.contains(&format!("`{command}")),
            "docs/command-line.md lacks {command}"
        );
    }
}
