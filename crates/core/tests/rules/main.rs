//! Every rule, with a plan that breaks it and one that does not.
#![cfg(test)]

mod sirens;
mod site;
mod support;
