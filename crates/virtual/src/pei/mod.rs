//! Both ends of a PEI without hardware.

mod controller;
mod radio;

pub use controller::Output;
pub use radio::serve_radio;
