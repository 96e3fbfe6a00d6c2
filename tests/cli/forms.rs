//! Other people's forms. LibreOffice reads what was filled in.

use std::fs;

use serde_json::json;

use crate::support::{Sandbox, repository};

/// Two sirens of one municipality, and the sample forms.
fn district() -> Sandbox {
    let sandbox = Sandbox::with("by");
    sandbox.write(
        "s.csv",
        "Nr.;Standort;Gemeinde;Nutzungsfreigabe vom;Pegel in 30 m\n\
         AD-01;=1+1 <&>;Musterdorf;01.03.2026;101,5\n007;Schule;Musterdorf;;109",
    );
    sandbox.run(0, "import d s.csv --as sirens");
    for name in ["list.xlsm", "registration.xlsx"] {
        fs::copy(
            repository(&format!("tests/samples/forms/{name}")),
            sandbox.path(name),
        )
        .unwrap();
    }
    sandbox
}

/// Has LibreOffice save each sheet as `seen/FILE-SHEET.csv`, with quotes around text only.
fn open_in_libreoffice(sandbox: &Sandbox, files: &str) {
    let profile = sandbox.path("profile");
    let profile = format!("-env:UserInstallation=file://{}", profile.display());
    let filter = "csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,true,true,false,false,false,-1";
    let mut command = sandbox.command("soffice", &format!("{profile} --headless --convert-to"));
    command
        .args([filter, "--outdir", "seen"])
        .args(files.split(' '));
    assert!(
        command
            .env("LC_ALL", "en_US.UTF-8")
            .output()
            .unwrap()
            .status
            .success()
    );
}

fn lines(sandbox: &Sandbox, name: &str) -> Vec<String> {
    let text = String::from_utf8(sandbox.read(name)).unwrap();
    text.lines().map(str::to_owned).collect()
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs LibreOffice")]
fn libreoffice_finds_real_cells_and_the_rest_is_untouched() {
    let sandbox = district();
    let filled = sandbox.json(0, "fill d list.xlsm --as sirens -o out.xlsm");
    assert_eq!(
        (&filled["rows"], &filled["files"]),
        (&json!(2), &json!(["out.xlsm"]))
    );
    assert_eq!(filled["missing"][0]["records"], json!(["007"]));
    let compare = format!(
        "{} list.xlsm out.xlsm",
        repository("tests/peers/changed_parts.py")
    );
    assert_eq!(
        sandbox.tool(0, "python3", &compare).out,
        "xl/styles.xml\nxl/worksheets/sheet1.xml\nxl/worksheets/sheet2.xml\n"
    );

    // A stored form travels in a package, and needs its file no more.
    sandbox.run(
        0,
        "store-form d registration.xlsx --name FRT --as sirens --each",
    );
    fs::remove_file(sandbox.path("registration.xlsx")).unwrap();
    sandbox.run(0, "pack d -o package");
    sandbox.run(0, "merge copy package");
    let filled = sandbox.json(0, "fill copy FRT -o each --only AD-01");
    assert_eq!(filled["files"], json!(["each/AD-01.xlsx"]));

    open_in_libreoffice(&sandbox, "out.xlsm each/AD-01.xlsx");
    assert_eq!(
        lines(&sandbox, "seen/out-Liste.csv"),
        [
            r#""Musterliste der Gemeinde Musterdorf";;;;"#,
            r#""Kennung";"Funk";"Ort";"Freigabe";"Pegel""#,
            r#""007";;"Schule";;109"#,
            r#""AD-01";1300001;"=1+1 <&>";03/01/2026;101.5"#,
            ";;;;",
            r#""Summe";;;;210.5"#,
        ]
    );
    assert_eq!(
        lines(&sandbox, "seen/out-Deckblatt.csv"),
        [r#""Erfundenes Formular";1"#]
    );
    assert_eq!(
        lines(&sandbox, "seen/AD-01-Anmeldung.csv")[3..6],
        [
            r#""Gemeinde:";"Musterdorf""#,
            r#""ISSI:";1300001"#,
            r#""Breitengrad";48.046"#
        ]
    );
}

#[test]
fn a_csv_form_keeps_its_encoding_and_quotes() {
    let sandbox = district();
    sandbox.write(
        "f.csv",
        b"Gr\xF6\xDFe;Ort\r\n{Pegel in 30 m};\"{Standort} {}\"\r\n",
    );
    sandbox.run(0, "fill d f.csv --as sirens -o out.csv");
    assert_eq!(
        sandbox.read("out.csv"),
        b"Gr\xF6\xDFe;Ort\r\n109;\"Schule {}\"\r\n101,5;\"'=1+1 <&> {}\"\r\n"
    );
}

#[test]
fn a_refusal_names_the_cell_and_writes_nothing() {
    let sandbox = district();
    for (form, cell) in [
        ("a;b\n{ISSI};{Farbe}", "Cell B2"),
        ("{Nr.};{ISSI}\n;Unterschrift", "Cell B2"),
        ("{Standort};\n{Nr.};{ISSI}", "Cell A1"),
    ] {
        sandbox.write("f.csv", form);
        sandbox
            .run(2, "fill d f.csv --as sirens -o out.csv")
            .says(cell);
    }
    sandbox.write("s.csv", "Nr.;Gemeinde\nB;Musterdorf\nC;Musterdorf");
    sandbox.run(0, "import d s.csv --as sirens");
    sandbox
        .run(2, "fill d list.xlsm --as sirens -o out.xlsm")
        .says("Liste!A6");
    sandbox
        .run(2, "fill d list.xlsm --as sirens -o out.csv")
        .says(".xlsm");
    sandbox.run(2, "fill d list.xlsm --as sirens -o list.xlsm --only B");
    assert!(!sandbox.path("out.csv").exists() && !sandbox.path("out.xlsm").exists());
}

#[test]
fn a_form_has_more_fields_than_the_export_and_replacing_is_said() {
    let sandbox = district();
    sandbox.write(
        "f.csv",
        "{Lfd. Nr.};{GSSI Warnung};{Sub-Adresse Entwarnung};{Stand der Anmeldung}\n",
    );
    let fill = "fill d f.csv --as sirens -o out --each --only AD-01";
    assert_eq!(sandbox.json(0, fill)["replaced"], json!([]));
    assert_eq!(
        lines(&sandbox, "out/AD-01.csv"),
        ["1;1111111;34095, 38818;Approved"]
    );
    sandbox.run(0, fill).says("Replaced: out/AD-01.csv");

    sandbox.write("f.csv", "Lfd. Nr.;Landkreis;Bemerkung\n");
    let stored = sandbox.run(0, "store-form d f.csv --name F --as sirens");
    stored
        .says("{Running number}")
        .says("{District}")
        .says("{Remarks}");
}
