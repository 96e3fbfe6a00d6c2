//! The list of commands. Their help texts are in the catalogues; see [`crate::help`].

use crate::help::parsed;
use crate::{
    bench, desk, findings, handover, help, manual, plan, programming, radio, records, rehearsal, review, simulation,
    tables,
};
use alarmwart_app::Result;
use alarmwart_core::text::Language;
use clap::{Parser, Subcommand};

use crate::Answer;
use crate::console::Console;

#[derive(Parser)]
#[command(name = "alarmwart", version, arg_required_else_help = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[arg(long, global = true)]
    pub json: bool,
    #[arg(long, global = true, value_name = "de|en", value_parser = parsed::<Language>)]
    lang: Option<Language>,
}

macro_rules! commands {
    ($($module:ident { $($name:ident),* })*) => {
        #[derive(Subcommand)]
        pub enum Command {
            $($($name($module::$name),)*)*
        }

        impl Command {
            pub fn run(self, console: &Console) -> Result<Answer> {
                match self {
                    $($(Self::$name(arguments) => arguments.run(console),)*)*
                }
            }
        }
    };
}

commands! {
    plan { New, Demo, Load, Dump, Address, Show }
    findings { Check, Fix, Waive }
    records { List, Find, Add, Edit, Delete, History, Undo, Redo, EraseHolder }
    desk { FreeLoop, MergeProfiles, CompareWhitelists, PasteSenders, WorkList }
    rehearsal { Rehearse, Warntag }
    programming { Ports, Program, Verify, Restore, Runs, Route, Status, Adopt, Devices }
    manual { Sheet, Confirm }
    tables { Import, Export }
    radio { Radio, Survey, Decode, Monitor }
    bench { BenchTest }
    simulation { VirtualTse, VirtualRadio }
    review { Site, Overview, Space, Report }
    handover { Pack, Merge, Backups }
    help { Completions }
}
