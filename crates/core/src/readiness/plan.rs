//! What is wrong with a siren's plan. A controller that holds a wrong plan is proven all the same.

use super::{Case, Reason, ReasonKind};
use crate::plan::RecordKey;
use crate::rules::{Finding, Severity};
use crate::text;

/// The rules that report why a siren would miss the Warntag. Waiving their findings accepts that.
const WARNTAG_RULES: [&str; 8] = [
    "all-clear-missing",
    "district-address",
    "district-area-missing",
    "mowas-programme-missing",
    "mowas-sender-missing",
    "programme-mismatch",
    "signal-nonstandard",
    "warntag-silent",
];

/// The rules about a site whose findings only repeat another reason.
const REPEATING_RULES: [&str; 2] = ["not-programmed", "radio-group-missing"];

pub(super) fn reasons(case: &Case<'_>) -> Vec<Reason> {
    let key = RecordKey::Siren(case.siren.id.clone());
    let findings = case.findings.affecting(case.plan, &key);
    let mut reasons = Vec::from_iter(warntag_miss(case, &findings));
    for message in &case.known.outside_errors {
        reasons.push(Reason {
            remedy: text!("run-blocked-outside-advice"),
            ..Reason::new(ReasonKind::PlanError, message.clone())
        });
    }
    let mut about_site: usize = 0;
    for finding in findings {
        let message = &finding.message;
        if finding.blocks() {
            reasons.push(Reason::new(ReasonKind::PlanError, message.clone()));
        } else if finding.is_about_site() {
            about_site +=
                usize::from(finding.waiver.is_none() && !REPEATING_RULES.contains(&finding.rule));
        } else if finding.severity == Severity::Error {
            let message = text!("readiness-waived", message);
            reasons.push(Reason::new(ReasonKind::WaivedError, message));
        }
    }
    if about_site > 0 {
        let message = text!("readiness-site-findings", count = about_site);
        reasons.push(Reason::new(ReasonKind::SiteFindings, message));
    }
    reasons
}

/// The rehearsal decides this and not a finding's severity, which is only a warning for a siren
/// that nobody has marked as a MoWaS siren.
fn warntag_miss(case: &Case<'_>, findings: &[&Finding]) -> Option<Reason> {
    let miss = case.warntag_miss?;
    if !case.plan.lacks_of(case.siren).is_empty() || is_miss_waived(findings) {
        return None;
    }
    let (programme, problem) = (miss.programme, &miss.problem);
    let message = text!("readiness-misses-warntag", programme, problem);
    Some(Reason::new(ReasonKind::MissesWarntag, message))
}

fn is_miss_waived(findings: &[&Finding]) -> bool {
    let mut causes = findings
        .iter()
        .filter(|finding| WARNTAG_RULES.contains(&finding.rule))
        .peekable();
    causes.peek().is_some() && causes.all(|finding| finding.waiver.is_some())
}

#[test]
fn the_named_rules_exist() {
    for name in WARNTAG_RULES.into_iter().chain(REPEATING_RULES) {
        let mut rules = crate::rules::catalogue();
        assert!(rules.any(|(_, rule)| rule.name == name), "{name}");
    }
}
