//! What saves typing from the second siren on, and the files that a visit ends with.

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

/// The example's E-001, and a neighbour E-002 that has the area 0x191 in place of 0x190.
fn neighbours() -> Sandbox {
    let sandbox = Sandbox::with("nw");
    let mut plan = sandbox.dump("d");
    let mut areas = plan["areas"].as_array().unwrap().iter();
    let mut area = areas.find(|area| area["address"] == 0x190).unwrap().clone();
    (area["name"], area["address"]) = (json!("Nachbar"), json!(0x191));
    plan["areas"].as_array_mut().unwrap().push(area);
    let mut siren = plan["sirens"][0].clone();
    (siren["id"], siren["issi"]) = (json!("E-002"), json!(1_200_002));
    siren["areas"] = json!(["Vollalarm", "Nachbar"]);
    plan["sirens"].as_array_mut().unwrap().push(siren);
    sandbox.write("plan.json", plan.to_string());
    sandbox.run(0, "load d plan.json");
    sandbox
}

fn sample(sandbox: &Sandbox, name: &str) {
    let content = std::fs::read(repository(&format!("tests/samples/{name}")));
    sandbox.write(name, content.unwrap());
}

#[test]
fn a_sheet_from_a_base_has_only_what_to_add_and_to_remove() {
    let sandbox = neighbours();
    let sheet = "sheet d E-002 --base E-001";
    sandbox
        .run(1, sheet)
        .says("what its settings hold is unknown");
    sandbox.run(0, "confirm d E-001 --ticked-off");
    let mut edits = Vec::new();
    for line in sandbox.json(0, sheet)["lines"].as_array().unwrap() {
        let (edit, values) = (line["edit"].as_str().unwrap(), &line["values"]);
        let side = if edit == "add" { "wanted" } else { "held" };
        edits.push(format!(
            "{edit} {:X}",
            values[side]["sub"].as_u64().unwrap()
        ));
    }
    let expected =
        [1, 2, 3, 4].map(|digit| [format!("remove {digit}190"), format!("add {digit}191")]);
    assert_eq!(edits, expected.concat());

    sandbox.run(2, "sheet d E-002 --base E-002");
    sandbox.run(0, r#"edit d siren E-001 --set {"areas":["Vollalarm"]}"#);
    sandbox
        .run(1, sheet)
        .says("what its settings hold is unknown");
}

#[test]
fn the_bench_test_makes_sure_that_the_bases_addresses_are_gone() {
    let steps_after = |ticking: &str| {
        let sandbox = neighbours();
        sandbox.run(0, "confirm d E-001 --ticked-off");
        sandbox.run(0, ticking);
        assert_eq!(sandbox.json(0, "sheet d E-002")["lines"], json!([]));
        let test = "bench-test d E-002 --port no-such-port --short --dry-run";
        sandbox.run(0, test).out
    };
    let from_base = steps_after("confirm d E-002 --ticked-off --base E-001");
    let typed_in = steps_after("confirm d E-002 --ticked-off");
    let tried = |steps: &str| ["1190", "2190", "3190", "4190"].map(|sub| steps.contains(sub));
    assert_eq!(tried(&from_base), [true; 4], "{from_base}");
    assert_ne!(tried(&typed_in), [true; 4], "{typed_in}");
}

#[test]
fn site_details_are_taken_but_not_those_of_one_device() {
    let sandbox = neighbours();
    let shared = "operator=Stadt installer=Firma backup_minutes=60 controller_model=TSE-1";
    let own =
        "controller_serial=1 radio_serial=2 card_number=3 address=Markt approved_on=2026-03-01";
    sandbox.run(0, &format!("site d E-001 {shared} {own}"));
    let site = || -> Value { sandbox.dump("d")["sirens"][1]["site"].clone() };
    sandbox
        .run(0, "site d E-002 backup_minutes=120 --from E-001")
        .says("3 details");
    let mut expected = json!({
        "operator": "Stadt", "installer": "Firma", "backup_minutes": 120, "controller_model": "TSE-1"
    });
    assert_eq!(site(), expected);

    sandbox.run(0, "undo d");
    sandbox.run(0, r#"edit d siren E-002 --set {"municipality":"Anderswo"}"#);
    sandbox.run(0, "site d E-002 --from E-001");
    expected.as_object_mut().unwrap().remove("operator");
    assert_eq!(site(), expected);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs pdftotext")]
fn the_record_opens_with_one_page_to_sign() {
    let sandbox = neighbours();
    sample(&sandbox, "transparent.png");
    sandbox.run(2, "firm --logo plan.json").says("JPEG or PNG");
    sandbox.run(0, "firm Sirenenbau#Muster Musterweg --logo transparent.png");
    sandbox.run(0, "report d --siren E-001 -o r.pdf");
    let first_page = sandbox.tool(0, "pdftotext", "-l 1 r.pdf -");
    for words in [
        "Sirenenbau#Muster",
        "Musterweg",
        "Open at acceptance",
        "Not met",
        "Place, date",
    ] {
        first_page.says(words);
    }
    assert!(!first_page.out.contains("3190"), "{}", first_page.out);
    let pictures = || {
        sandbox
            .tool(0, "pdfimages", "-l 1 -list r.pdf")
            .out
            .lines()
            .count()
            - 2
    };
    assert_eq!(pictures(), 1);

    assert_eq!(
        sandbox.json(0, "firm --remove"),
        json!({ "firm": null, "has_logo": false })
    );
    sandbox.run(0, "report d --siren E-001 -o r.pdf");
    assert_eq!(pictures(), 0);
}

#[test]
fn record_and_package_are_saved_together() {
    let sandbox = neighbours();
    let save = "report d --siren E-002 --with-package --password-file secret -o E.2.pdf";
    sandbox.write("secret", "Kennwort");
    sandbox.write("E.2.awpaket", "another package");
    sandbox.run(2, save).says("belongs to no record");
    assert!(!sandbox.path("E.2.pdf").exists());
    std::fs::remove_file(sandbox.path("E.2.awpaket")).unwrap();
    for _ in 0..2 {
        assert_eq!(sandbox.json(0, save)["package"], "E.2.awpaket");
    }
    assert!(sandbox.read("E.2.pdf").starts_with(b"%PDF"));
    sandbox.run(2, "merge copy E.2.awpaket");
    sandbox.run(0, "merge copy E.2.awpaket --password-file secret");
    assert_eq!(
        sandbox.dump("copy")["sirens"],
        json!([sandbox.dump("d")["sirens"][1]])
    );
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs pdfimages")]
fn a_transparent_photo_is_printed_on_white() {
    let sandbox = neighbours();
    sample(&sandbox, "transparent.png");
    sandbox.run(0, "site d E-001 --attach transparent.png");
    sandbox.run(0, "report d --siren E-001 -o r.pdf");
    sandbox.tool(0, "pdfimages", "r.pdf photo");
    let pixels = sandbox.read("photo-000.ppm");
    let last_pixel = &pixels[pixels.len() - 3..];
    assert!(
        last_pixel.iter().all(|&channel| channel > 245),
        "{last_pixel:?}"
    );
}

#[test]
fn attaching_a_picture_that_the_record_cannot_show_says_so() {
    let sandbox = neighbours();
    for (content, words) in [
        (
            &b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"[..],
            "its format is HEIC",
        ),
        (b"RIFF\0\0\0\0WEBPVP8 ", "its format is WebP"),
        (b"\xFF\xD8\xFF no picture", "damaged"),
    ] {
        sandbox.write("photo.jpg", content);
        sandbox
            .run(0, "site d E-001 --attach photo.jpg")
            .says(words);
    }
    sandbox.write("permit.pdf", "%PDF-1.4");
    assert_eq!(sandbox.run(0, "site d E-001 --attach permit.pdf").err, "");
}
