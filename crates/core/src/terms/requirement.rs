crate::coded_enum! {
    /// Something that a state may ask of a siren's site.
    pub enum Requirement as "requirement" {
        InterferenceCheck = "interference-check",
        Position = "position",
        Survey = "survey",
        Mounting = "mounting",
        Ingress = "ingress",
        Impact = "impact",
        Burglary = "burglary",
        DoorContact = "door-contact",
        AntennaLine = "antenna-line",
        BackupPower = "backup-power",
        RadioFixed = "radio-fixed",
        RadioCertified = "radio-certified",
        RadioNoControlHead = "radio-no-control-head",
        RadioNoVoice = "radio-no-voice",
        RadioAwake = "radio-awake",
        RadioGroups = "radio-groups",
        SecurityCard = "security-card",
        Opta = "opta",
        Programmed = "programmed",
        TransmitPower = "transmit-power",
        Certificate = "certificate",
        Approval = "approval",
        Register = "register",
        LossReported = "loss-reported",
    }
}
