//! Addresses, signals and the other parameters of sirens.

mod address_conflict;
mod address_reserved;
mod all_clear_missing;
mod area_empty;
mod area_without_scheme;
mod district_address;
mod district_area_missing;
mod feedback_target_count;
mod group_name;
mod lock_time_short;
mod mowas_programme_missing;
mod municipality_number;
mod programme_mismatch;
mod signal_ambiguous;
mod signal_nonstandard;
mod signal_unbounded;
mod siren_group;
mod siren_incomplete;
mod start_delay;
mod status_target_count;
mod status_target_group;
mod status_target_missing;
mod status_target_siren_group;
mod status_target_unstaffed;

use super::Rule;

/// The one rule that also judges drafts.
pub(super) const INCOMPLETE: &str = siren_incomplete::RULE.name;

pub(super) const RULES: &[Rule] = &[
    address_conflict::RULE,
    programme_mismatch::RULE,
    address_reserved::RULE,
    district_address::RULE,
    district_area_missing::RULE,
    municipality_number::RULE,
    siren_group::RULE,
    group_name::RULE,
    mowas_programme_missing::RULE,
    area_empty::RULE,
    area_without_scheme::RULE,
    signal_unbounded::RULE,
    signal_nonstandard::RULE,
    signal_ambiguous::RULE,
    lock_time_short::RULE,
    start_delay::RULE,
    status_target_missing::RULE,
    status_target_unstaffed::RULE,
    status_target_group::RULE,
    status_target_count::RULE,
    status_target_siren_group::RULE,
    feedback_target_count::RULE,
    siren_incomplete::RULE,
    all_clear_missing::RULE,
];
