//! Virtual devices behind a real port or a pty, for other programs to talk to.

use std::io;

use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Issi};
pub use alarmwart_device::Condition;
use alarmwart_device::pei::Persona;
use alarmwart_device::port::{Line, Parity, Stream};
pub use alarmwart_virtual::pei::Habit;
pub use alarmwart_virtual::{Controller, Fault, Injection, Nameplate};

use super::connection::{Connection, PeiLine, open_port};
use crate::{Error, Result, runtime};

/// Runs a virtual radio until its port goes away.
pub fn run_radio(
    line: &PeiLine,
    issi: Option<Issi>,
    groups: Vec<Gssi>,
    announce: impl FnOnce(&str),
) -> Result<()> {
    runtime()?.block_on(async {
        let (name, port) = listen(&line.port, line.line()).await?;
        announce(&name);
        alarmwart_virtual::pei::serve_radio(port, &Persona { issi, groups }, &[])
            .await
            .map_err(port_failed)
    })
}

/// How a virtual controller behaves.
#[derive(Debug, Default)]
pub struct Simulation {
    /// An empty port name asks for a new pty.
    pub connection: Connection,
    pub nameplate: Nameplate,
    pub faults: Vec<Injection>,
    pub habits: Vec<Habit>,
    /// Take as long as a real line would. A pty ignores the baud rate.
    pub paced: bool,
    /// A port for the controller's PEI; an empty name asks for a new pty.
    pub pei: Option<String>,
    /// How much faster than the real one the PEI's clock runs.
    pub speed: u32,
}

/// Runs a virtual controller until its port goes away. `announce` gets the ports' names once
/// they are ready.
pub fn run_controller(
    simulation: Simulation,
    announce: impl FnOnce(&str, Option<&str>, &Controller),
) -> Result<()> {
    let description = simulation.connection.description()?;
    let line = simulation.connection.link(&description)?.line;
    let controller = Controller::new(description, simulation.nameplate);
    controller.inject(&simulation.faults);
    controller.set_habits(&simulation.habits);
    runtime()?.block_on(async {
        let (name, port) = listen(&simulation.connection.port, line).await?;
        let mut pei_name = None;
        if let Some(pei) = &simulation.pei {
            let (name, port) = listen(pei, Line::new(PeiLine::USUAL_BAUD, Parity::None)).await?;
            let controller = controller.clone();
            tokio::spawn(async move { controller.serve_pei(port, simulation.speed).await });
            pei_name = Some(name);
        }
        announce(&name, pei_name.as_deref(), &controller);
        controller
            .serve(port, simulation.paced.then_some(line))
            .await
            .map_err(port_failed)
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
