//! Municipalities and units, which exist as soon as a record names them.
//!
//! A siren's `municipality` and a pager's `unit` are free text in old files, in their history and
//! in packages. So a name that is not listed is no broken reference: it implies a record that has
//! nothing but that name. Every copy of a district derives the same one, which is why old files
//! need no conversion, and why copies that were first opened apart still merge.

use std::collections::BTreeSet;

use super::{Ags, Municipality, Pager, Plan, Record, RecordChange, RecordKey, RecordKind, Unit};
use crate::types::{Name, Note};

impl RecordKind {
    /// Whether naming such a record is enough to make it.
    pub(super) fn is_made_by_naming(self) -> bool {
        matches!(self, Self::Municipality | Self::Unit)
    }
}

impl RecordChange {
    /// Whether this only adds a municipality or unit by its name. Counts of what an import or a
    /// plan file added leave those out, since they come with the sirens and pagers.
    pub fn only_lists_a_name(&self) -> bool {
        match (&self.before, &self.after) {
            (None, Some(Record::Municipality(added))) => {
                **added == Municipality::new(added.name.clone())
            }
            (None, Some(Record::Unit(added))) => **added == Unit::new(added.name.clone()),
            _ => false,
        }
    }
}

impl Plan {
    /// Adds each municipality and unit that is named and not listed.
    pub fn list_named(&mut self) {
        for name in self.named_municipalities() {
            if !self.municipalities.contains(&name) {
                self.municipalities.insert(Municipality::new(name));
            }
        }
        for name in self.named_units() {
            if !self.units.contains(&name) {
                self.units.insert(Unit::new(name));
            }
        }
    }

    /// The plan without the records that [`list_named`](Self::list_named) would make again.
    pub(super) fn without_implied(&self) -> Self {
        let mut plan = self.clone();
        for name in self.named_municipalities() {
            if self.municipalities.get(&name) == Some(&Municipality::new(name.clone())) {
                plan.municipalities.remove(&name);
            }
        }
        for name in self.named_units() {
            if self.units.get(&name) == Some(&Unit::new(name.clone())) {
                plan.units.remove(&name);
            }
        }
        plan
    }

    fn named_municipalities(&self) -> BTreeSet<Name> {
        let of_units = self.units.iter().map(|unit| &unit.municipality);
        let of_areas = self.areas.iter().map(|area| &area.municipality);
        let of_sirens = self.sirens.iter().map(|siren| &siren.municipality);
        names_in(of_units.chain(of_areas).chain(of_sirens))
    }

    fn named_units(&self) -> BTreeSet<Name> {
        names_in(self.pagers.iter().map(|pager| &pager.unit))
    }

    /// Like [`list_named`](Self::list_named), for the names in one record.
    pub(super) fn list_named_by(&mut self, record: &Record) {
        record.references(&mut |_, target| match target {
            RecordKey::Municipality(name) if !self.municipalities.contains(&name) => {
                self.put(Municipality::new(name));
            }
            RecordKey::Unit(name) if !self.units.contains(&name) => self.put(Unit::new(name)),
            _ => {}
        });
    }

    /// The municipality that a source means, as the plan should hold it from now on.
    ///
    /// The official key decides where the source has one. A namesake of a listed municipality
    /// gets its key into its name, because the name is what other records refer to.
    pub fn municipality_for(&self, name: &Name, ags: Option<Ags>) -> Municipality {
        let namesake = self.municipalities.get(name).cloned();
        let namesake = namesake.unwrap_or_else(|| Municipality::new(name.clone()));
        let Some(ags) = ags else {
            return namesake;
        };
        if let Some(known) = self.municipality_with(ags) {
            return known.clone();
        }
        let municipality = match namesake.ags {
            None => namesake,
            Some(_) => Municipality::new(name.qualified(ags)),
        };
        Municipality {
            ags: Some(ags),
            ..municipality
        }
    }

    /// Returns the official key of the municipality that the siren names.
    pub fn ags_of(&self, siren: &super::Siren) -> Option<Ags> {
        self.municipalities
            .get(siren.municipality.as_ref()?.trim())?
            .ags
    }

    pub(crate) fn municipality_with(&self, ags: Ags) -> Option<&Municipality> {
        self.municipalities
            .iter()
            .find(|municipality| municipality.ags == Some(ags))
    }

    /// Marked as a works brigade's pager, or in a unit that is one.
    pub fn is_works_pager(&self, pager: &Pager) -> bool {
        let unit = pager.unit.as_ref();
        let unit = unit.and_then(|name| self.units.get(name.trim()));
        pager.works_brigade || unit.is_some_and(|unit| unit.works_brigade)
    }
}

fn names_in<'a>(fields: impl Iterator<Item = &'a Option<Note>>) -> BTreeSet<Name> {
    // Neighbouring devices mostly have the same text.
    let mut texts: Vec<&Note> = fields.flatten().collect();
    texts.dedup();
    texts.into_iter().filter_map(Note::to_name).collect()
}

/// The name in a field of free text. Text that cannot be a name, such as blanks, names nothing.
pub(crate) fn named(field: &Option<Note>) -> Option<Name> {
    field.as_ref()?.to_name()
}

/// For [`Keyed::follow`](super::Keyed::follow): renames what `field` names, if that is `from`.
pub(super) fn follow_name(
    field: &mut Option<Note>,
    kind: fn(Name) -> RecordKey,
    from: &RecordKey,
    to: &RecordKey,
) {
    if named(field).map(kind).as_ref() == Some(from) {
        *field = to.name().cloned().map(Note::from);
    }
}
