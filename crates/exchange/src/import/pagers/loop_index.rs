//! Finds the loop that a name, a five-tone code or a number means, and the profile with some loops.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Plan, Record};
use alarmwart_core::planning::{ProfileIndex, Units};
use alarmwart_core::scheme::Addressing;
use alarmwart_core::state::Regulation;
use alarmwart_core::text;
use alarmwart_core::text::{Text, simplify};
use alarmwart_core::types::{Address, Name, Notation, SubAddress};
use rustc_hash::FxHashMap;

use crate::cell::{compact, is_digits, is_none, sub_address};
use crate::export::{address_in_heading, written_address};
use crate::import::line::names_in;
use crate::import::table::Made;

pub(in crate::import) struct LoopIndex {
    addressing: Addressing,
    regulation: &'static Regulation,
    /// In lower case: names, descriptions, five-tone codes and `GSSI/SUB`.
    by_name: FxHashMap<String, Vec<Address>>,
    by_sub: FxHashMap<SubAddress, Vec<Address>>,
    pub profiles: ProfileIndex,
    /// Thousands of rows name the same loops.
    found: RefCell<FxHashMap<String, Option<Address>>>,
    cells: RefCell<FxHashMap<String, Vec<Address>>>,
    /// What each unit calls its loops. It is worked out when a word is first not found.
    by_unit: OnceCell<BTreeMap<Name, BTreeMap<String, BTreeSet<Address>>>>,
}

impl LoopIndex {
    pub fn of(plan: &Plan) -> Self {
        let mut index = Self {
            addressing: plan.addressing(),
            regulation: plan.regulation(),
            by_name: FxHashMap::default(),
            by_sub: FxHashMap::default(),
            profiles: ProfileIndex::of(plan),
            found: RefCell::default(),
            cells: RefCell::default(),
            by_unit: OnceCell::new(),
        };
        for pager_loop in plan.loops.iter() {
            let address = pager_loop.address();
            let names = [
                pager_loop.name.as_ref().map(ToString::to_string),
                pager_loop.description.as_ref().map(ToString::to_string),
                pager_loop.five_tone.map(|code| code.to_string()),
                Some(written_address(address)),
            ];
            for name in names.into_iter().flatten() {
                let named = index.by_name.entry(name.to_lowercase()).or_default();
                named.push(address);
            }
            index.by_sub.entry(address.sub).or_default().push(address);
        }
        index
    }

    /// Notes the profiles that a row has made.
    pub fn learn(&mut self, made: &Made) {
        for needed in &made.needs {
            if let Record::Profile(profile) = needed {
                self.profiles.learn(profile);
            }
        }
    }

    fn is_name(&self, words: &str) -> bool {
        self.by_name.contains_key(&words.to_lowercase())
    }

    /// The loops that one cell lists.
    pub fn in_cell(&self, cell: &str) -> Result<Vec<Address>, Text> {
        if let Some(loops) = self.cells.borrow().get(cell) {
            return Ok(loops.clone());
        }
        let mut loops = Vec::new();
        for words in names_in(cell, |words| self.is_name(words)) {
            match self.in_list(words) {
                Ok(found) => loops.extend(found),
                Err(_) if is_none(words) => {}
                Err(cause) => return Err(cause),
            }
        }
        self.cells
            .borrow_mut()
            .insert(cell.to_owned(), loops.clone());
        Ok(loops)
    }

    /// Like [`in_cell`](Self::in_cell), where a loop may go by what the unit calls it.
    pub fn in_cell_of_unit(
        &self,
        cell: &str,
        unit: &str,
        plan: &Plan,
    ) -> Result<Vec<Address>, Text> {
        if let Ok(loops) = self.in_cell(cell) {
            return Ok(loops);
        }
        let mut loops = Vec::new();
        for words in names_in(cell, |words| self.is_name(words)) {
            let found = self.in_cell(words);
            loops.extend(found.or_else(|cause| {
                self.of_unit(words, unit, plan)
                    .map(|it| vec![it])
                    .ok_or(cause)
            })?);
        }
        Ok(loops)
    }

    /// The entries of a cell that name no loop of the plan.
    pub fn unknown_in_cell<'a>(&self, cell: &'a str) -> Vec<&'a str> {
        if self.in_cell(cell).is_ok() {
            return Vec::new();
        }
        let mut entries = names_in(cell, |words| self.is_name(words));
        entries.retain(|words| self.in_cell(words).is_err_and(|cause| is_unknown(&cause)));
        entries
    }

    /// The only loop that a unit calls so, such as its "Tagalarm". `plan` is that of the index.
    pub fn of_unit(&self, words: &str, unit: &str, plan: &Plan) -> Option<Address> {
        let by_unit = self.by_unit.get_or_init(|| {
            let units = Units::of(plan);
            let names = plan.units.keys();
            names
                .map(|name| (name.clone(), units.loops_by_word(name)))
                .collect()
        });
        let found = by_unit.get(unit)?.get(&simplify(words))?;
        found.first().copied().filter(|_| found.len() == 1)
    }

    /// One loop, or several with spaces, slashes or plus signs between them.
    fn in_list(&self, words: &str) -> Result<Vec<Address>, Text> {
        let error = match self.find(words) {
            Ok(found) => return Ok(Vec::from_iter(found)),
            Err(error) => error,
        };
        // A code may have a space of its own, so spaces part loops only if nothing else does.
        self.each(words.split(['/', '+']))
            .or_else(|| self.each(words.split([' ', '/', '+'])))
            .ok_or(error)
    }

    fn each<'a>(&self, parts: impl Iterator<Item = &'a str>) -> Option<Vec<Address>> {
        let mut loops = Vec::new();
        for part in parts.map(str::trim).filter(|part| !part.is_empty()) {
            loops.extend(self.find(part).ok()?);
        }
        Some(loops)
    }

    /// A heading may have words beside the loop's number.
    pub fn in_heading(&self, heading: &str) -> Result<Option<Address>, Text> {
        if let Some(address) = address_in_heading(heading) {
            // The loop may have got another address since a unit's workbook was written.
            let name = heading.lines().next().unwrap_or_default();
            return self
                .find(&written_address(address))
                .or_else(|_| self.find(name));
        }
        let error = match self.find(heading) {
            Ok(found) => return Ok(found),
            Err(error) => error,
        };
        let mut found = BTreeSet::new();
        for word in heading.split(|letter: char| !letter.is_alphanumeric()) {
            if word.len() >= 4 && word.starts_with(|letter: char| letter.is_ascii_digit()) {
                found.extend(self.find(word));
            }
        }
        match found.pop_first() {
            Some(only) if found.is_empty() => Ok(only),
            _ => Err(error),
        }
    }

    /// `None` for an address that every pager has anyway.
    fn find(&self, words: &str) -> Result<Option<Address>, Text> {
        if let Some(&found) = self.found.borrow().get(words) {
            return Ok(found);
        }
        let found = self.interpret(words)?;
        self.found.borrow_mut().insert(words.to_owned(), found);
        Ok(found)
    }

    /// Every reading counts, and they must agree.
    fn interpret(&self, words: &str) -> Result<Option<Address>, Text> {
        let packed = compact(words)?;
        let named = self.with_name(words).or_else(|| self.with_name(&packed));
        let decimal = sub_address(&packed, Notation::Decimal).ok();
        let hex = sub_address(&packed, Notation::Hex).ok();
        let by_decimal = self.with_sub(decimal);
        // Bare digits are never taken for hex, but are refused where that reading is a loop too.
        let hex = hex.filter(|_| !is_digits(&packed) || by_decimal.is_some());

        let mut found = BTreeSet::<Address>::new();
        for reading in [named, by_decimal, self.with_sub(hex)] {
            found.extend(reading.into_iter().flatten());
        }
        if named.is_none()
            && by_decimal.is_none()
            && let Ok(code) = packed.parse()
        {
            let converted = self.addressing.convert_five_tone(code).ok();
            found.extend(self.with_sub(converted).into_iter().flatten());
        }

        let is_predefined = decimal
            .or(hex)
            .is_some_and(|sub| self.regulation.is_predefined(sub));
        match found.len() {
            0 if is_predefined => Ok(None),
            0 => Err(text!("import-unknown-loop", name = words)),
            1 => Ok(found.first().copied()),
            _ => {
                let loops: Vec<String> = found.into_iter().map(written_address).collect();
                Err(text!("import-ambiguous-loop", name = words, loops))
            }
        }
    }

    fn with_name(&self, words: &str) -> Option<&Vec<Address>> {
        self.by_name.get(&words.to_lowercase())
    }

    fn with_sub(&self, sub: Option<SubAddress>) -> Option<&Vec<Address>> {
        self.by_sub.get(&sub?)
    }
}

/// Whether a loop was not found because there is none, as opposed to several.
pub(super) fn is_unknown(cause: &Text) -> bool {
    cause.id == "import-unknown-loop"
}
