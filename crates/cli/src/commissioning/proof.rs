//! What is proven about a siren, and what is open.

use alarmwart_app::Result;
use alarmwart_app::commissioning::proof::{self, SirenProof};
use alarmwart_core::proof::{FactStatus, ProofState};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;

use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct Proof {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(long)]
    same_controller: bool,
}

impl Proof {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if self.same_controller {
            proof::declare_same_controller(&self.file.write()?, &self.siren)?;
        }
        let proof = proof::of_siren(&self.file.read()?, &self.siren)?;
        console.table(
            proof
                .groups
                .iter()
                .map(|group| row![group.kind, group.summary, group.confirmations]),
        );
        if proof.state != ProofState::Unproven {
            show_unconfirmed(console, &proof);
        }
        show_summary(console, &proof);
        if proof.may_be_same_controller {
            console.line(&text!("proof-same-controller-flag"));
        }
        console.json(&proof);
        Ok((proof.state == ProofState::Proven).into())
    }
}

fn show_unconfirmed(console: &Console, proof: &SirenProof) {
    let mut unconfirmed = proof
        .facts
        .iter()
        .filter(|fact| fact.status != FactStatus::Confirmed)
        .peekable();
    if unconfirmed.peek().is_some() {
        console.line(&text!("proof-open-title"));
        console.table(unconfirmed.map(|fact| row![fact.status, fact.label, fact.problems]));
    }
}

/// The state, and the way to a whole proof. Every command that adds evidence ends with it.
pub fn show_summary(console: &Console, proof: &SirenProof) {
    console.line(&text!(
        "proof-statement",
        state = proof.state,
        summary = proof.summary
    ));
    for note in &proof.notes {
        console.line(note);
    }
    for step in &proof.next_steps {
        let command = text!("remedy-command", remedy = step.remedy.code());
        console.line(&text!("proof-next-step", message = step.message, command));
    }
}
