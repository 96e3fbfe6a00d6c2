//! A siren's site as a form, what it still needs before it goes into service, and how far a
//! district has come.

mod address_space;
mod answer;
mod conversion;
mod details;
mod example;
mod form;
mod progress;

pub use address_space::{AddressRun, AddressSpace, AddressUse, UsedAddress, address_space};
pub use answer::{DetailValue, SiteChoice, SiteInput};
pub use conversion::{Conversion, ConversionCount, MunicipalityConversion, conversion};
pub use details::Detail;
pub use example::commission_fictitiously;
pub use form::{SiteField, SiteSection, SiteTopic};
pub use progress::{
    Assurance, MunicipalityProgress, Progress, SirenProgress, Stage, Tally, progress,
};

pub use crate::checklist::{Checklist, ChecklistItem, Fulfilment, propose_opta};
#[allow(deprecated)]
pub use crate::renamed::Standing;
pub use crate::terms::{
    BurglaryClass, EnergyGroup, ImpactRating, IngressRating, RatingError, Requirement, Watts,
    decimal,
};
