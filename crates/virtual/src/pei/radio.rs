//! A radio that answers queries, and now and then hands over made-up traffic.

use std::io;
use std::time::Duration;

use alarmwart_core::message::{CalloutMessage, Service, ShortData};
use alarmwart_core::receiver::Callout;
use alarmwart_device::pei::{Incoming, Lines, Persona, announce};
use alarmwart_device::port::Stream;
use tokio::io::AsyncWriteExt;
use tokio::time::timeout;

const QUIET: Duration = Duration::from_secs(3);
/// As if someone turned the antenna.
const LEVELS: [u8; 12] = [26, 25, 23, 20, 16, 12, 9, 11, 15, 19, 22, 24];

/// Runs until the other side hangs up. Whenever it is left alone, it receives the next of `traffic`.
pub async fn serve_radio(
    mut port: Stream,
    persona: &Persona,
    traffic: &[Callout],
) -> io::Result<()> {
    let (mut lines, mut echo, mut readings) = (Lines::default(), true, 0);
    let mut traffic = traffic.iter().cycle().zip((1..=u8::MAX).cycle());
    loop {
        let words = match timeout(QUIET, lines.next(&mut port)).await {
            Ok(None) => return Ok(()),
            Ok(Some(Incoming::Line(command))) => {
                let reply = persona.answer(&command, LEVELS[readings / 3 % LEVELS.len()]);
                readings += usize::from(command == "AT+CSQ?");
                let words = if echo {
                    format!("{command}\r{reply}")
                } else {
                    reply
                };
                echo &= command != "ATE0";
                words
            }
            Ok(Some(Incoming::Data(_))) => continue,
            Err(_) => {
                let Some((callout, number)) = traffic.next() else {
                    continue;
                };
                let bytes = CalloutMessage::new(number, callout.subs.clone(), &callout.text)
                    .encode(number)
                    .unwrap_or_default();
                announce(&ShortData::new(
                    Service::Data,
                    callout.from.get(),
                    callout.gssi.get(),
                    &bytes,
                ))
            }
        };
        port.write_all(words.as_bytes()).await?;
    }
}
