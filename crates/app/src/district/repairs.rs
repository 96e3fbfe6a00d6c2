//! How many more people each repair would warn. The overview, the readiness and the route all
//! order their work by it.

use alarmwart_core::coverage::{
    self, Basis, Coverage, Hearing, Population, SirenCoverage, is_meant_to_warn,
};
use alarmwart_core::plan::Siren;
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::types::Name;

use super::{Checked, OpenDistrict};
use crate::Result;

impl OpenDistrict {
    pub(crate) fn population(&self) -> Result<Option<Population>> {
        self.read(|store| Ok(store.population()?))
    }
}

impl Checked {
    pub(crate) fn hearing(&self, siren: &Siren, basis: Basis) -> Hearing {
        basis.hearing(&self.plan, siren, || {
            self.all_readiness()[&siren.id].state == ReadinessState::Ready
        })
    }
}

pub(crate) struct Repairs<'a> {
    checked: &'a Checked,
    /// Who is reached by the sirens that are ready. `None` without a population.
    today: Option<Coverage>,
}

impl<'a> Repairs<'a> {
    pub fn of(checked: &'a Checked, population: Option<&Population>) -> Self {
        let level = coverage::needed_level_db(&checked.plan.district);
        let today = population.map(|population| {
            Coverage::estimate(&checked.plan, &population.cells, level, |siren| {
                checked.hearing(siren, Basis::Ready)
            })
        });
        Self { checked, today }
    }

    pub fn today(&self) -> Option<&Coverage> {
        self.today.as_ref()
    }

    /// Returns how many more people would be reached if all these sirens were ready. `None` if all
    /// are ready already, or if that is known for none of them.
    pub fn would_reach<'b>(&self, sirens: impl IntoIterator<Item = &'b Name>) -> Option<u64> {
        let today = self.today()?;
        let repairable = sirens.into_iter().filter_map(|id| self.repairable(id));
        let repairable = Vec::from_iter(repairable);
        (!repairable.is_empty()).then(|| today.gain_of(repairable))
    }

    fn repairable(&self, id: &Name) -> Option<&SirenCoverage> {
        let plan = &self.checked.plan;
        let is_ready = self.checked.readiness(id)?.state == ReadinessState::Ready;
        if is_ready || !is_meant_to_warn(plan, plan.sirens.get(id)?) {
            return None;
        }
        // They are in the plan's order, which is that of their ids.
        let sirens = &self.today()?.sirens;
        let index = sirens.binary_search_by(|siren| siren.id.cmp(id)).ok()?;
        sirens.get(index).filter(|siren| siren.circle().is_some())
    }
}
