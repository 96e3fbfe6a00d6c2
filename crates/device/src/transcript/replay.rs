//! Plays the other end of a transcript against today's code.
//!
//! Where Alarmwart asked, each request gets what followed it in the transcript, after the same
//! delay. The order of the requests may differ from the recording's, so that a transcript outlives
//! changes to what Alarmwart asks. The clock is Tokio's paused one, and no wait takes real time.

use std::collections::{BTreeMap, VecDeque};
use std::io;
use std::time::Duration;

use alarmwart_core::bench::ReplyContent;
use alarmwart_core::message::Decoder;
use alarmwart_core::text::Explain;
use tokio::io::{AsyncReadExt, AsyncWriteExt, DuplexStream, duplex};
use tokio::time::{Instant, sleep_until};

use super::{Peer, Transcript, Transfer, joined};
use crate::modbus::Link;
use crate::pei::{Incoming, Lines, Persona, Radio, StandIn};
use crate::port::Stream;
use crate::{Description, DeviceError, Monitor, Session};

const CABLE_BYTES: usize = 1 << 16;

impl Transcript {
    /// What Alarmwart makes of the dialogue, a fact to a line. `description` is the controller's,
    /// and is not looked at for another peer.
    pub fn replay(&self, description: &Description) -> io::Result<Vec<String>> {
        let mut builder = tokio::runtime::Builder::new_current_thread();
        let runtime = builder.enable_time().start_paused(true).build()?;
        let transfers = &self.transfers;
        let facts = runtime.block_on(async {
            match self.peer {
                Peer::Radio => radio(answering(transfers)).await,
                Peer::Monitor => monitor(transfers),
                Peer::Bench => bench(transfers).await,
                Peer::Controller(_) => controller(transfers, description).await,
            }
        });
        Ok(facts.iter().map(|fact| fact.trim().to_owned()).collect())
    }
}

async fn radio(port: Stream) -> Vec<String> {
    let reading = match Radio::new(port).read().await {
        Ok(reading) => reading,
        Err(error) => return vec![error.text().to_string()],
    };
    let groups: Vec<String> = reading.groups.iter().map(ToString::to_string).collect();
    vec![
        fact("maker", reading.manufacturer),
        fact("model", reading.model),
        fact("issi", reading.issi),
        fact("groups", reading.lists_groups.then(|| groups.join(" "))),
        fact("direct-mode", reading.direct_mode),
        fact("registered", reading.reception.registration),
        fact("signal-dbm", reading.reception.signal_dbm),
        fact("neighbours", Some(reading.reception.neighbours.len())),
    ]
}

fn monitor(transfers: &[Transfer]) -> Vec<String> {
    let mut lines = Lines::default();
    lines.push(&joined(transfers, false));
    let mut decoder = Decoder::default();
    let mut messages = Vec::new();
    while let Some(incoming) = lines.pop() {
        if let Incoming::Data(data) = incoming {
            messages.extend(decoder.push(&data, 0));
        }
    }
    let mut facts = Vec::new();
    for message in messages.into_iter().chain(decoder.finish()) {
        let (from, to) = (fact("from", message.from), fact("to", message.to));
        facts.push(format!("{from} {to}: {}", message.describe(None).summary));
    }
    facts
}

async fn bench(transfers: &[Transfer]) -> Vec<String> {
    let (ours, theirs) = duplex(CABLE_BYTES);
    let (mut reader, mut writer) = tokio::io::split(theirs);
    let said = joined(transfers, false);
    tokio::spawn(async move { writer.write_all(&said).await });
    tokio::spawn(async move { tokio::io::copy(&mut reader, &mut tokio::io::sink()).await });
    let persona = Persona {
        issi: None,
        groups: Vec::new(),
    };
    let mut stand_in = StandIn::new(Box::new(ours), persona);
    // The paused clock moves on only once all has been said.
    let served = stand_in
        .serve_until(Instant::now() + Duration::from_secs(1))
        .await;

    let mut facts = vec![fact("asks-for-callouts", stand_in.routes_callouts())];
    for reply in stand_in.take_replies(&[]) {
        let to = reply.to;
        facts.push(match reply.content {
            ReplyContent::Status(status) => format!("status {status} to {to}"),
            ReplyContent::Answer { number, status } => {
                format!("answer {status} for callout {number} to {to}")
            }
            ReplyContent::Unknown(words) => format!("unknown {words:?} to {to}"),
        });
    }
    facts.extend(served.err().map(|error| error.text().to_string()));
    facts
}

async fn controller(transfers: &[Transfer], description: &Description) -> Vec<String> {
    let mut requests = transfers.iter().filter(|transfer| transfer.is_sent);
    let unit = requests
        .next_back()
        .and_then(|request| request.bytes.first());
    let link = Link {
        unit: unit.copied().unwrap_or(description.link().unit),
        ..description.link()
    };
    let port = answering(transfers);
    let mut session = Session::new(port, link, description.clone(), Monitor::default());
    let mut facts = Vec::new();
    if let Err(error) = read_controller(&mut session, &mut facts).await {
        facts.push(error.to_string());
    }
    facts
}

async fn read_controller(
    session: &mut Session,
    facts: &mut Vec<String>,
) -> Result<(), DeviceError> {
    let status = session.status().await?;
    facts.push(fact("model", Some(&status.identity.model)));
    facts.push(fact("issi", status.identity.issi));
    let held = session.read(&status).await?.parameters;
    for sender in &held.senders {
        let kind = if sender.mowas { "mowas" } else { "sender" };
        facts.push(fact(kind, Some(sender.issi)));
    }
    for target in &held.targets {
        facts.push(fact("target", Some(target.target)));
    }
    for address in &held.addresses {
        facts.push(fact(address.programme.code(), Some(address.address())));
    }
    Ok(())
}

fn fact(name: &str, value: Option<impl ToString>) -> String {
    let value = value.map_or_else(|| "unknown".to_owned(), |value| value.to_string());
    format!("{name} {value}")
}

/// A request, and all that was received before the next one.
type Turn = Vec<Transfer>;

/// A cable to a peer that answers as the recorded one did. Needs a Tokio runtime.
fn answering(transfers: &[Transfer]) -> Stream {
    let mut turns: BTreeMap<Vec<u8>, VecDeque<Turn>> = BTreeMap::new();
    for turn in transfers.chunk_by(|_, next| !next.is_sent) {
        if let Some(request) = turn.first().filter(|first| first.is_sent) {
            let same = turns.entry(request.bytes.clone()).or_default();
            same.push_back(turn.to_vec());
        }
    }
    let (ours, theirs) = duplex(CABLE_BYTES);
    tokio::spawn(answer(theirs, turns));
    Box::new(ours)
}

async fn answer(
    mut port: DuplexStream,
    mut turns: BTreeMap<Vec<u8>, VecDeque<Turn>>,
) -> io::Result<()> {
    loop {
        let mut request = Vec::with_capacity(CABLE_BYTES);
        if port.read_buf(&mut request).await? == 0 {
            return Ok(());
        }
        let asked_at = Instant::now();
        let turn = turns.get_mut(&request).and_then(VecDeque::pop_front);
        if let Some((request, replies)) = turn.as_deref().and_then(<[_]>::split_first) {
            for reply in replies {
                sleep_until(asked_at + reply.at.saturating_sub(request.at)).await;
                port.write_all(&reply.bytes).await?;
            }
        }
    }
}
