//! What a list or a form is made from: the plan, and a check that may be older than the plan.
//!
//! Typing never waits for the check. So cells and fields come from the plan as it is now, and
//! marks and findings from the last check that has ended. The window says so until the two agree.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::rules::{Finding, Severity};
use alarmwart_core::types::{Day, Name};

use crate::journal::next_service;
use crate::{Checked, OpenDistrict, Result, clock};

pub(super) struct Snapshot {
    /// For the identities of the records in a saved table.
    pub district: OpenDistrict,
    pub revision: u64,
    pub plan: Plan,
    /// None until the district's first check has ended.
    pub checked: Option<Arc<Checked>>,
    /// Those of the kind that is listed. Few views show them, so they are read when first asked for.
    next_services: OnceLock<Result<BTreeMap<Name, Day>>>,
}

impl Snapshot {
    /// Takes the last check as it is.
    pub fn at_once(district: &OpenDistrict) -> Result<Self> {
        let checked = district.last_checked();
        district.read(|store| {
            Ok(Self {
                district: district.clone(),
                revision: store.revision()?,
                plan: store.plan()?.clone(),
                checked,
                next_services: OnceLock::new(),
            })
        })
    }

    /// Waits for the check of the plan as it is now.
    pub fn checked(district: &OpenDistrict) -> Result<Self> {
        let checked = district.checked()?;
        Ok(Self {
            district: district.clone(),
            revision: checked.revision,
            plan: checked.plan.clone(),
            checked: Some(checked),
            next_services: OnceLock::new(),
        })
    }

    /// Returns when a device is next due for maintenance.
    pub fn next_service(&self, device: &RecordKey) -> Result<Option<Day>> {
        let read = || {
            self.district
                .read(|store| next_service::of_all(store, device.kind()))
        };
        match self.next_services.get_or_init(read) {
            Ok(days) => Ok(device.name().and_then(|id| days.get(id)).copied()),
            Err(error) => Err(error.clone()),
        }
    }

    /// Returns whether the check is missing, or of another revision or day.
    pub fn is_rechecking(&self) -> bool {
        let checked = self.checked.as_ref();
        checked.is_none_or(|checked| {
            checked.revision != self.revision || checked.today != clock::today()
        })
    }

    /// Returns what the check found about a record and the shared ones that bear on it, the worst
    /// first.
    pub fn findings_affecting(&self, key: &RecordKey) -> Vec<&Finding> {
        match &self.checked {
            Some(checked) => checked.findings.affecting(&checked.plan, key),
            None => Vec::new(),
        }
    }

    /// Returns the worst of those findings that is not waived.
    pub fn worst_affecting(&self, key: &RecordKey) -> Option<Severity> {
        let checked = self.checked.as_ref()?;
        checked.findings.worst_affecting(&checked.plan, key)
    }
}
