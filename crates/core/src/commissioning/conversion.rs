//! How far a district has come from analogue to digital triggering.

use std::collections::BTreeMap;

use serde::Serialize;
use ts_rs::TS;

use crate::plan::{Plan, SirenStatus, Triggering};
use crate::text;
use crate::text::{Text, natural};
use crate::types::Note;

/// The sirens that are not out of service, by how they are triggered.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct ConversionCount {
    pub analogue: usize,
    pub parallel: usize,
    pub digital: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct MunicipalityConversion {
    /// None for the sirens that name no municipality.
    pub name: Option<Note>,
    #[serde(flatten)]
    pub count: ConversionCount,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Conversion {
    pub total: ConversionCount,
    pub municipalities: Vec<MunicipalityConversion>,
    /// Some siren still has an analogue receiver. Otherwise there is nothing to show.
    pub is_under_way: bool,
    /// The total in words.
    pub summary: Text,
}

impl ConversionCount {
    /// Returns how many sirens can be triggered over TETRA.
    pub fn converted(self) -> usize {
        self.parallel + self.digital
    }

    pub fn all(self) -> usize {
        self.analogue + self.converted()
    }

    fn add(&mut self, triggering: Triggering) {
        match triggering {
            Triggering::Analogue => self.analogue += 1,
            Triggering::Parallel => self.parallel += 1,
            Triggering::Digital => self.digital += 1,
        }
    }
}

/// Counts the sirens of each municipality, and of the district, by how they are triggered.
pub fn conversion(plan: &Plan) -> Conversion {
    let mut total = ConversionCount::default();
    let mut counts = BTreeMap::<_, ConversionCount>::new();
    for siren in plan.sirens.iter() {
        if siren.status != SirenStatus::OutOfService {
            total.add(siren.triggering);
            let count = counts.entry(plan.municipality_of(siren)).or_default();
            count.add(siren.triggering);
        }
    }
    let mut municipalities: Vec<_> = counts
        .into_iter()
        .map(|(name, count)| MunicipalityConversion { name, count })
        .collect();
    municipalities
        .sort_by_cached_key(|place| (place.name.is_none(), place.name.as_deref().map(natural)));
    Conversion {
        total,
        municipalities,
        is_under_way: total.digital < total.all(),
        summary: text!(
            "conversion-summary",
            count = total.converted(),
            sirens = total.all()
        ),
    }
}
