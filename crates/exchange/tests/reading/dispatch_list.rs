//! The dispatch centre's list of addresses.

use alarmwart_core::operation::{DispatchComparison, compare_dispatch};
use alarmwart_core::plan::{Area, AreaLevel, Plan};
use alarmwart_core::types::Programme;
use alarmwart_exchange::operation::{Corrections, DispatchList};

use crate::{assert_says, plan_in, sample, workbook};

fn read(plan: &Plan, list: impl AsRef<[u8]>) -> DispatchList {
    DispatchList::read(list.as_ref(), plan, None, &Corrections::default())
        .unwrap_or_else(|refusal| panic!("{refusal}"))
}

fn compare(plan: &Plan, list: impl AsRef<[u8]>) -> DispatchComparison {
    compare_dispatch(plan, &read(plan, list).addresses)
}

fn subs(list: &DispatchList) -> Vec<u16> {
    let addresses = list.addresses.iter();
    addresses.map(|listed| listed.address.sub.get()).collect()
}

/// Both tables of the example in BW 3.3.
#[test]
fn the_notations_of_baden_wuerttemberg() {
    let plan = plan_in("examples/bw.json");
    let list = read(&plan, sample("dispatch-bw.csv"));
    assert_eq!(subs(&list), [30000, 40000]);
    assert_eq!(list.addresses[0].programme, Some(Programme::Warning));
    let in_hex = "GSSI:;Subadresse:\n2163131;7530\n2163131;9C40";
    assert_eq!(subs(&read(&plan, in_hex)), [30000, 40000]);
}

#[test]
fn hex_without_a_mark_is_read_where_only_that_fits() {
    let plan = plan_in("examples/nw.json");
    let list = read(&plan, sample("dispatch-nw.csv"));
    assert_eq!(subs(&list), [0x3190, 0x2000]);
    assert_says(&list.notes, "read as hex");
    assert_eq!(subs(&read(&plan, "Sub\n12688\n2000")), [12688, 2000]);
    assert_eq!(subs(&read(&plan, "Sub (Dez)\n3190")), [3190]);
}

#[test]
fn columns_are_known_by_their_values() {
    let plan = plan_in("examples/nw.json");
    let rows = "Nr.;Netz;Ziel;Ton\n1;3333333;12688;Entwarnung\nSumme;1\nStand: 01.12.2026";
    let book = workbook(&[("Liste", rows), ("Notizen", "Fragen an;Leitstelle")]);
    let comparison = compare(&plan, book);
    assert_eq!(comparison.different[0].sub.get(), 0x3190);
    assert!(comparison.unknown.is_empty());
}

#[test]
fn each_programme_may_have_a_column() {
    let plan = plan_in("examples/bw.json");
    let list = read(
        &plan,
        "Bereich;Sub Warnung;Entwarnung\nKreis;30000;40000\nNord;30001;-",
    );
    assert_eq!(subs(&list), [30000, 40000, 30001]);
    assert_eq!(list.addresses[1].programme, Some(Programme::AllClear));
    let swapped = compare(&plan, "Bereich;Entwarnung;Warnung\nKreis;30000;40000");
    assert_eq!(swapped.different.len(), 2);
}

#[test]
fn a_name_tells_of_another_programme_or_area() {
    let mut plan = plan_in("examples/nw.json");
    plan.put(Area {
        name: "Stadtmitte Nord".parse().unwrap(),
        level: AreaLevel::Locality,
        address: 0x191,
        ..plan.areas.get("Stadtmitte").unwrap().clone()
    });
    for (name, differences) in [
        ("Stadtmitte", 0),
        ("Sirene Stadtmitte Warnung", 0),
        ("Feuerwehr Stadtmitte Bevölkerungswarnung", 0),
        ("Stadtmitte Entwarnung", 1),
        ("Stadtmitte Feueralarm", 1),
        ("Stadtmitte-Nord Warnung", 1),
        ("Vollalarm Warnung", 1),
    ] {
        let comparison = compare(&plan, format!("Hex;Name\n3190;{name}"));
        assert_eq!(comparison.different.len(), differences, "{name}");
    }
}

#[test]
fn an_address_that_is_switched_off_is_not_entered() {
    let plan = plan_in("examples/nw.json");
    for (heading, on, off) in [
        ("Aktiv", "ja", "nein"),
        ("Aktiv", "x", ""),
        ("Gesperrt", "0", "1"),
        ("Status", "in Betrieb", "inaktiv"),
        ("Bemerkung", "", "gesperrt"),
    ] {
        let list = read(&plan, format!("Dez;{heading}\n12688;{on}\n8192;{off}"));
        assert_eq!(subs(&list), [12688], "{heading}");
        assert_says(&list.notes, "Row 3: not active");
    }
    let unclear = read(&plan, "Dez;MoWaS\n12688;ja\n8192;nein");
    assert_eq!(subs(&unclear), [12688, 8192]);
    assert_says(&unclear.notes, "“MoWaS” could be");
}
