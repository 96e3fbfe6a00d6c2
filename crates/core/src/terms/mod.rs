//! Small vocabularies of the trade that several floors share.
//!
//! The states' data and the model both name them, so they lie below both. Each is public only in
//! the module whose subject it belongs to, such as `rules::Severity`.

mod group_use;
mod office;
mod rating;
mod requirement;
mod severity;
mod sound;
mod status;

pub use group_use::GroupUse;
pub use office::Office;
pub use rating::{
    BurglaryClass, EnergyGroup, ImpactRating, IngressRating, RatingError, Watts, decimal,
};
pub use requirement::Requirement;
pub use severity::Severity;
pub use sound::{Decibels, MeasureError, Metres};
pub use status::StatusCode;
