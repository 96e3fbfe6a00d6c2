//! Things that are due later.

use std::collections::VecDeque;
use std::time::Duration;

/// Ordered by time, and by insertion within one instant.
#[derive(Debug, Clone)]
pub(super) struct Schedule<T>(VecDeque<(Duration, T)>);

impl<T> Schedule<T> {
    pub fn new() -> Self {
        Self(VecDeque::new())
    }

    pub fn add(&mut self, at: Duration, item: T) {
        self.0
            .insert(self.0.partition_point(|(due, _)| *due <= at), (at, item));
    }

    pub fn next_due(&self) -> Option<Duration> {
        self.0.front().map(|(due, _)| *due)
    }

    pub fn take_due(&mut self, now: Duration) -> Option<(Duration, T)> {
        self.0.pop_front_if(|(due, _)| *due <= now)
    }

    /// When the last such item is due.
    pub fn last(&self, is_such: impl Fn(&T) -> bool) -> Option<Duration> {
        self.0
            .iter()
            .rev()
            .find(|(_, item)| is_such(item))
            .map(|(due, _)| *due)
    }

    /// Says whether there was any such item.
    pub fn cancel(&mut self, is_such: impl Fn(&T) -> bool) -> bool {
        let before = self.0.len();
        self.0.retain(|(_, item)| !is_such(item));
        self.0.len() < before
    }
}
