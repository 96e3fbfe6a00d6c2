//! Who is in a unit, and which loops are its own.
//!
//! A loop has no field for its unit, because districts' lists have none. It is worked out from
//! what the loop is called and who carries it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::{LoopEdit, carried_loops};
use crate::plan::{Loop, Pager, PagerStatus, Plan, Unit};
use crate::text;
use crate::text::{Text, natural, simple_words, simplify};
use crate::types::{Address, LoopName, Note};

/// What may stand between a unit's name and the rest of a description.
const SEPARATORS: [char; 6] = [' ', ',', ':', ';', '-', '–'];

/// The members and loops of all units of a plan.
pub struct Units<'a> {
    plan: &'a Plan,
    members: BTreeMap<&'a str, Vec<&'a Pager>>,
    owners: BTreeMap<Address, &'a Unit>,
    own_loops: BTreeMap<&'a str, Vec<&'a Loop>>,
}

impl<'a> Units<'a> {
    pub fn of(plan: &'a Plan) -> Self {
        let mut units = Self {
            plan,
            members: BTreeMap::new(),
            owners: owners(plan),
            own_loops: BTreeMap::new(),
        };
        for pager in plan.pagers.iter() {
            let members = units.members.entry(pager.unit_name()).or_default();
            members.push(pager);
        }
        for known in plan.loops.iter() {
            if let Some(owner) = units.owner(known.address()) {
                units.own_loops.entry(&owner.name).or_default().push(known);
            }
        }
        units
    }

    /// All units, in the order of their names.
    pub fn all(&self) -> Vec<&'a Unit> {
        let mut units = Vec::from_iter(self.plan.units.iter());
        units.sort_by_cached_key(|unit| natural(&unit.name));
        units
    }

    /// How many pagers the unit has. The empty name stands for those without a unit.
    pub fn size(&self, unit: &str) -> usize {
        self.members.get(unit).map_or(0, Vec::len)
    }

    /// The unit's pagers by their holders' names, and then those without a holder.
    pub fn members(&self, unit: &str) -> Vec<&'a Pager> {
        let mut members = self.members.get(unit).cloned().unwrap_or_default();
        members.sort_by_cached_key(|pager| {
            let holder = pager.holder.as_deref().map(natural);
            (holder.is_none(), holder, natural(&pager.id))
        });
        members
    }

    /// The loops that belong to the unit, whether anybody carries them or not.
    pub fn own_loops(&self, unit: &str) -> &[&'a Loop] {
        self.own_loops.get(unit).map_or(&[], Vec::as_slice)
    }

    /// The unit's own loops, and then the others that its pagers carry.
    pub fn loops(&self, unit: &str) -> Vec<&'a Loop> {
        let mut loops = self.own_loops(unit).to_vec();
        let mut carried = BTreeSet::new();
        for pager in self.members.get(unit).into_iter().flatten() {
            carried.extend(carried_loops(self.plan, pager));
        }
        carried.retain(|&address| !self.owns(unit, address));
        let plan = self.plan;
        loops.extend(carried.iter().filter_map(|address| plan.loops.get(address)));
        loops
    }

    pub(super) fn owner(&self, address: Address) -> Option<&'a Unit> {
        self.owners.get(&address).copied()
    }

    fn owns(&self, unit: &str, address: Address) -> bool {
        self.owner(address)
            .is_some_and(|owner| *owner.name == *unit)
    }

    /// What the unit's people call a loop: "Tagalarm" for their own, and the whole name for another.
    pub fn label(&self, unit: &str, known: &Loop) -> String {
        match known.label() {
            Some(whole) if !self.owns(unit, known.address()) => whole.to_string(),
            _ => short_label(known, unit),
        }
    }

    /// The unit's loops under each word that its people may use for them, [simplified](simplify).
    pub fn loops_by_word(&self, unit: &str) -> BTreeMap<String, BTreeSet<Address>> {
        let mut by_word = BTreeMap::<_, BTreeSet<_>>::new();
        let of_unit = simplify(unit);
        for known in self.loops(unit) {
            let description = simplify(known.description.as_deref().unwrap_or_default());
            let purpose = description
                .strip_prefix(&of_unit)
                .unwrap_or_default()
                .to_owned();
            for word in [simplify(&self.label(unit, known)), purpose, description] {
                by_word.entry(word).or_default().insert(known.address());
            }
        }
        by_word.remove("");
        by_word
    }
}

/// Returns a name in a form that all its spellings share: "Muster, Erika" is "Erika Muster".
pub fn name_words(name: &str) -> Vec<String> {
    let mut words = simple_words(name);
    words.sort();
    words
}

/// Adds to the refusal of an unknown unit those that may be meant, such as "FF Süd" for "Süd".
pub fn with_similar_units(cause: Text, plan: &Plan, typed: &str) -> Text {
    const MOST_NAMED: usize = 5;
    let typed = simple_words(typed);
    // The place comes last, and "Feuerwehr Süd" may be meant as "FF Süd" too.
    let place = typed
        .iter()
        .rfind(|word| word.contains(char::is_alphabetic));
    let names = plan.units.keys();
    let similar = names.filter(|name| place.is_some_and(|it| simple_words(name).contains(it)));
    let units = Vec::from_iter(similar.take(MOST_NAMED));
    if units.is_empty() {
        return cause;
    }
    text!("units-similar", cause, units)
}

/// Returns the unit of each loop that has one.
///
/// It is the unit that the loop is named after, or else the only one that carries it. A loop that
/// nobody carries goes with the others of its organisation and place: `FW ADORF_Tag` with
/// `FW ADORF_Nacht`.
fn owners(plan: &Plan) -> BTreeMap<Address, &Unit> {
    let carriers = sole_carriers(plan, |pager| plan.units.get(pager.unit_name()));
    let mut owners = BTreeMap::new();
    let mut by_place = BTreeMap::new();
    for known in plan.loops.iter() {
        let carrier = carriers.get(&known.address()).copied().flatten();
        if let Some(owner) = named_unit(plan, known).or(carrier) {
            owners.insert(known.address(), owner);
            if let Some(place) = organisation_and_place(known) {
                note_sole(&mut by_place, place, owner);
            }
        }
    }
    for known in plan.loops.iter() {
        if !carriers.contains_key(&known.address())
            && let Some(place) = organisation_and_place(known)
            && let Some(&Some(owner)) = by_place.get(place)
        {
            owners.entry(known.address()).or_insert(owner);
        }
    }
    owners
}

fn organisation_and_place(known: &Loop) -> Option<&str> {
    let (start, _) = known.name.as_deref()?.split_once('_')?;
    Some(start)
}

/// Returns for each loop who carries it, or `None` if several do.
///
/// `carrier` says whom a pager stands for, such as its unit. Pagers that stand for nobody do not
/// count, and a loop that nobody carries has no entry.
pub(crate) fn sole_carriers<'a, C: Copy + PartialEq>(
    plan: &'a Plan,
    carrier: impl Fn(&'a Pager) -> Option<C>,
) -> BTreeMap<Address, Option<C>> {
    let mut carriers = BTreeMap::new();
    for pager in plan.pagers.iter() {
        let Some(carrier) = carrier(pager) else {
            continue;
        };
        for &address in plan.profiles_of(pager).flat_map(|profile| &profile.loops) {
            note_sole(&mut carriers, address, carrier);
        }
    }
    carriers
}

/// Notes `value` under `key`, or `None` once the key has been seen with two different values.
fn note_sole<K: Ord, V: Copy + PartialEq>(seen: &mut BTreeMap<K, Option<V>>, key: K, value: V) {
    let sole = seen.entry(key).or_insert(Some(value));
    if *sole != Some(value) {
        *sole = None;
    }
}

/// Returns the unit with the longest name that starts the loop's description or name.
pub(super) fn named_unit<'a>(plan: &'a Plan, known: &Loop) -> Option<&'a Unit> {
    for words in [&known.description, &known.name].into_iter().flatten() {
        let breaks = words.rmatch_indices(SEPARATORS).map(|(at, _)| at);
        let mut ends = [words.len()].into_iter().chain(breaks);
        if let Some(unit) = ends.find_map(|end| plan.units.get(&words[..end])) {
            return Some(unit);
        }
    }
    None
}

/// Returns a loop's name or description without the part that says whose it is.
pub(super) fn short_label(known: &Loop, unit: &str) -> String {
    let Some(label) = known.label() else {
        let code = known.five_tone.map(|code| code.to_string());
        return code.unwrap_or_else(|| known.sub.to_string());
    };
    if let Ok(name) = label.parse::<LoopName>()
        && !name.function().trim().is_empty()
    {
        return name.function().to_owned();
    }
    let rest = label.strip_prefix(unit);
    let rest = rest.filter(|rest| rest.starts_with(SEPARATORS));
    let rest = rest.map(|rest| rest.trim_start_matches(SEPARATORS));
    let short = rest.filter(|rest| !rest.is_empty());
    short.unwrap_or(label).to_owned()
}

/// Returns a pager that is set up like most in the unit.
///
/// Where two setups are as common, the one with fewer profiles is the rank and file's.
pub fn usual_pager<'a>(plan: &'a Plan, unit: &str) -> Option<&'a Pager> {
    let mut setups = BTreeMap::<_, Vec<&Pager>>::new();
    for pager in plan.pagers.iter() {
        if pager.unit.is_some() && pager.unit_name() == unit.trim() {
            let setup = (&pager.profiles, &pager.whitelist);
            setups.entry(setup).or_default().push(pager);
        }
    }
    let usual = setups
        .into_iter()
        .max_by_key(|((profiles, _), alike)| (alike.len(), Reverse(profiles.len())));
    let (_, alike) = usual?;
    alike.first().copied()
}

/// Returns the spare pagers that can go to a new member, the unit's own first.
pub fn spares_for<'a>(plan: &'a Plan, unit: &str) -> Vec<&'a Pager> {
    let mut spares = Vec::from_iter(plan.pagers.iter().filter(|pager| pager.is_spare()));
    spares.sort_by_cached_key(|pager| {
        let is_foreign = pager.unit_name() != unit;
        (is_foreign, pager.unit.is_some(), natural(&pager.id))
    });
    spares
}

/// Returns `pager` as a new member of `unit` gets it: in use, and set up like most pagers there.
///
/// Nothing of a former unit stays, since that may have been a works brigade with senders of its own.
pub fn enrolled(plan: &Plan, mut pager: Pager, unit: &Unit, holder: Note) -> Pager {
    let blank = Pager::new(pager.id.clone());
    let usual = usual_pager(plan, &unit.name).unwrap_or(&blank);
    pager.profiles.clone_from(&usual.profiles);
    if pager.unit_name() != unit.name.as_str() || pager.whitelist.is_none() {
        pager.whitelist.clone_from(&usual.whitelist);
        pager.reply_target = usual.reply_target;
        pager.works_brigade = usual.works_brigade;
        pager.works_agreement.clone_from(&usual.works_agreement);
        pager.unit = Some(unit.name.clone().into());
    }
    pager.issue_to(holder);
    pager
}

/// Returns the edit that leaves a new member only the loops that most of the unit carry.
///
/// `plan` is from before they have joined. The most common setup may still be a minority's.
pub fn without_rare_loops(plan: &Plan, member: &Pager) -> LoopEdit {
    let others = plan.pagers.iter().filter(|other| {
        other.status == PagerStatus::InUse && other.unit_name() == member.unit_name()
    });
    let carried = Vec::from_iter(others.map(|other| carried_loops(plan, other)));
    let mut remove = carried_loops(plan, member);
    remove.retain(|address| {
        2 * carried.iter().filter(|of| of.contains(address)).count() <= carried.len()
    });
    LoopEdit {
        remove,
        ..LoopEdit::default()
    }
}
