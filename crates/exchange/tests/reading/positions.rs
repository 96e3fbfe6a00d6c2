//! Positions and outlines in every format and reference system. Projected values are from PROJ.

use alarmwart_core::plan::RecordKind;
use alarmwart_exchange::import::Options;
use alarmwart_exchange::{Column, export};
use serde_json::json;

use crate::district::{District, sample};

#[track_caller]
fn assert_positions(district: &District, expected: &[(&str, f64, f64)]) {
    let plan = district.dump();
    let sirens = plan["sirens"].as_array().unwrap();
    assert_eq!(sirens.len(), expected.len(), "{sirens:?}");
    for (siren, &(id, lat, lon)) in sirens.iter().zip(expected) {
        let found = ["lat", "lon"].map(|axis| siren["position"][axis].as_f64().unwrap_or(0.0));
        let error = (found[0] - lat).abs().max((found[1] - lon).abs());
        assert!(siren["id"] == id && error < 5e-5, "{siren}");
    }
}

#[test]
fn the_centre_of_a_range_is_the_position() {
    let mut district = District::new("NW");
    let said = district.import("sirens", sample("lists/range-polygons.geojson"));
    said.says("Rows 1–2: the geometry is a polygon");
    let expected = [("R1", 51.44235, 7.56112), ("R2", 51.45169, 7.58961)];
    assert_positions(&district, &expected);
}

#[test]
fn arcgis_points_and_rings() {
    let mut district = District::new("NW");
    district.import("sirens", sample("lists/arcgis.json"));
    let expected = [("A1", 51.44235, 7.56112), ("A2", 51.45169, 7.58961)];
    assert_positions(&district, &expected);

    let rings = r#"{"spatialReference": {"wkid": "102100"}, "features": [{
        "attributes": {"GEN": "Musterhausen"},
        "geometry": {"rings": [
            [[901687.88, 6090234.49], [901687, 6099000], [909000, 6099000], [901688, 6090234]],
            [[902000, 6097000], [903000, 6098000], [902000, 6098000], [902000, 6097000]],
            [[857160, 6073646], [857160, 6079000], [859000, 6079000], [857160, 6073646]]]}}]}"#;
    district.import("boundaries", rings);
    let polygons = &district.dump()["boundaries"][0]["polygons"];
    let rings_of = [0, 1].map(|index| polygons[index].as_array().unwrap().len());
    assert_eq!(rings_of, [2, 1]);
    assert_eq!(polygons[0][0][0], json!([8.1, 47.9]));
}

#[test]
fn a_declared_system_is_used_or_named() {
    let mut district = District::new("BW");
    district.import("sirens", sample("lists/web-mercator.geojson"));
    assert_positions(&district, &[("W1", 47.9, 8.1), ("W2", 47.8, 7.7)]);

    let mercator = String::from_utf8(sample("lists/web-mercator.geojson")).unwrap();
    district
        .refuse("sirens", mercator.replace("3857", "2056"))
        .says("EPSG:2056");
}

#[test]
fn other_systems_are_converted_only_when_named() {
    for (epsg, east, north) in [
        (31468, "4463156,72", "5373703,72"),
        (31467, "3684822,64", "5376606,22"),
        (3857, "1280174,14", "6190443,81"),
        (3035, "4431887,71", "2821856,50"),
    ] {
        let mut district = District::new("BY");
        let table = format!("Nr.;Rechtswert;Hochwert\nA;{east};{north}\n");
        let said = district.refuse("sirens", &table);
        if epsg != 3035 {
            said.says(&epsg.to_string());
        }
        let named = Options {
            epsg: Some(epsg),
            ..Options::default()
        };
        district.import_with("sirens", &table, &named);
        assert_positions(&district, &[("A", 48.5, 11.5)]);
    }
    // As UTM this would be in the Baltic.
    let mut district = District::new("BW");
    district
        .refuse("sirens", "Nr.;X;Y\nW2;857160,08;6073646,22\n")
        .says("Web Mercator");
}

#[test]
fn one_position_in_many_columns() {
    for table in [
        "Nr.;Rechtswert (GK4);Hochwert\nA;4463156,72;5373703,72\n",
        "Nr.;X;Y;EPSG\nA;241468,01;5377793,11;25833\n",
        "Nr.;WKT\nA;POINT (11.5 48.5)\n",
        "Nr.;Koordinaten\nA;N 48° 30' E 11° 30'\n",
        "Nr.;Breite (Grad);Breite (Min);Länge (Grad);Länge (Min)\nA;48;30,0;11;30\n",
        "Nr.;Grad;Minuten;Sekunden;Grad;Minuten;Sekunden\nA;48;30;0;11;30;0\n",
        "Nr.;Nord;Min.;Ost;Min.\nA;48;30;11;30\n",
        "Nr.;Breite;;;Länge;;\nA;48°;30';0;11°;30';0\n",
    ] {
        let mut district = District::new("BY");
        district.import("sirens", table);
        assert_positions(&district, &[("A", 48.5, 11.5)]);
    }
}

#[test]
fn degrees_minutes_and_seconds_under_either_header() {
    let two_rows = "Nr.;Standort;Breite;;;Länge;;\n;;Grad;Min;Sek;Grad;Min;Sek\n\
        G1;Musterschule;48;27;36;11;7;30\nG2;Beispielhalle;48;33;0;11;15;18\n";
    for table in [sample("lists/split-degrees.csv"), two_rows.into()] {
        let mut district = District::new("BY");
        district.import("sirens", table);
        assert_positions(&district, &[("G1", 48.46, 11.125), ("G2", 48.55, 11.255)]);
    }
}

#[test]
fn openstreetmap_from_overpass_and_as_geojson() {
    let geojson = r#"{"type": "FeatureCollection", "features": [
        {"type": "Feature", "id": "node/101",
         "geometry": {"type": "Point", "coordinates": [7.51, 51.41]},
         "properties": {"@id": "node/101", "emergency": "siren", "ref": "O1",
            "siren:type": "mechanical",
            "addr:street": "Musterweg", "addr:housenumber": "7", "addr:city": "Musterhausen"}},
        {"type": "Feature", "id": "way/102",
         "geometry": {"type": "Point", "coordinates": [7.52, 51.42]},
         "properties": {"@id": "way/102", "emergency": "siren", "name": "Beispielhalle",
            "siren:type": "electronic"}}]}"#;
    for table in [sample("lists/overpass.json"), geojson.into()] {
        let mut district = District::new("NW");
        district.import("sirens", table);
        let expected = [("Beispielhalle", 51.42, 7.52), ("O1", 51.41, 7.51)];
        assert_positions(&district, &expected);
        assert_eq!(
            district.listed("sirens", "kind site/address municipality"),
            ["electronic;-;-", "motor;Musterweg 7;Musterhausen"]
        );
    }
    // The first release took OpenStreetMap's own ids.
    let mut district = District::new("NW");
    district.add(RecordKind::Siren, json!({ "id": "node/101" }));
    district.import("sirens", geojson).says("1 new, 1 changed");
}

#[test]
fn placemarks_and_waypoints() {
    let gpx = r#"<gpx version="1.1"><metadata><name>Sirenen</name></metadata>
        <wpt lat="51.41" lon="7.51"><name>Musterschule</name><desc>Tor &amp; Hof</desc></wpt>
        <wpt lon="7.52" lat="51.42"><name><![CDATA[Beispielhalle]]></name></wpt></gpx>"#;
    for table in [
        sample("lists/placemarks.kml"),
        sample("lists/placemarks.kmz"),
        gpx.into(),
    ] {
        let mut district = District::new("NW");
        district.import("sirens", &table);
        let expected = [
            ("Beispielhalle", 51.42, 7.52),
            ("Musterschule", 51.41, 7.51),
        ];
        assert_positions(&district, &expected);
        if table == gpx.as_bytes() {
            let kept = district.listed("sirens", "kept_columns/Beschreibung");
            assert_eq!(kept, ["-", "Tor & Hof"]);
        }
    }
}

#[test]
fn waypoints_of_one_name_stay_apart() {
    let mut district = District::new("NW");
    let gpx = r#"<gpx><wpt lat="51.41" lon="7.51"><name>Sirene</name></wpt>
        <wpt lat="51.42" lon="7.52"><name>Sirene</name></wpt></gpx>"#;
    let table = gpx;
    district.import("sirens", table).says("2 new");
    district.import("sirens", table).says("2 unchanged");
}

#[test]
fn markup_never_becomes_a_record() {
    let mut district = District::new("NW");
    let table = "<html><table>\n<tr><td>Nr.</td></tr>\n</table></html>";
    let said = district.refuse("sirens", table);
    said.says("neither KML nor GPX");
    let table = sample("lists/placemarks.kml")[..260].to_vec();
    district.refuse("sirens", table).says("Line 6");
}

#[test]
fn boundaries_of_one_name_are_told_apart_by_their_key() {
    let mut district = District::new("NW");
    let list = sample("lists/same-names.geojson");
    district.import("boundaries", &list).says("3 new");
    assert_eq!(
        district.listed("boundaries", "name polygons/0/0/0 polygons/1/0/0"),
        [
            "Beispielfeld;[7.6,51.4];[7.7,51.4]",
            "Musterhausen;[7.5,51.4];-",
            "Musterhausen (05998007);[8.5,51.9];-"
        ]
    );
    district
        .import("boundaries", &list)
        .says("0 new, 0 changed");
    let exported = export::boundaries(&district.plan).to_string();
    let said = district.import("boundaries", exported);
    said.says("0 new, 0 changed");
}

#[test]
fn a_key_is_no_name() {
    let mut district = District::new("NW");
    let list = sample("lists/boundary-name.geojson");
    // As the first release read it.
    district.add(
        RecordKind::Boundary,
        json!({ "name": "05999001", "polygons": [] }),
    );
    district.import("boundaries", &list);
    let names = district.listed("boundaries", "name");
    assert_eq!(names, ["Beispielfeld", "Musterhausen"]);

    let file = String::from_utf8(sample("lists/boundary-name.geojson")).unwrap();
    let table = file.replace("gemeindename", "titel");
    let said = district.refuse("boundaries", &table);
    said.says("1 gemeinde, 2 titel");
    let corrected = Options {
        columns: vec![(1, Column::Name)],
        ..Options::default()
    };
    let said = district.import_with("boundaries", &table, &corrected);
    said.says("2 unchanged");
}
