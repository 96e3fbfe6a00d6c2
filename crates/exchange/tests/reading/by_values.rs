//! An import knows columns by their cells, and completing the plan makes up no address over them.

use alarmwart_core::plan::{Plan, SirenKind};
use alarmwart_core::planning::completion::{Answers, Completion, MowasSirens, Topic, complete};
use alarmwart_exchange::TableKind;
use alarmwart_exchange::import::{Imported, Options, import};
use serde_json::{Value, json};

use crate::{assert_says, sample, workbook};

fn district(fields: Value) -> Plan {
    let plan = json!({ "format": "alarmwart-plan/1", "district": fields });
    Plan::from_json(&plan.to_string()).unwrap()
}

fn empty(state: &str) -> Plan {
    district(json!({ "name": "Kreis", "state": state }))
}

fn try_import(plan: &Plan, kind: TableKind, table: impl AsRef<[u8]>) -> Imported {
    let options = Options {
        gssi: "1111111".parse().ok(),
        ..Options::default()
    };
    import(table.as_ref(), kind, &options, plan).unwrap()
}

#[track_caller]
fn imported(plan: &Plan, kind: TableKind, table: impl AsRef<[u8]>) -> Imported {
    let imported = try_import(plan, kind, table);
    assert!(imported.refused.is_empty(), "{:?}", imported.refused);
    imported
}

fn sirens(state: &str, table: impl AsRef<[u8]>) -> Imported {
    imported(&empty(state), TableKind::Sirens, table)
}

/// The sub-addresses that a siren holds, in order, without the one that all have in Bavaria.
fn subs(plan: &Plan, id: &str) -> Vec<u16> {
    let held = plan
        .siren_parameters(plan.sirens.get(id).unwrap())
        .addresses;
    let mut subs: Vec<u16> = held.iter().map(|held| held.sub.get()).collect();
    subs.retain(|&sub| sub != 19999);
    subs.sort_unstable();
    subs
}

fn completed(plan: &Plan, address_columns: Option<&[&str]>) -> Completion {
    let answers = Answers {
        mowas_sirens: Some(MowasSirens::None),
        gssi: "1111111".parse().ok(),
        dispatch: "1000001".parse().ok(),
        status_target: "1000900".parse().ok(),
        mowas: vec!["7000001".parse().unwrap()],
        district_loop: Some(4095),
        address_columns: address_columns
            .map(|headings| headings.iter().map(|name| name.parse().unwrap()).collect()),
        ..Answers::default()
    };
    complete(plan, &answers).unwrap()
}

/// The prefixes are those of BY 2.7.5, BW 3.3 and NW 4.3.
#[test]
fn a_heading_names_the_programme_and_the_form() {
    for (state, headings, cells, expected) in [
        (
            "BY",
            "Schleife Feuer;Schleife Warnung",
            "28801;28802",
            &[18801, 28802][..],
        ),
        (
            "BY",
            "Feuerschleife;Warnschleife",
            "28 801;28 801",
            &[18801, 28801],
        ),
        ("BY", "Schleife (Entwarnung)", "28801", &[38801]),
        ("BY", "Schleife (analog)", "28801", &[18801]),
        ("NW", "Adresse", "0A0", &[0x10A0, 0x20A0, 0x30A0, 0x40A0]),
        ("BY", "Warnung", "28801", &[28801]),
        ("BY", "Schleife Feuer", "28801.0", &[18801]),
        ("BY", "Sub-Adresse", "18801", &[18801]),
        ("BY", "Sub-Adresse", "28 801 F", &[18801]),
        ("BY", "Sub (Hex)", "4971", &[18801]),
        ("BY", "Sirenenadresse", "8801", &[18801]),
        ("BY", "Auslösung", "28 801 W", &[28801]),
        ("BW", "Sirenenadresse", "0301", &[30301, 40301]),
        (
            "BW",
            "Subadresse Warnung;Subadresse Entwarnung",
            "3 03 01;4 03 01",
            &[30301, 40301],
        ),
        ("NW", "Adresse", "1A0", &[0x11A0, 0x21A0, 0x31A0, 0x41A0]),
        ("NW", "Adresse Warnung", "3190", &[0x3190]),
    ] {
        let plan = sirens(state, format!("Nr.;{headings}\nA;{cells}")).plan;
        assert_eq!(subs(&plan, "A"), expected, "{headings}");
    }
    let contradiction = "Nr.;Schleife Warnung\nA;28801 F";
    let refused = try_import(&empty("BY"), TableKind::Sirens, contradiction).refused;
    assert_says(&[refused[0].cause.clone()], "heading names");
}

#[test]
fn an_unclear_column_is_kept_and_asked_about() {
    let list = "Nr.;Gemeinde;Kennzahl;PLZ;Baujahr\nA;Auberg;28801;85560;1985";
    let Imported { plan, notes, .. } = sirens("BY", list);
    assert_says(&notes, "“Kennzahl” could be");
    assert!(subs(&plan, "A").is_empty());

    let asked = completed(&plan, None);
    assert_eq!(asked.questions[0].topic, Topic::AddressColumn);
    assert_eq!(asked.questions[0].columns, ["Kennzahl".parse().unwrap()]);
    assert_eq!(asked.plan, plan);

    let from_list = completed(&plan, Some(&["Kennzahl"]));
    assert_eq!(subs(&from_list.plan, "A"), [18801]);
    assert!(from_list.made_up.is_empty());

    let made_up = completed(&plan, Some(&[]));
    assert_eq!(subs(&made_up.plan, "A"), [10001]);
    assert_eq!(made_up.made_up[0].written, "0001");
}

#[test]
fn somebody_elses_loop_is_not_taken() {
    for heading in [
        "Schleife alt",
        "Schleife Pager",
        "Melderschleife",
        "Schleife (nicht mehr gültig)",
        "Schleife (Pager)",
        "Schleife künftig",
    ] {
        let plan = sirens("BY", format!("Nr.;Gemeinde;{heading}\nA;Auberg;28801 F")).plan;
        assert!(subs(&plan, "A").is_empty(), "{heading}");
        assert_eq!(
            completed(&plan, None).questions[0].topic,
            Topic::AddressColumn
        );
    }
}

#[test]
fn a_loop_among_words_is_asked_about() {
    for cell in [
        "Schleife 28801",
        "Schleife 28 801 F",
        "löst mit 28801 F aus",
    ] {
        let plan = sirens("BY", format!("Nr.;Gemeinde;Bemerkung\nA;Auberg;{cell}")).plan;
        let asked = completed(&plan, None);
        assert_eq!(asked.questions[0].topic, Topic::AddressColumn, "{cell}");
    }
    let plan = sirens("BY", "Nr.;Gemeinde;Alarmierung\nA;Auberg;Schleife 28801").plan;
    assert_eq!(
        subs(&completed(&plan, Some(&["Alarmierung"])).plan, "A"),
        [18801]
    );
}

#[test]
fn addresses_wait_for_the_scheme() {
    let list = "Nr.;Gemeinde;Sirenenadresse\nA;Auberg;120";
    let Imported {
        mut plan, notes, ..
    } = sirens("other", list);
    assert_says(&notes, "no address scheme");
    assert!(completed(&plan, None).plan.areas.is_empty());
    let scheme = json!({
        "notation": "dec", "digits": 3, "prefixes": { "warning": 21 },
        "first_area": 1, "last_area": 899,
    });
    plan.district =
        district(json!({ "name": "Kreis", "state": "other", "scheme": scheme })).district;
    assert_eq!(subs(&completed(&plan, None).plan, "A"), [21120]);
}

#[test]
fn a_moved_siren_leaves_the_warning_of_its_former_loop() {
    let list = "Nr.;Gemeinde;Schleife;MoWaS\nA;Auberg;28 802 F;ja\nB;Auberg;28 802 F;nein";
    let plan = completed(&sirens("BY", list).plan, None).plan;
    assert_eq!(subs(&plan, "A"), [18802, 24095, 28802, 34095, 38802]);
    let plan = imported(&plan, TableKind::Sirens, list.replacen("802", "801", 1)).plan;
    assert_eq!(subs(&plan, "A"), [18801, 24095, 34095]);
    assert_eq!(subs(&plan, "B"), [18802]);
}

#[test]
fn issis_are_taken_only_where_they_are_certain() {
    for (heading, cell, is_taken) in [
        ("ISSI Funkgerät", "1300001", true),
        ("Funk", "262-1001-1300001", true),
        ("Funk", "1300001", false),
        ("ISSI alt", "1300001", false),
    ] {
        let Imported { plan, notes, .. } = sirens("BY", format!("Nr.;{heading}\nA;{cell}"));
        assert_eq!(plan.sirens.get("A").unwrap().issi.is_some(), is_taken);
        assert_says(&notes, heading);
    }
}

#[test]
fn shortened_headings_and_values() {
    let plan = sirens("BW", "Sir.-Nr.;Gem.;Gem.-Nr.;Art\nA;Auberg;03;elektron.").plan;
    assert_eq!(
        plan.sirens.get("A").unwrap().kind,
        Some(SirenKind::Electronic)
    );
    assert_eq!(subs(&plan, "A"), [30300, 40300]);

    let list = "Inv.-Nr.;Ser.-Nr.;ISSI\nP-1;X7;1400001";
    let plan = imported(&empty("BY"), TableKind::Pagers, list).plan;
    assert_eq!(
        plan.pagers.get("P-1").unwrap().serial.as_deref(),
        Some("X7")
    );
    let named_after_issi = imported(&empty("BY"), TableKind::Pagers, "ISSI\n1400001").plan;
    let again = imported(&named_after_issi, TableKind::Pagers, list).plan;
    assert_eq!(again.pagers.len(), 1);
}

#[test]
fn other_words_under_status_are_kept() {
    let Imported { plan, notes, .. } = sirens("BY", sample("status-words.csv"));
    assert_eq!(
        plan.sirens.get("2").unwrap().kept_columns["state"].as_str(),
        "Bayern"
    );
    assert_says(&notes, "no known status");
}

#[test]
fn sub_addresses_with_an_ampersand() {
    let plan = imported(&empty("other"), TableKind::Loops, sample("ampersand.csv")).plan;
    let subs: Vec<u16> = plan.loops.keys().map(|address| address.sub.get()).collect();
    assert_eq!(subs, [3, 17]);
}

#[test]
fn sheets_that_each_count_from_one_are_all_imported() {
    for rows in [
        [
            "Nr.;Standort\n1;Rathaus\n2;Schule",
            "Nr.;Standort\n1;Schule\n2;Rathaus",
            "Nr.;Standort\n1;Rathaus",
        ],
        [
            "Nr.;Ortsteil\n1;Au\n2;Berg",
            "Nr.;Ortsteil\n1;See\n2;Tal",
            "Nr.;Ortsteil\n1;Wald",
        ],
        [
            "Nr.;Standort;ISSI\n1;Rathaus;7000001\n2;Schule;7000002",
            "Nummer;ISSI;Standort\n1;7000003;Schule\n2;7000004;Rathaus",
            "Nr.;Standort;ISSI;Ortsteil\n1;Rathaus;7000005;Wald",
        ],
    ] {
        let book = workbook(&[
            ("Auberg", rows[0]),
            ("Bergau", rows[1]),
            ("Seedorf", rows[2]),
        ]);
        for kind in [TableKind::Sirens, TableKind::All] {
            let plan = imported(&empty("BY"), kind, &book).plan;
            assert_eq!(plan.sirens.len(), 5, "{kind} {rows:?}");
            assert_eq!(imported(&plan, kind, &book).plan, plan);
        }
    }
}

#[test]
fn a_later_sheet_that_is_chosen_alone_overwrites_no_other() {
    let book = workbook(&[
        ("Auberg", "Nr.;Standort;Art;Ortsteil\n1;Rathaus;Motor;Au"),
        ("Dorfen", "Nr.;Wo;Art;Ortsteil\n1;Kirche;Motor;See"),
    ]);
    let mut plan = empty("BY");
    for sheet in ["Auberg", "Dorfen", "Dorfen"] {
        let options = Options {
            sheet: Some(sheet.to_owned()),
            ..Options::default()
        };
        plan = import(&book, TableKind::Sirens, &options, &plan)
            .unwrap()
            .plan;
    }
    let ids = Vec::from_iter(plan.sirens.keys().map(|id| id.as_str()));
    assert_eq!(ids, ["1", "Dorfen 1"]);
}

#[test]
fn a_lost_decimal_point_is_put_back() {
    for list in [
        sample("lost-point.csv"),
        b"Nr.;Breite;Lon\nS-1;48137154;11,576124".to_vec(),
    ] {
        let Imported { plan, notes, .. } = sirens("BY", list);
        let position = plan.sirens.get("S-1").unwrap().position.unwrap();
        assert_eq!((position.lat(), position.lon()), (48.137154, 11.576124));
        assert_says(&notes, "decimal point");
    }
}

#[test]
fn what_a_file_lacks_is_said() {
    let refused = try_import(&empty("BY"), TableKind::Sirens, sample("uncached.xlsx")).refused;
    assert_says(&[refused[0].cause.clone()], "formula in C3");
    let overpass = r#"{"remark": "runtime error: Query timed out", "elements": [
        {"type": "node", "id": 1, "lat": 48.1, "lon": 11.1, "tags": {"emergency": "siren"}}]}"#;
    for list in [sample("arcgis-cut.json"), overpass.into()] {
        assert_says(&sirens("BY", list).notes, "cut it short");
    }
}
