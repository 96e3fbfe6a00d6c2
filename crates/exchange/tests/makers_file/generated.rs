//! Whatever is written loads as that siren's plan, apart from what is listed as by hand.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::difference::differences;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::{FileLayout, SirenValues};
use alarmwart_core::text::Text;
use alarmwart_core::types::Programme;
use alarmwart_exchange::makers_file;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};

use crate::learn;
use crate::sirens::{any_siren, siren};
use crate::syntaxes::{SYNTAXES, Syntax};
use crate::tool::*;

fn invented_tools() -> [(&'static str, Tool); 8] {
    let prefixed = Number {
        prefix: "0x",
        ..HEX
    };
    [
        (
            "Heulboje",
            Tool {
                first_number: Some(1),
                has_count: true,
                subs: prefixed,
                ..PLAIN
            },
        ),
        (
            "Nebelhorn",
            Tool {
                syntax: Syntax::XmlElements,
                encoding: Encoding::Utf16,
                line_end: "\r\n",
                slots: Some([16, 8, 4]),
                empty_is_zero: false,
                no_and_yes: ["nein", "ja"],
                ..PLAIN
            },
        ),
        (
            "Brummkreisel",
            Tool {
                syntax: Syntax::Json,
                programmes: CODES,
                no_and_yes: ["false", "true"],
                signals: Signals::InEachAddress,
                has_active: true,
                ..PLAIN
            },
        ),
        (
            "Tröte",
            Tool {
                syntax: Syntax::Sections,
                encoding: Encoding::Windows,
                line_end: "\r\n",
                has_count: true,
                signals: Signals::Settings,
                ..PLAIN
            },
        ),
        (
            "Trillerpfeife",
            Tool {
                syntax: Syntax::NumberedKeys,
                slots: Some([12, 12, 12]),
                subs: Number {
                    lower_case: true,
                    ..HEX
                },
                programmes: CODES,
                has_active: true,
                ..PLAIN
            },
        ),
        (
            "Kuhglocke",
            Tool {
                syntax: Syntax::PackedKeys,
                identities: Number {
                    width: 8,
                    ..DECIMAL
                },
                has_targets: false,
                reverses: true,
                ..PLAIN
            },
        ),
        (
            "Ratsche",
            Tool {
                syntax: Syntax::TaggedRows(b';'),
                encoding: Encoding::Utf8WithMark,
                first_number: Some(0),
                identities: Number {
                    width: 6,
                    prefix: "$",
                    ..HEX
                },
                has_marks: false,
                ..PLAIN
            },
        ),
        (
            "Posthorn",
            Tool {
                syntax: Syntax::Blocks(b'\t'),
                names: NONSENSE,
                has_count: true,
                subs: HEX,
                ..PLAIN
            },
        ),
    ]
}

fn any_number(random: &mut StdRng, width: usize) -> Number {
    let hex = random.gen_bool(0.5);
    Number {
        hex,
        lower_case: random.gen_bool(0.3),
        width: *[0, width, 8].choose(random).unwrap(),
        prefix: if hex {
            ["", "0x", "$", "#"].choose(random).unwrap()
        } else {
            ""
        },
    }
}

fn any_tool(random: &mut StdRng) -> Tool {
    Tool {
        syntax: *SYNTAXES.choose(random).unwrap(),
        encoding: *[
            Encoding::Utf8,
            Encoding::Utf8WithMark,
            Encoding::Utf16,
            Encoding::Windows,
        ]
        .choose(random)
        .unwrap(),
        line_end: ["\n", "\r\n"].choose(random).unwrap(),
        names: *[GERMAN, NONSENSE].choose(random).unwrap(),
        slots: *[None, None, Some([16, 8, 4]), Some([10, 10, 10])]
            .choose(random)
            .unwrap(),
        empty_is_zero: random.r#gen(),
        first_number: *[None, Some(0), Some(1)].choose(random).unwrap(),
        has_count: random.r#gen(),
        has_active: random.r#gen(),
        has_marks: random.gen_bool(0.8),
        has_targets: random.gen_bool(0.8),
        identities: any_number(random, 6),
        subs: any_number(random, 4),
        programmes: *[
            WORDS,
            CODES,
            ["P", "F", "W", "E", "S"],
            ["5", "4", "1", "2", "9"],
        ]
        .choose(random)
        .unwrap(),
        no_and_yes: *[["0", "1"], ["false", "true"], ["nein", "ja"], ["", "x"]]
            .choose(random)
            .unwrap(),
        signals: *[Signals::Absent, Signals::Settings, Signals::InEachAddress]
            .choose(random)
            .unwrap(),
        reverses: random.gen_bool(0.3),
        volume: random.gen_range(1..12),
    }
}

fn learn_from(tool: &Tool, sirens: &[SirenValues]) -> Option<Result<FileLayout, Text>> {
    let files: Vec<Vec<u8>> = sirens
        .iter()
        .map(|siren| tool.save(siren))
        .collect::<Option<_>>()?;
    let examples: Vec<_> = sirens.iter().zip(files.iter().map(Vec::as_slice)).collect();
    Some(learn(&examples).map(|learned| learned.layout))
}

/// What the tool saves from a controller as it leaves the factory.
fn factory_file(tool: &Tool) -> Vec<u8> {
    let blank = SirenValues {
        id: "neu".parse().unwrap(),
        name: None,
        issi: None,
        parameters: SirenParameters::default(),
    };
    tool.save(&blank).unwrap()
}

/// Writes a siren's file and lets the tool load it. Returns what is left by hand.
fn write_and_load(
    tool: &Tool,
    layout: &FileLayout,
    siren: &SirenValues,
    base: Option<&[u8]>,
) -> Result<BTreeSet<String>, Text> {
    let written = makers_file::write(layout, siren, base)?;
    let mut by_hand: BTreeSet<String> = written.by_hand.into_iter().map(|item| item.what).collect();
    let typed = tool
        .save(siren)
        .expect("a file was written for a siren that does not fit");
    let (mut loaded, mut wanted) = (tool.load(&written.bytes), tool.load(&typed));
    for contents in [&mut loaded, &mut wanted] {
        contents.retain(|what, _| !by_hand.contains(what));
        // The tool keeps a signal that no address plays, and cannot save every name.
        if siren
            .parameters
            .addresses
            .iter()
            .all(|address| address.programme != Programme::Fire)
        {
            contents.remove("signal-fire");
        }
        contents.remove("name");
    }
    assert_eq!(
        loaded,
        wanted,
        "{tool:?}\n{}",
        String::from_utf8_lossy(&written.bytes)
    );
    if let Some(name) = siren.name.as_ref().filter(|_| !by_hand.contains("name")) {
        assert_eq!(
            tool.load(&written.bytes)["name"],
            BTreeSet::from([name.to_string()]),
            "{tool:?}"
        );
    }
    by_hand.remove("name");
    Ok(by_hand)
}

/// A file that is read must show what the controller holds, whichever siren it was meant for.
fn read_truly(tool: &Tool, layout: &FileLayout, held: &SirenValues) -> Result<(), Text> {
    let Some(saved) = tool.save(held) else {
        return Ok(());
    };
    if let Some(file) = makers_file::read(layout, held, &saved)? {
        let mut shown = file.reading.laid_over(&held.parameters);
        // A list that serves both duties is taken for the one that the examples had.
        if held.parameters.targets.iter().any(|target| target.feedback) {
            shown.targets.clone_from(&held.parameters.targets);
        }
        assert_eq!(differences(&shown, &held.parameters), [], "{tool:?}");
        assert!(
            file.other_issi.is_none()
                && file.reading.addresses.is_some()
                && file.reading.senders.is_some()
        );
    }
    Ok(())
}

#[test]
fn each_invented_tool_loads_the_files_of_a_job_with_next_to_nothing_by_hand() {
    for (name, tool) in invented_tools() {
        let layout = learn_from(&tool, &[siren(1, &[8818])])
            .unwrap()
            .unwrap_or_else(|why| panic!("{name}: {why}"));
        let mut expected = BTreeSet::new();
        expected.extend((!tool.has_targets).then_some("status-targets".to_owned()));
        expected.extend(
            ["delayed", "mowas"]
                .map(str::to_owned)
                .into_iter()
                .filter(|_| !tool.has_marks),
        );
        for siren in [siren(2, &[8819]), siren(3, &[]), siren(4, &[1, 301, 9100])] {
            assert_eq!(
                write_and_load(&tool, &layout, &siren, None),
                Ok(expected.clone()),
                "{name}"
            );
            assert!(
                write_and_load(&tool, &layout, &siren, Some(&factory_file(&tool)))
                    .unwrap()
                    .contains("lock_time_s")
            );
            assert_eq!(read_truly(&tool, &layout, &siren), Ok(()), "{name}");
        }
    }
}

#[test]
fn every_generated_format_is_learned_and_written_for_a_usual_neighbour() {
    for seed in 0..120 {
        let tool = any_tool(&mut StdRng::seed_from_u64(seed));
        let shown = format!("seed {seed}: {tool:?}");
        let layout = learn_from(&tool, &[siren(1, &[8818])])
            .unwrap()
            .unwrap_or_else(|why| panic!("{why}\n{shown}"));
        for siren in [siren(2, &[8819]), siren(3, &[301, 9100])] {
            for base in [None, Some(factory_file(&tool))] {
                match write_and_load(&tool, &layout, &siren, base.as_deref()) {
                    Err(why)
                        if why.id == "makers-file-count-doubtful"
                            && [4, 5].contains(&tool.volume) => {}
                    written => drop(written.unwrap_or_else(|why| panic!("{why}\n{shown}"))),
                }
            }
            assert_eq!(read_truly(&tool, &layout, &siren), Ok(()), "{shown}");
        }
    }
}

#[test]
fn whatever_is_written_for_any_siren_loads_as_its_plan() {
    let mut outcomes: BTreeMap<String, usize> = BTreeMap::new();
    let mut count = |outcome: &str| *outcomes.entry(outcome.to_owned()).or_default() += 1;
    let seeds = std::env::var("SEEDS").map_or(200, |seeds| seeds.parse().unwrap());
    for seed in 0..seeds {
        let random = &mut StdRng::seed_from_u64(seed);
        let tool = any_tool(random);
        let examples: Vec<_> = (1..=random.gen_range(1..=2))
            .map(|number| any_siren(random, number))
            .collect();
        // A list without an empty slot cannot be told from one that grows.
        let is_full = |siren: &SirenValues| {
            tool.slots
                .is_some_and(|slots| slots[0] == siren.parameters.addresses.len())
        };
        if examples.iter().all(is_full) {
            continue;
        }
        let layout = match learn_from(&tool, &examples) {
            Some(Ok(layout)) => layout,
            Some(Err(why)) => {
                count(&format!("not learned: {}", why.id));
                continue;
            }
            None => continue,
        };
        for number in 3..6 {
            let (siren, former) = (any_siren(random, number), any_siren(random, 9));
            let base = [None, Some(factory_file(&tool)), tool.save(&former)]
                .choose(random)
                .unwrap()
                .clone();
            match write_and_load(&tool, &layout, &siren, base.as_deref()) {
                Ok(_) => count("written"),
                Err(why) => count(&why.id),
            }
            count(if read_truly(&tool, &layout, &siren).is_ok() {
                "read"
            } else {
                "not read"
            });
        }
    }
    // Refusing everything would keep the promise too.
    println!("{outcomes:#?}");
    assert!(
        outcomes["written"] as u64 > seeds && outcomes["read"] as u64 > seeds,
        "{outcomes:#?}"
    );
}
