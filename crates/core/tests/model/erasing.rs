//! Which spellings count as the erased text.

use alarmwart_core::plan::{Erasure, ErasureTarget};
use serde_json::{Value, json};

fn without(wanted: &str, note: &str) -> Value {
    let target = ErasureTarget::Text(wanted.parse().unwrap());
    let (erasure, mut entry) = (Erasure { target, only: None }, json!({ "note": note }));
    if erasure.may_be_in(&entry.to_string()) {
        erasure.of_entry(&mut entry);
    }
    entry["note"].take()
}

#[test]
fn every_spelling_of_a_name_erases_every_other() {
    let names = [
        &["Müßig", "MÜSSIG", "Mu\u{308}ssig", "MÜẞIG", "Mü\u{ad}ßig"][..],
        &["İlhan Yıldız", "ilhan YILDIZ"],
        &["André", "ANDRE\u{301}"],
    ];
    for spellings in names {
        for wanted in spellings {
            for written in spellings {
                assert_eq!(without(wanted, &format!("ä {written}, ö")), "ä […], ö");
            }
        }
    }
}

#[test]
fn no_character_is_erased_in_part() {
    for (wanted, note) in [
        ("Andre", "André"),
        ("Andre", "Andre\u{301}"),
        ("Gros", "Groß"),
    ] {
        assert_eq!(without(wanted, note), note);
    }
}
