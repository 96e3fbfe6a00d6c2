use crate::support::{Said, Sandbox};

fn text(sandbox: &Sandbox, flags: &str) -> Said {
    sandbox.run(0, format!("report d -o out.pdf {flags}").trim());
    sandbox.tool(0, "pdftotext", "-layout out.pdf -")
}

#[test]
fn the_commissioning_record_reads_back_and_markup_stays_text() {
    let sandbox = Sandbox::with("bw");
    sandbox.run(
        0,
        r##"site d BR-05 operator=#read("x")*fett*$x$ --opta KA#=BR"##,
    );
    sandbox.run(0, "survey d BR-05 --bearing 90 --dbm -71");
    let german = text(&sandbox, "--siren BR-05 --lang de");
    for words in [
        "Inbetriebnahmeprotokoll",
        "30301",
        "765D",
        "7413215",
        "Seite 1 von",
        "Unterschrift Errichter",
        "BWALRKA#BR",
        "-71",
        "nur geplant",
        r#"#read("x")*fett*$x$"#,
    ] {
        german.says(words);
    }
    text(&sandbox, "--siren BR-05 --parameters")
        .says("Parameter sheet")
        .says("9D6D");
}

#[test]
fn a_long_table_repeats_its_headings() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 150 --pagers 5");
    let report = text(&sandbox, "");
    assert!(
        report
            .says("S-150")
            .out
            .split('\u{C}')
            .filter(|page| page.contains("Installed"))
            .all(|page| page.contains("ISSI"))
    );
    let pager = sandbox.dump("d")["pagers"][0]["id"]
        .as_str()
        .unwrap()
        .to_owned();
    text(&sandbox, &format!("--pager {pager}")).says("270F");
}

#[test]
fn the_commissioning_record_shows_the_photos_and_lists_the_rest() {
    let sandbox = Sandbox::with("bw");
    sandbox.write(
        "mast.png",
        std::fs::read(crate::support::repository("icons/256.png")).unwrap(),
    );
    sandbox.write("broken.jpg", b"\xFF\xD8\xFF no picture");
    for file in ["mast.png", "broken.jpg"] {
        sandbox.run(0, &format!("site d BR-05 --attach {file}"));
    }
    sandbox.run(0, "report d --siren BR-05 -o record.pdf");
    let images = sandbox.tool(0, "pdfimages", "-list record.pdf").out;
    let sizes: Vec<Vec<&str>> = images
        .lines()
        .skip(2)
        .map(|line| line.split_whitespace().skip(3).take(2).collect())
        .collect();
    assert_eq!(sizes, [["256", "256"]]);
    sandbox
        .tool(0, "pdftotext", "record.pdf -")
        .says("broken.jpg");
}
