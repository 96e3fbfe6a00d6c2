use serde_json::{Value, json};

use crate::support::{Case, by, rule_tests};

fn statewide() -> Case {
    by().push(
        "/groups",
        json!({ "gssi": 5_555_555, "name": "Bayern", "use": "statewide" }),
    )
}

fn statewide_loop(sub: u16) -> Value {
    json!({ "gssi": 5_555_555, "sub": sub, "name": "KATMN_FüGKLtg" })
}

fn with_profiles(count: usize) -> Case {
    (1..count).fold(by(), |case, number| {
        case.push(
            "/profiles",
            json!({ "name": format!("P{number}"), "loops": [{ "gssi": 1_111_111, "sub": 8818 }] }),
        )
        .push("/pagers/0/profiles", format!("P{number}"))
    })
}

rule_tests! {
    loop_name =>
        by(),
        .set("/loops/0/name", "Feuerwehr A-Dorf")
        => fails ["1111111/8818"];
    five_tone_mismatch =>
        by(),
        .set("/loops/0/five_tone", "28819")
        => fails ["1111111/8818"];
    loop_sounds_siren =>
        by(),
        .push("/loops", json!({ "gssi": 1_111_111, "sub": 28_818, "name": "FW ADORF_Warn" }))
        => warns ["1111111/28818"];
    statewide_range =>
        statewide(),
        .push("/loops", statewide_loop(9998))
        => fails ["5555555/9998"];
    statewide_reason =>
        statewide(),
        .push("/loops", statewide_loop(9998))
        => warns ["5555555/9998"];
    leader_loop =>
        by()
        .set("/loops/0/description", "Florian Land 2/1 (KBM)")
        .set("/pagers/1/holder", "Erika Muster"),
        .set("/pagers/0/holder", "Max Muster")
        => warns ["1111111/8818"];
    vehicle_loop =>
        by()
        .set("/pagers/0/holder", "RTW 71/1 Fahrer")
        .set("/pagers/1/holder", "RTW 71/1 Beifahrer"),
        .set("/pagers/1/holder", "RTW 71/2")
        => warns ["P-0001"];
    works_statewide =>
        statewide()
        .push("/loops", statewide_loop(9998))
        .push("/profiles/0/loops", json!({ "gssi": 5_555_555, "sub": 9998 })),
        .set("/pagers/0/works_brigade", true)
        => fails ["P-0001"];
    works_shared_loop =>
        by(),
        .set("/pagers/0/works_brigade", true)
        => fails ["1111111/8818", "1111111/18818"];
    test_alarm_exemption =>
        by(),
        .set("/profiles/0/test_alarm_exempt", true)
        .set("/profiles/0/exempt_unit", "rescue-service")
        => fails ["FF A-Dorf"];
    profile_beyond_ota =>
        with_profiles(4),
        .push("/pagers/0/profiles", "FF A-Dorf und SEG")
        => warns ["P-0001"];
    profile_empty =>
        by(),
        .set("/profiles/0/loops", json!([]))
        => fails ["FF A-Dorf"];
    loop_unused =>
        by(),
        .push("/loops", json!({ "gssi": 1_111_111, "sub": 8819, "name": "FW BDORF_Pager" }))
        => warns ["1111111/8819"];
    pager_state =>
        by(),
        .set("/district/state", "BW")
        => warns ["district"];
}

#[test]
fn a_district_s_officer_does_not_belong_on_the_statewide_group() {
    let case = statewide().push("/loops", statewide_loop(9998));
    let permitted = case.clone().set("/loops/3/name", "BGWMN_EL-Berg");
    permitted.passes("leader-loop");
    let of_district = case.set("/loops/3/name", "FW MN_KBR");
    of_district.warns("leader-loop", &["5555555/9998"]);
}
