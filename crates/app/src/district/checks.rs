//! Runs the rules on the open district, and keeps the result until the file changes.

use std::borrow::Cow;
use std::sync::{Arc, MutexGuard};

use alarmwart_core::plan::{Plan, Record, RecordKey, RecordKind, Siren};
use alarmwart_core::proof::Journal;
use alarmwart_core::rules::{Checker, Evidence, Findings, Outline};
use alarmwart_store::Store;

use super::proofs::{Gist, Proofs, ShownProofs};
use super::{OpenDistrict, lock};
use crate::{Result, clock, journal};

/// The last whole check, and what of it spares the next one work.
#[derive(Default)]
pub(super) struct Checks {
    /// With the revision that it is of.
    journal: Option<(u64, Arc<Journal>)>,
    checked: Option<Arc<Checked>>,
}

/// What runs the rules. It needs no journal.
#[derive(Default)]
pub(super) struct Rules {
    checker: Checker,
    /// With the revision that it is of.
    outline: Option<(u64, Arc<Outline>)>,
}

impl Rules {
    fn checker(&mut self) -> &mut Checker {
        self.checker.set_today(clock::today())
    }

    fn outline(&mut self, revision: u64, plan: &Plan) -> Arc<Outline> {
        if let Some((known_at, outline)) = &self.outline
            && *known_at == revision
        {
            return Arc::clone(outline);
        }
        let outline = Arc::new(self.checker().outline(plan));
        self.outline = Some((revision, Arc::clone(&outline)));
        outline
    }
}

impl Checks {
    fn checked_at(&self, revision: u64) -> Option<Arc<Checked>> {
        let checked = self.checked.clone();
        checked.filter(|checked| checked.revision == revision)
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

/// A check that can answer for the kind of record that was asked for.
pub(crate) enum CheckedKind {
    Whole(Arc<Checked>),
    /// Each siren is judged, and its proof weighed, when it is asked about.
    Sirens(Arc<Outline>, Box<ShownProofs>),
    OtherRecords(Arc<Outline>),
}

impl CheckedKind {
    pub fn plan(&self) -> &Plan {
        match self {
            Self::Whole(checked) => &checked.plan,
            Self::Sirens(outline, _) | Self::OtherRecords(outline) => outline.plan(),
        }
    }

    /// Findings that are complete for these records.
    pub fn findings_for<'a>(&self, records: impl Iterator<Item = &'a Record>) -> Cow<'_, Findings> {
        match self {
            Self::Whole(checked) => Cow::Borrowed(&checked.findings),
            Self::OtherRecords(outline) => Cow::Borrowed(outline.findings_for_other_records()),
            Self::Sirens(outline, proofs) => {
                let sirens: Vec<&Siren> = records.filter_map(as_siren).collect();
                let evidence = Evidence {
                    confirmed: proofs.proven_among(&sirens),
                };
                Cow::Owned(outline.findings_for_sirens(&sirens, &evidence))
            }
        }
    }

    /// None unless the check is for sirens.
    pub fn gist(&self, siren: &Siren) -> Option<Gist> {
        match self {
            Self::Whole(checked) => Some(checked.proofs.gist(siren)),
            Self::Sirens(_, proofs) => Some(proofs.gist(siren)),
            Self::OtherRecords(_) => None,
        }
    }

    /// Whether both come from one run of the rules.
    pub fn is_same(&self, other: &Self) -> bool {
        std::ptr::eq(self.plan(), other.plan())
    }
}

fn as_siren(record: &Record) -> Option<&Siren> {
    match record {
        Record::Siren(siren) => Some(siren),
        _ => None,
    }
}

impl OpenDistrict {
    /// The plan with its findings. The rules run once per revision.
    pub fn checked(&self) -> Result<Arc<Checked>> {
        let checks = &mut *lock(&self.0.checks);
        let mut store = self.store();
        let revision = store.revision()?;
        if let Some(checked) = checks.checked_at(revision) {
            return Ok(checked);
        }
        let plan = store.plan()?.clone();
        let journal = checks.journal(store)?;
        let earlier = checks.checked.as_ref().map(|checked| &checked.proofs);
        let proofs = Proofs::new(journal, &plan, earlier);
        let evidence = Evidence {
            confirmed: proofs.proven(),
        };
        let findings = lock(&self.0.rules).checker().check(&plan, &evidence);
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

    /// For a screen that shows some records of one kind. It does not wait for the findings and
    /// proofs of thousands of sirens.
    pub(crate) fn checked_for(&self, kind: RecordKind) -> Result<CheckedKind> {
        if kind == RecordKind::Siren {
            return self.checked_for_sirens();
        }
        let mut store = self.store();
        let (revision, plan) = (store.revision()?, store.plan()?.clone());
        drop(store);
        let outline = lock(&self.0.rules).outline(revision, &plan);
        Ok(CheckedKind::OtherRecords(outline))
    }

    fn checked_for_sirens(&self) -> Result<CheckedKind> {
        let checks = &mut *lock(&self.0.checks);
        let mut store = self.store();
        let revision = store.revision()?;
        if let Some(checked) = checks.checked_at(revision) {
            return Ok(CheckedKind::Whole(checked));
        }
        let plan = store.plan()?.clone();
        let journal = checks.journal(store)?;
        let outline = lock(&self.0.rules).outline(revision, &plan);
        let proofs = ShownProofs::new(journal, plan);
        Ok(CheckedKind::Sirens(outline, Box::new(proofs)))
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
