//! The ways in which controllers differ at their PEI.

alarmwart_core::coded_enum! {
    /// Something that the standard allows a controller, or that real ones are reported to do.
    pub enum Habit as "habit" {
        /// Feedback to the sender goes inside an answer to the callout.
        CalloutAnswer = "callout-answer",
        /// It goes there, and as a plain status too.
        BothForms = "both-forms",
        /// It reports in text messages of its own wording.
        TextReplies = "text-replies",
        LongIdentities = "long-identities",
        AwaitsPrompt = "awaits-prompt",
        SplitsHex = "splits-hex",
        /// It sends a message again unless the radio reports that it went out.
        NeedsSentReport = "needs-sent-report",
        /// It works only with a radio that answers `AT+CMGS=?`.
        AsksTestForms = "asks-test-forms",
        /// It works only with a radio that confirms the routing.
        ChecksRouting = "checks-routing",
        SlowStart = "slow-start",
        NeverRegisters = "never-registers",
        /// It polls the radio, and takes no more callouts once a poll goes unanswered.
        Polls = "polls",
    }
}
