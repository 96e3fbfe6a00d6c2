//! What the headings of a maker's table mean.

use alarmwart_core::coded_enum;
use alarmwart_core::difference::Timing;
use alarmwart_core::text::Language;
use serde::Serialize;
use ts_rs::TS;

use crate::column::{self, simplify};

coded_enum! {
    pub enum MakersColumn as "makers-column" {
        Gssi = "gssi",
        Sub = "sub",
        SubDecimal = "sub-dec",
        SubHex = "sub-hex",
        Programme = "programme",
        Signal = "signal",
        Tone = "on",
        Pause = "off",
        Cycles = "cycles",
        Delayed = "delayed",
        Sender = "sender",
        Mowas = "mowas",
        StatusTarget = "status-target",
        FeedbackTarget = "feedback-target",
        LockTime = "lock-time",
        ReplyWindow = "reply-window",
        StartDelay = "start-delay",
        MultipartWait = "multipart-wait",
        MainsFault = "mains-fault",
        StoredAlarms = "stored-alarms",
        SelfTest = "self-test",
        Setting = "setting",
        Value = "value",
        Active = "active",
        /// The opposite of `Active`: yes switches the row off.
        Blocked = "blocked",
        Ignored = "ignored",
    }
}

/// A heading, and what was made of it.
#[derive(Clone, Debug, Serialize, TS)]
pub struct ReadColumn {
    pub heading: String,
    /// None for a heading that is not known.
    pub column: Option<MakersColumn>,
}

impl MakersColumn {
    /// The headings that it shares with other tables.
    fn shared_headings(self) -> &'static str {
        let (_, headings) = match self {
            Self::Gssi => column::GSSI,
            Self::Sub => column::SUB,
            Self::SubDecimal => column::DEC,
            Self::SubHex => column::HEX,
            Self::Programme => column::PROGRAMME,
            _ => return "",
        };
        headings
    }

    /// The headings that only a maker's tool has for it, as [`squeezed`] leaves them.
    fn headings(self) -> &'static str {
        match self {
            Self::Gssi | Self::SubDecimal | Self::SubHex | Self::Blocked => "",
            Self::Sub => "adresse address sirenenadresse",
            Self::Programme => "funktion function",
            Self::Signal => "signal sirenensignal signalfolge tonfolge muster pattern",
            Self::Tone => "ein an on ton tone tondauer einschaltzeit einzeit",
            Self::Pause => "aus off pause pausendauer ausschaltzeit auszeit",
            Self::Cycles => "zyklen cycles anzahl toene",
            Self::Delayed => "verzoegert delayed verzoegerterstart delayedstart",
            Self::Sender => {
                "issi alarmgeber sender absender alarmgeberissi issialarmgeber senderissi \
                berechtigtealarmgeber berechtigteissi whitelist senders"
            }
            Self::Mowas => "mowas",
            Self::StatusTarget => {
                "statusziel statusziele statustarget statustargets statuszielissi statusempfaenger"
            }
            Self::FeedbackTarget => {
                "rueckmeldeziel rueckmeldeziele feedbacktarget feedbacktargets rueckmeldezielissi"
            }
            Self::LockTime => "sperrzeit locktime",
            Self::ReplyWindow => "antwortfenster replywindow antwortzeitfenster",
            Self::StartDelay => {
                "startverzoegerung laengstestartverzoegerung anlaufverzoegerung startdelay \
                longeststartdelay startdelaymax"
            }
            Self::MultipartWait => "wartezeitaufteilnachrichten multipart multipartwait",
            Self::MainsFault => {
                "netzausfall netzausfallbestaetigung mainsfault mainsfaultconfirmation"
            }
            Self::StoredAlarms => "gespeichertealarme alarmspeicher storedalarms",
            Self::SelfTest => "selbsttest selbsttestintervall selftest selftestinterval",
            Self::Setting => "parameter einstellung setting",
            Self::Value => "wert value",
            Self::Active => "aktiv aktiviert active enabled",
            Self::Ignored => {
                "nr lfdnr no pos position index platz slot zeile name bezeichnung beschreibung \
                description bemerkung kommentar comment remark notiz bereich warnbereich area"
            }
        }
    }

    pub(super) fn of_heading(heading: &str) -> Option<Self> {
        // A value such as "MoWaS 1" is no heading.
        if heading.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let (words, _) = without_unit(heading);
        let words = squeezed(words);
        let mut columns = Self::ALL.iter().copied();
        columns.find(|column| {
            let listed = [column.shared_headings(), column.headings()].into_iter();
            let mut known = listed.flat_map(str::split_whitespace);
            known.any(|known| known == words) || column.is_labelled(&words)
        })
    }

    /// Whatever Alarmwart's own sheet calls a timing is a heading too.
    fn is_labelled(self, words: &str) -> bool {
        let label = self
            .timing()
            .map(|timing| timing.label().render(Language::German));
        label.is_some_and(|label| squeezed(&label) == words)
    }

    pub(super) fn timing(self) -> Option<Timing> {
        Some(match self {
            Self::LockTime => Timing::LockTime,
            Self::ReplyWindow => Timing::ReplyWindow,
            Self::StartDelay => Timing::StartDelay,
            Self::MultipartWait => Timing::MultipartWait,
            Self::MainsFault => Timing::MainsFault,
            Self::StoredAlarms => Timing::StoredAlarms,
            Self::SelfTest => Timing::SelfTest,
            _ => return None,
        })
    }

    /// Whether it can also stand in front of its value, as in `Sperrzeit 120`.
    pub(super) fn is_setting(self) -> bool {
        self.timing().is_some() || matches!(self, Self::StatusTarget | Self::FeedbackTarget)
    }
}

/// Parts `Sperrzeit (min)` or `on_s` into its words and its unit, which is empty if there is none.
pub(super) fn without_unit(heading: &str) -> (&str, &str) {
    let heading = heading.trim_end_matches([')', ']', ':', '.', ' ']);
    match heading.rsplit_once(['(', '[', '_', ' ', '/']) {
        Some((words, unit)) if super::cells::seconds_in(unit).is_some() => {
            (words.trim_end().trim_end_matches(" in"), unit)
        }
        _ => (heading, ""),
    }
}

/// Simplified, and without digits.
pub(super) fn squeezed(words: &str) -> String {
    let mut letters = simplify(words);
    letters.retain(char::is_alphabetic);
    letters
}
