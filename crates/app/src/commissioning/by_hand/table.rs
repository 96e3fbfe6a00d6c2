//! Reads the addresses and senders that a maker's tool shows.
//!
//! A row is an address (GSSI, sub-address, programme) or a sender (ISSI, then any words). A running number in front,
//! and rows without a number, are skipped.

use crate::files;
use alarmwart_core::parameters::{SirenAddress, SirenParameters, SirenSender};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{
    Address, Notation, Programme, Signal, SubAddress, ValueError, parse_number,
};

use crate::Result;

const MAX_LINES: usize = 2000;
/// No identity is this small, and no controller has more rows.
const HIGHEST_RUNNING_NUMBER: u64 = 999;

/// `wanted` with the addresses and senders of the table. Signals and flags, which a table lacks, stay as planned.
pub(super) fn read(
    pasted: &str,
    notation: Notation,
    wanted: &SirenParameters,
) -> Result<SirenParameters, Text> {
    let pasted = files::with_newlines(pasted);
    if pasted.lines().nth(MAX_LINES).is_some() {
        return Err(text!("manual-too-long", limit = MAX_LINES));
    }
    let mut held = SirenParameters {
        senders: Vec::new(),
        addresses: Vec::new(),
        ..wanted.clone()
    };
    for (index, line) in pasted.lines().enumerate() {
        read_row(line, notation, wanted, &mut held)
            .map_err(|cause| text!("manual-at-line", line = index + 1, row = line.trim(), cause))?;
    }
    if held.addresses.is_empty() || held.senders.is_empty() {
        return Err(text!("manual-incomplete"));
    }
    held.normalise();
    Ok(held)
}

fn read_row(
    line: &str,
    notation: Notation,
    wanted: &SirenParameters,
    held: &mut SirenParameters,
) -> Result<(), Text> {
    let is_identity = |cell: &str| {
        parse_number(cell, Notation::Decimal).is_ok_and(|number| number > HIGHEST_RUNNING_NUMBER)
    };
    let cells = line
        .split(|c: char| c.is_whitespace() || ";,|".contains(c))
        .map(|cell| cell.trim_matches('"'))
        .filter(|cell| !cell.is_empty());
    let cells: Vec<&str> = cells.skip_while(|cell| !is_identity(cell)).collect();
    let Some((identity, rest)) = cells.split_first() else {
        return Ok(());
    };
    let explain = |error: ValueError| error.text();
    let programme = rest
        .iter()
        .skip(1)
        .find_map(|word| Programme::from_word(word));
    let sub = rest
        .first()
        .filter(|cell| programme.is_some() || cell.starts_with(|c: char| c.is_ascii_digit()));
    let Some(sub) = sub else {
        let issi = identity.parse().map_err(explain)?;
        held.senders.push(
            wanted
                .sender(issi)
                .copied()
                .unwrap_or(SirenSender { issi, mowas: false }),
        );
        return Ok(());
    };
    let sub = parse_number(sub, notation)
        .and_then(SubAddress::try_from)
        .map_err(explain)?;
    let address = Address {
        gssi: identity.parse().map_err(explain)?,
        sub,
    };
    let programme = programme.ok_or_else(|| text!("manual-no-programme"))?;
    if held
        .addresses
        .iter()
        .any(|known| known.address() == address)
    {
        return Err(text!("manual-repeated"));
    }
    let planned = wanted
        .address(address)
        .filter(|planned| planned.programme == programme)
        .copied();
    let signal = programme.default_signal().unwrap_or(Signal {
        on_s: 0,
        off_s: 0,
        cycles: 0,
    });
    held.addresses.push(planned.unwrap_or(SirenAddress {
        gssi: address.gssi,
        sub,
        programme,
        signal,
        delayed: false,
    }));
    Ok(())
}
