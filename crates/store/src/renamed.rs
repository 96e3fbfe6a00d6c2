//! The names that released versions had. New code uses the ones that the notes name.

#[deprecated = "renamed to `ChangeState`"]
pub use crate::ChangeState as Standing;
