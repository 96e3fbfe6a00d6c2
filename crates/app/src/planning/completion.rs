//! Completing the plan after an import: the questions, the preview, and the one change.

use std::collections::BTreeMap;

use alarmwart_core::plan::{Plan, RecordChange, RecordKind};
use alarmwart_core::planning::AddressColumn;
use alarmwart_core::planning::completion::{
    self, Answers, Completion, MadeUpAddress, Question, Topic,
};
use alarmwart_core::rules::Severity;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{Name, Notation, ValueError, parse_number};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::history::ChangedRecord;
use crate::{Error, OpenDistrict, Result};

/// How many changed records a summary spells out.
const LISTED: usize = 1000;

#[derive(Debug, Serialize, TS)]
#[ts(rename = "CompletionSummary")]
pub struct Summary {
    pub applied: bool,
    pub added: usize,
    pub changed: usize,
    /// While one is open, nothing is added or changed.
    pub questions: Vec<Question>,
    /// Open questions that hold nothing up.
    pub optional_questions: Vec<Question>,
    pub notes: Vec<Text>,
    /// The addresses that neither a list nor an answer gave. A note names them too.
    pub made_up: Vec<MadeUpAddress>,
    pub kinds: Vec<KindTally>,
    /// The first of them.
    pub changes: Vec<ChangedRecord>,
}

#[derive(Debug, Serialize, TS)]
pub struct KindTally {
    pub kind: RecordKind,
    pub added: usize,
    pub changed: usize,
}

/// What [`complete`] would do.
pub fn preview(district: &OpenDistrict, answers: &Answers) -> Result<Summary> {
    Ok(work_out(&district.plan()?, answers)?.0)
}

/// Adds what is missing as one change that can be undone, unless a question is open.
pub fn complete(district: &OpenDistrict, answers: &Answers) -> Result<Summary> {
    district.write(|transaction| {
        let (summary, changes) = work_out(transaction.plan(), answers)?;
        transaction.change(&text!("change-completed"), &changes)?;
        Ok(Summary {
            applied: summary.questions.is_empty(),
            ..summary
        })
    })
}

fn work_out(before: &Plan, answers: &Answers) -> Result<(Summary, Vec<RecordChange>)> {
    let Completion {
        plan,
        questions,
        optional_questions,
        mut notes,
        made_up,
    } = completion::complete(before, answers).map_err(Error::bad_input)?;
    notes.extend(note_on(&made_up));
    let changes = before.changes_to(&plan);
    let kinds = tally_by_kind(&changes);
    let listed = changes.iter().take(LISTED);
    let summary = Summary {
        applied: false,
        added: kinds.iter().map(|kind| kind.added).sum(),
        changed: kinds.iter().map(|kind| kind.changed).sum(),
        questions,
        optional_questions,
        notes,
        made_up,
        kinds,
        changes: listed.filter_map(ChangedRecord::of).collect(),
    };
    Ok((summary, changes))
}

fn note_on(made_up: &[MadeUpAddress]) -> Option<Text> {
    let mut addresses = Vec::new();
    for MadeUpAddress { area, written, .. } in made_up {
        addresses.push(text!("complete-made-up-address", area, address = written));
    }
    (!addresses.is_empty()).then(|| text!("complete-made-up", addresses))
}

/// Reads the answer to which kept columns hold addresses: their headings, or `none`.
pub fn address_columns(headings: Vec<Name>) -> Vec<Name> {
    match &headings[..] {
        [only] if only.as_str() == "none" => Vec::new(),
        _ => headings,
    }
}

fn tally_by_kind(changes: &[RecordChange]) -> Vec<KindTally> {
    let mut tallies = BTreeMap::new();
    for change in changes {
        let Some(kind) = change.key().map(|key| key.kind()) else {
            continue;
        };
        let tally = tallies.entry(kind).or_insert(KindTally {
            kind,
            added: 0,
            changed: 0,
        });
        match change.before {
            None => tally.added += 1,
            Some(_) => tally.changed += 1,
        }
    }
    tallies.into_values().collect()
}

/// How the district stands, for the end of an import or a completion.
#[derive(Debug, Serialize, TS)]
#[ts(rename = "PlanOutcome")]
pub struct Outcome {
    pub sirens: usize,
    pub pagers: usize,
    pub areas: usize,
    pub errors: usize,
    pub warnings: usize,
}

pub fn outcome(district: &OpenDistrict) -> Result<Outcome> {
    let checked = district.checked()?;
    Ok(Outcome {
        sirens: checked.plan.sirens.len(),
        pagers: checked.plan.pagers.len(),
        areas: checked.plan.areas.len(),
        errors: checked.findings.count(Severity::Error),
        warnings: checked.findings.count(Severity::Warning),
    })
}

/// What a user typed into the field of one question.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct TypedAnswer {
    pub topic: Topic,
    pub municipality: Option<Name>,
    pub typed: String,
}

/// An empty field is no answer. A refusal names the question.
pub fn read_answers(district: &OpenDistrict, typed: &[TypedAnswer]) -> Result<Answers> {
    let plan = district.plan()?;
    let mut answers = Answers::default();
    for answer in typed
        .iter()
        .filter(|answer| !answer.typed.trim().is_empty())
    {
        let read = answer.read_into(&mut answers, &plan);
        read.map_err(|cause| bad_answer(answer.topic, &cause))?;
    }
    Ok(answers)
}

/// The district loop as the command line takes it, where a plain number is decimal in every state.
pub fn read_district_loop(district: &OpenDistrict, typed: &str) -> Result<u64> {
    district_loop(&district.plan()?, typed, Notation::Decimal)
        .map_err(|cause| bad_answer(Topic::DistrictLoop, &cause))
}

fn district_loop(plan: &Plan, typed: &str, notation: Notation) -> Result<u64, ValueError> {
    match AddressColumn::single_loop(plan, typed) {
        Some(address) => Ok(address.into()),
        None => parse_number(typed, notation),
    }
}

fn bad_answer(topic: Topic, cause: &ValueError) -> Error {
    Error::bad_input(text!("complete-bad-answer", topic, cause = cause.text()))
}

impl TypedAnswer {
    fn read_into(&self, answers: &mut Answers, plan: &Plan) -> Result<(), ValueError> {
        let typed = self.typed.trim();
        match self.topic {
            Topic::AddressColumn => {
                let headings: Result<_, _> = typed.lines().map(str::parse).collect();
                answers.address_columns = Some(address_columns(headings?));
            }
            Topic::MowasSirens => answers.mowas_sirens = Some(typed.parse()?),
            Topic::Status => answers.status = Some(typed.parse()?),
            Topic::Triggering => answers.triggering = Some(typed.parse()?),
            Topic::Gssi => answers.gssi = Some(typed.parse()?),
            Topic::Dispatch => answers.dispatch = Some(typed.parse()?),
            Topic::StatusTarget => answers.status_target = Some(typed.parse()?),
            Topic::Mowas => {
                for issi in typed.split([',', ';', ' ', '\t', '\r', '\n']) {
                    if !issi.is_empty() {
                        answers.mowas.push(issi.parse()?);
                    }
                }
            }
            Topic::DistrictLoop => {
                let notation = plan.addressing().notation();
                answers.district_loop = Some(district_loop(plan, typed, notation)?);
            }
            Topic::MunicipalityNumber => {
                let name = self.municipality.clone().ok_or(ValueError::EmptyName)?;
                let number = parse_number(typed, Notation::Decimal)?;
                answers.municipality_numbers.insert(name, number);
            }
        }
        Ok(())
    }
}
