//! Everything at a PEI: reading a radio, the signal survey, the monitor and the bench test.

mod bench;
mod messages;
mod past_tests;
mod reading;
mod recorder;
mod rig;
mod survey;

pub use super::connection::PeiLine;
use alarmwart_core::plan::Plan;
use alarmwart_core::types::Name;
use alarmwart_device::pei::{Radio, RadioError};
pub use alarmwart_device::pei::{RadioReading, Reception};
use alarmwart_device::transcript::Peer;
pub use bench::{
    BenchEvent, BenchRequest, BenchScope, InstallerAnswer, Question, bench_plan, bench_steps,
    bench_test, run_bench_test,
};
pub use messages::{decode, monitor};
pub(crate) use past_tests::BenchFact;
pub use past_tests::{BenchResults, PastTest, tests};
pub use reading::{RadioComparison, adopt, adopt_if_certain, compare, read, record};
pub use recorder::siren_with_identity;
pub use survey::{TypedReading, add_survey_reading, measure, meter};

use crate::commissioning::connection::{PRACTICE_PORT, open_dialogue, practice};
use crate::{Error, ErrorKind, Result};

impl PeiLine {
    /// The practice port's radio belongs to `siren`, and receives the plan's alarms.
    async fn radio(&self, peer: Peer, plan: Option<&Plan>, siren: Option<&Name>) -> Result<Radio> {
        Ok(Radio::new(if self.port == PRACTICE_PORT {
            practice::radio(plan, siren)
        } else {
            open_dialogue(&self.port, self.line(), &peer).await?
        }))
    }
}

impl From<RadioError> for Error {
    fn from(cause: RadioError) -> Self {
        Self::new(ErrorKind::Device, &cause)
    }
}
