//! Loops, profiles and pagers.

use super::Rule;

pub(super) const RULES: &[Rule] = &[];
