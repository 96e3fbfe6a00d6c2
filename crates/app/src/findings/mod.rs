//! Findings, their waivers and their fixes.
