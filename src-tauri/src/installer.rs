//! Carries a bench test's question to the page, and the answer back.

use std::sync::Mutex;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

use alarmwart_app::Canceller;
use alarmwart_app::commissioning::radio::{InstallerAnswer, Question};

use crate::desktop::lock;

#[derive(Default)]
pub struct Installer(Mutex<Option<Asked>>);

struct Asked {
    question: Question,
    answer_to: Sender<Option<InstallerAnswer>>,
}

impl Installer {
    /// Waits for the answer, or until the test is paused.
    pub fn ask(&self, question: Question, canceller: &Canceller) -> Option<InstallerAnswer> {
        let (answer_to, receiver) = channel();
        *lock(&self.0) = Some(Asked {
            question,
            answer_to,
        });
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
        lock(&self.0).as_ref().map(|asked| asked.question.clone())
    }

    pub fn answer(&self, answer: Option<InstallerAnswer>) {
        if let Some(asked) = lock(&self.0).take() {
            // The test may have been paused meanwhile.
            let _ = asked.answer_to.send(answer);
        }
    }
}
