//! What a site still needs before it goes into service, and how far a district has come.
//!
//! The checklist and the rules about sites share one judgement: a rule reports the unmet items of
//! its topic. What is asked in which state stands in the [state](crate::state)'s module.

mod address_space;
mod answer;
mod approval;
mod checklist;
mod equipment;
mod example;
mod form;
mod identity;
mod lost_pagers;
mod progress;
mod rating;

pub use crate::renamed::Standing;
pub use address_space::{AddressRun, AddressSpace, AddressUse, UsedAddress};
pub use answer::{SiteChoice, SiteInput};
pub use checklist::{Checklist, ChecklistItem, Fulfilment, Requirement};
pub use example::commission_fictitiously;
pub use form::{SiteField, SiteSection, SiteTopic};
pub(crate) use identity::LOSS_PASSAGE;
pub use identity::propose_opta;
pub use progress::{Assurance, MunicipalityProgress, Progress, SirenProgress, Stage, Tally};
pub use rating::{
    BurglaryClass, EnergyGroup, ImpactRating, IngressRating, RatingError, Watts, decimal,
};
