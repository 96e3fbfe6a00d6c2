//! Judging a district without touching a device.

mod coverage;
pub(crate) mod findings;
mod overview;
pub(crate) mod readiness;
mod rehearsal;
mod report;
mod rules;

crate::command::commands! {
    overview { Overview, Space }
    readiness { Readiness }
    coverage { Coverage }
    findings { Check, Fix, Waive }
    rules { Rules }
    rehearsal { Rehearse, Warntag }
    report { Report }
}
