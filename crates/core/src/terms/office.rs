crate::coded_enum! {
    /// A stop on the way of the radio's registration form, in the order of BY 2.7.9.
    pub enum Office as "office" {
        Operator = "operator",
        TtbKvb = "ttb-kvb",
        TtbIls = "ttb-ils",
        /// The state's Autorisierte Stelle.
        Authorised = "as",
        Bdbos = "bdbos",
        Bnetza = "bnetza",
    }
}
