//! The installer's work at a siren.

mod bench;
mod by_hand;
mod controllers;
mod firm;
mod makers_file;
mod messages;
mod programming;
pub mod proof;
mod radio;
mod runs;
mod simulation;
mod site;
mod transcript;

crate::command::commands! {
    proof { Proof }
    runs { Route, Runs }
    controllers { Ports, Status, Devices }
    programming { Program, Verify, Restore, Adopt }
    by_hand { Sheet, Confirm }
    makers_file { LearnFile, WriteFile, WriteFiles, PracticeFile }
    radio { Radio, Survey }
    messages { Decode, Monitor }
    bench { BenchTest }
    transcript { Transcript }
    site { Site }
    firm { Firm }
    simulation { VirtualTse, VirtualRadio }
}
