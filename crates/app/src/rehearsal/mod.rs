//! Rehearsing alarms.
