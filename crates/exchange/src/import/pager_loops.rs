//! Finds the loop that a name, a five-tone code or a number means, and the profile that has a set of loops.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::iter;

use alarmwart_core::plan::{Pager, Plan, Profile};
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, Name, Notation, SubAddress};

use super::cell::{compact, sub_address};
use super::loops::is_predefined;

pub(super) struct LoopIndex {
    state: State,
    by_name: HashMap<String, BTreeSet<Address>>,
    by_sub: HashMap<SubAddress, BTreeSet<Address>>,
    profiles: BTreeMap<BTreeSet<Address>, Name>,
    /// Thousands of rows name the same loops.
    found: RefCell<HashMap<String, Option<Address>>>,
}

impl LoopIndex {
    pub fn of(plan: &Plan) -> Self {
        let mut index = Self {
            state: plan.state(),
            by_name: HashMap::new(),
            by_sub: HashMap::new(),
            profiles: BTreeMap::new(),
            found: RefCell::default(),
        };
        for entry in plan.loops.iter() {
            let names = entry
                .name
                .iter()
                .chain(&entry.description)
                .map(|words| words.to_string());
            for name in names
                .chain(entry.five_tone.map(|code| code.to_string()))
                .chain([format!("{}/{}", entry.gssi, entry.sub)])
            {
                index
                    .by_name
                    .entry(name.to_lowercase())
                    .or_default()
                    .insert(entry.address());
            }
            index
                .by_sub
                .entry(entry.sub)
                .or_default()
                .insert(entry.address());
        }
        plan.profiles
            .iter()
            .for_each(|profile| index.learn(profile));
        index
    }

    /// An exemption from the test alarm is never handed out by an import.
    pub fn learn(&mut self, profile: &Profile) {
        if !profile.test_alarm_exempt {
            self.profiles
                .entry(profile.loops.iter().copied().collect())
                .or_insert_with(|| profile.name.clone());
        }
    }

    pub fn profile_with(&self, loops: &BTreeSet<Address>) -> Option<&Name> {
        self.profiles.get(loops)
    }

    /// The pager's unit, with a number if a profile has that name already.
    pub fn unused_name(&self, plan: &Plan, pager: &Pager) -> Name {
        let stem: String = pager
            .unit
            .as_deref()
            .unwrap_or("Import")
            .chars()
            .filter(|c| !c.is_control())
            .take(100)
            .collect();
        // Starting at the number of profiles finds a free one at once, however many there are.
        let numbered = (2..10)
            .chain(plan.profiles.len()..)
            .map(|number| format!("{stem} ({number})"));
        let free = iter::once(stem.clone())
            .chain(numbered)
            .find(|name| !plan.profiles.contains(name.as_str()));
        free.and_then(|name| name.parse().ok())
            .unwrap_or_else(|| pager.id.clone())
    }

    pub fn is_name(&self, words: &str) -> bool {
        self.by_name.contains_key(&words.to_lowercase())
    }

    /// One loop, or several with spaces, slashes or plus signs between them.
    pub fn in_list(&self, words: &str) -> Result<Vec<Address>, Text> {
        self.find(words).map(Vec::from_iter).or_else(|error| {
            let parts = words.split([' ', '/', '+']).filter(|part| !part.is_empty());
            parts
                .filter_map(|part| self.find(part).transpose())
                .collect::<Result<_, _>>()
                .map_err(|_| error)
        })
    }

    /// A heading may have words beside the loop's number.
    pub fn in_heading(&self, heading: &str) -> Result<Option<Address>, Text> {
        self.find(heading).or_else(|error| {
            let numbers = heading
                .split(|c: char| !c.is_alphanumeric())
                .filter(|word| word.len() >= 4 && word.starts_with(|c: char| c.is_ascii_digit()));
            match numbers
                .filter_map(|number| self.find(number).ok())
                .collect::<BTreeSet<_>>()
            {
                found if found.len() == 1 => Ok(found.into_iter().flatten().next()),
                _ => Err(error),
            }
        })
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
        let digits = compact(words)?;
        let named = self
            .by_name
            .get(&words.to_lowercase())
            .or_else(|| self.by_name.get(&digits.to_lowercase()));
        let converted = digits
            .parse()
            .ok()
            .and_then(|code| self.state.convert_five_tone(code).ok())
            .filter(|_| named.is_none());
        let [dec, hex] =
            [Notation::Decimal, Notation::Hex].map(|notation| sub_address(&digits, notation).ok());
        let numbered = |sub: Option<SubAddress>| sub.and_then(|sub| self.by_sub.get(&sub));
        // Bare digits are never taken for hex, but they are refused where that reading is a loop too.
        let is_plain_decimal = digits.bytes().all(|byte| byte.is_ascii_digit());
        let hex = hex.filter(|_| !is_plain_decimal || numbered(dec).is_some());
        let converted = converted.filter(|_| numbered(dec).is_none());
        let found: BTreeSet<Address> = [named, numbered(dec), numbered(hex), numbered(converted)]
            .into_iter()
            .flatten()
            .flatten()
            .copied()
            .collect();
        match found.len() {
            0 if dec
                .or(hex)
                .is_some_and(|sub| is_predefined(self.state, sub)) =>
            {
                Ok(None)
            }
            0 => Err(text!("import-unknown-loop", name = words)),
            1 => Ok(found.first().copied()),
            _ => Err(text!(
                "import-ambiguous-loop",
                name = words,
                loops = found
                    .iter()
                    .map(|address| format!("{}/{}", address.gssi, address.sub))
                    .collect::<Vec<_>>()
            )),
        }
    }
}
