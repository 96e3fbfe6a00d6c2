//! Fails when a field is added to a record and the merge was not thought of.
//!
//! The other places are the compiler's to check: the store builds each record field by field, and
//! the window's forms are typed by the records' fields.
//!
//! To make this pass, give the new field a value in `tests/samples/every-field.json`. If it is a
//! list or a map, give it two items, and either have the merge take it apart or list it here.

use std::collections::BTreeSet;

use alarmwart_core::plan::*;
use serde::de::value::Error;
use serde::de::{self, DeserializeOwned, Visitor};
use serde_json::{Value, json};

use crate::{edited, merged};

/// Lists and objects that are one value, so that changes on both sides are a conflict.
const MERGED_WHOLE: &[&str] = &[
    "district.scheme",
    "area.special_signal",
    "parameter-set.status_targets",
    "controller-type.capacity",
    "controller-type.screens",
    "controller-type.file_layouts",
    "siren.listed_areas",
    "siren.position",
    "pager.profiles",
    "boundary.polygons",
    "waiver.subject",
    "form.cells",
];

fn sample() -> Plan {
    Plan::from_json(include_str!("../../../../tests/samples/every-field.json")).unwrap()
}

/// The fields that serde knows of a kind of record.
fn declared_fields(kind: RecordKind) -> &'static [&'static str] {
    match kind {
        RecordKind::District => fields_of::<District>(),
        RecordKind::Municipality => fields_of::<Municipality>(),
        RecordKind::Unit => fields_of::<Unit>(),
        RecordKind::Group => fields_of::<Group>(),
        RecordKind::Sender => fields_of::<Sender>(),
        RecordKind::Whitelist => fields_of::<Whitelist>(),
        RecordKind::Area => fields_of::<Area>(),
        RecordKind::ParameterSet => fields_of::<ParameterSet>(),
        RecordKind::ControllerType => fields_of::<ControllerType>(),
        RecordKind::Siren => fields_of::<Siren>(),
        RecordKind::Loop => fields_of::<Loop>(),
        RecordKind::Profile => fields_of::<Profile>(),
        RecordKind::Pager => fields_of::<Pager>(),
        RecordKind::Boundary => fields_of::<Boundary>(),
        RecordKind::Form => fields_of::<Form>(),
        RecordKind::Waiver => fields_of::<Waiver>(),
    }
}

fn fields_of<T: DeserializeOwned>() -> &'static [&'static str] {
    let mut fields = &[][..];
    assert!(T::deserialize(FieldCatcher(&mut fields)).is_err());
    fields
}

/// A struct tells its deserializer which fields it has. This one notes them and gives up.
struct FieldCatcher<'a>(&'a mut &'static [&'static str]);

impl<'de> de::Deserializer<'de> for FieldCatcher<'_> {
    type Error = Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        *self.0 = fields;
        self.deserialize_any(visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, _visitor: V) -> Result<V::Value, Error> {
        Err(de::Error::custom("only the fields were wanted"))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

/// The record of a kind that has the most fields.
fn fullest(plan: &Plan, kind: RecordKind) -> Record {
    let records = plan.records_of(kind);
    let fullest = records.max_by_key(|record| record.to_fields().len());
    fullest.unwrap_or_else(|| panic!("the sample has no {kind}"))
}

#[test]
fn the_sample_has_every_field() {
    for &kind in RecordKind::ALL {
        let given = fullest(&sample(), kind).to_fields();
        let given: BTreeSet<&str> = given.keys().map(String::as_str).collect();
        let declared: BTreeSet<&str> = declared_fields(kind).iter().copied().collect();
        assert_eq!(given, declared, "{kind}");
    }
}

#[test]
fn each_list_is_merged_item_by_item_or_is_known_to_be_one_value() {
    let (plan, mut whole) = (sample(), Vec::new());
    for &kind in RecordKind::ALL {
        let record = fullest(&plan, kind);
        for (field, value) in record.to_fields() {
            if (value.is_array() || value.is_object()) && !merges_by_item(&plan, &record, &field) {
                whole.push(format!("{kind}.{field}"));
            }
        }
    }
    assert_eq!(whole, MERGED_WHOLE);
}

/// Whether one side can drop the first item, the other the last, and the result lacks both.
fn merges_by_item(plan: &Plan, record: &Record, field: &str) -> bool {
    let (key, fields) = (record.key(), Value::from(record.to_fields()));
    let [mine, theirs] = [End::First, End::Last].map(|end| without(&fields, field, end));
    let both = without(&mine, field, End::Last);
    let Ok(expected) = Record::from_fields(key.kind(), both) else {
        // Its members only make sense together, as those of a position do.
        return false;
    };
    let mine = edited(plan, &key, |fields| *fields = mine);
    let theirs = edited(plan, &key, |fields| *fields = theirs);
    merged(&mine, &theirs).is_some_and(|plan| plan.get(&key) == Some(expected))
}

enum End {
    First,
    Last,
}

fn without(fields: &Value, field: &str, end: End) -> Value {
    let mut fields = fields.clone();
    let too_short = format!("the sample needs two items in {field}");
    match (&mut fields[field], end) {
        (Value::Array(items), End::First) => drop(items.remove(0)),
        (Value::Array(items), End::Last) => drop(items.pop().expect(&too_short)),
        (Value::Object(members), end) => {
            let name = match end {
                End::First => members.keys().next(),
                End::Last => members.keys().next_back(),
            };
            let name = name.expect(&too_short).clone();
            members.shift_remove(&name);
        }
        _ => {}
    }
    fields
}

/// Fails for a kind whose key the merge cannot change, and for a reference that does not follow.
#[test]
fn a_rename_of_any_record_reaches_the_other_copy() {
    let plan = sample();
    let unchanged = edited(&plan, &RecordKey::District, |_| {});
    for record in plan.records() {
        let key = record.key();
        let Some(old_name) = key.name() else { continue };
        let key_field = declared_fields(key.kind())[0];
        let renamed = edited(&plan, &key, |fields| fields[key_field] = json!("Anders"));
        assert_eq!(
            merged(&unchanged, &renamed),
            Some(renamed.plan.clone()),
            "{key}"
        );

        // No two records of the sample share a name, except for a municipality and its boundary.
        if key.kind() != RecordKind::Boundary {
            let file = json!(renamed.plan).to_string();
            assert!(
                !file.contains(&json!(old_name).to_string()),
                "{key} is still named"
            );
        }
    }
}
