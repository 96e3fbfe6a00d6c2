//! The jobs that are running. None is cut off: it is cancelled, and then waited for.
//!
//! A cancelled write still finishes or rolls back, and a cancelled bench test is kept as paused.

use std::collections::{HashMap, HashSet};
use std::sync::{Condvar, Mutex, PoisonError};

use alarmwart_app::Canceller;

use crate::desktop::lock;

#[derive(Default)]
pub struct Jobs {
    state: Mutex<State>,
    one_ended: Condvar,
}

#[derive(Default)]
struct State {
    cancellers: HashMap<u32, Canceller>,
    running: HashSet<u32>,
    /// The page has been told that the user wants to close, and has not answered.
    is_asking: bool,
}

impl Jobs {
    /// The same canceller for whoever comes first: the job, or the wish to cancel it.
    pub fn canceller(&self, job: u32) -> Canceller {
        lock(&self.state).cancellers.entry(job).or_default().clone()
    }

    pub fn start(&self, job: u32) -> Canceller {
        lock(&self.state).running.insert(job);
        self.canceller(job)
    }

    pub fn end(&self, job: u32) {
        let mut state = lock(&self.state);
        state.cancellers.remove(&job);
        state.running.remove(&job);
        self.one_ended.notify_all();
    }

    /// Whether a wish to close is for the page to confirm, which may have a job running or typed
    /// text to save. A second wish is not, since the page may be beyond answering.
    pub fn must_ask(&self) -> bool {
        let mut state = lock(&self.state);
        state.is_asking = !state.is_asking;
        state.is_asking
    }

    pub fn stay_open(&self) {
        lock(&self.state).is_asking = false;
    }

    pub fn cancel_all(&self) {
        for canceller in lock(&self.state).cancellers.values() {
            canceller.cancel();
        }
    }

    /// Returns once every job has wound up.
    pub fn stop_all(&self) {
        self.cancel_all();
        let state = lock(&self.state);
        let waited = self
            .one_ended
            .wait_while(state, |state| !state.running.is_empty());
        drop(waited.unwrap_or_else(PoisonError::into_inner));
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};
    use std::thread;

    use super::Jobs;

    #[test]
    fn closing_asks_once_and_waits_for_a_job_to_wind_up() {
        let jobs = Jobs::default();
        jobs.canceller(9).cancel();
        assert!(super::lock(&jobs.state).running.is_empty());

        let canceller = jobs.start(1);
        assert!(jobs.must_ask());
        jobs.stay_open();
        assert!(jobs.must_ask());
        assert!(!jobs.must_ask());

        let rolled_back = AtomicBool::new(false);
        thread::scope(|scope| {
            scope.spawn(|| {
                while !canceller.is_cancelled() {
                    thread::yield_now();
                }
                rolled_back.store(true, Ordering::SeqCst);
                jobs.end(1);
            });
            jobs.stop_all();
            assert!(rolled_back.load(Ordering::SeqCst));
        });
    }
}
