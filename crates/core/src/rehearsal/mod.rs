//! Who would react to a callout.
