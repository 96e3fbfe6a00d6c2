crate::coded_enum! {
    /// How grave a finding is.
    pub enum Severity as "severity" {
        Warning = "warning",
        Error = "error",
    }
}
