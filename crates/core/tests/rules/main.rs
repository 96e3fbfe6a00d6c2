//! Each rule on a plan that keeps it and on one that breaks it.
#![cfg(test)]

mod catalogue;
mod pagers;
mod sirens;
mod site;
mod support;
mod whitelists;
