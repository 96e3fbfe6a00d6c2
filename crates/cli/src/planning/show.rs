//! Prints what a device must hold.

use alarmwart_app::Result;
use alarmwart_app::planning::records;
use alarmwart_app::planning::records::Effective;
use alarmwart_core::difference::side_by_side;
use alarmwart_core::parameters::{PagerParameters, SirenParameters};
use alarmwart_core::plan::RecordKind;
use alarmwart_core::text;
use alarmwart_core::types::{Issi, Name};
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    id: Name,
    #[arg(long, value_parser = parsed::<RecordKind>)]
    kind: Option<RecordKind>,
}

impl Show {
    pub fn run(self, console: &Console) -> Result<Answer> {
        match records::effective(&self.file.read()?, &self.id, self.kind)? {
            Effective::Siren(siren) => show_siren(console, &self.id, &siren),
            Effective::Pager(pager) => show_pager(console, &self.id, &pager),
        }
    }
}

fn show_siren(console: &Console, id: &Name, siren: &SirenParameters) -> Result<Answer> {
    // Set beside itself, each value gets the line that it has in a comparison.
    let lines = side_by_side(siren, siren);
    console.table(lines.iter().map(|line| {
        let [_, value] = line.values();
        row![line.subject(), optional(&value)]
    }));
    let senders: Vec<Issi> = siren.senders.iter().map(|sender| sender.issi).collect();
    let mowas = siren.senders.iter().filter(|sender| sender.mowas);
    let mowas_senders: Vec<Issi> = mowas.map(|sender| sender.issi).collect();
    console.done(&json!({
        "id": id,
        "kind": "siren",
        "senders": senders,
        "mowas_senders": mowas_senders,
        "addresses": siren.addresses,
        "targets": siren.targets,
        "timings": siren.timings,
    }))
}

fn show_pager(console: &Console, id: &Name, pager: &PagerParameters) -> Result<Answer> {
    console.line(&text!("console-senders", senders = pager.senders));
    for profile in &pager.profiles {
        console.line(&text!("console-profile", name = profile.name));
        console.table(profile.addresses.iter().map(|address| {
            let (sub, name) = (address.sub, optional(&address.name));
            row![address.gssi, sub.to_string(), sub.hex(), name]
        }));
    }
    // Those of the profile that is active by default, in the shape that a siren's have.
    let mut addresses = Vec::new();
    if let Some(active) = pager.profiles.first() {
        for address in &active.addresses {
            addresses.push(json!({
                "gssi": address.gssi,
                "sub": address.sub,
                "programme": null,
                "name": address.name,
            }));
        }
    }
    console.done(&json!({
        "id": id,
        "kind": "pager",
        "senders": pager.senders,
        "addresses": addresses,
        "profiles": pager.profiles,
        "reply_target": pager.reply_target,
    }))
}
