//! What a district should do next, most urgent first.

use std::collections::BTreeMap;

use alarmwart_core::coded_enum;
use alarmwart_core::commissioning::{Progress, SirenProgress, Stage};
use alarmwart_core::plan::SirenStatus;
use alarmwart_core::proof::ProofState;
use alarmwart_core::rules::{Findings, Severity};
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use ts_rs::TS;

coded_enum! {
    /// In the order of urgency: what would lose an alarm, what nobody knows, and then paperwork.
    pub enum NextTask as "next" {
        Reprogram = "reprogram",
        FixErrors = "fix-errors",
        UpdatePagers = "update-pagers",
        CompletePlan = "complete-plan",
        Program = "program",
        FinishProof = "finish-proof",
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
}

/// Empty once the district is ready. Each siren stands under one task at most.
pub(super) fn next_steps(
    progress: &Progress,
    findings: &Findings,
    pagers_awaiting: usize,
) -> Vec<NextStep> {
    let mut sirens_by_task = BTreeMap::<NextTask, Vec<Name>>::new();
    for siren in &progress.sirens {
        if let Some(task) = task_for(siren) {
            let sirens = sirens_by_task.entry(task).or_default();
            sirens.push(siren.id.clone());
        }
    }
    let mut steps = Vec::new();
    for &task in NextTask::ALL {
        let sirens = sirens_by_task.remove(&task).unwrap_or_default();
        let count = match task {
            NextTask::FixErrors => findings.count(Severity::Error),
            NextTask::UpdatePagers => pagers_awaiting,
            NextTask::ReviewWarnings => findings.count(Severity::Warning),
            _ => sirens.len(),
        };
        if count > 0 {
            steps.push(NextStep {
                task,
                count,
                text: task.label().with("count", &count),
                sirens,
            });
        }
    }
    steps
}

fn task_for(siren: &SirenProgress) -> Option<NextTask> {
    if siren.status == SirenStatus::OutOfService {
        return None;
    }
    match siren.proof {
        ProofState::Incomplete => Some(NextTask::CompletePlan),
        _ if siren.stages.contains(&Stage::OutOfDate) => Some(NextTask::Reprogram),
        ProofState::Contradicted => Some(NextTask::Reprogram),
        ProofState::Unproven => Some(NextTask::Program),
        ProofState::Partial => Some(NextTask::FinishProof),
        ProofState::Proven if siren.stages.contains(&Stage::Approved) => None,
        ProofState::Proven => Some(NextTask::GetApproval),
    }
}
