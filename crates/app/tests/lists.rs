#![cfg(test)]

use alarmwart_app::planning::lists::{Listing, Query};
use alarmwart_app::planning::records;
use alarmwart_app::{OpenDistrict, demo};
use alarmwart_core::plan::{RecordKey, RecordKind};
use alarmwart_core::scheme::State;
use alarmwart_core::text::Language;
use serde_json::{Value, json};
use tempfile::TempDir;

#[test]
fn a_list_that_follows_edits_equals_one_made_anew() {
    let folder = TempDir::new().unwrap();
    let district =
        demo::create(&folder.path().join("d"), State::Bavaria, Some(3), Some(12)).unwrap();
    let query = Query {
        sort: 1,
        filter: "ff".into(),
        ..Query::all(RecordKind::Pager, Language::German)
    };
    let mut listing = Listing::new(&district, query.clone(), None).unwrap();
    for (row, patch) in [
        (0, json!({ "unit": "FF 10" })),
        (5, json!({ "unit": "ff 9" })),
        (7, json!({ "id": "A" })),
        (9, json!({ "unit": "FF Änd" })),
    ] {
        records::edit(&district, &listing.keys(row, 1), &patch).unwrap();
        listing = Listing::new(&district, query.clone(), Some(listing)).unwrap();
        assert_eq!(
            listing.keys(0, 12),
            Listing::new(&district, query.clone(), None)
                .unwrap()
                .keys(0, 12)
        );
    }
    assert_eq!(
        listing
            .records()
            .take(3)
            .map(|pager| pager.to_fields()["unit"].clone())
            .collect::<Vec<_>>(),
        ["ff 9", "FF 10", "FF Änd"]
    );
}

/// The first judges only the sirens on its page; the second has a whole check to go by.
#[test]
fn a_page_of_sirens_and_their_forms_say_what_a_whole_check_says() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("d");
    let district = demo::create_in_progress(&path, State::Bavaria, Some(24), Some(0)).unwrap();
    let siren = RecordKey::Siren("S-07".parse().unwrap());
    records::edit(&district, &[siren], &json!({ "issi": 1_300_001 })).unwrap();
    let before_check = page_and_forms(&district);
    district.checked().unwrap();
    assert_eq!(before_check, page_and_forms(&district));
    for seen in ["duplicate-issi", "not-programmed", "-proven", "-partial"] {
        assert!(before_check.to_string().contains(seen), "{seen}");
    }
}

fn page_and_forms(district: &OpenDistrict) -> Value {
    let query = Query {
        hidden: Some(Vec::new()),
        ..Query::all(RecordKind::Siren, Language::German)
    };
    let listing = Listing::new(district, query, None).unwrap();
    let keys = listing.keys(2, 20);
    let forms = keys.iter().map(|key| records::view(district, key).unwrap());
    json!([listing.page(2, 20), Vec::from_iter(forms)])
}
