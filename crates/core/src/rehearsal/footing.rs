//! What a rehearsal rests on.
//!
//! A passed rehearsal of the plan says nothing about a controller that holds something else, so
//! every result carries this.

use serde::Serialize;
use ts_rs::TS;

use super::Fleet;
use crate::text;
use crate::text::Text;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Footing {
    /// What the controllers were found to hold, and not the plan.
    pub held: bool,
    /// Those that are neither out of service nor analogue.
    pub sirens: usize,
    /// Of those, how many have parameters to rehearse on.
    pub known: usize,
    /// Of those, how many are proven to hold today's plan.
    pub proven: usize,
    /// Of all that count, how many are ready.
    pub ready: usize,
    pub text: Text,
}

impl Fleet<'_> {
    pub fn footing(&self) -> Footing {
        let sirens = self.sirens.len();
        let known = self
            .sirens
            .iter()
            .filter(|member| member.parameters.is_some())
            .count();
        let proven = self.sirens.iter().filter(|member| member.is_proven).count();
        let ready = self.sirens.iter().filter(|member| member.is_ready).count();
        let text = if self.is_held {
            text!("rehearsal-rests-on-held", sirens, ready)
        } else {
            text!("rehearsal-rests-on-plan", sirens, ready)
        };
        Footing {
            held: self.is_held,
            sirens,
            known,
            proven,
            ready,
            text,
        }
    }
}
