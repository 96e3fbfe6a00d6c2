//! Three-way merging of plans.
