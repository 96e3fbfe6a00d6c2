//! The list of commands. Their help texts are in the catalogues; see [`crate::help`].

use alarmwart_app::Result;
use alarmwart_core::text::Language;
use clap::{Parser, Subcommand};

use crate::console::Console;
use crate::help::parsed;
use crate::{
    Answer, address, backups, bench, controllers, desk, findings, handover, help, history, manual,
    messages, plan, programming, radio, records, rehearsal, report, review, runs, show, simulation,
    site, tables,
};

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
    plan { New, Demo, Load, Dump }
    address { Address }
    show { Show }
    findings { Check, Fix, Waive }
    records { List, Find, Add, Edit, Delete }
    history { History, Undo, Redo, EraseHolder }
    desk { FreeLoop, MergeProfiles, CompareWhitelists, PasteSenders, WorkList }
    rehearsal { Rehearse, Warntag }
    controllers { Ports, Status, Devices }
    programming { Program, Verify, Restore, Adopt }
    runs { Runs, Route }
    manual { Sheet, Confirm }
    tables { Import, Export }
    radio { Radio, Survey }
    messages { Decode, Monitor }
    bench { BenchTest }
    simulation { VirtualTse, VirtualRadio }
    site { Site }
    review { Overview, Space }
    report { Report }
    handover { Pack, Merge }
    backups { Backups }
    help { Completions }
}
