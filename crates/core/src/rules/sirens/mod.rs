//! Addresses, signals and the other parameters of sirens.

mod all_clear_missing;
mod siren_incomplete;

use super::Rule;

/// The one rule that also judges drafts.
pub(super) const INCOMPLETE: &str = siren_incomplete::RULE.name;

pub(super) const RULES: &[Rule] = &[siren_incomplete::RULE, all_clear_missing::RULE];
