//! Both ends of a PEI without hardware.

mod controller;
mod habit;
mod radio;
mod terminal;

pub use controller::Output;
pub use habit::Habit;
pub use radio::serve_radio;
