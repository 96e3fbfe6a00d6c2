//! Imports and exports. How tables are read is tested in `crates/exchange/tests/reading`.

mod exports;
mod flags;

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

/// A new district `d` of this state, beside the folders `lists` and `sheets` with the samples.
fn new_district(state: &str) -> Sandbox {
    let sandbox = with_samples(Sandbox::new());
    sandbox.run(0, &format!("new d --name Test --state {state}"));
    sandbox
}

/// The same with the Bavarian example.
fn example_district() -> Sandbox {
    with_samples(Sandbox::with("by"))
}

fn with_samples(sandbox: Sandbox) -> Sandbox {
    sandbox.link("tests/samples/lists");
    sandbox.link("tests/samples/sheets");
    sandbox
}

/// For each record of one kind, the fields at these JSON pointers, as one line.
fn listed(sandbox: &Sandbox, kind: &str, pointers: &str) -> Vec<String> {
    let plan = sandbox.dump("d");
    let mut lines = Vec::new();
    for record in plan[kind].as_array().into_iter().flatten() {
        let fields =
            pointers
                .split(' ')
                .map(|pointer| match record.pointer(&format!("/{pointer}")) {
                    None => "-".to_owned(),
                    Some(Value::String(words)) => words.clone(),
                    Some(value) => value.to_string().replace('"', ""),
                });
        lines.push(fields.collect::<Vec<_>>().join(";"));
    }
    lines
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(repository(&format!("tests/samples/{name}"))).unwrap()
}

#[test]
fn the_regulations_tables() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "new d --state BY --name A");
    sandbox
        .run(
            0,
            "import d examples/by-schleifen-rettungsdienst.csv --as loops",
        )
        .says("GSSI 2222220 is unknown")
        .says("2 predefined, 0 refused");
    let before = sandbox.dump("d");
    let fire = "import d examples/by-schleifen-feuerwehr.csv --as loops";
    sandbox.run(2, fire).says("Row 9").says("8754 / 2233");
    assert_eq!(sandbox.dump("d"), before);
    sandbox
        .run(0, &format!("{fire} --skip-bad-rows"))
        .says("31 new");
    sandbox
        .run(0, &format!("{fire} --skip-bad-rows"))
        .says("0 new, 0 changed");
    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn an_export_comes_back_whole_and_never_as_a_formula() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 6 --pagers 12");
    sandbox.run(
        0,
        r##"add d siren {"id":"#007","name":"=1+1","municipality":"'@x"}"##,
    );
    let whole = sandbox.dump("d");
    let mut bare = whole.clone();
    for member in ["sirens", "pagers", "areas", "profiles", "loops"] {
        bare[member] = json!([]);
    }
    sandbox.write("bare.json", bare.to_string());
    for (format, language) in [("csv", "de"), ("xlsx", "en")] {
        sandbox.run(0, &format!("load {format} bare.json"));
        for kind in ["senders", "areas", "loops", "sirens"] {
            sandbox.run(
                0,
                &format!("export d {kind}.{format} --as {kind} --lang {language}"),
            );
            sandbox.run(0, &format!("import {format} {kind}.{format} --as {kind}"));
            assert_eq!(sandbox.dump(format)[kind], whole[kind], "{kind}.{format}");
        }
    }
    for (file, kind) in [
        ("p.csv", "pagers"),
        ("p.xlsx", "pagers"),
        ("s.geojson", "sirens"),
        ("b.geojson", "boundaries"),
    ] {
        sandbox.run(0, &format!("export d {file} --as {kind}"));
        sandbox
            .run(0, &format!("import d {file} --as {kind}"))
            .says("0 new, 0 changed");
    }
    let csv = String::from_utf8(sandbox.read("sirens.csv")).unwrap();
    assert!(csv.starts_with("\u{FEFF}Nr.;") && csv.contains(";'=1+1;"));
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let sandbox = Sandbox::with("by");
    let huge = std::fs::File::create(sandbox.path("huge.csv")).unwrap();
    huge.set_len(65 << 20).unwrap();
    sandbox.run(2, "import d huge.csv --as loops").says("64");
}
