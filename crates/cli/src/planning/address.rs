//! Converts a sub-address.

use alarmwart_app::planning::addresses::{self, Typed};
use alarmwart_app::{Error, Result};
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::types::Programme;
use clap::{ArgGroup, Args};

use crate::Answer;
use crate::console::Console;
use crate::help::parsed;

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
        let area = self
            .area
            .zip(self.programme)
            .map(|(area, programme)| Typed::Area { area, programme });
        let typed = area
            .or(self.hex.map(Typed::Hex))
            .or(self.five_tone.map(Typed::FiveTone));
        let sub = addresses::convert(
            self.state,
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
