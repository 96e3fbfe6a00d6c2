//! Details as columns, analogue sirens, and the municipalities' replies.

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

const ALARM: &str = "--from 1000001 --gssi 1111111 --sub 24095 --on 10.09.2026";

/// Bavaria's example, whose siren is digital, with an analogue and a parallel one.
fn district() -> Sandbox {
    let sandbox = Sandbox::with("by");
    sandbox.write(
        "s.csv",
        "Nr.;Standort;Gemeinde;Art;Schleife;MoWaS;Status;Ansteuerung;Errichter;Türkontakt\n\
         AN;Rathaus;Bedorf;Motor;28 901 F;ja;In Betrieb;analog;Muster GmbH;ja\n\
         PA;Schule;Bedorf;Motor;28 902 F;ja;In Betrieb;analog + digital;;",
    );
    sandbox.run(0, "import d s.csv --as sirens --gssi 1111111");
    sandbox.run(0, "complete d");
    sandbox
}

fn ids(list: &Value) -> Vec<&str> {
    let items = list.as_array().unwrap().iter();
    items.map(|item| item["id"].as_str().unwrap()).collect()
}

#[test]
fn an_analogue_siren_is_counted_apart_until_it_is_converted() {
    let sandbox = district();
    let siren = &sandbox.dump("d")["sirens"][1];
    assert_eq!(siren["analogue_loop"], "28 901 F");
    assert_eq!(
        siren["site"],
        json!({ "installer": "Muster GmbH", "door_contact": true })
    );
    assert_eq!(
        sandbox.json(0, "readiness d AN")["sirens"][0]["state"],
        "analogue"
    );
    let is_judged = || sandbox.json(1, "check d").to_string().contains(r#""AN""#);
    let rehearse = "rehearse d --from 1000001 --gssi 1111111 --sub 24095";
    let reacts = || sandbox.json(0, rehearse).to_string().contains(r#""AN""#);
    let is_on_route = || ids(&sandbox.json(0, "route d")["sirens"]).contains(&"AN");
    assert_eq!([is_judged(), reacts(), is_on_route()], [false; 3]);
    let heard = sandbox.json(0, &format!("alarm-log d {ALARM} --heard AN PA"));
    assert_eq!(
        (&heard["sounded"], &heard["unexpected"]),
        (&json!(["PA"]), &json!([]))
    );
    assert_eq!(
        sandbox.json(0, "overview d")["conversion"]["municipalities"][1],
        json!({ "name": "Bedorf", "analogue": 1, "parallel": 1, "digital": 0 })
    );
    let listed = sandbox.run(
        0,
        "list d siren --view Umstellung --where Triggering=analog",
    );
    assert!(!listed.says("28 901 F").out.contains("Schule"));

    sandbox.run(2, "convert d AN --on 01.01.2999");
    assert_eq!(
        sandbox.json(0, "convert d AD-01 AN PA --on 01.10.2026")["records"],
        2
    );
    assert_eq!(sandbox.dump("d")["sirens"][1]["converted_on"], "2026-10-01");
    assert_eq!([is_judged(), reacts(), is_on_route()], [true; 3]);
}

#[test]
fn completing_says_once_for_a_whole_list_that_its_sirens_work() {
    let sandbox = Sandbox::with("by");
    sandbox.write(
        "s.csv",
        "Nr.;Gemeinde;Schleife;ISSI\nB;Bedorf;28901F;\nC;Bedorf;28902F;1300009",
    );
    sandbox.run(0, "import d s.csv --as sirens --gssi 1111111");
    sandbox.run(0, "complete d --dry-run").says("--triggering");
    sandbox.run(0, "complete d --status in-service --triggering by-issi");
    let sirens = sandbox.dump("d")["sirens"].take();
    let of = |field| json!([sirens[0][field], sirens[1][field], sirens[2][field]]);
    assert_eq!(of("status"), json!([null, "in-service", "in-service"]));
    assert_eq!(of("triggering"), json!([null, "analogue", null]));
}

#[test]
fn replies_go_out_by_municipality_and_come_back_together() {
    let sandbox = district();
    let files = sandbox.json(0, &format!("reply-sheets d -o out {ALARM}"))["files"].take();
    assert_eq!(
        files,
        json!([
            "out/A-Dorf 2026-09-10 Warning 24095.xlsx",
            "out/Bedorf 2026-09-10 Warning 24095.xlsx"
        ])
    );
    let blank = sandbox.json(0, &format!("alarm-log d out {ALARM} --dry-run"));
    assert_eq!(blank["unanswered"], json!(["AD-01", "PA"]));

    sandbox.write("a.csv", "Sirene;Gehört;Bemerkung\n1300001;x;leise");
    for bad in [
        "Nr.;Gehört\nPA;vielleicht",
        "Nr.;Gehört\nPA;ja, aber falscher Ton",
        "Nr.;Alarm an;Gehört\nPA;1111111/34095;ja",
        "Nr.;Standort;Gehört\nPA;Rathaus;ja",
        "Nr.;Alarm vom;Gehört\nPA;11.09.2025;ja",
    ] {
        sandbox.write("b.csv", bad);
        sandbox
            .run(2, &format!("alarm-log d a.csv b.csv {ALARM}"))
            .says("b.csv");
    }
    sandbox.write("b.csv", "Nr.;Standort;Gehört\n1;Rathaus;ja\n2;Schule;nein");
    sandbox.run(0, &format!("alarm-log d a.csv b.csv {ALARM}"));
    let alarm = sandbox.json(0, "alarms d 1");
    assert_eq!(
        (&alarm["sounded"], &alarm["failed"]),
        (&json!(["AD-01"]), &json!(["PA"]))
    );
    assert_eq!(alarm["sirens"][0]["note"], "leise");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs openpyxl")]
fn the_sheets_of_a_warning_are_not_those_of_its_all_clear() {
    let sandbox = district();
    sandbox.write("s.csv", "Nr.;Gemeinde\nPA;St. Veit");
    sandbox.run(0, "import d s.csv --as sirens");
    let all_clear = ALARM.replace("24095", "34095");
    sandbox.run(0, &format!("reply-sheets d -o out {ALARM}"));
    sandbox.run(0, &format!("reply-sheets d -o out {all_clear}"));
    assert!(
        sandbox
            .path("out/St. Veit 2026-09-10 All-clear 34095.xlsx")
            .exists()
    );

    let sheet = sandbox.read("out/St. Veit 2026-09-10 Warning 24095.xlsx");
    sandbox.write("blank.xlsx", sheet);
    let fill_in = "import openpyxl\nbook = openpyxl.load_workbook('blank.xlsx')\n\
                   book.active['I2'] = 'Ja, aber leise'\nbook.save('back.xlsx')";
    sandbox.write("fill_in.py", fill_in);
    sandbox.tool(0, &repository(".tools/venv/bin/python"), "fill_in.py");
    sandbox
        .run(2, &format!("alarm-log d back.xlsx {all_clear}"))
        .says("1111111/24095");
    let alarm = sandbox.json(0, &format!("alarm-log d back.xlsx {ALARM}"));
    assert_eq!(alarm["sounded"], json!(["PA"]));
    assert!(alarm.to_string().contains("Ja, aber leise"));
}

#[test]
fn an_official_key_is_corrected_if_all_sirens_agree() {
    let sandbox = district();
    let import = |rows: &str| {
        sandbox.write("s.csv", format!("Nr.;AGS\n{rows}"));
        sandbox.run(0, "import d s.csv --as sirens")
    };
    let listed = || {
        sandbox.run(
            0,
            "list d siren --columns Nr.,Gemeinde,AGS,Gemeindeschlüssel",
        )
    };
    import("AN;09177110");
    import("AN;09177999\nPA;09177999").says("09177999 in place of 09177110");
    assert!(!listed().says("09177999").out.contains("Bedorf ("));
    import("PA;09177888").says("move from “Bedorf” (09177999)");
    listed().says("Bedorf (09177888)").says("09177999");
}

#[test]
fn a_repeated_maintenance_is_recorded_once() {
    let sandbox = district();
    let entries_after = |next: &str| {
        let said = sandbox.json(0, &format!("service d AN PA --on 1.9.2026 --next {next}"));
        said["services"].as_array().unwrap().len()
    };
    let dates = ["1.9.2027", "1.9.2027", "1.9.2028", "1.9.2027"];
    assert_eq!(dates.map(entries_after), [1, 1, 2, 3]);
}

#[test]
fn status_and_triggering_can_be_answered_late() {
    let sandbox = Sandbox::with("by");
    sandbox.write("s.csv", "Nr.;Gemeinde;Schleife\nB;Bedorf;28901F");
    sandbox.run(0, "import d s.csv --as sirens --gssi 1111111");
    sandbox.run(0, "complete d").says("--status");
    sandbox
        .run(0, "complete d --status in-service")
        .says("count as errors");
    sandbox.run(0, "complete d --triggering by-issi");
    sandbox
        .run(0, "complete d --status planned")
        .says("not used");
    let siren = &sandbox.dump("d")["sirens"][1];
    assert_eq!(
        [&siren["status"], &siren["triggering"]],
        ["in-service", "analogue"]
    );
}

#[test]
fn slips_are_named() {
    let sandbox = district();
    sandbox.run(
        0,
        r#"edit d siren AN PA --set {"site":{"card_number":"K7"}}"#,
    );
    sandbox.run(
        0,
        r#"edit d siren AN --set {"analogue_loop":"123","converted_on":"2026-01-01"}"#,
    );
    let findings = sandbox.run(1, "check d");
    findings
        .says("“K7”")
        .says("“123”")
        .says("said to have been converted");
    sandbox
        .run(2, "list d siren --columns Farbe")
        .says("Installer");
    sandbox.run(2, "list d siren --save-view Anmeldung");
}
