//! Finds the siren that a cell of a log names.

use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Issi, Name, ValueError};
use rustc_hash::FxHashMap;

use crate::cell::is_full_issi;

pub(super) struct Sirens<'a> {
    plan: &'a Plan,
    by_issi: FxHashMap<Issi, Vec<&'a Name>>,
}

impl<'a> Sirens<'a> {
    pub fn of(plan: &'a Plan) -> Self {
        let mut by_issi = FxHashMap::<_, Vec<_>>::default();
        for siren in plan.sirens.iter() {
            if let Some(issi) = siren.issi {
                by_issi.entry(issi).or_default().push(&siren.id);
            }
        }
        Self { plan, by_issi }
    }

    /// The sirens with the ISSI that a cell is, or has among its words as in `Mühle (1300001)`.
    /// Of two ISSIs it is the first, since a log names the sender before the receiver.
    pub fn with_issi_in(&self, cell: &str) -> &[&'a Name] {
        let whole = cell.parse::<Issi>().ok();
        let issi = whole.or_else(|| words(cell).find(|word| is_full_issi(word))?.parse().ok());
        let sirens = issi.and_then(|issi| self.by_issi.get(&issi));
        sirens.map_or(&[], Vec::as_slice)
    }

    pub fn with_id(&self, cell: &str) -> Option<&'a Name> {
        Some(&self.plan.sirens.get(cell)?.id)
    }

    pub fn only_one_named(&self, cell: &str) -> Result<Option<&'a Name>, Text> {
        match self.with_issi_in(cell) {
            [] if cell.parse::<Issi>() == Err(ValueError::Exponent) => {
                Err(text!("import-digits-lost"))
            }
            [] => Ok(self.with_id(cell)),
            [only] => Ok(Some(only)),
            _ => Err(text!("alarm-log-shared-issi", issi = cell)),
        }
    }
}

/// The parts of a text that may be a number, a code or an id.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && !"-.".contains(letter))
        .map(|word| word.trim_matches(['-', '.']))
        .filter(|word| !word.is_empty())
}
