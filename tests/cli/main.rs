//! The real binary, real ptys, and peers that others wrote. `scripts/setup --tests` installs those.
//!
//! What needs a pty, a signal or one of Debian's tools runs only on Linux.
#![cfg(test)]
#![cfg_attr(not(target_os = "linux"), allow(dead_code))]

mod bulk;
mod completion;
mod coverage;
mod files;
mod forms;
mod handover;
mod inventory;
mod makers_file;
mod operation;
#[cfg(target_os = "linux")]
mod peers;
mod plans;
#[cfg(target_os = "linux")]
mod programming;
#[cfg(target_os = "linux")]
mod proof;
#[cfg(target_os = "linux")]
mod readiness;
#[cfg(target_os = "linux")]
mod released;
#[cfg(target_os = "linux")]
mod reports;
mod review;
mod samples;
#[cfg(target_os = "linux")]
mod serial;
mod support;
mod tables;
mod units;
mod visit;
#[cfg(target_os = "linux")]
mod withdrawing;
