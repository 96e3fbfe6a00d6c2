//! What a state's texts say about one rule.

/// Ties a rule to a passage. Listing a clause also switches on a rule that applies only where a
/// state calls for it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clause {
    /// The rule's stable name.
    pub rule: &'static str,
    /// As findings cite it.
    pub passage: &'static str,
    /// The state demands what is only advisable elsewhere, so a warning is an error here.
    pub binding: bool,
}

impl Clause {
    pub const fn new(rule: &'static str, passage: &'static str) -> Self {
        Self {
            rule,
            passage,
            binding: false,
        }
    }

    pub const fn binding(self) -> Self {
        Self {
            binding: true,
            ..self
        }
    }
}
