//! The ways in which controllers differ at their PEI. The tests run a full bench test against each.

alarmwart_core::coded_enum! {
    /// Something that the standard allows a controller, or that real ones are reported to do.
    pub enum Habit as "habit" {
        /// Feedback to the sender goes inside an answer to the callout.
        CalloutAnswer = "callout-answer",
        /// It goes there, and as a plain status too.
        BothForms = "both-forms",
        /// It reports in text messages of its own wording.
        TextReplies = "text-replies",
        /// It writes country and network in front of an identity.
        LongIdentities = "long-identities",
        /// It waits for `> ` before it sends a message's hex.
        AwaitsPrompt = "awaits-prompt",
        /// It sends a message's hex in two lines.
        SplitsHex = "splits-hex",
        /// It sends a message again unless the radio reports that it went out.
        NeedsSentReport = "needs-sent-report",
        /// It works only with a radio that answers `AT+CMGS=?`.
        AsksTestForms = "asks-test-forms",
        /// It works only with a radio that confirms the routing.
        ChecksRouting = "checks-routing",
        /// It is deaf for its first 20 s.
        SlowStart = "slow-start",
        /// It never sends `AT+CTSP`.
        NeverRegisters = "never-registers",
        /// It polls the radio, and takes no more callouts once a poll goes unanswered.
        Polls = "polls",
    }
}
