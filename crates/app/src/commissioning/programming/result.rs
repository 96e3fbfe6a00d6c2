//! What a run shows the user.

use alarmwart_core::difference::{Edit, Pairing};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_device::{Condition, Identity, Outcome};
use serde::Serialize;
use ts_rs::TS;

use super::Purpose;
use crate::Error;
use crate::commissioning::proof::SirenProof;

/// One parameter as the controller holds it and as it should be, in numbers and in words.
#[derive(Clone, Debug, Serialize, TS)]
pub struct Comparison {
    pub edit: Edit,
    pub subject: Text,
    pub before: Option<Text>,
    pub after: Option<Text>,
    pub values: Pairing,
}

impl Comparison {
    pub(crate) fn of(values: Pairing) -> Self {
        let [before, after] = values.values();
        Self {
            edit: values.edit(),
            subject: values.subject(),
            before,
            after,
            values,
        }
    }

    /// Returns what a sheet asks for. A value that is merely unconfirmed may be there already.
    pub(crate) fn task(&self) -> Text {
        if self.edit == self.values.edit() {
            self.edit.label()
        } else {
            text!("sheet-enter-or-check")
        }
    }

    pub(crate) fn all(pairings: Vec<Pairing>) -> Vec<Self> {
        pairings.into_iter().map(Self::of).collect()
    }
}

/// What was found on a controller and, once the run is over, what became of it.
#[derive(Clone, Debug, Serialize, TS)]
pub struct RunResult {
    pub siren: Name,
    pub purpose: Purpose,
    pub device: Identity,
    /// The controller is a virtual one, so the run says nothing about the siren.
    pub practice: bool,
    pub conditions: Vec<Condition>,
    /// What differed when the controller was read.
    pub differences: Vec<Comparison>,
    pub unchanged: Vec<Comparison>,
    /// What the controller cannot hold or holds unreadably.
    pub notes: Vec<Text>,
    /// Changes with what was read and with what would be written, so that consent can be tied to
    /// both.
    pub fingerprint: String,
    /// Absent while nothing has been done.
    pub outcome: Option<Outcome>,
    pub summary: Option<Text>,
    /// What the installer must do after a failed write.
    pub next_step: Option<Text>,
    /// What still differs after a failed write.
    pub remaining: Vec<Comparison>,
    pub error: Option<Error>,
    /// Where the siren stands afterwards. Practice has no bearing on that.
    pub proof: Option<SirenProof>,
}
