//! Words for users, kept as a message id with arguments until the reader's language is known.

mod argument;
mod catalogue;
mod json;
mod natural;
mod simple;
mod system;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

pub use argument::{Argument, ToArgument};
pub use catalogue::Language;
pub use json::{from_json, from_json_value, from_serde_message, to_serde_error};
pub use natural::{Natural, natural};
use serde::{Deserialize, Serialize};
pub use simple::{simple_words, simplify};
pub use system::io_cause;
use ts_rs::TS;

/// A message from the catalogues in `locales/`. Build one with [`text!`](crate::text!).
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Text {
    #[ts(as = "String")]
    pub id: Cow<'static, str>,
    #[ts(as = "BTreeMap<String, Argument>")]
    pub args: BTreeMap<Cow<'static, str>, Argument>,
}

impl Text {
    pub fn new(id: impl Into<Cow<'static, str>>) -> Self {
        Self {
            id: id.into(),
            args: BTreeMap::new(),
        }
    }

    #[must_use]
    pub fn with(mut self, name: &'static str, value: &(impl ToArgument + ?Sized)) -> Self {
        self.args.insert(name.into(), value.to_argument());
        self
    }

    /// Words that are the same in every language, such as a user's own.
    pub fn verbatim(words: impl fmt::Display) -> Self {
        crate::text!("verbatim", words = words.to_string())
    }

    pub fn render(&self, language: Language) -> String {
        catalogue::render(self, language)
    }
}

/// In English, for logs and for [`std::error::Error`].
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Language::English))
    }
}

/// Something that can say what it is in the reader's language. Every error does.
pub trait Explain {
    fn text(&self) -> Text;

    /// What to do about it.
    fn advice(&self) -> Option<Text> {
        None
    }
}

/// A [`Text`] with named arguments: `text!("file-missing", path)` or `text!("too-long", limit =
/// 64)`.
///
/// The id is a literal, so that a test can find every use and prove that it is translated.
#[macro_export]
macro_rules! text {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::text::Text::new($id)
            $(.with(stringify!($name), &$crate::text!(@value $name $($value)?)))*
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
