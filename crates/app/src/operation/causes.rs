//! Why a siren may not have done what it should, as far as the plan and the proof suggest it.

use alarmwart_core::operation::{AlarmResult, Outcome, Report};
use alarmwart_core::plan::{Plan, Siren, SirenStatus};
use alarmwart_core::proof::{FactStatus, Journal, Source, Subject};
use alarmwart_core::text;
use alarmwart_core::text::Text;

pub(super) fn likely_cause(
    plan: &Plan,
    journal: &Journal,
    siren: &Siren,
    result: &AlarmResult,
) -> Option<Text> {
    match (result.outcome()?, result.report) {
        (Outcome::Sounded, _) => None,
        (Outcome::Unexpected, _) if result.analogue => Some(text!("cause-analogue")),
        (Outcome::Unexpected, _) if result.address.is_none() => Some(text!("cause-stray-address")),
        (Outcome::Unexpected, _) if result.sender.is_none() => Some(text!("cause-stray-sender")),
        (Outcome::Unexpected, _) => Some(text!("cause-out-of-service")),
        (_, Report::Stored | Report::Refused) => Some(text!("cause-lock-time")),
        // It answered, so it holds the sender and the address.
        (_, Report::NotTriggered) => Some(text!("cause-siren-unavailable")),
        (_, Report::WrongSignal) => {
            by_proof(plan, journal, siren, result).or(Some(text!("cause-wrong-programme")))
        }
        (_, Report::Nothing) if result.sender.is_some_and(|sender| sender.mowas) => {
            by_plan(siren, result).or(Some(text!("cause-mowas")))
        }
        _ => by_plan(siren, result).or_else(|| by_proof(plan, journal, siren, result)),
    }
}

fn by_plan(siren: &Siren, result: &AlarmResult) -> Option<Text> {
    let (groups, gssi) = (&siren.radio.groups, result.occasion.alarm.address.gssi);
    if !groups.is_empty() && !groups.contains(&gssi) {
        return Some(text!("cause-radio-lacks-group", gssi));
    }
    if result.report == Report::Nothing && siren.issi.is_none() {
        return Some(text!("cause-no-issi"));
    }
    let is_silent = result.report == Report::NotHeard;
    (is_silent && siren.status == SirenStatus::Planned).then(|| text!("cause-only-planned"))
}

/// What real alarms contradict is the effect, and no cause.
fn by_proof(plan: &Plan, journal: &Journal, siren: &Siren, result: &AlarmResult) -> Option<Text> {
    let alarm = result.occasion.alarm;
    let needed = [
        Subject::Sender { issi: alarm.sender },
        Subject::Address {
            address: alarm.address,
        },
    ];
    let facts = journal.prove(plan, siren).facts;
    let worst = facts
        .iter()
        .filter(|fact| needed.contains(&fact.subject) && fact.source != Some(Source::RealAlarm))
        .max_by_key(|fact| fact.status)?;
    let fact = label_of(plan, worst.subject);
    match worst.status {
        FactStatus::Confirmed => None,
        FactStatus::Open => Some(text!("cause-unproven", fact)),
        FactStatus::Contradicted => Some(text!("cause-contradicted", fact)),
    }
}

/// People know a sender by its name.
fn label_of(plan: &Plan, subject: Subject) -> Text {
    if let Subject::Sender { issi } = subject
        && let Some(sender) = plan.senders.get(&issi)
    {
        return text!("cause-named-sender", name = sender.name, issi);
    }
    subject.label()
}
