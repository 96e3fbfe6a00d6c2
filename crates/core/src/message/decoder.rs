//! From what the PEI delivers to whole messages.

use super::error::Field;
use super::hex::from_hex;
use super::multipart::{self, Assembly, Part};
use super::reader::Reader;
use super::{CalloutMessage, MessageError, StatusCode, callout, text_message, to_hex};
use crate::receiver::Callout;

/// How many unfinished messages are kept. The oldest makes room.
const MAX_PENDING: usize = 32;
/// Text, flash text, concatenated text and status acknowledgement (BW-ILS 5.3).
pub(super) const NAMED_PROTOCOLS: [u8; 4] = [130, 137, 138, 204];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Service {
    Data,
    Status,
}

/// One message or part, still in hex, with as much as is known about it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ShortData {
    pub service: Option<Service>,
    pub from: Option<u32>,
    pub to: Option<u32>,
    pub bits: Option<usize>,
    pub hex: String,
}

impl ShortData {
    pub fn new(service: Service, from: u32, to: u32, bytes: &[u8]) -> Self {
        Self {
            service: Some(service),
            from: Some(from),
            to: Some(to),
            bits: Some(bytes.len() * 8),
            hex: to_hex(bytes),
        }
    }
}

/// As one message, which is empty if the callout has more sub-addresses than one can list.
impl From<&Callout> for ShortData {
    fn from(callout: &Callout) -> Self {
        let message = CalloutMessage::new(callout.number, callout.subs.clone(), &callout.text);
        let bytes = message.encode(callout.number).unwrap_or_default();
        Self::new(
            Service::Data,
            callout.from.get(),
            callout.gssi.get(),
            &bytes,
        )
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Message {
    Callout(CalloutMessage),
    /// A pager's or a siren's answer to a callout.
    Answer {
        number: u8,
        /// Where it stands in the answer is inferred.
        status: Option<StatusCode>,
    },
    /// An answer that has text in place of a status.
    TextAnswer {
        number: u8,
        text: String,
        /// Two letters can as well be this status.
        or_status: Option<StatusCode>,
    },
    Text(String),
    Status(StatusCode),
    Other {
        protocol: u8,
    },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Decoded {
    pub from: Option<u32>,
    pub to: Option<u32>,
    /// As received. Parts stand in their order, with spaces between.
    pub raw: String,
    pub message: Result<Message, MessageError>,
}

/// Parts belong together if they agree in sender, recipient and reference.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    from: Option<u32>,
    to: Option<u32>,
    reference: u16,
}

struct Pending {
    key: Key,
    since_ms: u64,
    parts: Assembly,
}

impl Pending {
    fn close(self, message: Result<Message, MessageError>) -> Decoded {
        Decoded {
            from: self.key.from,
            to: self.key.to,
            raw: self.parts.raw(),
            message,
        }
    }

    fn decode(self) -> Decoded {
        let message = self.parts.join().and_then(|bytes| decode_joined(&bytes));
        self.close(message)
    }
}

/// Decodes a stream of short data, and joins parts in whatever order they come.
#[derive(Default)]
pub struct Decoder {
    /// Oldest first.
    pending: Vec<Pending>,
}

impl Decoder {
    /// What `data` completes: nothing if it is a part that waits for others. The caller reads the
    /// clock.
    pub fn push(&mut self, data: &ShortData, now_ms: u64) -> Vec<Decoded> {
        let message = match from_hex(&data.hex, data.bits) {
            Ok(bytes) if is_status(data, &bytes) => decode_status(data, &bytes),
            Ok(bytes) if bytes.first() == Some(&multipart::PROTOCOL) => {
                match Part::decode(&bytes) {
                    Ok(part) => return self.push_part(data, part, now_ms),
                    Err(error) => Err(error),
                }
            }
            Ok(bytes) => decode_single(&bytes),
            Err(error) => Err(error),
        };
        vec![Decoded {
            from: data.from,
            to: data.to,
            raw: data.hex.trim().to_owned(),
            message,
        }]
    }

    /// Gives up the messages that began before `moment_ms`, and says which parts they lack.
    pub fn expire(&mut self, moment_ms: u64) -> Vec<Decoded> {
        self.pending
            .extract_if(.., |pending| pending.since_ms < moment_ms)
            .map(Pending::decode)
            .collect()
    }

    pub fn finish(self) -> Vec<Decoded> {
        self.pending.into_iter().map(Pending::decode).collect()
    }

    fn push_part(&mut self, data: &ShortData, part: Part, now_ms: u64) -> Vec<Decoded> {
        let key = Key {
            from: data.from,
            to: data.to,
            reference: part.reference,
        };
        let mut done = Vec::new();
        // A reference comes round again, so a contradiction starts a new message.
        if let Some(position) = self.position(key)
            && self.pending[position].parts.contradicts(&part)
        {
            let number = part.number;
            let outdated = self.pending.remove(position);
            done.push(outdated.close(Err(MessageError::PartsDisagree { number })));
        }
        let position = self.position(key).unwrap_or(self.pending.len());
        if position == self.pending.len() {
            self.pending.push(Pending {
                key,
                since_ms: now_ms,
                parts: Assembly::new(part.count),
            });
        }
        let parts = &mut self.pending[position].parts;
        parts.add(part, data.hex.trim());
        if parts.join().is_ok() {
            done.push(self.pending.remove(position).decode());
        }
        if self.pending.len() > MAX_PENDING {
            done.push(self.pending.remove(0).decode());
        }
        done
    }

    fn position(&self, key: Key) -> Option<usize> {
        self.pending.iter().position(|pending| pending.key == key)
    }
}

/// Without the service, two bytes are a status, unless they are the stump of a known message.
fn is_status(data: &ShortData, bytes: &[u8]) -> bool {
    match (data.service, bytes) {
        (Some(service), _) => service == Service::Status,
        (None, [first, _]) => ![callout::PROTOCOL, multipart::PROTOCOL].contains(first),
        (None, _) => false,
    }
}

fn decode_status(data: &ShortData, bytes: &[u8]) -> Result<Message, MessageError> {
    match (data.bits.unwrap_or(bytes.len() * 8), bytes) {
        (16, &[high, low]) => Ok(Message::Status(StatusCode(u16::from_be_bytes([high, low])))),
        (bits, _) => Err(MessageError::StatusLength(bits)),
    }
}

/// A single message has flags and a reference after the protocol.
fn decode_single(bytes: &[u8]) -> Result<Message, MessageError> {
    let &protocol = bytes.first().ok_or(MessageError::Empty)?;
    let mut reader = Reader::new(bytes);
    match protocol {
        callout::PROTOCOL => {
            reader.array::<3>(Field::Header)?;
            callout::decode_body(reader)
        }
        text_message::PLAIN | text_message::FLASH => match reader.array(Field::Header) {
            Ok([_, flags, _]) if text_message::is_readable(flags) => {
                text_message::decode_body(protocol, reader)
            }
            _ => Ok(Message::Other { protocol }),
        },
        _ => Ok(Message::Other { protocol }),
    }
}

/// Joined parts go on with the text coding straight after the protocol.
fn decode_joined(bytes: &[u8]) -> Result<Message, MessageError> {
    let mut reader = Reader::new(bytes);
    let [protocol] = reader.array(Field::Header).or(Err(MessageError::Empty))?;
    match protocol {
        callout::PROTOCOL => callout::decode_body(reader),
        text_message::PLAIN | text_message::FLASH => text_message::decode_body(protocol, reader),
        _ => Ok(Message::Other { protocol }),
    }
}
