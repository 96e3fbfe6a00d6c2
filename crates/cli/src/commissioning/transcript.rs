//! Saves a serial dialogue, and replays one.

use std::path::{Path, PathBuf};

use alarmwart_app::Result;
use alarmwart_app::commissioning::connection::{replay_transcript, save_transcript};
use alarmwart_core::text;
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::help::number;

#[derive(Args)]
pub struct Transcript {
    #[arg(short, long, required_unless_present = "replay")]
    output: Option<PathBuf>,
    #[arg(long, default_value = "0", conflicts_with = "replay", value_parser = number::<usize>)]
    back: usize,
    #[arg(long, value_name = "TRANSCRIPT", conflicts_with = "output")]
    replay: Option<PathBuf>,
    #[arg(long)]
    device: Option<String>,
}

impl Transcript {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let device = self.device.as_deref();
        if let Some(path) = &self.replay {
            return replay(path, device, console);
        }
        let path = self.output.unwrap_or_default();
        let understood = save_transcript(&path, self.back, device)?;
        console.line(&text!("transcript-saved", path));
        console.done(&json!({ "file": path, "understood": understood }))
    }
}

fn replay(path: &Path, device: Option<&str>, console: &Console) -> Result<Answer> {
    let replay = replay_transcript(path, device)?;
    for fact in &replay.understood {
        let mark = if replay.expected.contains(fact) {
            '='
        } else {
            '+'
        };
        console.words(&format!("{mark} {fact}"));
    }
    for fact in &replay.expected {
        if !replay.understood.contains(fact) {
            console.words(&format!("- {}", fact.replace(char::is_control, " ")));
        }
    }
    let agrees = replay.understood == replay.expected;
    console.line(&if agrees {
        text!("transcript-agrees")
    } else {
        text!("transcript-differs")
    });
    console.json(&replay);
    Ok(agrees.into())
}
