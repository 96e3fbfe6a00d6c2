//! The real binary, real ptys, and peers that others wrote. `scripts/setup --tests` installs those.
#![cfg(test)]
#![cfg(target_os = "linux")]

mod bulk;
mod completion;
mod coverage;
mod files;
mod forms;
mod handover;
mod inventory;
mod makers_file;
mod operation;
mod peers;
mod plans;
mod programming;
mod proof;
mod readiness;
mod released;
mod reports;
mod review;
mod samples;
mod serial;
mod support;
mod tables;
mod units;
mod visit;
mod withdrawing;
