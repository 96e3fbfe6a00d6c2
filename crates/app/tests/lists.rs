//! Finding records, and the rows and forms that the window shows of them.
#![cfg(test)]

use alarmwart_app::planning::lists::{self, CellRange, Listing, Query, held};
use alarmwart_app::planning::records;
use alarmwart_app::{OpenDistrict, demo};
use alarmwart_core::plan::{Plan, RecordKey, RecordKind};
use alarmwart_core::rules::Severity;
use alarmwart_core::scheme::State;
use alarmwart_core::text::Language;
use serde_json::json;
use tempfile::TempDir;

fn demo(folder: &TempDir) -> OpenDistrict {
    demo::create(&folder.path().join("d"), State::Bavaria, Some(8), Some(12)).unwrap()
}

fn table(kind: RecordKind) -> Query {
    Query {
        hidden: Some(Vec::new()),
        ..Query::all(kind, Language::German)
    }
}

fn siren(id: &str) -> RecordKey {
    RecordKey::Siren(id.parse().unwrap())
}

fn sites(ids: &[&str]) -> held::Block {
    held::Block {
        keys: ids.iter().copied().map(siren).collect(),
        columns: vec!["site_name".into()],
    }
}

#[test]
fn a_list_sorts_as_people_do_and_names_what_its_filter_hides() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    for (id, name) in [("S-01", "FF Änd"), ("S-02", "FF 10"), ("S-03", "ff 9")] {
        records::edit(&district, &[siren(id)], &json!({ "name": name })).unwrap();
    }
    let query = Query {
        sort_by: Some("site_name".into()),
        column_filters: [("site_name".into(), "ff".into())].into(),
        ..table(RecordKind::Siren)
    };
    let order = held::order(&district, query).unwrap();
    assert_eq!(order.keys, ["S-03", "S-02", "S-01"].map(siren));
    assert_eq!(order.filtered_out.len(), 5);
}

#[test]
fn rows_and_forms_show_an_edit_at_once_and_its_findings_after_the_check() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    let key = siren("S-02");
    let keys = [siren("gone"), key.clone()];
    let page = || held::rows(&district, table(RecordKind::Siren), &keys).unwrap();
    let form = || records::view_at_once(&district, &key).unwrap().unwrap();
    assert!(page().rechecking && form().rechecking);

    let plan = district.checked().unwrap().plan.clone();
    let taken = plan.sirens.get("S-01").unwrap().issi.unwrap();
    records::edit(&district, &keys[1..], &json!({ "issi": taken })).unwrap();
    assert!(
        json!(page().rows[0].cells)
            .to_string()
            .contains(&taken.to_string())
    );
    assert_eq!(form().record.to_fields()["issi"], json!(taken));
    assert!(page().rechecking && form().rechecking);
    assert_ne!(page().rows[0].severity, Some(Severity::Error));

    district.checked().unwrap();
    assert!(!page().rechecking && !form().rechecking);
    assert_eq!(page().rows[0].severity, Some(Severity::Error));
    assert_eq!(form().findings[0].rule, "duplicate-issi");
}

#[test]
fn a_paste_reaches_the_records_that_are_named_or_none() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    let before = district.plan().unwrap();
    let (row, column, rows, columns) = (0, 0, 2, 1);
    let range = CellRange {
        row,
        column,
        rows,
        columns,
    };
    let paste = |ids: &[&str], clipboard| {
        let query = table(RecordKind::Siren);
        held::paste(&district, query, &sites(ids), range, clipboard, false)
    };
    let too_long = paste(&["S-07", "S-02"], "a\nb\nc").unwrap_err();
    assert_eq!(too_long.text.id, "table-more-rows-than-picked");
    let gone = paste(&["gone", "S-02"], "a\nb").unwrap_err();
    assert_eq!(gone.text.id, "plan-missing");
    assert_eq!(district.plan().unwrap(), before);

    paste(&["S-07", "S-02"], "a\nb").unwrap();
    let copied = held::copy(
        &district,
        table(RecordKind::Siren),
        &sites(&["S-02", "S-07"]),
    );
    assert_eq!(copied.unwrap(), "b\r\na\r\n");
}

#[test]
fn a_siren_is_found_as_people_type() {
    let folder = TempDir::new().unwrap();
    let plan = Plan::from_json(include_str!("../../../examples/by.json")).unwrap();
    let district = OpenDistrict::create(&folder.path().join("d"), plan).unwrap();
    let key = siren("AD-01");
    let patch = json!({
        "issi": 7_320_070, "locality": "Aßling", "site": { "address": "Mühlstraße 4" },
        "extra_addresses": [{ "gssi": 1_111_111, "sub": 18801, "programme": "fire" }],
    });
    records::edit(&district, std::slice::from_ref(&key), &patch).unwrap();
    let finds = |typed: &str| {
        let hits = lists::search(&district, typed, Language::German, 30).unwrap();
        let query = Query {
            filter: typed.into(),
            ..table(RecordKind::Siren)
        };
        let rows = held::order(&district, query).unwrap().keys;
        (hits.iter().any(|hit| hit.key == key), rows.contains(&key))
    };
    // BY 2.3.1.4 makes 18801, or 0x4971, of the code 28801 with the fire tone.
    let found = "28801F|28 801 f|4971h|7.320.070|assling|AßLING|Mühlstr|muehlstrasse 4|muhlstrasse";
    for typed in found.split('|') {
        assert_eq!(finds(typed), (true, true), "{typed}");
    }
    for typed in ["28801W", "Schulstraße"] {
        assert_eq!(finds(typed), (false, false), "{typed}");
    }
}

#[test]
fn a_loops_description_is_not_its_name() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    let keys = held::order(&district, table(RecordKind::Loop))
        .unwrap()
        .keys;
    let patch = json!({ "name": null, "description": "Zug 1" });
    records::edit(&district, &keys[..1], &patch).unwrap();
    let block = held::Block {
        keys: keys[..1].to_vec(),
        columns: vec!["name".into(), "description".into()],
    };
    let copied = held::copy(&district, table(RecordKind::Loop), &block).unwrap();
    assert_eq!(copied, "\tZug 1\r\n");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs pdftotext")]
fn a_table_with_many_kept_columns_has_distinct_headings_and_prints() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    let headings = ["Art", "Baujahr", "Dach", "Hersteller", "Mast", "Schlüssel"];
    for heading in headings {
        let patch = json!({ "kept_columns": { heading: format!("Wert-{heading}") } });
        records::edit(&district, &[siren("S-01")], &patch).unwrap();
    }
    let listing = Listing::new(&district, table(RecordKind::Siren), None).unwrap();
    let shown = listing.page(0, 0).headings;
    let labels = shown
        .iter()
        .map(|heading| heading.label.render(Language::German));
    let kinds = Vec::from_iter(labels.filter(|label| label.starts_with("Art")));
    assert_eq!(kinds, ["Art", "Art (aus der Liste)"]);

    let pdf = folder.path().join("t.pdf");
    listing.save(&pdf).unwrap();
    let mut pdftotext = std::process::Command::new("pdftotext");
    let printed = pdftotext.arg(&pdf).arg("-").output().unwrap().stdout;
    let printed = String::from_utf8(printed).unwrap();
    assert_eq!(printed.matches("S-08").count(), 2, "{printed}");
    assert_eq!(printed.matches("Wert").count(), headings.len(), "{printed}");
}

#[test]
fn a_name_that_is_made_of_a_number_follows_it() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    for (kind, field, word) in [
        (RecordKind::Group, "gssi", "GSSI"),
        (RecordKind::Sender, "issi", "ISSI"),
    ] {
        let menu = lists::choices(&district, kind, "", &[]).unwrap();
        let mut keys = vec![menu.items[0].key.clone()];
        let mut label_after = |patch| {
            keys = records::edit(&district, &keys, &patch).unwrap();
            lists::chosen(&district, &keys).unwrap().remove(0).label
        };
        label_after(json!({ field: 7_000_002, "name": format!("{word} 7000002") }));
        assert_eq!(
            label_after(json!({ field: 7_000_001 })),
            format!("{word} 7000001")
        );
        label_after(json!({ "name": "Nord" }));
        assert_eq!(label_after(json!({ field: 7_000_003 })), "Nord (7000003)");
    }
}
