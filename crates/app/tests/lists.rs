#![cfg(test)]

use alarmwart_app::demo;
use alarmwart_app::planning::lists::{Listing, Query};
use alarmwart_app::planning::records;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::scheme::State;
use alarmwart_core::text::Language;
use serde_json::json;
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
