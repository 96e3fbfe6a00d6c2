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
        let mut described = DescribedMessage {
            kind: DecodedKind::Other,
            summary: self.summary(),
            raw: self.raw.clone(),
            from: self.from.map(|identity| name_identity(plan, identity)),
            to: self.to.map(|identity| name_identity(plan, identity)),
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
            Err(_) => described.kind = DecodedKind::Malformed,
            Ok(Message::Other { .. }) => {}
            Ok(Message::Text(text)) => described.text = Some(text.clone()),
            Ok(Message::Status(status)) => {
                described.kind = DecodedKind::Status;
                described.status = Some(*status);
            }
            Ok(Message::Answer { number, status }) => {
                described.kind = DecodedKind::Answer;
                described.number = Some(*number);
                described.status = *status;
            }
            Ok(Message::TextAnswer {
                number,
                text,
                or_status,
            }) => {
                described.kind = DecodedKind::Answer;
                described.number = Some(*number);
                described.text = Some(text.clone());
                let note = or_status.map(|status| text!("message-may-be-status", status));
                described.notes.extend(note);
            }
            Ok(Message::Callout(message)) => self.describe_callout(message, plan, &mut described),
        }
        described
    }

    fn summary(&self) -> Text {
        match &self.message {
            Err(error) => error.text(),
            Ok(Message::Other { protocol }) if NAMED_PROTOCOLS.contains(protocol) => {
                Text::new(format!("message-protocol-{protocol}"))
            }
            Ok(Message::Other { protocol }) => text!("message-protocol-unknown", protocol),
            Ok(Message::Text(_)) => text!("message-text"),
            Ok(Message::Status(status)) => text!(
                "message-status-summary",
                code = status.to_string(),
                meaning = status.meaning()
            ),
            Ok(Message::Answer { number, status }) => match status {
                Some(status) => text!("message-answer-status", number, status),
                None => text!("message-answer", number),
            },
            Ok(Message::TextAnswer { number, .. }) => text!("message-answer-text", number),
            Ok(Message::Callout(CalloutMessage {
                number, severity, ..
            })) => text!("message-callout", number, severity),
        }
    }

    fn describe_callout(
        &self,
        message: &CalloutMessage,
        plan: Option<&Plan>,
        described: &mut DescribedMessage,
    ) {
        described.kind = DecodedKind::Callout;
        described.number = Some(message.number);
        described.severity = Some(message.severity);
        described.subs.clone_from(&message.subs);
        described.text = message.text();
        for &sub in &message.subs {
            let named = name_sub(plan, self.to.and_then(Gssi::new), sub);
            described.named_subs.push(named);
        }

        let notes = &mut described.notes;
        if described.text.is_none() {
            let coding = format!("{:02X}", message.coding);
            notes.push(text!("message-unknown-coding", coding));
        }
        if message.text_bytes.contains(&0xFE) {
            notes.push(text!("message-separator"));
        }
        if message.subs.is_empty() {
            notes.push(text!("message-no-subs"));
        }
        if message.fits_both_layouts && message.subs.is_empty() {
            notes.push(text!("message-may-have-subs"));
        } else if message.fits_both_layouts {
            notes.push(text!("message-may-be-text"));
        }
        if let Some(plan) = plan {
            match self.callout() {
                Some(callout) => {
                    described.triggers = Some(Fleet::planned(plan).reached_by(&callout))
                }
                None => notes.push(text!("message-needs-envelope")),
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

fn name_identity(plan: Option<&Plan>, identity: u32) -> NamedIdentity {
    let name = plan.and_then(|plan| name_of(plan, identity));
    NamedIdentity {
        identity,
        name: name.map(Name::to_string),
    }
}

/// The PEI does not say whether an identity is a radio's or a group's, so both are looked up.
fn name_of(plan: &Plan, identity: u32) -> Option<&Name> {
    let issi = Issi::new(identity)?;
    if let Some(sender) = plan.senders.get(&issi) {
        return Some(&sender.name);
    }
    if let Some(group) = plan.groups.get(&Gssi::new(identity)?) {
        return Some(&group.name);
    }
    if let Some(siren) = plan.sirens.iter().find(|siren| siren.issi == Some(issi)) {
        return Some(&siren.id);
    }
    let pager = plan.pagers.iter().find(|pager| pager.issi == Some(issi))?;
    Some(&pager.id)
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
