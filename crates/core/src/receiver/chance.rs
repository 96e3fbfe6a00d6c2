//! Where a receiver's random delays come from.

use std::time::Duration;

pub trait Chance {
    /// A delay from zero to `limit`.
    fn up_to(&mut self, limit: Duration) -> Duration;
}

/// Evenly spread delays, the same for the same seed (SplitMix64).
#[derive(Debug, Clone)]
pub struct Dice(pub u64);

impl Chance for Dice {
    fn up_to(&mut self, limit: Duration) -> Duration {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        let choices = u64::try_from(limit.as_millis())
            .unwrap_or(u64::MAX)
            .saturating_add(1);
        Duration::from_millis((mixed ^ (mixed >> 31)) % choices)
    }
}

/// Always the longest delay: the worst case.
#[derive(Debug, Clone, Copy)]
pub struct Longest;

impl Chance for Longest {
    fn up_to(&mut self, limit: Duration) -> Duration {
        limit
    }
}
