//! Who hears a siren. The cells' positions are from PROJ.

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

/// Three cells 500 m apart in Mühlried and one in Au. Then one without people, one in a hole of
/// Mühlried, and one outside the district.
const CENSUS: &str = "GITTER_ID_100m;x_mp_100m;y_mp_100m;Einwohner\r
a;4405050;2780050;10\r
b;4405550;2780050;20\r
c;4406050;2780050;40\r
d;4413050;2780050;80\r
e;4405150;2780050;–\r
f;4406650;2782450;160\r
g;4450050;2780050;320\r
";

fn district() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run(0, "new d --state BY --name Kreis");
    sandbox.write("census.csv", CENSUS);
    let early = sandbox.run(2, "import d census.csv --as population");
    early.says("boundaries first");
    let layers = std::fs::read(repository("tests/samples/geodata/layers-utm.zip")).unwrap();
    sandbox.write("layers.zip", layers);
    sandbox.run(
        0,
        "import d layers.zip --as boundaries --district-key 09998",
    );
    let imported = sandbox.json(0, "import d census.csv --as population");
    assert_eq!([&imported["cells"], &imported["population"]], [4, 150]);
    sandbox
}

fn column(rows: &Value, name: &str) -> Value {
    let rows = rows.as_array().unwrap().iter();
    rows.map(|row| row[name].clone()).collect()
}

#[test]
fn a_gap_names_no_issi_and_says_if_a_range_is_missing() {
    let sandbox = district();
    let siren =
        json!({ "id": "A", "name": "4711003", "position": { "lat": 48.127, "lon": 11.236 } });
    sandbox.run(0, &format!("add d siren {siren}"));
    sandbox.run(2, r#"edit d siren A --set {"range_m":"1,2"}"#);
    sandbox.run(0, "coverage d --table gaps -o gaps.csv");
    let gaps = String::from_utf8(sandbox.read("gaps.csv")).unwrap();
    assert!(!gaps.contains("4711003"), "{gaps}");
    // The siren stands in Au, 7 km from the other cells.
    let doubted = Vec::from_iter(gaps.lines().filter(|line| line.contains("Perhaps no gap")));
    assert!(
        matches!(doubted[..], [only] if only.contains("Au")),
        "{gaps}"
    );
}

#[test]
fn people_are_counted_within_the_ranges_of_the_sirens_that_count() {
    let sandbox = district();
    let at = |lat, lon| json!({ "lat": lat, "lon": lon });
    for siren in [
        json!({ "id": "A", "position": at(48.128228, 11.128583), "level_db": 109 }),
        json!({ "id": "B", "position": at(48.128159, 11.135295), "level_db": 115, "range_m": 90 }),
        json!({ "id": "C", "position": at(48.128089, 11.142008) }),
        json!({
            "id": "D", "position": at(48.127076, 11.235986), "range_m": 500,
            "status": "out-of-service"
        }),
    ] {
        sandbox.run(0, &format!("add d siren {siren}"));
    }
    let all = sandbox.json(0, "coverage d");
    assert_eq!([&all["population"], &all["reached"]], [150, 30]);
    let places = &all["municipalities"];
    assert_eq!(column(places, "name"), json!(["Au", "Mühlried"]));
    assert_eq!(column(places, "population"), json!([80, 70]));
    assert_eq!(column(places, "reached"), json!([0, 30]));
    assert_eq!(
        column(&all["sirens"], "only_reached"),
        json!([10, 0, 0, 80])
    );
    assert_eq!(all["without_range"], json!(["C"]));
    assert_eq!(sandbox.json(0, "coverage d --level 55")["reached"], 70);
    sandbox.run(0, r#"edit d district - --set {"needed_level_db":75}"#);
    assert_eq!(sandbox.json(0, "coverage d")["sirens"][0]["in_range"], 10);

    let ready = sandbox.json(0, "coverage d --basis ready --level 65");
    assert_eq!([&ready["reached"], &ready["doubtful"]], [0, 30]);
    let said = sandbox.run(0, "coverage d --table gaps");
    said.says("Au")
        .says("flat ground")
        .says("Zensus 2022")
        .says("BKG");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs python3")]
fn a_new_import_replaces_the_people_and_a_bad_one_changes_nothing() {
    let sandbox = district();
    for (content, cause) in [
        (format!("{CENSUS}h;4450150;27"), "Row 9"),
        (CENSUS.replace(";320", ";viele"), "Row 8"),
        (format!("{CENSUS}a;4405050;2780050;10"), "more than once"),
        (CENSUS.replace("100m", "1km"), "too coarse"),
        (CENSUS.replace(";278", ";299"), "no people within"),
    ] {
        sandbox.write("bad.csv", content);
        sandbox
            .run(2, "import d bad.csv --as population")
            .says(cause);
    }
    assert_eq!(sandbox.json(0, "coverage d")["population"], 150);

    let places = "Ort;Einwohner;Breite;Länge\nAu;1.200;48,15;11,25\nFern;5;49;12\nSumme;1.205\n";
    sandbox.write("places.csv", places);
    let imported = sandbox.run(0, "import d places.csv --as population");
    imported.says("outside the boundaries: 1").says("row 4");
    assert_eq!(sandbox.json(0, "coverage d")["population"], 1200);

    sandbox.write("1km.csv", CENSUS.replace("100m", "1km"));
    sandbox.tool(0, "python3", "-m zipfile -c census.zip 1km.csv census.csv");
    sandbox.run(0, "import d census.zip --as population");
    assert_eq!(sandbox.json(0, "coverage d")["population"], 150);
}

#[test]
fn a_repair_is_worth_the_people_that_are_lost_when_the_siren_fails() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --in-progress");
    let reached = || {
        sandbox.json(0, "overview d")["people"]["reached"]
            .as_u64()
            .unwrap()
    };
    let before = reached();
    assert_eq!(
        sandbox.json(0, "coverage d --basis ready")["reached"],
        before
    );
    // Its controller no longer holds the plan.
    sandbox.run(0, r#"edit d siren S-02 --set {"areas":["Musterdorf"]}"#);
    let lost = before - reached();
    assert!(lost > 0);
    assert_eq!(
        sandbox.json(1, "readiness d S-02")["sirens"][0]["would_reach"],
        lost
    );

    let route = sandbox.json(0, "route d --by-reach");
    let tasks = sandbox.json(0, "overview d --by-reach");
    for list in [&route["sirens"], &tasks["next"]] {
        let gains = column(list, "would_reach");
        let gains = gains.as_array().unwrap().iter();
        let gains = Vec::from_iter(gains.map(|gain| gain.as_u64().unwrap_or(0)));
        assert!(
            gains[1] > 0 && gains.is_sorted_by(|a, b| a >= b),
            "{gains:?}"
        );
    }
    let gaps = sandbox.json(0, "coverage d --table gaps");
    assert_eq!(gaps["table"]["rows"].as_array().unwrap().len(), 1);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs pdftotext")]
fn the_council_gets_a_short_report_without_any_identity() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --in-progress");
    sandbox.run(
        0,
        r#"edit d district - --set {"boundary_credit":"<b>&#read('x')"}"#,
    );
    sandbox.run(0, "report d --council -o out.pdf");
    let report = sandbox.tool(0, "pdftotext", "-layout out.pdf -");
    for words in [
        "Page 2 of 2",
        "Demoheim",
        "flat ground",
        "<b>&#read('x')",
        "of the siren",
    ] {
        report.says(words);
    }
    let mut numbers = report.out.split(|letter: char| !letter.is_ascii_digit());
    assert!(numbers.all(|digits| digits.len() < 5), "{}", report.out);

    sandbox.run(0, "coverage d -o map.png");
    assert!(sandbox.read("map.png").starts_with(b"\x89PNG"));
    sandbox.run(0, "coverage d -o map.geojson");
    let saved: Value = serde_json::from_slice(&sandbox.read("map.geojson")).unwrap();
    let properties = column(&saved["features"], "properties");
    assert_eq!(properties.as_array().unwrap().len(), 48);
    assert_eq!(
        [&properties[1]["feature"], &properties[1]["readiness"]],
        ["range", "ready"]
    );
}
