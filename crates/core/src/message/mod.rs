//! Callouts and statuses as they travel.
