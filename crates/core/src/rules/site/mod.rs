//! Site and commissioning. These rules never block programming.

use super::Rule;

pub(super) const RULES: &[Rule] = &[];
