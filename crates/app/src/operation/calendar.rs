//! What is due, as an iCalendar file (RFC 5545).

use alarmwart_core::text;
use alarmwart_core::text::Language;
use alarmwart_core::types::Moment;

use super::maintenance::Due;

/// RFC 5545 3.1.
const MAX_LINE_BYTES: usize = 75;

/// Writes an all-day event for each date, under the UID that comes with it.
pub(super) fn write<'a>(
    events: impl Iterator<Item = (String, &'a Due)>,
    language: Language,
    now: Moment,
) -> String {
    let mut lines = vec![
        "BEGIN:VCALENDAR".to_owned(),
        "VERSION:2.0".to_owned(),
        "PRODID:-//Alarmwart//Alarmwart//DE".to_owned(),
    ];
    for (uid, due) in events {
        let summary = text!("due-event", kind = due.device.kind, id = due.device.id);
        lines.extend([
            "BEGIN:VEVENT".to_owned(),
            format!("UID:{}", escaped(&uid)),
            format!("SEQUENCE:{}", due.revision),
            format!("DTSTAMP:{}", now.0.strftime("%Y%m%dT%H%M%SZ")),
            format!("DTSTART;VALUE=DATE:{}", due.on.0.strftime("%Y%m%d")),
            format!("SUMMARY:{}", escaped(&summary.render(language))),
            format!("LOCATION:{}", escaped(&due.place)),
        ]);
        if let Some(note) = &due.note {
            lines.push(format!("DESCRIPTION:{}", escaped(note)));
        }
        lines.push("END:VEVENT".to_owned());
    }
    lines.push("END:VCALENDAR".to_owned());
    lines.iter().map(|line| folded(line)).collect()
}

/// RFC 5545 3.3.11.
fn escaped(words: &str) -> String {
    let mut escaped = String::new();
    for letter in words.chars() {
        match letter {
            '\\' | ';' | ',' => escaped.extend(['\\', letter]),
            '\n' => escaped.push_str("\\n"),
            _ if letter.is_control() => {}
            _ => escaped.push(letter),
        }
    }
    escaped
}

fn folded(line: &str) -> String {
    let mut folded = String::new();
    let mut bytes = 0;
    for letter in line.chars() {
        if bytes + letter.len_utf8() > MAX_LINE_BYTES {
            folded.push_str("\r\n ");
            bytes = 1;
        }
        folded.push(letter);
        bytes += letter.len_utf8();
    }
    folded + "\r\n"
}
