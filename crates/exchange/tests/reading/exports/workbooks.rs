//! A unit's workbook, edited by its commander, and a commander's own list.

use std::collections::BTreeSet;

use alarmwart_core::merge::Side;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::planning::{Units, carried_loops};
use alarmwart_core::text::Language;
use alarmwart_exchange::export::{Format, Stamping, UnitWorkbooks};
use alarmwart_exchange::import::Options;
use serde_json::json;

use super::{Grid, preferring};
use crate::district::District;

const NAME: usize = 0;
const NUMBER: usize = 1;
const STATUS: usize = 2;
const PAGER: usize = 3;
const SIREN: usize = 4;
const SEG: usize = 5;
const STAMP: usize = 7;

/// Anna has the loops 8818 and 18818. Bert has 5911 too, and a second profile like Anna's.
fn brigade() -> District {
    let mut district = District::example("by");
    district.edit("pager P-0001", &json!({ "holder": "Anna Muster" }));
    district.edit("pager P-0002", &json!({ "holder": "Bert Muster" }));
    let spare = json!({ "id": "P-0003", "status": "spare", "profiles": ["FF A-Dorf und SEG"] });
    district.add(RecordKind::Pager, spare);
    district
}

impl District {
    fn workbook(&self) -> Grid {
        let workbooks = UnitWorkbooks {
            stamping: Stamping {
                plan: &self.plan,
                lineages: &self.lineages,
                format: Format::Xlsx,
            },
            units: &Units::of(&self.plan),
            today: "2026-06-01".parse().unwrap(),
            language: Language::German,
        };
        let unit = self.plan.units.get("FF A-Dorf").unwrap();
        Grid::open(&workbooks.write(unit).unwrap())
    }

    /// The sub-addresses in all of a pager's profiles.
    fn subs(&self, id: &str) -> Vec<u16> {
        let loops = carried_loops(&self.plan, self.plan.pagers.get(id).unwrap());
        let subs: BTreeSet<u16> = loops.iter().map(|address| address.sub.get()).collect();
        subs.into_iter().collect()
    }

    fn in_plain_words(&self, table: &[u8], options: &Options) -> String {
        let imported = self.preview("pagers", table, options).unwrap();
        assert!(imported.refused.is_empty(), "{:?}", imported.refused);
        let changes = imported.units.iter().flat_map(|unit| &unit.changes);
        Vec::from_iter(changes.map(|change| change.what.to_string())).join(", ")
    }
}

impl Grid {
    fn row_of(&mut self, id: &str) -> &mut Vec<String> {
        self.0.iter_mut().find(|row| row[NUMBER] == id).unwrap()
    }

    fn typed(mut self, id: &str, column: usize, cell: &str) -> Self {
        cell.clone_into(&mut self.row_of(id)[column]);
        self
    }

    fn joined(mut self, name: &str, column: usize) -> Self {
        let mut row = vec![String::new(); STAMP + 1];
        (row[NAME], row[column]) = (name.to_owned(), "x".to_owned());
        self.0.push(row);
        self
    }

    fn struck(&self, name: &str) -> Vec<u8> {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let sheet = workbook.add_worksheet();
        sheet.write_row_matrix(0, 0, &self.0).unwrap();
        let row = self.0.iter().position(|row| row[NAME] == name).unwrap();
        let struck = rust_xlsxwriter::Format::new().set_font_strikethrough();
        let row = u32::try_from(row).unwrap();
        sheet.write_with_format(row, 0, name, &struck).unwrap();
        workbook.save_to_buffer().unwrap()
    }
}

fn answering(answers: &[(&str, &str)]) -> Options {
    let answers = answers
        .iter()
        .map(|&(id, pager)| (id.to_owned(), pager.parse().ok()));
    Options {
        members: answers.collect(),
        ..Options::default()
    }
}

#[test]
fn only_the_edited_crosses_count() {
    let mut district = brigade();
    let grid = district.workbook();
    assert!(!grid.0.concat().concat().contains("1000001"));
    district.edit(
        "pager P-0001",
        &json!({ "profiles": ["FF A-Dorf und SEG"] }),
    );
    district.edit("loop 1111111/18818", &json!({ "name": "FW ADORF_Alle" }));
    district.edit("unit FF A-Dorf", &json!({ "name": "FF Adorf" }));
    let newcomer = json!({ "id": "P-9", "unit": "FF Adorf", "holder": "Neu Dabei" });
    district.add(RecordKind::Pager, newcomer);
    assert_eq!(
        district.in_plain_words(&grid.xlsx(), &Options::default()),
        ""
    );

    let file = grid
        .typed("P-0001", SIREN, "")
        .typed("P-0002", SIREN, "")
        .xlsx();
    assert_eq!(
        district.in_plain_words(&file, &Options::default()),
        "2 lose Alle"
    );
    for _ in 0..2 {
        district.import("all", &file);
        assert_eq!(district.subs("P-0001"), [5911, 8818]);
        assert_eq!(district.subs("P-0002"), [5911, 8818]);
    }
    assert_eq!(
        district.plan.pagers.get("P-0002").unwrap().profiles.len(),
        2
    );
    assert_eq!(district.subs("P-0003"), [5911, 8818, 18818]);
}

#[test]
fn who_has_left_is_offered_for_return_however_it_is_marked() {
    let grid = brigade().workbook();
    let mut deleted = grid.clone();
    deleted.0.retain(|row| row[NUMBER] != "P-0002");
    let emptied = grid.clone().typed("P-0002", NAME, "");
    for file in [grid.struck("Bert Muster"), deleted.xlsx(), emptied.csv()] {
        let mut district = brigade();
        let before = district.dump();
        assert_eq!(
            district.in_plain_words(&file, &Options::default()),
            "1 is struck out"
        );
        district.import("pagers", &file);
        assert_eq!(district.dump(), before);
        district.import_with("pagers", &file, &answering(&[("P-0002", "P-0002")]));
        assert_eq!(district.listed("pagers", "holder status")[1], "-;spare");
        assert_eq!(district.in_plain_words(&file, &Options::default()), "");
    }
}

#[test]
fn a_new_member_gets_a_spare_with_just_the_crossed_loops() {
    let mut district = brigade();
    let grid = district.workbook().typed("P-0001", SEG, "X");
    let file = grid.joined("Cleo Neu", PAGER).struck("Bert Muster");
    assert_eq!(
        district.in_plain_words(&file, &Options::default()),
        "1 gets SEG, 1 is new and has no pager, 1 is struck out"
    );
    let taken = answering(&[("FF A-Dorf/Cleo Neu", "P-0001")]);
    district
        .try_import("pagers", &file, &taken)
        .says("not a spare");

    let spare = answering(&[("FF A-Dorf/Cleo Neu", "P-0003")]);
    district.import_with("pagers", &file, &spare);
    let cleo = &district.listed("pagers", "holder unit status whitelist")[2];
    assert_eq!(cleo, "Cleo Neu;FF A-Dorf;-;Pager");
    assert_eq!(district.subs("P-0003"), [8818]);
    assert_eq!(
        district.in_plain_words(&file, &Options::default()),
        "1 is struck out"
    );
}

#[test]
fn crosses_follow_the_person_and_not_the_device() {
    let mut district = brigade();
    let file = district.workbook().typed("P-0001", SIREN, "").xlsx();
    district.edit("pager P-0001", &json!({ "holder": "Dora Anders" }));
    assert_eq!(
        district.refuse("pagers", &file).conflicts,
        ["pager/P-0001/loops"]
    );
    district.import_with("pagers", &file, &preferring(Side::Mine));
    assert_eq!(district.subs("P-0001"), [8818, 18818]);

    let replacement = json!({ "holder": "Anna Muster", "unit": "FF A-Dorf", "status": null });
    district.edit("pager P-0003", &replacement);
    district
        .import("pagers", &file)
        .says("another pager by now");
    assert_eq!(district.subs("P-0001"), [8818, 18818]);
    assert_eq!(district.subs("P-0003"), [5911, 8818]);
}

#[test]
fn what_cannot_be_understood_is_refused() {
    let mut district = brigade();
    let grid = district.workbook();
    for (column, cell, cause) in [
        (SEG, "vielleicht", "Yes, no or a cross"),
        (NUMBER, "P-7", "was written for pager P-0001"),
    ] {
        let file = grid.clone().typed("P-0001", column, cell).xlsx();
        district.refuse("pagers", file).says(cause);
    }
    let damaged = grid
        .typed("P-0001", SEG, "x")
        .typed("P-0001", STAMP, "aw1.X");
    assert_eq!(
        district.refuse("pagers", damaged.xlsx()).conflicts,
        ["pager/P-0001/loops"]
    );
}

#[test]
fn a_list_of_units_and_names_is_matched_by_them() {
    for (kind, list) in [
        (
            "all",
            "Feuerwehr;Name;Pager-Alarm;Sirene\nff a-dorf;Muster, Bert;x;\n",
        ),
        (
            "pagers",
            "Nr.;Einheit;Name;Vorname;8818;18818\n1;FF A-Dorf;Muster;Bert;x;\n",
        ),
    ] {
        let mut district = brigade();
        district.edit(
            "loop 1111111/8818",
            &json!({ "description": "FF A-Dorf Pager-Alarm" }),
        );
        district.import(kind, list).says("0 new, 1 changed");
        assert_eq!(district.subs("P-0002"), [5911, 8818]);
        assert_eq!(district.listed("pagers", "holder")[1], "Bert Muster");
    }
}

#[test]
fn namesakes_are_asked_about() {
    let mut district = brigade();
    district.edit("pager P-0002", &json!({ "holder": "Anna Muster" }));
    let list = "Einheit;Name;8818;18818\nFF A-Dorf;Anna Muster;x;\n";
    let imported = district
        .preview("pagers", list, &Options::default())
        .unwrap();
    assert!(imported.questions[0].is_open);
    assert_eq!(imported.plan, district.plan);

    district.import_with(
        "pagers",
        list,
        &answering(&[("FF A-Dorf/Anna Muster", "P-0002")]),
    );
    assert_eq!(district.subs("P-0001"), [8818, 18818]);
    assert_eq!(district.subs("P-0002"), [5911, 8818]);
}

#[test]
fn a_loop_that_leaves_a_row_of_an_export_leaves_every_profile() {
    for (cell, left) in [
        ("1111111/8818 | 2222220/5911", vec![5911, 8818]),
        ("", vec![]),
    ] {
        let mut district = brigade();
        let grid = district.grid("pagers").with(2, &[("Schleifen", cell)]);
        district.import("pagers", grid.csv()).says("1 changed");
        assert_eq!(district.subs("P-0002"), left);
        assert_eq!(district.subs("P-0001"), [8818, 18818]);
        assert_eq!(district.subs("P-0003"), [5911, 8818, 18818]);
    }
}

#[test]
fn a_list_says_which_rows_lack_the_loops_of_a_further_profile() {
    let mut district = brigade();
    let profiles = json!({ "profiles": ["FF A-Dorf", "FF A-Dorf und SEG"] });
    district.edit("pager P-0002", &profiles);
    let said = district.import("pagers", "Nr.;Schleifen\nP-0002;8818\n");
    said.says("loops that the row does not name");
    assert_eq!(district.subs("P-0002"), [5911, 8818]);
}

#[test]
fn names_that_have_slipped_into_other_rows_hand_no_pager_on() {
    let district = brigade();
    let moved_up = district.workbook().typed("P-0001", NAME, "Bert Muster");
    for second in ["", "Anna Muster", "Cleo Neu"] {
        let file = moved_up.clone().typed("P-0002", NAME, second).xlsx();
        let imported = district
            .preview("pagers", file, &Options::default())
            .unwrap();
        assert_eq!(imported.refused.len(), 2);
        assert!(
            imported.refused[0]
                .cause
                .to_string()
                .contains("Bert Muster (P-0002)")
        );
        assert!(imported.questions.is_empty());
        assert_eq!(imported.plan, district.plan);
    }
}

#[test]
fn a_remark_does_not_become_a_holder() {
    let mut district = brigade();
    let grid = district.workbook();
    let list = b"Einheit;Name\nFF A-Dorf;Bert Muster (ausgetreten)\n".to_vec();
    let cells = [
        (NAME, "ausgetreten"),
        (NAME, "Bert Muster (ausgetreten)"),
        (STATUS, "Ausgetreten"),
    ];
    let files = cells.map(|(column, cell)| grid.clone().typed("P-0002", column, cell).xlsx());
    for file in files.iter().chain([&list]) {
        assert_eq!(
            district.in_plain_words(file, &Options::default()),
            "1 is struck out"
        );
    }
    for cell in [
        "Bert Muster Tim Neu",
        "B. Muster (Pager defekt)",
        "Defekt",
        "?",
    ] {
        let file = grid.clone().typed("P-0002", NAME, cell).xlsx();
        assert_eq!(
            district.refuse("pagers", file).conflicts,
            ["pager/P-0002/holder"]
        );
    }
    district.import("pagers", grid.typed("P-0002", NAME, "Tim Neu").xlsx());
    assert_eq!(district.listed("pagers", "holder")[1], "Tim Neu");
}

#[test]
fn nobody_gets_a_second_pager_unasked() {
    let mut district = brigade();
    district.edit("pager P-0003", &json!({ "unit": "FF A-Dorf" }));
    let grid = district.workbook();
    let twice = grid.clone().joined("Muster, Anna", SEG).xlsx();
    let imported = district.preview("pagers", &twice, &Options::default());
    assert!(imported.unwrap().questions[0].is_open);
    for (pager, words) in [
        ("P-0001", "1 gets SEG"),
        ("P-0003", "1 is new and gets a spare pager"),
    ] {
        let answer = answering(&[("FF A-Dorf/Muster, Anna", pager)]);
        assert_eq!(district.in_plain_words(&twice, &answer), words);
    }

    let file = grid.joined("Cleo Neu", PAGER).xlsx();
    district.import_with(
        "pagers",
        &file,
        &answering(&[("FF A-Dorf/Cleo Neu", "P-0003")]),
    );
    let again = district
        .preview("pagers", &file, &Options::default())
        .unwrap();
    assert!(again.questions.is_empty() && again.notes.is_empty());
    assert_eq!(again.plan, district.plan);
}

#[test]
fn a_workbook_that_has_lost_a_part_says_so() {
    let mut district = brigade();
    let grid = district.workbook();
    let without_column = |column| {
        let mut grid = grid.clone();
        grid.0.iter_mut().for_each(|row| drop(row.remove(column)));
        grid.xlsx()
    };
    district
        .import("pagers", without_column(SEG))
        .says("“SEG” is missing");

    let mut untitled = grid.clone();
    untitled
        .0
        .retain(|row| !["", "P-0002"].contains(&row[NUMBER].as_str()));
    assert_eq!(
        district.in_plain_words(&untitled.xlsx(), &Options::default()),
        "1 has no row (deleted, or joined since)"
    );

    district.edit(
        "pager P-0001",
        &json!({ "profiles": ["FF A-Dorf und SEG"] }),
    );
    let said = district.refuse("pagers", without_column(STAMP));
    said.says("lacks its hidden column");
    assert_eq!(said.conflicts, ["pager/P-0001/loops"]);
}

#[test]
fn a_cell_of_loops_takes_the_unit_s_own_words() {
    let mut district = brigade();
    district.import(
        "pagers",
        "Einheit;Name;Schleifen\nFF A-Dorf;Anna Muster;Pager, SEG\n",
    );
    assert_eq!(district.subs("P-0001"), [5911, 8818]);
    district
        .refuse("pagers", "Einheit;Name\nA-Dorf;Anna Muster\n")
        .says("Perhaps you mean: FF A-Dorf");
}
