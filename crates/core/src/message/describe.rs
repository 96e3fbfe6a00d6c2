//! A decoded message in words, with the names that a district knows.

use serde::Serialize;
use ts_rs::TS;

use super::decoder::NAMED_PROTOCOLS;
use super::{CalloutMessage, Decoded, Message, StatusCode};
use crate::plan::Plan;
use crate::receiver::Callout;
use crate::rehearsal::{Fleet, Reached};
use crate::scheme::{Explained, State};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Address, Gssi, Issi, Name, SubAddress};

crate::coded_enum! {
    pub enum DecodedKind as "message-kind" {
        Callout = "callout",
        Answer = "answer",
        Status = "status",
        Other = "other",
        Malformed = "malformed",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct NamedIdentity {
    pub identity: u32,
    pub name: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct NamedSub {
    #[serde(flatten)]
    pub sub: Explained,
    /// Of its loop or area.
    pub name: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DescribedMessage {
    pub kind: DecodedKind,
    pub summary: Text,
    pub raw: String,
    pub from: Option<NamedIdentity>,
    pub to: Option<NamedIdentity>,
    pub number: Option<u8>,
    pub severity: Option<u8>,
    pub subs: Vec<SubAddress>,
    pub named_subs: Vec<NamedSub>,
    pub text: Option<String>,
    pub status: Option<StatusCode>,
    pub notes: Vec<Text>,
    /// Whom a callout would trigger by the plan, if its sender and group are known.
    pub triggers: Option<Reached>,
}

impl Decoded {
    pub fn describe(&self, plan: Option<&Plan>) -> DescribedMessage {
        let named = |identity| NamedIdentity {
            identity,
            name: plan.and_then(|plan| name_of(plan, identity)),
        };
        let plain = |kind, summary| DescribedMessage {
            kind,
            summary,
            raw: self.raw.clone(),
            from: self.from.map(named),
            to: self.to.map(named),
            number: None,
            severity: None,
            subs: Vec::new(),
            named_subs: Vec::new(),
            text: None,
            status: None,
            notes: Vec::new(),
            triggers: None,
        };
        match &self.message {
            Err(error) => plain(DecodedKind::Malformed, error.text()),
            Ok(Message::Other { protocol }) if NAMED_PROTOCOLS.contains(protocol) => plain(
                DecodedKind::Other,
                Text::new(format!("message-protocol-{protocol}")),
            ),
            Ok(Message::Other { protocol }) => plain(
                DecodedKind::Other,
                text!("message-protocol-unknown", protocol),
            ),
            Ok(Message::Answer { number }) => DescribedMessage {
                number: Some(*number),
                ..plain(DecodedKind::Answer, text!("message-answer", number))
            },
            Ok(Message::Status(code)) => {
                let summary = text!(
                    "message-status-summary",
                    code = code.to_string(),
                    meaning = code.meaning()
                );
                DescribedMessage {
                    status: Some(*code),
                    ..plain(DecodedKind::Status, summary)
                }
            }
            Ok(Message::Callout(message)) => {
                let CalloutMessage {
                    number,
                    severity,
                    subs,
                    ..
                } = message;
                let triggers = plan
                    .zip(self.callout())
                    .map(|(plan, callout)| Fleet::planned(plan).reached_by(&callout));
                let notes = [
                    message.text().is_none().then(|| {
                        text!(
                            "message-unknown-coding",
                            coding = format!("{:02X}", message.coding)
                        )
                    }),
                    message
                        .text_bytes
                        .contains(&0xFE)
                        .then(|| text!("message-separator")),
                    subs.is_empty().then(|| text!("message-no-subs")),
                    (plan.is_some() && triggers.is_none()).then(|| text!("message-needs-envelope")),
                ];
                DescribedMessage {
                    number: Some(*number),
                    severity: Some(*severity),
                    subs: subs.clone(),
                    named_subs: subs
                        .iter()
                        .map(|&sub| name_sub(plan, self.to.and_then(Gssi::new), sub))
                        .collect(),
                    text: message.text(),
                    notes: notes.into_iter().flatten().collect(),
                    triggers,
                    ..plain(
                        DecodedKind::Callout,
                        text!("message-callout", number, severity),
                    )
                }
            }
        }
    }

    /// As a receiver gets it, if it is a callout with a known sender and group.
    pub fn callout(&self) -> Option<Callout> {
        let Ok(Message::Callout(message)) = &self.message else {
            return None;
        };
        let (from, gssi) = (Issi::new(self.from?)?, Gssi::new(self.to?)?);
        Some(Callout {
            from,
            gssi,
            number: message.number,
            subs: message.subs.clone(),
            text: message.text().unwrap_or_default(),
        })
    }
}

fn name_of(plan: &Plan, identity: u32) -> Option<String> {
    let issi = Issi::new(identity)?;
    let name = (plan.senders.get(&issi).map(|sender| &sender.name))
        .or_else(|| {
            plan.groups
                .get(&Gssi::new(identity)?)
                .map(|group| &group.name)
        })
        .or_else(|| {
            plan.sirens
                .iter()
                .find(|siren| siren.issi == Some(issi))
                .map(|siren| &siren.id)
        })
        .or_else(|| {
            plan.pagers
                .iter()
                .find(|pager| pager.issi == Some(issi))
                .map(|pager| &pager.id)
        });
    name.map(Name::to_string)
}

fn name_sub(plan: Option<&Plan>, gssi: Option<Gssi>, sub: SubAddress) -> NamedSub {
    let name = plan
        .zip(gssi)
        .and_then(|(plan, gssi)| plan.name_of(Address { gssi, sub }));
    NamedSub {
        sub: plan.map_or(State::Other, Plan::state).explain(sub),
        name,
    }
}
