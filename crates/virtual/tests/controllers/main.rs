//! One suite for every driver, against the virtual controller.
#![cfg(test)]

mod bench;
mod faults;
mod images;
mod modbus;
mod pei;
#[cfg(target_os = "linux")]
mod ports;
mod radio;
mod support;
mod transcripts;
