//! What a siren plays.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::text;
use crate::text::{Argument, ToArgument, simplify};

crate::coded_enum! {
    pub enum Programme as "programme" {
        Test = "test",
        Fire = "fire",
        Warning = "warning",
        AllClear = "all-clear",
        /// Anything else that a controller switches, such as a storm light.
        Special = "special",
    }
}

impl Programme {
    /// The usual pattern (BY 2.7.5; the test is ours). Each special address brings its own.
    pub const fn default_signal(self) -> Option<Signal> {
        match self {
            Self::Test => Some(Signal {
                on_s: 12,
                off_s: 0,
                cycles: 1,
            }),
            Self::Fire => Some(Signal {
                on_s: 12,
                off_s: 12,
                cycles: 3,
            }),
            Self::Warning => Some(Signal {
                on_s: 2,
                off_s: 2,
                cycles: 15,
            }),
            Self::AllClear => Some(Signal {
                on_s: 60,
                off_s: 0,
                cycles: 1,
            }),
            Self::Special => None,
        }
    }
}

/// A pattern of tones and pauses. Zeros are allowed here, so that the rules can report them.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS,
)]
#[serde(deny_unknown_fields)]
pub struct Signal {
    pub on_s: u16,
    #[serde(default)]
    pub off_s: u16,
    pub cycles: u16,
}

impl Signal {
    /// From the start of the first tone to the end of the last.
    pub fn duration_s(self) -> u64 {
        let cycles = u64::from(self.cycles);
        cycles * u64::from(self.on_s) + cycles.saturating_sub(1) * u64::from(self.off_s)
    }

    /// Whether a listener could not tell the two apart. Tones without a pause between them are one
    /// tone.
    pub fn sounds_like(self, other: Self) -> bool {
        self == other
            || (self.is_steady() && other.is_steady() && self.duration_s() == other.duration_s())
    }

    pub fn is_steady(self) -> bool {
        self.cycles == 1 || self.off_s == 0
    }
}

impl ToArgument for Signal {
    fn to_argument(&self) -> Argument {
        Argument::Text(text!(
            "signal-pattern",
            cycles = self.cycles,
            on = self.on_s,
            off = self.off_s
        ))
    }
}

/// The names of each programme, simplified. They include those of BY 2.7.5, BW 3.3 and NW 4.3.
const WORDS: [(Programme, &str); 5] = [
    (
        Programme::Test,
        "test probe probealarm probealarmierung sirenenprobe funktionsprobe testalarm testsignal",
    ),
    (
        Programme::Fire,
        "fire firealarm feuer feuerf feueralarm feuerwehr feuerwehralarm feuerwehralarmierung \
         alarmierungderfeuerwehr brandalarm",
    ),
    (
        Programme::Warning,
        "warning warnung warn warnen warnsignal bevoelkerungswarnung warnungderbevoelkerung \
         katastrophenalarm katastrophenalarmw",
    ),
    (
        Programme::AllClear,
        "allclear entwarnung entw entwarnen entwarnungbbk",
    ),
    (
        Programme::Special,
        "special specialsignal sonder sondersignal sonderprogramm sonderfunktion sonderanwendung \
         sonderanwendungen",
    ),
];

impl Programme {
    /// The programme that a German or English word names in people's lists.
    pub fn from_word(word: &str) -> Option<Self> {
        let mut word = simplify(word);
        word.retain(char::is_alphabetic);
        let mut listed = WORDS.into_iter();
        let (programme, _) = listed.find(|(_, names)| names.split(' ').any(|name| name == word))?;
        Some(programme)
    }

    /// The programme for which a letter stands, as behind a five-tone code.
    pub fn from_letter(letter: &str) -> Option<Self> {
        match letter {
            "F" | "f" => Some(Self::Fire),
            "W" | "w" => Some(Self::Warning),
            "E" | "e" => Some(Self::AllClear),
            _ => None,
        }
    }
}
