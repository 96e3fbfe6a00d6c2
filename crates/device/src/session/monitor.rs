//! Progress out, cancelling in.

use std::sync::Arc;

use tokio_util::sync::CancellationToken;

alarmwart_core::coded_enum! {
    #[ts(rename = "ProgrammingPhase")]
    pub enum Phase as "device-phase" {
        Reading = "reading",
        Writing = "writing",
        Verifying = "verifying",
        RollingBack = "rolling-back",
    }
}

#[derive(Clone)]
pub struct Monitor {
    pub(super) cancel: CancellationToken,
    progress: Arc<dyn Fn(Phase, usize, usize) + Send + Sync>,
}

impl Monitor {
    /// `progress` is told the phase, how many registers of it are done, and how many there are.
    pub fn new(
        cancel: CancellationToken,
        progress: impl Fn(Phase, usize, usize) + Send + Sync + 'static,
    ) -> Self {
        Self {
            cancel,
            progress: Arc::new(progress),
        }
    }

    pub(super) fn report(&self, phase: Phase, done: usize, total: usize) {
        (self.progress)(phase, done, total);
    }
}

/// Tells no one and is never cancelled.
impl Default for Monitor {
    fn default() -> Self {
        Self::new(CancellationToken::new(), |_, _, _| {})
    }
}
