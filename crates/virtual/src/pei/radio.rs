//! A radio that answers queries, and now and then hands over made-up traffic.

use std::io;
use std::time::Duration;

use alarmwart_core::message::ShortData;
use alarmwart_core::receiver::Callout;
use alarmwart_device::pei::{Incoming, Lines, Persona, announce};
use alarmwart_device::port::Stream;
use tokio::io::AsyncWriteExt;
use tokio::time::timeout;

const QUIET: Duration = Duration::from_secs(3);
/// As if someone turned the antenna.
const LEVELS: [u8; 12] = [26, 25, 23, 20, 16, 12, 9, 11, 15, 19, 22, 24];
const READINGS_PER_LEVEL: usize = 3;

/// Runs until the other side hangs up. Whenever it is left alone, it receives the next of
/// `traffic`.
pub async fn serve_radio(
    mut port: Stream,
    persona: &Persona,
    traffic: &[Callout],
) -> io::Result<()> {
    let mut lines = Lines::default();
    let mut echoes = true;
    let mut readings = 0;
    let mut traffic = traffic.iter().cycle().zip((1..=u8::MAX).cycle());
    loop {
        match timeout(QUIET, lines.next(&mut port)).await {
            Ok(None) => return Ok(()),
            Ok(Some(Incoming::Line(command))) => {
                if echoes {
                    port.write_all(format!("{command}\r").as_bytes()).await?;
                }
                let level = LEVELS[readings / READINGS_PER_LEVEL % LEVELS.len()];
                port.write_all(persona.answer(&command, level).as_bytes())
                    .await?;
                readings += usize::from(command.starts_with("AT+CSQ"));
                echoes &= command != "ATE0";
            }
            Ok(Some(Incoming::Data(_))) => {}
            Err(_) => {
                if let Some((callout, number)) = traffic.next() {
                    let numbered = Callout {
                        number,
                        ..callout.clone()
                    };
                    port.write_all(announce(&ShortData::from(&numbered)).as_bytes())
                        .await?;
                }
            }
        }
    }
}
