//! Prints what a device must hold.

use alarmwart_app::Result;
use alarmwart_app::planning::records;
use alarmwart_app::planning::records::Effective;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::text;
use alarmwart_core::types::Name;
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
            Effective::Siren(siren) => {
                let lines = alarmwart_core::difference::side_by_side(&siren, &siren);
                console.table(
                    lines
                        .iter()
                        .map(|line| row![line.subject(), optional(&line.values()[1])]),
                );
                let issis = |only_mowas: bool| {
                    siren
                        .senders
                        .iter()
                        .filter(|sender| sender.mowas || !only_mowas)
                        .map(|sender| sender.issi)
                        .collect::<Vec<_>>()
                };
                console.done(&json!({
                    "id": self.id, "kind": "siren", "senders": issis(false), "mowas_senders": issis(true),
                    "addresses": siren.addresses, "targets": siren.targets, "timings": siren.timings,
                }))
            }
            Effective::Pager(pager) => {
                console.line(&text!("console-senders", senders = pager.senders));
                for profile in &pager.profiles {
                    console.line(&text!("console-profile", name = profile.name));
                    console.table(profile.addresses.iter().map(|address| {
                        row![
                            address.gssi,
                            address.sub.to_string(),
                            address.sub.hex(),
                            optional(&address.name)
                        ]
                    }));
                }
                let active = pager
                    .profiles
                    .iter()
                    .take(1)
                    .flat_map(|profile| &profile.addresses);
                let addresses: Vec<_> = active.map(|address| json!({ "gssi": address.gssi, "sub": address.sub, "programme": null, "name": address.name })).collect();
                console.done(&json!({
                    "id": self.id, "kind": "pager", "senders": pager.senders, "addresses": addresses,
                    "profiles": pager.profiles, "reply_target": pager.reply_target,
                }))
            }
        }
    }
}
