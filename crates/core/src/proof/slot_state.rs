//! Weighs all signs about one slot.
//!
//! Evidence has no single order, since two copies of a district may each have some that the other
//! never saw. So nothing here picks "the latest" sign. Bad news and doubt stand unless a sign that
//! knew of them settles them, and whatever stands outweighs any confirmation.

use super::provenance::Provenance;
use super::sign::{Implications, Sign};
use super::slot::{Slot, Value};
use super::{Evidence, FactStatus, Observation};
use crate::text;
use crate::text::Text;

/// Where one slot stands.
#[derive(Debug, Clone)]
pub(super) struct SlotState<'a> {
    pub status: FactStatus,
    /// The evidence that decides it, with its sign.
    pub decisive: Option<(&'a Evidence, Sign)>,
    /// What is wrong or in doubt.
    pub problem: Option<Text>,
    /// The planned value was seen there, or ticked off after the last trouble.
    pub is_entered: bool,
    /// What is wrong was found in a controller that has been replaced.
    pub is_of_former_controller: bool,
}

/// A sign, with the evidence that gave it.
#[derive(Clone, Copy)]
struct Signed<'a, 'b> {
    sign: Sign,
    by: &'b Implications<'a>,
}

impl<'a> SlotState<'a> {
    pub fn new(slot: Slot, wanted: &Value, implications: &[Implications<'a>]) -> Self {
        let mut signs = Vec::new();
        for by in implications {
            signs.extend(by.sign(slot, wanted).map(|sign| Signed { sign, by }));
        }
        let standing = |sign| {
            signs
                .iter()
                .rfind(|signed| signed.sign == sign && signed.counts() && signed.stands(&signs))
        };
        let trouble = standing(Sign::Contradicts)
            .or_else(|| standing(Sign::Disturbs))
            .or_else(|| standing(Sign::Outdated));
        if let Some(trouble) = trouble {
            return Self::troubled(slot, wanted, *trouble, &signs);
        }
        let confirmation = standing(Sign::Confirms).or_else(|| standing(Sign::Vouches));
        // A value that the plan does not have is no worry until something suggests that it is
        // there.
        let is_confirmed = confirmation.is_some() || *wanted == Value::Absent;
        Self {
            status: if is_confirmed {
                FactStatus::Confirmed
            } else {
                FactStatus::Open
            },
            decisive: confirmation.map(|signed| (signed.by.evidence, signed.sign)),
            problem: None,
            is_of_former_controller: false,
            is_entered: is_confirmed
                || signs.iter().any(|signed| signed.by.is_current())
                || !slot.is_entered(),
        }
    }

    fn troubled(
        slot: Slot,
        wanted: &Value,
        trouble: Signed<'a, '_>,
        signs: &[Signed<'a, '_>],
    ) -> Self {
        let found = trouble
            .by
            .seen
            .get(slot)
            .map(|value| slot.describe(value, *wanted != Value::Absent));
        let (status, problem) = match (trouble.sign, found) {
            (Sign::Contradicts, Some(found)) => {
                (FactStatus::Contradicted, text!("proof-found", found))
            }
            (_, Some(found)) => (FactStatus::Open, text!("proof-outdated", found)),
            _ if matches!(
                trouble.by.evidence.observation,
                Observation::WithdrawnReadBack
            ) =>
            {
                (FactStatus::Open, text!("proof-read-back-withdrawn"))
            }
            _ if trouble.by.evidence.source().is_none() => {
                (FactStatus::Open, text!("proof-unknown-write"))
            }
            _ => (FactStatus::Open, text!("proof-plan-changed")),
        };
        let was_ticked_since = signs.iter().any(|signed| {
            signed.sign == Sign::Entered && signed.counts() && signed.follows(trouble)
        });
        Self {
            status,
            decisive: Some((trouble.by.evidence, trouble.sign)),
            problem: Some(problem),
            is_of_former_controller: trouble.by.provenance == Provenance::OtherController,
            is_entered: !slot.is_entered() || (was_ticked_since && status == FactStatus::Open),
        }
    }
}

impl Signed<'_, '_> {
    fn follows(self, earlier: Self) -> bool {
        self.by.evidence.is_later_than(earlier.by.evidence)
    }

    /// Changing a label or a controller takes away good news, never bad news.
    fn counts(self) -> bool {
        self.by.is_current() || self.sign == Sign::Contradicts || self.by.is_lasting_doubt()
    }

    /// The newest sign is the likeliest to replace it, so that is tried first.
    fn stands(self, all: &[Self]) -> bool {
        !all.iter()
            .rev()
            .any(|later| later.replaces(self) && later.follows(self))
    }

    fn replaces(self, earlier: Self) -> bool {
        // What was once cleared does not come back when the evidence that cleared it stops counting.
        if !self.counts() {
            let is_trouble = earlier.sign == Sign::Contradicts || earlier.by.is_lasting_doubt();
            return is_trouble && settles(self.sign, earlier.sign);
        }
        // A sample cannot clear a wrong value, but it can speak for the controller's successor.
        let is_successor = earlier.by.provenance == Provenance::OtherController;
        settles(self.sign, earlier.sign) || (is_successor && self.sign == Sign::Vouches)
    }
}

/// Whether the `later` sign takes the place of the `earlier` one.
fn settles(later: Sign, earlier: Sign) -> bool {
    match later {
        Sign::Confirms | Sign::Outdated | Sign::Contradicts => true,
        Sign::Vouches => !matches!(earlier, Sign::Contradicts | Sign::Confirms),
        Sign::Disturbs => matches!(earlier, Sign::Confirms | Sign::Vouches),
        Sign::Entered => false,
    }
}
