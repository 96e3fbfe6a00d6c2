//! When a siren counts as proven. The controller is the pymodbus one, since practice never counts.

use serde_json::{Value, json};

use crate::peers::Peer;
use crate::support::{Sandbox, repository};

const PROGRAM: &str = "program d E-001 --port near --yes";
const SENDERS: &str = "1000001\n7413215\n7413216\n8379956\n8379957\n8139917\n8139918\n";
/// NW 4.3: the first hex digit is the programme; the areas are 000 and 190.
const ADDRESSES: &str = "3333333 0x1000 Probe\n3333333 0x1190 Probe\n\
    3333333 0x2000 Feuerwehralarmierung\n3333333 0x2190 Feuer\n\
    3333333 0x3000 Katastrophenalarm\n3333333 0x3190 Bevölkerungswarnung\n\
    3333333 0x4000 Entwarnung\n3333333 0x4190 Entwarnung\n";

fn essen() -> Sandbox {
    let sandbox = Sandbox::with("nw");
    sandbox.write("table", format!("{ADDRESSES}{SENDERS}"));
    sandbox
}

fn programmed() -> (Sandbox, Peer) {
    let sandbox = essen();
    let peer = Peer::start(&sandbox, "open");
    sandbox.run(0, PROGRAM).says("Proven");
    (sandbox, peer)
}

/// Also checks that the exit code, the rule, the route and the overview all agree with it.
#[track_caller]
fn state_of(sandbox: &Sandbox, file: &str, siren: &str) -> String {
    let output = sandbox
        .command("alarmwart", &format!("proof {file} {siren} --json"))
        .output()
        .unwrap();
    let proof: Value = serde_json::from_slice(&output.stdout).unwrap();
    let is_proven = proof["state"] == "proven";
    assert_eq!(output.status.code(), Some(i32::from(!is_proven)));
    let route = sandbox.json(0, &format!("route {file}"));
    assert_eq!(find(&route["sirens"], "id", siren).is_none(), is_proven);
    let overview = sandbox.json(0, &format!("overview {file}"));
    let stages = &find(&overview["sirens"], "id", siren).unwrap()["stages"];
    assert_eq!(
        stages.as_array().unwrap().contains(&json!("verified")),
        is_proven
    );
    proof["state"].as_str().unwrap().to_owned()
}

#[track_caller]
fn state(sandbox: &Sandbox) -> String {
    state_of(sandbox, "d", "E-001")
}

fn find<'a>(list: &'a Value, field: &str, wanted: &str) -> Option<&'a Value> {
    list.as_array()
        .unwrap()
        .iter()
        .find(|item| item[field] == wanted)
}

/// The kinds of the facts that have this status, each once.
fn kinds(sandbox: &Sandbox, status: &str) -> Vec<String> {
    let proof = sandbox.json(1, "proof d E-001");
    let facts = proof["facts"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|fact| fact["status"] == status);
    let mut kinds: Vec<_> = facts
        .map(|fact| fact["kind"].as_str().unwrap().to_owned())
        .collect();
    kinds.dedup();
    kinds
}

fn edit(sandbox: &Sandbox, record: &str, patch: &str) {
    sandbox.run(0, &format!("edit {record} --set {patch}"));
}

/// Changes the controller from a district file of its own, as somebody else's laptop would.
fn tamper(sandbox: &Sandbox, record: &str, patch: &str) {
    sandbox.run(0, "load other examples/nw.json");
    edit(sandbox, &format!("other {record}"), patch);
    sandbox.run(0, "program other E-001 --port near --yes");
}

fn sounds(sandbox: &Sandbox) -> Value {
    sandbox.json(
        0,
        "rehearse d --from 1000001 --gssi 3333333 --sub 0x2190 --held",
    )["sirens"]
        .clone()
}

const WRONG_SIGNAL: &str = r#"{"signals":{"fire":{"on_s":10,"off_s":10,"cycles":3}}}"#;

#[test]
fn nothing_is_written_or_confirmed_for_an_incomplete_siren() {
    for patch in [
        r#"{"parameter_set":null}"#,
        r#"{"areas":null}"#,
        r#"{"kind":null}"#,
    ] {
        let sandbox = essen();
        edit(&sandbox, "d siren E-001", patch);
        // A port that was opened would fail with 3.
        sandbox
            .run(1, "program d E-001 --port no-such-port --yes")
            .says("still lacks");
        sandbox
            .run(1, "confirm d E-001 --ticked-off")
            .says("still lacks");
        sandbox
            .run(1, "confirm d E-001 --shown table")
            .says("still lacks");
        assert_eq!(state(&sandbox), "incomplete");
    }
}

#[test]
fn a_table_clears_only_what_it_has_a_column_for() {
    let (sandbox, _peer) = programmed();
    tamper(&sandbox, "parameter-set Standard", WRONG_SIGNAL);
    sandbox.run(1, "verify d E-001 --port near");
    sandbox.run(0, "confirm d E-001 --shown table");
    sandbox.run(0, "confirm d E-001 --ticked-off");
    assert_eq!(kinds(&sandbox, "contradicted"), ["signal"]);
    sandbox.write(
        "signals",
        "Zyklen;Programm;Ein (s);Aus (s)\n3;Feuer;12;12\n",
    );
    sandbox.run(0, "confirm d E-001 --shown signals");
    assert_eq!(state(&sandbox), "proven");
}

#[test]
fn a_change_reopens_the_facts_that_it_touches_and_no_others() {
    let (sandbox, _peer) = programmed();
    edit(
        &sandbox,
        "d parameter-set Standard",
        r#"{"lock_time_s":180}"#,
    );
    sandbox.run(0, "confirm d E-001 --shown table");
    assert_eq!(kinds(&sandbox, "open"), ["lock-time"]);
    let sheet = sandbox.json(0, "sheet d E-001");
    let lock_time =
        json!({ "field": "timing", "timing": "lock_time_s", "held": 120, "wanted": 180 });
    assert_eq!(sheet["lines"].as_array().unwrap().len(), 1);
    assert_eq!(sheet["lines"][0]["values"], lock_time);
    sandbox.run(0, "undo d");
    assert_eq!(state(&sandbox), "proven");

    // Undoing the plan does not undo what the installer has entered.
    sandbox.run(0, "redo d");
    sandbox.run(0, "confirm d E-001 --ticked-off");
    sandbox.run(0, "undo d");
    assert_eq!(kinds(&sandbox, "open"), ["lock-time"]);
}

#[test]
fn neither_ticks_nor_a_table_prove_a_siren() {
    let sandbox = essen();
    assert_eq!(state(&sandbox), "unproven");
    sandbox.run(0, "confirm d E-001 --ticked-off");
    assert_eq!(kinds(&sandbox, "confirmed"), ["timing"]);
    assert_eq!(
        sandbox.json(0, "route d")["sirens"][0]["holding"],
        "unknown"
    );
    assert_eq!(sounds(&sandbox), json!([]));
    sandbox.run(0, "confirm d E-001 --shown table");
    assert_eq!(state(&sandbox), "partial");
    assert_eq!(
        kinds(&sandbox, "open"),
        ["reply-rule", "signal", "target", "lock-time", "behaviour"]
    );
    assert_eq!(
        sandbox.json(1, "proof d E-001")["next_steps"][0]["remedy"],
        "bench-test"
    );
}

#[test]
fn a_difference_that_the_user_declines_to_write_stands() {
    let (sandbox, _peer) = programmed();
    tamper(&sandbox, "parameter-set Standard", WRONG_SIGNAL);
    sandbox.run(0, "program d E-001 --port near --dry-run");
    assert_eq!(state(&sandbox), "proven");
    sandbox.run(1, "program d E-001 --port near");
    assert_eq!(state(&sandbox), "contradicted");
    assert_eq!(sounds(&sandbox)[0]["signal"]["on_s"], 10);
    sandbox.run(0, PROGRAM);
    assert_eq!(state(&sandbox), "proven");
}

#[test]
fn a_fact_that_the_description_has_no_field_for_stays_open() {
    let sandbox = essen();
    let _peer = Peer::start(&sandbox, "open");
    let description =
        std::fs::read_to_string(repository("crates/device/descriptions/open-tse.toml")).unwrap();
    let lines = description
        .lines()
        .filter(|line| !line.starts_with("lock_time_s") && !line.starts_with("self_test_h"));
    sandbox.write("lesser.toml", lines.collect::<Vec<_>>().join("\n"));
    sandbox
        .run(0, &format!("{PROGRAM} --device lesser.toml"))
        .says("Partly proven");
    assert_eq!(kinds(&sandbox, "open"), ["lock-time"]);
}

#[test]
fn evidence_follows_the_siren_and_not_its_id() {
    let (sandbox, _peer) = programmed();
    edit(&sandbox, "d siren E-001", r#"{"id":"E-007"}"#);
    assert_eq!(state_of(&sandbox, "d", "E-007"), "proven");
    sandbox.run(0, "undo d");
    sandbox.run(0, "pack d -o package");
    sandbox.run(0, "merge copy package");

    let mut siren = sandbox.dump("d")["sirens"][0].clone();
    siren["name"] = "Neubau".into();
    sandbox.run(0, "delete d siren E-001");
    sandbox.run(0, &format!("add d siren {siren}"));
    assert_eq!(state(&sandbox), "unproven");
    sandbox.run(0, "merge d package");
    assert_eq!(state(&sandbox), "unproven");
    sandbox.run(0, "pack d -o package");
    sandbox.run(0, "merge copy package");
    assert_eq!(state_of(&sandbox, "copy", "E-001"), "unproven");
    sandbox.run(0, "undo copy");
    assert_eq!(state_of(&sandbox, "copy", "E-001"), "proven");
}

#[test]
fn a_plan_with_two_ids_swapped_proves_neither() {
    for issis in [
        [json!(1_200_001), json!(1_200_002)],
        [Value::Null, Value::Null],
    ] {
        let sandbox = essen();
        let _peer = Peer::start(&sandbox, "open");
        let mut plan = sandbox.dump("d");
        let mut sirens = [plan["sirens"][0].clone(), plan["sirens"][0].clone()];
        sirens[1]["name"] = "Schule".into();
        for ids in [["E-001", "E-002"], ["E-002", "E-001"]] {
            for place in 0..2 {
                sirens[place]["id"] = ids[place].into();
                sirens[place]["issi"] = issis[place].clone();
            }
            plan["sirens"] = json!(sirens);
            sandbox.write("plan.json", plan.to_string());
            sandbox.run(0, "load d plan.json");
            if ids[0] == "E-001" {
                sandbox.run(0, PROGRAM);
            }
        }
        assert_eq!(
            [state(&sandbox), state_of(&sandbox, "d", "E-002")],
            ["unproven"; 2]
        );
        sandbox.run(0, "undo d");
        assert_eq!(state(&sandbox), "proven");
    }
}

#[test]
fn evidence_stops_counting_when_the_controller_is_another() {
    let (sandbox, _peer) = programmed();
    sandbox.run(0, "site d E-001 controller_serial=py-1");
    assert_eq!(state(&sandbox), "proven");
    for patch in [
        r#"{"site":{"controller_serial":"PY-2"}}"#,
        r#"{"issi":1200009}"#,
    ] {
        edit(&sandbox, "d siren E-001", patch);
        assert_eq!(state(&sandbox), "unproven");
        sandbox.run(0, "proof d E-001 --same-controller");
    }

    let other = r#"{"id":"E-002","kind":"motor","parameter_set":"Standard","areas":["Vollalarm"]}"#;
    sandbox.run(0, &format!("add d siren {other}"));
    sandbox
        .run(1, "adopt d E-002 --port near")
        .says("belongs to siren E-001");
    sandbox
        .run(1, "adopt d E-003 --port near")
        .says("belongs to siren E-001");
    sandbox.run(0, "program d E-002 --port near --yes --replaced");
    assert_eq!(
        [state(&sandbox), state_of(&sandbox, "d", "E-002")],
        ["unproven", "proven"]
    );
    sandbox.run(1, "proof d E-001 --same-controller");
    sandbox.run(0, "pack d -o part --siren E-001");
    sandbox.run(0, "merge copy part");
    assert_eq!(state_of(&sandbox, "copy", "E-001"), "unproven");
}

#[test]
fn a_table_belongs_to_the_first_serial_number_that_becomes_known() {
    let sandbox = essen();
    sandbox.run(0, "confirm d E-001 --shown table");
    sandbox.run(0, "site d E-001 controller_serial=A-1");
    assert_eq!(state(&sandbox), "partial");
    sandbox.run(0, "site d E-001 controller_serial=B-2");
    assert_eq!(state(&sandbox), "unproven");
}

#[test]
fn neither_a_backup_nor_a_later_clock_takes_bad_news_back() {
    let (sandbox, _peer) = programmed();
    sandbox.write("backup", sandbox.read("d"));
    sandbox.write("laptop", sandbox.read("d"));
    tamper(&sandbox, "parameter-set Standard", WRONG_SIGNAL);
    sandbox.run(1, "verify d E-001 --port near");
    sandbox.run(0, "backups d --go-back-to backup --yes");
    assert_eq!(state(&sandbox), "contradicted");

    // The laptop's good run has the later time stamp, but knew nothing of the bad one.
    sandbox.run(0, "program laptop E-001 --port near --yes");
    sandbox.run(0, "pack laptop -o package");
    sandbox.run(0, "merge d package");
    assert_eq!(state(&sandbox), "contradicted");
    sandbox.run(0, "verify d E-001 --port near");
    assert_eq!(state(&sandbox), "proven");
}

#[test]
fn a_copy_of_some_sirens_is_blocked_by_what_it_cannot_see() {
    let sandbox = essen();
    sandbox.run(0, r#"add d pager {"id":"P-1","issi":1200001}"#);
    sandbox.run(0, "pack d -o part --siren E-001");
    sandbox.run(0, "merge copy part");
    assert_eq!(sandbox.dump("copy")["pagers"], json!([]));
    sandbox
        .run(1, "program copy E-001 --port no-such-port --yes")
        .says("duplicate-issi");
    sandbox.run(0, "pack copy -o back --siren E-001");

    edit(&sandbox, "d pager P-1", r#"{"issi":1400001}"#);
    sandbox.run(0, "merge d back");
    sandbox.run(0, "sheet d E-001");
    for flags in [" --siren E-001", ""] {
        sandbox.write("field", sandbox.read("copy"));
        sandbox.run(0, &format!("pack d -o newer{flags}"));
        sandbox.run(0, "merge field newer");
        sandbox.run(0, "sheet field E-001");
    }
}

#[test]
fn a_released_read_back_still_proves_in_copies_that_were_migrated_apart() {
    let sandbox = Sandbox::new();
    let sample = |name| std::fs::read(repository(&format!("tests/samples/{name}"))).unwrap();
    sandbox.write("released", sample("package-1.awpaket"));
    for file in ["d", "copy"] {
        sandbox.write(file, sample("district-1.alarmwart"));
    }
    assert_eq!(state_of(&sandbox, "d", "AD-01"), "proven");
    assert!(
        sandbox.read("d") == sample("district-1.alarmwart"),
        "reading changed the file"
    );
    edit(&sandbox, "d siren AD-01", r#"{"id":"AD-77"}"#);
    sandbox.run(0, "merge d released");
    assert_eq!(state_of(&sandbox, "d", "AD-77"), "proven");

    sandbox.write("table", "1000001\n");
    sandbox.run(1, "confirm copy AD-01 --shown table");
    sandbox.run(0, "pack copy -o package");
    sandbox.run(0, "merge d package");
    assert_eq!(state_of(&sandbox, "d", "AD-77"), "contradicted");
}

#[test]
fn a_makers_table_may_have_headings_in_any_order() {
    let sandbox = essen();
    let mut table =
        "Muster-Tool 3.1\n\nNr.;Signal;Programm;Subadresse (hex);Verzögert;Bemerkung;GSSI;Raum\n"
            .to_owned();
    let programmes = [
        ("Probe", "1 x 12 s"),
        ("Feuer", "3x12/12"),
        ("Warnung", "15 × 2 s, 2 s Pause"),
        ("Entwarnung", "1x60"),
    ];
    for (digit, (programme, signal)) in (1..).zip(programmes) {
        table += &format!("{digit};{signal};{programme};{digit}000;ja;Stadt;3333333;Keller\n");
        table += &format!("{digit};{signal};{programme};{digit}190;;;3333333;Keller\n");
    }
    table += "Name;ISSI;MoWaS\nLeitstelle;1000001;nein\n";
    for issi in SENDERS.lines().skip(1) {
        table += &format!("MoWaS 1;{issi};x\n");
    }
    table += "Parameter;Wert\nSperrzeit;2 min\nStatusziel;1000900\nAntwortfenster (s);60\n";
    sandbox.write("table", &table);
    sandbox
        .run(0, "confirm d E-001 --shown table --dry-run")
        .says("“Raum” is not known");
    assert_eq!(state(&sandbox), "unproven");
    sandbox.run(0, "confirm d E-001 --shown table");
    assert_eq!(kinds(&sandbox, "open"), ["behaviour", "timing"]);
    sandbox.write(
        "table",
        table.replace("2 min", "3 min").replace("3x12/12", "3x12/6"),
    );
    sandbox.run(1, "confirm d E-001 --shown table");
    assert_eq!(kinds(&sandbox, "contradicted"), ["signal", "lock-time"]);
}

#[test]
fn no_cell_of_a_makers_table_is_silently_ignored() {
    let sandbox = essen();
    for (table, refusal) in [
        (
            "3333333 12288 Warnung Nord Feuer",
            "“Warnung Nord Feuer” is not the name",
        ),
        ("3333333 12288 keine Warnung", "“keine Warnung”"),
        ("3333333 12288 Warnung 4", "“Warnung 4”"),
        ("3333333 Warnung", "programme is missing"),
        ("Feuer 3333333 12288 Warnung", "needs headings"),
        (
            "GSSI;Sub;Programm;Ersatz\n3333333;12288;Warnung;Feuer",
            "unknown column (“Ersatz”)",
        ),
        (
            "GSSI;Sub;Programm;Gesperrt\n3333333;12288;Warnung;ja",
            "unknown column (“Gesperrt”)",
        ),
        (
            "GSSI;Dez;Hex;Programm\n3333333;12288;4000;Warnung",
            "decimal and in hex",
        ),
        ("GSSI;Sub;Programm\n3333333;;Warnung", "needs a GSSI"),
        ("Sperrzeit 120\nSperrzeit 180", "Another value"),
        ("Nur ein Titel", "no address"),
    ] {
        sandbox.write("table", table);
        sandbox
            .run(2, "confirm d E-001 --shown table")
            .says(refusal);
    }
    assert_eq!(state(&sandbox), "unproven");
    sandbox.write("table", "ISSI;Aktiv;Kanal\n1000001;nein;ja\n7413215;ja;ja");
    let compared = sandbox.json(1, "confirm d E-001 --shown table --heading Kanal=ignored");
    assert_eq!(
        compared["differences"][0]["values"]["wanted"]["issi"],
        1_000_001
    );
}

#[test]
fn the_commissioning_record_says_what_the_proof_says() {
    let (sandbox, _peer) = programmed();
    let pages = || {
        sandbox.run(0, "report d --siren E-001 -o record.pdf");
        let words = sandbox.tool(0, "pdftotext", "record.pdf -").out;
        let pages = words.split_terminator('\x0C');
        pages
            .map(|page| page.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect::<Vec<_>>()
    };
    let proven = pages();
    assert!(
        proven[0].contains("Proven: All") && proven.concat().contains("controller PY-1"),
        "{proven:?}"
    );
    assert!(!proven[0].contains("No complete proof"));

    edit(
        &sandbox,
        "d parameter-set Standard",
        r#"{"lock_time_s":180}"#,
    );
    edit(&sandbox, "d siren E-001", r#"{"name":"Turm水"}"#);
    let open = pages();
    assert!(
        open[0].contains("No complete proof. Partly proven: 1 of"),
        "{open:?}"
    );
    assert!(open.concat().contains("last found “120 s”"));
    assert!(open.concat().contains("Characters that the font lacks"));
    for (number, page) in (1..).zip(&open) {
        assert!(
            page.contains("E-001 · Turm[U+6C34]") && page.contains("Made on"),
            "{page}"
        );
        assert!(
            page.contains(&format!("Page {number} of {}", open.len())),
            "{page}"
        );
    }
}
