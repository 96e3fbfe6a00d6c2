//! What a siren or a pager does with a callout.
