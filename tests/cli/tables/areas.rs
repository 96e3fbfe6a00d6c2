//! A siren's row makes its areas, and a whole workbook is one change.

use super::{example_district, listed, new_district, sample};
use crate::support::Sandbox;

const AREAS: &str = "address level programmes";

fn with_list(state: &str, name: &str) -> Sandbox {
    let sandbox = new_district(state);
    sandbox.write("t", sample(&format!("districts/{name}")));
    sandbox
}

#[test]
fn a_workbook_is_one_change() {
    let sandbox = with_list("BY", "by-musterau.xlsx");
    let empty = sandbox.dump("d");
    let said = sandbox.run(2, "import d t --as all");
    said.says("--gssi");
    let import = "import d t --as all --gssi 1234567";
    sandbox
        .run(0, import)
        .says("200 new, 0 changed")
        .says("Municipality: 5 added")
        .says("Sheet “Sirenen” – Rows 1–2: not taken")
        .says("Sheet “Hinweise” holds no table");
    let plan = sandbox.dump("d");
    let counts =
        ["sirens", "pagers", "loops", "areas"].map(|kind| plan[kind].as_array().unwrap().len());
    assert_eq!(counts, [40, 120, 40, 20]);
    assert_eq!(
        listed(
            &sandbox,
            "sirens",
            "id locality areas kept_columns/Bemerkung"
        )[8],
        "S-009;Demoheim;[Demoheim];Schlüssel beim Bauhof"
    );
    let demoheim = "Demoheim;1234567;8705;[fire]".to_owned();
    assert!(listed(&sandbox, "areas", "name gssi address programmes").contains(&demoheim));

    sandbox.run(0, import).says("200 unchanged");
    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d"), empty);
}

#[test]
fn gemeindenummer_and_warnbereich() {
    let sandbox = with_list("BW", "bw-musterkreis.csv");
    sandbox.run(0, "import d t --as all --gssi 1234567");
    assert_eq!(
        listed(&sandbox, "areas", AREAS),
        [
            "301;locality;[warning,all-clear]",
            "302;locality;[warning,all-clear]",
            "1100;municipality;[warning,all-clear]"
        ]
    );
    let numbers = listed(&sandbox, "municipalities", "name number");
    assert_eq!(numbers, ["Beispielhausen;3", "Demoheim;11"]);
    sandbox.write("t", "Nr.;Gemeinde;Gemeindenummer\nX;Demoheim;12\n");
    sandbox.run(2, "import d t --as sirens").says("number 11");
    sandbox.write("t", "Nr.;Gemeinde;Gemeindenummer\nX;DEMOHEIM;08999011\n");
    sandbox.run(0, "import d t --as sirens");
    let demoheim = &listed(&sandbox, "municipalities", "name number ags")[1];
    assert_eq!(demoheim, "Demoheim;11;08999011");
}

#[test]
fn a_hex_address() {
    let sandbox = with_list("NW", "nw-musterstadt.csv");
    sandbox.run(0, "import d t --as all --gssi 1234567");
    let all_four = "[test,fire,warning,all-clear]";
    let expected = [0x190, 0x191, 0x0A0].map(|address| format!("{address};locality;{all_four}"));
    assert_eq!(listed(&sandbox, "areas", AREAS), expected);
    assert_eq!(listed(&sandbox, "sirens", "areas")[3], "-");
    sandbox.write("t", "Nr.;Sirenenadresse\nX;3190\n");
    sandbox.run(2, "import d t --as sirens").says("0xFFE");
    sandbox.write("t", "Nr.;Sub-Adresse\nX;3200\n");
    sandbox.run(0, "import d t --as sirens");
    let added = &listed(&sandbox, "areas", AREAS)[3];
    assert_eq!(added, "512;locality;[warning]");
}

#[test]
fn without_a_group_the_address_waits_on_the_siren() {
    let sandbox = with_list("NW", "nw-musterstadt.csv");
    assert_eq!(
        sandbox.json(0, "import d t --as sirens")["needs_gssi"],
        true
    );
    let waiting = listed(&sandbox, "sirens", "listed_areas/0/address");
    assert_eq!(waiting, ["400", "401", "160", "-"]);
    sandbox.run(0, "import d t --as sirens --gssi 1234567");
    assert_eq!(listed(&sandbox, "sirens", "listed_areas"), ["-"; 4]);
    assert_eq!(listed(&sandbox, "areas", "address").len(), 3);
}

#[test]
fn a_loop_as_people_write_it() {
    for (columns, cells, expected) in [
        ("Schleife", "28 819 F", &["8819;[fire]"][..]),
        ("5-Tonfolge", "28.819w", &["8819;[warning]"]),
        ("Schleife", "28819 F/W", &["8819;[fire,warning]"]),
        (
            "Schleife",
            "28819F, 28820 Warnung",
            &["8819;[fire]", "8820;[warning]"],
        ),
        (
            "Schleife 1;Schleife 2",
            "28819F;28820W",
            &["8819;[fire]", "8820;[warning]"],
        ),
        (
            "Schleife;Programme",
            "28819 F;Warnung und Entwarnung",
            &["8819;[warning,all-clear]"],
        ),
        ("Schleife", "-", &[]),
        ("Schleife", "analog", &[]),
    ] {
        let sandbox = new_district("BY");
        sandbox.write("t", format!("Nr.;{columns}\nA;{cells}\n"));
        sandbox.run(0, "import d t --as sirens --gssi 1234567");
        let areas = listed(&sandbox, "areas", "address programmes");
        assert_eq!(areas, expected, "{cells}");
    }
    let sandbox = new_district("BY");
    for cell in ["288190 F", "28819 X", "28 8 F"] {
        sandbox.write("t", format!("Nr.;Schleife\nA;{cell}\n"));
        sandbox.run(2, "import d t --as sirens").says(cell);
    }
}

#[test]
fn a_changed_loop_moves_the_siren_and_keeps_the_districts_area() {
    let sandbox = example_district();
    sandbox.write("t", "Nr.;Schleife\nAD-01;28 818 F\n");
    sandbox.run(0, "import d t --as sirens").says("1 unchanged");
    sandbox.write("t", "Nr.;Ortsteil;Schleife\nAD-01;Berg;28 819 F\n");
    let said = sandbox.run(0, "import d t --as sirens");
    said.says("leaves its former area");
    assert_eq!(listed(&sandbox, "sirens", "areas"), ["[Landkreis,Berg]"]);
    let berg = &listed(&sandbox, "areas", "name gssi address")[1];
    assert_eq!(berg, "Berg;1111111;8819");
}
