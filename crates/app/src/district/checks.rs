//! Runs the rules on the open district, and keeps the result until the file changes.

use std::sync::{Arc, MutexGuard};

use alarmwart_core::plan::{Plan, RecordKey, RecordKind};
use alarmwart_core::proof::Journal;
use alarmwart_core::rules::{Checker, Evidence, Findings};
use alarmwart_store::Store;

use super::proofs::Proofs;
use super::{OpenDistrict, lock};
use crate::{Result, clock, journal};

/// The last check, and what of it spares the next one work.
#[derive(Default)]
pub(super) struct Checks {
    checker: Checker,
    /// With the revision that it is of.
    journal: Option<(u64, Arc<Journal>)>,
    checked: Option<Arc<Checked>>,
    without_proofs: Option<Arc<WithoutProofs>>,
}

impl Checks {
    fn checker(&mut self) -> &mut Checker {
        self.checker.set_today(clock::today())
    }

    fn any_at(&self, revision: u64) -> Option<CheckedKind> {
        match (&self.without_proofs, &self.checked) {
            (Some(known), _) if known.revision == revision => {
                Some(CheckedKind::WithoutProofs(Arc::clone(known)))
            }
            (_, Some(known)) if known.revision == revision => {
                Some(CheckedKind::WithProofs(Arc::clone(known)))
            }
            _ => None,
        }
    }

    /// Brings the journal up to date, and lets go of the store as soon as that has been read.
    fn journal(&mut self, mut store: MutexGuard<'_, Store>) -> Result<Arc<Journal>> {
        let revision = store.revision()?;
        let update = journal::Update::read(&mut store, self.journal.as_ref())?;
        drop(store);
        let journal = update.into_journal();
        self.journal = Some((revision, Arc::clone(&journal)));
        Ok(journal)
    }
}

/// A plan with its findings.
#[derive(Debug)]
pub struct Checked {
    pub revision: u64,
    pub plan: Plan,
    pub findings: Findings,
    pub(crate) proofs: Proofs,
    /// What the rules were told beside the plan.
    pub(crate) evidence: Evidence,
}

/// A check that has no findings about sirens, and so needs no proofs.
pub(crate) struct WithoutProofs {
    revision: u64,
    plan: Plan,
    findings: Findings,
}

/// A check whose findings are right for the kind of record that was asked for.
pub(crate) enum CheckedKind {
    WithProofs(Arc<Checked>),
    WithoutProofs(Arc<WithoutProofs>),
}

impl CheckedKind {
    pub fn plan(&self) -> &Plan {
        match self {
            Self::WithProofs(checked) => &checked.plan,
            Self::WithoutProofs(checked) => &checked.plan,
        }
    }

    pub fn findings(&self) -> &Findings {
        match self {
            Self::WithProofs(checked) => &checked.findings,
            Self::WithoutProofs(checked) => &checked.findings,
        }
    }

    /// Whether both come from one run of the rules.
    pub fn is_same(&self, other: &Self) -> bool {
        std::ptr::eq(self.findings(), other.findings())
    }
}

impl OpenDistrict {
    /// The plan with its findings. The rules run once per revision.
    pub fn checked(&self) -> Result<Arc<Checked>> {
        let checks = &mut *lock(&self.0.checks);
        let mut store = self.store();
        let revision = store.revision()?;
        if let Some(checked) = checks
            .checked
            .clone()
            .filter(|checked| checked.revision == revision)
        {
            return Ok(checked);
        }
        let plan = store.plan()?.clone();
        let journal = checks.journal(store)?;
        let earlier = checks.checked.as_ref().map(|checked| &checked.proofs);
        let proofs = Proofs::new(journal, &plan, earlier);
        let evidence = Evidence {
            confirmed: proofs.proven(),
        };
        let findings = checks.checker().check(&plan, &evidence);
        let checked = Arc::new(Checked {
            revision,
            plan,
            findings,
            proofs,
            evidence,
        });
        checks.checked = Some(Arc::clone(&checked));
        Ok(checked)
    }

    /// The plan with the findings about records of one kind. Only a siren's depend on the proofs,
    /// which take long to weigh after an edit that bears on thousands of sirens.
    pub(crate) fn checked_for(&self, kind: RecordKind) -> Result<CheckedKind> {
        if kind == RecordKind::Siren {
            return self.checked().map(CheckedKind::WithProofs);
        }
        let checks = &mut *lock(&self.0.checks);
        let mut store = self.store();
        let revision = store.revision()?;
        if let Some(known) = checks.any_at(revision) {
            return Ok(known);
        }
        let plan = store.plan()?.clone();
        drop(store);
        let findings = checks.checker().check_all_but_sirens(&plan);
        let checked = Arc::new(WithoutProofs {
            revision,
            plan,
            findings,
        });
        checks.without_proofs = Some(Arc::clone(&checked));
        Ok(CheckedKind::WithoutProofs(checked))
    }

    /// The evidence about all sirens, without running the rules.
    pub(crate) fn journal(&self) -> Result<Arc<Journal>> {
        let checks = &mut *lock(&self.0.checks);
        checks.journal(self.store())
    }

    /// Starts on [`checked`](Self::checked) for a caller that is about to ask, and who then meets
    /// any error too.
    pub fn check_ahead(&self) {
        let district = self.clone();
        drop(std::thread::Builder::new().spawn(move || district.checked()));
    }

    /// Like [`check_ahead`](Self::check_ahead), for a caller that will ask about these records.
    pub fn check_ahead_for(&self, records: &[RecordKey]) {
        if let Some(kind) = records.first().map(RecordKey::kind) {
            let district = self.clone();
            drop(std::thread::Builder::new().spawn(move || district.checked_for(kind)));
        }
    }
}
