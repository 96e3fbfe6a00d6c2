//! The last serial dialogues, kept so that the user can save one after something went wrong.

use std::fs::{File, OpenOptions};
use std::io::Write;
use std::path::Path;

use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_device::Description;
use alarmwart_device::transcript::{Peer, Transcript, TranscriptError};
use serde::Serialize;

use super::Connection;
use crate::{Error, Result, files, logging};

const PREFIX: &str = "dialogue-";
/// A search for a controller's settings alone opens the port 18 times.
const DIALOGUES_KEPT: usize = 40;
/// A trace ends at 4 MiB.
const LARGEST: u64 = 8 * files::MIB;

/// What Alarmwart makes of a transcript today, beside what the transcript says that it should.
#[derive(Debug, Serialize)]
pub struct Replay {
    pub understood: Vec<String>,
    pub expected: Vec<String>,
}

/// The file for the trace of a dialogue that begins now. Without one, work goes on all the same.
pub(super) fn begin(peer: &Peer) -> Option<File> {
    if !logging::is_allowed() {
        return None;
    }
    let folder = logging::folder();
    files::create_private_folder(&folder).ok()?;
    files::keep_newest(&folder, PREFIX, DIALOGUES_KEPT - 1);
    let now = jiff::Timestamp::now().strftime("%Y%m%d-%H%M%S%.6f");
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let path = folder.join(format!("{PREFIX}{now}.log"));
    let mut file = options.write(true).create_new(true).open(path).ok()?;
    file.write_all(peer.heading().as_bytes()).ok()?;
    Some(file)
}

/// Saves the last dialogue, or the one so many `back` from it, with made-up identities. `device`
/// is needed only for a controller whose description is not installed.
pub fn save_transcript(output: &Path, back: usize, device: Option<&str>) -> Result<Vec<String>> {
    if !logging::is_allowed() {
        return Err(Error::refused(text!("transcript-protected")));
    }
    let traces = files::newest_first(&logging::folder(), PREFIX);
    let trace = traces.get(back).ok_or_else(no_dialogue)?;
    let mut transcript = read(trace)?;
    if transcript.is_empty() {
        return Err(no_dialogue());
    }
    let description = description_for(&transcript, device)?;
    transcript.mask(&description);
    transcript.understood = understand(&transcript, &description)?;
    files::write(output, transcript.to_string().as_bytes())?;
    Ok(transcript.understood)
}

pub fn replay_transcript(path: &Path, device: Option<&str>) -> Result<Replay> {
    let transcript = read(path)?;
    let description = description_for(&transcript, device)?;
    Ok(Replay {
        understood: understand(&transcript, &description)?,
        expected: transcript.understood,
    })
}

fn read(path: &Path) -> Result<Transcript> {
    let source = files::read_text(path, LARGEST)?;
    source
        .parse()
        .map_err(|error: TranscriptError| Error::in_file(path, error.text()))
}

/// Another description than the dialogue's would leave identities unmasked.
fn description_for(transcript: &Transcript, device: Option<&str>) -> Result<Description> {
    let Peer::Controller(id) = &transcript.peer else {
        return Connection::default().description();
    };
    let connection = Connection {
        device: Some(device.unwrap_or(id).to_owned()),
        ..Connection::default()
    };
    match connection.description() {
        Ok(description) if description.id == *id => Ok(description),
        Err(error) if device.is_some() => Err(error),
        _ => Err(Error::bad_input(text!("transcript-needs-device", id))),
    }
}

fn understand(transcript: &Transcript, description: &Description) -> Result<Vec<String>> {
    let understood = transcript.replay(description);
    understood.map_err(|error| Error::device(text!("job-no-runtime", detail = error.to_string())))
}

fn no_dialogue() -> Error {
    Error::refused(text!("transcript-none"))
}
