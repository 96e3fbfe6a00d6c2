//! The update system's list of updated pagers.

use alarmwart_exchange::operation::{Corrections, PagerUpdates, read_pager_updates};

use crate::{assert_says, workbook};

#[test]
fn only_an_update_that_was_made_counts() {
    let rows = "Gerät;Letzter Kontakt;Erledigt;Ergebnis\n\
        1400001;01.12.2026;Do, 10.09.26 11:00;OK\n1400002;01.12.2026;-;\n\
        1400003;01.12.2026;10.09.2026;fehlgeschlagen\nStand: 01.12.2026";
    let book = workbook(&[("Pager", rows), ("Hinweise", "Stand;01.12.2026")]);
    let updates = PagerUpdates::read(&book, &Corrections::default()).unwrap();
    let expected = ("1400001".parse().unwrap(), "2026-09-10".parse().unwrap());
    assert_eq!(Vec::from_iter(updates.days), [expected]);
    assert_says(&updates.notes, "Row 4: the status says");
}

#[test]
fn a_later_failure_outweighs_a_success() {
    let list = "ISSI;Datum;Status\n1400001;10.09.2026 06:00;OK\n1400001;10.09.2026 07:00;Fehler\n\
        1400002;10.09.2026 07:00;OK\n1400002;10.09.2026 06:00;Fehler";
    let days = read_pager_updates(list.as_bytes()).unwrap();
    assert_eq!(
        Vec::from_iter(days.keys().map(|issi| issi.get())),
        [1400002]
    );
}

#[test]
fn an_unclear_date_is_refused() {
    let refusal = read_pager_updates(b"ISSI;Datum\n1400001;10/09/2026").unwrap_err();
    assert_says(&[refusal], "Row 2, column “Datum”");
    assert!(read_pager_updates(b"ISSI;Von;Bis\n1400001;01.09.2026;10.09.2026").is_err());
}

#[test]
fn only_a_known_success_ticks_off() {
    for (heading, good, bad) in [
        ("Erfolgreich", "ja", "nein"),
        ("Update OK", "1", "0"),
        ("Bemerkung", "", "Update fehlgeschlagen"),
        ("Info", "Leihgerät", "abgebrochen"),
        ("Fehlercode", "0", "17"),
        ("Status", "Update erfolgreich", "zurückgerollt"),
        ("Status", "i. O.", "teilweise erfolgreich"),
        ("Status", "OK", ""),
    ] {
        let list =
            format!("ISSI;Datum;{heading}\n1400001;10.09.2026;{good}\n1400002;10.09.2026;{bad}");
        let updates = PagerUpdates::read(list.as_bytes(), &Corrections::default()).unwrap();
        let ticked: Vec<String> = updates.days.keys().map(ToString::to_string).collect();
        assert_eq!(ticked, ["1400001"], "{list}");
        assert_says(&updates.notes, "Row 3: the status");
    }
}

#[test]
fn a_date_in_the_future_is_refused() {
    let refusal = read_pager_updates(b"ISSI;Datum\n1400001;25.12.2999").unwrap_err();
    assert_says(&[refusal], "in the future");
}
