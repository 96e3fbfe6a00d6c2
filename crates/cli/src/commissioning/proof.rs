//! What is proven about a siren, and what is open.

use alarmwart_app::commissioning::proof::{self, SirenProof};
use alarmwart_app::commissioning::proof_entries;
use alarmwart_app::{Error, OpenDistrict, Result};
use alarmwart_core::plan::RecordKey;
use alarmwart_core::proof::{FactStatus, ProofState};
use alarmwart_core::text;
use alarmwart_core::types::{Name, Note};
use clap::Args;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::operation::withdrawn_by;
use crate::{Answer, row};

#[derive(Args)]
pub struct Proof {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(long)]
    same_controller: bool,
    #[arg(long = "replaced", conflicts_with = "same_controller")]
    controller_replaced: bool,
    #[arg(long = "entries")]
    proof_entries: bool,
    #[arg(long = "withdraw", value_name = "N", requires = "withdrawal_reason", conflicts_with_all = ["same_controller", "controller_replaced"], value_parser = number::<usize>)]
    withdraw_entry: Option<usize>,
    #[arg(long = "reason", value_name = "REASON", requires = "withdraw_entry", value_parser = parsed::<Note>)]
    withdrawal_reason: Option<Note>,
    #[arg(long, requires = "withdraw_entry")]
    another_device: bool,
}

impl Proof {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if self.same_controller {
            proof::declare_same_controller(&self.file.write()?, &self.siren)?;
        }
        if self.controller_replaced {
            proof::declare_replaced(&self.file.write()?, &self.siren)?;
            console.line(&text!("proof-replaced-recorded"));
        }
        if let Some((number, reason)) = self.withdraw_entry.zip(self.withdrawal_reason.clone()) {
            self.withdraw(number, reason)?;
        }
        let district = self.file.read()?;
        let proof = proof::of_siren(&district, &self.siren)?;
        let entries = proof_entries::entries(&district, &self.siren)?;
        if self.proof_entries || self.withdraw_entry.is_some() {
            console.table(entries.iter().zip(1_usize..).map(|(entry, number)| {
                let withdrawn = entry.withdrawal.as_ref().map(withdrawn_by);
                row![
                    number,
                    entry.when,
                    entry.who,
                    entry.what,
                    optional(&withdrawn)
                ]
            }));
        }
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
        let mut document = serde_json::json!(proof);
        document["entries"] = serde_json::json!(entries);
        console.json(&document);
        Ok((proof.state == ProofState::Proven).into())
    }

    /// Withdraws the entry with this number in the list, where 1 is the oldest.
    fn withdraw(&self, number: usize, reason: Note) -> Result<()> {
        let (district, siren) = (self.file.write()?, &self.siren);
        let entries = proof_entries::entries(&district, siren)?;
        let entry = number.checked_sub(1).and_then(|place| entries.get(place));
        let entry = entry.ok_or_else(|| Error::bad_input(text!("proof-entry-unknown", siren)))?;
        proof_entries::withdraw(&district, siren, &entry.id, reason, self.another_device)
    }
}

/// Passes on the question that a first serial number raises for these sirens, if it does.
pub fn ask_whether_replaced(
    district: &OpenDistrict,
    keys: &[RecordKey],
    console: &Console,
) -> Result<()> {
    let plan = district.plan()?;
    for key in keys.iter().filter(|key| plan.contains(key)) {
        let RecordKey::Siren(siren) = key else {
            continue;
        };
        let proof = proof::of_siren(district, siren)?;
        if proof.may_be_replaced {
            proof.notes.iter().for_each(|note| console.note(note));
            console.note(&text!("proof-first-serial-flags", siren));
        }
    }
    Ok(())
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

/// Prints the state, the way to a whole proof, and what else keeps the siren from being ready.
/// Every command that adds evidence ends with it.
pub fn show_summary(console: &Console, proof: &SirenProof) {
    console.line(&text!(
        "proof-statement",
        state = proof.label,
        summary = proof.summary
    ));
    for note in &proof.notes {
        console.line(note);
    }
    if proof.may_be_replaced {
        console.line(&text!("proof-first-serial-flags", siren = proof.siren));
    }
    for step in &proof.next_steps {
        let command = text!("remedy-command", remedy = step.remedy.code());
        console.line(&text!("proof-next-step", message = step.message, command));
    }
    console.line(&text!("readiness-statement", state = proof.readiness.label));
    for reason in &proof.readiness.reasons {
        if !reason.kind.is_about_proof() {
            console.line(&reason.advice());
        }
    }
}
