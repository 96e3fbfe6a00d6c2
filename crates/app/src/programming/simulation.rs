//! Virtual devices to practise on, in this process or behind a port.

use super::open_port;
use crate::{Error, Result, runtime};
pub use alarmwart_virtual::{Fault, Injection, Nameplate};
use std::collections::BTreeMap;
use std::io;
use std::sync::{Mutex, PoisonError};

use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::Description;
use alarmwart_device::port::{Line, Stream};
use alarmwart_virtual::Controller;

use super::Connection;

/// The virtual controller that stands in for a siren until the program ends.
pub(crate) fn practice_controller(siren: Option<&Name>, description: &Description) -> Controller {
    type Key = (Option<Name>, String);
    static CONTROLLERS: Mutex<BTreeMap<Key, Controller>> = Mutex::new(BTreeMap::new());
    let mut controllers = CONTROLLERS.lock().unwrap_or_else(PoisonError::into_inner);
    let entry = controllers.entry((siren.cloned(), description.id.clone()));
    entry.or_insert_with(|| Controller::new(description.clone(), Nameplate::default())).clone()
}

/// How a virtual controller behaves.
#[derive(Debug, Default)]
pub struct Simulation {
    /// An empty port name asks for a new pty.
    pub connection: Connection,
    pub nameplate: Nameplate,
    pub faults: Vec<Injection>,
    /// Take as long as a real line would. A pty ignores the baud rate.
    pub paced: bool,
}

/// Runs a virtual controller until its port goes away. `announce` gets the port's name once it is ready.
pub fn run_controller(simulation: Simulation, mut announce: impl FnMut(&str)) -> Result<()> {
    let description = simulation.connection.description()?;
    let line = simulation.connection.link(&description)?.line;
    let controller = Controller::new(description, simulation.nameplate);
    controller.inject(&simulation.faults);
    runtime()?.block_on(async {
        let (name, port) = listen(&simulation.connection.port, line).await?;
        announce(&name);
        controller.serve(port, simulation.paced.then_some(line)).await.map_err(port_failed)
    })
}

/// Opens the named port, or a new pty if the name is empty.
async fn listen(name: &str, line: Line) -> Result<(String, Stream)> {
    if !name.is_empty() {
        return Ok((name.to_owned(), open_port(name, line).await?));
    }
    #[cfg(unix)]
    return alarmwart_virtual::Pty::open()
        .map(|pty| (pty.path().to_owned(), Box::new(pty) as Stream))
        .map_err(port_failed);
    #[cfg(not(unix))]
    Err(Error::bad_input(text!("simulation-needs-port")))
}

fn port_failed(error: io::Error) -> Error {
    Error::device(text!("simulation-failed", detail = error.to_string()))
}
