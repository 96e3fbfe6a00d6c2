//! How each kind of value in a commissioning record is asked for, read and shown.

use serde::Serialize;
use ts_rs::TS;

use super::{BurglaryClass, EnergyGroup, ImpactRating, IngressRating, Watts};
use crate::plan::{CardKind, Mounting, RadioBuild};
use crate::text;
use crate::text::{Argument, Explain, Text, ToArgument};
use crate::types::{Day, Note};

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

pub(super) trait Answer: Sized {
    fn input() -> SiteInput;
    fn read(typed: &str) -> Result<Self, Text>;
    /// What [`read`](Self::read) takes.
    fn typed(&self) -> String;
    fn shown(&self) -> Text;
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
    ($($type:ty => $input:expr,)*) => {$(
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
        }
    )*};
}

parsed! {
    Note => SiteInput::Line,
    Day => SiteInput::Day,
    IngressRating => SiteInput::Line,
    ImpactRating => choice((0..=11).map(ImpactRating)),
    BurglaryClass => choice((1..=6).map(BurglaryClass)),
    EnergyGroup => choice((0..=7).map(EnergyGroup)),
    Mounting => choice(Mounting::ALL.iter().copied()),
    RadioBuild => choice(RadioBuild::ALL.iter().copied()),
    CardKind => choice(CardKind::ALL.iter().copied()),
}

macro_rules! counted {
    ($($type:ty),*) => {$(
        impl Answer for $type {
            fn input() -> SiteInput {
                SiteInput::Number
            }

            fn read(typed: &str) -> Result<Self, Text> {
                let highest = Self::MAX.to_string();
                typed.parse().map_err(|_| text!("site-bad-count", highest))
            }

            fn typed(&self) -> String {
                self.to_string()
            }

            fn shown(&self) -> Text {
                Text::verbatim(self)
            }
        }
    )*};
}
counted!(u16, u32);

impl Answer for bool {
    fn input() -> SiteInput {
        choice([true, false])
    }

    fn read(typed: &str) -> Result<Self, Text> {
        match typed.to_lowercase().as_str() {
            "true" | "yes" | "ja" => Ok(true),
            "false" | "no" | "nein" => Ok(false),
            _ => Err(text!("site-bad-answer")),
        }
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
}
