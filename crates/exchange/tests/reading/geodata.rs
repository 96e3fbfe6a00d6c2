//! The files of a GIS. Those with boundaries were written by GDAL, from corners at whole hundredths
//! of a degree.

use alarmwart_core::plan::{District, Plan};
use alarmwart_core::scheme::State;
use alarmwart_core::text::{Explain, Text};
use alarmwart_exchange::import::{Imported, Options, import};
use alarmwart_exchange::{TableKind, position};

use crate::{assert_says, repository};

fn read(bytes: &[u8], kind: TableKind, options: &Options) -> Result<Imported, Text> {
    let plan = Plan::new(District::new("Kreis".parse().unwrap(), State::Bavaria));
    import(bytes, kind, options, &plan)
}

fn sample(name: &str) -> Vec<u8> {
    repository(&format!("tests/samples/geodata/{name}"))
}

#[track_caller]
fn imported(name: &str, kind: TableKind, options: &Options) -> Imported {
    let imported = read(&sample(name), kind, options).unwrap();
    assert_eq!(imported.refused.first().map(Explain::text), None);
    imported
}

#[track_caller]
fn refusal(bytes: &[u8], options: &Options) -> [Text; 1] {
    [read(bytes, TableKind::Boundaries, options).err().unwrap()]
}

/// Each siren as `id name lat lon`.
fn sirens(name: &str) -> Vec<String> {
    let plan = imported(name, TableKind::Sirens, &Options::default()).plan;
    let described = plan.sirens.iter().map(|siren| {
        assert_eq!((siren.areas.len(), siren.listed_areas.len()), (0, 0));
        let [lon, lat] = siren.position.unwrap().lon_lat();
        let name = siren.name.as_deref().unwrap_or("-");
        format!("{} {name} {lat:.4} {lon:.4}", siren.id)
    });
    described.collect()
}

fn of_district(key: &str) -> Options {
    Options {
        district_key: Some(key.to_owned()),
        ..Options::default()
    }
}

#[test]
fn sirens_come_from_every_format() {
    let mill = "S-1 Mühle 48.1000 11.1000";
    assert_eq!(
        sirens("shape.zip"),
        [mill, "S-2 Kläranlage 48.2000 11.2000"]
    );
    assert_eq!(sirens("package.gpkg"), [mill, "S-2 Turm 48.2000 11.2000"]);
    assert_eq!(sirens("utmref.csv"), ["S-1 Mühle 48.1372 11.5755"]);
    assert_eq!(
        sirens("osm-mixed.geojson"),
        ["AU-7 - 48.3000 11.3000", "Mühle Mühle 48.2000 11.2000"]
    );
    assert_eq!(sirens("osm-area.geojson").len(), 2);
}

/// The references are from NGA's GeoTrans.
#[test]
fn utmref_is_read_in_both_zones_and_bands() {
    for (typed, lat, lon) in [
        ("33UUU9177920072", 52.52, 13.405),
        ("32T NT 90375 61427", 47.5, 10.2),
        ("32u nf 2765 7039", 54.78, 9.43),
        ("33TUN4244685093", 47.7, 12.9),
        ("32UKB9411128314", 50.77, 6.08),
    ] {
        let found = position::from_words(typed, None, State::Other)
            .unwrap()
            .position;
        let error = (found.lat() - lat).abs().max((found.lon() - lon).abs());
        assert!(error < 1e-4, "{typed}: {found:?}");
    }
    assert!(position::from_words("32U PU 91607 3476", None, State::Other).is_err());
}

#[test]
fn a_districts_boundaries_are_taken_by_its_key_in_the_files_own_system() {
    for name in ["layers-utm.zip", "boundaries-gk4.gpkg"] {
        let all = imported(name, TableKind::Boundaries, &Options::default());
        assert_eq!(all.plan.boundaries.len(), 3);
        assert_says(&all.notes, "municipalities of 2 districts");

        let plan = imported(name, TableKind::Boundaries, &of_district("9998")).plan;
        let names = Vec::from_iter(plan.boundaries.keys().map(|name| name.as_str()));
        assert_eq!(names, ["Au", "Mühlried"]);
        assert!(plan.district.boundary_credit.unwrap().contains("BKG"));
        let boundary = plan.boundaries.get("Mühlried").unwrap();
        assert_eq!(
            Vec::from_iter(boundary.polygons.iter().map(Vec::len)),
            [2, 1]
        );
        for degrees in boundary.points().flatten() {
            let error = degrees - (degrees * 100.0).round() / 100.0;
            assert!(error.abs() < 5e-5, "{name}: {degrees}");
        }
        let unknown = refusal(&sample(name), &of_district("09162"));
        assert_says(&unknown, "from 09998 to 09999");
    }
}

#[test]
fn an_outline_without_properties_takes_its_collections_name() {
    let plan = imported(
        "nameless.geojson",
        TableKind::Boundaries,
        &Options::default(),
    )
    .plan;
    assert!(plan.boundaries.contains("Kreisumriss"));
}

#[test]
fn other_formats_are_refused_by_their_name() {
    let usual = &Options::default();
    assert_says(&refusal(&sample("topology.json"), usual), "TopoJSON");
    assert_says(&refusal(&sample("map.osm"), usual), "OSM XML");
    assert_says(
        &refusal(b"\0\0\x27\x0A\0\0\0\0\0", usual),
        "into a ZIP file",
    );
    let district = repository("tests/samples/district-1.alarmwart");
    assert_says(&refusal(&district, usual), "no GeoPackage");
    assert_says(&refusal(&sample("package.gpkg")[..5000], usual), "damaged");
}
