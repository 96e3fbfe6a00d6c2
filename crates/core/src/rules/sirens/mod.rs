//! Addresses, signals and the other parameters of sirens.

mod address_borrowed;
mod address_conflict;
mod address_reserved;
mod all_clear_missing;
mod area_empty;
mod area_foreign;
mod area_without_scheme;
mod controller_too_small;
mod district_address;
mod district_area_missing;
mod feedback_target_count;
mod follow_up_lost;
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
mod target_unsuitable;
mod timing_implausible;
mod warntag_silent;

use super::Rule;

/// The one rule that also judges drafts.
pub(super) const INCOMPLETE: &str = siren_incomplete::RULE.name;

pub(super) const RULES: &[Rule] = &[
    address_conflict::RULE,
    programme_mismatch::RULE,
    address_reserved::RULE,
    address_borrowed::RULE,
    district_address::RULE,
    district_area_missing::RULE,
    municipality_number::RULE,
    siren_group::RULE,
    group_name::RULE,
    mowas_programme_missing::RULE,
    warntag_silent::RULE,
    area_foreign::RULE,
    area_empty::RULE,
    area_without_scheme::RULE,
    signal_unbounded::RULE,
    signal_nonstandard::RULE,
    signal_ambiguous::RULE,
    lock_time_short::RULE,
    timing_implausible::RULE,
    follow_up_lost::RULE,
    start_delay::RULE,
    status_target_missing::RULE,
    status_target_unstaffed::RULE,
    status_target_group::RULE,
    status_target_count::RULE,
    status_target_siren_group::RULE,
    feedback_target_count::RULE,
    target_unsuitable::RULE,
    controller_too_small::RULE,
    siren_incomplete::RULE,
    all_clear_missing::RULE,
];
