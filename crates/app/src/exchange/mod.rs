//! Getting data in and out: tables, the plan file, and packages for another copy of the district.

pub mod forms;
pub mod handover;
pub mod plan_file;
pub mod population;
pub mod tables;
