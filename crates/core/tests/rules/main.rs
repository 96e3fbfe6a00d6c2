//! Each rule on a plan that keeps it and on one that breaks it.
#![cfg(test)]

mod catalogue;
mod consequences;
mod false_alarms;
mod field_mistakes;
mod own_scheme;
mod pagers;
mod rehearsal;
mod sirens;
mod site;
mod states;
mod support;
mod waivers;
mod whitelists;
