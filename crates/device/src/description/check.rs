//! What a description must satisfy beyond its syntax. A wrong one would write over a controller's
//! other settings.

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use super::error::Flaw;
use super::{Field, Format, Geometry, Mark};
use crate::image::Part;
use crate::modbus::{MAX_READ, MAX_WRITE, function};

const FORMAT: &str = "alarmwart-device/1";
const MAX_SLOTS: u16 = 1024;
const MAX_HEADER: u16 = 1024;
const MAX_TEXT: u16 = 32;
const MAX_MARKS: usize = 16;
/// Modbus addresses have 16 bits.
const REGISTERS: usize = 0x1_0000;

type Checked = Result<(), Flaw>;

pub(super) fn version(document: &toml::Table) -> Checked {
    let found = document.get("format").and_then(toml::Value::as_str);
    require(found == Some(FORMAT), "format", || {
        text!("description-format", expected = FORMAT)
    })
}

pub(super) fn all(format: &Format) -> Checked {
    settings(format)?;
    identity(format)?;
    codes(format)?;
    for table in format.tables() {
        slots(format, &table)?;
    }
    let length = image(format)?;
    commands(format, length)
}

fn settings(format: &Format) -> Checked {
    let is_plain = (1..=40).contains(&format.id.len()) && format.id.chars().all(may_stand_in_id);
    require(is_plain, "id", || text!("description-id"))?;
    require(format.name.parse::<Name>().is_ok(), "name", || {
        text!("description-name")
    })?;
    within("serial.baud", format.serial.baud, 1200..=1_000_000)?;
    within(
        "serial.stop_bits",
        format.serial.stop_bits.unwrap_or(1),
        1..=2,
    )?;
    within("serial.unit", format.serial.unit, 1..=247)?;
    within("modbus.max_read", format.modbus.max_read, 1..=MAX_READ)?;
    within("modbus.max_write", format.modbus.max_write, 2..=MAX_WRITE)?;
    let reading = [function::READ, function::READ_INPUT];
    let writing = [function::WRITE, function::WRITE_SINGLE];
    either("identity.function", format.identity.function, reading)?;
    either("modbus.read_function", format.modbus.read_function, reading)?;
    either(
        "modbus.write_function",
        format.modbus.write_function,
        writing,
    )
}

fn may_stand_in_id(character: char) -> bool {
    character.is_ascii_lowercase() || character.is_ascii_digit() || character == '-'
}

fn is_sound(mark: &Mark) -> bool {
    let length = mark.values().len();
    mark.text.is_some() != mark.value.is_some()
        && (1..=usize::from(MAX_TEXT)).contains(&length)
        && usize::from(mark.at) + length <= REGISTERS
}

fn identity(format: &Format) -> Checked {
    let identity = &format.identity;
    let marks = &identity.recognise;
    let recognisable = (1..=MAX_MARKS).contains(&marks.len()) && marks.iter().all(is_sound);
    require(recognisable, "identity.recognise", || {
        text!("description-recognise", limit = MAX_MARKS)
    })?;
    for (name, text) in [
        ("serial", identity.serial),
        ("model", identity.model),
        ("firmware", identity.firmware),
    ] {
        let Some(text) = text else { continue };
        within(
            &format!("identity.{name}.length"),
            text.length,
            1..=MAX_TEXT,
        )?;
        addressable(
            &format!("identity.{name}"),
            usize::from(text.at) + usize::from(text.length),
        )?;
    }
    let whole = identity.checksum.is_none_or(|field| field.bits() == 32);
    require(whole, "identity.checksum", || {
        text!("description-checksum-width")
    })?;
    let mut fields = BTreeMap::new();
    for (name, field) in [("issi", identity.issi), ("checksum", identity.checksum)] {
        fields.extend(field.map(|field| (format!("identity.{name}"), field)));
    }
    for (part, &field) in &identity.capacity {
        fields.insert(format!("identity.capacity.{part}"), field);
    }
    for (condition, &field) in &identity.state {
        fields.insert(format!("identity.state.{condition}"), field);
    }
    disjoint(format, &Vec::from_iter(fields))
}

fn codes(format: &Format) -> Checked {
    let fixed_slots = format.programmes.fields.kind.is_none();
    let table = format.programmes.geometry(Part::Programmes);
    require(
        !fixed_slots || table.count.is_none(),
        "programmes.count",
        || text!("description-fixed-slots"),
    )?;
    // In a table without a count, 0 marks an empty slot.
    let lowest = u16::from(table.count.is_none());
    let highest = if fixed_slots {
        table.capacity
    } else {
        u16::MAX
    };
    let mut seen = BTreeMap::new();
    for (programme, &code) in &format.codes {
        let key = format!("codes.{programme}");
        within(&key, code, lowest..=highest)?;
        if let Some(other) = seen.insert(code, key.clone()) {
            return Err((key, text!("description-same-code", other)));
        }
    }
    Ok(())
}

fn slots(format: &Format, table: &Geometry) -> Checked {
    let part = table.part;
    within(
        &format!("{part}.stride"),
        table.stride,
        1..=format.modbus.max_write,
    )?;
    within(&format!("{part}.capacity"), table.capacity, 1..=MAX_SLOTS)?;
    let mut fields = Vec::new();
    for (name, field) in format.slot_fields(part) {
        fields.push((format!("{part}.fields.{name}"), field));
    }
    disjoint(format, &fields)?;
    for (key, field) in &fields {
        require(*field.span(0).end() < table.stride, key, || {
            text!("description-outside-slot", stride = table.stride)
        })?;
    }
    Ok(())
}

/// Returns how many registers the image spans.
fn image(format: &Format) -> Result<usize, Flaw> {
    within("image.header", format.image.header, 0..=MAX_HEADER)?;
    let counts = format
        .tables()
        .filter_map(|table| Some((format!("{}.count", table.part), table.count?)));
    let timings = format
        .timings
        .iter()
        .map(|(timing, &field)| (format!("timings.{timing}"), field));
    let fields: Vec<_> = counts.chain(timings).collect();
    disjoint(format, &fields)?;
    let mut areas: Vec<_> = fields
        .into_iter()
        .map(|(key, field)| (key, area(field.at, field.words.into())))
        .collect();
    areas.push((
        "image.header".to_owned(),
        area(0, format.image.header.into()),
    ));
    for table in format.tables() {
        let size = usize::from(table.stride) * usize::from(table.capacity);
        claim(
            &mut areas,
            format!("{}.at", table.part),
            area(table.at, size),
        )?;
    }
    for (key, area) in &areas {
        addressable(key, usize::from(format.image.at) + area.end)?;
    }
    Ok(areas.iter().map(|(_, area)| area.end).max().unwrap_or(0))
}

fn commands(format: &Format, length: usize) -> Checked {
    let image = &format.image;
    let mut areas = vec![("image.at".to_owned(), area(image.at, length))];
    if let Some(staging) = image.staging {
        require(
            image.begin.is_some() && image.commit.is_some(),
            "image.staging",
            || text!("description-staging"),
        )?;
        claim(
            &mut areas,
            "image.staging".to_owned(),
            area(staging, length),
        )?;
    }
    for (key, command) in [
        ("image.begin", &image.begin),
        ("image.commit", &image.commit),
    ] {
        let Some(command) = command else { continue };
        let size = command.registers(0, format.modbus.word_order).len();
        // A command must arrive in one frame.
        let limit = match format.modbus.write_function {
            function::WRITE_SINGLE => 1,
            _ => format.modbus.max_write,
        };
        require((1..=usize::from(limit)).contains(&size), key, || {
            text!("description-command-length", limit)
        })?;
        // The two commands may share their registers.
        claim(&mut areas.clone(), key.to_owned(), area(command.at, size))?;
    }
    Ok(())
}

/// Each field is well formed, and no two share a bit.
fn disjoint(format: &Format, fields: &[(String, Field)]) -> Checked {
    let mut taken: Vec<(&String, u16, u16)> = Vec::new();
    for (key, field) in fields {
        within(&format!("{key}.words"), field.words, 1..=2)?;
        let available = 16 * u32::from(field.words);
        let fits =
            field.bits() > 0 && u32::from(field.bit.unwrap_or(0)) + field.bits() <= available;
        require(fits, key, || text!("description-bits", available))?;
        addressable(key, area(field.at, field.words.into()).end)?;
        for (register, mask) in field.footprint(format.modbus.word_order) {
            if let Some((other, ..)) = taken
                .iter()
                .find(|&&(_, at, bits)| at == register && bits & mask != 0)
            {
                return Err((key.clone(), text!("description-overlap", other)));
            }
            taken.push((key, register, mask));
        }
    }
    Ok(())
}

fn area(first: u16, size: usize) -> Range<usize> {
    usize::from(first)..usize::from(first) + size
}

fn claim(areas: &mut Vec<(String, Range<usize>)>, key: String, area: Range<usize>) -> Checked {
    addressable(&key, area.end)?;
    if let Some((other, _)) = areas
        .iter()
        .find(|(_, other)| other.start < area.end && area.start < other.end)
    {
        return Err((key, text!("description-overlap", other)));
    }
    areas.push((key, area));
    Ok(())
}

fn addressable(key: &str, end: usize) -> Checked {
    require(end <= REGISTERS, key, || {
        text!("description-beyond-registers")
    })
}

fn within<T: PartialOrd + ToString>(key: &str, value: T, range: RangeInclusive<T>) -> Checked {
    let [min, max] = [range.start(), range.end()].map(T::to_string);
    require(range.contains(&value), key, || {
        text!("description-range", value = value.to_string(), min, max)
    })
}

fn either(key: &str, value: u8, [usual, other]: [u8; 2]) -> Checked {
    require(value == usual || value == other, key, || {
        text!("description-function", value, usual, other)
    })
}

fn require(holds: bool, key: &str, cause: impl FnOnce() -> Text) -> Checked {
    if holds {
        Ok(())
    } else {
        Err((key.to_owned(), cause()))
    }
}
