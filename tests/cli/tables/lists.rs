//! Headings and values as people choose them.

use super::{example_district, listed, new_district};

#[test]
fn a_type_gives_the_kind_and_is_kept() {
    let sandbox = new_district("NW");
    sandbox.run(0, "import d lists/siren-types.csv --as sirens");
    sandbox.write(
        "t",
        "Nr.;Typ\nU1;ECN 1200\nU2;Motor, bald elektronisch\nU3;Motor\n",
    );
    let said = sandbox.run(0, "import d t --as sirens");
    said.says("Rows 2–3: the type does not tell");
    assert_eq!(
        listed(&sandbox, "sirens", "kind kept_columns/Typ"),
        [
            "electronic;Elektronische Sirene 900 W",
            "motor;Motorsirene E 57",
            "electronic;elektronisch (Mast)",
            "motor;E 57",
            "-;ECN 1200",
            "-;Motor, bald elektronisch",
            "motor;-",
        ]
    );
}

#[test]
fn a_house_number_joins_its_street() {
    for heading in ["Haus-Nr.", "Hausnummer", "HNr", "Hs.-Nr.", "House number"] {
        let sandbox = new_district("NW");
        let list = String::from_utf8(sandbox.read("lists/house-number.csv")).unwrap();
        sandbox.write("t", list.replace("Haus-Nr.", heading));
        sandbox.run(0, "import d t --as sirens");
        assert_eq!(
            listed(&sandbox, "sirens", "site/address"),
            ["Musterweg 12a", "Beispielallee 3", "Am Probeplatz"]
        );
    }
    let sandbox = new_district("NW");
    sandbox.write("t", "Nr.;Straße;Nr.\nH1;Musterweg;12a\n");
    sandbox.run(0, "import d t --as sirens");
    let found = listed(&sandbox, "sirens", "id site/address");
    assert_eq!(found, ["H1;Musterweg 12a"]);
}

#[test]
fn values_are_not_taken_for_headings() {
    let json = r#"[{"Geräteart": "Pager", "ISSI": 5900001, "Fachdienst": "Feuerwehr"},
        {"Geräteart": "Pager", "ISSI": 5900002, "Fachdienst": "Rettungsdienst"}]"#;
    for file in ["lists/data-row-as-header.csv", "t"] {
        let sandbox = new_district("BY");
        sandbox.write("t", json);
        sandbox.run(0, &format!("import d {file} --as pagers"));
        assert_eq!(listed(&sandbox, "pagers", "issi"), ["5900001", "5900002"]);
    }
}

#[test]
fn the_headings_tell_the_kind() {
    for (kind, list) in [
        (
            "loops",
            "5-Tonfolge;Sirenenprogramm;Bezeichnung\n28701;F;FF Süd\n",
        ),
        ("senders", "ISSI;Name;Art\n1000001;ILS;Leitstelle\n"),
        ("areas", "Name;Ebene;Adresse\nKreis;Landkreis;4095\n"),
        ("sirens", "Standort;Schleife\nRathaus;28701 F\n"),
        ("pagers", "ISSI;Feuerwehr\n1400001;FF Süd\n"),
    ] {
        let sandbox = new_district("BY");
        sandbox.write("t", list);
        let summary = sandbox.json(0, "import d t --as all --gssi 1234567");
        assert_eq!(summary["sheets"][0]["kind"], kind);
        assert_eq!(summary["added"], 1);
    }
    let sandbox = new_district("BY");
    sandbox.write("t", "Nr.;ISSI\n1;1400001\n");
    sandbox.run(2, "import d t --as all").says("--as sirens");
}

#[test]
fn profiles_are_named_after_their_unit_and_loops() {
    let sandbox = new_district("BY");
    sandbox.write(
        "t",
        "5-Tonfolge;Name\n28701;FF Süd Vollalarm\n28702;FF Süd Tag\n28703;SEG\n",
    );
    sandbox.run(0, "import d t --as loops --gssi 1234567");
    let matrix = "Nr.;Einheit;28701;28702;28703\nA;FF Süd;x;x;\nB;FF Süd;x;;\nC;;;;x\n";
    sandbox.write("t", matrix);
    sandbox.run(0, "import d t --as pagers");
    assert_eq!(
        listed(&sandbox, "pagers", "profiles/0"),
        ["FF Süd: Vollalarm + Tag", "FF Süd: Vollalarm", "SEG"]
    );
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
fn a_list_of_members() {
    let sandbox = new_district("BY");
    let said = sandbox.run(0, "import d lists/members.csv --as pagers");
    said.says("Row 4: not taken");
    let expected = ["5900001;Erika Musterfrau", "5900002;Max Mustermann"];
    assert_eq!(listed(&sandbox, "pagers", "id holder"), expected);
    sandbox.write("t", "Name;Vorname;ISSI\nMusterfrau;Erika;5900001\n");
    sandbox.run(0, "import d t --as pagers").says("1 unchanged");
}

#[test]
fn an_issi_with_country_and_network() {
    for kind in ["pagers", "sirens", "senders"] {
        let sandbox = new_district("BY");
        sandbox.run(0, &format!("import d lists/long-issi.csv --as {kind}"));
        let expected = ["5900001", "5900002", "5900003"];
        assert_eq!(listed(&sandbox, kind, "issi"), expected);
        for foreign in ["232100105900001", "262-1002-5900002"] {
            sandbox.write("t", format!("Nr.;ISSI\nP9;{foreign}\n"));
            let said = sandbox.run(2, &format!("import d t --as {kind}"));
            said.says("262-1001");
        }
    }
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
fn a_list_with_issis_alone_updates_the_sirens_that_have_them() {
    let sandbox = example_district();
    let before = listed(&sandbox, "sirens", "id name kind areas position");
    let said = sandbox.run(0, "import d lists/completion-notice.csv --as sirens");
    said.says("Row 4: not taken").says("Row 1: not taken");
    let after = listed(&sandbox, "sirens", "id name kind areas position");
    assert_eq!(after, before);
    assert_eq!(listed(&sandbox, "sirens", "site/address"), ["Musterweg 1"]);
}

#[test]
fn sites_of_one_name_in_two_municipalities() {
    let sandbox = new_district("BY");
    sandbox.write(
        "t",
        "Standort;Gemeinde\nRathaus;Musterdorf\nRathaus;Demoheim\n",
    );
    sandbox.run(0, "import d t --as sirens");
    sandbox.run(0, "import d t --as sirens").says("2 unchanged");
    assert_eq!(
        listed(&sandbox, "sirens", "id municipality"),
        ["Demoheim Rathaus;Demoheim", "Rathaus;Musterdorf"]
    );
}

#[test]
fn the_official_key_tells_municipalities_apart() {
    let sandbox = new_district("BY");
    let list =
        "Nr.;Gemeinde;AGS;Ort\nA;Neustadt;9171123;Berg\nB;Neustadt;09172001;\nC;Neust.;09171123;\n";
    sandbox.write("t", list);
    sandbox.run(0, "import d t --as sirens");
    assert_eq!(
        listed(&sandbox, "sirens", "municipality locality"),
        ["Neustadt;Berg", "Neustadt (09172001);-", "Neustadt;-"]
    );
}
