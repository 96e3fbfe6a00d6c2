//! A siren's row makes its areas.

use crate::district::{District, on_group, sample};

const AREAS: &str = "address level programmes";

#[test]
fn gemeindenummer_and_warnbereich() {
    let mut district = District::new("BW");
    district.import_with("all", sample("districts/bw-musterkreis.csv"), &on_group());
    assert_eq!(
        district.listed("areas", AREAS),
        [
            "301;locality;[warning,all-clear]",
            "302;locality;[warning,all-clear]",
            "1100;municipality;[warning,all-clear]"
        ]
    );
    let numbers = district.listed("municipalities", "name number");
    assert_eq!(numbers, ["Beispielhausen;3", "Demoheim;11"]);
    let table = "Nr.;Gemeinde;Gemeindenummer\nX;Demoheim;12\n";
    district.refuse("sirens", table).says("number 11");
    let table = "Nr.;Gemeinde;Gemeindenummer\nX;DEMOHEIM;08999011\n";
    district.import("sirens", table);
    let demoheim = &district.listed("municipalities", "name number ags")[1];
    assert_eq!(demoheim, "Demoheim;11;08999011");
}

#[test]
fn a_hex_address() {
    let mut district = District::new("NW");
    district.import_with("all", sample("districts/nw-musterstadt.csv"), &on_group());
    let all_four = "[test,fire,warning,all-clear]";
    let expected = [0x190, 0x191, 0x0A0].map(|address| format!("{address};locality;{all_four}"));
    assert_eq!(district.listed("areas", AREAS), expected);
    assert_eq!(district.listed("sirens", "areas")[3], "-");
    district
        .refuse("sirens", "Nr.;Sirenenadresse\nX;3190\n")
        .says("0xFFE");
    district.import("sirens", "Nr.;Sub-Adresse\nX;3200\n");
    let added = &district.listed("areas", AREAS)[3];
    assert_eq!(added, "512;locality;[warning]");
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
        let mut district = District::new("BY");
        district.import_with("sirens", format!("Nr.;{columns}\nA;{cells}\n"), &on_group());
        let areas = district.listed("areas", "address programmes");
        assert_eq!(areas, expected, "{cells}");
    }
    let mut district = District::new("BY");
    for cell in ["288190 F", "28819 X", "28 8 F"] {
        district
            .refuse("sirens", format!("Nr.;Schleife\nA;{cell}\n"))
            .says(cell);
    }
}

#[test]
fn a_changed_loop_moves_the_siren_and_keeps_the_districts_area() {
    let mut district = District::example("by");
    district
        .import("sirens", "Nr.;Schleife\nAD-01;28 818 F\n")
        .says("1 unchanged");
    let table = "Nr.;Ortsteil;Schleife\nAD-01;Berg;28 819 F\n";
    let said = district.import("sirens", table);
    said.says("leaves its former area");
    assert_eq!(district.listed("sirens", "areas"), ["[Landkreis,Berg]"]);
    let berg = &district.listed("areas", "name gssi address")[1];
    assert_eq!(berg, "Berg;1111111;8819");
}
