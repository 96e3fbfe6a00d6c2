//! What only the district knows.

use std::collections::BTreeMap;

use serde::Serialize;
use ts_rs::TS;

use crate::plan::SirenStatus;
use crate::state::AreaNaming;
use crate::text;
use crate::text::Text;
use crate::types::{Gssi, Issi, Name, Note};

/// An answer is used only where the plan lacks what it is about.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Answers {
    pub mowas_sirens: Option<MowasSirens>,
    pub gssi: Option<Gssi>,
    pub dispatch: Option<Issi>,
    pub status_target: Option<Issi>,
    pub mowas: Vec<Issi>,
    /// The address of the district-level area, without a programme's prefix.
    pub district_loop: Option<u64>,
    /// Gemeindenummern, by the municipalities' names.
    pub municipality_numbers: BTreeMap<Name, u64>,
    /// The headings of the kept columns that hold addresses. An empty list says that none does.
    pub address_columns: Option<Vec<Name>>,
    pub status: Option<SirenStatus>,
    pub triggering: Option<ListedTriggering>,
}

crate::coded_enum! {
    /// How the sirens of a list are triggered that does not say so itself.
    pub enum ListedTriggering as "triggering" {
        Analogue = "analogue",
        Parallel = "parallel",
        Digital = "digital",
        /// Those with an ISSI are digital, and the others analogue.
        ByIssi = "by-issi",
    }
}

crate::coded_enum! {
    /// Which sirens MoWaS triggers.
    pub enum MowasSirens as "mowas-sirens" {
        All = "all",
        None = "none",
    }
}

crate::coded_enum! {
    /// In the order in which they are asked. A code is also the command line's flag for the answer.
    #[ts(rename = "QuestionTopic")]
    pub enum Topic as "question" {
        Status = "status",
        Triggering = "triggering",
        AddressColumn = "address-column",
        MowasSirens = "mowas-sirens",
        Gssi = "gssi",
        Dispatch = "dispatch",
        StatusTarget = "status-target",
        Mowas = "mowas",
        DistrictLoop = "district-loop",
        MunicipalityNumber = "municipality-number",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "CompletionQuestion")]
pub struct Question {
    pub topic: Topic,
    /// Whose number is asked for.
    pub municipality: Option<Name>,
    /// The headings of the kept columns that are asked about.
    pub columns: Vec<Name>,
    pub text: Text,
}

impl Question {
    fn about(topic: Topic, text: Text) -> Self {
        Self {
            topic,
            municipality: None,
            columns: Vec::new(),
            text,
        }
    }

    pub(super) fn status(count: usize) -> Self {
        Self::about(Topic::Status, text!("ask-status", count))
    }

    pub(super) fn triggering(count: usize) -> Self {
        Self::about(Topic::Triggering, text!("ask-triggering", count))
    }

    pub(super) fn mowas_sirens(count: usize) -> Self {
        Self::about(Topic::MowasSirens, text!("ask-mowas-sirens", count))
    }

    pub(super) fn gssi() -> Self {
        Self::about(Topic::Gssi, text!("ask-gssi"))
    }

    pub(super) fn dispatch() -> Self {
        Self::about(Topic::Dispatch, text!("ask-dispatch"))
    }

    pub(super) fn status_target() -> Self {
        Self::about(Topic::StatusTarget, text!("ask-status-target"))
    }

    pub(super) fn mowas() -> Self {
        Self::about(Topic::Mowas, text!("ask-mowas"))
    }

    pub(super) fn district_loop(naming: AreaNaming) -> Self {
        let text = match naming {
            AreaNaming::FiveToneLoop => text!("ask-district-loop"),
            _ => text!("ask-district-address"),
        };
        Self::about(Topic::DistrictLoop, text)
    }

    pub(super) fn municipality_number(name: &Name) -> Self {
        Self {
            municipality: Some(name.clone()),
            ..Self::about(
                Topic::MunicipalityNumber,
                text!("ask-municipality-number", name),
            )
        }
    }

    /// `examples` has one cell of each column, by its heading.
    pub(super) fn address_columns(examples: BTreeMap<Name, Note>) -> Self {
        let mut columns = Vec::new();
        for (heading, cell) in &examples {
            columns.push(text!("ask-column-example", heading, cell));
        }
        Self {
            columns: examples.into_keys().collect(),
            ..Self::about(Topic::AddressColumn, text!("ask-address-column", columns))
        }
    }
}
