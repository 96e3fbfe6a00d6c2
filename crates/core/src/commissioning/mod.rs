//! What a site still needs before it goes into service, and how far a district has come.
//!
//! The checklist and the rules about sites share one judgement: a rule reports the unmet items of its topic.

mod approval;
mod checklist;
mod equipment;
mod example;
mod identity;
mod rating;

pub use checklist::{Checklist, ChecklistItem, Requirement, Standing};
pub use example::commission_fictitiously;
pub use identity::propose_opta;
pub use rating::{BurglaryClass, EnergyGroup, ImpactRating, IngressRating, RatingError, Watts, decimal};
