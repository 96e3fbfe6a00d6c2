//! What a radio says about itself and about the network.

use alarmwart_core::plan::NeighbourCell;
use alarmwart_core::types::{Gssi, Issi};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::lines::identity;
use super::{Persona, Query, Radio, RadioError};

/// What the radio would not say is absent.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
pub struct RadioReading {
    pub manufacturer: Option<String>,
    pub model: Option<String>,
    pub version: Option<String>,
    pub issi: Option<Issi>,
    pub groups: Vec<Gssi>,
    /// False if `groups` is empty because the radio would not list them.
    pub lists_groups: bool,
    pub direct_mode: Option<bool>,
    #[serde(flatten)]
    pub reception: Reception,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
pub struct Reception {
    /// In the home network or in a visited one.
    pub registered: bool,
    /// The serving cell's location area.
    pub area: Option<u16>,
    pub signal_dbm: Option<i16>,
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
        let words = |lines: Option<Vec<String>>| {
            Some(lines?.join(" ").trim_matches('"').to_owned()).filter(|words| !words.is_empty())
        };
        let manufacturer = words(self.optional(Query::Manufacturer).await?);
        let model = words(self.optional(Query::Model).await?);
        let version = words(self.optional(Query::Version).await?);
        let own = self.optional(Query::Identity).await?.unwrap_or_default();
        let groups = self.optional(Query::Groups).await?;
        Ok(RadioReading {
            manufacturer,
            model,
            version,
            issi: own
                .iter()
                .filter(|line| matches!(field(line, 0), "0" | "6"))
                .find_map(|line| Issi::new(identity(field(line, 1))?)),
            lists_groups: groups.is_some(),
            groups: groups
                .iter()
                .flatten()
                .filter_map(|line| Gssi::new(identity(line.rsplit(',').next()?)?))
                .collect(),
            direct_mode: self
                .optional(Query::Mode)
                .await?
                .and_then(|lines| Some(field(lines.first()?, 0) == "1")),
            reception: self.reception().await?,
        })
    }

    pub async fn reception(&mut self) -> Result<Reception, RadioError> {
        let registration = self
            .optional(Query::Registration)
            .await?
            .into_iter()
            .flatten()
            .last()
            .unwrap_or_default();
        let signal = self
            .optional(Query::Signal)
            .await?
            .into_iter()
            .flatten()
            .last()
            .unwrap_or_default();
        let cell = |line: String| {
            let carrier = u16::from_str_radix(field(&line, 1).trim_start_matches("0x"), 16).ok()?;
            Some(NeighbourCell {
                area: field(&line, 0).parse().ok()?,
                carrier: Some(carrier),
                signal_dbm: dbm(field(&line, 2)),
            })
        };
        Ok(Reception {
            registered: matches!(field(&registration, 0), "1" | "5"),
            area: field(&registration, 1).parse().ok(),
            signal_dbm: dbm(field(&signal, 0)),
            neighbours: self
                .optional(Query::Neighbours)
                .await?
                .into_iter()
                .flatten()
                .filter_map(cell)
                .collect(),
        })
    }

    /// A radio that passes over one query in silence has not failed, if it still answers `AT`.
    async fn optional(&mut self, query: Query) -> Result<Option<Vec<String>>, RadioError> {
        match self.ask(query).await {
            Err(RadioError::Silent) => self.ask(Query::Attention).await.map(|_| None),
            reply => reply,
        }
    }
}

fn field(line: &str, at: usize) -> &str {
    line.split(',').nth(at).unwrap_or_default().trim()
}

/// 99 is no signal.
fn dbm(level: &str) -> Option<i16> {
    level
        .parse::<i16>()
        .ok()
        .filter(|level| (0..=56).contains(level))
        .map(|level| -113 + 2 * level)
}
