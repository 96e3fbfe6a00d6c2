//! How a siren's values get into its controller. That follows from the controller's type.

use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::proof::{Journal, Source};
use serde::Serialize;
use ts_rs::TS;

use super::by_hand::makers_file::layout_of;
use super::connection;

/// The way on which the commissioning path opens.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "by", rename_all = "kebab-case")]
pub enum SetUpWay {
    /// The maker's tool loads a file that Alarmwart writes.
    File,
    /// Over the service port, by the description with this id if the type is named after one.
    Driver { device: Option<String> },
    /// The values are typed into the maker's tool.
    Sheet,
}

impl SetUpWay {
    /// Returns None for a siren that has no controller type.
    ///
    /// A type has a driver if it has the name or id of a description, or if a siren of the type
    /// was read over its service port.
    pub(super) fn of(plan: &Plan, journal: &Journal, siren: &Siren) -> Option<Self> {
        let name = siren.controller_type.as_ref()?;
        if layout_of(plan, siren).is_some() {
            return Some(Self::File);
        }
        let mut descriptions = connection::descriptions().into_iter();
        let device = descriptions.find(|kind| {
            [&kind.id, &kind.name]
                .iter()
                .any(|known| known.eq_ignore_ascii_case(name))
        });
        let mut of_type = plan
            .sirens
            .iter()
            .filter(|other| other.controller_type.as_ref() == Some(name));
        if device.is_some() || of_type.any(|other| was_read_back(journal, other)) {
            return Some(Self::Driver {
                device: device.map(|kind| kind.id),
            });
        }
        Some(Self::Sheet)
    }
}

/// Returns whether a siren's controller was ever read over its service port.
pub(super) fn was_read_back(journal: &Journal, siren: &Siren) -> bool {
    let mut evidence = journal.evidence(&siren.id).iter();
    evidence.any(|evidence| evidence.source() == Some(Source::ReadBack))
}
