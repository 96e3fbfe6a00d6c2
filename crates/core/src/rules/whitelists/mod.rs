//! Who may alert a device, and under which identity it answers.

use super::Rule;

pub(super) const RULES: &[Rule] = &[];
