//! The program's version and licences, which every build carries within itself.

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Serialize, TS)]
pub struct About {
    pub version: &'static str,
    pub licence: &'static str,
    /// The licences of other people's work that is in the program.
    pub notices: &'static str,
}

pub const ABOUT: About = About {
    version: env!("CARGO_PKG_VERSION"),
    licence: include_str!("../../../LICENSE"),
    notices: include_str!("../../../THIRD-PARTY-NOTICES.txt"),
};
