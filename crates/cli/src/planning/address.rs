//! Converts a sub-address, by a state's scheme or by a district's.

use std::path::PathBuf;

use alarmwart_app::planning::addresses::{self, Typed};
use alarmwart_app::{Access, Error, Result};
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::types::Programme;
use clap::{ArgGroup, Args};

use crate::console::Console;
use crate::help::parsed;
use crate::{Answer, district_file};

#[derive(Args)]
#[command(group(ArgGroup::new("given").required(true).args(["dec", "hex", "five_tone", "area"])))]
pub struct Address {
    #[arg(long, required_unless_present = "file", value_parser = parsed::<State>)]
    state: Option<State>,
    #[arg(long, conflicts_with = "state")]
    file: Option<PathBuf>,
    #[arg(long)]
    dec: Option<String>,
    #[arg(long)]
    hex: Option<String>,
    #[arg(long)]
    five_tone: Option<String>,
    #[arg(long, requires = "programme")]
    area: Option<String>,
    #[arg(long, value_parser = parsed::<Programme>)]
    #[arg(conflicts_with_all = ["dec", "hex", "five_tone"])]
    programme: Option<Programme>,
}

impl Address {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let addressing = match (&self.file, self.state) {
            (Some(file), _) => district_file::open(file, Access::ReadOnly)?
                .plan()?
                .addressing(),
            (None, state) => state.map(State::addressing).unwrap_or_default(),
        };
        let area = self
            .area
            .zip(self.programme)
            .map(|(area, programme)| Typed::Area { area, programme });
        let typed = area
            .or(self.hex.map(Typed::Hex))
            .or(self.five_tone.map(Typed::FiveTone));
        let sub = addresses::convert_by(
            addressing,
            &typed.unwrap_or_else(|| Typed::Dec(self.dec.unwrap_or_default())),
        )?;
        if sub.forbidden {
            return Err(Error::bad_input(sub.meaning));
        }
        console.line(&text!(
            "console-address",
            dec = sub.dec.to_string(),
            hex = sub.hex,
            meaning = sub.meaning
        ));
        console.done(&sub)
    }
}
