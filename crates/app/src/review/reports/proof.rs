//! A siren's proof in its commissioning record.

use alarmwart_core::proof::{FactStatus, ProofState};
use alarmwart_core::text;
use alarmwart_report::{Block, Cell};

use super::composer::Composer;
use crate::commissioning::proof::{FactGroup, SirenProof};

/// Adds the proof's state in a sentence, which stands below the siren's readiness.
pub(super) fn statement(pdf: &mut Composer, proof: &SirenProof) {
    let (state, summary) = (&proof.label, &proof.summary);
    let mut statement = text!("proof-statement", state, summary);
    if proof.state != ProofState::Proven {
        statement = text!("pdf-not-proven", statement);
    }
    pdf.add(Block::Paragraph, &statement);
}

pub(super) fn section(pdf: &mut Composer, proof: &SirenProof) {
    let rows = proof
        .groups
        .iter()
        .map(|group| group_row(pdf, group))
        .collect();
    let columns = [("proof-what", 2), ("proof-status", 0), ("proof-how", 4)];
    pdf.table(&text!("proof-title"), &columns, rows);
    if proof.state == ProofState::Proven {
        return;
    }
    pdf.add(Block::Heading, &text!("proof-open-title"));
    for words in proof
        .notes
        .iter()
        .chain(proof.next_steps.iter().map(|step| &step.message))
    {
        pdf.add(Block::Paragraph, words);
    }
    // With nothing known at all, the table above has said it.
    if proof.state == ProofState::Unproven || proof.state == ProofState::Incomplete {
        return;
    }
    let unconfirmed = proof
        .facts
        .iter()
        .filter(|fact| fact.status != FactStatus::Confirmed);
    let rows = unconfirmed.map(|fact| pdf.row(&[&fact.label, &fact.status, &fact.problems]));
    pdf.rows(
        &[("proof-what", 2), ("proof-status", 0), ("pdf-remark", 3)],
        rows.collect(),
    );
}

fn group_row(pdf: &Composer, group: &FactGroup) -> Vec<Cell> {
    let confirmations: Vec<String> = group
        .confirmations
        .iter()
        .map(|words| pdf.say(words))
        .collect();
    pdf.row(&[&group.kind, &group.summary, &confirmations.join("\n")])
}
