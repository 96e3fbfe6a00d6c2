//! The order of entries, against the plain closure of what each one held.

use std::collections::BTreeSet;

use alarmwart_core::order::{Clock, Recordings};
use jiff::civil::DateTime;

#[test]
fn an_entry_is_after_exactly_what_its_copy_held_however_the_copies_merge() {
    let clock = Clock::Showed(DateTime::default());
    let mut recordings = Recordings::default();
    let mut all_held = Vec::<BTreeSet<usize>>::new();
    for entry in 0..150_usize {
        // Up to three of the entries shortly before it, in a pattern that does not repeat.
        let steps_back = [7, 11, 13].map(|prime| 1 + entry * entry % prime);
        let parents = steps_back.into_iter().take(entry % 4);
        let parents = Vec::from_iter(parents.filter_map(|steps| entry.checked_sub(steps)));
        let ids = Vec::from_iter(parents.iter().map(usize::to_string));
        let held = ids.iter().map(String::as_str);
        match entry % 5 {
            0 => recordings.add_aside(&entry.to_string(), clock, held),
            _ => recordings.add(&entry.to_string(), clock, held),
        }
        let earlier = parents.iter().flat_map(|&parent| &all_held[parent]);
        all_held.push(earlier.chain(&parents).copied().collect());
    }
    let recording = |entry: usize| recordings.get(&entry.to_string()).unwrap();
    for (entry, held) in all_held.iter().enumerate() {
        let others =
            (0..all_held.len()).filter(|&other| recording(entry).is_after(recording(other)));
        assert_eq!(others.collect::<BTreeSet<_>>(), *held, "{entry}");
    }
}
