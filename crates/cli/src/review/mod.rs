//! Judging a district without touching a device.

pub(crate) mod findings;
mod overview;
mod rehearsal;
mod report;

crate::command::commands! {
    overview { Overview, Space }
    findings { Check, Fix, Waive }
    rehearsal { Rehearse, Warntag }
    report { Report }
}
