//! Reading tables. The samples are invented, and show how people keep their lists.
#![cfg(test)]

mod district;
mod exports;
