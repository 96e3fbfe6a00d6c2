//! The file of an invented maker's tool, with which learning and writing can be tried in the demo.

use std::path::Path;

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Siren;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Programme, Target};

use super::DISTRICT_NAME;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, files};

const ADDRESS_SLOTS: usize = 24;

/// Returns whether this is a demo district, whose sirens do not exist.
pub fn is_demo(district: &OpenDistrict) -> Result<bool> {
    Ok(district.plan()?.district.name.as_str() == DISTRICT_NAME)
}

/// Writes what the invented tool would save from a controller that holds this siren's plan.
///
/// It is refused outside the demo, where such a file could pass for that of a real controller.
pub fn save_practice_file(district: &OpenDistrict, id: &Name, path: &Path) -> Result<()> {
    if !is_demo(district)? {
        return Err(Error::refused(text!("makers-file-practice-only-demo")));
    }
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let lines = lines(siren, &plan.siren_parameters(siren));
    files::write(path, (lines.join("\r\n") + "\r\n").as_bytes())
}

fn lines(siren: &Siren, parameters: &SirenParameters) -> Vec<String> {
    let mut lines = vec![
        "; Übungswerkzeug (fiktiv)".to_owned(),
        "[Gerät]".to_owned(),
        format!("Kennung={}", siren.id),
        format!("Standort={}", siren.name.as_deref().unwrap_or_default()),
        format!("ISSI={}", siren.issi.map_or(0, |issi| issi.get())),
        format!("Sperrzeit={}", parameters.timings.lock_time_s),
        format!("Antwortfenster={}", parameters.timings.reply_window_s),
        "[Adressen]".to_owned(),
    ];
    for slot in 1..=ADDRESS_SLOTS.max(parameters.addresses.len()) {
        lines.push(match parameters.addresses.get(slot - 1) {
            Some(held) => {
                let (programme, delayed) = (word(held.programme), u8::from(held.delayed));
                format!(
                    "Adresse{slot:02}={},0x{},{programme},{delayed}",
                    held.gssi,
                    held.sub.hex()
                )
            }
            None => format!("Adresse{slot:02}="),
        });
    }
    lines.push("[Alarmgeber]".to_owned());
    lines.push(format!("Anzahl={}", parameters.senders.len()));
    for (sender, number) in parameters.senders.iter().zip(1..) {
        lines.push(format!("Issi{number}={}", sender.issi));
        lines.push(format!("Mowas{number}={}", u8::from(sender.mowas)));
    }
    lines.push("[Statusziele]".to_owned());
    for (target, number) in parameters
        .targets
        .iter()
        .filter(|target| target.monitoring)
        .zip(1..)
    {
        lines.push(match target.target {
            Target::Issi(issi) => format!("Ziel{number}={issi},ISSI"),
            Target::Gssi(gssi) => format!("Ziel{number}={gssi},GSSI"),
        });
    }
    lines
}

fn word(programme: Programme) -> &'static str {
    match programme {
        Programme::Test => "PROBE",
        Programme::Fire => "FEUER",
        Programme::Warning => "WARNUNG",
        Programme::AllClear => "ENTWARNUNG",
        Programme::Special => "SONDER",
    }
}
