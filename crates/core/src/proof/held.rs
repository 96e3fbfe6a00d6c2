//! What a controller is taken to hold: for a rehearsal, and for the sheet of values to enter.

use super::provenance::{Attributed, current};
use super::slot::Slot;
use super::{Evidence, FactKind, FactStatus, Observation, Proof};
use crate::difference::{Edit, Pairing, side_by_side};
use crate::parameters::SirenParameters;

/// The parameters of which all that decides the sounding is confirmed. They need not be today's
/// plan: a controller may be known to hold last year's, or a wrong signal.
pub(super) fn confirmed(
    planned: &SirenParameters,
    all: &[Attributed<'_>],
) -> Option<SirenParameters> {
    let evidence = current(all);
    if evidence.is_empty() {
        return None;
    }
    let visits = evidence.iter().filter(|evidence| !evidence.is_real_alarm());
    let newest_first = visits.rev().map(|evidence| {
        let planned_then = evidence.planned.as_ref().unwrap_or(planned);
        match evidence.reading() {
            Some(reading) => reading.laid_over(planned_then),
            None => planned_then.clone(),
        }
    });
    let mut candidates = newest_first.chain([planned.clone()]);
    candidates.find(|candidate| is_sounding_known(&Proof::weigh(candidate, all)))
}

fn is_sounding_known(proof: &Proof) -> bool {
    proof.facts.iter().all(|fact| match fact.subject.kind() {
        FactKind::Address
        | FactKind::NoOtherAddress
        | FactKind::Sender
        | FactKind::NoOtherSender
        | FactKind::Signal => fact.status == FactStatus::Confirmed,
        FactKind::Behaviour | FactKind::LockTime => fact.status != FactStatus::Contradicted,
        FactKind::ReplyRule | FactKind::Target | FactKind::Timing => true,
    })
}

/// The lines that an installer still has to enter or remove. A line without a difference is one
/// of which nothing is known.
pub(super) fn to_enter(planned: &SirenParameters, all: &[Attributed<'_>]) -> Vec<Pairing> {
    let (proof, evidence) = (Proof::weigh(planned, all), current(all));
    let mut lines = side_by_side(&last_known(planned, &evidence), planned);
    lines.retain(|line| {
        let mut slots = slots_of(line).into_iter();
        slots.any(|slot| proof.unentered.contains(&slot))
    });
    // A stray that was found earlier may be missing from what was seen or entered last.
    for evidence in evidence {
        let planned_then = evidence.planned.as_ref().unwrap_or(planned);
        let held = evidence
            .reading()
            .map(|reading| reading.laid_over(planned_then));
        for line in side_by_side(held.as_ref().unwrap_or(planned_then), planned) {
            let is_stray = line.edit() == Edit::Remove
                && slots_of(&line)
                    .first()
                    .is_some_and(|slot| proof.unentered.contains(slot));
            if is_stray
                && !lines
                    .iter()
                    .any(|known| slots_of(known).first() == slots_of(&line).first())
            {
                lines.push(line);
            }
        }
    }
    lines
}

fn last_known(planned: &SirenParameters, evidence: &[&Evidence]) -> SirenParameters {
    let mut known = planned.clone();
    for evidence in evidence {
        match (&evidence.observation, &evidence.planned) {
            (Observation::ReadBack(reading) | Observation::Table(reading), _) => {
                known = reading.laid_over(&known);
            }
            (Observation::Ticks, Some(entered)) => known = entered.clone(),
            _ => {}
        }
    }
    known
}

/// The slots that are set by entering this line; the line's own comes first.
fn slots_of(line: &Pairing) -> Vec<Slot> {
    let mut slots = Vec::new();
    match *line {
        Pairing::Address { held, wanted } => {
            slots.extend(
                wanted
                    .or(held)
                    .map(|either| Slot::Address(either.address())),
            );
            slots.extend(wanted.map(|wanted| Slot::signal(wanted.programme, wanted.address())));
            if wanted.into_iter().chain(held).any(|either| either.delayed) {
                slots.push(Slot::DelayedStart);
            }
        }
        Pairing::Sender { held, wanted } => {
            if let Some(sender) = wanted.or(held) {
                slots.extend([Slot::Sender(sender.issi), Slot::Mowas(sender.issi)]);
            }
        }
        Pairing::Target { held, wanted } => {
            if let Some(either) = wanted.or(held) {
                slots.extend([
                    Slot::StatusTarget(either.target),
                    Slot::FeedbackTarget(either.target),
                ]);
            }
        }
        Pairing::Timing { timing, .. } => slots.push(Slot::Timing(timing)),
    }
    slots
}
