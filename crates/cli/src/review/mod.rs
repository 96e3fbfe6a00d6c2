//! Judging a district without touching a device.

pub(crate) mod findings;
mod overview;
pub(crate) mod readiness;
mod rehearsal;
mod report;

crate::command::commands! {
    overview { Overview, Space }
    readiness { Readiness }
    findings { Check, Fix, Waive }
    rehearsal { Rehearse, Warntag }
    report { Report }
}
