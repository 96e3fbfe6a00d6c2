//! The drivers against the virtual controller.
#![cfg(test)]

#[cfg(target_os = "linux")]
mod ports;
