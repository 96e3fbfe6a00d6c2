//! The same values in every format, encoding and notation, and the limits of a table.

use serde_json::{Value, json};

use crate::district::{District, sample};

/// What a table makes of the Bavarian example: the plan's member of that kind.
fn imported(kind: &str, table: impl AsRef<[u8]>) -> Value {
    let mut district = District::example("by");
    district.import(kind, table);
    district.dump()[kind].clone()
}

fn refused(kind: &str, table: &str, words: &str) {
    let mut district = District::example("by");
    district.refuse(kind, table).says(words);
}

#[test]
fn loops_as_people_save_them() {
    let clean = "GSSI;Sub (Dez);Bezeichnung\n1111111;7760;FW MÜHL_Alle\n1111111;818;Freier Text\n";
    let expected = imported("loops", clean);
    assert_eq!(
        expected[0],
        json!({ "gssi": 1_111_111, "sub": 818, "description": "Freier Text" })
    );
    let utf16: Vec<u8> = format!("\u{FEFF}{}", clean.replace(';', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let latin: Vec<u8> = clean.chars().map(|c| u8::try_from(c).unwrap()).collect();
    let texts = [
        format!("sep=,\r\n{}", clean.replace(';', ",").replace('\n', "\r\n")),
        format!(
            "Schleifen des Kreises\nStand 2026;;\n\n# Kommentar; mit Trenner\n{clean}\n;;\nGSSI;Sub (Dez);Bezeichnung\n"
        ),
        "NAME,sub(hex),gssi\nFW MÜHL_Alle,1E50,1.111.111\nFreier Text,332,1\u{A0}111\u{A0}111\n".to_owned(),
        "GSSI;Sub;\n1111111;0x1E50;FW MÜHL_Alle\n1111111;0332h;Freier Text\n".to_owned(),
        "GSSI;Sub;;Bezeichnung\n;Dez;Hex;\n1111111;7760;1E50;FW MÜHL_Alle\n1111111;0818;0332;Freier Text\n".to_owned(),
    ];
    for table in texts
        .map(String::into_bytes)
        .into_iter()
        .chain([utf16, latin])
    {
        assert_eq!(
            imported("loops", &table),
            expected,
            "{}",
            String::from_utf8_lossy(&table)
        );
    }
}

#[test]
fn nothing_is_guessed() {
    refused("loops", "GSSI;Sub\n1111111;4982\n", "Ambiguous");
    refused("loops", "GSSI;Sub (Hex)\n1111111;1,00E+50\n", "1,00E+50");
    refused(
        "loops",
        "GSSI;ZVEI;Sub (Dez)\n1111111;28 818;8819\n",
        "disagree",
    );
    refused(
        "loops",
        "GSSI;ZVEI\n1111111;28700\n1111111;38700\n",
        "row 2",
    );
    refused(
        "loops",
        "GSSI;Sub (Dez);Name\n1111111;1;\"offen\n1111111;2;b\n",
        "never closed",
    );
    refused("pagers", "Nr.;8818;Schleife 4711x\nP9;x;x\n", "4711x");
    refused("sirens", "Nr.;Breite;Länge\n1;48,1;\n", "one half");
}

#[test]
fn positions_in_every_notation() {
    // On a zone's central meridian, 0.9996 × the GRS80 meridian arc: 5316300.22 m at 48° north.
    let tables = [
        "Nr.;Breite;Länge\n007;48,0;9,0\n",
        "Nr.;Breitengrad;Längengrad\n007;9.0;48.0\n",
        "Nr.;Breite;Länge\n007;48°00'00\"N;9° 0' 0\" O\n",
        "Nr.;UTM East;UTM North\n007;500000;5316300,22\n",
        "Nr.;UTM East;UTM North\n007;32500000;5.316.300,22\n",
        "Nr.;Koordinaten\n007;32U 500000 5316300\n",
        r#"{"type":"FeatureCollection","features":[{"type":"Feature","id":1,"properties":{"Nr.":"007"},"geometry":{"type":"Point","coordinates":[9,48]}}]}"#,
        r#"[{"id":"007","lat":48,"lon":9}]"#,
    ];
    for table in tables {
        let siren = &imported("sirens", table)[0];
        let near = |value: &Value, expected: f64| (value.as_f64().unwrap() - expected).abs() < 1e-5;
        assert!(
            siren["id"] == "007"
                && near(&siren["position"]["lat"], 48.0)
                && near(&siren["position"]["lon"], 9.0),
            "{table}: {siren}"
        );
    }
    for date in ["01.03.2024", "2024-03-01", "45352"] {
        assert_eq!(
            imported("sirens", format!("Nr.;Inbetriebnahme\n1;{date}\n"))[0]["site"]["commissioned_on"],
            "2024-03-01"
        );
    }
}

#[test]
fn a_pagers_loops_in_a_cell_in_columns_or_as_crosses() {
    for table in [
        "Nr.;Schleifen\nP9;28818, 28 818F\n",
        "Nr.;Schleife 1;Schleife 2\nP9;8818;FW ADORF_Sirene\n",
        "Nr.;28818;28818F;BRKMN_SEG\nP9;x;X;\n",
    ] {
        assert_eq!(
            imported("pagers", table)[2],
            json!({ "id": "P9", "profiles": ["FF A-Dorf"] }),
            "{table}"
        );
    }
}

#[test]
fn a_table_past_a_limit_is_refused() {
    refused(
        "senders",
        &format!("ISSI{}\n", ";x".repeat(4001)),
        "too large",
    );
    let mut district = District::example("by");
    district
        .refuse("loops", sample("repeated-cells.ods"))
        .says("256 MiB");
    district
        .refuse("senders", sample("far-cell.xls"))
        .says("far from the data");
    let table = format!("ISSI\n1000001\n1000002{}\n1000003\n", ";".repeat(2 << 20));
    district.refuse("senders", table).says("Line 3 is longer");
    let table = format!("ISSI\n1000001{}1000003\n", "\n".repeat(3 << 19));
    district.refuse("senders", table).says("too large");
}

/// Written by openpyxl, xlwt and odfpy, each with a cover sheet, a title and hex stored as numbers.
#[test]
fn workbooks_give_the_same_as_text() {
    let expected = imported(
        "loops",
        "ZVEI;GSSI;Sub (Dez);Name\n28700;1111111;8700;FW MU\u{308}HL_Alle\n;1111111;818;Freier\u{A0}Text\n",
    );
    for ending in ["xlsx", "xls", "ods"] {
        assert_eq!(
            imported("loops", sample(&format!("loops.{ending}"))),
            expected
        );
    }
}

#[test]
fn a_boundary_keeps_its_name_in_any_encoding() {
    let feature = |name: &[u8]| {
        let geometry =
            br#""}, "geometry": {"type": "Polygon", "coordinates": [[[9, 48], [9, 49], [10, 48], [9, 48]]]}}"#;
        [
            br#"{"type": "Feature", "properties": {"GEN": ""#,
            name,
            geometry,
        ]
        .concat()
    };
    for name in [
        "Mühldorf".as_bytes(),
        b"M\xFChldorf",
        "Mu\u{308}hldorf".as_bytes(),
    ] {
        let mut district = District::example("by");
        district.import("boundaries", feature(name));
        assert_eq!(district.dump()["boundaries"][0]["name"], "Mühldorf");
    }
}
