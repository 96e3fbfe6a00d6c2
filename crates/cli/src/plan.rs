//! Makes, loads and prints a plan.

use crate::console::optional;
use crate::help::{number, parsed};
use crate::row;
use alarmwart_app::addresses::{self, Typed};
use alarmwart_app::{District, Error, Result, demo, plan_file, records};
use alarmwart_core::plan;
use clap::ArgGroup;
use std::path::PathBuf;

use alarmwart_app::Access;
use alarmwart_app::records::Effective;
use alarmwart_core::plan::{Plan, RecordKind};
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Programme};
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;

/// The district file that most commands take first.
#[derive(Args)]
pub struct File {
    pub file: PathBuf,
}

impl File {
    pub fn read(&self) -> Result<District> {
        District::open(&self.file, Access::ReadOnly)
    }

    pub fn write(&self) -> Result<District> {
        District::open(&self.file, Access::ReadWrite)
    }

    fn report_created(&self, console: &Console) -> Result<Answer> {
        console.line(&text!("console-created", path = self.file));
        console.done(&json!({ "file": self.file.to_string_lossy() }))
    }
}

#[derive(Args)]
pub struct New {
    #[command(flatten)]
    file: File,
    #[arg(long, value_parser = parsed::<State>)]
    state: State,
    #[arg(long, value_parser = parsed::<Name>)]
    name: Name,
}

impl New {
    pub fn run(self, console: &Console) -> Result<Answer> {
        District::create(&self.file.file, Plan::new(plan::District::new(self.name, self.state)))?;
        self.file.report_created(console)
    }
}

#[derive(Args)]
pub struct Demo {
    #[command(flatten)]
    file: File,
    #[arg(long, default_value = "BY", value_parser = parsed::<State>)]
    state: State,
    #[arg(long, value_name = "N", value_parser = number::<u32>)]
    sirens: Option<u32>,
    #[arg(long, value_name = "N", value_parser = number::<u32>)]
    pagers: Option<u32>,
}

impl Demo {
    pub fn run(self, console: &Console) -> Result<Answer> {
        demo::create(&self.file.file, self.state, self.sirens, self.pagers)?;
        self.file.report_created(console)
    }
}

#[derive(Args)]
pub struct Load {
    #[command(flatten)]
    file: File,
    plan: PathBuf,
}

impl Load {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let tally = plan_file::load(&self.file.file, &self.plan)?;
        console.line(&text!("change-tally", added = tally.added, changed = tally.changed, deleted = tally.deleted));
        console.done(&tally)
    }
}

#[derive(Args)]
pub struct Dump {
    #[command(flatten)]
    file: File,
}

impl Dump {
    pub fn run(self, console: &Console) -> Result<Answer> {
        console.print(
            &serde_json::to_string_pretty(&self.file.read()?.plan()?)
                .map_err(|error| Error::bad_input(Text::verbatim(error)))?,
        );
        Ok(Answer::Yes)
    }
}

#[derive(Args)]
#[command(group(ArgGroup::new("given").required(true).args(["dec", "hex", "five_tone", "area"])))]
pub struct Address {
    #[arg(long, value_parser = parsed::<State>)]
    state: State,
    #[arg(long)]
    dec: Option<String>,
    #[arg(long)]
    hex: Option<String>,
    #[arg(long)]
    five_tone: Option<String>,
    #[arg(long, requires = "programme")]
    area: Option<String>,
    #[arg(long, conflicts_with_all = ["dec", "hex", "five_tone"], value_parser = parsed::<Programme>)]
    programme: Option<Programme>,
}

impl Address {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let area = self.area.zip(self.programme).map(|(area, programme)| Typed::Area { area, programme });
        let typed = area.or(self.hex.map(Typed::Hex)).or(self.five_tone.map(Typed::FiveTone));
        let sub = addresses::convert(self.state, &typed.unwrap_or_else(|| Typed::Dec(self.dec.unwrap_or_default())))?;
        if sub.forbidden {
            return Err(Error::bad_input(sub.meaning));
        }
        console.line(&text!("console-address", dec = sub.dec.to_string(), hex = sub.hex, meaning = sub.meaning));
        console.done(&sub)
    }
}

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
                console.table(lines.iter().map(|line| row![line.subject(), optional(&line.values()[1])]));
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
                        row![address.gssi, address.sub.to_string(), address.sub.hex(), optional(&address.name)]
                    }));
                }
                let active = pager.profiles.iter().take(1).flat_map(|profile| &profile.addresses);
                let addresses: Vec<_> = active.map(|address| json!({ "gssi": address.gssi, "sub": address.sub, "programme": null, "name": address.name })).collect();
                console.done(&json!({
                    "id": self.id, "kind": "pager", "senders": pager.senders, "addresses": addresses,
                    "profiles": pager.profiles, "reply_target": pager.reply_target,
                }))
            }
        }
    }
}
