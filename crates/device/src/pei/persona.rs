//! What a pretended radio says about itself.

use alarmwart_core::types::{Gssi, Issi};

/// The version of the radio that is played. Scripts and transcripts see it, so it does not follow
/// the program's.
const FIRMWARE: &str = "0.1.0";

/// The radio that is pretended.
#[derive(Clone, Debug)]
pub struct Persona {
    pub issi: Option<Issi>,
    pub groups: Vec<Gssi>,
}

impl Persona {
    pub const MANUFACTURER: &str = "Alarmwart";
    /// Registered at home, in location area 101.
    pub(super) const REGISTRATION: &str = "+CREG: 1,101,0";

    /// A whole reply to one command, with the signal at `level` as `AT+CSQ` counts it.
    pub fn answer(&self, command: &str, level: u8) -> String {
        let mut lines = Vec::new();
        match command.to_uppercase().trim_end_matches('?') {
            "AT+GMI" => lines.push(format!("+GMI: {}", Self::MANUFACTURER)),
            "AT+GMM" => lines.push("+GMM: Virtual radio".into()),
            "AT+GMR" => lines.push(format!("+GMR: {FIRMWARE}")),
            "AT+CNUMF" => lines.extend(self.issi.map(|issi| format!("+CNUMF: 0,{issi}"))),
            "AT+CNUM" => lines.extend(self.issi.map(|issi| format!("+CNUM: 0,{issi}"))),
            "AT+CREG" => lines.push(Self::REGISTRATION.into()),
            "AT+CSQ" => lines.push(format!("+CSQ: {level},99")),
            "AT+CTGS" => lines.extend(self.groups.iter().map(|gssi| format!("+CTGS: 1,{gssi}"))),
            "AT+CTOM" => lines.push("+CTOM: 0".into()),
            "AT+GCLI" => {
                lines.extend(["+GCLI: 2", "102,0E10,14,20", "103,0E24,9,10"].map(String::from));
            }
            _ => {}
        }
        reply(&lines)
    }
}

/// The lines, and `OK`.
pub(super) fn reply(lines: &[String]) -> String {
    let lines = lines.iter().map(String::as_str).chain(["OK"]);
    lines.map(framed).collect()
}

pub(super) fn framed(line: &str) -> String {
    format!("\r\n{line}\r\n")
}
