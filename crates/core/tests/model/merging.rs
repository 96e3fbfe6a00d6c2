//! Copies of a district that are edited apart and merged.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::merge::{
    ConflictKind, Decisions, Lineages, Merge, RecordIdentity, Replica, Side,
};
use alarmwart_core::plan::{Record, RecordChange, RecordKey, RecordKind, join_rename};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

/// A copy of the example district, edited the way the store does it.
#[derive(Clone)]
struct Laptop {
    replica: Replica,
    last_edit: u64,
    /// Since the last merge.
    undoable: Vec<Edit>,
}

#[derive(Clone)]
struct Edit {
    changes: Vec<RecordChange>,
    /// The identities of deleted devices whose ids it gave to others.
    displaced: Vec<(RecordKey, RecordIdentity)>,
}

fn laptops<const N: usize>() -> [Laptop; N] {
    std::array::from_fn(|number| Laptop {
        replica: Replica::new(crate::example(), Lineages::default()),
        last_edit: (number as u64) << 32,
        undoable: Vec::new(),
    })
}

fn key(kind: RecordKind, name: &str) -> RecordKey {
    RecordKey::parse(kind, name).unwrap()
}

fn siren(id: &str) -> RecordKey {
    key(RecordKind::Siren, id)
}

/// An edit that the plan refuses is passed over, as it would be in the window.
impl Laptop {
    fn add(&mut self, kind: RecordKind, fields: Value) -> bool {
        let mut plan = self.replica.plan.clone();
        let added = plan.add(Record::from_fields(kind, fields).unwrap()).is_ok();
        self.commit(self.replica.plan.changes_to(&plan));
        added
    }

    fn set(&mut self, key: &RecordKey, field: &str, value: Value) {
        let mut plan = self.replica.plan.clone();
        let Some(record) = plan.get(key) else { return };
        let mut fields = record.to_fields();
        fields.insert(field.to_owned(), value);
        let record = Record::from_fields(key.kind(), fields).unwrap();
        let new_key = record.key();
        if plan.replace(key, record).is_ok() {
            let mut changes = self.replica.plan.changes_to(&plan);
            join_rename(&mut changes, key, &new_key);
            self.commit(changes);
        }
    }

    fn delete(&mut self, key: &RecordKey) {
        let mut plan = self.replica.plan.clone();
        if plan.delete(std::slice::from_ref(key)).is_ok() {
            self.commit(self.replica.plan.changes_to(&plan));
        }
    }

    fn undo(&mut self) {
        let Some(edit) = self.undoable.pop() else {
            return;
        };
        let changes = edit.changes.into_iter().map(RecordChange::reversed);
        self.apply(&changes.collect::<Vec<_>>());
        for (key, identity) in edit.displaced {
            self.swap_identity(&key, identity);
        }
    }

    fn commit(&mut self, changes: Vec<RecordChange>) {
        let mut displaced = Vec::new();
        for key in changes.iter().filter_map(RecordChange::key) {
            let is_device = matches!(key, RecordKey::Siren(_) | RecordKey::Pager(_));
            let is_reused = self.replica.identity(&key).name().is_some();
            if is_device && is_reused && !self.replica.plan.contains(&key) {
                displaced.push((
                    key.clone(),
                    self.swap_identity(&key, RecordIdentity::default()),
                ));
            }
        }
        self.apply(&changes);
        self.undoable.push(Edit { changes, displaced });
    }

    fn swap_identity(&mut self, key: &RecordKey, identity: RecordIdentity) -> RecordIdentity {
        let Replica { plan, lineages, .. } = &mut self.replica;
        let mut lineage = lineages.get(key).cloned().unwrap_or_default();
        let former = lineage.swap_identity(plan.get(key).as_ref(), identity);
        lineages.set(key.clone(), Some(lineage));
        former
    }

    fn apply(&mut self, changes: &[RecordChange]) {
        self.last_edit += 1;
        self.replica.lineages.note(self.last_edit, changes);
        self.replica.plan.apply(changes);
    }

    fn merge(&mut self, theirs: &Self, prefer: Side) -> Merge {
        self.merge_with(&theirs.replica, &Decisions::preferring(Some(prefer)))
    }

    fn merge_with(&mut self, theirs: &Replica, decisions: &Decisions) -> Merge {
        let merge = Merge::new(&self.replica, theirs, decisions);
        self.replica.plan.apply(&merge.changes);
        for (key, lineage) in &merge.lineages {
            let lineage = lineage.as_deref().cloned();
            self.replica.lineages.set(key.clone(), lineage);
        }
        self.replica.plan.validate().unwrap();
        self.undoable.clear();
        merge
    }

    #[track_caller]
    fn merge_unasked(&mut self, theirs: &Self) {
        assert_eq!(self.merge(theirs, Side::Mine).conflicts, []);
    }

    fn fields(&self, key: &RecordKey) -> Value {
        self.replica
            .plan
            .get(key)
            .map(|record| record.to_fields())
            .into()
    }

    /// Each siren as `id name`.
    fn sirens(&self) -> Vec<String> {
        let sirens = self.replica.plan.sirens.iter();
        sirens
            .map(|siren| format!("{} {}", siren.id, siren.name.as_deref().unwrap_or("")))
            .collect()
    }
}

#[test]
fn a_renamed_record_meets_its_edits_and_its_new_users() {
    let [mut office, mut field] = laptops();
    office.set(&siren("AD-01"), "id", json!("AD-10"));
    office.set(&key(RecordKind::Area, "A-Dorf"), "name", json!("Altdorf"));
    field.set(&siren("AD-01"), "issi", json!(1_300_009));
    field.add(
        RecordKind::Siren,
        json!({"id": "AD-02", "areas": ["A-Dorf"]}),
    );

    let merge = office.merge(&field, Side::Mine);
    assert_eq!(merge.conflicts, []);
    assert_eq!(merge.their_keys[&siren("AD-01")], siren("AD-10"));
    assert_eq!(office.fields(&siren("AD-01")), Value::Null);
    assert_eq!(office.fields(&siren("AD-10"))["issi"], 1_300_009);
    assert_eq!(office.fields(&siren("AD-02"))["areas"], json!(["Altdorf"]));

    let merge = field.merge(&office, Side::Mine);
    let renames: Vec<_> = merge
        .changes
        .iter()
        .filter_map(RecordChange::rename)
        .collect();
    assert!(renames.contains(&(siren("AD-01"), siren("AD-10"))));
    assert_eq!(field.replica.plan, office.replica.plan);
}

#[test]
fn two_different_renames_are_a_conflict() {
    let [mut office, mut field] = laptops();
    office.set(&siren("AD-01"), "id", json!("AD-10"));
    field.set(&siren("AD-01"), "id", json!("AD-20"));
    let merge = office.merge(&field, Side::Theirs);
    let theirs = siren("AD-20");
    assert_eq!(merge.conflicts[0].kind, ConflictKind::Renamed { theirs });
    assert_eq!(office.sirens(), ["AD-20 A-Dorf Gerätehaus"]);
}

#[test]
fn devices_that_swapped_their_ids_keep_their_edits() {
    let [mut office, mut field] = laptops();
    let [first, second, spare] = ["P-0001", "P-0002", "P-9"].map(|id| key(RecordKind::Pager, id));
    office.set(&first, "id", json!("P-9"));
    office.set(&second, "id", json!("P-0001"));
    office.set(&spare, "id", json!("P-0002"));
    field.set(&first, "serial", json!("SN-1"));
    field.merge_unasked(&office);
    let pager = field.fields(&second);
    assert_eq!(
        [&pager["issi"], &pager["serial"]],
        [&json!(1_400_001), &json!("SN-1")]
    );
}

/// The office has the school as AD-02, and the field has the yard.
fn namesakes() -> [Laptop; 2] {
    let [mut office, mut field] = laptops();
    office.add(RecordKind::Siren, json!({"id": "AD-02", "name": "Schule"}));
    field.add(
        RecordKind::Siren,
        json!({"id": "AD-02", "name": "Bauhof", "kind": "motor"}),
    );
    [office, field]
}

#[test]
fn two_devices_under_one_id_both_stay_as_they_were_entered() {
    for (prefer, expected) in [
        (Side::Mine, ["AD-02 Schule", "AD-03 Bauhof"]),
        (Side::Theirs, ["AD-02 Bauhof", "AD-03 Schule"]),
    ] {
        let [mut office, mut field] = namesakes();
        assert_eq!(office.merge(&field, prefer).conflicts.len(), 1);
        assert_eq!(office.sirens()[1..], expected);
        let sirens = office.replica.plan.sirens.iter();
        assert_eq!(sirens.filter(|siren| siren.kind.is_none()).count(), 1);
        field.merge_unasked(&office);
        assert_eq!(field.sirens()[1..], expected);
    }
}

#[test]
fn the_new_id_can_be_chosen_unless_it_is_taken() {
    for (new_id, open_conflicts) in [("AD-77", 0), ("AD-01", 1)] {
        let [mut office, field] = namesakes();
        let decisions = Decisions {
            new_ids: [("AD-02".parse().unwrap(), new_id.parse().unwrap())].into(),
            ..Decisions::default()
        };
        let merge = office.merge_with(&field.replica, &decisions);
        assert_eq!(merge.open_conflicts(), open_conflicts);
        assert_eq!(office.sirens()[2] == "AD-77 Bauhof", open_conflicts == 0);
    }
}

#[test]
fn a_renumbered_device_that_is_deleted_stays_deleted() {
    let [mut office, mut field] = namesakes();
    office.merge(&field, Side::Mine);
    office.delete(&siren("AD-03"));
    office.merge_unasked(&field);
    field.merge_unasked(&office);
    assert_eq!(office.sirens()[1..], ["AD-02 Schule"]);
    assert_eq!(field.sirens(), office.sirens());
}

#[test]
fn equal_additions_are_one_device_from_then_on() {
    // Which of the two first writes has the lower digest must not matter.
    for first_edit in 0..16 {
        let [mut office, mut field] = laptops();
        office.last_edit += first_edit;
        let pager = key(RecordKind::Pager, "P-0003");
        office.add(
            RecordKind::Pager,
            json!({"id": "P-0003", "issi": 1_400_003}),
        );
        field.add(
            RecordKind::Pager,
            json!({"id": "P-0003", "issi": 1_400_003}),
        );
        office.merge_unasked(&field);
        office.set(&pager, "model", json!("Muster"));
        field.set(&pager, "serial", json!("SN-77"));
        field.set(&pager, "id", json!("P-0030"));
        office.merge_unasked(&field);
        assert_eq!(office.replica.plan.pagers.len(), 3);
        let merged = office.fields(&key(RecordKind::Pager, "P-0030"));
        assert_eq!([&merged["model"], &merged["serial"]], ["Muster", "SN-77"]);
    }
}

#[test]
fn two_whitelists_of_one_name_are_not_blended() {
    let [mut office, mut field] = laptops();
    office.add(
        RecordKind::Whitelist,
        json!({"name": "Werk", "senders": [1_000_001]}),
    );
    field.add(
        RecordKind::Whitelist,
        json!({"name": "Werk", "senders": [7_413_215]}),
    );
    let merge = office.merge(&field, Side::Mine);
    assert!(matches!(
        merge.conflicts[0].kind,
        ConflictKind::BothAdded { .. }
    ));
    let whitelist = office.fields(&key(RecordKind::Whitelist, "Werk"));
    assert_eq!(whitelist["senders"], json!([1_000_001]));
}

#[test]
fn a_pagers_personal_data_stays_at_home_and_leaves_no_digest() {
    let pager = key(RecordKind::Pager, "P-0001");
    let [office, namesake] = ["Erika", "Max"].map(|name| {
        let [mut office] = laptops();
        office.set(&pager, "holder", json!(name));
        office.set(&pager, "kept_columns", json!({"Tel. privat": name}));
        office
    });
    assert_eq!(office.replica.lineages, namesake.replica.lineages);

    let [_, mut field] = laptops();
    field.replica = office.replica.clone().without_holders();
    field.replica.has_holders = true;
    assert!(!format!("{:?}", field.replica).contains("Erika"));
    assert!(!format!("{:?}", field.replica).contains("Tel. privat"));
    field.set(&pager, "serial", json!("SN-1"));
    for package in [field.replica.clone(), field.replica.without_holders()] {
        let mut office = office.clone();
        assert_eq!(
            office.merge_with(&package, &Decisions::default()).conflicts,
            []
        );
        let merged = office.fields(&pager);
        assert_eq!(merged["kept_columns"], json!({"Tel. privat": "Erika"}));
        assert_eq!([&merged["holder"], &merged["serial"]], ["Erika", "SN-1"]);
    }
}

/// What a user does. The numbers are few, so that the copies get in each other's way.
#[derive(Debug, Clone, Copy)]
enum Step {
    AddSiren {
        id: u8,
    },
    /// The same on every laptop, so that they can be taken for one.
    AddPager {
        id: u8,
    },
    /// A unit or a type of controller, which a device then refers to.
    AddAndUse {
        kind: RecordKind,
        name: u8,
    },
    Edit {
        kind: RecordKind,
        which: usize,
        value: u8,
    },
    Rename {
        kind: RecordKind,
        which: usize,
        name: u8,
    },
    Delete {
        kind: RecordKind,
        which: usize,
    },
    Undo,
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    use RecordKind::{Area, ControllerType, Municipality, Pager, Siren, Unit};
    let kind = select(
        &[
            Siren,
            Siren,
            Siren,
            Pager,
            Area,
            Municipality,
            Unit,
            ControllerType,
        ][..],
    );
    let step =
        (0..10, kind, 0..3_usize, 0..3_u8).prop_map(|(what, kind, which, number)| match what {
            0 | 1 => Step::AddSiren { id: number },
            2 => Step::AddPager { id: number },
            3 => Step::AddAndUse { kind, name: number },
            4 | 5 => Step::Edit {
                kind,
                which,
                value: number,
            },
            6 | 7 => Step::Rename {
                kind,
                which,
                name: number,
            },
            8 => Step::Delete { kind, which },
            _ => Step::Undo,
        });
    vec(step, 0..6)
}

/// Every siren that was added, by its name, which is its own and is never edited.
#[derive(Default)]
struct Census {
    identities: BTreeMap<String, String>,
    /// Those that somebody deleted or took back, at whatever time.
    deleted: BTreeSet<String>,
}

impl Laptop {
    fn take(&mut self, step: Step, census: &mut Census) {
        let before = self.siren_names();
        match step {
            Step::AddSiren { id } => {
                let (id, name) = (format!("N-{id}"), format!("Sirene {}", self.last_edit));
                if self.add(RecordKind::Siren, json!({"id": id, "name": name})) {
                    let identity = self.replica.identity(&siren(&id)).name().unwrap();
                    census.identities.insert(name, identity);
                }
            }
            Step::AddPager { id } => {
                self.add(RecordKind::Pager, json!({"id": format!("N-{id}")}));
            }
            Step::AddAndUse { kind, name } => self.add_and_use(kind, &format!("N-{name}")),
            Step::Edit { kind, which, value } => {
                let (field, value) = match kind {
                    RecordKind::Siren if value == 0 => ("areas", json!(["A-Dorf"])),
                    RecordKind::Siren | RecordKind::Pager => ("issi", json!(value + 1)),
                    RecordKind::Area => ("address", json!(value)),
                    RecordKind::Municipality => ("number", json!(value)),
                    RecordKind::Unit => ("organisation", json!(value.to_string())),
                    _ => ("hex", json!(value == 0)),
                };
                self.set(&self.pick(kind, which), field, value);
            }
            Step::Rename { kind, which, name } => {
                let is_device = matches!(kind, RecordKind::Siren | RecordKind::Pager);
                let field = if is_device { "id" } else { "name" };
                self.set(&self.pick(kind, which), field, json!(format!("N-{name}")));
            }
            Step::Delete { kind, which } => self.delete(&self.pick(kind, which)),
            Step::Undo => self.undo(),
        }
        census.deleted.extend(&before - &self.siren_names());
    }

    fn add_and_use(&mut self, kind: RecordKind, name: &str) {
        let (kind, user, field) = match kind {
            RecordKind::Unit | RecordKind::Pager => (RecordKind::Unit, RecordKind::Pager, "unit"),
            RecordKind::ControllerType => (kind, RecordKind::Siren, "controller_type"),
            _ => (RecordKind::Municipality, RecordKind::Siren, "municipality"),
        };
        self.add(kind, json!({ "name": name }));
        self.set(&self.pick(user, 0), field, json!(name));
    }

    fn pick(&self, kind: RecordKind, which: usize) -> RecordKey {
        let plan = &self.replica.plan;
        let record = plan.records_of(kind).nth(which % plan.count(kind).max(1));
        record.map_or_else(|| key(kind, "none"), |record| record.key())
    }

    fn siren_names(&self) -> BTreeSet<String> {
        let sirens = self.replica.plan.sirens.iter();
        sirens
            .filter_map(|siren| Some(siren.name.as_ref()?.to_string()))
            .collect()
    }

    /// No siren is there twice, and each has the identity that its evidence is filed under.
    fn check_identities(&self, census: &Census) -> Result<(), TestCaseError> {
        let sirens = &self.replica.plan.sirens;
        prop_assert_eq!(
            self.siren_names().len(),
            sirens.len(),
            "{:?}",
            self.sirens()
        );
        for found in sirens.iter() {
            if let Some(identity) = census.identities.get(found.name.as_deref().unwrap()) {
                let names: Vec<_> = self.replica.identity(&siren(&found.id)).names().collect();
                prop_assert_eq!(names, [identity.clone()], "{}", found.id);
            }
        }
        Ok(())
    }
}

fn side() -> impl Strategy<Value = Side> {
    select(Side::ALL)
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn two_copies_converge(rounds in vec((steps(), steps(), side()), 1..4)) {
        let [mut office, mut field] = laptops();
        let mut census = Census::default();
        for (here, there, prefer) in rounds {
            for step in here {
                office.take(step, &mut census);
            }
            for step in there {
                field.take(step, &mut census);
            }
            let sirens = &office.siren_names() | &field.siren_names();
            office.merge(&field, prefer);
            office.check_identities(&census)?;
            prop_assert!((&sirens - &office.siren_names()).is_subset(&census.deleted), "lost");

            let again = office.merge(&field, Side::Theirs);
            prop_assert_eq!(again.changes, [], "merging twice changed something");
            prop_assert_eq!(again.conflicts, [], "a decided conflict came back");
            let back = field.merge(&office, Side::Mine);
            prop_assert_eq!(back.conflicts, [], "the other side was asked again");
            prop_assert_eq!(office.replica.plan.changes_to(&field.replica.plan), []);
            field.check_identities(&census)?;
        }
    }

    #[test]
    fn packages_in_any_order_never_mix_devices_up(
        visits in vec((0..3_usize, steps(), 0..3_usize, side()), 1..7),
    ) {
        let mut all: [Laptop; 3] = laptops();
        let mut census = Census::default();
        for (sender, steps, receiver, prefer) in visits {
            for step in steps {
                all[sender].take(step, &mut census);
            }
            let package = all[sender].clone();
            let sirens = &package.siren_names() | &all[receiver].siren_names();
            all[receiver].merge(&package, prefer);
            all[receiver].check_identities(&census)?;
            let lost = &sirens - &all[receiver].siren_names();
            prop_assert!(lost.is_subset(&census.deleted), "{lost:?} were lost");
        }
    }
}
