//! Loops, profiles and pagers.

mod five_tone_mismatch;
mod leader_loop;
mod loop_name;
mod loop_sounds_siren;
mod loop_unused;
mod pager_state;
mod profile_beyond_ota;
mod profile_empty;
mod statewide_range;
mod statewide_reason;
mod test_alarm_exemption;
mod vehicle_loop;
mod works_shared_loop;
mod works_statewide;

use super::Rule;

pub(super) const RULES: &[Rule] = &[
    loop_name::RULE,
    five_tone_mismatch::RULE,
    loop_sounds_siren::RULE,
    statewide_range::RULE,
    statewide_reason::RULE,
    leader_loop::RULE,
    vehicle_loop::RULE,
    works_statewide::RULE,
    works_shared_loop::RULE,
    test_alarm_exemption::RULE,
    profile_beyond_ota::RULE,
    profile_empty::RULE,
    loop_unused::RULE,
    pager_state::RULE,
];
