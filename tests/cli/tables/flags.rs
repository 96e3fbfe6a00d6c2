//! The import's flags, and the advice that names them.

use super::{listed, new_district, sample};
use crate::support::Sandbox;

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
fn advice_works_when_followed() {
    let sandbox = new_district("BY");
    let import = "import d lists/loops-unknown-headings.csv --as loops --gssi 1234567";
    sandbox.run(2, import).says("--column 1=five-tone");
    sandbox.run(0, &format!("{import} --column 1=five-tone"));
    assert_eq!(listed(&sandbox, "loops", "sub"), ["1001", "1002"]);

    sandbox.write("t", "ISSI;Name\nkeine;A\n");
    let said = sandbox.run(2, "import d t --as senders");
    assert!(!said.err.contains("--skip-bad-rows"), "{}", said.err);
    sandbox.write("t", "ISSI;Name\nkeine;A\n1000001;B\n");
    let said = sandbox.run(2, "import d t --as senders");
    said.says("--skip-bad-rows");
}

#[test]
fn a_pagers_other_columns_are_kept_only_on_request() {
    let sandbox = new_district("BY");
    let import = "import d lists/pager-stock.csv --as pagers";
    let said = sandbox.run(0, import);
    said.says("Columns TEI, Pager-Name, Firmware-Version: not taken");
    assert_eq!(
        listed(&sandbox, "pagers", "unit kept_columns"),
        ["FF Musterhöhe;-", "FF Beispielfeld;-"]
    );
    sandbox.run(0, &format!("{import} --keep-columns"));
    assert_eq!(
        listed(&sandbox, "pagers", "kept_columns/TEI"),
        ["000000000000010", "000000000000020"]
    );
}

#[test]
fn a_hidden_sheet_is_read_only_on_request() {
    let sandbox = new_district("BY");
    sandbox.write("t", sandbox.read("sheets/hidden-sheet.xlsx"));
    let said = sandbox.run(0, "import d t --as sirens");
    said.says("“Stand 2019” is hidden");
    assert_eq!(listed(&sandbox, "sirens", "name"), ["Rathaus", "Schule"]);
    sandbox.run(0, "import d sheets/looks.xlsx --as sirens --sheet Alt");
    assert_eq!(listed(&sandbox, "sirens", "name")[0], "Turm");
}

#[test]
fn a_sheet_for_each_municipality() {
    let sandbox = new_district("BY");
    let import = "import d sheets/sheet-per-municipality.xlsx --as";
    let said = sandbox.run(0, &format!("{import} sirens"));
    said.says("“Beispielheim” holds a table too");
    let said = sandbox.run(0, &format!("{import} all --skip-sheet Beispielheim"));
    said.says("0 new");
    sandbox.run(0, &format!("{import} all"));
    let expected = ["BE-01", "BE-02", "MU-01", "MU-02"];
    assert_eq!(listed(&sandbox, "sirens", "id"), expected);
}

#[test]
fn a_number_that_lost_its_digits_is_refused() {
    for (file, value) in [("csv", "8,9E+18"), ("xlsx", "8.90E+18")] {
        let sandbox = new_district("BY");
        let import = format!("import d sheets/card-number.{file} --as pagers");
        sandbox.run(2, &import).says(value);
        sandbox.run(0, &format!("{import} --skip-bad-rows"));
        let cards = listed(&sandbox, "pagers", "security_card");
        assert_eq!(cards, ["8900000000000000102"]);
    }
    // Typed as the hex address 1E2.
    let sandbox = new_district("NW");
    let said = sandbox.run(2, "import d sheets/hex-as-power.xlsx --as sirens");
    said.says("power of ten");
}

#[test]
fn a_numbered_list_can_be_corrected_and_renumbered() {
    let sandbox = new_district("BY");
    sandbox.run(0, "import d sheets/running-sirens-1.csv --as sirens");
    let corrected =
        "Nr.;Standort;ISSI\n1;Neues Rathaus;1300101\n2;Schule;1300112\n3;Kirche;1300103\n";
    let inserted = "Nr.;Standort;ISSI\n1;Neues Rathaus;1300101\n2;Turm;1300104\n3;Schule;1300112\n\
        4;Kirche;1300103\n";
    for (list, outcome) in [
        (corrected, "0 new, 2 changed"),
        (inserted, "1 new, 0 changed"),
    ] {
        sandbox.write("t", list);
        sandbox.run(0, "import d t --as sirens").says(outcome);
    }
    let replaced = corrected.replace("Kirche;1300103", "Mast;1300199");
    sandbox.write("t", replaced);
    sandbox
        .run(2, "import d t --as sirens")
        .says("--column 1=id");
    sandbox.run(0, "import d t --as sirens --column 1=id");
    assert_eq!(
        listed(&sandbox, "sirens", "id name"),
        ["1;Neues Rathaus", "2;Schule", "3;Mast", "Turm;Turm"]
    );
}

#[test]
fn a_refusal_names_the_flag_that_solves_it() {
    let sandbox = new_district("BY");
    for (table, kind, flag) in [
        ("Nr.;ISSI\n1;1400001\n", "all", "--as sirens"),
        (
            "Nr.;Rechtswert;Hochwert\nA;4463156,72;5373703,72\n",
            "sirens",
            "--epsg 31468",
        ),
    ] {
        sandbox.write("t", table);
        sandbox
            .run(2, &format!("import d t --as {kind}"))
            .says(flag);
    }
    sandbox
        .run(0, "import d t --as sirens --epsg 31468")
        .says("1 new");
}

const PAGERS: &str = "Nr.;Einheit;Träger;ISSI;Schleifen\n\
    P1;FF Au;Anna;1400001;28 401\n\
    P2;FF Au;Max;1400002;28 402, 28 403\n\
    P3;FF Au;Resi;1400003;28402/18818\n";

#[test]
fn unknown_loops_are_created_only_on_request() {
    let sandbox = new_district("BY");
    sandbox.write("t", PAGERS);
    let import = "import d t --as pagers";
    sandbox
        .run(2, import)
        .says("“28 402” (sub-address 8402): 2 pagers, first in row 3")
        .says("--create-loops");
    let import = format!("{import} --create-loops");
    sandbox.run(2, &import).says("--gssi");
    assert!(listed(&sandbox, "loops", "sub").is_empty());

    let import = format!("{import} --gssi 1111111");
    sandbox.run(0, &import).says("3 new");
    // BY 2.3.1.4: a code loses its first digit.
    assert_eq!(
        listed(&sandbox, "loops", "sub five_tone"),
        ["8401;28401", "8402;28402", "8403;28403", "18818;-"]
    );
    sandbox.run(0, &import).says("3 unchanged");

    sandbox.write(
        "t",
        "Nr.;ISSI;28 401;28 404\nP4;1400004;x;x\nP5;1400005;;ja\n",
    );
    sandbox.run(0, "import d t --as pagers --create-loops");
    let profiles = listed(&sandbox, "profiles", "loops/0/sub loops/1/sub");
    assert!(profiles.contains(&"8401;8404".to_owned()), "{profiles:?}");
    assert!(profiles.contains(&"8404;-".to_owned()), "{profiles:?}");
}

#[test]
fn unknown_loops_in_words_or_on_the_sirens_group_are_not_created() {
    let sandbox = new_district("BY");
    let import = "import d t --as pagers --create-loops --gssi 1234567 --skip-bad-rows";
    for cell in [
        "Tagalarm",
        "24h",
        "28 4011",
        "28401/02",
        "29 999",
        "1111111/8401",
    ] {
        sandbox.write("t", format!("Nr.;ISSI;Schleifen\nP1;1400001;{cell}\n"));
        sandbox.run(0, import).says("It gives no address");
    }
    assert!(listed(&sandbox, "loops", "sub").is_empty());

    let sandbox = with_list("NW", "nw-musterstadt.csv");
    sandbox.run(0, "import d t --as sirens --gssi 1234567");
    sandbox.write("t", PAGERS);
    sandbox.run(0, import).says("is the sirens’ group");
    assert!(listed(&sandbox, "loops", "sub").is_empty());
}

#[test]
fn a_preview_lists_what_is_overwritten_first() {
    let sandbox = new_district("BY");
    sandbox.write("t", "Nr.;Standort;ISSI\nS-9;Turm;1300104\n");
    sandbox.run(0, "import d t --as sirens");
    sandbox.write(
        "t",
        "Nr.;Standort;ISSI\nS-1;Schule;1300101\nS-9;Turm;1300103\n",
    );
    let preview = sandbox.json(0, "import d t --as sirens --dry-run");
    assert_eq!(preview["changes"][0]["record"]["key"], "S-9");
    assert_eq!(preview["changes"][1]["record"]["key"], "S-1");
}

#[test]
fn words_for_an_issi_get_advice() {
    let sandbox = new_district("BY");
    for cell in ["folgt", "fehlt noch", "?"] {
        sandbox.write("t", format!("Nr.;Standort;ISSI\nS-1;Turm;{cell}\n"));
        let said = sandbox.run(2, "import d t --as sirens");
        said.says("Leave the cell empty");
    }
}
