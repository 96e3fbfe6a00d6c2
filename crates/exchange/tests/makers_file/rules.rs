//! Each rule by which nothing is guessed, on a small file.

use alarmwart_core::difference::Timing;
use alarmwart_core::plan::{FileLayout, SirenValues};
use alarmwart_core::text::Text;
use alarmwart_core::types::{Programme, Signal};
use alarmwart_exchange::makers_file::{self, ReadFile, WrittenFile};

use crate::learn;
use crate::sirens::{address, sender, siren, target};
use crate::syntaxes::Syntax;
use crate::tool::{PLAIN, Signals, Tool};

const TOOL: Tool = Tool {
    has_active: true,
    has_count: true,
    ..PLAIN
};

fn first() -> SirenValues {
    siren(1, &[8818])
}

fn second() -> SirenValues {
    siren(2, &[8819])
}

fn saved(tool: &Tool, siren: &SirenValues) -> String {
    String::from_utf8(tool.save(siren).unwrap()).unwrap()
}

#[track_caller]
fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "no {from} in\n{text}");
    text.replacen(from, to, 1)
}

fn layout_of(text: &str) -> Result<FileLayout, Text> {
    learn(&[(&first(), text.as_bytes())]).map(|learned| learned.layout)
}

fn layout() -> FileLayout {
    layout_of(&saved(&TOOL, &first())).unwrap()
}

fn read(text: &str) -> Result<ReadFile, Text> {
    makers_file::read(&layout(), &second(), text.as_bytes()).map(Option::unwrap)
}

fn by_hand(written: &WrittenFile) -> Vec<String> {
    let items = written.by_hand.iter();
    items
        .map(|item| format!("{} {}", item.what, item.value.as_ref().unwrap()))
        .collect()
}

#[track_caller]
fn assert_says<T: std::fmt::Debug>(result: Result<T, Text>, words: &str) {
    let said = result.unwrap_err().to_string();
    assert!(said.contains(words), "{said}");
}

#[test]
fn a_neighbours_file_is_what_the_tool_itself_would_save() {
    let written = makers_file::write(&layout(), &second(), None).unwrap();
    assert_eq!(
        String::from_utf8_lossy(&written.bytes),
        saved(&TOOL, &second())
    );
    let lacked: Vec<u16> = written
        .base_lacked
        .iter()
        .map(|address| address.sub.get())
        .collect();
    assert_eq!(lacked, [8819, 28_819, 38_819]);
}

#[test]
fn learning_stops_at_what_nothing_explains_and_says_where() {
    let text = saved(&TOOL, &first());
    let fire = r#"Sub="8818" Prog="Feuer" Verz="0" Aktiv="1""#;
    let stray =
        format!(r#"{fire}/><Adresse Gssi="1111111" Sub="77" Prog="Feuer" Verz="0" Aktiv="1""#);
    for (from, to, words) in [
        (
            r#"Verz="0" Aktiv="1""#,
            r#"Verz="0" Aktiv="0""#,
            "“Adresse/Aktiv” (line 10",
        ),
        (r#"Sub="8818""#, r#"Sub="8817""#, "only in part"),
        (
            r#"<Geber Issi="7413216" Mowas="1" Aktiv="1"/>"#,
            "",
            "lacks 7413216",
        ),
        (fire, &stray, "line 10 is not empty"),
        (r#"Prog="Feuer""#, r#"Prog="Probe""#, "the plan has “Fire"),
        (
            r#"Prog="Entwarnung""#,
            r#"Prog="Warnung der Bevoelkerung""#,
            "Adresse/Prog",
        ),
        ("</Steuerung>", "", "ends too early"),
    ] {
        assert_says(layout_of(&edited(&text, from, to)), words);
    }
    let list = &text[text.find("<Adressen").unwrap()..text.find("<Alarmgeber").unwrap()];
    assert_says(
        layout_of(&edited(&text, list, &list.repeat(2))),
        "more than once",
    );
}

#[test]
fn a_binary_or_encrypted_file_is_refused() {
    assert_says(
        learn(&[(&first(), b"PK\x03\x04\x14\0")]),
        "binary or encrypted",
    );
    assert_says(
        layout_of("U2FsdGVkX1+q8Zr0yS7kQm5n\nvT3xLw9aHc2PjUe4\n"),
        "encrypted",
    );
    assert_says(layout_of(&"<a>".repeat(100_000)), "nested too deeply");
    assert!(layout_of(&"{\"a\":".repeat(100_000)).is_err());
}

#[test]
fn a_siren_that_needs_more_than_was_seen_gets_no_file() {
    let mut with_test = second();
    with_test
        .parameters
        .addresses
        .push(address(4000, Programme::Test, false));
    assert_says(
        makers_file::write(&layout(), &with_test, None),
        "programme “Test",
    );
    let examples = [first(), with_test.clone()].map(|siren| (saved(&TOOL, &siren), siren));
    let both = learn(
        &examples
            .each_ref()
            .map(|(text, siren)| (siren, text.as_bytes())),
    )
    .unwrap();
    assert!(makers_file::write(&both.layout, &with_test, None).is_ok());

    let small = layout_of(&saved(
        &Tool {
            slots: Some([6, 6, 2]),
            ..TOOL
        },
        &first(),
    ))
    .unwrap();
    assert_says(
        makers_file::write(&small, &siren(3, &[1, 2]), None),
        "needs 8 slots, and the file has 6",
    );
}

#[test]
fn one_example_places_no_timing_and_no_signal() {
    let tool = Tool {
        signals: Signals::Settings,
        ..TOOL
    };
    let layout = layout_of(&saved(&tool, &first())).unwrap();
    let mut slower = second();
    slower.parameters.timings.lock_time_s = 180;
    slower.parameters.addresses[0].signal = Signal {
        on_s: 15,
        off_s: 7,
        cycles: 4,
    };
    let written = makers_file::write(&layout, &slower, None).unwrap();
    let listed = by_hand(&written);
    assert!(
        listed.len() == 2
            && listed[0] == "lock_time_s 180 s"
            && listed[1].starts_with("signal-fire 4"),
        "{listed:?}"
    );
    assert!(String::from_utf8_lossy(&written.bytes).contains("<Sperre>120<"));
    let file = makers_file::read(&layout, &slower, saved(&tool, &slower).as_bytes())
        .unwrap()
        .unwrap();
    assert!(
        file.reading.timings.is_empty()
            && file
                .reading
                .addresses
                .unwrap()
                .iter()
                .all(|shown| shown.signal.is_none())
    );

    let dated = edited(&saved(&tool, &slower), "<Pegel>80", "<Pegel>75");
    let learned = learn(&[
        (&first(), saved(&tool, &first()).as_bytes()),
        (&slower, dated.as_bytes()),
    ])
    .unwrap();
    let differences: Vec<String> = learned.differences.iter().map(Text::to_string).collect();
    assert_eq!(
        differences,
        ["line 6 (Steuerung / Pegel): “75”, and “80” in the first example"]
    );
    slower.parameters.timings.lock_time_s = 240;
    let written = makers_file::write(&learned.layout, &slower, None).unwrap();
    assert_eq!(
        (by_hand(&written), written.bytes),
        (vec![], tool.save(&slower).unwrap())
    );
    let file = makers_file::read(&learned.layout, &slower, dated.as_bytes())
        .unwrap()
        .unwrap();
    assert_eq!(
        Vec::from_iter(file.reading.timings),
        [(Timing::LockTime, 180)]
    );
}

#[test]
fn a_base_keeps_its_other_settings_and_leaves_all_timings_by_hand() {
    let base = saved(&Tool { volume: 33, ..TOOL }, &siren(7, &[1, 2]));
    let written = makers_file::write(&layout(), &second(), Some(base.as_bytes())).unwrap();
    assert_eq!(
        written.bytes,
        Tool { volume: 33, ..TOOL }.save(&second()).unwrap()
    );
    let listed = by_hand(&written);
    assert!(
        Timing::ALL
            .iter()
            .all(|timing| listed.iter().any(|item| item.starts_with(timing.code())))
    );
    assert_says(
        makers_file::write(&layout(), &second(), Some(b"<Andere/>")),
        "not at the place",
    );
}

#[test]
fn reading_stops_at_an_entry_that_differs_from_the_examples() {
    let text = saved(&TOOL, &second());
    for (from, to, words) in [
        (
            r#"Aktiv="1""#,
            r#"Aktiv="0""#,
            "line 10 the field “Adresse/Aktiv” (“0”)",
        ),
        (r#"Aktiv="1""#, r#"Aktiv="1" Stumm="1""#, "Adresse/Stumm"),
        (r#" Aktiv="1""#, "", "Adresse/Aktiv"),
        (r#"Prog="Feuer""#, r#"Prog="Licht""#, "“Licht”"),
        (r#"Sub="8819""#, r#"Sub="88l9""#, "Adresse/Sub"),
        (r#"Sub="8819""#, r#"Sub="70000""#, "out of its range"),
        (r#"Anzahl="5""#, r#"Anzahl="4""#, "gives their count as “4”"),
        (
            "<Geber Issi=\"1000002\"",
            "<Gast Issi=\"5\"/><Geber Issi=\"1000002\"",
            "does not have the form",
        ),
    ] {
        assert_says(read(&edited(&text, from, to)), words);
    }
}

#[test]
fn reading_shows_what_the_file_holds_and_whose_it_is() {
    let swapped = edited(
        &saved(&TOOL, &second()),
        r#"Prog="Entwarnung""#,
        r#"Prog="Feuer""#,
    );
    let shown = read(&swapped).unwrap().reading.addresses.unwrap();
    assert_eq!(
        (shown[3].address.sub.get(), shown[3].programme),
        (34_095, Programme::Fire)
    );
    assert_eq!(
        read(&saved(&TOOL, &first())).unwrap().other_issi.unwrap().1,
        first().issi
    );
    assert!(
        makers_file::read(&layout(), &second(), b"GSSI;Sub\n1111111;8819\n")
            .unwrap()
            .is_none()
    );
}

#[test]
fn a_number_that_may_be_a_count_keeps_the_list_at_its_length() {
    let text = edited(
        &saved(&PLAIN, &first()),
        "<Adressen>",
        "<Adressen version=\"5\">",
    );
    let layout = layout_of(&text).unwrap();
    assert!(makers_file::write(&layout, &second(), None).is_ok());
    assert_says(
        makers_file::write(&layout, &siren(3, &[]), None),
        "may be their count",
    );
}

#[test]
fn the_count_of_another_list_of_the_same_length_raises_no_doubt() {
    let print = |siren: &SirenValues| {
        edited(
            &saved(&PLAIN, siren),
            "<Alarmgeber>",
            r#"<Alarmgeber Anzahl="5">"#,
        )
    };
    let [example, shorter] = [first(), siren(3, &[])].map(|mut siren| {
        siren.parameters.senders.push(sender(8_139_917, true));
        siren
    });
    let layout = learn(&[(&example, print(&example).as_bytes())])
        .unwrap()
        .layout;
    let written = makers_file::write(&layout, &shorter, None).unwrap();
    assert_eq!(String::from_utf8_lossy(&written.bytes), print(&shorter));
}

#[test]
fn digits_that_may_be_hex_are_not_taken_for_decimal() {
    let mut small = first();
    small.parameters.addresses = [
        (4, Programme::Warning),
        (7, Programme::AllClear),
        (8, Programme::Warning),
    ]
    .map(|(sub, programme)| address(sub, programme, false))
    .into();
    let layout = learn(&[(&small, &PLAIN.save(&small).unwrap())])
        .unwrap()
        .layout;
    small.parameters.addresses[0] = address(12, Programme::Warning, false);
    assert_says(
        makers_file::write(&layout, &small, None),
        "not certain what belongs in the field “Adresse/Sub”",
    );
}

#[test]
fn a_name_that_the_file_cannot_hold_is_spelt_plainly_and_left_by_hand() {
    let tool = Tool {
        syntax: Syntax::TaggedRows(b';'),
        ..PLAIN
    };
    let example = SirenValues {
        name: Some("Schule".parse().unwrap()),
        ..first()
    };
    let layout = learn(&[(&example, &tool.save(&example).unwrap())])
        .unwrap()
        .layout;
    let tricky = SirenValues {
        name: Some("Süd;1\nGeber;5;0".parse().unwrap()),
        ..second()
    };
    let written = makers_file::write(&layout, &tricky, None).unwrap();
    assert!(String::from_utf8_lossy(&written.bytes).contains("\nOrt;Sued 1 Geber 5 0\n"));
    assert_eq!(written.by_hand[0].what, "name");
}

type Print = fn(&SirenValues) -> String;

/// Forms that the generated tools do not have. Each prints a siren's file.
const ODD_TOOLS: [(&str, Print); 8] = [
    ("a count beside each array", |siren| {
        let addresses = each_address(siren, |n, gssi, sub, word, _| {
            format!(r#",{{"i":{n},"at":"{gssi}:{sub}","do":"{word}"}}"#)
        });
        let senders = each_sender(siren, |_, issi, _| format!(",{issi}"));
        let (count, allowed) = (
            siren.parameters.addresses.len(),
            siren.parameters.senders.len(),
        );
        let calls = format!(r#""x":{{"count":{count},"items":[{}]}}"#, &addresses[1..]);
        format!(
            r#"{{{calls},"y":{{"items":[{}],"size":{allowed}}},"z":{}}}"#,
            &senders[1..],
            status(siren)
        )
    }),
    (
        "marks only where they are set, and a lone target",
        |siren| {
            let addresses = each_address(siren, |_, gssi, sub, word, delayed| {
                format!("<A g='{gssi}' s='{sub}'>{word}</A>")
                    .replace("'>", if delayed { "' late='y'>" } else { "'>" })
            });
            let senders = each_sender(siren, |_, issi, mowas| {
                format!(
                    "<W><I>{issi}</I>{}</W>",
                    if mowas { "<Mowas/>" } else { "" }
                )
            });
            format!(
                "<T issi='{}'><Status>{}</Status>{addresses}{senders}</T>",
                issi(siren),
                status(siren)
            )
        },
    ),
    ("generic settings and numbered elements", |siren| {
        let settings = format!(
            "<P n='issi' value='{}'/><P n='to' value='{}'/><P n='x' value='3'/>",
            issi(siren),
            status(siren)
        );
        let addresses = each_address(siren, |n, gssi, sub, word, _| {
            format!("\n<A{n}>{gssi}/{sub:04X} {word}</A{n}>")
        });
        format!(
            "<T>{settings}<L>{addresses}</L>{}</T>",
            each_sender(siren, |_, issi, _| format!("<S>{issi}</S>"))
        )
    }),
    ("tuples, and senders as keys", |siren| {
        let addresses = each_address(siren, |_, gssi, sub, word, delayed| {
            format!(",[{gssi},{sub},\"{word}\",{delayed}]")
        });
        let senders = each_sender(siren, |_, issi, mowas| format!(", \"{issi}\": {mowas}"));
        format!(
            "{{\"a\":[{}],\"s\":{{ {} }},\"t\":[{}]}}",
            &addresses[1..],
            &senders[2..],
            status(siren)
        )
    }),
    ("dotted keys with a count far away", |siren| {
        let addresses = each_address(siren, |n, gssi, sub, word, _| {
            format!("adr.{n}.gssi: {gssi}\nadr.{n}.sub: {sub:04x}h\nadr.{n}.do: \"{word}\"\n")
        });
        let senders = each_sender(siren, |n, issi, mowas| {
            format!(
                "snd.{n}.issi: {issi}\n{}",
                if mowas {
                    format!("snd.{n}.mowas: on\n")
                } else {
                    String::new()
                }
            )
        });
        format!(
            "adr.count: {}\nitsi: 262-1001-{}\n{senders}{addresses}status: {}",
            siren.parameters.addresses.len(),
            issi(siren),
            status(siren)
        )
    }),
    ("words parted by spaces", |siren| {
        let addresses = each_address(siren, |_, gssi, sub, word, delayed| {
            format!("ADR {gssi} {sub} {word} {}\r\n", u8::from(delayed))
        });
        format!(
            "NAME {}\r\n{addresses}{}STATUS {}\r\n",
            siren.name.as_ref().unwrap(),
            each_sender(siren, |_, issi, _| format!("SND {issi}\r\n")),
            status(siren)
        )
    }),
    (
        "rows that start with the programme, under comments",
        |siren| {
            let addresses = each_address(siren, |_, gssi, sub, word, _| {
                format!("{word};{gssi};{sub}\n")
            });
            format!(
                "#ISSI={}\n# Rufe\n{addresses}# Absender\n{}# Status\n{}\n",
                issi(siren),
                each_sender(siren, |_, issi, _| format!("{issi}\n")),
                status(siren)
            )
        },
    ),
    ("repeated sections and a header with all counts", |siren| {
        let addresses = each_address(siren, |_, gssi, sub, word, _| {
            format!("[Ruf]\ng=G{gssi}\ns=S{sub}\np={word}\n\n")
        });
        let (count, senders) = (
            siren.parameters.addresses.len(),
            siren.parameters.senders.len(),
        );
        format!(
            "[Kopf]\nNumRuf={count}\nNumAbs={senders}\nZiel1={}\n\n{addresses}[Abs]\n{}",
            status(siren),
            each_sender(siren, |_, issi, _| format!("issi={issi}\n"))
        )
    }),
];

fn issi(siren: &SirenValues) -> u32 {
    siren.issi.unwrap().get()
}

fn status(siren: &SirenValues) -> u32 {
    siren.parameters.targets[0].target.issi().unwrap().get()
}

fn each_address(siren: &SirenValues, print: fn(usize, u32, u16, &str, bool) -> String) -> String {
    let addresses = siren.parameters.addresses.iter().zip(1..);
    addresses
        .map(|(held, n)| {
            print(
                n,
                held.gssi.get(),
                held.sub.get(),
                held.programme.code(),
                held.delayed,
            )
        })
        .collect()
}

fn each_sender(siren: &SirenValues, print: fn(usize, u32, bool) -> String) -> String {
    let senders = siren.parameters.senders.iter().zip(1..);
    senders
        .map(|(held, n)| print(n, held.issi.get(), held.mowas))
        .collect()
}

#[test]
fn odd_formats_are_written_as_their_tools_would() {
    for (name, print) in ODD_TOOLS {
        let layout = layout_of(&print(&first())).unwrap_or_else(|why| panic!("{name}: {why}"));
        let mut longer = siren(2, &[301, 9100]);
        longer.parameters.senders.push(sender(8_139_917, true));
        longer.parameters.targets = vec![target(1_000_901)];
        let mut shorter = siren(3, &[]);
        shorter.parameters.senders.truncate(1);
        for siren in [longer, shorter] {
            let written = makers_file::write(&layout, &siren, None)
                .unwrap_or_else(|why| panic!("{name}: {why}"));
            assert_eq!(
                String::from_utf8_lossy(&written.bytes),
                print(&siren),
                "{name}"
            );
        }
    }
}

#[test]
fn a_damaged_file_is_refused_or_read_but_never_panics() {
    for (_, print) in ODD_TOOLS {
        let text = print(&first());
        let layout = layout_of(&text).unwrap();
        for (at, letter) in text.char_indices().step_by(3) {
            let (before, after) = (&text[..at], &text[at + letter.len_utf8()..]);
            for damaged in [
                before.to_owned(),
                format!("{before}{after}"),
                format!("{before}ä\n\"{after}"),
            ] {
                let _ = layout_of(&damaged);
                let _ = makers_file::read(&layout, &first(), damaged.as_bytes());
                if let Ok(written) =
                    makers_file::write(&layout, &second(), Some(damaged.as_bytes()))
                {
                    let file = makers_file::read(&layout, &second(), &written.bytes);
                    let addresses = file.ok().flatten().and_then(|file| file.reading.addresses);
                    assert!(
                        addresses.is_none_or(|addresses| addresses.len() == 5),
                        "{damaged}"
                    );
                }
            }
        }
    }
}
