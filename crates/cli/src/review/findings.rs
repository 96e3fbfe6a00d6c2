//! Runs the rules, and fixes or waives their findings.

use alarmwart_app::review::findings;
use alarmwart_app::{OpenDistrict, Result};
use alarmwart_core::plan::WaiverKey;
use alarmwart_core::rules::{Finding, Severity};
use alarmwart_core::text;
use alarmwart_core::types::Note;
use clap::Args;
use serde_json::{Value, json};

use crate::Answer;
use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    file: File,
}

impl Check {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let checked = self.file.read()?.checked()?;
        let (waived, open): (Vec<&Finding>, Vec<_>) = checked
            .findings
            .iter()
            .partition(|finding| finding.waiver.is_some());
        for finding in &open {
            let (kind, subject) = (finding.subject.kind(), finding.subject.to_string());
            console.line(&text!(
                "console-finding",
                severity = finding.severity,
                kind,
                subject,
                message = finding.message,
                rule = finding.rule,
                source = finding.source
            ));
        }
        let [errors, warnings] =
            [Severity::Error, Severity::Warning].map(|severity| checked.findings.count(severity));
        console.line(&text!(
            "findings-summary",
            errors,
            warnings,
            waived = waived.len()
        ));
        let [open, waived] =
            [open, waived].map(|findings| findings.into_iter().map(describe).collect::<Vec<_>>());
        console.json(
            &json!({ "errors": errors, "warnings": warnings, "findings": open, "waived": waived }),
        );
        Ok((errors == 0).into())
    }
}

fn describe(finding: &Finding) -> Value {
    let mut fields = json!(finding);
    fields["subject"] = finding.subject.to_string().into();
    fields["kind"] = finding.subject.kind().code().into();
    fields
}

/// The open findings of one rule.
#[derive(Args)]
struct Selection {
    rule: String,
    subject: Option<String>,
}

impl Selection {
    fn keys(&self, district: &OpenDistrict) -> Result<Vec<WaiverKey>> {
        findings::open_of_rule(district, &self.rule, self.subject.as_deref())
    }
}

#[derive(Args)]
pub struct Fix {
    #[command(flatten)]
    file: File,
    #[command(flatten)]
    selection: Selection,
}

impl Fix {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let keys = self.selection.keys(&district)?;
        findings::fix(&district, &keys)?;
        console.line(&text!("change-fixed", count = keys.len()));
        console.done(&json!({ "fixed": keys.len() }))
    }
}

#[derive(Args)]
pub struct Waive {
    #[command(flatten)]
    file: File,
    #[command(flatten)]
    selection: Selection,
    #[arg(long, value_parser = parsed::<Note>)]
    reason: Note,
}

impl Waive {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let keys = self.selection.keys(&district)?;
        findings::waive(&district, &keys, &self.reason)?;
        console.line(&text!("change-waived", count = keys.len()));
        console.done(&json!({ "waived": keys.len() }))
    }
}
