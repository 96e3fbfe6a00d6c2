//! Different devices under one id.
//!
//! Two laptops that each add the next siren both call it AD-02. These are two sirens, each with
//! its own evidence, so they are never blended and neither is dropped. A person decides which one
//! keeps the id, and the other gets a new one. That is recorded like any rename, so the other
//! copy follows it at its next merge. Only records that are equal are taken for one device.

use std::collections::{BTreeMap, BTreeSet};

use super::align::differing_keys;
use super::fields::Fields;
use super::history::{DERIVED, History, Relation};
use super::lineage::key_fingerprint;
use super::replica::Version;
use super::{Arbiter, ConflictKind, Rename, Replica, Side, Sides, WorkingCopy, personal};
use crate::plan::{RecordKey, RecordKind};
use crate::types::Name;

/// Renumbers one of each two namesakes, and says whether there were any.
pub(super) fn separate(copies: &mut Sides<WorkingCopy>, arbiter: &mut Arbiter<'_>) -> bool {
    let sirens = separate_kind(RecordKind::Siren, RecordKey::Siren, copies, arbiter);
    let pagers = separate_kind(RecordKind::Pager, RecordKey::Pager, copies, arbiter);
    sirens || pagers
}

fn separate_kind(
    kind: RecordKind,
    key_of: fn(Name) -> RecordKey,
    copies: &mut Sides<WorkingCopy>,
    arbiter: &mut Arbiter<'_>,
) -> bool {
    let replicas = copies.map(|copy| &copy.replica);
    let elsewhere = KeysElsewhere::find(kind, replicas);
    let mut namesakes = find_namesakes(kind, replicas, &elsewhere);
    if namesakes.is_empty() {
        return false;
    }
    // Renumbering a device that both sides know may settle its other clash as well.
    if let Some(entangled) = namesakes.iter().position(|key| elsewhere.has_either(key)) {
        namesakes = vec![namesakes.swap_remove(entangled)];
    }

    let mut ids = FreeIds::new(kind, replicas, arbiter.chosen_ids());
    let mut renames = Sides::new(Vec::new(), Vec::new());
    for key in &namesakes {
        let Some(id) = key.name() else { continue };
        let chosen = arbiter.chosen_id(id);
        let granted = chosen.filter(|chosen| ids.claim(chosen));
        let new_id = granted.cloned().unwrap_or_else(|| ids.next_like(id));
        let versions = replicas.map(|replica| replica.version(key));
        let conflict = ConflictKind::Namesakes {
            mine: versions.mine.fields_for_conflict(),
            theirs: versions.theirs.fields_for_conflict(),
            new_id: new_id.clone(),
            taken_id: chosen.filter(|_| granted.is_none()).cloned(),
        };
        let keeper = arbiter.decide(key, conflict, versions.map(Version::last_edit));
        let rename = Rename::new(key, &key_of(new_id));
        renames.of_mut(keeper.other()).push(rename);
    }
    for side in [Side::Mine, Side::Theirs] {
        renumber(copies, side, renames.of(side), &elsewhere);
    }
    true
}

/// The devices that the two sides have under different keys. For each side, it maps the key there
/// to the key on the opposite side.
struct KeysElsewhere(Sides<BTreeMap<RecordKey, RecordKey>>);

impl KeysElsewhere {
    fn find(kind: RecordKind, replicas: Sides<&Replica>) -> Self {
        let mut found = Sides::new(BTreeMap::new(), BTreeMap::new());
        for Sides { mine, theirs } in differing_keys(kind, replicas) {
            if replicas.mine.plan.contains(&mine) && replicas.theirs.plan.contains(&theirs) {
                found.mine.insert(mine.clone(), theirs.clone());
                found.theirs.insert(theirs, mine);
            }
        }
        Self(found)
    }

    fn has_either(&self, key: &RecordKey) -> bool {
        self.0.mine.contains_key(key) || self.0.theirs.contains_key(key)
    }
}

/// Finds the ids under which the two sides have different devices.
fn find_namesakes(
    kind: RecordKind,
    replicas: Sides<&Replica>,
    elsewhere: &KeysElsewhere,
) -> Vec<RecordKey> {
    let Sides { mine, theirs } = replicas;
    let mut namesakes = Vec::new();
    for record in theirs.plan.records_of(kind) {
        let key = record.key();
        let is_untouched = mine.lineages.get(&key).is_none() && theirs.lineages.get(&key).is_none();
        if is_untouched
            || !mine.plan.contains(&key)
            || mine.identity(&key).is_same_as(&theirs.identity(&key))
        {
            continue;
        }
        if elsewhere.has_either(&key)
            || !(has_taken_over(&key, replicas) || are_equal(&key, replicas))
        {
            namesakes.push(key);
        }
    }
    namesakes
}

/// Whether one side knew the other's device just as it is, and put another in its place.
fn has_taken_over(key: &RecordKey, replicas: Sides<&Replica>) -> bool {
    let histories = replicas.map(|replica| replica.begun_lineage(key).record);
    let relation = History::relation(&histories.mine, &histories.theirs);
    !matches!(relation, Relation::BothChanged { .. })
}

/// Whether both sides have the same fields under `key`. Personal data may be missing on either
/// side, since packages leave it out.
fn are_equal(key: &RecordKey, replicas: Sides<&Replica>) -> bool {
    let (Some(here), Some(there)) = (replicas.mine.plan.get(key), replicas.theirs.plan.get(key))
    else {
        return false;
    };
    let (here, there) = (Fields::of(&here), Fields::of(&there));
    here.differing(&there).into_iter().all(|path| {
        personal::is_personal(key.kind(), path)
            && (here.get(path).is_none() || there.get(path).is_none())
    })
}

/// Gives one side's devices their new ids.
///
/// Each new id replaces every id that either side knows for the device, so nobody is asked again.
fn renumber(
    copies: &mut Sides<WorkingCopy>,
    side: Side,
    renames: &[Rename],
    elsewhere: &KeysElsewhere,
) {
    copies.of_mut(side).rename(renames);
    for Rename { from, to } in renames {
        let mut lineage = copies.of_mut(side).replica.lineages.take(to);
        lineage.key.begin(|| key_fingerprint(from));
        if let Some(opposite_key) = elsewhere.0.of(side).get(from) {
            let opposite = copies.of(side.other()).replica.version(opposite_key);
            lineage.key = lineage.key.joined(&opposite.lineage.key);
        }
        lineage.key.write(DERIVED, key_fingerprint(to));
        lineage.former_keys.insert(from.clone());
        let lineages = &mut copies.of_mut(side).replica.lineages;
        lineages.set(to.clone(), Some(lineage));
    }
}

/// Hands out ids that no device of either side has, or has ever had.
struct FreeIds {
    used: BTreeSet<Name>,
    /// For `AD-`, the 7 of `AD-07`.
    highest_numbers: BTreeMap<String, u64>,
}

impl FreeIds {
    fn new<'a>(
        kind: RecordKind,
        replicas: Sides<&Replica>,
        chosen: impl Iterator<Item = &'a Name>,
    ) -> Self {
        let mut used = BTreeSet::new();
        for replica in [replicas.mine, replicas.theirs] {
            for record in replica.plan.records_of(kind) {
                used.extend(record.key().name().cloned());
            }
            for (key, _) in replica.lineages.of_kind(kind) {
                used.extend(key.name().cloned());
            }
        }
        let mut highest_numbers = BTreeMap::new();
        for id in used.iter().cloned().chain(chosen.cloned()) {
            let NumberedId { stem, number, .. } = NumberedId::of(&id);
            let highest = highest_numbers.entry(stem).or_default();
            *highest = number.max(*highest);
        }
        Self {
            used,
            highest_numbers,
        }
    }

    /// Reserves `id`. Returns false if it is not free.
    fn claim(&mut self, id: &Name) -> bool {
        self.used.insert(id.clone())
    }

    /// Continues the numbering that `id` belongs to.
    fn next_like(&mut self, id: &Name) -> Name {
        let NumberedId { stem, digits, .. } = NumberedId::of(id);
        let highest = self.highest_numbers.entry(stem.clone()).or_default();
        loop {
            *highest += 1;
            if let Ok(free) = format!("{stem}{highest:0digits$}").parse::<Name>()
                && self.used.insert(free.clone())
            {
                return free;
            }
        }
    }
}

/// An id taken apart. `Rathaus` counts as `Rathaus-1`.
struct NumberedId {
    stem: String,
    number: u64,
    digits: usize,
}

impl NumberedId {
    const MAX_DIGITS: usize = 12;

    fn of(id: &str) -> Self {
        let stem = id.trim_end_matches(|c: char| c.is_ascii_digit());
        let digits = id.len() - stem.len();
        match id[stem.len()..].parse() {
            Ok(number) if digits <= Self::MAX_DIGITS => Self {
                stem: Self::with_room(stem),
                number,
                digits,
            },
            _ => Self {
                stem: Self::with_room(&format!("{id}-")),
                number: 1,
                digits: 1,
            },
        }
    }

    /// Shortens `stem` so that it makes a valid name with any number after it.
    fn with_room(stem: &str) -> String {
        let room = Name::MAX_CHARS - 2 * Self::MAX_DIGITS;
        stem.chars().take(room).collect()
    }
}
