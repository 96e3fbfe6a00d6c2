//! What a siren or a pager does with a callout. The rehearsal and the virtual controller run this.
//!
//! Time is a [`Duration`](std::time::Duration) since any fixed instant, and chance is a [`Chance`].
//! Both are passed in, so every run can be repeated exactly.

mod callout;
mod chance;
mod condition;
mod event;
mod pager;
mod schedule;
mod siren;

pub use callout::{Callout, Silence};
pub use chance::{Chance, Dice, Longest};
pub use condition::Condition;
pub use event::{Event, Reaction, Timed};
pub use pager::{PagerReaction, PagerReceiver};
pub use siren::SirenReceiver;
