//! How each kind of value in a commissioning record is asked for, read and shown.

use std::fmt;

use serde::Serialize;
use ts_rs::TS;

use super::{BurglaryClass, EnergyGroup, ImpactRating, IngressRating, Watts, decimal};
use crate::plan::{CardKind, Decibels, Metres, Mounting, RadioBuild, Triggering};
use crate::text;
use crate::text::{Argument, Explain, Text, ToArgument, simplify};
use crate::types::{Day, Note, parse_flag, plain_number};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "kind", content = "choices", rename_all = "kebab-case")]
pub enum SiteInput {
    Line,
    Lines,
    Number,
    Day,
    Choice(Vec<SiteChoice>),
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SiteChoice {
    pub value: String,
    pub label: Text,
}

/// A detail's value, by the kind of cell that it makes.
#[derive(Debug, Clone, PartialEq)]
pub enum DetailValue {
    Words(String),
    Label(Text),
    Number(f64),
    Day(Day),
}

/// A form that depends on no language, and in which days sort by time.
impl fmt::Display for DetailValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Words(words) => f.write_str(words),
            Self::Label(label) => f.write_str(&label.id),
            Self::Number(number) => number.fmt(f),
            Self::Day(day) => day.fmt(f),
        }
    }
}

impl ToArgument for DetailValue {
    fn to_argument(&self) -> Argument {
        match self {
            Self::Words(words) => words.to_argument(),
            Self::Label(label) => label.to_argument(),
            Self::Number(number) => decimal(&number.to_string()).to_argument(),
            Self::Day(day) => day.to_argument(),
        }
    }
}

pub(super) trait Answer: Sized {
    fn input() -> SiteInput;
    fn read(typed: &str) -> Result<Self, Text>;
    /// What [`read`](Self::read) takes.
    fn typed(&self) -> String;
    fn shown(&self) -> Text;
    fn value(&self) -> DetailValue;
}

/// Nothing typed takes the answer back.
pub(super) fn read<A: Answer>(typed: &str) -> Result<Option<A>, Text> {
    Some(typed.trim())
        .filter(|typed| !typed.is_empty())
        .map(A::read)
        .transpose()
}

fn words(answer: &impl Answer) -> DetailValue {
    DetailValue::Words(answer.typed())
}

fn label(answer: &impl Answer) -> DetailValue {
    DetailValue::Label(answer.shown())
}

fn day(answer: &Day) -> DetailValue {
    DetailValue::Day(*answer)
}

fn shown(value: &impl ToArgument) -> Text {
    match value.to_argument() {
        Argument::Text(text) => text,
        words => text!("verbatim", words),
    }
}

fn choice<A: Answer>(answers: impl IntoIterator<Item = A>) -> SiteInput {
    SiteInput::Choice(
        answers
            .into_iter()
            .map(|answer| SiteChoice {
                value: answer.typed(),
                label: answer.shown(),
            })
            .collect(),
    )
}

macro_rules! parsed {
    ($($type:ty as $value:ident => $input:expr,)*) => {$(
        impl Answer for $type {
            fn input() -> SiteInput {
                $input
            }

            fn read(typed: &str) -> Result<Self, Text> {
                typed.parse::<Self>().map_err(|error| error.text())
            }

            fn typed(&self) -> String {
                self.to_string()
            }

            fn shown(&self) -> Text {
                shown(self)
            }

            fn value(&self) -> DetailValue {
                $value(self)
            }
        }
    )*};
}

parsed! {
    Note as words => SiteInput::Line,
    Day as day => SiteInput::Day,
    IngressRating as words => SiteInput::Line,
    ImpactRating as words => choice((0..=11).map(ImpactRating)),
    BurglaryClass as words => choice((1..=6).map(BurglaryClass)),
    EnergyGroup as words => choice((0..=7).map(EnergyGroup)),
    Mounting as label => choice(Mounting::ALL.iter().copied()),
    RadioBuild as label => choice(RadioBuild::ALL.iter().copied()),
    CardKind as label => choice(CardKind::ALL.iter().copied()),
}

macro_rules! counted {
    ($($type:ty),*) => {$(
        impl Answer for $type {
            fn input() -> SiteInput {
                SiteInput::Number
            }

            fn read(typed: &str) -> Result<Self, Text> {
                if typed.contains(char::is_alphabetic) {
                    return Err(text!("site-count-with-unit"));
                }
                let highest = Self::MAX.to_string();
                let count = plain_number(typed).ok().and_then(|plain| plain.parse().ok());
                count.ok_or_else(|| text!("site-bad-count", highest))
            }

            fn typed(&self) -> String {
                self.to_string()
            }

            fn shown(&self) -> Text {
                Text::verbatim(self)
            }

            fn value(&self) -> DetailValue {
                DetailValue::Number((*self).into())
            }
        }
    )*};
}
counted!(u16, u32);

macro_rules! measured {
    ($($type:ty),*) => {$(
        impl Answer for $type {
            fn input() -> SiteInput {
                SiteInput::Number
            }

            fn read(typed: &str) -> Result<Self, Text> {
                typed.parse::<Self>().map_err(|error| error.text())
            }

            fn typed(&self) -> String {
                self.get().to_string()
            }

            fn shown(&self) -> Text {
                decimal(&self.typed())
            }

            fn value(&self) -> DetailValue {
                DetailValue::Number(self.get())
            }
        }
    )*};
}
measured!(Decibels, Metres);

impl Answer for Triggering {
    fn input() -> SiteInput {
        choice(Self::ALL.iter().copied())
    }

    /// Takes the words of districts' lists. "Funk" and "POCSAG" do not say that it is TETRA.
    fn read(typed: &str) -> Result<Self, Text> {
        match simplify(typed).replace("und", "").as_str() {
            "analog" | "analogfunk" | "5ton" | "5tonfolge" | "zvei" | "4m" | "4mband" => {
                Ok(Self::Analogue)
            }
            "analogdigital" | "digitalanalog" | "parallelbetrieb" | "beides" | "both" => {
                Ok(Self::Parallel)
            }
            "tetra" | "digitalfunk" | "digitaltetra" | "tse" => Ok(Self::Digital),
            _ => typed.parse::<Self>().map_err(|error| error.text()),
        }
    }

    fn typed(&self) -> String {
        self.to_string()
    }

    fn shown(&self) -> Text {
        self.label()
    }

    fn value(&self) -> DetailValue {
        label(self)
    }
}

impl Answer for bool {
    fn input() -> SiteInput {
        choice([true, false])
    }

    fn read(typed: &str) -> Result<Self, Text> {
        parse_flag(typed).ok_or_else(|| text!("site-bad-answer"))
    }

    fn typed(&self) -> String {
        self.to_string()
    }

    fn shown(&self) -> Text {
        if *self {
            text!("site-yes")
        } else {
            text!("site-no")
        }
    }

    fn value(&self) -> DetailValue {
        DetailValue::Label((*self).into())
    }
}

impl Answer for Watts {
    fn input() -> SiteInput {
        SiteInput::Number
    }

    fn read(typed: &str) -> Result<Self, Text> {
        let number = typed
            .trim_end_matches(['W', 'w', ' '])
            .replace(',', ".")
            .parse::<f64>();
        number
            .ok()
            .and_then(|number| number.try_into().ok())
            .ok_or_else(|| text!("site-bad-power"))
    }

    fn typed(&self) -> String {
        self.0.to_string()
    }

    fn shown(&self) -> Text {
        shown(self)
    }

    fn value(&self) -> DetailValue {
        DetailValue::Number(self.0)
    }
}
