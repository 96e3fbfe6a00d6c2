//! Runs virtual devices.

use alarmwart_app::commissioning::radio::PeiLine;
use alarmwart_app::commissioning::simulation::{
    self, Condition, Controller, Habit, Injection, Nameplate, Simulation,
};
use alarmwart_app::{Error, Result};
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Issi};
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::commissioning::controllers::LineSettings;
use crate::console::Console;
use crate::help::parsed;

#[derive(Args)]
pub struct VirtualTse {
    #[arg(long)]
    port: Option<String>,
    #[command(flatten)]
    line: LineSettings,
    #[arg(long, value_parser = parsed::<Issi>)]
    issi: Option<Issi>,
    #[arg(long, value_name = "NAME[@REQUEST]", value_parser = parsed::<Injection>)]
    fault: Vec<Injection>,
    #[arg(long, value_name = "NAME", value_parser = parsed::<Habit>)]
    habit: Vec<Habit>,
    #[arg(long)]
    paced: bool,
    #[arg(long, value_name = "PORT", num_args = 0..=1, default_missing_value = "")]
    pei: Option<String>,
    #[arg(long, default_value = "1", value_parser = clap::value_parser!(u32).range(1..=1000))]
    speed: u32,
}

impl VirtualTse {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let simulation = Simulation {
            connection: self.line.on(self.port.unwrap_or_default()),
            nameplate: Nameplate {
                issi: self.issi,
                ..Nameplate::default()
            },
            faults: self.fault,
            habits: self.habit,
            paced: self.paced,
            pei: self.pei,
            speed: self.speed,
        };
        simulation::run_controller(simulation, |port, pei, controller| {
            console.words(port);
            if let Some(pei) = pei {
                console.words(pei);
                let controller = controller.clone();
                std::thread::spawn(move || work_the_door(&controller));
            }
            console.json(&json!({ "port": port, "pei": pei }));
        })?;
        Err(Error::device(text!("device-unplugged")))
    }
}

/// Each line that is typed opens or shuts the door.
fn work_the_door(controller: &Controller) {
    let mut open = false;
    for _ in std::io::stdin().lines().map_while(Result::ok) {
        open = !open;
        controller.set_condition(Condition::DoorOpen, open);
    }
}

#[derive(Args)]
pub struct VirtualRadio {
    #[arg(long)]
    port: Option<String>,
    #[arg(long, default_value = "1300001", value_parser = parsed::<Issi>)]
    issi: Issi,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Vec<Gssi>,
}

impl VirtualRadio {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let line = PeiLine {
            port: self.port.unwrap_or_default(),
            baud: PeiLine::USUAL_BAUD,
            hardware_flow: false,
        };
        simulation::run_radio(&line, Some(self.issi), self.gssi, |port| {
            console.words(port);
            console.json(&json!({ "port": port }));
        })?;
        Err(Error::device(text!("device-unplugged")))
    }
}
