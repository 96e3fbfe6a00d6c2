//! Proposes four-block names (BY 2.3.2) for the loops that lack one.
//!
//! "FF Mindelheim Tagalarm" becomes `FW MINHM_Tagalarm`. The place code is assigned by the radio
//! office, so it is asked for and never made up.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Units;
use crate::plan::{Loop, Plan, Unit};
use crate::text;
use crate::text::{Explain, Text, simple_words, simplify};
use crate::types::{Address, LoopName, Name, Note};

/// The words for each organisation beside its code, [simplified](simplify). A Wasserwacht belongs
/// to the Red Cross and has a code of its own, so the first line that fits counts.
const ORGANISATIONS: [(&str, &str); 15] = [
    ("WW", "wasserwacht"),
    ("BGW", "bergwacht"),
    ("CHR", "rettungshubschrauber christoph"),
    (
        "FW",
        "ff ffw bf wf feuerwehr werkfeuerwehr berufsfeuerwehr betriebsfeuerwehr",
    ),
    ("ILS", "leitstelle"),
    ("ASB", "samariter"),
    ("BRK", "rk kreuz"),
    ("DLR", "dlrg"),
    ("DGS", "dgzrs"),
    ("JUH", "johanniter"),
    ("MHD", "malteser"),
    ("THW", "hilfswerk"),
    ("KAT", "kats katastrophenschutz fuegk"),
    ("RD", "rettungsdienst"),
    ("SON", ""),
];

/// These are the first to go from a description that is too long.
const FILLERS: [&str; 8] = ["und", "nur", "mit", "fuer", "der", "die", "das", "des"];

const MOST_UNITS_NAMED: usize = 5;

/// The names that can be proposed, and what the others wait for.
#[derive(Debug, Default, Serialize, TS)]
pub struct LoopNaming {
    pub names: Vec<ProposedName>,
    /// The units that have loops without a name.
    pub units: Vec<NamingUnit>,
    /// The loops without a name that belong to no unit.
    pub without_unit: Vec<Address>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize, TS)]
pub struct ProposedName {
    pub address: Address,
    pub unit: Name,
    /// The text that the name was made from.
    pub source: Option<Note>,
    pub name: Note,
}

/// The first two blocks of a unit's names.
#[derive(Debug, Serialize, TS)]
pub struct NamingUnit {
    pub unit: Name,
    pub organisation: Option<String>,
    pub place_code: Option<String>,
    /// Why its loops get no names yet.
    pub problem: Option<Text>,
    /// Other units whose names start with the same two blocks.
    pub shared_with: Vec<Name>,
}

/// Proposes a name for each loop that has none, or one that breaks the scheme.
pub fn propose_loop_names(plan: &Plan) -> LoopNaming {
    let units = Units::of(plan);
    let names = plan.loops.iter().filter_map(|known| known.name.as_deref());
    let mut taken: BTreeSet<String> = names.map(str::to_lowercase).collect();
    let mut naming = LoopNaming::default();
    let mut by_start = BTreeMap::<_, Vec<&Name>>::new();
    for unit in units.all() {
        let loops = units.own_loops(&unit.name);
        let blocks = NamingUnit::of(unit, loops);
        by_start.entry(blocks.start()).or_default().push(&unit.name);
        naming.add_unit(unit, blocks, loops, &mut taken);
    }
    by_start.remove(&None);
    for blocks in &mut naming.units {
        let alike = by_start.get(&blocks.start()).into_iter().flatten().copied();
        let others = alike.filter(|other| **other != blocks.unit);
        blocks.shared_with = others.take(MOST_UNITS_NAMED).cloned().collect();
    }
    for known in plan.loops.iter() {
        if four_block_name(known).is_none() && units.owner(known.address()).is_none() {
            naming.without_unit.push(known.address());
        }
    }
    naming
}

impl LoopNaming {
    /// `taken` has the names that are in use or proposed, in lower case.
    fn add_unit(
        &mut self,
        unit: &Unit,
        mut blocks: NamingUnit,
        loops: &[&Loop],
        taken: &mut BTreeSet<String>,
    ) {
        let mut unnamed = loops.to_vec();
        unnamed.retain(|known| four_block_name(known).is_none());
        if unnamed.is_empty() {
            return;
        }
        for known in unnamed {
            let source = known.description.as_ref().or(known.name.as_ref());
            match blocks.unused_name(&function(unit, known, source), taken) {
                Ok(name) => self.names.push(ProposedName {
                    address: known.address(),
                    unit: unit.name.clone(),
                    source: source.cloned(),
                    name,
                }),
                Err(problem) => blocks.problem = Some(problem),
            }
        }
        self.units.push(blocks);
    }
}

impl ProposedName {
    /// Gives the loop this name. A former name stays as its description, if it has none.
    pub fn apply(&self, known: &mut Loop) {
        let former = known.name.replace(self.name.clone());
        known.description = known.description.take().or(former);
    }
}

impl NamingUnit {
    /// What the unit's record lacks is taken from the names that its loops have, if they agree.
    fn of(unit: &Unit, loops: &[&Loop]) -> Self {
        let organisation = unit.organisation.as_deref().and_then(organisation_in);
        let organisation = organisation.or_else(|| organisation_in(&unit.name));
        let mut names = Vec::from_iter(loops.iter().filter_map(|known| four_block_name(known)));
        // A brigade may be the only one to carry a loop of the Red Cross.
        names.retain(|name| organisation.is_none_or(|own| own == name.organisation()));
        let agreed = names.first().filter(|first| {
            let start = (first.organisation(), first.place());
            names
                .iter()
                .all(|name| (name.organisation(), name.place()) == start)
        });
        let organisation = organisation.or(agreed.map(LoopName::organisation));
        let place_code = unit
            .place_code
            .as_deref()
            .map(|code| code.trim().to_uppercase());
        Self {
            unit: unit.name.clone(),
            organisation: organisation.map(str::to_owned),
            place_code: place_code.or(agreed.map(|name| name.place().to_owned())),
            problem: None,
            shared_with: Vec::new(),
        }
    }

    fn start(&self) -> Option<(String, String)> {
        self.organisation.clone().zip(self.place_code.clone())
    }

    /// A name that is taken gets a number at its end.
    fn unused_name(&self, function: &str, taken: &mut BTreeSet<String>) -> Result<Note, Text> {
        let Some(organisation) = &self.organisation else {
            return Err(text!("naming-no-organisation"));
        };
        let Some(place) = &self.place_code else {
            return Err(text!("naming-no-place"));
        };
        let mut candidate = function.to_owned();
        let mut number = 1_usize;
        loop {
            let name = LoopName::new(organisation, place, &candidate);
            let name = name.map_err(|error| error.text())?.to_string();
            if taken.insert(name.to_lowercase()) {
                return name.parse::<Note>().map_err(|error| error.text());
            }
            number += 1;
            candidate = numbered(function, number);
        }
    }
}

/// "Zug1" becomes "Zug1-2", since "Zug12" would be another one.
fn numbered(function: &str, number: usize) -> String {
    let suffix = if function.contains(|letter: char| letter.is_ascii_digit()) {
        format!("-{number}")
    } else {
        number.to_string()
    };
    let room = LoopName::MAX_FUNCTION.saturating_sub(suffix.len());
    function.chars().take(room).chain(suffix.chars()).collect()
}

fn four_block_name(known: &Loop) -> Option<LoopName> {
    known.name.as_deref()?.parse().ok()
}

fn organisation_in(words: &str) -> Option<&'static str> {
    let words = simple_words(words);
    for (code, synonyms) in ORGANISATIONS {
        for word in &words {
            if code.eq_ignore_ascii_case(word) || synonyms.split_whitespace().any(|s| s == word) {
                return Some(code);
            }
        }
    }
    None
}

/// Returns the fourth block: what `source` says beside the unit's name, or else the sub-address.
fn function(unit: &Unit, known: &Loop, source: Option<&Note>) -> String {
    let of_unit = simple_words(&unit.name);
    let mut words = Vec::new();
    for word in source.map_or("", Note::as_str).split_whitespace() {
        let word = word.trim_matches(|letter: char| !letter.is_alphanumeric());
        let word: String = word
            .chars()
            .filter(|&letter| LoopName::allows(letter))
            .collect();
        words.push(word);
    }
    words.retain(|word| !word.is_empty());
    let names_unit = |word: &&String| simple_words(word).iter().all(|part| of_unit.contains(part));
    let leading = words.iter().take_while(names_unit).count();
    match &words[leading..] {
        [] => known.sub.to_string(),
        rest => abbreviated(rest),
    }
}

/// Shortens the longest words first, and keeps numbers whole, because they tell loops apart:
/// "Wechselschleife 2" becomes "Wechselsch2".
fn abbreviated(words: &[String]) -> String {
    let whole = words.join(" ");
    if whole.chars().count() <= LoopName::MAX_FUNCTION {
        return whole;
    }
    let mut parts = Vec::<Vec<char>>::new();
    for word in words.iter().flat_map(|word| word.split('-')) {
        if !FILLERS.contains(&simplify(word).as_str()) && parts.len() < LoopName::MAX_FUNCTION {
            parts.push(word.chars().take(Name::MAX_CHARS).collect());
        }
    }
    while parts.iter().map(Vec::len).sum::<usize>() > LoopName::MAX_FUNCTION {
        let longest = parts.iter_mut().max_by_key(|part| letters_in(part));
        let Some(longest) = longest.filter(|part| letters_in(part) > 0) else {
            break;
        };
        if let Some(last) = longest.iter().rposition(|letter| letter.is_alphabetic()) {
            longest.remove(last);
        }
    }
    parts
        .iter()
        .flatten()
        .take(LoopName::MAX_FUNCTION)
        .collect()
}

fn letters_in(word: &[char]) -> usize {
    word.iter().filter(|letter| letter.is_alphabetic()).count()
}
