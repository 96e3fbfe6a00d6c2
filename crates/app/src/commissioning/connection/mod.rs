//! Which port, which kind of controller, and at what speed.

mod awake;
mod claims;
pub(super) mod practice;
mod transcripts;

use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_core::types::Name;
use alarmwart_device::description::DescriptionError;
use alarmwart_device::modbus::Link;
use alarmwart_device::port::{Line, PortError, Stream};
pub use alarmwart_device::port::{Parity, PortInfo};
use alarmwart_device::transcript::Peer;
use alarmwart_device::{Description, Monitor, Phase, Session, port};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub(crate) use self::awake::Awake;
pub(crate) use self::claims::{Claim, PortWork};
pub use self::practice::PRACTICE_PORT;
pub use self::transcripts::{Replay, replay_transcript, save_transcript};
use crate::{Error, ErrorKind, Job, Result, files, logging, settings};

/// How to reach a controller. What is left out comes from its description.
#[derive(Clone, Debug, Default, Serialize, Deserialize, TS)]
#[ts(optional_fields = nullable)]
pub struct Connection {
    pub port: String,
    /// The id of an installed description, or the path of one. The open register map if absent.
    pub device: Option<String>,
    pub baud: Option<u32>,
    pub parity: Option<Parity>,
    pub unit: Option<u8>,
}

/// How to reach a PEI.
#[derive(Clone, Debug, Deserialize, TS)]
pub struct PeiLine {
    pub port: String,
    pub baud: u32,
    pub hardware_flow: bool,
}

impl PeiLine {
    pub const USUAL_BAUD: u32 = 38_400;

    pub(crate) fn line(&self) -> Line {
        Line {
            hardware_flow: self.hardware_flow,
            ..Line::new(self.baud, Parity::None)
        }
    }
}

/// How far a transfer has come, in registers.
#[derive(Clone, Copy, Debug, Serialize, TS)]
pub struct Transfer {
    pub phase: Phase,
    pub done: usize,
    pub total: usize,
}

/// A kind of controller that Alarmwart has a description of.
#[derive(Debug, Serialize, TS)]
pub struct DeviceKind {
    pub id: String,
    pub name: String,
}

impl Connection {
    pub(super) fn description(&self) -> Result<Description> {
        let open =
            Description::open_map().map_err(|error| Error::new(ErrorKind::BadInput, &error))?;
        let Some(device) = self.device.as_deref().filter(|&device| device != open.id) else {
            return Ok(open);
        };
        let installed = folder().join(format!("{device}.toml"));
        read_description(if installed.is_file() {
            &installed
        } else {
            Path::new(device)
        })
    }

    pub(super) fn link(&self, description: &Description) -> Result<Link> {
        let usual = description.link();
        let baud = self.baud.unwrap_or(usual.line.baud);
        let line = description.line(baud, self.parity.unwrap_or(usual.line.parity));
        let unit = self.unit.unwrap_or(usual.unit);
        if !(1..=247).contains(&unit) || !(300..=4_000_000).contains(&line.baud) {
            return Err(Error::bad_input(text!("connection-out-of-range")));
        }
        Ok(Link { line, unit })
    }

    /// On the practice port, each siren has a virtual controller of its own.
    pub(super) async fn open(&self, siren: Option<&Name>, job: &Job<Transfer>) -> Result<Session> {
        let description = self.description()?;
        let link = self.link(&description)?;
        let stream = if self.port == PRACTICE_PORT {
            practice::controller(siren, &description).connect(Some(link.line))
        } else {
            open_dialogue(
                &self.port,
                link.line,
                &Peer::Controller(description.id.clone()),
            )
            .await?
        };
        let listener = job.clone();
        let monitor = Monitor::new(job.canceller().clone(), move |phase, done, total| {
            listener.announce(Transfer { phase, done, total })
        });
        Ok(Session::new(stream, link, description, monitor))
    }
}

/// Opens a serial port, with every byte going to the wire trace too.
pub(crate) async fn open_port(name: &str, line: Line) -> Result<Stream> {
    let stream = port::open(name, line).await.map_err(|error| {
        let ours = claims::held_by_us(name).filter(|_| matches!(error, PortError::Busy(_)));
        ours.unwrap_or_else(|| Error::new(ErrorKind::Device, &error))
    })?;
    Ok(match logging::wire_trace() {
        Some(file) => port::traced(stream, file),
        None => stream,
    })
}

/// Like [`open_port`], for a dialogue that the user may want to [save](save_transcript).
pub(crate) async fn open_dialogue(name: &str, line: Line, peer: &Peer) -> Result<Stream> {
    let stream = open_port(name, line).await?;
    Ok(match transcripts::begin(peer) {
        Some(file) => port::traced(stream, file),
        None => stream,
    })
}

/// The ports that the system knows of. None of them is opened.
pub fn ports() -> Vec<PortInfo> {
    port::list()
}

/// The open register map, and every description that the user has added.
pub fn descriptions() -> Vec<DeviceKind> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder())
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    let all = Description::open_map()
        .into_iter()
        .chain(paths.iter().filter_map(|path| read_description(path).ok()));
    all.map(|description| DeviceKind::of(&description))
        .collect()
}

/// Checks a description and keeps a copy, so that it can be chosen by its id.
pub fn add_description(path: &Path) -> Result<DeviceKind> {
    let description = read_description(path)?;
    // If this fails, so does writing the file, which says why.
    let _ = files::create_private_folder(&folder());
    files::write(
        &folder().join(format!("{}.toml", description.id)),
        &files::read(path, Description::MAX_BYTES as u64)?,
    )?;
    Ok(DeviceKind::of(&description))
}

impl DeviceKind {
    fn of(description: &Description) -> Self {
        Self {
            id: description.id.clone(),
            name: description.name.clone(),
        }
    }
}

fn read_description(path: &Path) -> Result<Description> {
    let source = files::read_text(path, Description::MAX_BYTES as u64)?;
    source
        .parse()
        .map_err(|error: DescriptionError| Error::in_file(path, error.text()))
}

fn folder() -> PathBuf {
    settings::home().join("devices")
}
