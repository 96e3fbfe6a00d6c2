//! Decodes short data that is typed in or that a radio receives.

use std::time::Duration;

use alarmwart_core::message::{Decoder, DescribedMessage, ShortData};
use alarmwart_core::types::{Gssi, Issi};
use tokio::time::{Instant, timeout};

use super::{Peer, PeiLine};
use crate::commissioning::connection::{Claim, PortWork};
use crate::{Job, OpenDistrict, Result};

/// How long the parts of a message are waited for.
const MULTIPART_WAIT_MS: u64 = 30_000;

/// Each of `parts` is a message or a part of one. With sender and group, it also says whom a
/// callout would trigger.
pub fn decode(
    district: Option<&OpenDistrict>,
    parts: &[String],
    from: Option<Issi>,
    to: Option<Gssi>,
) -> Result<Vec<DescribedMessage>> {
    let plan = district.map(OpenDistrict::plan).transpose()?;
    let (mut decoder, mut decoded) = (Decoder::default(), Vec::new());
    for hex in parts {
        decoded.extend(decoder.push(
            &ShortData {
                service: None,
                from: from.map(Issi::get),
                to: to.map(Gssi::get),
                bits: None,
                hex: hex.clone(),
            },
            0,
        ));
    }
    Ok(decoded
        .iter()
        .chain(&decoder.finish())
        .map(|message| message.describe(plan.as_ref()))
        .collect())
}

/// Reports what a radio receives until it is cancelled. Not a byte is sent.
pub fn monitor(
    line: &PeiLine,
    district: Option<&OpenDistrict>,
    job: &Job<DescribedMessage>,
) -> Result<()> {
    let plan = district.map(OpenDistrict::plan).transpose()?;
    let listen = async {
        let mut radio = line.radio(Peer::Monitor, plan.as_ref(), None).await?;
        let _claim = Claim::new(&line.port, PortWork::Monitor);
        let mut decoder = Decoder::default();
        let start = Instant::now();
        loop {
            let received = timeout(Duration::from_secs(1), radio.listen()).await;
            let now_ms = u64::try_from(start.elapsed().as_millis()).unwrap_or(u64::MAX);
            let mut decoded = decoder.expire(now_ms.saturating_sub(MULTIPART_WAIT_MS));
            if let Ok(data) = received {
                decoded.extend(decoder.push(&data?, now_ms));
            }
            for message in decoded {
                job.announce(message.describe(plan.as_ref()));
            }
        }
    };
    job.until_cancelled(listen)
}
