//! What a radio says about itself and about the network.

use alarmwart_core::plan::NeighbourCell;
use alarmwart_core::types::{Gssi, Issi};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::identity::short_identity;
use super::{Persona, Query, Radio, RadioError};

const NO_SIGNAL: &str = "99";
const DETACHED: &str = "0";

/// What the radio would not say is absent.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
pub struct RadioReading {
    pub manufacturer: Option<String>,
    pub model: Option<String>,
    pub version: Option<String>,
    pub issi: Option<Issi>,
    pub groups: Vec<Gssi>,
    /// False if `groups` may lack some, because the radio's list was refused or garbled.
    pub lists_groups: bool,
    pub direct_mode: Option<bool>,
    #[serde(flatten)]
    pub reception: Reception,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
pub struct Reception {
    /// False also where it is not known, which [`registration`](Self::registration) tells apart.
    #[serde(skip)]
    pub registered: bool,
    /// Whether it is registered, in the home network or in a visited one.
    #[serde(rename = "registered")]
    pub registration: Option<bool>,
    /// The serving cell's location area.
    pub area: Option<u16>,
    pub signal_dbm: Option<i16>,
    /// False if `signal_dbm` is absent because the radio would not say, not for lack of a signal.
    #[serde(default)]
    pub tells_signal: bool,
    pub neighbours: Vec<NeighbourCell>,
}

impl RadioReading {
    /// Whether it is from Alarmwart's own virtual radio, whichever port that is behind.
    pub fn is_virtual(&self) -> bool {
        self.manufacturer.as_deref() == Some(Persona::MANUFACTURER)
    }
}

impl Radio {
    pub async fn read(&mut self) -> Result<RadioReading, RadioError> {
        self.ask(Query::Attention).await?;
        self.optional(Query::EchoOff).await?;
        let mut reading = RadioReading {
            manufacturer: words(&self.lines_of(Query::Manufacturer).await?),
            model: words(&self.lines_of(Query::Model).await?),
            version: words(&self.lines_of(Query::Version).await?),
            issi: own_identity(&self.lines_of(Query::Identity).await?),
            ..RadioReading::default()
        };
        if let Some(lines) = self.optional(Query::Groups).await? {
            reading.lists_groups = true;
            for line in lines {
                match groups_in(&line) {
                    Some(groups) => reading.groups.extend(groups),
                    None => reading.lists_groups = false,
                }
            }
        }
        reading.direct_mode = is_direct_mode(&self.last_line(Query::Mode).await?);
        reading.reception = self.reception().await?;
        Ok(reading)
    }

    pub async fn reception(&mut self) -> Result<Reception, RadioError> {
        let network = self.last_line(Query::Registration).await?;
        let signal = self.last_line(Query::Signal).await?;
        let neighbours = self.lines_of(Query::Neighbours).await?;
        let registration = is_registered(&network);
        let signal_dbm = dbm(field(&signal, 0));
        Ok(Reception {
            registered: registration == Some(true),
            registration,
            area: field(&network, 1).parse().ok(),
            signal_dbm,
            tells_signal: signal_dbm.is_some() || field(&signal, 0) == NO_SIGNAL,
            neighbours: neighbours.iter().filter_map(|line| cell(line)).collect(),
        })
    }

    /// A radio that passes over one query in silence has not failed, if it still answers `AT`.
    async fn optional(&mut self, query: Query) -> Result<Option<Vec<String>>, RadioError> {
        match self.ask(query).await {
            Err(RadioError::Silent) => self.ask(Query::Attention).await.map(|_| None),
            reply => reply,
        }
    }

    async fn lines_of(&mut self, query: Query) -> Result<Vec<String>, RadioError> {
        Ok(self.optional(query).await?.unwrap_or_default())
    }

    /// An earlier line with the same prefix came unasked, and is older.
    async fn last_line(&mut self, query: Query) -> Result<String, RadioError> {
        Ok(self.lines_of(query).await?.pop().unwrap_or_default())
    }
}

fn field(line: &str, position: usize) -> &str {
    line.split(',').nth(position).unwrap_or_default().trim()
}

fn words(lines: &[String]) -> Option<String> {
    let words = lines.join(" ").trim_matches('"').to_owned();
    (!words.is_empty()).then_some(words)
}

/// Types 0 and 6 are the radio's own identity; others are stored groups (6.17.38).
fn own_identity(lines: &[String]) -> Option<Issi> {
    let mut own = lines
        .iter()
        .filter(|line| matches!(field(line, 0), "0" | "6"));
    own.find_map(|line| Issi::new(short_identity(field(line, 1), "")?))
}

/// The attached groups in a line of `<type>,<identity>` pairs (6.17.25). `None` if it is garbled.
fn groups_in(line: &str) -> Option<Vec<Gssi>> {
    let fields: Vec<&str> = line.trim_end_matches(',').split(',').collect();
    if let [only] = fields[..] {
        return match only.trim() {
            "" | DETACHED => Some(Vec::new()),
            // One digit is a type whose group was cut off.
            identity if identity.len() == 1 => None,
            identity => Some(vec![Gssi::new(short_identity(identity, "")?)?]),
        };
    }
    let mut groups = Vec::new();
    for [kind, identity] in fields.as_chunks().0 {
        match kind.trim() {
            DETACHED => {}
            "" | "1" | "2" | "3" | "4" | "5" | "6" | "7" => {
                groups.push(Gssi::new(short_identity(identity, "")?)?);
            }
            _ => return None,
        }
    }
    Some(groups)
}

/// 6.17.4. A gateway, 5, is on the network too.
fn is_direct_mode(line: &str) -> Option<bool> {
    match field(line, 0) {
        "0" | "2" | "5" => Some(false),
        "1" | "3" | "6" => Some(true),
        _ => None,
    }
}

/// 6.17.46. With 4, the radio itself does not know.
fn is_registered(line: &str) -> Option<bool> {
    match field(line, 0) {
        "1" | "5" => Some(true),
        "0" | "2" | "3" => Some(false),
        _ => None,
    }
}

/// `<area>,<hex carrier>,<level>`. A carrier of five digits is no number that we can keep.
fn cell(line: &str) -> Option<NeighbourCell> {
    let carrier = u32::from_str_radix(field(line, 1).trim_start_matches("0x"), 16).ok()?;
    Some(NeighbourCell {
        area: field(line, 0).parse().ok()?,
        carrier: carrier.try_into().ok(),
        signal_dbm: dbm(field(line, 2)),
    })
}

fn dbm(level: &str) -> Option<i16> {
    let level: i16 = level.parse().ok()?;
    (0..=56).contains(&level).then(|| -113 + 2 * level)
}
