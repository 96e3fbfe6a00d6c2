//! All that differs from one federal state to the next.
//!
//! Each state is one module that fills in a [`Regulation`]. Everything else asks
//! `Plan::regulation` and never compares a [`State`], so a further state is one new file that is
//! listed here. `fictitious.rs` is such a file, and tests that it is enough.

pub mod bw;
pub mod by;
mod clause;
mod dispatch_centre;
#[cfg(test)]
mod fictitious;
pub mod nw;
mod other;
mod regulation;
mod site_terms;

pub(crate) use clause::Clause;
pub use dispatch_centre::DispatchCentre;
pub use regulation::{AreaNaming, Bounds, PredefinedAddresses, Regulation};
pub(crate) use site_terms::{BackupPower, Enclosure, Protection, SiteTerms};

use crate::types::Issi;

crate::coded_enum! {
    /// The default is what a form or a command offers first.
    #[derive(Default)]
    pub enum State as "state" {
        #[default]
        Bavaria = "BY",
        BadenWuerttemberg = "BW",
        NorthRhineWestphalia = "NW",
        Other = "other",
        Fictitious = "XX" if test,
    }
}

impl State {
    pub fn regulation(self) -> &'static Regulation {
        match self {
            Self::Bavaria => &by::REGULATION,
            Self::BadenWuerttemberg => &bw::REGULATION,
            Self::NorthRhineWestphalia => &nw::REGULATION,
            Self::Other => &other::REGULATION,
            #[cfg(test)]
            Self::Fictitious => &fictitious::REGULATION,
        }
    }
}

/// The MoWaS senders that some state has published. Districts elsewhere get theirs from the BBK,
/// so there these are offered and never assumed.
pub fn published_mowas_senders() -> Vec<Issi> {
    let mut senders = Vec::new();
    for state in State::ALL {
        for issi in state.regulation().mowas_senders {
            if !senders.contains(issi) {
                senders.push(*issi);
            }
        }
    }
    senders
}
