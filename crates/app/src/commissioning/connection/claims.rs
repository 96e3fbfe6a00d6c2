//! The ports that this program holds for long, so that it does not blame another one for them.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use alarmwart_core::text;

use super::{Awake, PRACTICE_PORT};
use crate::Error;

/// What holds a port until the user stops it.
#[derive(Clone, Copy)]
pub(crate) enum PortWork {
    Monitor,
    Meter,
    BenchTest,
}

/// Says what an open port is used for, and keeps the computer awake, until it is dropped.
pub(crate) struct Claim {
    port: String,
    _awake: Option<Awake>,
}

impl Claim {
    pub fn new(port: &str, work: PortWork) -> Self {
        claims().insert(port.to_owned(), work);
        Self {
            port: port.to_owned(),
            _awake: (port != PRACTICE_PORT).then(Awake::keep),
        }
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        claims().remove(&self.port);
    }
}

/// Returns the error for a busy port, if it is this program that holds it.
pub(super) fn held_by_us(port: &str) -> Option<Error> {
    let work = match claims().get(port)? {
        PortWork::Monitor => "monitor",
        PortWork::Meter => "meter",
        PortWork::BenchTest => "bench",
    };
    Some(Error::device(text!("port-held", port, work)).with_advice(text!("port-held-advice")))
}

fn claims() -> MutexGuard<'static, BTreeMap<String, PortWork>> {
    static CLAIMS: Mutex<BTreeMap<String, PortWork>> = Mutex::new(BTreeMap::new());
    CLAIMS.lock().unwrap_or_else(PoisonError::into_inner)
}
