//! The one check of each revision and day. All findings, proofs and readiness come from it.
//!
//! Only its input is read under the district's lock. The rules run outside it, so that an edit
//! never waits for the check of the edit before. What no finding depends on is worked out when it
//! is first read: readiness, and the proofs of sirens that nobody has visited.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, OnceLock};

use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::proof::{Journal, Proof, ProofState, Source};
use alarmwart_core::readiness::{self, Known, Readiness};
use alarmwart_core::rules::{self, Findings, ProvenSirens};
use alarmwart_core::types::{Day, Name};
use alarmwart_store::Store;

use super::OpenDistrict;
use crate::journal::partial_copy::{self, Objection};
use crate::{Result, clock, journal};

/// A plan with its findings, and with each siren's proof and readiness.
pub struct Checked {
    pub revision: u64,
    pub(crate) today: Day,
    pub plan: Plan,
    pub findings: Findings,
    pub(crate) journal: Arc<Journal>,
    /// One for each siren of the plan.
    proofs: BTreeMap<Name, OnceLock<Proof>>,
    pub(crate) proven: ProvenSirens,
    recorded: Arc<Recorded>,
    readiness: OnceLock<BTreeMap<Name, Readiness>>,
}

/// What the journal held when a check was asked for.
struct Recorded {
    entries: journal::Stored,
    objections: BTreeMap<Name, Vec<Objection>>,
}

impl Checked {
    /// `siren` must be one of this check's plan.
    pub(crate) fn proof(&self, siren: &Siren) -> &Proof {
        self.proofs[&siren.id].get_or_init(|| self.journal.prove(&self.plan, siren))
    }

    /// The entries that the proofs and the readiness come from.
    pub(crate) fn stored(&self) -> &journal::Stored {
        &self.recorded.entries
    }

    /// Returns `None` for a siren that the plan does not have.
    pub fn readiness(&self, siren: &Name) -> Option<&Readiness> {
        self.all_readiness().get(siren)
    }

    /// Returns the readiness of each siren of the plan.
    pub(crate) fn all_readiness(&self) -> &BTreeMap<Name, Readiness> {
        self.readiness.get_or_init(|| self.assess())
    }

    /// Returns what each siren's readiness would be if the plan were changed to this one.
    pub fn readiness_with(&self, plan: Plan) -> BTreeMap<Name, Readiness> {
        let (journal, recorded) = (Arc::clone(&self.journal), Arc::clone(&self.recorded));
        Self::of(self.revision, self.today, plan, journal, recorded).assess()
    }

    fn of(
        revision: u64,
        today: Day,
        plan: Plan,
        journal: Arc<Journal>,
        recorded: Arc<Recorded>,
    ) -> Self {
        let mut proofs = BTreeMap::new();
        let mut proven = ProvenSirens::default();
        for siren in plan.sirens.iter() {
            let proof = OnceLock::new();
            // Real alarms alone prove no controller.
            let mut evidence = journal.evidence(&siren.id).iter();
            let is_visited = evidence.any(|piece| piece.source() != Some(Source::RealAlarm));
            if is_visited
                && proof.get_or_init(|| journal.prove(&plan, siren)).state == ProofState::Proven
            {
                proven.confirmed.insert(siren.id.clone());
            }
            proofs.insert(siren.id.clone(), proof);
        }
        Self {
            findings: rules::check_on(&plan, &proven, today),
            readiness: OnceLock::new(),
            revision,
            plan,
            journal,
            proofs,
            proven,
            today,
            recorded,
        }
    }

    fn assess(&self) -> BTreeMap<Name, Readiness> {
        let Recorded {
            entries,
            objections,
        } = &*self.recorded;
        let mut measurements = entries.measurements();
        let known = self.plan.sirens.iter().map(|siren| {
            let id = &siren.id;
            let objections = objections.get(id).into_iter().flatten();
            let known = Known {
                proof: self.proof(siren),
                evidence: self.journal.evidence(id),
                history: entries.operation.history(id),
                measurements: measurements.remove(id).unwrap_or_default(),
                outside_errors: objections
                    .map(|objection| objection.message.clone())
                    .collect(),
            };
            (siren, known)
        });
        readiness::assess(&self.plan, &self.findings, self.today, known)
    }
}

impl fmt::Debug for Checked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checked")
            .field("revision", &self.revision)
            .field("plan", &self.plan)
            .field("findings", &self.findings)
            .finish_non_exhaustive()
    }
}

/// A check that somebody has asked for. The first caller runs it, and later ones share the result.
pub(super) struct Check {
    revision: u64,
    today: Day,
    plan: Plan,
    recorded: Arc<Recorded>,
    result: OnceLock<Arc<Checked>>,
}

impl Check {
    fn of(store: &mut Store, today: Day) -> Result<Self> {
        Ok(Self {
            revision: store.revision()?,
            today,
            plan: store.plan()?.clone(),
            recorded: Arc::new(Recorded {
                entries: journal::Stored::read(store)?,
                objections: partial_copy::objections(store)?,
            }),
            result: OnceLock::new(),
        })
    }

    fn run(&self) -> Checked {
        let journal = Arc::new(self.recorded.entries.journal());
        let (plan, recorded) = (self.plan.clone(), Arc::clone(&self.recorded));
        Checked::of(self.revision, self.today, plan, journal, recorded)
    }
}

impl OpenDistrict {
    /// The check of the file as it is now. It waits for the result.
    pub fn checked(&self) -> Result<Arc<Checked>> {
        let check = self.current_check()?;
        let checked = Arc::clone(check.result.get_or_init(|| Arc::new(check.run())));
        let mut open = self.lock();
        // The check of a later revision may have ended first.
        let last = open.last_checked.as_ref();
        if last.is_none_or(|last| last.revision <= checked.revision) {
            open.last_checked = Some(Arc::clone(&checked));
        }
        Ok(checked)
    }

    /// The newest check that has ended, without waiting. It may be of an earlier revision.
    pub fn last_checked(&self) -> Option<Arc<Checked>> {
        self.lock().last_checked.clone()
    }

    /// The evidence about all sirens, as the check has weighed it.
    pub(crate) fn journal(&self) -> Result<Arc<Journal>> {
        Ok(Arc::clone(&self.checked()?.journal))
    }

    fn current_check(&self) -> Result<Arc<Check>> {
        let open = &mut *self.lock();
        let (revision, today) = (open.store.revision()?, clock::today());
        if let Some(check) = &open.check
            && check.revision == revision
            && check.today == today
        {
            return Ok(Arc::clone(check));
        }
        let check = Arc::new(Check::of(&mut open.store, today)?);
        open.check = Some(Arc::clone(&check));
        Ok(check)
    }
}
