//! A made-up commissioning record, for demonstrations and tests.

use jiff::ToSpan;
use jiff::civil::date;

use super::{BurglaryClass, EnergyGroup, ImpactRating, IngressRating, Requirement, Watts};
use crate::plan::{CardKind, Mounting, Office, RadioBuild, Siren, Site, SurveyReading};
use crate::state::{BackupPower, State};
use crate::types::{Day, Note, Opta};

/// Fills in all that `state` asks of a site, and a survey.
///
/// Sirens with different `number`s share no serial or OPTA. The position, and the proof that the
/// controller is programmed, are left to the caller.
pub fn commission_fictitiously(siren: &mut Siren, state: State, number: usize) {
    let spread = u16::try_from(number % 90).unwrap_or_default();
    let mounting = Mounting::ALL
        .iter()
        .copied()
        .cycle()
        .nth(number % Mounting::ALL.len());
    let outdoors = mounting == Some(Mounting::Outdoors);
    let town = siren.municipality.as_deref().unwrap_or("Musterdorf");
    let terms = &state.regulation().site;
    let counts_cycles = matches!(terms.backup_power, Some(BackupPower::MowasCycles(_)));
    let checks_interference = terms.asks_for(Requirement::InterferenceCheck);
    let opta = Opta::new(
        "XX#",
        &format!("M{}", number / 90),
        u8::try_from(spread + 1).unwrap_or(1),
    );
    siren.site = Site {
        operator: words(format!("Gemeinde {town}")),
        installer: words("Muster Sirenenbau (fiktiv)".to_owned()),
        address: words(format!("Musterstraße {}, 00000 {town}", spread + 1)),
        commissioned_on: Some(day(spread + 70)),
        mounting,
        ingress_rating: Some(IngressRating {
            dust: Some(6),
            water: Some(5),
        }),
        impact_rating: Some(ImpactRating(if outdoors { 10 } else { 8 })),
        burglary_class: Some(BurglaryClass(if outdoors { 4 } else { 2 })),
        door_contact: Some(true),
        antenna_line_protected: Some(true),
        backup_minutes: Some(240),
        backup_cycles: counts_cycles.then_some(6),
        transmit_power_w: Some(Watts(3.0)),
        controller_manufacturer: words("Musterwerk (fiktiv)".to_owned()),
        controller_model: words("Muster-TSE".to_owned()),
        controller_serial: siren
            .site
            .controller_serial
            .take()
            .or_else(|| words(format!("DEMO-S{number:05}"))),
        radio_serial: words(format!("DEMO-F{number:05}")),
        radio_build: Some(RadioBuild::Fixed),
        radio_certified: Some(true),
        radio_control_head: Some(false),
        radio_voice_groups: Some(false),
        radio_energy_group: Some(EnergyGroup(0)),
        card_kind: Some(CardKind::AlertingOnly),
        card_number: words(format!("DEMO-K{number:05}")),
        opta: opta
            .ok()
            .filter(|_| terms.asks_for(Requirement::Opta))
            .and_then(|opta| words(opta.to_string())),
        construction_started_on: checks_interference.then(|| day(spread + 7)),
        interference_checked_on: checks_interference.then(|| day(spread)),
        approval_route: Office::route(state)
            .iter()
            .copied()
            .zip((spread + 14..).step_by(7).map(day))
            .collect(),
        approved_on: Some(day(spread + 63)),
        approval_reference: words(format!("DEMO-NF-{number:05}")),
        registered_on: Some(day(spread + 70)),
        ..Site::default()
    };
    siren.radio.survey = (0..360)
        .step_by(30)
        .map(|bearing| reading(bearing, spread * 4))
        .collect();
}

fn words(words: String) -> Option<Note> {
    words.parse().ok()
}

/// So many days after the made-up project began.
fn day(offset: u16) -> Day {
    Day(date(2025, 3, 3).saturating_add(i32::from(offset).days()))
}

/// The signal falls by 1 dB for every 6° that the antenna turns away from `best`.
fn reading(bearing_deg: u16, best: u16) -> SurveyReading {
    let away = bearing_deg
        .abs_diff(best)
        .min(360 - bearing_deg.abs_diff(best));
    SurveyReading {
        bearing_deg,
        signal_dbm: (-68_i16).checked_sub_unsigned(away / 6),
        ..SurveyReading::default()
    }
}
