//! What a spreadsheet shows, hides and mangles.

use super::{listed, new_district};

#[test]
fn a_hidden_sheet_is_read_only_on_request() {
    let sandbox = new_district("BY");
    sandbox.write("t", sandbox.read("sheets/hidden-sheet.xlsx"));
    let said = sandbox.run(0, "import d t --as sirens");
    said.says("“Stand 2019” is hidden");
    assert_eq!(listed(&sandbox, "sirens", "name"), ["Rathaus", "Schule"]);
    sandbox.run(0, "import d sheets/looks.xlsx --as sirens --sheet Alt");
    assert_eq!(listed(&sandbox, "sirens", "name")[0], "Turm");
}

#[test]
fn a_sheet_for_each_municipality() {
    let sandbox = new_district("BY");
    let import = "import d sheets/sheet-per-municipality.xlsx --as";
    let said = sandbox.run(0, &format!("{import} sirens"));
    said.says("“Beispielheim” holds a table too");
    let said = sandbox.run(0, &format!("{import} all --skip-sheet Beispielheim"));
    said.says("0 new");
    sandbox.run(0, &format!("{import} all"));
    let expected = ["BE-01", "BE-02", "MU-01", "MU-02"];
    assert_eq!(listed(&sandbox, "sirens", "id"), expected);
}

#[test]
fn sheets_that_each_count_from_one() {
    let sandbox = new_district("BY");
    let import = "import d sheets/running-sheets.xlsx --as all";
    sandbox.run(0, import).says("4 new");
    sandbox.run(0, import).says("4 unchanged");
}

#[test]
fn merged_cells_count_for_each_of_their_rows() {
    let sandbox = new_district("BY");
    sandbox.run(0, "import d sheets/merged-cells.xlsx --as sirens");
    let expected = [&["Beispielheim"; 2][..], &["Musterdorf"; 3]].concat();
    assert_eq!(listed(&sandbox, "sirens", "municipality"), expected);
}

/// Written by openpyxl, xlwt and odfpy.
#[test]
fn all_three_formats_are_read_as_they_look() {
    for ending in ["xlsx", "xls", "ods"] {
        let sandbox = new_district("BY");
        sandbox
            .run(0, &format!("import d sheets/looks.{ending} --as sirens"))
            .says("“Alt” is hidden")
            .says("Row 4: struck through")
            .says("Row 5: hidden")
            .says("Column “ISSI” is hidden");
        assert_eq!(
            listed(&sandbox, "sirens", "id municipality issi"),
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
    let sandbox = new_district("BY");
    let said = sandbox.run(0, "import d sheets/struck-row.xlsx --as sirens");
    said.says("Row 3: struck through").says("2 new");
    let said = sandbox.run(0, "import d sheets/hidden-row.xlsx --as sirens");
    said.says("Row 3: hidden").says("1 new");
}

#[test]
fn error_values_are_refused() {
    let sandbox = new_district("BY");
    for (file, value) in [("csv", "#NV"), ("xlsx", "#N/A")] {
        sandbox
            .run(
                2,
                &format!("import d sheets/error-value.{file} --as sirens"),
            )
            .says(&format!("Row 3, column “Nr.”, value “{value}”"))
            .says(&format!("Row 4, column “Standort”, value “{value}”"));
    }
    sandbox.write("t", "Nr.;Standort\n#BEZUG!;A\nB;#####\nC;Err:502\n");
    sandbox.run(2, "import d t --as sirens").says("3 rows were");
    sandbox.write("t", "Nr.;Standort\n#alt;Turm\n#12;Rathaus\n");
    sandbox
        .run(0, "import d t --as sirens")
        .says("Row 2: not taken");
    assert_eq!(listed(&sandbox, "sirens", "id"), ["#12"]);
}

#[test]
fn a_number_that_lost_its_digits_is_refused() {
    for (file, value) in [("csv", "8,9E+18"), ("xlsx", "8.90E+18")] {
        let sandbox = new_district("BY");
        let import = format!("import d sheets/card-number.{file} --as pagers");
        sandbox.run(2, &import).says(value);
        sandbox.run(0, &format!("{import} --skip-bad-rows"));
        let cards = listed(&sandbox, "pagers", "security_card");
        assert_eq!(cards, ["8900000000000000102"]);
    }
    // Typed as the hex address 1E2.
    let sandbox = new_district("NW");
    let said = sandbox.run(2, "import d sheets/hex-as-power.xlsx --as sirens");
    said.says("power of ten");
}

#[test]
fn totals_subheadings_and_footers_are_left_out() {
    let sandbox = new_district("BY");
    let said = sandbox.run(0, "import d sheets/sum-row.csv --as sirens");
    said.says("Row 4: a total");
    let list = "Nr.;Standort;ISSI\nMusterdorf;;\nMU-01;Rathaus;1300101\n\
        MU-02;Gesamtschule;1300102\nMU-03;Total Tankstelle;\n;Musterdorf Ergebnis;3\n\
        Gesamt:;3;2600203\nStand: 1.10.2026;;\nMU-04;Kirche;\nMU-05;Turm;\n5;Summe;\n";
    sandbox.write("t", list);
    sandbox
        .run(0, "import d t --as sirens")
        .says("Rows 6–7, 11: a total")
        .says("Rows 2, 8: not taken");
    let expected = ["MU-01", "MU-02", "MU-03", "MU-04", "MU-05"];
    assert_eq!(listed(&sandbox, "sirens", "id"), expected);
}

#[test]
fn the_sum_of_some_issis_is_no_issi() {
    let sandbox = new_district("BY");
    let list = "Name;Einheit;ISSI\nAnna Muster;FF Nord;1400001\nBert Muster;FF Nord;1400002\n\
        FF Nord Ergebnis;;2800003\nErna Muster;FF Süd;1400004\nEmil Muster;FF Süd;1400005\n\
        Total;;5600012\n";
    sandbox.write("t", list);
    sandbox
        .run(0, "import d t --as pagers")
        .says("Rows 4, 7: a total");
    let formatted = "ISSI;Einheit;Name;Prüfvermerk\n1.400.001;FF Nord;Anna Muster\n\
        1.400.002;FF Nord;Bert Muster\n2.800.003;;Total;stimmt\n";
    sandbox.write("t", formatted);
    sandbox
        .run(0, "import d t --as pagers")
        .says("Row 4: a total");
    // A holder may have such a name.
    sandbox.write(
        "t",
        "Name;Einheit;ISSI\nEmil Muster;FF Süd;1400005\nOtto Summe;;1400006\n",
    );
    sandbox.run(0, "import d t --as pagers");
    let expected = ["1400001", "1400002", "1400004", "1400005", "1400006"];
    assert_eq!(listed(&sandbox, "pagers", "issi"), expected);
}

#[test]
fn ids_are_read_as_shown_and_never_double_a_siren() {
    let import = "import d sheets/number-format.xlsx --as sirens";
    let sandbox = new_district("BY");
    sandbox.run(0, import);
    let expected = ["007;1300101", "012;1300102", "MU-03;1300103"];
    assert_eq!(listed(&sandbox, "sirens", "id issi"), expected);
    // Excel drops the zeros when it opens a CSV file.
    sandbox.write("t", "Nr.;Standort;ISSI\n7;Neues Rathaus;1300101\n");
    sandbox
        .run(0, "import d t --as sirens")
        .says("0 new, 1 changed");

    // The first release read the plain numbers.
    let sandbox = new_district("BY");
    sandbox.write("t", "Nr.;Standort\n7;Rathaus\n12;Schule\n3;Kirche\n");
    sandbox.run(0, "import d t --as sirens");
    sandbox.run(0, import).says("0 new, 3 changed");
}

#[test]
fn excels_code_pages() {
    let expected = ["Gerätehaus", "Große Straße", "Schöne Aussicht"];
    let sandbox = new_district("BY");
    sandbox.run(0, "import d sheets/cp850.csv --as sirens");
    assert_eq!(listed(&sandbox, "sirens", "name"), expected);
    for (bytes, name) in [
        (&b"M\x81hle"[..], "Mühle"),
        (b"M\x9Fhle", "Mühle"),
        (b"M\xFChle", "Mühle"),
        (b"\x84Alte Post\x93 \x96 Caf\xE9", "„Alte Post“ – Café"),
    ] {
        sandbox.write("t", [b"Nr.;Standort\nMU-01;", bytes].concat());
        sandbox.run(0, "import d t --as sirens");
        assert_eq!(listed(&sandbox, "sirens", "name")[0], name);
    }
}

#[test]
fn running_numbers_overwrite_nothing() {
    for (kind, count) in [("sirens", 5), ("pagers", 4)] {
        let sandbox = new_district("BY");
        sandbox.run(
            0,
            &format!("import d sheets/running-{kind}-1.csv --as {kind}"),
        );
        let second = format!("import d sheets/running-{kind}-2.csv --as {kind}");
        let said = sandbox.run(0, &second);
        said.says("only to count the rows").says("2 new, 0 changed");
        sandbox.run(0, &second).says("2 unchanged");
        assert_eq!(listed(&sandbox, kind, "id").len(), count);
    }
}

#[test]
fn a_numbered_list_can_be_corrected_and_renumbered() {
    let sandbox = new_district("BY");
    sandbox.run(0, "import d sheets/running-sirens-1.csv --as sirens");
    let corrected =
        "Nr.;Standort;ISSI\n1;Neues Rathaus;1300101\n2;Schule;1300112\n3;Kirche;1300103\n";
    let inserted = "Nr.;Standort;ISSI\n1;Neues Rathaus;1300101\n2;Turm;1300104\n3;Schule;1300112\n\
        4;Kirche;1300103\n";
    for (list, outcome) in [
        (corrected, "0 new, 2 changed"),
        (inserted, "1 new, 0 changed"),
    ] {
        sandbox.write("t", list);
        sandbox.run(0, "import d t --as sirens").says(outcome);
    }
    let replaced = corrected.replace("Kirche;1300103", "Mast;1300199");
    sandbox.write("t", replaced);
    sandbox
        .run(2, "import d t --as sirens")
        .says("--column 1=id");
    sandbox.run(0, "import d t --as sirens --column 1=id");
    assert_eq!(
        listed(&sandbox, "sirens", "id name"),
        ["1;Neues Rathaus", "2;Schule", "3;Mast", "Turm;Turm"]
    );
}
