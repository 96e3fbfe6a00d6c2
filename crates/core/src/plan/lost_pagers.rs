//! Keeps a pager's status in step with its recorded losses.

use std::sync::Arc;

use super::{LostItem, Pager, PagerStatus, Record};

impl Pager {
    /// Whether a loss of the device itself is recorded, and no recovery.
    pub(crate) fn is_missing(&self) -> bool {
        self.losses
            .iter()
            .any(|loss| loss.item == LostItem::Device && loss.recovered_on.is_none())
    }

    /// By its status or by its losses. A plan file or a merge may leave the two at odds.
    pub fn is_lost(&self) -> bool {
        self.status == PagerStatus::Lost || self.is_missing()
    }

    /// Whether it lies ready to be issued.
    pub fn is_spare(&self) -> bool {
        self.status == PagerStatus::Spare && !self.is_missing()
    }
}

impl Record {
    /// For an edit of a pager that left its status alone: recording its loss makes it lost, and
    /// recording its recovery makes it a spare, since its card may have been barred meanwhile.
    pub fn follow_losses(&mut self, before: &Self) {
        let (Self::Pager(after), Self::Pager(before)) = (self, before) else {
            return;
        };
        if after.status != before.status || after.is_missing() == before.is_missing() {
            return;
        }
        if after.is_missing() {
            Arc::make_mut(after).status = PagerStatus::Lost;
        } else if after.status == PagerStatus::Lost {
            Arc::make_mut(after).status = PagerStatus::Spare;
        }
    }
}
