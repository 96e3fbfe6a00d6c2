//! Enumerations whose variants have a stable code for files and scripts, and a label for people.

/// Declares such an enumeration. The label of a variant is the message `<prefix>-<code>`.
///
/// `Variant = "code" if test` declares a variant that exists only under that `cfg`.
#[macro_export]
macro_rules! coded_enum {
    (
        $(#[$meta:meta])*
        $visibility:vis enum $name:ident as $prefix:literal {
            $($(#[$variant_meta:meta])* $variant:ident = $code:literal $(if $only:meta)?),* $(,)?
        }
    ) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(::serde::Serialize, ::ts_rs::TS)]
        $(#[$meta])*
        $visibility enum $name {
            $(
                $(#[cfg($only)])?
                $(#[$variant_meta])*
                #[serde(rename = $code)]
                #[ts(rename = $code)]
                $variant
            ),*
        }

        impl $name {
            pub const ALL: &'static [Self] = &[$($(#[cfg($only)])? Self::$variant),*];

            pub const fn code(self) -> &'static str {
                match self {
                    $($(#[cfg($only)])? Self::$variant => $code),*
                }
            }

            pub fn label(self) -> $crate::text::Text {
                $crate::text::Text::new(match self {
                    $($(#[cfg($only)])? Self::$variant => concat!($prefix, "-", $code)),*
                })
            }
        }

        impl ::std::fmt::Display for $name {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                f.pad(self.code())
            }
        }

        impl ::std::str::FromStr for $name {
            type Err = $crate::types::ValueError;

            fn from_str(code: &str) -> ::std::result::Result<Self, $crate::types::ValueError> {
                const CODES: &[&str] = &[$($(#[cfg($only)])? $code),*];
                Self::ALL
                    .iter()
                    .copied()
                    .find(|known| known.code().eq_ignore_ascii_case(code))
                    .ok_or_else(|| $crate::types::ValueError::unknown_code(code, CODES))
            }
        }

        impl<'de> ::serde::Deserialize<'de> for $name {
            fn deserialize<D: ::serde::Deserializer<'de>>(
                deserializer: D,
            ) -> ::std::result::Result<Self, D::Error> {
                let code = <String as ::serde::Deserialize>::deserialize(deserializer)?;
                code.parse().map_err(|error| $crate::text::to_serde_error(&error))
            }
        }

        impl $crate::text::ToArgument for $name {
            fn to_argument(&self) -> $crate::text::Argument {
                $crate::text::Argument::Text(self.label())
            }
        }
    };
}
