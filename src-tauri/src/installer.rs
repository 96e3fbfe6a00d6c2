//! Carries a bench test's question to the page, and the answer back.

use std::sync::Mutex;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

use alarmwart_app::Canceller;
use alarmwart_app::commissioning::radio::Question;
use alarmwart_core::bench::Heard;

use crate::desktop::lock;

#[derive(Default)]
pub struct Installer(Mutex<Option<(Question, Sender<Option<Heard>>)>>);

impl Installer {
    /// Waits for the answer, or until the test is paused.
    pub fn ask(&self, question: Question, canceller: &Canceller) -> Option<Heard> {
        let (sender, receiver) = channel();
        *lock(&self.0) = Some((question, sender));
        let answer = loop {
            match receiver.recv_timeout(Duration::from_millis(100)) {
                Err(RecvTimeoutError::Timeout) if !canceller.is_cancelled() => {}
                answer => break answer.ok().flatten(),
            }
        };
        *lock(&self.0) = None;
        answer
    }

    pub fn question(&self) -> Option<Question> {
        lock(&self.0).as_ref().map(|(question, _)| question.clone())
    }

    pub fn answer(&self, heard: Option<Heard>) {
        if let Some((_, sender)) = lock(&self.0).take() {
            // The test may have been paused meanwhile.
            let _ = sender.send(heard);
        }
    }
}
