//! The first page of a commissioning record, on which the operator accepts the siren.
//!
//! It says in short what the following pages show in full, and must leave room to sign.

use alarmwart_core::commissioning::{ChecklistItem, Fulfilment};
use alarmwart_core::plan::{RecordKey, Siren};
use alarmwart_core::readiness::ReasonKind;
use alarmwart_core::rules::Severity;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Note;
use alarmwart_report::{Block, Photo};

use super::composer::{Composer, or_dash};
use crate::commissioning::proof::SirenProof;
use crate::settings::Settings;
use crate::{Checked, firm};

/// The following pages have them all.
const MOST_FAULTS_NAMED: usize = 3;

pub(super) fn compose(
    pdf: &mut Composer,
    checked: &Checked,
    siren: &Siren,
    proof: &SirenProof,
    checklist: &[ChecklistItem],
) {
    let firm = Settings::load().firm;
    letterhead(pdf, firm.as_ref());
    super::readiness::statement(pdf, &proof.readiness);
    super::proof::statement(pdf, proof);
    pdf.add(Block::Heading, &text!("pdf-acceptance"));
    let site = &siren.site;
    let firm_name = firm.as_ref().and_then(|firm| firm.lines().next());
    let installer = site.installer.as_deref().or(firm_name);
    let controller = [
        &site.controller_manufacturer,
        &site.controller_model,
        &site.controller_serial,
    ];
    let controller = Vec::from_iter(controller.into_iter().flatten().map(Note::as_str)).join(" · ");
    pdf.facts(&[
        (
            text!("field-municipality"),
            or_dash(&checked.plan.municipality_of(siren)),
        ),
        (text!("site-field-address"), or_dash(&site.address)),
        (text!("site-field-operator"), or_dash(&site.operator)),
        (text!("site-field-installer"), or_dash(&installer)),
        (
            text!("tab-controller"),
            or_dash(&Some(controller).filter(|it| !it.is_empty())),
        ),
        (text!("field-issi"), or_dash(&siren.issi)),
        (
            text!("site-field-commissioned-on"),
            or_dash(&site.commissioned_on),
        ),
        (text!("proof-title"), &proof.label),
    ]);

    pdf.add(Block::Heading, &text!("pdf-open-at-acceptance"));
    for words in open_items(checked, siren, proof, checklist) {
        pdf.add(Block::Paragraph, &words);
    }
    pdf.add(Block::Paragraph, &text!("pdf-accepted"));
    pdf.signatures(&[
        text!("pdf-sign-date"),
        text!("pdf-sign-installer"),
        text!("pdf-sign-operator"),
    ]);
    pdf.document.blocks.push(Block::PageBreak {});
}

fn letterhead(pdf: &mut Composer, firm: Option<&Note>) {
    let logo = firm::logo().map(|jpeg| Photo {
        caption: String::new(),
        jpeg,
    });
    if firm.is_some() || logo.is_some() {
        let lines = firm.map(Note::to_string).unwrap_or_default();
        pdf.document.blocks.push(Block::Letterhead { lines, logo });
    }
}

/// One sentence for each sort of thing that is open, or one that nothing is.
fn open_items(
    checked: &Checked,
    siren: &Siren,
    proof: &SirenProof,
    checklist: &[ChecklistItem],
) -> Vec<Text> {
    let mut open = Vec::new();
    let mut reasons = Vec::from_iter(proof.readiness.reasons.iter().map(|reason| reason.kind));
    reasons.retain(|kind| !kind.is_about_proof());
    reasons.dedup();
    if !reasons.is_empty() {
        open.push(text!("pdf-open-reasons", reasons));
    }
    let readiness = &proof.readiness;
    let mut faults = Vec::from_iter(readiness.reasons.iter().chain(&readiness.notes));
    faults.retain(|reason| reason.fault.is_some());
    open.extend(faults.iter().take(MOST_FAULTS_NAMED).map(|it| it.dated()));
    let steps = Vec::from_iter(proof.next_steps.iter().map(|step| step.remedy));
    if !steps.is_empty() {
        open.push(text!("pdf-open-proof", steps));
    }
    if readiness.has(ReasonKind::RadioUnchecked) {
        open.push(text!("pdf-open-radio"));
    }
    if !checked.proof(siren).is_tested {
        open.push(text!("pdf-open-bench"));
    }
    let (mut unmet, mut unanswered) = (Vec::new(), Vec::new());
    for item in checklist {
        match item.standing {
            Fulfilment::Met => {}
            Fulfilment::Unmet(_) => unmet.push(item.label.clone()),
            Fulfilment::Unanswered => unanswered.push(item.label.clone()),
        }
    }
    if !unmet.is_empty() {
        open.push(text!("pdf-open-unmet", items = unmet));
    }
    if !unanswered.is_empty() {
        open.push(text!("pdf-open-unanswered", items = unanswered));
    }
    let key = RecordKey::Siren(siren.id.clone());
    let mut findings = checked.findings.affecting(&checked.plan, &key);
    findings.retain(|finding| finding.waiver.is_none());
    let count = |severity| findings.iter().filter(|it| it.severity == severity).count();
    let (errors, warnings) = (count(Severity::Error), count(Severity::Warning));
    if errors + warnings > 0 {
        open.push(text!("pdf-open-findings", errors, warnings));
    }
    if open.is_empty() {
        open.push(text!("pdf-nothing-open"));
    }
    open
}
