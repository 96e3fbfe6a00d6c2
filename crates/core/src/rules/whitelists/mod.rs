//! Who may alert a device, and under which identity it answers.

mod dispatch_sender_missing;
mod duplicate_issi;
mod mowas_sender_missing;
mod whitelist_empty;
mod whitelist_too_long;
mod works_sender_leak;

use super::Rule;

pub(super) const RULES: &[Rule] = &[
    whitelist_empty::RULE,
    whitelist_too_long::RULE,
    mowas_sender_missing::RULE,
    dispatch_sender_missing::RULE,
    works_sender_leak::RULE,
    duplicate_issi::RULE,
];
