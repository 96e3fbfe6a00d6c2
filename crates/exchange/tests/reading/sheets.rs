//! What a spreadsheet shows, hides and mangles.

use crate::district::{District, sample};

#[test]
fn sheets_that_each_count_from_one() {
    let mut district = District::new("BY");
    let list = sample("sheets/running-sheets.xlsx");
    district.import("all", &list).says("4 new");
    district.import("all", &list).says("4 unchanged");
}

#[test]
fn merged_cells_count_for_each_of_their_rows() {
    let mut district = District::new("BY");
    district.import("sirens", sample("sheets/merged-cells.xlsx"));
    let expected = [&["Beispielheim"; 2][..], &["Musterdorf"; 3]].concat();
    assert_eq!(district.listed("sirens", "municipality"), expected);
}

/// Written by openpyxl, xlwt and odfpy.
#[test]
fn all_three_formats_are_read_as_they_look() {
    for ending in ["xlsx", "xls", "ods"] {
        let mut district = District::new("BY");
        district
            .import("sirens", sample(&format!("sheets/looks.{ending}")))
            .says("“Alt” is hidden")
            .says("Row 4: struck through")
            .says("Row 5: hidden")
            .says("Column “ISSI” is hidden");
        assert_eq!(
            district.listed("sirens", "id municipality issi"),
            [
                "MU-007;Musterdorf;1300101",
                "MU-008;Musterdorf;1300102",
                "MU-010;Beispielheim;1300104",
                "MU-011;-;1300105"
            ],
            "{ending}"
        );
    }
}

#[test]
fn struck_and_hidden_rows_are_named() {
    let mut district = District::new("BY");
    let said = district.import("sirens", sample("sheets/struck-row.xlsx"));
    said.says("Row 3: struck through").says("2 new");
    let said = district.import("sirens", sample("sheets/hidden-row.xlsx"));
    said.says("Row 3: hidden").says("1 new");
}

#[test]
fn error_values_are_refused() {
    let mut district = District::new("BY");
    for (file, value) in [("csv", "#NV"), ("xlsx", "#N/A")] {
        district
            .refuse("sirens", sample(&format!("sheets/error-value.{file}")))
            .says(&format!("Row 3, column “Nr.”, value “{value}”"))
            .says(&format!("Row 4, column “Standort”, value “{value}”"));
    }
    let table = "Nr.;Standort\n#BEZUG!;A\nB;#####\nC;Err:502\n";
    district.refuse("sirens", table).says("3 refused");
    district
        .import("sirens", "Nr.;Standort\n#alt;Turm\n#12;Rathaus\n")
        .says("Row 2: not taken");
    assert_eq!(district.listed("sirens", "id"), ["#12"]);
}

#[test]
fn totals_subheadings_and_footers_are_left_out() {
    let mut district = District::new("BY");
    let said = district.import("sirens", sample("sheets/sum-row.csv"));
    said.says("Row 4: a total");
    let list = "Nr.;Standort;ISSI\nMusterdorf;;\nMU-01;Rathaus;1300101\n\
        MU-02;Gesamtschule;1300102\nMU-03;Total Tankstelle;\n;Musterdorf Ergebnis;3\n\
        Gesamt:;3;2600203\nStand: 1.10.2026;;\nMU-04;Kirche;\nMU-05;Turm;\n5;Summe;\n";
    district
        .import("sirens", list)
        .says("Rows 6–7, 11: a total")
        .says("Rows 2, 8: not taken");
    let expected = ["MU-01", "MU-02", "MU-03", "MU-04", "MU-05"];
    assert_eq!(district.listed("sirens", "id"), expected);
}

#[test]
fn the_sum_of_some_issis_is_no_issi() {
    let mut district = District::new("BY");
    let list = "Name;Einheit;ISSI\nAnna Muster;FF Nord;1400001\nBert Muster;FF Nord;1400002\n\
        FF Nord Ergebnis;;2800003\nErna Muster;FF Süd;1400004\nEmil Muster;FF Süd;1400005\n\
        Total;;5600012\n";
    district.import("pagers", list).says("Rows 4, 7: a total");
    let formatted = "ISSI;Einheit;Name;Prüfvermerk\n1.400.001;FF Nord;Anna Muster\n\
        1.400.002;FF Nord;Bert Muster\n2.800.003;;Total;stimmt\n";
    district.import("pagers", formatted).says("Row 4: a total");
    // A holder may have such a name.
    let table = "Name;Einheit;ISSI\nEmil Muster;FF Süd;1400005\nOtto Summe;;1400006\n";
    district.import("pagers", table);
    let expected = ["1400001", "1400002", "1400004", "1400005", "1400006"];
    assert_eq!(district.listed("pagers", "issi"), expected);
}

#[test]
fn ids_are_read_as_shown_and_never_double_a_siren() {
    let list = sample("sheets/number-format.xlsx");
    let mut district = District::new("BY");
    district.import("sirens", &list);
    let expected = ["007;1300101", "012;1300102", "MU-03;1300103"];
    assert_eq!(district.listed("sirens", "id issi"), expected);
    // Excel drops the zeros when it opens a CSV file.
    let table = "Nr.;Standort;ISSI\n7;Neues Rathaus;1300101\n";
    district.import("sirens", table).says("0 new, 1 changed");

    // The first release read the plain numbers.
    let mut district = District::new("BY");
    let table = "Nr.;Standort\n7;Rathaus\n12;Schule\n3;Kirche\n";
    district.import("sirens", table);
    district.import("sirens", &list).says("0 new, 3 changed");
}

#[test]
fn excels_code_pages() {
    let expected = ["Gerätehaus", "Große Straße", "Schöne Aussicht"];
    let mut district = District::new("BY");
    district.import("sirens", sample("sheets/cp850.csv"));
    assert_eq!(district.listed("sirens", "name"), expected);
    for (bytes, name) in [
        (&b"M\x81hle"[..], "Mühle"),
        (b"M\x9Fhle", "Mühle"),
        (b"M\xFChle", "Mühle"),
        (b"\x84Alte Post\x93 \x96 Caf\xE9", "„Alte Post“ – Café"),
    ] {
        district.import("sirens", [b"Nr.;Standort\nMU-01;", bytes].concat());
        assert_eq!(district.listed("sirens", "name")[0], name);
    }
}

#[test]
fn running_numbers_overwrite_nothing() {
    for (kind, count) in [("sirens", 5), ("pagers", 4)] {
        let mut district = District::new("BY");
        district.import(kind, sample(&format!("sheets/running-{kind}-1.csv")));
        let second = sample(&format!("sheets/running-{kind}-2.csv"));
        let said = district.import(kind, &second);
        said.says("only to count the rows").says("2 new, 0 changed");
        district.import(kind, &second).says("2 unchanged");
        assert_eq!(district.listed(kind, "id").len(), count);
    }
}
