//! Headings and values as people choose them.

use crate::district::{District, on_group, sample};

#[test]
fn a_type_gives_the_kind_and_is_kept() {
    let mut district = District::new("NW");
    district.import("sirens", sample("lists/siren-types.csv"));
    let table = "Nr.;Typ\nU1;ECN 1200\nU2;Motor, bald elektronisch\nU3;Motor\n";
    let said = district.import("sirens", table);
    said.says("Rows 2–3: the type does not tell");
    assert_eq!(
        district.listed("sirens", "kind kept_columns/Typ"),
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
        let mut district = District::new("NW");
        let list = String::from_utf8(sample("lists/house-number.csv")).unwrap();
        district.import("sirens", list.replace("Haus-Nr.", heading));
        assert_eq!(
            district.listed("sirens", "site/address"),
            ["Musterweg 12a", "Beispielallee 3", "Am Probeplatz"]
        );
    }
    let mut district = District::new("NW");
    district.import("sirens", "Nr.;Straße;Nr.\nH1;Musterweg;12a\n");
    let found = district.listed("sirens", "id site/address");
    assert_eq!(found, ["H1;Musterweg 12a"]);
}

#[test]
fn values_are_not_taken_for_headings() {
    let json = r#"[{"Geräteart": "Pager", "ISSI": 5900001, "Fachdienst": "Feuerwehr"},
        {"Geräteart": "Pager", "ISSI": 5900002, "Fachdienst": "Rettungsdienst"}]"#;
    for table in [sample("lists/data-row-as-header.csv"), json.into()] {
        let mut district = District::new("BY");
        district.import("pagers", table);
        assert_eq!(district.listed("pagers", "issi"), ["5900001", "5900002"]);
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
        let mut district = District::new("BY");
        district.import_with("all", list, &on_group()).says("1 new");
        assert_eq!(district.dump()[kind].as_array().unwrap().len(), 1);
    }
    let mut district = District::new("BY");
    district
        .refuse("all", "Nr.;ISSI\n1;1400001\n")
        .says("do not tell what the table holds");
}

#[test]
fn profiles_are_named_after_their_unit_and_loops() {
    let mut district = District::new("BY");
    let table = "5-Tonfolge;Name\n28701;FF Süd Vollalarm\n28702;FF Süd Tag\n28703;SEG\n";
    district.import_with("loops", table, &on_group());
    let matrix = "Nr.;Einheit;28701;28702;28703\nA;FF Süd;x;x;\nB;FF Süd;x;;\nC;;;;x\n";
    district.import("pagers", matrix);
    assert_eq!(
        district.listed("pagers", "profiles/0"),
        ["FF Süd: Vollalarm + Tag", "FF Süd: Vollalarm", "SEG"]
    );
}

#[test]
fn a_list_of_members() {
    let mut district = District::new("BY");
    let said = district.import("pagers", sample("lists/members.csv"));
    said.says("Row 4: not taken");
    let expected = ["5900001;Erika Musterfrau", "5900002;Max Mustermann"];
    assert_eq!(district.listed("pagers", "id holder"), expected);
    let table = "Name;Vorname;ISSI\nMusterfrau;Erika;5900001\n";
    district.import("pagers", table).says("1 unchanged");
}

#[test]
fn an_issi_with_country_and_network() {
    for kind in ["pagers", "sirens", "senders"] {
        let mut district = District::new("BY");
        district.import(kind, sample("lists/long-issi.csv"));
        let expected = ["5900001", "5900002", "5900003"];
        assert_eq!(district.listed(kind, "issi"), expected);
        for foreign in ["232100105900001", "262-1002-5900002"] {
            let said = district.refuse(kind, format!("Nr.;ISSI\nP9;{foreign}\n"));
            said.says("262-1001");
        }
    }
}

#[test]
fn a_list_with_issis_alone_updates_the_sirens_that_have_them() {
    let mut district = District::example("by");
    let before = district.listed("sirens", "id name kind areas position");
    let said = district.import("sirens", sample("lists/completion-notice.csv"));
    said.says("Row 4: not taken").says("Row 1: not taken");
    let after = district.listed("sirens", "id name kind areas position");
    assert_eq!(after, before);
    assert_eq!(district.listed("sirens", "site/address"), ["Musterweg 1"]);
}

#[test]
fn sites_of_one_name_in_two_municipalities() {
    let mut district = District::new("BY");
    let table = "Standort;Gemeinde\nRathaus;Musterdorf\nRathaus;Demoheim\n";
    district.import("sirens", table);
    district.import("sirens", table).says("2 unchanged");
    assert_eq!(
        district.listed("sirens", "id municipality"),
        ["Demoheim Rathaus;Demoheim", "Rathaus;Musterdorf"]
    );
}

#[test]
fn the_official_key_tells_municipalities_apart() {
    let mut district = District::new("BY");
    let list =
        "Nr.;Gemeinde;AGS;Ort\nA;Neustadt;9171123;Berg\nB;Neustadt;09172001;\nC;Neust.;09171123;\n";
    district.import("sirens", list);
    assert_eq!(
        district.listed("sirens", "municipality locality"),
        ["Neustadt;Berg", "Neustadt (09172001);-", "Neustadt;-"]
    );
}
