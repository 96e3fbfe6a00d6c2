//! What can be put into a message.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Language, Text};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(untagged)]
pub enum Argument {
    /// A quantity. It selects plural forms and may get thousands separators, so identities are
    /// words instead.
    Count(i64),
    Words(String),
    /// Shown with commas between.
    List(Vec<Argument>),
    Text(Text),
}

impl Argument {
    pub fn render(&self, language: Language) -> String {
        match self {
            Self::Count(count) => count.to_string(),
            Self::Words(words) => words.clone(),
            Self::List(items) => items
                .iter()
                .map(|item| item.render(language))
                .collect::<Vec<_>>()
                .join(", "),
            Self::Text(text) => text.render(language),
        }
    }
}

pub trait ToArgument {
    fn to_argument(&self) -> Argument;
}

macro_rules! counts {
    ($($number:ty),*) => {$(
        impl ToArgument for $number {
            fn to_argument(&self) -> Argument {
                match i64::try_from(*self) {
                    Ok(count) => Argument::Count(count),
                    Err(_) => Argument::Words(self.to_string()),
                }
            }
        }
    )*};
}
counts!(u8, u16, u32, u64, usize, i16, i32, i64);

/// Lets types stand in messages the way they display.
#[macro_export]
macro_rules! displayed_in_text {
    ($($type:ty),*) => {$(
        impl $crate::text::ToArgument for $type {
            fn to_argument(&self) -> $crate::text::Argument {
                $crate::text::Argument::Words(self.to_string())
            }
        }
    )*};
}
displayed_in_text!(str, String, char);

impl From<bool> for Text {
    fn from(yes: bool) -> Self {
        if yes {
            crate::text!("word-yes")
        } else {
            crate::text!("word-no")
        }
    }
}

impl ToArgument for bool {
    fn to_argument(&self) -> Argument {
        Argument::Text((*self).into())
    }
}

impl ToArgument for Path {
    fn to_argument(&self) -> Argument {
        Argument::Words(self.display().to_string())
    }
}

impl ToArgument for PathBuf {
    fn to_argument(&self) -> Argument {
        self.as_path().to_argument()
    }
}

impl ToArgument for Text {
    fn to_argument(&self) -> Argument {
        Argument::Text(self.clone())
    }
}

impl ToArgument for Argument {
    fn to_argument(&self) -> Argument {
        self.clone()
    }
}

impl<T: ToArgument> ToArgument for [T] {
    fn to_argument(&self) -> Argument {
        Argument::List(self.iter().map(T::to_argument).collect())
    }
}

impl<T: ToArgument> ToArgument for Vec<T> {
    fn to_argument(&self) -> Argument {
        self.as_slice().to_argument()
    }
}

/// Nothing is the empty string.
impl<T: ToArgument> ToArgument for Option<T> {
    fn to_argument(&self) -> Argument {
        self.as_ref()
            .map_or_else(|| Argument::Words(String::new()), T::to_argument)
    }
}

impl<T: ToArgument + ?Sized> ToArgument for &T {
    fn to_argument(&self) -> Argument {
        T::to_argument(self)
    }
}
