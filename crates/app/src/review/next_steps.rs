//! What a district should do next, most urgent first.

use std::collections::BTreeMap;

use alarmwart_core::coded_enum;
use alarmwart_core::commissioning::{Progress, SirenProgress, Stage};
use alarmwart_core::proof::ProofState;
use alarmwart_core::readiness::{Readiness, ReasonKind};
use alarmwart_core::rules::Severity;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use ts_rs::TS;

use crate::Checked;
use crate::district::Repairs;

coded_enum! {
    /// In the order of urgency: what would lose an alarm, what nobody knows, and then paperwork.
    pub enum NextTask as "next" {
        Reprogram = "reprogram",
        Repair = "repair",
        CheckRadio = "check-radio",
        FixErrors = "fix-errors",
        JoinWarntag = "join-warntag",
        UpdatePagers = "update-pagers",
        CompletePlan = "complete-plan",
        Program = "program",
        FinishProof = "finish-proof",
        TestAlarm = "test-alarm",
        GetApproval = "get-approval",
        ReviewWarnings = "review-warnings",
    }
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "OverviewStep")]
pub struct NextStep {
    pub task: NextTask,
    pub count: usize,
    pub text: Text,
    /// Empty for a task that is not about sirens.
    pub sirens: Vec<Name>,
    /// How many more people would be reached if all its sirens were ready, where that is known.
    pub would_reach: Option<u64>,
}

/// Empty once the district is ready. Each siren stands under one task at most.
pub(super) fn next_steps(
    progress: &Progress,
    checked: &Checked,
    pagers_awaiting: usize,
    repairs: &Repairs<'_>,
) -> Vec<NextStep> {
    let mut sirens_by_task = BTreeMap::<NextTask, Vec<Name>>::new();
    for siren in &progress.sirens {
        if let Some(task) = task_for(siren, &checked.all_readiness()[&siren.id]) {
            let sirens = sirens_by_task.entry(task).or_default();
            sirens.push(siren.id.clone());
        }
    }
    let mut steps = Vec::new();
    for &task in NextTask::ALL {
        let sirens = sirens_by_task.remove(&task).unwrap_or_default();
        let count = match task {
            NextTask::FixErrors => checked.findings.count(Severity::Error),
            NextTask::UpdatePagers => pagers_awaiting,
            NextTask::ReviewWarnings => checked.findings.count(Severity::Warning),
            _ => sirens.len(),
        };
        if count > 0 {
            steps.push(NextStep {
                task,
                count,
                text: task.label().with("count", &count),
                would_reach: repairs.would_reach(&sirens),
                sirens,
            });
        }
    }
    steps
}

fn task_for(siren: &SirenProgress, readiness: &Readiness) -> Option<NextTask> {
    if readiness.state.is_counted_apart() {
        return None;
    }
    if siren.proof == ProofState::Incomplete {
        return Some(NextTask::CompletePlan);
    }
    // A failed alarm contradicts the proof too, but no programming closes its fault.
    if readiness.has(ReasonKind::FailedAlarm) {
        return Some(NextTask::Repair);
    }
    if siren.stages.contains(&Stage::OutOfDate) && !readiness.awaits_set_up {
        return Some(NextTask::Reprogram);
    }
    let mut reasons = readiness.reasons.iter();
    if let Some(task) = reasons.find_map(|reason| task_against(reason.kind, readiness)) {
        return Some(task);
    }
    match siren.proof {
        ProofState::Partial => Some(NextTask::FinishProof),
        ProofState::Proven if readiness.has(ReasonKind::Overdue) => Some(NextTask::TestAlarm),
        ProofState::Proven if siren.stages.contains(&Stage::Approved) => None,
        ProofState::Proven => Some(NextTask::GetApproval),
        _ => Some(NextTask::Program),
    }
}

/// `None` for what the proof or the findings already give a task for.
fn task_against(kind: ReasonKind, readiness: &Readiness) -> Option<NextTask> {
    match kind {
        _ if kind.is_about_proof() => None,
        _ if kind.is_about_radio() => Some(NextTask::CheckRadio),
        ReasonKind::PlanError => None,
        ReasonKind::MissesWarntag if readiness.has(ReasonKind::PlanError) => None,
        ReasonKind::MissesWarntag => Some(NextTask::JoinWarntag),
        _ => Some(NextTask::Repair),
    }
}
