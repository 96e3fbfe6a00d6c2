//! What is proven about a siren's controller.

mod trial;

pub use trial::{Alarm, Expectation, Trial};
