//! Runs the rules, and fixes or waives their findings.

use alarmwart_app::review::findings;
use alarmwart_app::{OpenDistrict, Result};
use alarmwart_core::plan::{RecordKey, WaiverKey};
use alarmwart_core::rules::{Finding, LapsedWaiver, Severity};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Note;
use clap::Args;
use serde_json::{Value, json};

use crate::Answer;
use crate::console::Console;
use crate::district_file::{File, leave_open};
use crate::help::parsed;

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    file: File,
    #[arg(long)]
    remove_lapsed: bool,
}

impl Check {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = if self.remove_lapsed {
            let district = self.file.write()?;
            let count = findings::remove_lapsed(&district)?;
            console.line(&text!("change-lapsed-removed", count));
            district
        } else {
            self.file.read()?
        };
        let checked = district.checked()?;
        let all = &checked.findings;
        let (waived, open): (Vec<&Finding>, Vec<&Finding>) =
            all.iter().partition(|finding| finding.waiver.is_some());
        let errors = all.count(Severity::Error);
        let warnings = all.count(Severity::Warning);

        console.lines(&open, |finding| finding_line(finding));
        console.lines(all.lapsed_waivers(), lapsed_line);
        console.line(&text!(
            "findings-summary",
            errors,
            warnings,
            waived = waived.len()
        ));
        console.json_from(|| {
            json!({
                "errors": errors,
                "warnings": warnings,
                "findings": Value::from_iter(open.into_iter().map(finding_json)),
                "waived": Value::from_iter(waived.into_iter().map(finding_json)),
                "lapsed": Value::from_iter(all.lapsed_waivers().iter().map(lapsed_json)),
            })
        });
        leave_open(district);
        Ok((errors == 0).into())
    }
}

pub(crate) fn finding_line(finding: &Finding) -> Text {
    text!(
        "console-finding",
        severity = finding.severity,
        kind = finding.subject.kind(),
        subject = finding.subject.to_string(),
        message = finding.message,
        rule = finding.rule,
        source = finding.source
    )
}

fn lapsed_line(LapsedWaiver { waiver, why }: &LapsedWaiver) -> Text {
    let lapse = text!(
        "waiver-lapsed",
        reason = waiver.reason,
        by = waiver.by,
        on = waiver.on,
        why
    );
    text!(
        "waiver-lapsed-line",
        subject = waiver.subject,
        rule = waiver.rule,
        lapse
    )
}

pub(crate) fn finding_json(finding: &Finding) -> Value {
    with_plain_subject(json!(finding), &finding.subject)
}

fn lapsed_json(lapsed: &LapsedWaiver) -> Value {
    with_plain_subject(json!(lapsed), &lapsed.waiver.subject)
}

/// Scripts get the subject as they would type it, and its kind beside it.
fn with_plain_subject(mut fields: Value, subject: &RecordKey) -> Value {
    fields["subject"] = subject.to_string().into();
    fields["kind"] = subject.kind().code().into();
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
        let sirens = findings::no_longer_ready(&district, &keys)?;
        findings::fix(&district, &keys)?;
        console.line(&text!("change-fixed", count = keys.len()));
        if !sirens.is_empty() {
            console.note(&text!("console-no-longer-ready", sirens));
        }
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
