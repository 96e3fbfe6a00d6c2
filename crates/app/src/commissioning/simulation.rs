//! Virtual devices to practise on, in this process or behind a port.

use std::collections::BTreeMap;
use std::io;
use std::sync::{Mutex, PoisonError};

use alarmwart_core::plan::Plan;
use alarmwart_core::receiver::Callout;
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Issi, Name};
pub use alarmwart_device::Condition;
use alarmwart_device::Description;
use alarmwart_device::pei::Persona;
use alarmwart_device::port::{Line, Parity, Stream};
pub use alarmwart_virtual::{Controller, Fault, Injection, Nameplate};

use super::connection::{Connection, PeiLine, open_port};
use crate::{Error, Result, runtime};

/// The virtual controller that stands in for a siren until the program ends.
pub(crate) fn practice_controller(siren: Option<&Name>, description: &Description) -> Controller {
    type Key = (Option<Name>, String);
    static CONTROLLERS: Mutex<BTreeMap<Key, Controller>> = Mutex::new(BTreeMap::new());
    let mut controllers = CONTROLLERS.lock().unwrap_or_else(PoisonError::into_inner);
    let entry = controllers.entry((siren.cloned(), description.id.clone()));
    entry
        .or_insert_with(|| Controller::new(description.clone(), Nameplate::default()))
        .clone()
}

/// A cable to the PEI of the siren's practice controller. Needs a Tokio runtime, as the next one does.
pub(crate) fn practice_pei(siren: &Name, speed: u32) -> Result<(Stream, Controller)> {
    let controller = practice_controller(Some(siren), &Connection::default().description()?);
    let ((ours, theirs), served) = (tokio::io::duplex(1 << 16), controller.clone());
    tokio::spawn(async move { served.serve_pei(Box::new(theirs), speed).await });
    Ok((Box::new(ours), controller))
}

/// A cable to a virtual radio, which is set up as the plan wants the siren's and receives some of the plan's alarms.
pub(crate) fn practice_radio(plan: Option<&Plan>, siren: Option<&Name>) -> Stream {
    let siren = plan.and_then(|plan| {
        plan.sirens
            .iter()
            .find(|other| siren.is_none_or(|id| other.id == *id))
    });
    let (mut persona, mut traffic) = (
        Persona {
            issi: Issi::new(1_300_001),
            groups: Vec::new(),
        },
        Vec::new(),
    );
    if let Some((plan, siren)) = plan.zip(siren) {
        persona = Persona {
            issi: siren.issi,
            groups: plan.groups_of(siren),
        };
        let parameters = plan.siren_parameters(siren);
        let sent = parameters
            .addresses
            .iter()
            .zip(parameters.senders.iter().cycle());
        traffic.extend(sent.map(|(address, sender)| Callout {
            from: sender.issi,
            gssi: address.gssi,
            number: 0,
            subs: vec![address.sub],
            text: "Übung".into(),
        }));
    }
    let (ours, theirs) = tokio::io::duplex(1 << 16);
    tokio::spawn(async move {
        alarmwart_virtual::pei::serve_radio(Box::new(theirs), &persona, &traffic).await
    });
    Box::new(ours)
}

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
    /// Take as long as a real line would. A pty ignores the baud rate.
    pub paced: bool,
    /// A port for the controller's PEI; an empty name asks for a new pty.
    pub pei: Option<String>,
    /// How much faster than the real one the PEI's clock runs.
    pub speed: u32,
}

/// Runs a virtual controller until its port goes away. `announce` gets the port's name once it is ready.
pub fn run_controller(
    simulation: Simulation,
    announce: impl FnOnce(&str, Option<&str>, &Controller),
) -> Result<()> {
    let description = simulation.connection.description()?;
    let line = simulation.connection.link(&description)?.line;
    let controller = Controller::new(description, simulation.nameplate);
    controller.inject(&simulation.faults);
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
