crate::coded_enum! {
    pub enum GroupUse as "group-use" {
        Fire = "fire",
        Rescue = "rescue",
        Statewide = "statewide",
        Sirens = "sirens",
    }
}

impl GroupUse {
    /// One of the two groups on which a district alerts its own pagers (BY 2.3.1.1).
    pub fn is_regional(self) -> bool {
        matches!(self, Self::Fire | Self::Rescue)
    }
}
