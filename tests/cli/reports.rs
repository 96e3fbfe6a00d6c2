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
fn a_long_table_has_every_row_once_on_full_and_numbered_pages() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 300 --pagers 5");
    let report = text(&sandbox, "");
    let pages: Vec<&str> = report.out.split_terminator('\u{C}').collect();
    let mut ids_by_page = Vec::new();
    for (number, page) in (1..).zip(&pages) {
        assert!(page.contains(&format!("Page {number} of {}", pages.len())));
        // The table of all sirens; that of the sirens which are not ready has no dash for a date.
        let rows = page
            .lines()
            .filter(|line| line.contains("Unknown") && line.trim_end().ends_with('–'));
        let ids: Vec<&str> = rows.flat_map(|row| row.split_whitespace().next()).collect();
        if !ids.is_empty() {
            assert!(page.contains("ISSI"), "page {number} has no headings");
            ids_by_page.push(ids);
        }
    }
    let planned: Vec<String> = (1..=300).map(|number| format!("S-{number:03}")).collect();
    let mut listed = ids_by_page.concat();
    listed.sort_unstable();
    assert_eq!(listed, planned);
    let inner_pages = &ids_by_page[1..ids_by_page.len() - 1];
    assert!(inner_pages.iter().all(|ids| ids.len() > 20));
    report.says("5 Sirens").says("6 Groups").says("300 × Siren");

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
