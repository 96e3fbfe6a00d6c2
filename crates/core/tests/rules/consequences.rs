//! Checks the rules by what receivers would do, and not by a list of mistakes.
//!
//! Each case takes a sound district and changes one value at random. The change may be harmless.
//! But if the rules find nothing new, every alarm that should work must still work, which only the
//! receiver model judges here.

use std::collections::BTreeSet;

use alarmwart_core::plan::{Area, Plan, SenderKind, Siren, SirenKind, SirenStatus, WaiverKey};
use alarmwart_core::receiver::Callout;
use alarmwart_core::rehearsal::{Fleet, TimedCallout};
use alarmwart_core::rules::{Finding, Findings};
use alarmwart_core::types::{Issi, Programme, Signal};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use crate::support::{Case, bw, by, extra, nw, own_scheme, signal};

/// The example with a second place, and a siren there that has its own parameter set.
fn grown(case: Case, address: u16) -> Case {
    let mut area = case.get("/areas/1");
    area["name"] = "Zweiter Ort".into();
    area["address"] = address.into();
    let mut set = case.get("/parameter_sets/0");
    set["name"] = "Zweiter".into();
    set["whitelist"] = "Zweite".into();
    let list = json!({ "name": "Zweite", "senders": case.get("/whitelists/0/senders") });
    let siren = json!({
        "id": "Z-1", "issi": 1_999_999, "kind": "electronic", "mowas": true,
        "parameter_set": "Zweiter", "areas": [case.get("/areas/0/name"), "Zweiter Ort"],
    });
    case.push("/areas", area)
        .push("/parameter_sets", set)
        .push("/whitelists", list)
        .push("/sirens", siren)
        .push(
            "/groups",
            json!({ "gssi": 7, "name": "Andere", "use": "rescue" }),
        )
}

fn sound_districts() -> Vec<Case> {
    let with_fire = ["fire", "warning", "all-clear"];
    vec![
        grown(by(), 8819),
        grown(bw().set("/areas/1/programmes", with_fire), 302),
        // Its second siren warns without being marked as a MoWaS siren.
        grown(bw(), 302).set("/sirens/1/mowas", false),
        grown(nw(), 401),
        grown(nw(), 401).set("/sirens/1/mowas", false),
        grown(own_scheme(), 121),
    ]
}

/// A value, and the JSON pointer to where it goes.
type Edit = (String, Value);

fn edits(pointer: String, values: impl IntoIterator<Item: Into<Value>>) -> Vec<Edit> {
    let values = values.into_iter();
    values
        .map(|value| (pointer.clone(), value.into()))
        .collect()
}

/// The list at `pointer`, once without each of its items.
fn omissions(case: &Case, pointer: String) -> Vec<Edit> {
    let items = case.get(&pointer).as_array().unwrap().clone();
    let shortened = (0..items.len()).map(|left_out| {
        let mut rest = items.clone();
        rest.remove(left_out);
        rest
    });
    edits(pointer, shortened)
}

/// Numbers for the edits that need some.
#[derive(Debug, Clone, Copy)]
struct Dice {
    number: u16,
    seconds: u16,
    pattern: (u16, u16, u16),
}

/// What can be got wrong in this district. Each inner list is one kind of slip.
fn slips(case: &Case, dice: Dice) -> Vec<Vec<Edit>> {
    let mut slips = Vec::new();
    for position in 0..2 {
        slips.extend(siren_slips(case, position, dice));
        slips.extend(set_slips(position, dice));
    }
    for position in 0..3 {
        slips.extend(area_slips(case, position, dice));
    }
    let plan = case.plan();
    for list in 0..plan.whitelists.len() {
        slips.push(omissions(case, format!("/whitelists/{list}/senders")));
    }
    let kinds = ["dispatch", "mowas", "works-brigade", "other"];
    for sender in 0..2 {
        slips.push(edits(format!("/senders/{sender}/kind"), kinds));
    }
    slips.push(edits(
        "/groups/0/use".to_owned(),
        ["fire", "rescue", "statewide", "sirens"],
    ));
    slips
}

fn area_slips(case: &Case, position: usize, dice: Dice) -> Vec<Vec<Edit>> {
    let at = format!("/areas/{position}");
    let taken = (0..3).map(|other| case.get(&format!("/areas/{other}/address")));
    let edges = [0, 9999, dice.number, dice.number % 1000].map(Value::from);
    let mut with_one_more = Vec::new();
    for programme in Programme::ALL {
        let mut programmes = case.get(&format!("{at}/programmes"));
        programmes.as_array_mut().unwrap().push(json!(programme));
        with_one_more.push(programmes);
    }
    vec![
        edits(format!("{at}/address"), taken.chain(edges)),
        edits(
            format!("{at}/level"),
            ["district", "municipality", "locality"],
        ),
        edits(format!("{at}/gssi"), [7]),
        omissions(case, format!("{at}/programmes")),
        edits(format!("{at}/programmes"), with_one_more),
    ]
}

fn siren_slips(case: &Case, position: usize, dice: Dice) -> Vec<Vec<Edit>> {
    let at = format!("/sirens/{position}");
    let plan = case.plan();
    let gssi = plan.areas.iter().next().unwrap().gssi.get();
    let in_use = plan.areas.iter().flat_map(|area| plan.area_addresses(area));
    let mut extras = Vec::new();
    for sub in in_use
        .map(|planned| planned.address.sub.get())
        .chain([dice.number])
    {
        for programme in Programme::ALL {
            extras.push(vec![extra(gssi, sub, programme.code())]);
        }
    }
    vec![
        omissions(case, format!("{at}/areas")),
        edits(format!("{at}/extra_addresses"), extras),
        edits(format!("{at}/mowas"), [false, true]),
        edits(
            format!("{at}/kind"),
            [json!("motor"), json!("electronic"), Value::Null],
        ),
        edits(format!("{at}/status"), ["installed", "out-of-service"]),
        edits(
            format!("{at}/parameter_set"),
            [json!("Standard"), Value::Null],
        ),
        edits(
            format!("{at}/radio"),
            [json!({ "groups": [7] }), json!({ "groups": [gssi] })],
        ),
    ]
}

fn set_slips(position: usize, dice: Dice) -> Vec<Vec<Edit>> {
    let at = format!("/parameter_sets/{position}");
    let (on_s, off_s, cycles) = dice.pattern;
    let patterns = [
        signal(on_s, off_s, cycles),
        signal(dice.seconds % 100, 0, 1),
        signal(2, 2, 15),
        signal(12, 12, 3),
        signal(60, 0, 1),
    ];
    let mut slips = vec![
        edits(format!("{at}/lock_time_s"), [dice.seconds]),
        edits(format!("{at}/start_delay_max_s"), [dice.seconds]),
        edits(format!("{at}/stored_alarms"), [0, 2]),
        edits(format!("{at}/own_wail"), [true]),
    ];
    for programme in ["fire", "warning", "all-clear"] {
        let signals = patterns.iter().map(|pattern| json!({ programme: pattern }));
        slips.push(edits(format!("{at}/signals"), signals));
    }
    slips
}

/// What a listener makes of a pattern. Written apart from the product's judgement on purpose.
fn heard_as(signal: Signal, wails_itself: bool) -> Option<Programme> {
    let has_pauses = signal.cycles > 1 && signal.off_s > 0;
    let tones_s = u32::from(signal.on_s) * u32::from(signal.cycles);
    let pauses_s = u32::from(signal.off_s) * u32::from(signal.cycles.saturating_sub(1));
    match tones_s + pauses_s {
        _ if tones_s == 0 => None,
        50..=70 if !has_pauses && wails_itself => Some(Programme::Warning),
        50..=70 if !has_pauses => Some(Programme::AllClear),
        50..=70 if signal.on_s < 9 && signal.off_s < 7 => Some(Programme::Warning),
        ..=300 => Some(Programme::Fire),
        _ => None,
    }
}

fn wails_itself(plan: &Plan, siren: &Siren, programme: Programme) -> bool {
    programme == Programme::Warning
        && siren.kind == Some(SirenKind::Electronic)
        && plan.parameter_set_of(siren).is_some_and(|set| set.own_wail)
}

/// MoWaS warns and gives the all-clear, and the dispatch centre calls the fire brigade. Who is who
/// is taken from the sound district, since a wrong kind does not change who sends.
fn senders_of(sound: &Plan, programme: Programme) -> Vec<Issi> {
    let kind = match programme {
        Programme::Warning | Programme::AllClear => SenderKind::Mowas,
        Programme::Fire => SenderKind::Dispatch,
        Programme::Test | Programme::Special => return Vec::new(),
    };
    let senders = sound.senders.iter().filter(|sender| sender.kind == kind);
    senders.map(|sender| sender.issi).collect()
}

/// Every siren of the area must play a recognisable signal, and no other siren anything.
fn rehearse_area(plan: &Plan, area: &Area, programme: Programme, from: Issi) -> Result<(), String> {
    let place = format!("{programme} for {} from {from}", area.name);
    let sub = plan
        .addressing()
        .compose(programme, area.address.into())
        .map_err(|error| format!("{place}: {error}"))?;
    let callout = Callout {
        from,
        gssi: area.gssi,
        number: 0,
        subs: vec![sub],
        text: String::new(),
    };
    let fleet = Fleet::planned(plan);
    let sounding = fleet.reached_by(&callout).sirens;
    let members = plan.sirens.iter().filter(|siren| {
        siren.areas.contains(&area.name) && siren.status != SirenStatus::OutOfService
    });
    let expected: Vec<_> = members.map(|siren| &siren.id).collect();
    let found: Vec<_> = sounding.iter().map(|verdict| &verdict.id).collect();
    if expected.is_empty() || found != expected {
        return Err(format!("{place}: {found:?} sound, not {expected:?}"));
    }
    for verdict in &sounding {
        let siren = plan.sirens.get(&verdict.id).unwrap();
        let heard = heard_as(verdict.plays.signal, wails_itself(plan, siren, programme));
        if heard != Some(programme) {
            return Err(format!("{place}: {} is heard as {heard:?}", siren.id));
        }
    }
    rehearse_follow_up(&fleet, &callout).map_err(|problem| format!("{place}: {problem}"))
}

/// A second alarm half a minute later must sound too, after the first and within a quarter hour.
fn rehearse_follow_up(fleet: &Fleet, callout: &Callout) -> Result<(), String> {
    let sends = [(0, 0), (30, 1)].map(|(at_s, number)| TimedCallout {
        at_s,
        callout: Callout {
            number,
            ..callout.clone()
        },
    });
    let lanes = fleet.play(&sends).lanes;
    for lane in lanes.iter().filter(|lane| !lane.soundings.is_empty()) {
        match lane.soundings[..] {
            [first, second]
                if second.at_s >= first.at_s + first.signal.duration_s() && second.at_s <= 900 => {}
            _ => return Err(format!("{:?} play {:?}", lane.ids, lane.soundings)),
        }
    }
    Ok(())
}

fn rehearse(sound: &Plan, plan: &Plan) -> Result<(), String> {
    for area in plan.areas.iter() {
        for &programme in &area.programmes {
            for from in senders_of(sound, programme) {
                rehearse_area(plan, area, programme, from)?;
            }
        }
    }
    let warntag = Fleet::planned(plan).warntag();
    if !warntag.passed {
        return Err(format!("Warntag: {}", warntag.summary));
    }
    Ok(())
}

fn keys(findings: &Findings) -> BTreeSet<WaiverKey> {
    findings.iter().filter_map(Finding::key).collect()
}

/// `Ok(true)` if the rules found nothing new, and the district still rehearses correctly.
fn judge(sound: &Case, (pointer, value): &Edit) -> Result<bool, String> {
    let slipped = sound.clone().set(pointer, value.clone());
    // A plan that cannot be loaded harms nobody.
    let Ok(plan) = Plan::from_json(&slipped.get("").to_string()) else {
        return Ok(false);
    };
    // The sound districts have warnings about their paperwork.
    if !keys(&slipped.findings()).is_subset(&keys(&sound.findings())) {
        return Ok(false);
    }
    rehearse(&sound.plan(), &plan)
        .map(|()| true)
        .map_err(|problem| format!("{} with {pointer} = {value}: {problem}", plan.state()))
}

#[test]
fn the_sound_districts_have_no_errors_and_rehearse_correctly() {
    for case in sound_districts() {
        assert!(!case.findings().has_errors());
        assert_eq!(rehearse(&case.plan(), &case.plan()), Ok(()));
    }
}

#[test]
fn every_listed_slip_is_found_or_harmless() {
    let dice = Dice {
        number: 555,
        seconds: 10_800,
        pattern: (3, 3, 10),
    };
    let (mut harmless, mut missed) = (0, Vec::new());
    for case in sound_districts() {
        for edit in slips(&case, dice).concat() {
            match judge(&case, &edit) {
                Ok(is_harmless) => harmless += usize::from(is_harmless),
                Err(problem) => missed.push(problem),
            }
        }
    }
    assert!(missed.is_empty(), "{}", missed.join("\n"));
    // Rules that objected to everything would pass the line above.
    assert!(harmless > 200, "{harmless}");
}

fn dice() -> impl Strategy<Value = Dice> {
    let seconds = prop_oneof![0..700_u16, any::<u16>()];
    let pattern = (0..16_u16, 0..16_u16, 0..20_u16);
    (0..u16::MAX, seconds, pattern).prop_map(|(number, seconds, pattern)| Dice {
        number,
        seconds,
        pattern,
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 600,
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_random_slip_is_found_or_harmless(
        district in any::<Index>(),
        kind in any::<Index>(),
        edit in any::<Index>(),
        dice in dice(),
    ) {
        let districts = sound_districts();
        let case = district.get(&districts);
        let slips = slips(case, dice);
        let of_kind: &Vec<Edit> = kind.get(&slips);
        if let Err(problem) = judge(case, edit.get(of_kind)) {
            prop_assert!(false, "{problem}");
        }
    }
}
