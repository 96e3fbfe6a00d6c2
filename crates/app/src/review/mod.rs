//! How ready a district is.
